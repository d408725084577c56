<script lang="ts">
  import { PERMISSIONS } from '../../electron/contract/people';
  import { roleName } from '../people/roles';
  import { formatCount, t } from '../platform/language';

  const { counts }: { counts: Record<string, number> } = $props();
  const levels = $derived([...new Set([...PERMISSIONS, ...Object.keys(counts)])]);
  const most = $derived(Math.max(1, ...Object.values(counts)));
</script>

<dl class="small" aria-label={t('People by permission', 'Personen nach Berechtigung')}>
  {#each levels as level (level)}
    {@const count = counts[level] ?? 0}
    <div>
      <dt>{roleName(level) || t('Unknown', 'Unbekannt')}</dt>
      <dd>{formatCount(count)}</dd>
      <dd class="track" aria-hidden="true">
        {#if count}<span style:width="{(count / most) * 100}%"></span>{/if}
      </dd>
    </div>
  {/each}
</dl>

<style>
  dl {
    display: grid;
    align-content: start;
    gap: 9px;
  }
  div {
    display: grid;
    grid-template-columns: 1fr auto;
    gap: 2px 8px;
    font-variant-numeric: tabular-nums;
  }
  .track {
    grid-column: 1 / -1;
    height: 8px;
    border-radius: 4px;
    background: var(--sunken);
  }
  span {
    display: block;
    min-width: 3px;
    height: 100%;
    border-radius: 4px;
    background: var(--accent);
  }
</style>
