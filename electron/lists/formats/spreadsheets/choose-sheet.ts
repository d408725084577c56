import { KarteiError } from '../../../contract/errors';
import type { SheetName } from '../../../contract/lists';
import type { Table } from '../../table';
import type { SheetContent } from './sheet-builder';

export interface Sheet extends SheetName {
  read(): Promise<SheetContent> | SheetContent;
}

export interface Workbook {
  /** Worksheets only. */
  sheets: Sheet[];
  /** The one that was open on saving, unless that was a chart. */
  active?: Sheet;
}

/** A file's format, known before its content is parsed, so that damage can be reported under the right name. */
export interface Source {
  format: string;
  open(): Promise<Workbook> | Workbook;
}

function findSheet(sheets: Sheet[], wanted: string): Sheet {
  const fold = (name: string): string => name.normalize('NFC').toLowerCase();
  const sheet = sheets.find(({ name }) => name === wanted) ?? sheets.find(({ name }) => fold(name) === fold(wanted));
  if (!sheet) throw new KarteiError('list-no-sheet', sheets.map(({ name }) => name).join(', '));
  return sheet;
}

/** Reads the named sheet, or else the active one, or else the first visible one with content. */
export async function readChosenSheet({ sheets, active }: Workbook, wanted?: string): Promise<Table> {
  const candidates =
    wanted === undefined
      ? [...new Set(active ? [active, ...sheets] : sheets)].filter(({ hidden }) => !hidden)
      : [findSheet(sheets, wanted)];
  const names = sheets.map(({ name, hidden }) => ({ name, hidden }));
  for (const sheet of candidates) {
    const { surplus, ...content } = await sheet.read();
    if (surplus.length) throw new KarteiError('list-too-wide');
    if (content.rows.length) return { ...content, notes: [], sheet: sheet.name, sheets: names };
  }
  return { rows: [], hiddenColumns: [], notes: [], sheet: candidates[0]?.name, sheets: names };
}

/** For searching only, so what is too wide for a list counts as loose text. Null if the sheet cannot be read. */
export async function readWholeSheet(sheet: Sheet): Promise<Table | null> {
  try {
    const { surplus, looseTexts = [], ...content } = await sheet.read();
    return { ...content, looseTexts: looseTexts.concat(surplus.filter(Boolean)), notes: [], sheet: sheet.name };
  } catch {
    return null;
  }
}
