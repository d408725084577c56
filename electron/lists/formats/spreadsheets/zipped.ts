import { KarteiError } from '../../../contract/errors';
import type { Budget } from './budget';
import type { Source } from './choose-sheet';
import { openOds } from './ods/workbook';
import { openXlsx } from './xlsx/workbook';
import { Zip } from './zip';

const OPEN_DOCUMENTS: Record<string, string> = {
  spreadsheet: 'ODS',
  text: 'ODT',
  presentation: 'ODP',
  graphics: 'ODG',
};

/** The first match counts, since documents can have spreadsheets embedded. */
const PARTS_BY_FORMAT: [string, RegExp][] = [
  ['DOCX', /^word\/document/],
  ['PPTX', /^ppt\/presentation/],
  ['VSDX', /^visio\/document/],
  ['XPS', /\.fdseq$/],
  ['XLSB', /^xl\/workbook\.bin$/],
  ['Numbers', /(^|\/)index\/.*\.iwa$/],
  ['XLSX', /^(_rels\/\.rels|xl\/workbook\.xml)$/],
];

/** OpenDocument files begin with their media type, stored as plain text. */
function openDocumentFormat(text: string): string | undefined {
  return OPEN_DOCUMENTS[/application\/vnd\.oasis\.opendocument\.([a-z]+)/.exec(text)?.[1] ?? ''];
}

/** A file that is cut off has no directory, but each part that is left still begins with its name. */
function formatOfDamagedZip(bytes: Buffer): string {
  const text = bytes.toString('latin1');
  const folder = /PK[^]{28}(xl|word|ppt)\//.exec(text)?.[1];
  if (folder) return folder === 'xl' ? 'XLSX' : folder === 'word' ? 'DOCX' : 'PPTX';
  if (/^[^]{30}(\[Content_Types|_rels\/|docProps\/)/.test(text)) return 'XLSX';
  return openDocumentFormat(text.slice(0, 200)) ?? 'ZIP';
}

async function formatOf(zip: Zip): Promise<string> {
  const typed = ['mimetype', 'META-INF/manifest.xml'].find((name) => zip.has(name));
  if (typed) for await (const text of zip.text(typed)) return openDocumentFormat(text) ?? 'ZIP';
  const { names } = zip;
  return PARTS_BY_FORMAT.find(([, part]) => names.some((name) => part.test(name)))?.[0] ?? 'ZIP';
}

/** Tells the formats apart that are ZIP files. */
export async function zipSource(bytes: Buffer, budget: Budget): Promise<Source> {
  try {
    const zip = new Zip(bytes, budget);
    if (zip.isEncrypted) throw new KarteiError('list-encrypted');
    const format = await formatOf(zip);
    if (format === 'XLSX') return { format, open: () => openXlsx(zip, budget) };
    if (format === 'ODS') return { format, open: () => openOds(zip, budget) };
    throw new KarteiError('list-other-format', format);
  } catch (error) {
    throw error instanceof KarteiError ? error : new KarteiError('list-damaged', formatOfDamagedZip(bytes));
  }
}
