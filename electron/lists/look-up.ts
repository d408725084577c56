import { hasCode, hasKind, KarteiError, toProblem } from '../contract/errors';
import { isIdentifying, type ColumnRole, type ListLayout, type RowResult } from '../contract/lists';
import { lower } from '../contract/spelling';
import { inPairs } from '../studip/paging';
import type { Candidates } from './candidates';
import { cluesOf } from './clues';
import { markDuplicates } from './duplicates';
import { meaningOf } from './headings';
import { layoutProblem } from './layout';
import { withMarks } from './marks';
import { matchRow, unsure, type Verdict } from './match-row';
import { dataRows, type List } from './list';
import type { PeopleSource } from './sources';
import type { Row } from './table';
import { fitOf } from './written-name';

/** A row that the file sets aside is for the user to decide, whomever it names. */
function respectingMarks(verdict: Verdict, { struck, commented, apart }: Row): Verdict {
  const code = struck ? 'row-struck' : commented ? 'row-commented' : apart ? 'row-apart' : null;
  if (!code || (verdict.status === 'error' && !hasKind(verdict.problem, 'row'))) return verdict;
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
  list: List,
  layout: ListLayout,
  source: PeopleSource,
  candidates: Candidates,
  onProgress: (done: number, total: number) => void,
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
  const verdicts = new Map<string, Promise<Verdict>>();
  const results: RowResult[] = [];
  let done = 0;
  const failed = (error: unknown): Verdict => {
    if (hasCode(error, 'cancelled')) throw error;
    return unsure('error', [], toProblem(error));
  };
  await inPairs(withMarks(originals, roles, header, header ? list.titles : []).entries(), async ([index, row]) => {
    const cellsIn = ({ cells }: Row, test: (role: ColumnRole) => boolean): string[] =>
      roles.flatMap((role, column) => (test(role) ? [cells[column] ?? ''] : []));
    const key = [...cellsIn(row, (role) => role !== 'ignore'), row.uncomputed].join('\t');
    if (!verdicts.has(key)) verdicts.set(key, judge(row, roles, source).catch(failed));
    const verdict = respectingMarks(unlessSomeoneElse(await verdicts.get(key)!, row, ofOthers), row);
    results[index] = {
      status: verdict.status,
      person: verdict.person,
      matchedBy: verdict.matchedBy,
      problem: verdict.problem,
      row: row.number,
      input: cellsIn(originals[index]!, isIdentifying).filter(Boolean).join(' '),
      candidates: await candidates.describe(
        verdict.candidates,
        cellsIn(row, (role) => role === 'department').join(' '),
      ),
      duplicateOf: null,
      gone: false,
    };
    onProgress(++done, originals.length);
  });
  markDuplicates(results);
  return results;
}
