<script lang="ts">
  import { MATCH_LABELS } from '../../electron/contract/labels';
  import { isIdentifying, type ListOrigin } from '../../electron/contract/lists';
  import { t, translate } from '../platform/language';

  const { origin, withFile = false }: { origin: ListOrigin; withFile?: boolean } = $props();
  const { file, sheet, row, cells, matchedBy } = $derived(origin);
  const place = $derived(
    [...(withFile ? [file, sheet] : []), t('Row {row}', 'Zeile {row}', { row: String(row) })].filter(Boolean),
  );
</script>

<span class="origin">
  <span>
    {#each cells as { heading, role, text }, index (index)}
      {#if index}<span class="muted">&nbsp;·&#32;</span>{/if}<span title={heading} class:muted={!isIdentifying(role)}>
        {text}
      </span>
    {/each}
  </span>
  <span class="muted small">
    {place.join(' · ')} · {matchedBy === 'choice'
      ? t('picked', 'gewählt')
      : t('matched by: {key}', 'zugeordnet über: {key}', { key: translate(MATCH_LABELS[matchedBy]) })}
  </span>
</span>

<style>
  .origin {
    display: grid;
    min-width: 0;
    overflow-wrap: anywhere;
  }
</style>
