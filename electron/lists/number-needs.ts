import { isIdentifying, type ListLayout, type RowResult } from '../contract/lists';
import { numberIn } from './clues';
import { detectLayout, layoutProblem, withoutNumbers } from './layout';
import { dataRows, type List } from './list';
import type { MatriculationNumbers } from './numbers';
import type { Table } from './table';

/** What "not on this list" must know about the matriculation numbers in a file, so that it calls no member a leaver. */
export class NumberNeeds {
  /** There may be numbers outside the list's own column of them: on another sheet, or without a heading. */
  mayHaveOthers = false;
  /** Another sheet names its people by nothing else. */
  areRequired = false;
  /** A row has nothing but a number that no account has. It may mean anyone whose number Stud.IP lacks. */
  hasUnknown = false;

  /** `results` are those of looking up all of the list's rows. */
  addList(list: List, layout: ListLayout, results: RowResult[], numbers: MatriculationNumbers): void {
    const isUnheaded = (column: number): boolean => !layout.hasHeader || layout.roles[column] === 'mixed';
    for (const [index, { cells }] of dataRows(list, layout).entries()) {
      if (results[index]!.person) continue;
      this.mayHaveOthers ||= cells.some((cell, column) => isUnheaded(column) && /^\d{5,}$/.test(cell));
      this.addRow(cells, layout, numbers);
    }
  }

  addSheet(table: Table, numbers: MatriculationNumbers): void {
    const layout = detectLayout(table);
    if (!layout.roles.includes('matriculationNumber')) return;
    this.mayHaveOthers = true;
    this.areRequired ||= layoutProblem(withoutNumbers(layout).roles)?.code === 'list-columns';
    for (const { cells } of table.rows.slice(layout.titleRows + 1)) this.addRow(cells, layout, numbers);
  }

  private addRow(cells: string[], { roles }: ListLayout, numbers: MatriculationNumbers): void {
    const column = roles.indexOf('matriculationNumber');
    const number = numberIn(cells[column] ?? '');
    if (!number || !/\d/.test(number.value)) return;
    const saysMore = cells.some((cell, at) => cell && at !== column && isIdentifying(roles[at]));
    this.hasUnknown ||= !saysMore && !numbers.possibleHoldersOf(number.value).length;
  }
}

export type NumberFacts = Pick<NumberNeeds, 'mayHaveOthers' | 'areRequired' | 'hasUnknown'>;
