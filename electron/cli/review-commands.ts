import { INSTITUTES } from '../cache/copied-positions';
import { describe, hasCode, KarteiError } from '../contract/errors';
import { isPermission, PERMISSIONS, shownValue } from '../contract/people';
import { evidenceText } from '../contract/reasons';
import { isSuspiciouslyMany, type Question, type ReviewRow, type ReviewSummary, type Scope } from '../contract/review';
import { fold } from '../contract/spelling';
import type { Progress } from '../contract/views';
import type { Directory } from '../directory/directory';
import { readCached } from '../directory/resources';
import { reviewSheet } from '../exports/review-sheet';
import type { Review } from '../review/review';
import { interruption } from './interrupt';
import { exporter } from './list-commands';
import { countsText, openListFile, type ListOptions } from './list-input';
import { endProgress, personJson, printJson, printMessage, printTable, showProgress, timeJson } from './output';
import { UsageError, type Session } from './session';

export interface ReviewOptions extends ListOptions {
  permission?: string[];
  institute?: string;
  days?: number;
  names?: boolean;
}

const NAMES_SHOWN = 20;

async function ensureCopy(session: Session, directory: Directory, { sync }: ReviewOptions): Promise<void> {
  const { demo, offline } = session.options;
  if (sync && offline) throw new UsageError('--sync cannot be combined with --offline.');
  if (sync || (demo && !offline)) await session.sync(directory).finally(endProgress);
  if (!session.kartei.policy.allowFullCopy || (await directory.hasCopy())) return;
  printMessage('Add --sync to make the full copy first.');
  throw new KarteiError('review-needs-copy', directory.account.record.name);
}

/** An institute by its name or id, or by a part of its name that no other has. */
async function scopeOf(directory: Directory, { permission: permissions, institute }: ReviewOptions): Promise<Scope> {
  if (institute === undefined) return { permissions };
  const all = (await readCached(directory, INSTITUTES))?.data ?? [];
  const wanted = fold(institute.trim());
  const exact = all.filter(({ id, name }) => id === institute || fold(name) === wanted);
  const fitting = exact.length || !wanted ? exact : all.filter(({ name }) => fold(name).includes(wanted));
  if (fitting.length === 1) return { permissions, institute: fitting[0]!.id };
  const names = fitting.slice(0, NAMES_SHOWN).map(({ id, name }) => `${name} (${id})`);
  throw new UsageError(
    names.length
      ? `Several institutes fit "${institute}": ${names.join('; ')}`
      : `No institute is called "${institute}".`,
  );
}

function onProgress({ done, total }: Progress): void {
  if (total > 100) showProgress(`${done} of ${total}`);
}

function duration(seconds: number): string {
  return seconds < 90 ? `${seconds} s` : `${Math.round(seconds / 60)} min`;
}

/** Ctrl+C ends the fetching in order, so that the next call goes on from there. */
async function fetchTimes(review: Review, { toFetch, seconds }: NonNullable<ReviewSummary['times']>): Promise<void> {
  const what = review.question.kind === 'expired' ? 'expiry dates' : 'web sign-in times';
  printMessage(`Asking for the ${what} of ${toFetch} people, about ${duration(seconds)}. Ctrl+C stops.`);
  try {
    await review.fetchTimes(onProgress, interruption());
  } catch (error) {
    printMessage('What has arrived is kept for less than a day. Run the command again to go on from here.');
    throw error;
  } finally {
    endProgress();
  }
}

async function answer({ kartei, options }: Session, question: Question): Promise<Review> {
  const review = await kartei.reviews.open(question, onProgress).finally(endProgress);
  const { times } = review.summary();
  if (!times?.toFetch || options.offline) return review;
  // Who has rights is known without the server.
  await fetchTimes(review, times).catch((error: unknown) => {
    if (question.kind !== 'privileged' || hasCode(error, 'cancelled') || !(error instanceof KarteiError)) throw error;
    printMessage(error.message);
  });
  return kartei.reviews.open(question);
}

function announce({ options }: Session, summary: ReviewSummary): void {
  const { copiedAt, list, notes, times, total, inScope } = summary;
  if (!options.demo) printMessage(`Using the full copy of ${new Date(copiedAt).toISOString()}.`);
  if (list) {
    const { rows, unreadable, unmatched, examples } = list;
    const which = examples.length
      ? ` (rows ${examples.join(', ')}${unreadable + unmatched > examples.length ? ', …' : ''})`
      : '';
    printMessage(`${rows} rows: ${unreadable} unreadable, ${unmatched} unmatched${which}.`);
    if (which) printMessage('The people whom those rows mean may be among the result.');
  }
  if (isSuspiciouslyMany(summary))
    printMessage(
      `Warning: ${total} of ${inScope} people, more than a fifth, are not on this list. Check the file, its columns and the scope.`,
    );
  for (const note of notes) printMessage(describe(note, 'en'));
  if (times?.unknown) printMessage(`The times of ${times.unknown} people are unknown.`);
}

function rowJson({ kartei }: Session, row: ReviewRow): Record<string, unknown> {
  const { person, account, evidence, group, lastSignIn, expiresAt, rightSince, posts = [] } = row;
  const listed = {
    ...personJson(person, kartei.accounts.get(account)),
    ...(row.protection && { protected: row.protection }),
  };
  if (row.evidence.reason === 'privileged') {
    const facts = { 'last-sign-in': timeJson(lastSignIn), ...(lastSignIn === 0 && { 'never-signed-in': true }) };
    const institutes = posts.map(({ institute }) => institute);
    return { ...listed, reason: evidence.reason, ...facts, institutes, 'right-since': timeJson(rightSince) };
  }
  return {
    ...listed,
    reason: evidence.reason,
    ...(group !== undefined && { group }),
    ...(lastSignIn !== undefined && { 'last-sign-in': timeJson(lastSignIn) }),
    ...(expiresAt !== undefined && { expires: timeJson(expiresAt) }),
  };
}

function comparisonJson({ kartei }: Session, question: Question & { kind: 'compare' }, row: ReviewRow): object {
  const status = row.evidence.reason;
  const [first, second] = status === 'only-second' ? [undefined, row.person] : [row.person, row.second];
  return {
    username: row.person.username,
    status,
    first: first ? personJson(first, kartei.accounts.get(question.account)) : null,
    second: second ? personJson(second, kartei.accounts.get(question.other)) : null,
    differences: row.differences ?? [],
  };
}

function printRows(rows: ReviewRow[]): void {
  const day = (at: number | null | undefined): string =>
    at ? timeJson(at)!.slice(0, 10) : at === 0 ? 'never' : 'unknown';
  const columns: [string, (row: ReviewRow) => string | false | undefined][] = [
    ['NAME', ({ person }) => person.formattedName],
    ['USERNAME', ({ person }) => person.username],
    ['E-MAIL', ({ person }) => person.email],
    ['PERMISSION', ({ person }) => person.permission],
    ['REASON', ({ evidence }) => evidence.reason !== 'privileged' && evidenceText(evidence, 'en')],
    ['THERE', ({ second, differences }) => differences?.map((field) => shownValue(second!, field)).join(', ')],
    ['WEB SIGN-IN', ({ lastSignIn }) => lastSignIn !== undefined && day(lastSignIn)],
    ['EXPIRES', ({ expiresAt }) => expiresAt !== undefined && day(expiresAt)],
    ['RIGHT SEEN SINCE', ({ rightSince }) => rightSince !== undefined && day(rightSince)],
    ['PROTECTED', ({ protection }) => protection],
    ['INSTITUTES', ({ posts }) => posts?.map(({ institute }) => institute).join('; ')],
  ];
  const used = columns.filter(([, cell]) => rows.some(cell));
  if (rows.length)
    printTable([used.map(([heading]) => heading), ...rows.map((row) => used.map(([, cell]) => cell(row) || ''))]);
}

/** Those who are set apart go to standard error, so that a script cannot take them for leavers. */
export function printApart(rows: ReviewRow[]): void {
  if (rows.length) printMessage(`Left out, because the list may mean them: ${rows.length}`);
  for (const { person, evidence } of rows)
    printMessage(`  ${person.formattedName} (${person.username}): ${evidenceText(evidence, 'en')}`);
}

/** Answers a question, and says what limits the answer. */
export async function openReview(
  session: Session,
  flags: ReviewOptions,
  prepare: () => Promise<Question>,
): Promise<Review> {
  const unknown = flags.permission?.find((each) => !isPermission(each));
  if (unknown !== undefined) throw new UsageError(`--permission knows ${PERMISSIONS.join(', ')}, not "${unknown}".`);
  const question = await prepare();
  const review = await answer(session, question);
  const summary = review.summary();
  // "Nobody" must not look like an answer if not one time is known.
  const knowsNoTimes = summary.inScope > 0 && summary.times?.toFetch === summary.inScope && !summary.total;
  const needsTimes = question.kind === 'dormant' || summary.notes.some(({ code }) => code === 'review-locks-unknown');
  if (knowsNoTimes && session.options.offline && needsTimes) throw new KarteiError('offline');
  announce(session, summary);
  return review;
}

async function run(session: Session, flags: ReviewOptions, prepare: () => Promise<Question>): Promise<void> {
  const { kartei, options } = session;
  const write = flags.out === undefined ? null : exporter(session, flags.out, ['xlsx', 'csv', 'vcf']);
  const review = await openReview(session, flags, prepare);
  const { question } = review;
  const summary = review.summary();
  const rows = await kartei.protections.marking(await review.rows(false));
  if (options.json)
    printJson(
      rows.map((row) => (question.kind === 'compare' ? comparisonJson(session, question, row) : rowJson(session, row))),
    );
  else if (!write) printRows(rows);
  await write?.(reviewSheet(rows, (id) => kartei.accounts.get(id).record.name, 'en'));
  printApart(await review.rows(true));
  printMessage(`Of ${summary.inScope} people: ${countsText(rows.map(({ evidence }) => evidence.reason)) || 'nobody'}.`);
}

type Kind = 'privileged' | 'dormant' | 'expired' | 'duplicates';

export async function questionOf(session: Session, kind: Kind, flags: ReviewOptions): Promise<Question> {
  const directory = session.directory();
  if (kind === 'dormant') directory.times.assertAvailable();
  await ensureCopy(session, directory, flags);
  const scope = await scopeOf(directory, flags);
  return { kind, account: directory.account.id, scope, days: flags.days ?? 0, names: !!flags.names };
}

export async function unlistedQuestion(session: Session, file: string, flags: ReviewOptions): Promise<Question> {
  const directory = session.directory();
  const { list, layout } = await openListFile(session, file, { ...flags, includeHidden: true }, true);
  await ensureCopy(session, directory, flags);
  const scope = await scopeOf(directory, flags);
  const otherSheets = flags.sheet === undefined;
  return { kind: 'unlisted', account: directory.account.id, scope, list: list.view.id, layout, otherSheets };
}

export function review(kind: Kind) {
  return (session: Session, flags: ReviewOptions): Promise<void> =>
    run(session, flags, () => questionOf(session, kind, flags));
}

export function reviewUnlisted(session: Session, file: string, flags: ReviewOptions): Promise<void> {
  return run(session, flags, () => unlistedQuestion(session, file, flags));
}

export function compareAccounts(session: Session, first: string, second: string, flags: ReviewOptions): Promise<void> {
  return run(session, flags, async () => {
    const account = session.named(first).id;
    const other = session.named(second).id;
    if (account === other) throw new UsageError(describe({ code: 'same-account' }, 'en'));
    for (const id of [account, other]) await ensureCopy(session, session.kartei.directories.get(id), flags);
    return { kind: 'compare', account, other };
  });
}
