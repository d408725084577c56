import { readFileSync } from 'node:fs';
import { strToU8, zipSync } from 'fflate';
import { toProblem } from '../../electron/contract/errors';
import { readSpreadsheet } from '../../electron/lists/formats/spreadsheets/read-spreadsheet';

const RELATIONS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
type Content = string | Buffer;

export const fixture = (name: string) => readFileSync(new URL(`../spreadsheets/${name}`, import.meta.url));

export const readTable = async (content: Content, sheet?: string) =>
  (await readSpreadsheet(Buffer.from(content), sheet))!;

export const cellsOf = async (content: Content, sheet?: string) =>
  (await readTable(content, sheet)).rows.map((row) => row.cells);

/** The numbers of the rows that carry a mark. */
export const marked = async (mark: 'hidden' | 'struck', content: Content, sheet?: string) =>
  (await readTable(content, sheet)).rows.filter((row) => row[mark]).map((row) => row.number);

/** By row number, as in `fill #ffff00 0-2, font bold 1-1`. */
export const looksOf = async (content: Content) =>
  Object.fromEntries(
    (await readTable(content)).rows.flatMap(({ number, looks }) =>
      looks
        ? [[number, looks.map(({ kind, value, first, last }) => `${kind} ${value} ${first}-${last}`).join(', ')]]
        : [],
    ),
  );

export const refusalOf = (content: Content, sheet?: string) => readTable(content, sheet).then(() => null, toProblem);

export function zipOf(parts: Record<string, Content>, level: 0 | 1 = 1) {
  const entries = Object.entries(parts).map(([name, part]) => [name, typeof part === 'string' ? strToU8(part) : part]);
  return Buffer.from(zipSync(Object.fromEntries(entries), { level }));
}

export const relationsXml = (...relations: [kind: string, target: string][]) =>
  `<Relationships>${relations
    .map(([kind, target], index) => `<Relationship Id="r${index}" Type="${RELATIONS}/${kind}" Target="${target}"/>`)
    .join('')}</Relationships>`;

export interface XlsxSheet {
  name?: string;
  state?: string;
  kind?: string;
  before?: string;
  rows?: string;
  after?: string;
}

/** The parts of a workbook, from pieces of its XML. */
export function xlsxParts(sheets: XlsxSheet[], { styles = '', strings = '', settings = '' } = {}) {
  const tabs = sheets.map(
    ({ name, state = 'visible' }, index) => `<sheet name="${name ?? index + 1}" state="${state}" r:id="r${index}"/>`,
  );
  const parts: Record<string, Content> = {
    '_rels/.rels': relationsXml(['officeDocument', 'xl/workbook.xml']),
    'xl/workbook.xml': `<workbook xmlns:r="${RELATIONS}">${settings}<sheets>${tabs.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relationsXml(
      ...sheets.map(({ kind = 'worksheet' }, index): [string, string] => [kind, `sheet${index}.xml`]),
      ['styles', 'styles.xml'],
      ['sharedStrings', 'strings.xml'],
    ),
    'xl/styles.xml': `<styleSheet>${styles}</styleSheet>`,
    'xl/strings.xml': `<sst>${strings}</sst>`,
  };
  sheets.forEach(({ before = '', rows = '', after = '' }, index) => {
    parts[`xl/sheet${index}.xml`] = `<worksheet>${before}<sheetData>${rows}</sheetData>${after}</worksheet>`;
  });
  return parts;
}

export const xlsx = (...pieces: Parameters<typeof xlsxParts>) => zipOf(xlsxParts(...pieces));

export const xlsxCell = (value: string | number, attributes = '') =>
  typeof value === 'number'
    ? `<c ${attributes}><v>${value}</v></c>`
    : `<c t="inlineStr" ${attributes}><is><t>${value}</t></is></c>`;

export const xlsxRow = (values: (string | number)[], attributes = '') =>
  `<row ${attributes}>${values.map((value) => xlsxCell(value)).join('')}</row>`;

/** A document from the XML of its tables and styles. */
export const ods = (tables: string, styles = '') =>
  zipOf({
    mimetype: 'application/vnd.oasis.opendocument.spreadsheet',
    'content.xml': `<office:document-content><office:automatic-styles>${styles}</office:automatic-styles>
      <office:body><office:spreadsheet>${tables}</office:spreadsheet></office:body></office:document-content>`,
  });

export const odsTable = (content: string, name = 'List') =>
  `<table:table table:name="${name}">${content}</table:table>`;

export const odsCell = (text: string, attributes = '') =>
  `<table:table-cell ${attributes}><text:p>${text}</text:p></table:table-cell>`;

export const odsRow = (cells: string, attributes = '') => `<table:table-row ${attributes}>${cells}</table:table-row>`;
