import { strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import writeWorkbook from 'write-excel-file/node';
import { codeOf } from '../../test/support/kartei';
import { readList } from './read-list';

const read = (content: string | Uint8Array) =>
  readList('list', typeof content === 'string' ? Buffer.from(content) : content);
const cellsOf = async (content) => (await read(content)).rows.map((row) => row.cells);
const TABLE = [
  ['Nutzername', 'Vorname', 'Name'],
  ['007', 'Šárka', 'Müller'],
  ['obrien', 'Seán', 'O’Brien'],
];
const joined = (separator: string, end = '\n') => TABLE.map((row) => row.join(separator) + end).join('');
const book = (rows) => writeWorkbook(rows).toBuffer();

describe('a list as people save it', () => {
  test.each([
    ['commas', joined(',')],
    ['tabs and CR', joined('\t', '\r')],
    ['pipes', joined('|')],
    ['a byte order mark and CRLF', `\uFEFF${joined(';', '\r\n')}`],
    ['UTF-16', Buffer.from(`\uFEFF${joined('\t')}`, 'utf16le')],
    ['UTF-16 big-endian without a mark', Buffer.from(joined(';'), 'utf16le').swap16()],
    ['Windows-1252', Buffer.from(joined(';').replace('Š', '\x8a').replace('’', '\x92'), 'latin1')],
    ['a sep= line', `sep=:\n${joined(':')}`],
    ['a title and empty rows', `Abgänge, Stand Dezember\n\n;;\n${joined(';', '\n\n')}`],
    ['stray spaces', joined(' ;\u00a0', ' \n')],
    ['quotes with spaces around them', TABLE.map((row) => row.map((cell) => `"${cell}"`).join(' , ')).join('\n')],
    ['code fences', `\`\`\`csv\n${joined(',')}\`\`\`\n`],
    ['a stray zero byte', joined(';').replace('Müller', 'Müller\0')],
    ['decomposed letters', joined(';').normalize('NFD')],
    ['a formula that keeps zeros', joined(';').replace('007', '="007"')],
    ['empty columns at the end', joined(';', ';;\n')],
  ])('with %s reads like a clean one', async (_, content) => {
    expect(await cellsOf(content)).toEqual(TABLE);
    expect((await read(content)).layout).toMatchObject({
      hasHeader: true,
      roles: ['username', 'givenName', 'familyName'],
      problem: null,
    });
  });

  test('as a workbook keeps the zeros that a number format shows, and its row numbers', async () => {
    const list = await read(
      await book([
        ['Abgänge'],
        [],
        TABLE[0],
        [{ value: 7, type: Number, format: '000' }, 'Šárka', 'Müller'],
        [],
        TABLE[2],
      ]),
    );
    expect(list.rows).toEqual([3, 4, 6].map((number, index) => ({ number, cells: TABLE[index] })));
  });

  test('as a workbook whose open sheet is empty names the others', async () => {
    const sheets = [
      { sheet: 'Info', data: [['Name']] },
      { sheet: 'Liste', data: [['Login'], ['a']] },
    ];
    const bytes = await writeWorkbook(sheets).toBuffer();
    expect(await read(bytes)).toMatchObject({
      layout: { problem: { code: 'list-empty' } },
      notes: [{ detail: 'Info' }, { code: 'list-other-sheets', detail: '1 (“Liste”)' }],
    });
    expect((await readList('list', bytes, 'Liste')).rows[1].cells).toEqual(['a']);
  });
});

describe('is refused', () => {
  test.each([
    ['list-empty', () => ' \n\n'],
    ['list-empty', () => 'username\n'],
    ['list-quote', () => 'username;x\na;1\n"b;2\nc;3'],
    ['list-format', () => Buffer.alloc(100, 1)],
    ['list-damaged', () => Buffer.from('d0cf11e0a1b11ae100000000000000003e000300feff0900', 'hex')],
    ['list-other-format', () => zipSync({ 'content.xml': strToU8('<a/>') })],
    ['list-damaged', async () => (await book([['a']])).subarray(0, 900)],
    ['list-too-big', () => Buffer.alloc(20 * 1024 * 1024 + 1, 'a\n')],
    ['list-too-long', () => 'a1\n'.repeat(100_001)],
    ['list-too-wide', () => `${'a;'.repeat(300)}\n`.repeat(2)],
    ['list-too-long', () => 'a '.repeat(9_000_000)],
    ['list-too-wide', () => 'a'.repeat(18_000_000)],
    ['list-too-wide', () => `To: a@x.de; ${'a'.repeat(100_001)}`],
    ['list-too-long', () => `To: ${'a@x.de, '.repeat(100_001)}`],
    ['list-too-long', () => `a${'\n'.repeat(2_000_000)}b`],
    ['list-too-wide', () => book([Array(300).fill('a')])],
  ])('with %s', async (code, content) => expect(await codeOf(read(await content()))).toBe(code));

  test('not as a workbook of more than 20 MB', async () => {
    const parts = { ...unzipSync(await book(TABLE)), 'xl/media/scan.bin': new Uint8Array(21 << 20) };
    expect(await cellsOf(zipSync(parts, { level: 0 }))).toEqual(TABLE);
  });

  test('not as a To line of 100,000 recipients', async () =>
    expect((await read(`To: ${'Bo Berg <bo@uni.example>, '.repeat(100_000)}`)).rows).toHaveLength(100_000));

  test('not at exactly 100,000 rows', async () =>
    expect((await read(`username\n${'a1\n'.repeat(100_000)}`)).rows).toHaveLength(100_001));
});

test('a short list that was encoded twice through Latin-1 is not taken for a binary file', async () => {
  const twice = Buffer.from('Name\nŞule Şimşek\nJörn Größmann\nMichał Białołęcki').toString('latin1');
  expect((await readList('list', Buffer.from(twice))).rows[1].cells).toEqual(['Şule Şimşek']);
});
