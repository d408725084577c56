import { KarteiError } from '../../contract/errors';
import { chooseDelimiter, splitLine } from '../formats/text/delimited';
import { addRow, MAX_COLUMNS, SAMPLE_SIZE, type Look, type Row, type Table } from '../table';
import { prevailingContent, sampleOf } from './contents';
import { findHeader } from './find-header';
import { meaningOf } from './headings';

// A spreadsheet that expects another delimiter puts each line of a CSV file into column A.

/** How many cells the lines have. Zero if they are no table, but names with commas or the like. */
function widthIfSplit(lines: string[], delimiter: string): number {
  const rows = lines.map((line, number) => {
    const cells = splitLine(line, delimiter) ?? [line];
    return { number, width: cells.length, cells: cells.slice(0, MAX_COLUMNS).map((cell) => cell.trim()) };
  });
  const at = findHeader(rows);
  const { width } = rows[Math.max(0, at)]!;
  if (width < 2) return 0;
  // "Name, Vorname" is one heading.
  if (at >= 0) return lines[at]!.includes(', ') && meaningOf(lines[at]!) === 'name' ? 0 : width;
  const areAlike = rows.every((row) => row.width === width) && !lines.some((line) => /, |</.test(line));
  const hasKeys = rows[0]!.cells.some((_, column) =>
    /^(id|email|login)$/.test(prevailingContent(sampleOf(rows, column))),
  );
  return areAlike && hasKeys ? width : 0;
}

/** Splits a first column that holds delimited text. Each row keeps its marks, and other columns move to the right. */
export function withColumnSplit(table: Table): Table {
  const sample = table.rows.slice(0, SAMPLE_SIZE);
  const lines = sample.map(({ cells }) => cells[0] ?? '');
  const isDelimited = lines.filter((line) => /[,;|]/.test(line)).length * 2 > lines.length;
  if (!isDelimited || table.roles || table.hiddenColumns?.includes(0) || sample.some(({ apart }) => apart))
    return table;
  // Beside columns that are known by their headings, it is just a cell with commas.
  const beside = sample[findHeader(sample)]?.cells.slice(1) ?? [];
  if (beside.map(meaningOf).some((meaning) => meaning && meaning !== 'ignore')) return table;
  const delimiter = chooseDelimiter(lines.join('\n'));
  const width = widthIfSplit(lines, delimiter);
  if (!width) return table;

  const moved = (column: number): number => column && column + width - 1;
  const widened = <Item>(items: Item[], first: Item[]): Item[] => [...first, ...items.slice(1)];
  const movedLooks = new Map<readonly Look[], Look[]>();
  const rows: Row[] = [];
  for (const { number, cells, ...marks } of table.rows) {
    const parts = splitLine(cells[0] ?? '', delimiter);
    if (!parts) throw new KarteiError('list-quote', String(number));
    const { looks, uncomputed, fromAbove } = marks;
    marks.width = parts.length;
    while (parts.length < width) parts.push('');
    if (looks && !movedLooks.has(looks))
      movedLooks.set(
        looks,
        looks.map((look) => ({ ...look, first: moved(look.first), last: look.last + width - 1 })),
      );
    if (looks) marks.looks = movedLooks.get(looks);
    if (uncomputed) marks.uncomputed = uncomputed.flatMap((column) => (column ? moved(column) : [...parts.keys()]));
    if (fromAbove) marks.fromAbove = widened(fromAbove, Array<string>(width).fill(fromAbove[0] ?? ''));
    addRow(rows, number, widened(cells, parts), marks);
  }
  return { ...table, rows, hiddenColumns: table.hiddenColumns?.map(moved) };
}
