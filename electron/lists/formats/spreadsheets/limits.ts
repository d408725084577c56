import { KarteiError } from '../../../contract/errors';

/** The most text that is parsed of one file inside a workbook, and the most that is kept of one sheet. */
const MAX_CONTENT = 200 * 1024 * 1024;
/** The most that one file inside a workbook may unpack to, including the rows and sheets that are skipped. */
export const MAX_UNPACKED = 2 * 1024 * 1024 * 1024;
/** What an element or a cell adds to the measured size, besides its text. */
export const ITEM_SIZE = 8;
/** In points. No text can be seen in a row that is lower or a column that is narrower. */
export const MIN_VISIBLE_SIZE = 2;
/** How deep anything may be nested: elements, tables, blocks of CSS, formulas, styles that inherit from each other. */
const MAX_DEPTH = 256;

export function assertDepth(depth: number): void {
  if (depth > MAX_DEPTH) throw new KarteiError('list-too-deep');
}

export class ContentMeter {
  private size = 0;

  add(size: number): void {
    if ((this.size += size) > MAX_CONTENT) throw new KarteiError('workbook-too-big');
  }
}
