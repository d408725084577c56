import { constants, deflateRawSync } from 'node:zlib';
import { Zip, ZipPassThrough } from 'fflate';

// The libraries that write XLSX build the whole sheet in memory first. A sheet of plain text needs very little XML.

const MAX_CELL = 32_000;
const MEASURED_ROWS = 200;
const CHUNK_LENGTH = 1 << 18;
const HEAD = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;

function relationships(...targets: [type: string, target: string][]): string {
  const entries = targets.map(
    ([type, target], at) => `<Relationship Id="rId${at + 1}" Type="${RELATIONS}/${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${entries.join('')}</Relationships>`;
}

const contentType = (part: string, type: string): string =>
  `<Override PartName="/xl/${part}.xml" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`;
const font = (weight: string): string => `<font>${weight}<sz val="11"/><name val="Calibri"/></font>`;
/** Number format 49 is text. */
const textStyle = (fontId: number): string =>
  `<xf numFmtId="49" fontId="${fontId}" fillId="0" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1"/>`;

const FIXED_PARTS = {
  '[Content_Types].xml': `<Types xmlns="${SCHEMAS}/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>${contentType('workbook', 'sheet.main')}${contentType('worksheets/sheet1', 'worksheet')}${contentType('styles', 'styles')}</Types>`,
  '_rels/.rels': relationships(['officeDocument', 'xl/workbook.xml']),
  'xl/_rels/workbook.xml.rels': relationships(['worksheet', 'worksheets/sheet1.xml'], ['styles', 'styles.xml']),
  'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${RELATIONS}"><bookViews><workbookView/></bookViews><sheets><sheet name="Kartei" sheetId="1" r:id="rId1"/></sheets></workbook>`,
  'xl/styles.xml': `<styleSheet ${MAIN}><fonts count="2">${font('')}${font('<b/>')}</fonts><fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills><borders count="1"><border/></borders><cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs><cellXfs count="3"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>${textStyle(0)}${textStyle(1)}</cellXfs></styleSheet>`,
};

function escaped(text: string): string {
  if (/^[a-zA-Z\d.@ -]*$/.test(text)) return text;
  return (
    text
      // XML cannot hold these at all.
      .replace(/[^\t\n\r -\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu, '')
      // Excel would read _x0041_ as the letter A.
      .replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_')
      .replace(/[&<>\r]/g, (char) => `&#${char.charCodeAt(0)};`)
  );
}

function columnName(column: number): string {
  return (column < 26 ? '' : columnName(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));
}

/** `rows` is gone through twice: its start is measured for the columns' widths. */
function* sheetXml(rows: Iterable<string[]>): Generator<string> {
  const widths: number[] = [];
  let number = 0;
  for (const row of rows) {
    row.forEach((cell, column) => (widths[column] = Math.min(45, Math.max(widths[column] ?? 0, cell.length + 2))));
    if (++number === MEASURED_ROWS) break;
  }
  const columns = widths.map((width, at) => `<col min="${at + 1}" max="${at + 1}" width="${width}" customWidth="1"/>`);
  const names: string[] = [];
  let xml = `${HEAD}<worksheet ${MAIN}><sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews><cols>${columns.join('')}</cols><sheetData>`;
  number = 0;
  for (const row of rows) {
    xml += `<row r="${++number}">`;
    for (const [column, cell] of row.entries()) {
      const start = `<c r="${(names[column] ??= columnName(column))}${number}" s="${number === 1 ? 2 : 1}" t="inlineStr">`;
      const spacing = /^\s|\s$|\n/.test(cell) ? ' xml:space="preserve"' : '';
      if (cell) xml += `${start}<is><t${spacing}>${escaped(cell.slice(0, MAX_CELL))}</t></is></c>`;
    }
    xml += '</row>';
    if (xml.length < CHUNK_LENGTH) continue;
    yield xml;
    xml = '';
  }
  yield `${xml}</sheetData></worksheet>`;
}

/** Packs with Node's zlib, which is several times as fast as fflate's own. Flushed pieces join to one stream. */
class DeflatedPart extends ZipPassThrough {
  override compression = 8;

  protected override process(chunk: Uint8Array, isLast: boolean): void {
    const finishFlush = isLast ? constants.Z_FINISH : constants.Z_SYNC_FLUSH;
    this.ondata(null, deflateRawSync(chunk, { finishFlush, level: 3 }), isLast);
  }
}

/** A workbook in pieces. Every cell is typed as text, so no formula runs and no leading zero is lost. */
export function* encodeWorkbook(rows: Iterable<string[]>): Generator<Uint8Array> {
  const ready: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    ready.push(chunk);
  });
  const parts = Object.entries(FIXED_PARTS).map(([name, xml]): [string, Iterable<string>] => [name, [HEAD + xml]]);
  for (const [name, pieces] of [...parts, ['xl/worksheets/sheet1.xml', sheetXml(rows)] as const]) {
    const part = new DeflatedPart(name);
    zip.add(part);
    for (const piece of pieces) {
      part.push(Buffer.from(piece));
      yield* ready.splice(0);
    }
    part.push(new Uint8Array(), true);
  }
  zip.end();
  yield* ready;
}
