<script lang="ts">
  import { Check, CircleAlert, CloudOff, Plus, RefreshCw } from '../widgets/icons';
  import { isServerUnavailable } from '../../electron/contract/errors';
  import type { AccountView } from '../../electron/contract/views';
  import { search } from '../search/search.svelte';
  import { app } from '../platform/app.svelte';
  import { ownProfile } from '../card/own-profile.svelte';
  import { showMenu } from '../platform/context-menu';
  import { t } from '../platform/language';
  import { navigation } from '../platform/navigation.svelte';

  function statusOf({ problem, copy, site, allowDelete }: AccountView): string {
    if (problem) return isServerUnavailable(problem) ? t('Offline', 'Offline') : t('Needs attention', 'Bitte prüfen');
    if (copy.running)
      return t('Reading, {n} %', 'Wird gelesen, {n} %', {
        n: Math.floor((100 * copy.running.done) / (copy.running.total || 1)),
      });
    return allowDelete ? t('Deleting is allowed', 'Löschen ist erlaubt') : site.replace(/^https?:\/\//, '');
  }

  function showAccountMenu(event: Event, { id }: AccountView): Promise<void> {
    return showMenu(event, [
      [
        t('Search only here', 'Nur hier suchen'),
        () => (search.excluded = app.accounts.map((each) => each.id).filter((each) => each !== id)),
      ],
      [t('My profile', 'Mein Profil'), () => ownProfile.show(id)],
      [t('Edit…', 'Bearbeiten…'), () => (navigation.dialog = { kind: 'account', id })],
    ]);
  }
</script>

<div role="group" aria-label={t('Installations to search', 'Zu durchsuchende Installationen')}>
  <p class="group" aria-hidden="true"><span class="label caption">{t('Search in', 'Suchen in')}</span></p>
  {#each app.accounts as account (account.id)}
    {@const isOn = !search.excluded.includes(account.id)}
    <button
      class="entry"
      role="checkbox"
      aria-checked={isOn}
      title="{account.name}&#10;{account.site}"
      data-colour={account.colour}
      onclick={() => search.toggleAccount(account.id)}
      oncontextmenu={(event) => showAccountMenu(event, account)}
    >
      <span class="swatch">
        {#if isOn}<Check size={13} strokeWidth={3} />{/if}
      </span>
      <span class="label grow">
        <span class="line clip">{account.name}</span>
        <span class="line clip small {account.allowDelete && !account.problem ? 'danger' : 'muted'}">
          {statusOf(account)}
        </span>
      </span>
      {#if account.problem || account.copy.running}
        {@const Icon = !account.problem ? RefreshCw : isServerUnavailable(account.problem) ? CloudOff : CircleAlert}
        <span class="label muted"><Icon size={15} /></span>
      {/if}
    </button>
  {/each}
  <button
    class="entry muted"
    title={t('Add login…', 'Zugang hinzufügen…')}
    onclick={() => (navigation.dialog = { kind: 'account' })}
  >
    <Plus size={17} /><span class="label clip">{t('Add login…', 'Zugang hinzufügen…')}</span>
  </button>
</div>

<style>
  .line {
    display: block;
    line-height: 1.3;
  }
  .swatch {
    display: grid;
    flex: none;
    place-items: center;
    width: 17px;
    height: 17px;
    border: 2px solid var(--accent);
    border-radius: 5px;
    color: var(--on-accent);
  }
  [aria-checked='true'] .swatch {
    background: var(--accent);
  }
</style>
