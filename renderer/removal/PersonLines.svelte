<script lang="ts" generics="T">
  import type { Snippet } from 'svelte';
  import { t } from '../platform/language';

  const { title, rows, line }: { title: string; rows: T[]; line: Snippet<[T]> } = $props();
  let shown = $state(50);
</script>

<section class="stack tight">
  <h3 role="status">{title}</h3>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls) -->
  <ul class="card" tabindex="0" aria-label={title}>
    {#each rows.slice(0, shown) as row, index (index)}<li>{@render line(row)}</li>{/each}
    {#if rows.length > shown}<li>
        <button type="button" class="link" onclick={() => (shown += 1000)}>{t('Show more', 'Mehr anzeigen')}</button>
      </li>{/if}
  </ul>
</section>

<style>
  ul {
    max-height: max(160px, 30vh);
    padding: 0;
    overflow-y: auto;
  }
  li {
    display: flex;
    align-items: baseline;
    gap: 10px;
    padding: 6px 12px;
  }
  li + li {
    border-top: 1px solid var(--line);
  }
</style>
