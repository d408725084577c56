<script lang="ts">
  import { causeWithRow } from '../../electron/contract/causes';
  import { isGroupingCause, isUndecided, releasedHolds, type CleanupRow } from '../../electron/contract/cleanup';
  import { explanationOf, WARNING_LABELS } from '../../electron/contract/cleanup-labels';
  import type { Hold } from '../../electron/contract/holds';
  import { HOLD_LABELS } from '../../electron/contract/labels';
  import { evidenceText } from '../../electron/contract/reasons';
  import { dayCell } from '../people/table';
  import { app } from '../platform/app.svelte';
  import { t, translate } from '../platform/language';
  import { cleanup } from './cleanup.svelte';
  import { formatDay } from './groups';

  // What a row's group and the clean-up's head do not say already.
  const { row }: { row: CleanupRow } = $props();
  const { state, openHolds, review, warning, note, steps } = $derived(row);
  const mayGo = $derived(isUndecided(row));
  const labels = (some: Hold[]): string => some.map((hold) => translate(HOLD_LABELS[hold])).join(', ');
  const causes = $derived(
    mayGo
      ? row.causes.filter((cause) => state !== 'held' || cause.row || cause.cleanup || !isGroupingCause(cause))
      : [],
  );
  const released = $derived(mayGo ? releasedHolds(row) : []);
  const explanation = $derived(state === 'waiting' ? '' : explanationOf(row, app.language, formatDay));
</script>

<div class="small">
  {#if explanation}<p class:warning={mayGo} class:muted={!mayGo && state !== 'came-back' && state !== 'protected'}>
      {explanation}
    </p>{/if}
  {#if state === 'waiting' && openHolds.length}<p class="warning">{labels(openHolds)}</p>{/if}
  {#if review && review.reason !== cleanup.info?.source.reason?.reason}<p>{evidenceText(review, app.language)}</p>{/if}
  {#each causes as cause, index (index)}<p>{causeWithRow(cause, app.language)}</p>{/each}
  {#each mayGo ? row.orphanedCourses : [] as title, index (index)}<p>{title}</p>{/each}
  {#if state === 'held' && steps.at(-1)?.kind === 'lapsed'}
    <p class="warning">{t('Changed since it was released', 'Seit der Freigabe geändert')}</p>
  {/if}
  {#if mayGo && row.line && row.line.candidates.length > 1}
    <p>{t('One of {n} candidates', 'Eine von {n} Möglichkeiten', { n: row.line.candidates.length })}</p>
  {/if}
  {#if mayGo && row.letterDue && !warning}
    <p>{t('In a mail merge, due {day}', 'In einem Serienbrief, Frist {day}', { day: formatDay(row.letterDue) })}</p>
  {/if}
  {#if released.length}<p class="muted">
      {t('Released: {hold}', 'Freigegeben: {hold}', { hold: labels(released) })}
    </p>{/if}
  {#if warning && (mayGo || state === 'came-back')}
    <p class={warning.how === 'unsure' ? 'warning' : 'muted'}>
      {translate(WARNING_LABELS[warning.how])}, {dayCell(warning.at)}
    </p>
  {/if}
  {#if note}<p><em>{note}</em></p>{/if}
</div>
