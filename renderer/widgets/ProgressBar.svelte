<script lang="ts">
  import type { Progress } from '../../electron/contract/views';
  import { t } from '../platform/language';

  const { label, progress }: { label: string; progress?: Progress | null } = $props();
</script>

<div class="stack tight">
  <p class="row wrap">
    <span class="grow" role="status">{label}</span>
    {#if progress?.total}<span class="muted">
        {t('{done} of {total}', '{done} von {total}', { done: progress.done, total: progress.total })}
      </span>{/if}
  </p>
  {#if progress?.total}<progress aria-label={label} max={progress.total} value={progress.done}
    ></progress>{:else}<progress aria-label={label}></progress>{/if}
</div>
