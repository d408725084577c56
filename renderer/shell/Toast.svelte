<script lang="ts">
  import { X } from '../widgets/icons';
  import IconButton from '../widgets/IconButton.svelte';
  import { feedback } from '../platform/feedback.svelte';
  import { explain, t } from '../platform/language';
</script>

<div class="toasts stack tight screen-only">
  {#if feedback.problem}
    <div class="toast row danger" role="alert">
      {explain(feedback.problem)}
      <IconButton icon={X} label={t('Dismiss', 'Ausblenden')} onclick={() => (feedback.problem = null)} />
    </div>
  {/if}
  <div role="status">
    {#if feedback.message}<p class="toast">{feedback.message}</p>{/if}
  </div>
</div>

<style>
  .toasts {
    position: fixed;
    right: 16px;
    bottom: 16px;
    align-items: end;
    max-width: min(480px, 90vw);
  }
  .toast {
    padding: 9px 14px;
    border: 1px solid var(--line);
    border-radius: 9px;
    background: var(--raised);
    box-shadow: var(--shadow);
  }
</style>
