import { KarteiError } from '../../../contract/errors';
import type { Table } from '../../table';
import { Budget } from './budget';
import { readChosenSheet, readWholeSheet, type Source, type Workbook } from './choose-sheet';
import { headOf, intactMarkup, markupFormat } from './markup';
import { otherFormat } from './other-formats';

async function identify(bytes: Buffer): Promise<Source | null> {
  const signature = bytes.toString('hex', 0, 4);
  const isZipped = ['504b0304', '504b0506', '504b0708'].includes(signature);
  const budget = new Budget(bytes.length, isZipped);
  if (isZipped) return (await import('./zipped')).zipSource(bytes, budget);
  if (signature === 'd0cf11e0')
    return { format: 'XLS', open: async () => (await import('./xls/workbook')).openXls(bytes, budget) };
  const format = markupFormat(bytes) ?? otherFormat(bytes);
  switch (format) {
    case null:
      return null;
    case 'HTML':
      return { format, open: async () => (await import('./html/workbook')).openHtml(intactMarkup(bytes), budget) };
    case 'FODS':
      return { format, open: async () => (await import('./ods/workbook')).openFlatOds(intactMarkup(bytes), budget) };
    case 'Excel 2003 XML':
      return {
        format,
        open: async () => (await import('./excel-xml/workbook')).openExcelXml(intactMarkup(bytes), budget),
      };
    default:
      // Zeros may have wiped out what says which kind of XML it is.
      if (format === 'XML' && headOf(bytes).includes('\0\0')) throw new KarteiError('list-damaged', format);
      throw new KarteiError('list-other-format', format);
  }
}

async function withWorkbook<T>(bytes: Buffer, use: (workbook: Workbook) => Promise<T> | T): Promise<T | null> {
  const source = await identify(bytes);
  if (!source) return null;
  try {
    return await use(await source.open());
  } catch (error) {
    throw error instanceof KarteiError ? error : new KarteiError('list-damaged', source.format);
  }
}

/** Reads one sheet, whatever the file is called. Null means that the bytes can only be plain text. */
export function readSpreadsheet(bytes: Buffer, sheet?: string): Promise<Table | null> {
  return withWorkbook(bytes, (workbook) => readChosenSheet(workbook, sheet));
}

/** Every worksheet but the named one, hidden ones too. The table is null for one that cannot be read. */
export async function* readOtherSheets(
  bytes: Buffer,
  except: string,
): AsyncGenerator<{ name: string; table: Table | null }> {
  const sheets = (await withWorkbook(bytes, (workbook) => workbook.sheets)) ?? [];
  const skipped = sheets.find(({ name }) => name === except);
  for (const sheet of sheets) if (sheet !== skipped) yield { name: sheet.name, table: await readWholeSheet(sheet) };
}
