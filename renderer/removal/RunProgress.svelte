<script lang="ts">
  import { t } from '../platform/language';
  import type { Task } from '../platform/task.svelte';
  import ProgressBar from '../widgets/ProgressBar.svelte';

  const { checking, deleting, isStopping }: { checking: Task; deleting: Task; isStopping: boolean } = $props();
</script>

{#if deleting.busy}
  <ProgressBar
    label={isStopping
      ? t('Stopping after this person…', 'Stopp nach dieser Person…')
      : t('Deleting…', 'Wird gelöscht…')}
    progress={deleting.progress}
  />
{:else if checking.busy}
  <ProgressBar label={t('Checking with the server…', 'Abgleich mit dem Server…')} progress={checking.progress} />
{/if}
