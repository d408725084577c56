import { existsSync, realpathSync } from 'node:fs';
import { describe, hasKind, KarteiError, type Problem } from '../contract/errors';
import { COLUMN_ROLES, type ColumnRole, type ListLayout, type ListView, type RowResult } from '../contract/lists';
import { loadListFile } from '../lists/list-file';
import type { OpenList } from '../lists/open-list';
import { tally } from '../lists/tally';
import { endProgress, printMessage, showProgress } from './output';
import { announceSurvey, withChosenRows } from './row-choice';
import { UsageError, type Session } from './session';

/** What `lookup` and `delete --list` both take. */
export interface ListOptions {
  out?: string;
  columns?: string;
  header?: boolean;
  sheet?: string;
  includeHidden?: boolean;
  where?: string[];
  sync?: boolean;
}

function optionName(role: ColumnRole): string {
  return role.replace(/[A-Z]/, '-$&').toLowerCase();
}

function rolesOf(columns: string): ColumnRole[] {
  return columns.split(',').map((name) => {
    const role = COLUMN_ROLES.find(
      (each) => each.toLowerCase() === (name.trim().replaceAll('-', '').toLowerCase() || 'ignore'),
    );
    if (!role) throw new UsageError(`--columns knows ${COLUMN_ROLES.map(optionName).join(', ')}, not "${name}".`);
    return role;
  });
}

/** Says what was read and what was left out, and stops where the columns are unclear. */
function announce(list: ListView, layout: ListLayout, areColumnsGiven: boolean, isSurveyed: boolean): void {
  for (const note of list.notes)
    if ((layout.hasHeader && !isSurveyed) || note.code !== 'list-title') printMessage(describe(note, 'en'));
  if (list.notes.some(({ code }) => code === 'list-sheet')) printMessage('--sheet NAME reads another sheet.');
  const { hidden } = layout.hasHeader ? list.withHeader : list.withoutHeader;
  const counted = `${hidden} filtered or hidden ${hidden === 1 ? 'row is' : 'rows are'}`;
  if (hidden)
    printMessage(
      layout.includeHidden ? `${counted} included.` : `${counted} left out. --include-hidden reads them too.`,
    );
  const { problem } = list;
  if (problem?.code === 'list-empty' || areColumnsGiven) return;
  const header = layout.hasHeader ? list.sample[0]! : [];
  const columns = layout.roles.map(
    (role, column) => `${header[column] || column + 1} (${problem ? '?' : optionName(role)})`,
  );
  if (!problem)
    return printMessage(
      `Columns used: ${columns.filter((_, column) => layout.roles[column] !== 'ignore').join(', ')}.`,
    );
  printMessage(`The columns: ${columns.join(', ').replaceAll(' (?)', '')}.`);
  printMessage('Name the columns in their order with --columns, for example: --columns ignore,username');
  throw new KarteiError(problem.code, problem.detail);
}

/** Reads a list, and settles its columns and rows. `isSurveyed` tells the user what else it holds. */
export async function openListFile(
  { kartei }: Session,
  file: string,
  { out, columns, header, sheet, includeHidden = false, where }: ListOptions,
  isSurveyed: boolean,
): Promise<{ list: OpenList; layout: ListLayout }> {
  if (out && existsSync(out) && existsSync(file) && realpathSync(out) === realpathSync(file))
    throw new UsageError('--out would overwrite the list. Choose another file.');
  const chosen = columns === undefined ? null : rolesOf(columns);
  const list = await kartei.lists.open(await loadListFile(file), sheet);
  const columnsOnly = { hasHeader: header ?? list.view.hasHeader, roles: chosen ?? list.view.roles, includeHidden };
  announce(list.view, columnsOnly, !!chosen, isSurveyed || !!where);
  const layout = where ? await withChosenRows(list, columnsOnly, where) : columnsOnly;
  if (where || isSurveyed) announceSurvey(await list.survey(layout), layout);
  return { list, layout };
}

/** With several directories, each message names its account. */
export async function lookUpFile(
  session: Session,
  file: string,
  flags: ListOptions & { isForDeleting?: boolean },
  directories = [session.directory()],
): Promise<OpenList> {
  const { kartei, options } = session;
  const { list, layout } = await openListFile(session, file, flags, !!flags.isForDeleting);
  const isOne = directories.length === 1;
  const say = (name: string, text: string): void => printMessage(isOne ? text : `${name}: ${text}`);
  for (const directory of directories) {
    const { name } = directory.account.record;
    try {
      if (flags.sync || (options.demo && !options.offline && kartei.policy.allowFullCopy))
        await session.sync(directory);
      const copiedAt = await directory.copyReadAt();
      if (copiedAt && !options.demo) say(name, `Using the full copy of ${new Date(copiedAt).toISOString()}.`);
    } catch (error) {
      if (isOne || !(error instanceof KarteiError)) throw error;
      say(name, error.message);
      session.failed = true;
    }
  }
  const outcomes = await list
    .lookUpOn(
      directories,
      layout,
      ({ done, total, unit }) => total > 100 && showProgress(`${done} of ${total} ${unit ?? 'rows'}`),
    )
    .finally(endProgress);
  for (const { accountName, numberProblem } of outcomes)
    if (numberProblem)
      say(accountName, `${describe({ code: 'numbers-unused' }, 'en')} ${describe(numberProblem, 'en')}`);
  return list;
}

/** In JSON, the row of someone whom Kartei has deleted stays `not-found`. */
export function shownStatus({ status, deleted }: RowResult): string {
  return deleted ? 'deleted' : status;
}

/** Such as "3 found, 1 ambiguous". */
export function countsText(words: string[]): string {
  const counts = new Map(tally(words, String));
  return [...new Set(words)].map((word) => `${counts.get(word)} ${word}`).join(', ');
}

/** A row that cannot be searched is a result. A server that went away is a failure. */
export function failureIn(results: RowResult[]): Problem | null {
  const broken = results.find(({ status, problem }) => status === 'error' && !hasKind(problem, 'row', 'unsearchable'));
  return broken?.problem ?? null;
}

/** Throws after a failure. */
export function reportLookUp(results: RowResult[]): void {
  printMessage(countsText(results.map(shownStatus)));
  if (results.some((each) => each.problem?.code === 'needs-copy'))
    printMessage('Stud.IP cannot search by e-mail address. Add --sync to make the full copy that this needs.');
  const failure = failureIn(results);
  if (failure) throw new KarteiError(failure.code, failure.detail);
}
