<script lang="ts">
  import { causeWithRow } from '../../electron/contract/causes';
  import { HOLD_LABELS } from '../../electron/contract/labels';
  import { evidenceText } from '../../electron/contract/reasons';
  import type { PlanRow } from '../../electron/contract/removal';
  import { app } from '../platform/app.svelte';
  import { formatDate, t, translate } from '../platform/language';
  import PersonSummary from './PersonSummary.svelte';

  const { row }: { row: PlanRow } = $props();
</script>

<span class="person">
  <PersonSummary person={row.person} />
  {#each row.holds as hold (hold)}<span class="warning small">
      {translate(HOLD_LABELS[hold])}
    </span>{/each}
  {#each row.causes as cause, index (index)}<span class="fact small">{causeWithRow(cause, app.language)}</span>{/each}
  {#if row.review}<span class="fact small">{evidenceText(row.review, app.language)}</span>{/if}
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
