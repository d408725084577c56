<script lang="ts" generics="K extends string">
  import { formatCount, t } from '../platform/language';

  interface Props {
    /** A kind that nothing has is left out. */
    kinds: { kind: K; label: string; count: number }[];
    total: number;
    only: K | null;
  }
  let { kinds, total, only = $bindable() }: Props = $props();

  // When its last row has left a kind, the others come back into view.
  $effect(() => {
    if (only && !kinds.some(({ kind, count }) => kind === only && count)) only = null;
  });
</script>

<div class="row wrap" role="group" aria-label={t('Show only', 'Nur anzeigen')}>
  <button aria-pressed={!only} onclick={() => (only = null)}>
    {t('All', 'Alle')} <strong>{formatCount(total)}</strong>
  </button>
  {#each kinds.filter(({ count }) => count) as { kind, label, count } (kind)}
    <button aria-pressed={only === kind} onclick={() => (only = kind)}>
      {label} <strong>{formatCount(count)}</strong>
    </button>
  {/each}
</div>

<style>
  div {
    flex: 1 1 auto;
    gap: 2px;
  }
  button {
    padding: 4px 10px;
    border-radius: 14px;
  }
  button:hover {
    background: var(--hover);
  }
  button[aria-pressed='true'] {
    background: var(--tint);
    box-shadow: inset 0 0 0 1px var(--accent);
  }
</style>
