<script lang="ts">
  import { MAX_PASSPHRASE_LENGTH, MIN_PASSPHRASE_LENGTH } from '../../electron/contract/backup';
  import { reportSaved } from '../lists/export';
  import { call } from '../platform/bridge.svelte';
  import { t } from '../platform/language';
  import { navigation } from '../platform/navigation.svelte';
  import { Task } from '../platform/task.svelte';
  import CloseButton from '../widgets/CloseButton.svelte';
  import Dialog from '../widgets/Dialog.svelte';
  import Failure from '../widgets/Failure.svelte';

  const task = new Task();
  let passphrase = $state('');
  let repeated = $state('');
  let wasSubmitted = $state(false);

  async function save(): Promise<void> {
    wasSubmitted = true;
    if (task.busy || passphrase !== repeated) return;
    const saved = await task.run(() => call('saveBackup', { passphrase }));
    if (!saved) return;
    navigation.dialog = null;
    reportSaved(saved.file);
  }
</script>

<Dialog title={t('Back up', 'Sichern')} locked={task.busy} onsubmit={save}>
  <p>
    {t(
      'The backup holds the journal, the clean-ups and the protected people, but no login. Nobody can open it without the passphrase, so keep that somewhere other than this computer.',
      'Die Sicherung enthält das Journal, die Bereinigungen und die geschützten Personen, aber keinen Zugang. Ohne die Passphrase kann niemand sie öffnen; bewahren Sie diese daher nicht auf diesem Rechner auf.',
    )}
  </p>
  <label class="field">
    {t(
      'Passphrase (best several words, at least {n} characters)',
      'Passphrase (am besten mehrere Wörter, mindestens {n} Zeichen)',
      { n: MIN_PASSPHRASE_LENGTH },
    )}
    <input
      type="password"
      required
      maxlength={MAX_PASSPHRASE_LENGTH}
      autocomplete="new-password"
      bind:value={passphrase}
    />
  </label>
  <label class="field">
    {t('Passphrase again', 'Passphrase wiederholen')}
    <input
      type="password"
      required
      maxlength={MAX_PASSPHRASE_LENGTH}
      autocomplete="new-password"
      bind:value={repeated}
    />
  </label>
  <Failure problem={wasSubmitted && passphrase !== repeated ? { code: 'passphrases-differ' } : task.problem} />
  {#snippet footer()}
    <CloseButton />
    <button class="button primary" aria-disabled={task.busy}>{t('Save…', 'Speichern…')}</button>
  {/snippet}
</Dialog>
