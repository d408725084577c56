import { MAX_COLUMNS } from '../../table';
import { isBlank, RowDraft } from '../row-draft';
import { SheetBuilder, type SheetContent } from '../sheet-builder';

export interface HtmlCell {
  text: string;
  hiddenText: string;
  struck: boolean;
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
  hasHeadings?: boolean;
  outer?: { table: HtmlTable; cell: HtmlCell };
  rows: HtmlRow[];
  columns: { width: number; hidden: boolean; struck: boolean }[];
}

export function spanOf(attribute: string | undefined): number {
  return Math.max(1, parseInt(attribute ?? '') || 1);
}

export function isFilled({ text, hiddenText }: HtmlCell): boolean {
  return !isBlank(text + hiddenText);
}

/** Gives each cell its column, leaving room for the cells that span several. */
function* placedRows(rows: HtmlRow[]): Generator<{ row: HtmlRow; cells: [number, HtmlCell][]; underStruck: boolean }> {
  let spanning: { end: number; cell: HtmlCell }[] = [];
  for (const [index, row] of rows.entries()) {
    if (row.group !== rows[index - 1]?.group) spanning = [];
    const underStruck = spanning.some(({ end, cell }) => end > index && cell.struck);
    let column = 0;
    const cells = row.cells.map((cell): [number, HtmlCell] => {
      while ((spanning[column]?.end ?? 0) > index) column++;
      const first = column;
      column += cell.width;
      if (cell.height > 1)
        for (let at = first; at < Math.min(column, MAX_COLUMNS); at++)
          spanning[at] = { end: index + cell.height, cell };
      return [first, cell];
    });
    yield { row, cells: cells.filter(([, cell]) => isFilled(cell)), underStruck };
  }
}

export function readTable(table: HtmlTable): SheetContent {
  const sheet = new SheetBuilder();
  const columns = table.columns.flatMap((column) =>
    Array<typeof column>(Math.min(column.width, MAX_COLUMNS)).fill(column),
  );
  const seenColumns = new Set<number>();
  for (const { cells } of placedRows(table.rows))
    for (const [column, { text }] of cells) if (!isBlank(text)) seenColumns.add(column);
  let number = 0;
  for (const { row, cells, underStruck } of placedRows(table.rows)) {
    const hidden = row.hidden || cells.every(([, { text }]) => isBlank(text));
    const draft = new RowDraft();
    for (const [column, { text, hiddenText, struck }] of cells) {
      // Hidden text is kept only where its whole row or column is marked as hidden.
      const inHiddenColumn = !hidden && !seenColumns.has(column);
      const kept = hidden || inHiddenColumn ? hiddenText : text;
      draft.set(
        column,
        { text: kept.replace(/ *\n\s*/g, '\n').trim(), struck },
        underStruck || columns[column]?.struck,
      );
      if (inHiddenColumn || columns[column]?.hidden) sheet.hideColumns(column, column);
    }
    sheet.add(++number, draft, hidden);
  }
  return sheet.finish();
}
