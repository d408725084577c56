<script lang="ts">
  import { causeWithRow } from '../../electron/contract/causes';
  import { HOLD_LABELS } from '../../electron/contract/labels';
  import type { PlanRow } from '../../electron/contract/removal';
  import { app } from '../platform/app.svelte';
  import { formatDate, t, translate } from '../platform/language';
  import { isGroupingCause } from './groups';
  import PersonSummary from './PersonSummary.svelte';

  const { row, withHolds = false }: { row: PlanRow; withHolds?: boolean } = $props();
  /** Its group names the other causes. */
  const causes = $derived(row.causes.filter((cause) => withHolds || cause.row || !isGroupingCause(cause)));
</script>

<span class="person">
  <PersonSummary person={row.person} />
  {#each withHolds ? row.holds : [] as hold (hold)}<span class="warning small">
      {translate(HOLD_LABELS[hold])}
    </span>{/each}
  {#each causes as cause, index (index)}<span class="fact small">{causeWithRow(cause, app.language)}</span>{/each}
  {#if row.lastSignIn}
    <span class="fact small">
      {t('Last web sign-in: {date}', 'Letzte Web-Anmeldung: {date}', {
        date: formatDate(row.lastSignIn, { dateStyle: 'medium' }),
      })}
    </span>
  {/if}
  {#each row.orphanedCourses as title, index (index)}<span class="fact small">{title}</span>{/each}
</span>

<style>
  .person {
    display: grid;
    min-width: 0;
    overflow-wrap: anywhere;
  }
  .fact {
    display: list-item;
    margin-left: 16px;
    list-style: disc;
  }
</style>
