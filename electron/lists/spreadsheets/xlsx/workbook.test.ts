import { describe, expect, test } from 'vitest';
import writeWorkbook from 'write-excel-file/node';
import {
  cellsOf,
  marked,
  readTable,
  refusalOf,
  relationsXml,
  xlsx,
  xlsxCell,
  xlsxParts,
  xlsxRow,
  zipOf,
} from '../../../../test/support/workbooks';

const styles = `<fonts><font><strike val="0"/></font><font><strike/></font></fonts>
  <cellXfs><xf fontId="0"/><xf fontId="1"/><xf numFmtId="14"/></cellXfs>`;
const row = (cells: string, attributes = '') => `<row ${attributes}>${cells}</row>`;

test('a workbook from another library is read', async () =>
  expect(await cellsOf(await writeWorkbook([['a', { value: 7, type: Number, format: '000' }]]).toBuffer())).toEqual([
    ['a', '007'],
  ]));

test('a strict workbook with prefixes and unusual part names is read', async () => {
  const strict = (xml: string) =>
    xml.replaceAll('schemas.openxmlformats.org/officeDocument/2006', 'purl.oclc.org/ooxml/officeDocument');
  const book = zipOf({
    '_rels/.rels': strict(relationsXml(['officeDocument', '/book/Main.xml'])),
    'book/main.xml': '<x:workbook><x:sheets><x:sheet name="A" rel:id="r0"/></x:sheets></x:workbook>',
    'book/_rels/main.xml.rels': strict(relationsXml(['worksheet', '../my%20data.xml'])),
    'my data.xml': `<x:worksheet><x:sheetData><x:row/><x:row><x:c/><x:c t="d"><x:v>2024-03-31T00:00:00Z</x:v></x:c>
      </x:row></x:sheetData></x:worksheet>`,
  });
  expect((await readTable(book)).rows).toEqual([{ number: 2, cells: ['', '2024-03-31'] }]);
});

test('a cell is struck by its row or column unless it has a style of its own, and never when empty', async () => {
  const rows = [
    xlsxRow(['a'], 's="1" customFormat="1"'),
    xlsxRow(['a', 'b']),
    row(xlsxCell('a', 's="0"'), 's="1" customFormat="1"'),
    row(`${xlsxCell('a')}<c s="1"/>`),
    row('<c t="inlineStr"><is><r><rPr><strike/></rPr><t>a</t></r><r><t>b</t></r></is></c>'),
    row('<c t="inlineStr"><is><r><rPr><strike/></rPr><t> </t></r><r><t>b</t></r></is></c>'),
  ].join('');
  const before = '<cols><col min="2" max="16384" style="1"/></cols>';
  expect(await marked('struck', xlsx([{ before, rows }], { styles }))).toEqual([1, 2, 5]);
});

test('rows without height are hidden', async () => {
  const rows = xlsxRow(['a'], 'ht="15"') + xlsxRow(['b'], 'ht="0"') + xlsxRow(['c']);
  const before = '<sheetFormatPr zeroHeight="1"/>';
  expect(await marked('hidden', xlsx([{ rows }]))).toEqual([2]);
  expect(await marked('hidden', xlsx([{ before, rows }]))).toEqual([2]);
});

test('a formula is uncomputed only without a stored value', async () => {
  const rows = row('<c><f>A9</f></c><c><f>A9</f><v/></c><c t="str"><f>""</f><v/></c><c><f>0</f><v>0</v></c>');
  expect((await readTable(xlsx([{ rows }]))).rows).toEqual([
    { number: 1, cells: ['', '', '', '0'], uncomputed: [0, 1] },
  ]);
});

test('odd cells refuse nothing, and phonetic runs are not text', async () => {
  const rows = row(`<c t="s"><v>0</v></c><c t="s"><v>9</v></c><c s="77"><v>n/a</v></c><c t="b"><v>1</v></c>
    <c><v>12345678901234567891</v></c><c s="2"><v>43920</v></c>`);
  const strings = '<si><t>O&apos;Brien_x0021_</t><rPh><t>オ</t></rPh></si>';
  expect(await cellsOf(xlsx([{ rows }], { styles, strings, settings: '<workbookPr date1904="1"/>' }))).toEqual([
    ["O'Brien!", '#REF!', 'n/a', 'TRUE', '12345678901234567891', '2024-03-31'],
  ]);
});

test('text under a merged cell is not taken for visible', async () => {
  const rows = xlsxRow(['a', 'x']) + xlsxRow(['b', 'y']) + xlsxRow(['c']);
  expect((await readTable(xlsx([{ rows, after: '<mergeCells><mergeCell ref="A1:A3"/></mergeCells>' }]))).rows).toEqual([
    { number: 1, cells: ['a', 'x'] },
    { number: 2, cells: ['', 'y'] },
    { number: 3, cells: ['c'], hidden: true },
  ]);
});

test('a sheet that is cut off, altered or missing is refused as a whole', async () => {
  const parts = xlsxParts([{ rows: xlsxRow(['anna']) + xlsxRow(['bo']) }]);
  const { 'xl/sheet0.xml': sheet, ...rest } = parts;
  const altered = zipOf(parts, 0);
  altered.write('o', altered.indexOf('anna'));
  for (const book of [altered, zipOf(rest), zipOf({ ...rest, 'xl/sheet0.xml': sheet.slice(0, -30) })])
    expect(await refusalOf(book)).toEqual({ code: 'list-damaged', detail: 'XLSX' });
});

describe('limits', () => {
  test.each([
    ['list-too-wide', () => xlsxRow(Array(257).fill(1))],
    ['list-too-long', () => xlsxRow([1]).repeat(100_100)],
    ['workbook-too-big', () => ' '.repeat(201 * 2 ** 20)],
  ])('give %s only for the sheet that is read', async (code, rows) => {
    const book = xlsx([{ rows: xlsxRow(['a']) }, { rows: rows() }]);
    expect(await cellsOf(book)).toEqual([['a']]);
    expect(await refusalOf(book, '2')).toEqual({ code });
  });

  test('do not count a million empty rows with borders', async () => {
    const rows = Array.from({ length: 1_048_576 }, (_, index) =>
      index % 524_287 ? `<row r="${index + 1}"><c s="1"/><c s="1"></c></row>` : xlsxRow(['a'], `r="${index + 1}"`),
    );
    const table = await readTable(xlsx([{ rows: rows.join('') }]));
    expect(table.rows.map(({ number }) => number)).toEqual([1, 524_288, 1_048_575]);
  });
});
