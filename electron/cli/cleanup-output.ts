import type { Cleanup } from '../cleanups/cleanup';
import { causeWithRow } from '../contract/causes';
import { releasedHolds, STATES, type CleanupRow, type CleanupSummary } from '../contract/cleanup';
import { explanationOf, sourceText } from '../contract/cleanup-labels';
import { GROUP_HOLDS } from '../contract/holds';
import { dayOf, localTime } from '../contract/time';
import { commandFor } from './cleanup-choice';
import { personJson, printJson, printMessage, printTable, timeJson, type Named } from './output';
import { printHoldCounts } from './releases';
import { causesJson } from './removal-commands';
import type { Session } from './session';

export function personRowJson(row: CleanupRow, account: Named): Record<string, unknown> {
  const { person, state, openHolds, causes, note, warning, origin, orphanedCourses, result } = row;
  const released = releasedHolds(row);
  const explanation = explanationOf(row, 'en');
  return {
    person: personJson(person!, account),
    state,
    holds: openHolds,
    note: note || null,
    notified: timeJson(warning?.at),
    due: warning?.due ?? null,
    ...(warning && { warning: warning.how }),
    ...(released.length > 0 && { released }),
    ...(causes.length > 0 && { causes: causesJson(causes) }),
    ...(orphanedCourses.length > 0 && { 'orphaned-courses': orphanedCourses }),
    ...(origin && { row: origin.row }),
    ...(state === 'deleted' && { deleted: timeJson(result!.at) }),
    ...(explanation && { message: explanation }),
  };
}

function unmatchedJson(row: CleanupRow, account: Named): Record<string, unknown> {
  const { row: number, input, status, candidates } = row.line!;
  const offered = candidates.map((each) => personJson(each, account));
  return {
    row: number,
    input,
    status,
    candidates: offered,
    note: row.note || null,
    message: explanationOf(row, 'en') || null,
  };
}

export function summaryJson(summary: CleanupSummary): Record<string, unknown> {
  const { name, ticket, accountName, site, source, created, checkedAt, finishedAt, counts, due, nextDue } = summary;
  return {
    name,
    ticket: ticket || null,
    account: accountName,
    url: site,
    source: sourceText(source, 'en'),
    created: timeJson(created.at),
    by: created.by,
    checked: timeJson(checkedAt),
    finished: timeJson(finishedAt),
    counts,
    'due-now': due,
    'next-due': nextDue,
  };
}

export function statesText({ counts }: CleanupSummary): string {
  return STATES.flatMap((state) => (counts[state] ? `${counts[state]} ${state}` : [])).join(', ');
}

function cellsOf(row: CleanupRow): string[] {
  const { number, state, person, line, origin, openHolds, causes, orphanedCourses, warning, note } = row;
  const open = causes.filter(({ hold }) => openHolds.includes(hold)).map((cause) => causeWithRow(cause, 'en'));
  const held =
    state === 'held' || state === 'waiting' ? [openHolds.join(', '), open.join('; '), orphanedCourses.join('; ')] : [];
  const candidates = state === 'unmatched' ? line!.candidates.map(({ username }) => username).join(', ') : '';
  return [
    String(origin?.row ?? number),
    state === 'unmatched' ? line!.status : state,
    person?.username ?? '',
    person?.formattedName ?? line!.input,
    warning ? `${warning.due}${warning.how === 'unsure' ? ' (perhaps not sent)' : ''}` : '',
    [state === 'waiting' ? '' : explanationOf(row, 'en'), ...held, candidates, note].filter(Boolean).join(': '),
  ];
}

function explainHolds(cleanup: Cleanup, rows: CleanupRow[]): void {
  const held = rows
    .filter(({ state }) => state === 'held')
    .map(({ openHolds, causes }) => ({ holds: openHolds, causes }));
  const holds = printHoldCounts(held);
  const groups = GROUP_HOLDS.filter((hold) => hold !== 'marked' && holds.includes(hold));
  const release = commandFor('release', cleanup);
  if (groups.length) printMessage(`After checking them, release a whole group with: ${release} --hold ${groups[0]}`);
  if (holds.includes('marked')) printMessage(`Release one cause of "marked" with: ${release} --cause "CAUSE"`);
  if (holds.length) printMessage(`One person: ${release} USER, or ${commandFor('keep', cleanup)} USER`);
}

/** `rows` are for a caller that has just read them. */
export async function printCleanup({ options, kartei }: Session, cleanup: Cleanup, rows?: CleanupRow[]): Promise<void> {
  rows ??= await cleanup.rows();
  const summary = await cleanup.summary(rows);
  const { name, accountName, checkedAt, erasedAt, plan } = summary;
  const account = { record: { name: accountName } };
  if (options.json) {
    printJson({
      ...summaryJson(summary),
      plan,
      people: rows.filter(({ state }) => state !== 'unmatched').map((row) => personRowJson(row, account)),
      unmatched: rows.filter(({ state }) => state === 'unmatched').map((row) => unmatchedJson(row, account)),
    });
  } else {
    const sorted = rows.toSorted((a, b) => STATES.indexOf(a.state) - STATES.indexOf(b.state));
    printTable([['ROW', 'STATE', 'USERNAME', 'NAME', 'DUE', 'NOTE'], ...sorted.map(cellsOf)]);
  }
  explainHolds(cleanup, rows);
  const checked = checkedAt ? `as checked on ${localTime(checkedAt)}` : 'not checked with the server yet';
  printMessage(`"${name}" on ${accountName}, ${checked}: ${statesText(summary)}.`);
  if (erasedAt && !kartei.backups.isOpen) printMessage(`It is finished, and will be erased after ${dayOf(erasedAt)}.`);
}
