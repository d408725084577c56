import { hasCode, isAway, KarteiError, toProblem, type Problem } from '../contract/errors';
import { isIdentifying, type ColumnRole, type ListLayout, type RowResult } from '../contract/lists';
import { lower } from '../contract/spelling';
import type { Progress } from '../contract/views';
import type { Directory } from '../directory/directory';
import { pace } from '../storage/slices';
import { inPairs } from '../studip/paging';
import { Candidates } from './candidates';
import { cluesOf } from './clues';
import { meaningOf } from './headings';
import { layoutProblem } from './layout';
import { withMarks } from './marks';
import { matchRow, unsure, type Verdict } from './match-row';
import { dataRows, type List } from './read-list';
import { sourceFor, type PeopleSource } from './sources';
import type { Row } from './table';
import { fitOf } from './written-name';

/** The first row that means a person counts; later ones point to it. */
export function markDuplicates(results: RowResult[]): RowResult[] {
  const firstRows = new Map<string, number>();
  return results.map((result) => {
    if (!result.person) return result;
    const duplicateOf = firstRows.get(result.person.id) ?? null;
    if (duplicateOf === null) firstRows.set(result.person.id, result.row);
    return { ...result, status: duplicateOf === null ? 'found' : 'duplicate', duplicateOf };
  });
}

/** A row that the file sets aside is for the user to decide, whomever it names. */
function respectingMarks(verdict: Verdict, { struck, commented, apart }: Row): Verdict {
  const code = struck ? 'row-struck' : commented ? 'row-commented' : apart ? 'row-apart' : null;
  if (!code || (verdict.status === 'error' && !verdict.problem!.code.startsWith('row-'))) return verdict;
  const people = verdict.person ? [verdict.person] : verdict.candidates;
  return unsure(verdict.person || verdict.status === 'ambiguous' ? 'ambiguous' : 'not-found', people, { code });
}

/** In "Supervisor | E-mail", the address is the supervisor's if it is that of the person whom the first cell names. */
function unlessSomeoneElse(verdict: Verdict, { cells }: Row, columns: number[]): Verdict {
  const { person, matchedBy } = verdict;
  if (!person || matchedBy !== 'email') return verdict;
  const cell = columns
    .map((column) => cells[column] ?? '')
    .find((whole) => whole && (lower(whole) === lower(person.username) || fitOf({ whole }, person) !== 'none'));
  return cell ? unsure('ambiguous', [person], { code: 'row-someone-else', detail: cell }) : verdict;
}

async function judge({ cells, uncomputed }: Row, roles: ColumnRole[], source: PeopleSource): Promise<Verdict> {
  if (uncomputed?.some((column) => isIdentifying(roles[column]))) throw new KarteiError('row-formula');
  return matchRow(cluesOf(cells, roles), source);
}

export async function lookUp(
  directory: Directory,
  list: List,
  layout: ListLayout,
  onProgress: (progress: Progress) => void,
  signal?: AbortSignal,
): Promise<RowResult[]> {
  const { hasHeader, roles } = layout;
  const header = hasHeader ? list.rows[0]! : null;
  const originals = dataRows(list, layout);
  if (!originals.length) throw new KarteiError('list-empty');
  const unclear = layoutProblem(roles, header?.cells);
  if (unclear) throw new KarteiError(unclear.code, unclear.detail);
  const ofOthers = roles.flatMap((role, column) =>
    role === 'ignore' && meaningOf(header?.cells[column] ?? '') === 'someoneElse' ? [column] : [],
  );
  const source = await sourceFor(directory, signal);
  const candidates = new Candidates(directory);
  const verdicts = new Map<string, Promise<Verdict>>();
  const results: RowResult[] = [];
  // Once the server is lost, the remaining rows end with that error and do not each wait for their own.
  let lost: Problem | null = null;
  let done = 0;
  const failed = (error: unknown): Verdict => {
    if (hasCode(error, 'cancelled')) throw error;
    const problem = toProblem(error);
    if (isAway(problem) || problem.code === 'busy' || directory.account.problem) lost = problem;
    return unsure('error', [], problem);
  };
  await inPairs(withMarks(originals, roles, header, header ? list.titles : []).entries(), async ([index, row]) => {
    await pace();
    signal?.throwIfAborted();
    const cellsIn = ({ cells }: Row, test: (role: ColumnRole) => boolean): string[] =>
      roles.flatMap((role, column) => (test(role) ? [cells[column] ?? ''] : []));
    const key = [...cellsIn(row, (role) => role !== 'ignore'), row.uncomputed].join('\t');
    if (!verdicts.has(key))
      verdicts.set(key, lost ? Promise.resolve(unsure('error', [], lost)) : judge(row, roles, source).catch(failed));
    const verdict = respectingMarks(unlessSomeoneElse(await verdicts.get(key)!, row, ofOthers), row);
    results[index] = {
      ...verdict,
      row: row.number,
      input: cellsIn(originals[index]!, isIdentifying).filter(Boolean).join(' '),
      candidates: await candidates.describe(
        verdict.candidates,
        cellsIn(row, (role) => role === 'department').join(' '),
      ),
      duplicateOf: null,
      gone: false,
    };
    onProgress({ done: ++done, total: originals.length });
  });
  return markDuplicates(results);
}
