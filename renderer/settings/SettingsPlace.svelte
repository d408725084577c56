<script lang="ts">
  import { Building } from '../widgets/icons';
  import { MAX_RETENTION_DAYS } from '../../electron/contract/views';
  import BackupSettings from '../backup/BackupSettings.svelte';
  import { app } from '../platform/app.svelte';
  import { copyDiagnostics } from '../platform/feedback.svelte';
  import { explain, t } from '../platform/language';
  import { navigation } from '../platform/navigation.svelte';
  import AccountSettings from './AccountSettings.svelte';
  import GeneralSettings from './GeneralSettings.svelte';
  import Orphans from './Orphans.svelte';
  import ProxySettings from './ProxySettings.svelte';

  const { policy } = $derived(app);
  const managed = $derived(
    [
      !policy.allowOtherInstallations &&
        t('Only the listed installations are allowed.', 'Nur die vorgegebenen Installationen sind erlaubt.'),
      !policy.allowDelete && explain({ code: 'policy-delete' }),
      !policy.allowFullCopy && explain({ code: 'policy-copy' }),
      !policy.allowExport && explain({ code: 'policy-export' }),
      policy.maxRetentionDays < MAX_RETENTION_DAYS &&
        t(
          'Data is kept for {n} day at most.|Data is kept for {n} days at most.',
          'Daten bleiben höchstens {n} Tag.|Daten bleiben höchstens {n} Tage.',
          { n: policy.maxRetentionDays },
        ),
    ].filter((line) => line !== false),
  );
</script>

<div class="scroll">
  <div class="page stack">
    <h1>{t('Settings', 'Einstellungen')}</h1>
    {#if policy.managed}
      <div class="note">
        <Building size={16} />
        <div>
          <strong>{t('Managed by your IT department', 'Von Ihrer IT verwaltet')}</strong>
          {#each managed as line (line)}<p>{line}</p>{/each}
        </div>
      </div>
    {/if}
    <GeneralSettings />
    <div class="heading row">
      <h2 class="grow">{t('Logins', 'Zugänge')}</h2>
      <button class="button" onclick={() => (navigation.dialog = { kind: 'account' })}>
        {t('Add login…', 'Zugang hinzufügen…')}
      </button>
    </div>
    {#each app.accounts as account (account.id)}<AccountSettings {account} />{:else}<p class="muted">
        {t('No logins yet.', 'Noch keine Zugänge.')}
      </p>{/each}
    {#if app.state.orphans}<Orphans count={app.state.orphans} />{/if}
    <h2 class="heading">{t('Backup', 'Sicherung')}</h2>
    <BackupSettings />
    <h2 class="heading">{t('Network and support', 'Netzwerk und Hilfe')}</h2>
    <ProxySettings />
    <div class="row wrap">
      <button class="button" onclick={copyDiagnostics}>
        {t('Copy diagnostics', 'Diagnose kopieren')}
      </button>
      <span class="muted small">
        {t(
          'Kartei {version}. The diagnostics contain no names, addresses or passwords.',
          'Kartei {version}. Die Diagnose enthält keine Namen, Adressen oder Passwörter.',
          { version: app.state.version },
        )}
      </span>
    </div>
  </div>
</div>

<style>
  .page {
    max-width: 780px;
  }
  .heading {
    margin-top: 12px;
  }
</style>
