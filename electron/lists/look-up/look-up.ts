import { hasCode, hasKind, KarteiError, toProblem, type Problem } from '../../contract/errors';
import { isIdentifying, type ColumnRole, type ListLayout, type RowResult } from '../../contract/lists';
import { lower } from '../../contract/spelling';
import type { OnProgress } from '../../contract/views';
import type { Candidates } from '../../matching/candidates';
import { addressesIn, cluesOf } from '../../matching/clues';
import { matchNumberedRow, type NumberSource } from '../../matching/match-number';
import { matchRow, peopleIn, unresolved, type Verdict } from '../../matching/match-row';
import { principalOwnersOf } from '../../matching/rivals';
import type { PeopleSource } from '../../matching/sources';
import { fitOf } from '../../people/written-name';
import { inPairs } from '../../studip/paging';
import { meaningOf } from '../layout/headings';
import { layoutProblem, withoutNumbers } from '../layout/layout';
import { withMarks } from '../layout/marks';
import type { List } from '../list';
import { dataRows } from '../rows';
import type { Row } from '../table';
import { markDuplicates } from './duplicates';
import { isConfirmed, Slips } from './slips';

/** A row that the file sets aside is for the user to decide, whomever it names. */
function respectingMarks(verdict: Verdict, { struck, commented, apart }: Row): Verdict {
  const code = struck ? 'row-struck' : commented ? 'row-commented' : apart ? 'row-apart' : null;
  if (!code || (verdict.status === 'error' && !hasKind(verdict.problem, 'row'))) return verdict;
  const people = peopleIn(verdict);
  return unresolved(verdict.person || verdict.status === 'ambiguous' ? 'ambiguous' : 'not-found', people, { code });
}

/** In "Supervisor | E-mail", the address is the supervisor's if it is that of the person whom the first cell names. */
function unlessSomeoneElse(verdict: Verdict, { cells }: Row, columns: number[]): Verdict {
  const { person, matchedBy } = verdict;
  if (!person || matchedBy !== 'email') return verdict;
  const cell = columns
    .map((column) => cells[column] ?? '')
    .find((whole) => whole && (lower(whole) === lower(person.username) || fitOf({ whole }, person) !== 'none'));
  return cell ? unresolved('ambiguous', [person], { code: 'row-someone-else', detail: cell }) : verdict;
}

async function matchCells(
  { cells, uncomputed }: Row,
  roles: ColumnRole[],
  source: PeopleSource,
  numbers: NumberSource | Problem,
): Promise<Verdict> {
  if (uncomputed?.some((column) => isIdentifying(roles[column]))) throw new KarteiError('row-formula');
  const clues = cluesOf(cells, roles);
  return 'code' in numbers ? matchRow(clues, source) : matchNumberedRow(clues, source, numbers);
}

/** If the row's cells may have slipped, its person is only a candidate, beside those whom the unshifted row names. */
async function unlessSlipped(
  verdict: Verdict,
  row: Row,
  roles: ColumnRole[],
  unshiftedRows: Row[],
  verdictOf: (row: Row) => Promise<Verdict>,
): Promise<Verdict> {
  const { person, status, problem, candidates } = verdict;
  if (!unshiftedRows.length || isConfirmed(verdict, row, roles) || (status === 'error' && !hasKind(problem, 'row')))
    return verdict;
  const people = person ? [person] : [];
  for (const unshifted of unshiftedRows) {
    const other = await verdictOf(unshifted);
    if (other.person) people.push(other.person);
  }
  return people.length ? unresolved('ambiguous', [...people, ...candidates], { code: 'row-slipped' }) : verdict;
}

/** A principal name beside other identifiers is only a cross-check, but in some rows it is all there is. */
async function orPrincipal(verdict: Verdict, cell: string, source: PeopleSource): Promise<Verdict> {
  const [value] = verdict.problem?.code === 'row-empty' ? addressesIn(cell) : [];
  const owners = value ? await principalOwnersOf({ value }, source) : [];
  return owners.length ? unresolved('ambiguous', owners, { code: 'row-principal', detail: cell }) : verdict;
}

function inputOf({ cells }: Row, roles: ColumnRole[]): string {
  return cells.filter((cell, column) => cell && isIdentifying(roles[column])).join(' ');
}

/** For an account that could not be asked at all. */
export function failedRows(list: List, layout: ListLayout, problem: Problem): RowResult[] {
  return dataRows(list, layout).map((row) => ({
    row: row.number,
    input: inputOf(row, layout.roles),
    status: 'error',
    problem,
    person: null,
    matchedBy: null,
    candidates: [],
    duplicateOf: null,
    gone: false,
  }));
}

/** Where there is a problem in place of the `numbers`, the rows are matched by their other columns. */
export async function lookUp(
  list: List,
  layout: ListLayout,
  source: PeopleSource,
  numbers: NumberSource | Problem,
  candidates: Candidates,
  onProgress: OnProgress,
): Promise<RowResult[]> {
  const numberProblem = 'code' in numbers ? numbers : null;
  const { hasHeader, roles } = numberProblem ? withoutNumbers(layout) : layout;
  const numberColumn = layout.roles.indexOf('matriculationNumber');
  const header = hasHeader ? list.rows[0]! : null;
  const originals = dataRows(list, layout);
  if (!originals.length) throw new KarteiError('list-empty');
  const unclear = layoutProblem(layout.roles, header?.cells);
  if (unclear) throw new KarteiError(unclear.code, unclear.detail);
  const someoneElseColumns = roles.flatMap((role, column) =>
    role === 'ignore' && meaningOf(header?.cells[column] ?? '') === 'someoneElse' ? [column] : [],
  );
  const principalColumn = roles.findIndex(
    (role, column) => role === 'check' && meaningOf(header?.cells[column] ?? '') === 'principal',
  );
  const slips = new Slips(originals, header, roles);
  const verdicts = new Map<string, Promise<Verdict>>();
  const results: RowResult[] = [];
  let done = 0;
  const failed = (error: unknown): Verdict => {
    if (hasCode(error, 'cancelled')) throw error;
    return unresolved('error', [], toProblem(error));
  };
  const cellsIn = ({ cells }: Row, test: (role: ColumnRole) => boolean): string[] =>
    roles.flatMap((role, column) => (test(role) ? [cells[column] ?? ''] : []));
  const verdictOf = (row: Row): Promise<Verdict> => {
    const key = [...cellsIn(row, (role) => role !== 'ignore'), row.uncomputed].join('\t');
    if (!verdicts.has(key))
      verdicts.set(
        key,
        matchCells(row, roles, source, numbers)
          .catch(failed)
          .then((verdict) => orPrincipal(verdict, row.cells[principalColumn] ?? '', source))
          .catch(failed),
      );
    return verdicts.get(key)!;
  };
  await inPairs(withMarks(originals, roles, header, header ? list.titles : []).entries(), async ([index, row]) => {
    const judged = await unlessSlipped(await verdictOf(row), row, roles, slips.unshiftedRowsOf(row), verdictOf);
    const lacksNumbers = numberProblem && judged.problem?.code === 'row-empty' && row.cells[numberColumn];
    const verdict = lacksNumbers
      ? unresolved('error', [], numberProblem)
      : respectingMarks(unlessSomeoneElse(judged, row, someoneElseColumns), row);
    results[index] = {
      status: verdict.status,
      person: verdict.person,
      matchedBy: verdict.matchedBy,
      problem: verdict.problem,
      row: row.number,
      input: inputOf(originals[index]!, lacksNumbers ? layout.roles : roles),
      candidates: await candidates.describe(
        verdict.candidates,
        cellsIn(row, (role) => role === 'department').join(' '),
      ),
      duplicateOf: null,
      gone: false,
    };
    onProgress({ done: ++done, total: originals.length });
  });
  markDuplicates(results);
  return results;
}
