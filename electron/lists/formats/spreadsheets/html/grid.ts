import { MAX_COLUMNS, type UnreadStyle } from '../../../table';
import type { Budget } from '../budget';
import { isBlank } from '../cell';
import { WHITE } from '../colours';
import type { Appearance } from '../looks';
import { SheetBuilder, type SheetContent } from '../sheet-builder';

/** Excel's export has the text of a note after the table. */
export interface HtmlNote {
  text: string;
}

export interface HtmlCell {
  text: string;
  hiddenText: string;
  runs: Appearance[];
  /** Those of the cell, and of each element with text in it. */
  unread: UnreadStyle[][];
  fill?: string;
  /** The font colour that its number format sets. */
  colour?: string;
  notes?: HtmlNote[];
  width: number;
  height: number;
}

export interface HtmlRow {
  cells: HtmlCell[];
  hidden: boolean;
  /** The same for all rows of a head, body or foot. No cell reaches beyond its group. */
  group: unknown;
  isImplied?: boolean;
}

export interface HtmlTable {
  caption: string;
  /** The last heading above it. */
  heading: string;
  hidden: boolean;
  fill?: string;
  hasHeadings?: boolean;
  outer?: { table: HtmlTable; cell: HtmlCell };
  rows: HtmlRow[];
  columns: { width: number; hidden: boolean; appearance: Appearance }[];
}

const UNREAD_STEPS = 4;

export function spanOf(attribute: string | undefined): number {
  return Math.max(1, parseInt(attribute ?? '') || 1);
}

export function isFilled({ text, hiddenText }: HtmlCell): boolean {
  return !isBlank(text + hiddenText);
}

/** Gives each cell its column, leaving room for the cells that span several. */
function* placedRows(rows: HtmlRow[]): Generator<{ row: HtmlRow; cells: [number, HtmlCell][] }> {
  let spanEnds: number[] = [];
  for (const [index, row] of rows.entries()) {
    if (row.group !== rows[index - 1]?.group) spanEnds = [];
    let column = 0;
    const cells = row.cells.map((cell): [number, HtmlCell] => {
      while ((spanEnds[column] ?? 0) > index) column++;
      const first = column;
      column += cell.width;
      if (cell.height > 1)
        for (let at = first; at < Math.min(column, MAX_COLUMNS); at++) spanEnds[at] = index + cell.height;
      return [first, cell];
    });
    yield { row, cells };
  }
}

function unreadStylesOf({ cells }: HtmlRow, budget: Budget): UnreadStyle[] {
  const byRule = new Map<string, UnreadStyle>();
  for (const styles of cells.flatMap(({ unread }) => unread)) {
    budget.spend('styles', styles.length * UNREAD_STEPS);
    for (const style of styles) if (byRule.get(style.rule)?.isHarmlessIfShared !== false) byRule.set(style.rule, style);
  }
  return [...byRule.values()];
}

export function readTable(table: HtmlTable, budget: Budget): SheetContent {
  const sheet = new SheetBuilder(budget);
  const columns = table.columns
    .slice(0, MAX_COLUMNS)
    .flatMap((column) => Array<typeof column>(Math.min(column.width, MAX_COLUMNS)).fill(column));
  const seenColumns = new Set<number>();
  for (const { cells } of placedRows(table.rows))
    for (const [column, { text }] of cells) if (!isBlank(text)) seenColumns.add(column);
  const groupEnds = new Map(table.rows.map(({ group }, index) => [group, index + 1]));
  let number = 0;
  for (const { row, cells } of placedRows(table.rows)) {
    const hidden = row.hidden || cells.every(([, { text }]) => isBlank(text));
    const draft = sheet.startRow();
    number++;
    for (const [left, cell] of cells) {
      const { runs, colour, notes = [] } = cell;
      const { fill: columnFill, struck } = columns[left]?.appearance ?? {};
      const fill = cell.fill ?? columnFill ?? table.fill ?? WHITE;
      const right = left + cell.width - 1;
      draft.looks.fill(left, right, fill);
      for (const { text } of notes)
        if (text.trim() !== cell.text.trim()) sheet.addNote({ row: number, column: left }, text);
      if (cell.height > 1) {
        const bottom = Math.min(number + cell.height - 1, groupEnds.get(row.group)!);
        sheet.merges.push({ top: number, bottom, left, right, fill, struck: runs.some((run) => run.struck) });
      }
      if (!isFilled(cell)) continue;
      // Hidden text is kept only where its whole row or column is marked as hidden.
      const inHiddenColumn = !hidden && !seenColumns.has(left);
      const kept = hidden || inHiddenColumn ? cell.hiddenText : cell.text;
      draft.set(left, { text: kept.replace(/(?<! ) *\n\s*/g, '\n').trim(), runs, colour }, { fill, struck });
      if (inHiddenColumn || columns[left]?.hidden) sheet.hideColumns(left, left);
    }
    const unreadStyles = unreadStylesOf(row, budget);
    if (sheet.add(number, draft, hidden) && unreadStyles.length) sheet.rows.at(-1)!.unreadStyles = unreadStyles;
  }
  return sheet.finish();
}
