import { KarteiError } from '../../../contract/errors';

/** For what is parsed of one part, and again for what is kept of one sheet. */
const MAX_CONTENT = 200 * 1024 * 1024;
/** For one part as a whole, with the empty rows and other sheets that are skipped unparsed. */
export const MAX_UNPACKED = 2 * 1024 * 1024 * 1024;
/** What an element or a cell counts besides its text. */
export const ITEM_SIZE = 8;
/** In points. No text can be seen in a row that is lower or a column that is narrower. */
export const MIN_VISIBLE_SIZE = 2;

export class ContentMeter {
  private size = 0;

  add(size: number): void {
    if ((this.size += size) > MAX_CONTENT) throw new KarteiError('workbook-too-big');
  }
}
