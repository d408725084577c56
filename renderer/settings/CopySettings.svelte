<script lang="ts">
  import type { AccountView, CopyProgress } from '../../electron/contract/views';
  import { app } from '../platform/app.svelte';
  import { call } from '../platform/bridge.svelte';
  import { attempt } from '../platform/feedback.svelte';
  import { explain, formatAge, t } from '../platform/language';
  import Failure from '../widgets/Failure.svelte';
  import Switch from '../widgets/Switch.svelte';
  import ProgressBar from '../widgets/ProgressBar.svelte';

  const { account }: { account: AccountView } = $props();
  const { id, copy } = $derived(account);

  function labelOf({ phase, secondsLeft }: CopyProgress): string {
    const doing =
      phase === 'people'
        ? t('Copying people', 'Personen werden kopiert')
        : t('Copying institutes', 'Einrichtungen werden kopiert');
    if (!secondsLeft) return doing;
    const left = secondsLeft < 90 ? `${Math.ceil(secondsLeft / 5) * 5} s` : `${Math.round(secondsLeft / 60)} min`;
    return t('{doing}, about {left} left', '{doing}, noch etwa {left}', { doing, left });
  }
</script>

<Switch
  label={t('Keep a full copy', 'Vollkopie führen')}
  hint={app.policy.allowFullCopy
    ? t(
        'Everyone’s name, username, permission, e-mail and institutes, refreshed daily. Finds anyone offline and by e-mail address.',
        'Name, Nutzername, Berechtigung, E-Mail und Einrichtungen aller Personen, täglich aktualisiert. Findet alle auch offline und per E-Mail-Adresse.',
      )
    : explain({ code: 'policy-copy' })}
  checked={account.keeps === 'everyone' || !!copy.running}
  disabled={!app.policy.allowFullCopy}
  onchange={(on) => attempt(call('setExtent', { account: id, keeps: on ? 'everyone' : 'opened' }))}
/>
{#if copy.running}
  <div class="copy row">
    <div class="grow small"><ProgressBar label={labelOf(copy.running)} progress={copy.running} /></div>
    <button class="button" onclick={() => attempt(call('cancelCopy', { account: id }))}>
      {t('Cancel', 'Abbrechen')}
    </button>
  </div>
{:else if account.keeps === 'everyone'}
  <div class="copy row wrap">
    <p class="grow small" role="status">
      {copy.completedAt
        ? t('Last completed {age}.', 'Zuletzt abgeschlossen {age}.', { age: formatAge(copy.completedAt) })
        : t('Not complete yet.', 'Noch nicht vollständig.')}
    </p>
    <button class="button" onclick={() => attempt(call('refreshCopy', { account: id }))}>
      {copy.completedAt ? t('Refresh now', 'Jetzt aktualisieren') : t('Resume', 'Fortsetzen')}
    </button>
  </div>
  <Failure problem={copy.problem} />
{/if}

<style>
  .copy {
    gap: 16px;
    margin: -6px 0 0 50px;
  }
</style>
