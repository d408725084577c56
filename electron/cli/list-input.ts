import { existsSync, realpathSync } from 'node:fs';
import { describe, KarteiError } from '../contract/errors';
import { COLUMN_ROLES, type ColumnRole, type ListLayout, type RowResult } from '../contract/lists';
import { lookUp } from '../lists/look-up';
import { loadListFile, readList, rowCounts, type List } from '../lists/read-list';
import { endProgress, say, showProgress } from './output';
import { UsageError, type Session } from './session';

/** What `lookup` and `delete --list` both take. */
export interface ListOptions {
  out?: string;
  columns?: string;
  header?: boolean;
  sheet?: string;
  includeHidden?: boolean;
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
function announce(list: List, layout: ListLayout, areColumnsGiven: boolean): void {
  for (const note of list.notes) if (layout.hasHeader || note.code !== 'list-title') say(describe(note, 'en'));
  if (list.notes.some(({ code }) => code === 'list-sheet')) say('--sheet NAME reads another sheet.');
  const { hidden } = rowCounts(list, layout.hasHeader);
  const counted = `${hidden} filtered or hidden ${hidden === 1 ? 'row is' : 'rows are'}`;
  if (hidden)
    say(layout.includeHidden ? `${counted} included.` : `${counted} left out. --include-hidden reads them too.`);
  const { problem } = list.layout;
  if (problem?.code === 'list-empty' || areColumnsGiven) return;
  const header = layout.hasHeader ? list.rows[0]!.cells : [];
  const columns = layout.roles.map(
    (role, column) => `${header[column] || column + 1} (${problem ? '?' : optionName(role)})`,
  );
  if (!problem)
    return say(`Columns used: ${columns.filter((_, column) => layout.roles[column] !== 'ignore').join(', ')}.`);
  say(`The columns: ${columns.join(', ').replaceAll(' (?)', '')}.`);
  say('Name the columns in their order with --columns, for example: --columns ignore,username');
  throw new KarteiError(problem.code, problem.detail);
}

export async function lookUpFile(
  session: Session,
  file: string,
  { out, columns, header, sheet, includeHidden = false, sync }: ListOptions,
): Promise<{ list: List; layout: ListLayout; results: RowResult[] }> {
  const { kartei, options } = session;
  const directory = session.directory();
  if (out && existsSync(out) && existsSync(file) && realpathSync(out) === realpathSync(file))
    throw new UsageError('--out would overwrite the list. Choose another file.');
  const chosen = columns === undefined ? null : rolesOf(columns);
  const { name, bytes } = await loadListFile(file);
  const list = await readList(name, bytes, sheet);
  const layout = { hasHeader: header ?? list.layout.hasHeader, roles: chosen ?? list.layout.roles, includeHidden };
  announce(list, layout, !!chosen);
  if (sync || (options.demo && !options.offline && kartei.around.policy.allowFullCopy))
    await kartei.directories.copyOf(directory.account.id).run();
  const copiedAt = await directory.use(({ meta }) => meta.get('copy')?.completedAt);
  if (copiedAt && !options.demo) say(`Using the full copy of ${new Date(copiedAt).toISOString()}.`);
  const results = await lookUp(
    directory,
    list,
    layout,
    ({ done, total }) => total > 100 && showProgress(`${done} of ${total} rows`),
  ).finally(endProgress);
  return { list, layout, results };
}

/** Such as "3 found, 1 ambiguous". */
export function tally(words: string[]): string {
  const counts = new Map<string, number>();
  for (const word of words) counts.set(word, (counts.get(word) ?? 0) + 1);
  return [...counts].map(([word, count]) => `${count} ${word}`).join(', ');
}

/** A row that cannot be searched is a result. A server that went away is a failure, and throws. */
export function reportLookUp(results: RowResult[]): void {
  say(tally(results.map(({ status }) => status)));
  if (results.some((each) => each.problem?.code === 'needs-copy'))
    say('Stud.IP cannot search by e-mail address. Add --sync to make the full copy that this needs.');
  const broken = results.find(
    ({ status, problem }) => status === 'error' && !/^(row-|needs-copy|too-many-hits|not-cached)/.test(problem!.code),
  );
  if (broken) throw new KarteiError(broken.problem!.code, broken.problem!.detail);
}
