<script lang="ts">
  import { MAX_PASSPHRASE_LENGTH } from '../../electron/contract/backup';
  import { call } from '../platform/bridge.svelte';
  import { t } from '../platform/language';
  import { navigation } from '../platform/navigation.svelte';
  import { Task } from '../platform/task.svelte';
  import CloseButton from '../widgets/CloseButton.svelte';
  import Dialog from '../widgets/Dialog.svelte';
  import Failure from '../widgets/Failure.svelte';
  import { openBackup } from './open-backup.svelte';

  const { file }: { file: string } = $props();
  const task = new Task();
  let passphrase = $state('');

  async function open(): Promise<void> {
    if (task.busy) return;
    const summary = await task.run(() => call('openBackup', { passphrase }));
    if (!summary) return;
    navigation.dialog = null;
    navigation.go('journal');
    openBackup.summary = summary;
  }
</script>

<Dialog title={t('Open a backup', 'Sicherung öffnen')} locked={task.busy} onsubmit={open}>
  <label class="field">
    {t('Passphrase of {file}', 'Passphrase von {file}', { file })}
    <input type="password" required maxlength={MAX_PASSPHRASE_LENGTH} autocomplete="off" bind:value={passphrase} />
  </label>
  <p class="muted small">
    {t('Opening it changes nothing on this computer.', 'Das Öffnen ändert auf diesem Rechner nichts.')}
  </p>
  <Failure problem={task.problem} />
  {#snippet footer()}
    <CloseButton />
    <button class="button primary" aria-disabled={task.busy}>{t('Open', 'Öffnen')}</button>
  {/snippet}
</Dialog>

<style>
  label {
    overflow-wrap: anywhere;
  }
</style>
