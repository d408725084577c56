import { KarteiError, type Problem } from '../contract/errors';

export const MAX_ROWS = 100_000;
export const MAX_COLUMNS = 256;
/** How far down a header is looked for. */
export const HEADER_DEPTH = 20;

export interface Row {
  /** As a spreadsheet program shows it: from 1, counting empty rows. */
  number: number;
  cells: string[];
}

export interface Table {
  rows: Row[];
  notes: Problem[];
}

function cleanCell(cell: string): string {
  if (/^[!-<>-~]*$/.test(cell)) return cell;
  const text = cell
    .normalize('NFC')
    .replace(/\p{Cf}/gu, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();
  // ="007" is how exports keep leading zeros through Excel.
  return /^="([^"]*)"$/.exec(text)?.[1] ?? text;
}

/** Adds a row unless it is empty, and refuses the list as soon as it is past a limit. */
export function addRow(rows: Row[], number: number, raw: string[]): void {
  const cells = raw.map(cleanCell);
  while (cells.at(-1) === '') cells.pop();
  if (cells.length > MAX_COLUMNS) throw new KarteiError('list-too-wide');
  if (cells.length && rows.push({ number, cells }) > MAX_ROWS + HEADER_DEPTH) throw new KarteiError('list-too-long');
}
