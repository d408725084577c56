<script lang="ts">
  import { t } from '../platform/language';
  import FilterBox from '../widgets/FilterBox.svelte';

  /** So many courses are taken in at a glance, and need no filter. */
  const FEW = 8;

  let { filter = $bindable(), shown, total }: { filter: string; shown: number; total: number } = $props();
</script>

{#if total > FEW || filter}
  <FilterBox bind:value={filter} label={t('Filter by number or title', 'Nach Nummer oder Titel filtern')} />
  <p role="status" class="muted small" class:visually-hidden={!filter.trim()}>
    {#if filter.trim()}
      {t(
        '{shown} of {n} course|{shown} of {n} courses',
        '{shown} von {n} Veranstaltung|{shown} von {n} Veranstaltungen',
        { shown, n: total },
      )}
    {/if}
  </p>
{/if}
