import { isIdentifying, type ListLayout, type RowResult } from '../../contract/lists';
import { numberIn } from '../../matching/clues';
import { GROUPED, SCIENTIFIC, type MatriculationNumbers } from '../../matching/numbers';
import { meaningOf } from '../layout/headings';
import { detectLayout, layoutProblem, withoutNumbers } from '../layout/layout';
import type { List } from '../list';
import { dataRows } from '../rows';
import type { Row, Table } from '../table';

function looksLikeNumber(cell: string): boolean {
  return /^\d{5,}([.,]00?)?$/.test(cell) || GROUPED.test(cell) || SCIENTIFIC.test(cell);
}

/** Where one of the rows has a heading of matriculation numbers. The column may be hidden, or that of a second table. */
function numberColumnsIn(rows: Row[]): Set<number> {
  const isHeading = (cell: string): boolean =>
    /mat|mtk|mnr|stud|enrol/i.test(cell) && meaningOf(cell) === 'matriculationNumber';
  return new Set(rows.flatMap(({ cells }) => cells.flatMap((cell, column) => (isHeading(cell) ? [column] : []))));
}

/** What the review "not on this list" must know about a file's matriculation numbers, so that it misses no member. */
export class NumberNeeds {
  /** There may be numbers outside the list's own column of them: on another sheet, or in another column. */
  mayHaveOthers = false;
  /** Another sheet names its people by nothing else. */
  areRequired = false;
  /** A row has nothing but a number that no account has. It may mean anyone whose number Stud.IP lacks. */
  hasUnknown = false;

  /** `results` are those of looking up all of the list's rows. */
  addList(list: List, layout: ListLayout, results: RowResult[], numbers: MatriculationNumbers): void {
    const { hasHeader, roles } = layout;
    const unmatched = dataRows(list, layout).filter((_, index) => !results[index]!.person);
    const headed = numberColumnsIn([list.rows[0]!, ...unmatched]);
    const areUsernames = results.some(({ person }) => person && looksLikeNumber(person.username));
    const mayBeNumber = (cell: string, column: number): boolean =>
      headed.has(column)
        ? /\d/.test(cell)
        : looksLikeNumber(cell) &&
          (!hasHeader || roles[column] === 'mixed' || (isIdentifying(roles[column]) && !areUsernames));
    for (const { cells } of unmatched) {
      this.mayHaveOthers ||= cells.some(mayBeNumber);
      this.addRow(cells, layout, numbers);
    }
  }

  addSheet(table: Table, numbers: MatriculationNumbers): void {
    const layout = detectLayout(table);
    const isUnclear = !layout.hasHeader || layout.problem?.code === 'list-columns';
    this.mayHaveOthers ||=
      numberColumnsIn(table.rows).size > 0 ||
      (isUnclear && table.rows.some(({ cells }) => cells.some(looksLikeNumber)));
    if (!layout.roles.includes('matriculationNumber')) return;
    this.areRequired ||= layoutProblem(withoutNumbers(layout).roles)?.code === 'list-columns';
    for (const { cells } of table.rows.slice(layout.titleRows + 1)) this.addRow(cells, layout, numbers);
  }

  private addRow(cells: string[], { roles }: ListLayout, numbers: MatriculationNumbers): void {
    const column = roles.indexOf('matriculationNumber');
    const number = numberIn(cells[column] ?? '');
    if (!number || !/\d/.test(number.value)) return;
    const saysMore = cells.some((cell, at) => /[\p{L}\d]/u.test(cell) && at !== column && isIdentifying(roles[at]));
    this.hasUnknown ||= !saysMore && !numbers.possibleHoldersOf(number.value).length;
  }
}

export type NumberFacts = Pick<NumberNeeds, 'mayHaveOthers' | 'areRequired' | 'hasUnknown'>;
