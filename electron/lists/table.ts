import { KarteiError, type Problem } from '../contract/errors';
import type { ColumnRole, SheetName } from '../contract/lists';
import { oneLine } from '../contract/spelling';
import { undoDoubleEncoding } from './formats/text/double-encoding';

export const MAX_ROWS = 100_000;
export const MAX_COLUMNS = 256;
/** In characters, for a row of a text. */
export const MAX_LINE = 100_000;
/** How far down a header is looked for. */
export const HEADER_DEPTH = 50;
/** How many rows are looked at to learn what is usual in a list. */
export const SAMPLE_SIZE = 200;

/** How the cells from `first` to `last` differ from plain black on white. */
export interface Look {
  kind: 'fill' | 'font';
  /** A colour as #rrggbb. For a font also `bold` or `italic`. */
  value: string;
  first: number;
  last: number;
}

/** A rule of CSS that may strike, colour or hide something in a row, and cannot be worked out here. */
export interface UnreadStyle {
  rule: string;
  /** It strikes nothing, and does the same to all the rows that have it. */
  isHarmlessIfShared: boolean;
}

/** What a file says about a row besides its text. Each is left out unless it applies. */
export interface RowMarks {
  /** Filtered out, hidden or collapsed. */
  hidden?: true;
  /** Some of its text is struck through, or may be by a rule that cannot be worked out here. */
  struck?: true;
  commented?: true;
  /** Stands under another heading than the list itself, such as a mail's Cc. */
  apart?: true;
  /** The columns that hold a formula without a stored result. Their cells are empty. */
  uncomputed?: number[];
  /** Rows that look alike share one array. */
  looks?: readonly Look[];
  unreadStyles?: UnreadStyle[];
  /** The notes and comments on its cells. */
  cellNotes?: string[];
  /** By column, the text of a merged cell that begins in a row above and covers this one. */
  fromAbove?: string[];
}

export interface Row extends RowMarks {
  /** As a spreadsheet program shows it: from 1, counting empty rows. */
  number: number;
  cells: string[];
  /** In delimited text, how many cells the line has, with the empty ones at its end. */
  width?: number;
}

export interface Table {
  rows: Row[];
  notes: Problem[];
  hiddenColumns?: number[];
  /** What is visible outside the rows: text boxes, notes on empty rows, the text around an HTML table. */
  looseTexts?: string[];
  /** Written as "Müller, Anna, Physik", where the first comma also says which part is the family name. */
  hasSpacedCommas?: boolean;
  /** Where the format itself says what the columns hold. The first row is then their header. */
  roles?: ColumnRole[];
  /** Of a file with sheets: the one that was read, and all that can be. */
  sheet?: string;
  sheets?: SheetName[];
}

/** How many columns the rows take up, counting formulas without a stored result. */
export function widthOf(rows: readonly Row[]): number {
  return rows.reduce((most, row) => Math.max(most, row.cells.length, (row.uncomputed?.at(-1) ?? -1) + 1), 0);
}

export function hasSameCells(row: Row | null | undefined, other: Row): boolean {
  return row?.cells.length === other.cells.length && row.cells.every((cell, column) => cell === other.cells[column]);
}

function cleanCell(cell: string): string {
  if (/^[!-<>-~À-ž]*( [!-<>-~À-ž]+)*$/.test(cell) && cell[0] !== ' ') return cell;
  const text = oneLine(cell);
  // ="007" is how exports keep leading zeros through Excel.
  return /^="([^"]*)"$/.exec(text)?.[1] ?? text;
}

/** Adds a row unless it is empty, and refuses the list as soon as it is past a limit. */
export function addRow(rows: Row[], number: number, raw: string[], marks: RowMarks = {}): void {
  const cells = raw.map(undoDoubleEncoding).map(cleanCell);
  while (cells.at(-1) === '') cells.pop();
  if (cells.length > MAX_COLUMNS) throw new KarteiError('list-too-wide');
  if (!cells.length && !marks.uncomputed) return;
  if (rows.push({ number, cells, ...marks }) > MAX_ROWS + HEADER_DEPTH) throw new KarteiError('list-too-long');
}
