import { draftOfList } from '../cleanups/sources';
import { causeWithRow } from '../contract/causes';
import { confirmedPeople } from '../contract/confirmation';
import { describe } from '../contract/errors';
import { LEFT_BEHIND, ALSO_ERASED } from '../contract/labels';
import { isGone, type RemovalResult } from '../contract/removal';
import { planSheet, removalSheet } from '../exports/removal-sheets';
import { noteOn } from '../lists/list-sheet';
import { listedPeople } from '../removal/listed-people';
import { planCode } from '../removal/plan-code';
import { mismatchIn, runConfirmed, showChecking } from './cleanup-run';
import { exporter, rowJson } from './list-commands';
import { countsText, lookUpFile, reportLookUp, shownStatus, type ListOptions } from './list-input';
import { endProgress, printJson, printTable, printMessage } from './output';
import { HoldReleases } from './releases';
import { assertMayRun, causesJson, notePictures, type DeleteOptions } from './removal-commands';
import { UsageError, type Session } from './session';

export interface DeleteListOptions extends ListOptions, DeleteOptions {
  expect?: number;
  plan?: string;
  include?: string[];
  release?: string[];
}

export async function deleteList(session: Session, file: string, flags: DeleteListOptions): Promise<void> {
  const { kartei, options } = session;
  const { yes, expect, out } = flags;
  const releases = new HoldReleases(flags.include, flags.release);
  if (yes && expect === undefined && flags.plan === undefined)
    throw new UsageError(
      '--yes needs --plan CODE, as the preview prints it, or --expect N, the number of people whom it would delete.',
    );
  const { account } = session.directory();
  const write = out === undefined ? null : exporter(session, out, ['xlsx', 'csv']);
  if (yes) assertMayRun(session, account);
  const list = await lookUpFile(session, file, { ...flags, isForDeleting: true });
  const { results } = list;
  reportLookUp(results);
  const targets = await listedPeople(list, account, kartei.journal);
  const plan = await kartei.removals
    .preview(account, targets, showChecking, undefined, { dryRun: !yes })
    .finally(endProgress);
  const ticked = plan.rows.filter((row) => releases.releasesAllOf(row)).map(({ person }) => person.id);
  const people = confirmedPeople(plan, { ticked });
  const leaving = new Set(people.map(({ id }) => id));
  const code = planCode(account.record.site, people);
  const mismatch = mismatchIn(leaving.size, code, flags);
  releases.explain(
    plan.rows,
    plan.rows.filter(({ person }) => !leaving.has(person.id)),
  );
  for (const [text] of leaving.size ? [LEFT_BEHIND, ALSO_ERASED] : []) printMessage(text);
  notePictures(plan, flags);
  let done: RemovalResult[] | null = null;
  if (yes && !mismatch && leaving.size) {
    const draft = await draftOfList(list, session.directory(), kartei.journal, undefined, targets);
    const cleanup = await kartei.cleanups.createAtOnce(account, draft, plan, ticked);
    printMessage(`Saved as the clean-up "${cleanup.name}".`);
    done = await runConfirmed(session, cleanup, account, people, flags);
  }

  const planned = new Map(
    plan.rows.map((row, index) => [row.origin!.row, { ...row, ...done?.[index], result: done?.[index] }]),
  );
  const rows = results.map((looked) => {
    const {
      person = looked.person,
      holds = [],
      causes = [],
      orphanedCourses = [],
      origin,
      result,
    } = planned.get(looked.row) ?? {};
    const outcome = !planned.has(looked.row)
      ? null
      : (result?.outcome ?? (leaving.has(person!.id) ? 'preview' : 'held'));
    const cells = origin?.cells.map(({ text }) => text).join(' · ') ?? looked.input;
    return {
      ...looked,
      cells,
      person,
      holds,
      causes,
      orphanedCourses,
      outcome,
      problem: result?.problem ?? looked.problem,
    };
  });
  if (options.json) {
    printJson(
      rows.map((row) => ({
        ...rowJson(row, account),
        holds: row.holds,
        'orphaned-courses': row.orphanedCourses,
        outcome: row.outcome,
        ...(row.causes.length > 0 && { causes: causesJson(row.causes) }),
      })),
    );
  } else {
    const lines = rows.map((row) => [
      String(row.row),
      row.cells,
      shownStatus(row),
      row.person?.username ?? '',
      row.person?.formattedName ?? '',
      row.matchedBy ?? '',
      row.outcome === 'preview' ? 'would be deleted' : (row.outcome ?? ''),
      [
        row.holds.join(', '),
        row.causes.map((cause) => causeWithRow(cause, 'en')).join('; '),
        row.orphanedCourses.join('; '),
        row.problem?.code === 'chat-owner' ? '' : noteOn(row, 'en'),
      ]
        .filter(Boolean)
        .join(': '),
    ]);
    printTable([['ROW', 'INPUT', 'STATUS', 'USERNAME', 'NAME', 'MATCHED BY', 'OUTCOME', 'NOTE'], ...lines]);
  }
  if (done) {
    for (const { person, problem } of done) if (problem) printMessage(`${person.username}: ${describe(problem, 'en')}`);
    if (done.some(({ problem }) => problem?.code === 'chat-owner'))
      printMessage('To delete such a person all the same: kartei delete USER --yes');
    printMessage(countsText(done.map(({ outcome }) => outcome)));
  } else if (mismatch) printMessage(`Nobody was deleted: ${mismatch}.`);
  else
    printMessage(
      leaving.size
        ? `Nobody was deleted. To delete exactly these ${leaving.size}, add: --yes --plan ${code} (--yes --expect ${leaving.size} checks only their number).`
        : 'There is nobody to delete.',
    );
  session.failed = !!mismatch || !!done?.some(({ person, outcome }) => leaving.has(person.id) && !isGone(outcome));
  await write?.(done ? removalSheet(done, 'en') : planSheet(plan, { ticked }, 'en'));
}
