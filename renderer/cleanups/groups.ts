import { causeText } from '../../electron/contract/causes';
import { groupKeyOf, isGroupingCause, STATES, type CleanupRow } from '../../electron/contract/cleanup';
import { STATE_LABELS, stateText } from '../../electron/contract/cleanup-labels';
import { HOLDS, type Hold } from '../../electron/contract/holds';
import { HOLD_LABELS } from '../../electron/contract/labels';
import { startOfDay } from '../../electron/contract/time';
import { app } from '../platform/app.svelte';
import { formatDate, t, translate } from '../platform/language';
import { perRow, type GroupLabel, type Grouping } from '../widgets/table';

export function formatDay(day: string): string {
  return formatDate(startOfDay(day), { dateStyle: 'medium' });
}

/** For `marked`, the causes stand in place of the hold's label. */
function labelsOf(hold: Hold, { causes }: CleanupRow): string[] {
  const texts = causes
    .filter((cause) => cause.hold === hold && isGroupingCause(cause))
    .map((cause) => causeText(cause, app.language));
  if (hold === 'marked' && texts.length) return texts;
  return [translate(HOLD_LABELS[hold]) + (texts.length ? ` (${texts.join('; ')})` : '')];
}

export function heldLabel(row: CleanupRow): GroupLabel {
  // A doubt about the whole list is in every group, so what tells the groups apart comes first.
  const own = row.openHolds.filter((hold) => hold !== 'doubtful-list' || row.openHolds.length === 1);
  const besides = row.openHolds.filter((hold) => !own.includes(hold)).flatMap((hold) => labelsOf(hold, row));
  const severity = row.openHolds.reduce((sum, hold) => sum + 2 ** -(HOLDS.indexOf(hold) + 1), 0);
  const title = own.flatMap((hold) => labelsOf(hold, row)).join(' + ');
  return {
    title,
    detail: besides.map((text) => `+ ${text}`).join(),
    tone: 'warning',
    rank: STATES.indexOf('held') + severity,
  };
}

function labelOf(row: CleanupRow): GroupLabel {
  const { state, warning, mayPick, person } = row;
  const rank = STATES.indexOf(state);
  if (state === 'held') return heldLabel(row);
  if (state === 'ready') return { title: t('Ready to be deleted', 'Bereit zum Löschen'), tone: 'danger', rank };
  if (state === 'waiting')
    return { title: t('Waiting until {day}', 'Wartet bis {day}', { day: formatDay(warning!.due) }), rank };
  if (state !== 'unmatched') return { title: translate(STATE_LABELS[state]), rank };
  if (row.isRejected) return { title: t('Candidates rejected', 'Vorschläge abgelehnt'), rank: rank + 0.5 };
  return mayPick && !person
    ? { title: t('With candidates', 'Mit Vorschlägen'), tone: 'warning', rank }
    : { title: stateText(row, app.language), rank: rank + 0.5 };
}

/** By state, and those who are held by their cause, from the least to the most severe. */
export const GROUPING: Grouping<CleanupRow> = {
  keyOf: perRow((row) => {
    if (row.state === 'held') return `held ${groupKeyOf(row)}`;
    if (row.state === 'waiting') return `waiting ${row.warning!.due}`;
    if (row.isRejected) return 'rejected';
    return row.state === 'unmatched' ? `unmatched ${row.mayPick && !row.person ? '' : row.line!.status}` : row.state;
  }),
  labelOf,
};
