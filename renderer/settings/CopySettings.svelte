<script lang="ts">
  import { isLess } from '../../electron/contract/extent';
  import { type AccountView, type CopyProgress } from '../../electron/contract/views';
  import ExtentChoice from '../accounts/ExtentChoice.svelte';
  import { app } from '../platform/app.svelte';
  import { call } from '../platform/bridge.svelte';
  import { attempt } from '../platform/feedback.svelte';
  import { formatAge, t } from '../platform/language';
  import Failure from '../widgets/Failure.svelte';
  import ProgressBar from '../widgets/ProgressBar.svelte';

  const { account }: { account: AccountView } = $props();
  const { id, copy, keeps } = $derived(account);
  /** An arrow key moves through the choices, so none takes effect before it is confirmed. */
  let chosen = $derived(keeps);
  const erases = $derived(isLess(chosen, keeps));
  const readAt = $derived(keeps === 'staff' ? copy.staffReadAt : copy.readAt);

  function labelOf({ phase, secondsLeft }: CopyProgress): string {
    const doing =
      phase === 'people'
        ? t('Reading people', 'Personen werden gelesen')
        : t('Reading institutes', 'Einrichtungen werden gelesen');
    if (!secondsLeft) return doing;
    const left = secondsLeft < 90 ? `${Math.ceil(secondsLeft / 5) * 5} s` : `${Math.round(secondsLeft / 60)} min`;
    return t('{doing}, about {left} left', '{doing}, noch etwa {left}', { doing, left });
  }

  function consequence(): string {
    if (!erases) return t('It is read now, and then once a day.', 'Es wird jetzt gelesen und danach einmal am Tag.');
    return keeps === 'everyone'
      ? t(
          'This erases the full directory and its record of changes from this computer.',
          'Das entfernt das Gesamtverzeichnis und seine Änderungen von diesem Rechner.',
        )
      : t(
          'This erases the staff directory from this computer.',
          'Das entfernt das Personalverzeichnis von diesem Rechner.',
        );
  }
</script>

<ExtentChoice bind:extent={chosen} version={account.version} />
{#if chosen !== keeps}
  <div class="copy row wrap">
    <p class="grow small" class:warning={erases} role="status">{consequence()}</p>
    <button class="button primary" onclick={() => attempt(call('setExtent', { account: id, keeps: chosen }))}>
      {t('Apply', 'Übernehmen')}
    </button>
    <button class="button" onclick={() => (chosen = keeps)}>{t('Cancel', 'Abbrechen')}</button>
  </div>
{:else if copy.running}
  <div class="copy row">
    <div class="grow small"><ProgressBar label={labelOf(copy.running)} progress={copy.running} /></div>
    <button class="button" onclick={() => attempt(call('cancelCopy', { account: id }))}>
      {t('Cancel', 'Abbrechen')}
    </button>
  </div>
{:else if keeps !== 'opened'}
  <div class="copy row wrap">
    <p class="grow small" role="status">
      {readAt
        ? t('Last read {age}.', 'Stand: {age}.', { age: formatAge(readAt) })
        : t('Not complete yet.', 'Noch nicht vollständig.')}
    </p>
    <button class="button" onclick={() => attempt(call('refreshCopy', { account: id }))}>
      {readAt ? t('Refresh now', 'Jetzt aktualisieren') : t('Resume', 'Fortsetzen')}
    </button>
  </div>
  <Failure problem={copy.problem && !app.hasBannerFor(copy.problem) ? copy.problem : null} />
{/if}

<style>
  .copy {
    margin: -6px 0 0 25px;
  }
  .copy > .grow {
    min-width: min(200px, 100%);
    margin-right: 8px;
  }
</style>
