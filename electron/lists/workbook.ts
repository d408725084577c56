import { Unzip, UnzipInflate, unzipSync, zipSync } from 'fflate';
import readSheets from 'read-excel-file/node';
import { KarteiError } from '../contract/errors';
import { roleOfHeader } from './headers';
import { addRow, HEADER_DEPTH, MAX_COLUMNS, MAX_ROWS, type Row, type Table } from './table';

const MAX_UNPACKED = 200 * 1024 * 1024;
/** The reader fills the whole rectangle up to the last used cell. */
const MAX_AREA = 30_000_000;
const CELL = /<((?:\w+:)?)c\b([^<>]*?)(?:\/>|>((?:[^<]*<(?!\/?\1c\b))*[^<]*)<\/\1c>)/g;

/** Counts what really comes out, since the sizes that a ZIP file declares can be false. */
function unpack(bytes: Buffer): Record<string, Buffer> {
  const tooBig = new KarteiError('workbook-too-big');
  let declared = 0;
  unzipSync(bytes, { filter: ({ originalSize }) => (declared += originalSize) < 0 });
  if (declared > MAX_UNPACKED) throw tooBig;
  const parts: Record<string, Uint8Array[]> = {};
  let size = 0;
  const unzip = new Unzip((file) => {
    if (!/\.(xml|rels)$/.test(file.name)) return;
    const chunks = (parts[file.name] = [] as Uint8Array[]);
    file.ondata = (error, chunk) => {
      if (error) throw error;
      if ((size += chunk.length) > MAX_UNPACKED) throw tooBig;
      chunks.push(chunk);
    };
    file.start();
  });
  unzip.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += 16_384)
    unzip.push(bytes.subarray(at, at + 16_384), at + 16_384 >= bytes.length);
  return Object.fromEntries(Object.entries(parts).map(([name, chunks]) => [name, Buffer.concat(chunks)]));
}

/** Per cell style, how many digits a format such as `00000` pads a number to. */
function paddedWidths(styles: string): number[] {
  const widths = new Map<string | undefined, number>();
  const idOf = (tag: string): string | undefined => /numFmtId="(\d+)"/.exec(tag)?.[1];
  for (const [tag] of styles.matchAll(/<(?:\w+:)?numFmt\b[^<>]*>/g))
    widths.set(idOf(tag), /formatCode="(0{1,64})"/.exec(tag)?.[1]!.length ?? 0);
  const cellStyles = styles.split(/<\/?(?:\w+:)?cellXfs\b/)[1] ?? '';
  return [...cellStyles.matchAll(/<(?:\w+:)?xf\b[^<>]*>/g)].map(([tag]) => widths.get(idOf(tag)) ?? 0);
}

/** Checks a sheet's limits before it is parsed, drops its empty cells, and writes out the zeros that Excel shows. */
function prepareSheet(xml: string, widths: number[]): string {
  let [rows, lastRow, columns] = [0, 0, 0];

  return xml.replace(CELL, (cell, prefix: string, attributes: string, content?: string) => {
    const [, letters, row] = /\br="([A-Z]+)(\d+)"/.exec(attributes) ?? [];
    if (!letters) return cell;
    if (!content) return '';
    columns = Math.max(
      columns,
      [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0),
    );
    if (Number(row) !== lastRow) rows++;
    lastRow = Number(row);
    if (columns > MAX_COLUMNS) throw new KarteiError('list-too-wide');
    if (rows > MAX_ROWS + HEADER_DEPTH || lastRow * columns > MAX_AREA) throw new KarteiError('list-too-long');
    const width = widths[Number(/\bs="(\d+)"/.exec(attributes)?.[1])];
    if (!width || /\bt="[^n]/.test(attributes)) return cell;
    return `<${prefix}c${attributes}>${content.replace(/(?<=v>)\d+(?=<)/, (digits) => digits.padStart(width, '0'))}</${prefix}c>`;
  });
}

function cellText(value: unknown): string {
  return value instanceof Date ? value.toISOString().replace(/T00:00:00.000Z$/, '') : String(value ?? '');
}

/** Reads the first sheet that has a known header, or else the first that is not empty. */
export async function readWorkbook(bytes: Buffer): Promise<Table> {
  let sheets: { sheet: string; data: unknown[][] }[];
  try {
    const files = unpack(bytes);
    const widths = paddedWidths(files['xl/styles.xml']?.toString() ?? '');
    for (const [name, content] of Object.entries(files)) {
      if (/^xl\/worksheets\/[^/]+\.xml$/.test(name))
        files[name] = Buffer.from(prepareSheet(content.toString(), widths));
    }
    sheets = await readSheets(Buffer.from(zipSync(files, { level: 0 })), {
      parseNumber: (text) => text.replace(/\.0+$/, ''),
    });
  } catch (error) {
    throw error instanceof KarteiError ? error : new KarteiError('list-format');
  }
  const filled = sheets.filter(({ data }) => data.length);
  const hasHeader = (data: unknown[][]): boolean =>
    data
      .slice(0, HEADER_DEPTH)
      .flat()
      .some((cell) => roleOfHeader(cellText(cell)));
  const chosen = filled.find(({ data }) => hasHeader(data)) ?? filled[0];
  const rows: Row[] = [];
  chosen?.data.forEach((cells, index) => addRow(rows, index + 1, cells.map(cellText)));
  return { rows, notes: filled.length > 1 ? [{ code: 'list-sheets', detail: chosen!.sheet }] : [] };
}
