import { describe, expect, test } from 'vitest';
import {
  cellsOf,
  fixture,
  looksOf,
  marked,
  readTable,
  refusalOf,
  xlsx,
  xlsxCell,
  xlsxRow,
} from '../../../../test/support/workbooks';
import { readOtherSheets } from './read-spreadsheet';

async function otherSheets(bytes: Buffer, except: string) {
  const sheets = [];
  for await (const sheet of readOtherSheets(bytes, except)) sheets.push(sheet);
  return sheets;
}

describe.each(['xlsx', 'xls', 'ods', 'fods'])('a staff workbook saved as %s', (ending) => {
  const bytes = fixture(`staff.${ending}`);

  test('opens at the sheet that was open, and names all sheets', async () => {
    expect(await readTable(bytes)).toMatchObject({
      sheet: 'Abgänge',
      sheets: ['Alle', 'Geheim', 'Abgänge', 'Werte', 'Regeln'].map((name) => ({ name, hidden: name === 'Geheim' })),
      hiddenColumns: [3],
      notes: [],
    });
  });

  test('marks filtered, hidden, collapsed and struck rows, and keeps a comment out of its cell', async () => {
    expect((await readTable(bytes)).rows.slice(1)).toEqual([
      { number: 2, cells: ['sgeht', 'Šárka Geht', 'geht', 'x'] },
      { number: 3, cells: ['mbleibt', 'Max Bleibt', 'bleibt', 'x'], hidden: true },
      { number: 4, cells: ['tbleibt', 'Tina Bleibt', 'geht', 'x'], hidden: true },
      { number: 5, cells: ['gruppe', 'Gerd Gruppe', 'geht', 'x'], hidden: true },
      { number: 6, cells: ['zelle', 'Zoe Zelle', 'geht', 'x'], struck: true },
      { number: 7, cells: ['teil', 'Theo Teil', 'geht', 'x'], struck: true },
      { number: 8, cells: ['erbe', 'Eva Erbe', 'geht', 'x'], struck: true },
      { number: 10, cells: ['lgeht', 'Lena Geht', 'geht', 'x'], cellNotes: ['Bitte prüfen'] },
    ]);
  });

  test('marks the rows that conditional formats strike through or may strike through', async () => {
    // LibreOffice saves "contains text" to XLS without saying what kind of rule it is.
    expect(await marked('struck', bytes, 'Regeln')).toEqual(ending === 'xls' ? [2, 4, 6, 7, 8] : [2, 4, 6, 8]);
  });

  test('gives a hidden sheet when it is named, in any case', async () =>
    expect(await cellsOf(bytes, 'GEHEIM')).toEqual([['tbleibt']]));

  test('yields its other sheets, hidden ones too', async () => {
    const sheets = await otherSheets(bytes, 'Abgänge');
    expect(sheets.map(({ name }) => name)).toEqual(['Alle', 'Geheim', 'Werte', 'Regeln']);
    expect(sheets[1].table!.rows).toEqual([{ number: 1, cells: ['tbleibt'] }]);
  });

  test('refuses an unknown sheet with the names of all', async () =>
    expect(await refusalOf(bytes, 'Neu')).toEqual({
      code: 'list-no-sheet',
      detail: 'Alle, Geheim, Abgänge, Werte, Regeln',
    }));

  test('is refused as damaged wherever it is cut off', async () => {
    for (const share of [0.3, 0.6, 0.95])
      expect(await refusalOf(bytes.subarray(0, bytes.length * share))).toEqual({
        code: 'list-damaged',
        detail: ending.toUpperCase(),
      });
  });
});

test.each(['xlsx', 'xls', 'ods', 'html.xls'])(
  'numbers, dates, errors and formulas read the same in %s',
  async (ending) => {
    expect(Object.fromEntries(await cellsOf(fixture(`staff.${ending}`), 'Werte'))).toMatchObject({
      padded: '0004711',
      long: '123456789012',
      fraction: '2.5',
      date: '2024-03-31',
      error: '#N/A',
      formula: 'ab',
      lines: expect.stringMatching(/^one\stwo$/),
    });
  },
);

describe.each(['xlsx', 'xls', 'ods', 'fods', 'html.xls'])('a marked-up list saved as %s', (ending) => {
  const bytes = fixture(`marks.${ending}`);
  // LibreOffice's HTML has no colours of single words and no page headers, and has text boxes as pictures.
  const isHtml = ending === 'html.xls';

  test('has the fills and fonts that are seen', async () =>
    expect(await looksOf(bytes)).toEqual({
      1: 'font bold 0-2',
      3: 'fill #ffff00 0-2',
      4: 'font #ff0000 1-1',
      5: isHtml ? undefined : 'font #ff0000 1-1',
      6: 'font italic 0-1',
      7: 'fill #ffff00 3-3',
      9: 'fill #00ff00 2-2',
      10: 'fill #00ff00 2-2',
      11: 'fill #00ff00 2-2',
      12: 'fill #00ffff 0-1, font #0000ff 0-1, font bold 0-1',
      13: 'fill #c0c0c0 0-1',
      20: 'font #ff0000 2-2',
      22: 'fill #00ff00 0-5',
    }));

  test('gives rows that look alike the same array', async () => {
    const { rows } = await readTable(bytes);
    expect(new Set(rows.slice(8, 11).map(({ looks }) => looks)).size).toBe(1);
  });

  test('has notes and merged text beside the cells, not in them', async () => {
    const { rows } = await readTable(bytes);
    expect(rows.filter((row) => row.cellNotes || row.fromAbove)).toMatchObject([
      { cells: ['notiz', 'Nora Notiz'], cellNotes: ['bleibt bis Ende März'] },
      { cells: ['zwei', 'Zora Zwei'], fromAbove: ['', '', 'bleibt'] },
      { cells: ['drei', 'Dirk Drei'], fromAbove: ['', '', 'bleibt'] },
    ]);
  });

  test('has the text outside its rows', async () =>
    expect((await readTable(bytes)).looseTexts).toEqual([
      ...(isHtml ? [] : ['Gelb bleibt', 'Seite', 'Lena Geht bleibt doch']),
      'Frau Rand fragen',
    ]));

  test('has the text that number formats show, and a date with its year', async () =>
    expect((await cellsOf(bytes)).slice(14, 21).map((cells) => cells.slice(1))).toEqual([
      ['Lea Leer'],
      ['Zeno Zusatz (bleibt)'],
      ['Zita Zahl', '7 bleibt'],
      ['Erik Ersatz', 'bleibt'],
      ['Wim Wahl', 'nein'],
      ['Mia Minus', '-3'],
      ['Dana Datum', '2024-03-31'],
    ]));

  test('is refused if a block is zeroed, but not for zeros at its end', async () => {
    const at = bytes.indexOf({ xlsx: 'sharedStrings.xml', ods: 'content.xml' }[ending] ?? 'Rolf Rot');
    expect(await refusalOf(Buffer.from(bytes).fill(0, at, at + 32))).toMatchObject({ code: 'list-damaged' });
    expect(await cellsOf(Buffer.concat([bytes, Buffer.alloc(1001)]))).toEqual(await cellsOf(bytes));
  });
});

test('another sheet that is too wide still yields its text, and a broken one yields no table', async () => {
  const wide = xlsxRow([...Array(256).fill(1), 'Sven', 'Geht']);
  const book = xlsx([{ rows: xlsxRow(['a']) }, { rows: xlsxCell('a') }, { rows: wide }]);
  expect(await otherSheets(book, '1')).toMatchObject([
    { name: '2', table: null },
    { name: '3', table: { rows: [{ number: 1 }], looseTexts: ['Sven Geht'] } },
  ]);
});

test.each(['ods', 'xls'])('a password on an %s file is named as the reason', async (ending) =>
  expect(await refusalOf(fixture(`encrypted.${ending}`))).toEqual({ code: 'list-encrypted' }),
);

describe('the sheet that is read', () => {
  const rows = xlsxRow(['a']);
  const settings = '<bookViews><workbookView activeTab="3"/></bookViews>';

  test.each([
    ['a chart', { kind: 'chartsheet' }],
    ['hidden', { state: 'veryHidden', rows }],
    ['empty', { rows: xlsxRow([' ']) }],
  ])('is the first visible one with content when the active one is %s', async (_, active) => {
    const book = xlsx([{ state: 'hidden', rows }, {}, { rows }, active], { settings });
    expect((await readTable(book)).sheet).toBe('3');
  });

  test('is not a hidden one even if no other has content', async () =>
    expect(await readTable(xlsx([{ state: 'hidden', rows }, {}]))).toMatchObject({ sheet: '2', rows: [] }));

  test('is the exact match among names that differ in case', async () =>
    expect((await readTable(xlsx([{ name: 'LIST' }, { name: 'list' }]), 'list')).sheet).toBe('list'));
});
