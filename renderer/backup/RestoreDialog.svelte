<script lang="ts">
  import { contentsText, isRestored, restoreTexts, type RestoreResult } from '../../electron/contract/backup';
  import { app } from '../platform/app.svelte';
  import { call } from '../platform/bridge.svelte';
  import { formatDate, t } from '../platform/language';
  import { navigation } from '../platform/navigation.svelte';
  import { triggerReload } from '../platform/reload';
  import { Task } from '../platform/task.svelte';
  import CloseButton from '../widgets/CloseButton.svelte';
  import Dialog from '../widgets/Dialog.svelte';
  import Failure from '../widgets/Failure.svelte';
  import { openBackup } from './open-backup.svelte';

  const task = new Task();
  const summary = openBackup.summary!;
  let result = $state.raw<RestoreResult>();

  async function restore(): Promise<void> {
    if (task.busy) return;
    result = await task.run(() => call('restoreBackup'));
    triggerReload('decisions-changed');
    if (result) openBackup.close();
  }
</script>

<Dialog
  title={t('Restore the backup', 'Sicherung wiederherstellen')}
  locked={task.busy}
  onsubmit={() => (result ? (navigation.dialog = null) : restore())}
>
  <div class="stack" role="status">
    {#if result}
      {#each restoreTexts(result, app.language) as text, at (at)}
        <p class:danger={at === 0 && !isRestored(result)}>{text}</p>
      {/each}
    {:else}
      <p>{formatDate(summary.madeAt)}: {contentsText(summary, app.language)}.</p>
      <p>
        {t(
          'What this computer lacks of that is added. Nothing is erased, and nothing is sent to Stud.IP.',
          'Was diesem Rechner davon fehlt, wird hinzugefügt. Nichts wird entfernt, und nichts wird an Stud.IP gesendet.',
        )}
      </p>
    {/if}
  </div>
  <Failure problem={task.problem} />
  {#snippet footer()}
    {#if !result}<CloseButton />{/if}
    <button class="button primary" aria-disabled={task.busy} data-first>
      {result ? t('Done', 'Fertig') : t('Restore', 'Wiederherstellen')}
    </button>
  {/snippet}
</Dialog>

<style>
  p {
    overflow-wrap: anywhere;
  }
</style>
