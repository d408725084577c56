import { describe, expect, test } from 'vitest';
import writeWorkbook from 'write-excel-file/node';
import {
  cellsOf,
  looksOf,
  marked,
  readTable,
  refusalOf,
  relationsXml,
  xlsx,
  xlsxCell,
  xlsxParts,
  xlsxRow,
  zipOf,
} from '../../../../../test/support/workbooks';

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
    { number: 2, cells: ['', 'y'], fromAbove: ['a'] },
    { number: 3, cells: ['c'], hidden: true, fromAbove: ['a'] },
  ]);
});

test('a reading aid is no text, also when it has runs', async () => {
  const rows = row('<c t="inlineStr"><is><r><t>Sven</t></r><rPh><r><t>ス</t></r></rPh><r><t> Geht</t></r></is></c>');
  expect(await cellsOf(xlsx([{ rows }]))).toEqual([['Sven Geht']]);
});

describe('looks', () => {
  const fill = (
    content: string,
  ) => `<fonts><font><color theme="1"/></font></fonts><fills><fill/><fill>${content}</fill></fills>
    <cellXfs><xf/><xf fillId="1"/></cellXfs><colors><indexedColors><rgbColor rgb="00123456"/></indexedColors></colors>`;
  const solid = (colour: string) => `<patternFill patternType="solid"><fgColor ${colour}/></patternFill>`;

  test.each([
    ['a theme colour', solid('theme="4"'), '#4472c4'],
    ['a lightened theme colour', solid('theme="4" tint="0.79998168889431442"'), '#dae3f3'],
    ['darkened white', solid('theme="0" tint="-0.14999847407452621"'), '#d9d9d9'],
    ['a colour of the usual palette', solid('indexed="13"'), '#ffff00'],
    ['a colour of its own palette', solid('indexed="0"'), '#123456'],
    ['a pattern', '<patternFill patternType="gray125"/>', '#808080'],
    [
      'a gradient',
      '<gradientFill><stop><color theme="0"/></stop><stop><color rgb="FFFF0000"/></stop></gradientFill>',
      '#ff8080',
    ],
  ])('a fill may be %s', async (_, content, colour) => {
    const parts = xlsxParts([{ rows: row(xlsxCell('a', 's="1"')) }], { styles: fill(content) });
    parts['xl/_rels/workbook.xml.rels'] = relationsXml(
      ['worksheet', 'sheet0.xml'],
      ['styles', 'styles.xml'],
      ['theme', 'theme.xml'],
    );
    parts['xl/theme.xml'] = `<a:theme><a:clrScheme><a:dk1><a:sysClr val="windowText" lastClr="000000"/></a:dk1>
      <a:accent1><a:srgbClr val="4472C4"/></a:accent1></a:clrScheme></a:theme>`;
    expect(await looksOf(zipOf(parts))).toEqual({ 1: `fill ${colour} 0-0` });
  });

  test('the fill of a row or column shows wherever a cell has no style of its own', async () => {
    const before = '<cols><col min="2" max="2" style="1"/></cols>';
    const rows =
      xlsxRow(['a']) + row(`${xlsxCell('a')}<c s="0"/>`) + row(xlsxCell('a', 's="0"'), 's="1" customFormat="1"');
    expect(await looksOf(xlsx([{ before, rows }], { styles: fill(solid('rgb="FFFFFF00"')) }))).toEqual({
      1: 'fill #ffff00 1-1',
      3: 'fill #ffff00 1-3',
    });
  });
});

test('a thread of comments is read without the note that repeats it, and covers all rows of a merged cell', async () => {
  const twin =
    '[Threaded comment] Your version of Excel allows you to read this. https://go.microsoft.com/fwlink/?linkid=870924\n\nComment:';
  const note = (cell: string, text: string) => `<comment ref="${cell}"><text><t>${twin} ${text}</t></text></comment>`;
  const comment = (text: string) => `<threadedComment ref="B1"><text>${text}</text></threadedComment>`;
  const book = zipOf({
    ...xlsxParts([{ rows: xlsxRow(['a']).repeat(3), after: '<mergeCell ref="B1:B2"/>' }]),
    'xl/_rels/sheet0.xml.rels': relationsXml(['comments', 'notes.xml'], ['threadedComment', 'threads.xml']),
    'xl/notes.xml': `<comments>${note('B1', 'bleibt? Reply: ja')}${note('A3', 'geht')}</comments>`,
    'xl/threads.xml': `<ThreadedComments>${comment('bleibt?')}${comment('ja')}</ThreadedComments>`,
  });
  expect((await readTable(book)).rows.map(({ cellNotes }) => cellNotes)).toEqual([
    ['bleibt?', 'ja'],
    ['bleibt?', 'ja'],
    ['geht'],
  ]);
});

test('a page header is read without its codes', async () => {
  const header = '&L&"Arial,Bold"&12&KFF0000Rot &Bbleibt&R&K01+000F&&E &P+1'.replaceAll('&', '&amp;');
  const after = `<headerFooter><oddHeader>${header}</oddHeader></headerFooter>`;
  expect((await readTable(xlsx([{ rows: xlsxRow(['a']), after }]))).looseTexts).toEqual(['Rot bleibt F&E']);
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
