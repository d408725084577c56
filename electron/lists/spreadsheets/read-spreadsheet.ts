import { KarteiError } from '../../contract/errors';
import type { Table } from '../table';
import { readChosenSheet, type Workbook } from './choose-sheet';
import { decodeMarkup, markupFormat } from './markup';
import { otherFormat } from './other-formats';

/** A file's format, known before its content is parsed, so that damage can be reported under the right name. */
export interface Source {
  format: string;
  open(): Promise<Workbook> | Workbook;
}

async function identify(bytes: Buffer): Promise<Source | null> {
  const signature = bytes.toString('hex', 0, 4);
  if (['504b0304', '504b0506', '504b0708'].includes(signature)) return (await import('./zipped')).zipSource(bytes);
  if (signature === 'd0cf11e0')
    return { format: 'XLS', open: async () => (await import('./xls/workbook')).openXls(bytes) };
  const format = markupFormat(bytes) ?? otherFormat(bytes);
  switch (format) {
    case null:
      return null;
    case 'HTML':
      return { format, open: async () => (await import('./html/workbook')).openHtml(decodeMarkup(bytes)) };
    case 'FODS':
      return { format, open: async () => (await import('./ods/workbook')).openFlatOds(decodeMarkup(bytes)) };
    case 'Excel 2003 XML':
      return { format, open: async () => (await import('./excel-xml/workbook')).openExcelXml(decodeMarkup(bytes)) };
    default:
      throw new KarteiError('list-other-format', format);
  }
}

/** Reads one sheet, whatever the file is called. Null means that the bytes can only be plain text. */
export async function readSpreadsheet(bytes: Buffer, sheet?: string): Promise<Table | null> {
  const source = await identify(bytes);
  if (!source) return null;
  try {
    return await readChosenSheet(await source.open(), sheet);
  } catch (error) {
    throw error instanceof KarteiError ? error : new KarteiError('list-damaged', source.format);
  }
}
