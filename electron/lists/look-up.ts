import { hasCode, isAway, KarteiError, toProblem, type Problem } from '../contract/errors';
import type { ListLayout, Progress, RowResult } from '../contract/views';
import type { Directory } from '../directory/directory';
import { pace } from '../storage/slices';
import { inPairs } from '../studip/paging';
import { cluesOf } from './clues';
import { layoutProblem } from './layout';
import { matchRow, type Verdict } from './match-row';
import type { List } from './read-list';
import { sourceFor } from './sources';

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

function failed(problem: Problem): Verdict {
  return { status: 'error', person: null, candidates: [], problem };
}

export async function lookUp(
  directory: Directory,
  list: List,
  { hasHeader, roles }: ListLayout,
  onProgress: (progress: Progress) => void,
  signal?: AbortSignal,
): Promise<RowResult[]> {
  const unclear = layoutProblem(roles, hasHeader ? list.rows[0]!.cells : []);
  if (unclear) throw new KarteiError(unclear.code, unclear.detail);
  const source = await sourceFor(directory, signal);
  const rows = list.rows.slice(Number(hasHeader));
  const verdicts = new Map<string, Promise<Verdict>>();
  const results: RowResult[] = [];
  // Once the server is lost, the remaining rows end with that error and do not each wait for their own.
  let lost: Problem | null = null;
  let done = 0;
  const judge = (cells: string[]): Promise<Verdict> =>
    matchRow(cluesOf(cells, roles), source).catch((error: unknown) => {
      if (hasCode(error, 'cancelled')) throw error;
      const problem = toProblem(error);
      if (isAway(problem) || problem.code === 'busy' || directory.account.problem) lost = problem;
      return failed(problem);
    });
  await inPairs(rows.entries(), async ([index, { number, cells }]) => {
    await pace();
    signal?.throwIfAborted();
    const keys = roles.flatMap((role, column) => (role === 'ignore' ? [] : [cells[column] ?? '']));
    const key = keys.join('\t');
    if (!verdicts.has(key)) verdicts.set(key, lost ? Promise.resolve(failed(lost)) : judge(cells));
    const input = keys.filter(Boolean).join(' ');
    results[index] = { row: number, input, duplicateOf: null, ...(await verdicts.get(key)!) };
    onProgress({ done: ++done, total: rows.length });
  });
  return markDuplicates(results);
}
