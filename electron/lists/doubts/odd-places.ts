import { isIdentifying, type ColumnRole } from '../../contract/lists';
import type { Row } from '../table';
import { isSentence } from './classify-rows';
import { cellAt, type ClassifiedColumn } from './columns';
import { namesStayers, suggestsStaying } from './staying-words';

// Titles and labels that have no row of their own: in a cell of the header, or in a pivot table's first column.

/** The heading of a form's column that nobody has filled in. */
const ASKS =
  /\?|\b(ankreuzen|eintragen|auszuf\w+|falls|wenn|grund|begründung|tick|enter|if|reason)\b| (bis|am|ab|von|durch|until|on|by)$/i;

/**
 * The cells of the header that are no headings, each as a row. Such a cell has two of three signs: nothing stands below
 * it, it is set off from the headings, and it reads like a sentence.
 */
export function remarksInHeader(header: Row, columns: ClassifiedColumn[], rows: Row[]): Row[] {
  const isRemark = ({ index, heading }: ClassifiedColumn): boolean => {
    const isSetOff = index > 0 && !header.cells[index - 1];
    const signs = [isSetOff, isSentence(heading)].filter(Boolean).length;
    return signs === 2 || (signs === 1 && !ASKS.test(heading) && !rows.some((row) => cellAt(row, index)));
  };
  return columns
    .filter((column) => column.heading && isRemark(column))
    .map(({ heading }) => ({ number: header.number, cells: [heading] }));
}

/**
 * A pivot table names each group once, in its first row and to the left of the people. Returns the rows of the groups
 * that may stay, each with its group.
 */
export function groupLabels(people: Row[], columns: ClassifiedColumn[], roles: ColumnRole[]): Map<Row, string> {
  const labels = new Map<Row, string>();
  const firstNaming = roles.findIndex(isIdentifying);
  for (const { index } of columns.filter((column) => column.index < firstNaming)) {
    const cells = people.map((row) => cellAt(row, index));
    const filled = cells.filter(Boolean).length;
    if (!cells[0] || filled < 2 || filled > cells.length / 2) continue;
    let label = '';
    for (const [at, cell] of cells.entries()) {
      if (cell) label = suggestsStaying(cell) || namesStayers(cell) ? cell : '';
      if (label) labels.set(people[at]!, label);
    }
  }
  return labels;
}
