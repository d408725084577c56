import { confirmationText, confirmedPeople } from '../contract/confirmation';
import { describe } from '../contract/errors';
import { HOLD_LABELS, LEFT_BEHIND } from '../contract/labels';
import { isAmong, isGone, type Hold, type Plan, type RemovalResult } from '../contract/removal';
import type { Progress } from '../contract/views';
import { planSheet, removalSheet } from '../lists/removal-sheets';
import { noteOn } from '../lists/sheets';
import { keepingAwake } from './keep-awake';
import { exporter, rowJson } from './list-commands';
import { lookUpFile, reportLookUp, tally, type ListOptions } from './list-input';
import { endProgress, printJson, printTable, printMessage, showProgress } from './output';
import { assertMayRun, notePictures, type DeleteOptions } from './removal-commands';
import { UsageError, type Session } from './session';

export interface DeleteListOptions extends ListOptions, DeleteOptions {
  expect?: number;
  include?: string[];
}

/** Nobody is picked on the command line. */
const RELEASABLE = ['recently-active', 'name-only', 'address-only', 'unchecked'] as const satisfies Hold[];

function holdsOf(names: string[]): Hold[] {
  return names.map((name) => {
    const hold = RELEASABLE.find((each) => each === name);
    if (!hold)
      throw new UsageError(
        `--include knows ${RELEASABLE.join(', ')}, not "${name}". Other holds are released one by one, with: kartei delete USER --yes`,
      );
    return hold;
  });
}

function explainHolds({ rows }: Plan, leaving: ReadonlySet<string>, released: Hold[]): void {
  const holds = rows.filter(({ person }) => !leaving.has(person.id)).flatMap((row) => row.holds);
  for (const hold of new Set(holds))
    printMessage(`${tally(holds.filter((each) => each === hold))}: ${HOLD_LABELS[hold][0]}.`);
  const releasable = RELEASABLE.filter((hold) => holds.includes(hold) && !released.includes(hold));
  if (releasable.length)
    printMessage(`After checking them, release whole groups with --include ${releasable.join(',')}`);
}

/** Deletes one by one. Ctrl+C stops after the current person, so that the results are still printed. */
async function carryOut(
  session: Session,
  plan: Plan,
  ticked: string[],
  { removePicture }: DeleteOptions,
): Promise<RemovalResult[]> {
  const confirmation = confirmationText(confirmedPeople(plan, { ticked }), session.directory().account.record.name);
  const order = { plan: plan.id, ticked, confirmation, removePictures: removePicture };
  const stop = new AbortController();
  const interrupt = (): void => stop.abort();
  const onProgress = ({ done, total }: Progress): void => showProgress(`Deleting: ${done} of ${total}`);
  process.once('SIGINT', interrupt);
  try {
    return await keepingAwake(() => session.kartei.removals.run(order, onProgress, stop.signal));
  } finally {
    process.off('SIGINT', interrupt);
    endProgress();
  }
}

export async function deleteList(session: Session, file: string, flags: DeleteListOptions): Promise<void> {
  const { kartei, options } = session;
  const { yes, expect, out } = flags;
  const released = holdsOf(flags.include ?? []);
  if (yes && expect === undefined)
    throw new UsageError('--yes needs --expect N, the number of people whom the preview would delete.');
  const { account } = session.directory();
  const write = out === undefined ? null : exporter(session, out, ['xlsx', 'csv']);
  if (yes) assertMayRun(session, account);
  const list = await lookUpFile(session, file, flags);
  const { results } = list;
  reportLookUp(results);
  const onProgress = ({ done, total }: Progress): unknown =>
    total > 20 && showProgress(`Checking: ${done} of ${total}`);
  const plan = await kartei.removals
    .preview(account, await list.targets(), onProgress, undefined, !yes)
    .finally(endProgress);
  const ticked = plan.rows.filter(({ holds }) => holds.every(isAmong(released))).map(({ person }) => person.id);
  const leaving = new Set(confirmedPeople(plan, { ticked }).map(({ id }) => id));
  const isExpected = expect === undefined || expect === leaving.size;
  explainHolds(plan, leaving, released);
  if (leaving.size) printMessage(LEFT_BEHIND[0]);
  notePictures(plan, flags);
  const done = yes && isExpected && leaving.size ? await carryOut(session, plan, ticked, flags) : null;

  const planned = new Map(plan.rows.map((row, index) => [row.origin!.row, { ...row, result: done?.[index] }]));
  const rows = results.map((looked) => {
    const { person = looked.person, holds = [], orphanedCourses = [], origin, result } = planned.get(looked.row) ?? {};
    const outcome = !planned.has(looked.row)
      ? null
      : (result?.outcome ?? (leaving.has(person!.id) ? 'preview' : 'held'));
    const cells = origin?.cells.map(({ text }) => text).join(' · ') ?? looked.input;
    return { ...looked, cells, person, holds, orphanedCourses, outcome, problem: result?.problem ?? looked.problem };
  });
  if (options.json) {
    printJson(
      rows.map((row) => ({
        ...rowJson(row, account),
        ...{ holds: row.holds, 'orphaned-courses': row.orphanedCourses, outcome: row.outcome },
      })),
    );
  } else {
    const lines = rows.map((row) => [
      ...[
        String(row.row),
        row.cells,
        row.status,
        row.person?.username ?? '',
        row.person?.formattedName ?? '',
        row.matchedBy ?? '',
      ],
      row.outcome === 'preview' ? 'would be deleted' : (row.outcome ?? ''),
      [row.holds.join(', '), row.orphanedCourses.join('; '), noteOn(row, 'en')].filter(Boolean).join(': '),
    ]);
    printTable([['ROW', 'INPUT', 'STATUS', 'USERNAME', 'NAME', 'MATCHED BY', 'OUTCOME', 'NOTE'], ...lines]);
  }
  if (done) {
    for (const { person, problem } of done) if (problem) printMessage(`${person.username}: ${describe(problem, 'en')}`);
    printMessage(tally(done.map(({ outcome }) => outcome)));
  } else if (!isExpected) printMessage(`Nobody was deleted: ${leaving.size} would be, but --expect says ${expect}.`);
  else
    printMessage(
      leaving.size
        ? `Nobody was deleted. To delete these ${leaving.size}, add: --yes --expect ${leaving.size}`
        : 'There is nobody to delete.',
    );
  session.failed = !isExpected || !!done?.some(({ person, outcome }) => leaving.has(person.id) && !isGone(outcome));
  await write?.(done ? removalSheet(done, 'en') : planSheet(plan, { ticked }, 'en'));
}
