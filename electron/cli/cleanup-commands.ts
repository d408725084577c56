import type { Cleanup } from '../cleanups/cleanup';
import { actorOf } from '../cleanups/cleanups';
import { decide } from '../cleanups/deciding';
import { draftOfList, draftOfReview, type Draft } from '../cleanups/sources';
import { causeWithRow } from '../contract/causes';
import { causeKey, hasLeft, isUndecided, type CleanupRow, type Decision } from '../contract/cleanup';
import { explanationOf } from '../contract/cleanup-labels';
import { KarteiError } from '../contract/errors';
import { BARRING_HOLDS, GROUP_HOLDS, HOLDS, isAmong, type Hold } from '../contract/holds';
import type { Language } from '../contract/language';
import type { Question } from '../contract/review';
import { lookIntoBackup, type BackupOptions } from './backup-commands';
import { cleanupsMeant, commandFor, findCleanup, loginFor, rowOfUser } from './cleanup-choice';
import { personRowJson, printCleanup, statesText, summaryJson } from './cleanup-output';
import { check } from './cleanup-run';
import { exporter } from './list-commands';
import { lookUpFile, reportLookUp } from './list-input';
import { printJson, printMessage, printTable } from './output';
import { isCauseNamed } from './releases';
import { openReview, printApart, questionOf, unlistedQuestion, type ReviewOptions } from './review-commands';
import { UsageError, type Session } from './session';

interface NewOptions extends ReviewOptions {
  list?: string;
  dormant?: number;
  expired?: boolean;
  unlisted?: string;
  ticket?: string;
}

const COLUMN_OPTIONS = ['columns', 'header', 'sheet', 'where'];
const SCOPE_OPTIONS = ['permission', 'institute'];
const OPTIONS_OF = {
  list: [...COLUMN_OPTIONS, 'includeHidden'],
  dormant: SCOPE_OPTIONS,
  expired: SCOPE_OPTIONS,
  unlisted: [...COLUMN_OPTIONS, ...SCOPE_OPTIONS],
};

/** An option that would be ignored is refused, since `--list FILE --permission autor` must not take in lecturers. */
function assertOneSource(flags: NewOptions): void {
  const [source, another] = Object.entries(OPTIONS_OF).filter(([name]) => name in flags);
  if (!source || another)
    throw new UsageError('Name one of --list FILE, --dormant DAYS, --expired and --unlisted FILE.');
  const stray = Object.keys(flags).find((name) => ![source[0], ...source[1], 'ticket', 'sync'].includes(name));
  if (stray) throw new UsageError(`--${stray.replace(/[A-Z]/, '-$&').toLowerCase()} does not go with --${source[0]}.`);
}

async function draftOf(session: Session, flags: NewOptions): Promise<Draft> {
  const directory = session.directory();
  if (flags.list !== undefined) {
    const list = await lookUpFile(session, flags.list, { ...flags, isForDeleting: true });
    reportLookUp(list.results);
    return draftOfList(list, directory, session.kartei.journal);
  }
  const ask = (): Promise<Question> =>
    flags.unlisted === undefined
      ? questionOf(session, flags.expired ? 'expired' : 'dormant', { ...flags, days: flags.dormant })
      : unlistedQuestion(session, flags.unlisted, flags);
  const review = await openReview(session, flags, ask);
  printApart(await review.rows(true));
  return draftOfReview(review, directory.account.id);
}

export async function newCleanup(session: Session, name: string, flags: NewOptions): Promise<void> {
  const { kartei, options } = session;
  assertOneSource(flags);
  const { account } = session.directory();
  await kartei.cleanups.assertMayCreate(account, name, flags.ticket);
  const cleanup = await kartei.cleanups.create(account, name, flags.ticket ?? '', await draftOf(session, flags));
  printMessage(`Saved the clean-up "${cleanup.name}". Nobody is deleted until you run it.`);
  try {
    if (!options.offline) await check(session, cleanup, account);
  } catch (error) {
    printMessage(
      `It is not checked with the server yet. This does that, and deletes nobody: ${commandFor('run', cleanup)}`,
    );
    throw error;
  }
  await printCleanup(session, cleanup);
}

export async function listCleanups(session: Session, flags: BackupOptions): Promise<void> {
  await lookIntoBackup(session, flags);
  const summaries = await session.kartei.cleanups.summaries(await cleanupsMeant(session));
  if (session.options.json) return printJson(summaries.map(summaryJson));
  if (!summaries.length) return printMessage('There is no clean-up.');
  const rows = summaries.map((each) => [
    each.name,
    each.accountName,
    each.ticket,
    each.finishedAt ? 'finished' : each.due ? `${each.due} due` : each.nextDue ? `waits until ${each.nextDue}` : 'open',
    statesText(each),
  ]);
  printTable([['NAME', 'ACCOUNT', 'TICKET', 'STATUS', 'PEOPLE'], ...rows]);
}

export async function showCleanup(session: Session, name: string, flags: BackupOptions): Promise<void> {
  await lookIntoBackup(session, flags);
  await printCleanup(session, await findCleanup(session, name));
}

export async function discardCleanup(session: Session, name: string): Promise<void> {
  const cleanup = await findCleanup(session, name);
  const { counts } = await cleanup.summary();
  await session.kartei.cleanups.discard(cleanup);
  printMessage(`Discarded "${cleanup.name}". The journal is unchanged.`);
  if (counts.waiting) printMessage(`${counts.waiting} who were warned still cannot be deleted before their due date.`);
  if (counts.kept)
    printMessage(
      `${counts.kept} whom it kept stay held only while they stand in another clean-up. "kartei protect" lasts.`,
    );
}

async function decideAbout(
  session: Session,
  cleanup: Cleanup,
  rows: CleanupRow[],
  decision: Decision,
): Promise<CleanupRow[]> {
  return decide(cleanup, rows, decision, await actorOf(await loginFor(session, cleanup)));
}

async function report(session: Session, cleanup: Cleanup, rows: CleanupRow[]): Promise<void> {
  const summary = await cleanup.summary();
  if (session.options.json) printJson(rows.map((row) => personRowJson(row, { record: { name: summary.accountName } })));
  for (const row of rows.length === 1 ? rows : []) {
    const why = [explanationOf(row, 'en'), isUndecided(row) && row.openHolds.join(', ')].filter(Boolean).join('; ');
    printMessage(`${row.person!.username}: ${row.state}${why && ` (${why})`}`);
  }
  printMessage(`"${cleanup.name}": ${statesText(summary)}.`);
}

export async function keep(
  session: Session,
  name: string,
  user: string,
  { note = '' }: { note?: string },
): Promise<void> {
  const cleanup = await findCleanup(session, name);
  const row = rowOfUser(await cleanup.rows(), user);
  if (hasLeft(row)) throw new KarteiError('already-gone', row.person!.username);
  await report(session, cleanup, await decideAbout(session, cleanup, [row], { kind: 'keep', note }));
}

async function releaseOne(session: Session, cleanup: Cleanup, row: CleanupRow): Promise<void> {
  let [now] = (await decideAbout(session, cleanup, [row], { kind: 'unkeep' })) as [CleanupRow];
  if (now.openHolds.includes('not-checked') && !session.options.offline) {
    await check(session, cleanup, await loginFor(session, cleanup));
    now = (await cleanup.rowOfPerson(row.person!.id))!;
  }
  // Whoever only takes a keep back has not seen the marks that it covered, nor what a check has just found.
  const isUnseen = (hold: Hold): boolean =>
    !row.openHolds.includes(hold) || (row.state === 'kept' && hold === 'marked');
  const holds = isUndecided(now) && !now.openHolds.some(isUnseen) ? now.openHolds : [];
  const [after] = holds.length ? await decideAbout(session, cleanup, [now], { kind: 'release' }) : [now];
  const say = (verb: string, some: Hold[]): void => {
    const causes = now.causes.filter(({ hold }) => some.includes(hold)).map((cause) => causeWithRow(cause, 'en'));
    if (some.length) printMessage(`${verb}: ${[some.join(', '), ...causes].join('; ')}`);
  };
  say(
    'Released',
    holds.filter((hold) => !after!.openHolds.includes(hold)),
  );
  if (isUndecided(now) && !holds.length) say('Run the command again to release', now.openHolds);
  await report(session, cleanup, [after!]);
  session.failed = !isUndecided(after!) || after!.openHolds.some(isAmong(BARRING_HOLDS));
}

function onlyOf(
  { hold, cause = '' }: { hold?: string; cause?: string },
  rows: CleanupRow[],
): (Decision & { kind: 'release' })['only'] {
  if (hold === undefined) {
    const named = rows.flatMap(({ causes }) => causes).find((each) => isCauseNamed(each, cause));
    if (!named) throw new UsageError(`No row has the cause "${cause}". Give it as "kartei cleanup show" names it.`);
    return { cause: causeKey(named) };
  }
  if (hold === 'marked')
    throw new UsageError('A mark is released by its cause, with --cause "CAUSE", or for one USER.');
  const known = HOLDS.find((each) => each === hold);
  if (known && isAmong(GROUP_HOLDS)(known)) return { hold: known };
  const groups = GROUP_HOLDS.filter((each) => each !== 'marked').join(', ');
  throw new UsageError(`--hold knows ${groups}, not "${hold}". Other holds are released for one USER at a time.`);
}

export async function release(
  session: Session,
  name: string,
  user: string | undefined,
  flags: { hold?: string; cause?: string },
): Promise<void> {
  if ([user, flags.hold, flags.cause].filter((each) => each !== undefined).length !== 1)
    throw new UsageError('Name one of USER, --hold HOLD and --cause CAUSE.');
  const cleanup = await findCleanup(session, name);
  const rows = await cleanup.rows();
  if (user !== undefined) return releaseOne(session, cleanup, rowOfUser(rows, user));
  const only = onlyOf(flags, rows)!;
  const held = rows.filter(
    (row) =>
      isUndecided(row) &&
      ('hold' in only
        ? row.openHolds.includes(only.hold)
        : row.openHolds.includes('marked') && row.causes.some((each) => causeKey(each) === only.cause)),
  );
  const after = await decideAbout(session, cleanup, held, { kind: 'release', only });
  printMessage(`Released it for ${held.length} ${held.length === 1 ? 'person' : 'people'}.`);
  await report(session, cleanup, after);
}

export async function record(
  session: Session,
  name: string,
  { out, language, ...flags }: BackupOptions & { out: string; language: Language },
): Promise<void> {
  if (/\.pdf$/i.test(out)) throw new UsageError('--out must end in .xlsx or .csv. The app saves the record as PDF.');
  const write = exporter(session, out, ['xlsx', 'csv']);
  await lookIntoBackup(session, flags);
  await write({ of: 'record', cleanup: (await findCleanup(session, name)).id, language });
}
