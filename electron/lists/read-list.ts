import { KarteiError, type Problem } from '../contract/errors';
import { maxListBytes } from '../contract/lists';
import { readSpreadsheet } from './formats/spreadsheets/read-spreadsheet';
import { readText } from './formats/text/read-text';
import { withOneHeaderRow } from './layout/header-rows';
import { detectLayout, type DetectedLayout } from './layout/layout';
import { withColumnSplit } from './layout/split-column';
import type { List } from './list';
import { MAX_ROWS, type Table } from './table';

/** Says what of the file is left out, apart from hidden rows, which the user can still include. */
function omissions(
  { rows, sheet, sheets = [], hiddenColumns = [] }: Table,
  { titleRows, hasHeader }: DetectedLayout,
): Problem[] {
  const others = sheets.filter(({ name }) => name !== sheet);
  const quoted = (hidden: boolean): string[] =>
    others.filter((each) => each.hidden === hidden).map(({ name }) => `“${name}”`);
  const columns = hiddenColumns
    .filter((column) => rows.some(({ cells }) => cells[column]))
    .map((column) => (hasHeader && rows[titleRows]!.cells[column]) || String(column + 1));
  const counted = (names: string[]): string => (names.length ? `${names.length} (${names.join(', ')})` : '');
  const notes: Problem[] = [
    { code: 'list-sheet', detail: others.length ? sheet : '' },
    { code: 'list-other-sheets', detail: counted(quoted(false)) },
    { code: 'list-hidden-sheets', detail: counted(quoted(true)) },
    { code: 'list-hidden-columns', detail: counted(columns) },
    {
      code: 'list-title',
      detail: counted(rows.slice(0, titleRows).map(({ cells }) => `“${cells.join(' ').trim().slice(0, 40)}”`)),
    },
  ];
  return notes.filter(({ detail }) => detail);
}

/** Goes by the content, whatever the file is called. Without `sheet` it reads the one that was open on saving. */
export async function readList(name: string, content: Uint8Array, sheet?: string): Promise<List> {
  if (content.length > maxListBytes(content)) throw new KarteiError('list-too-big');
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.length);
  const table = withOneHeaderRow(withColumnSplit((await readSpreadsheet(bytes, sheet)) ?? readText(bytes)));
  if (sheet !== undefined && !table.sheets) throw new KarteiError('list-no-sheet', '–');
  const layout = detectLayout(table);
  const rows = table.rows.slice(layout.titleRows);
  const count = rows.length - Number(layout.hasHeader);
  if (count > MAX_ROWS) throw new KarteiError('list-too-long');
  if (count < 1) layout.problem = { code: 'list-empty' };
  // With other sheets to choose from, an empty one is still opened.
  if (count < 1 && !layout.titleRows && (table.sheets?.length ?? 0) < 2) throw new KarteiError('list-empty');
  return {
    ...table,
    name,
    rows,
    titles: table.rows.slice(0, layout.titleRows),
    notes: [...table.notes, ...omissions(table, layout)],
    layout,
  };
}
