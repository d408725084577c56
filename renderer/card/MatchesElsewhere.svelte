<script lang="ts">
  import { onDestroy } from 'svelte';
  import type { AccountsOfPerson } from '../../electron/contract/elsewhere';
  import type { Text } from '../../electron/contract/language';
  import type { AccountPerson, Person } from '../../electron/contract/people';
  import { app } from '../platform/app.svelte';
  import { call } from '../platform/bridge.svelte';
  import { formatDate, t, translate } from '../platform/language';
  import { keyOf, navigation } from '../platform/navigation.svelte';
  import { Task } from '../platform/task.svelte';
  import { reloadOn } from '../platform/reload';
  import LockMark from '../people/LockMark.svelte';
  import AccountTag from '../widgets/AccountTag.svelte';
  import Failure from '../widgets/Failure.svelte';
  import AccountsSideBySide from './AccountsSideBySide.svelte';

  const { account, person }: AccountPerson = $props();
  const COMPARED: [keyof Person, Text][] = [
    ['formattedName', ['Name', 'Name']],
    ['username', ['Username', 'Nutzername']],
    ['email', ['E-mail', 'E-Mail']],
    ['permission', ['Permission', 'Berechtigung']],
  ];
  const task = new Task();
  let matches = $state.raw<AccountPerson[]>([]);

  $effect(() => {
    reloadOn('people-changed');
    if (app.accounts.length < 2) return;
    void task
      .run(() => call('matchesElsewhere', { account, id: person.id }))
      .then((found) => (matches = found ?? matches));
  });

  const checking = new Task('elsewhere');
  let checked = $state.raw<(AccountsOfPerson & { at: string }) | null>(null);
  const answer = $derived(checked && keyOf(checked) === keyOf({ account, person }) ? checked : null);
  const others = $derived(app.accounts.filter(({ site }) => site !== app.account(account)?.site));

  async function check(): Promise<void> {
    if (checking.busy) return;
    const found = await checking.run(() => call('checkElsewhere', { account, id: person.id }));
    if (found) checked = { ...found, at: new Date().toISOString() };
  }

  onDestroy(() => checking.abandon());
</script>

{#if matches.length || others.length}
  <section class="stack tight" id="elsewhere">
    <h3>
      {matches.length && !answer
        ? t('Possibly the same person on other installations', 'Womöglich dieselbe Person auf anderen Installationen')
        : t('On other installations', 'Auf anderen Installationen')}
    </h3>
    {#if answer}
      <AccountsSideBySide {answer} checkedAt={answer.at} />
    {:else}
      {#each matches as match (keyOf(match))}
        {@const differences = COMPARED.filter(([field]) => match.person[field] !== person[field])}
        <div class="card">
          <div class="row wrap">
            <button class="link" onclick={() => navigation.openPerson(match)}>{match.person.formattedName}</button>
            <AccountTag id={match.account} />
            <LockMark person={match.person} />
          </div>
          {#each differences as [field, label] (field)}
            <p class="small">
              <span class="muted">{t('{label} there:', '{label} dort:', { label: translate(label) })}</span>
              {match.person[field] || '–'}
            </p>
          {:else}
            <p class="muted small">
              {t(
                'Same name, username, e-mail and permission.',
                'Name, Nutzername, E-Mail und Berechtigung sind gleich.',
              )}
            </p>
          {/each}
        </div>
      {/each}
    {/if}
    <div class="row wrap">
      <button class="button" aria-disabled={checking.busy} onclick={check}>
        {answer ? t('Check again', 'Erneut prüfen') : t('Check other installations', 'Andere Installationen prüfen')}
      </button>
      <span class="muted small" role="status">
        {#if checking.busy}
          {t('Asking…', 'Wird abgefragt…')}
          <button class="link" onclick={() => checking.cancel()}>{t('Cancel', 'Abbrechen')}</button>
        {:else if answer}
          {t('Checked at {time}.', 'Geprüft um {time}.', { time: formatDate(answer.at, { timeStyle: 'short' }) })}
        {:else}
          {t('Sends the name and username to {accounts}.', 'Sendet Name und Nutzername an {accounts}.', {
            accounts: others.map(({ name }) => name).join(', '),
          })}
        {/if}
      </span>
    </div>
    <Failure problem={checking.problem} />
  </section>
{/if}

<style>
  .card {
    padding: 9px 14px;
  }
  .link {
    font-weight: 600;
  }
</style>
