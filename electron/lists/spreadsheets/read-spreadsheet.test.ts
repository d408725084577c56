import { describe, expect, test } from 'vitest';
import { cellsOf, fixture, marked, readTable, refusalOf, xlsx, xlsxRow } from '../../../test/support/workbooks';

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

  test('marks filtered, hidden, collapsed and struck rows, and leaves comments out', async () => {
    expect((await readTable(bytes)).rows.slice(1)).toEqual([
      { number: 2, cells: ['sgeht', 'Šárka Geht', 'geht', 'x'] },
      { number: 3, cells: ['mbleibt', 'Max Bleibt', 'bleibt', 'x'], hidden: true },
      { number: 4, cells: ['tbleibt', 'Tina Bleibt', 'geht', 'x'], hidden: true },
      { number: 5, cells: ['gruppe', 'Gerd Gruppe', 'geht', 'x'], hidden: true },
      { number: 6, cells: ['zelle', 'Zoe Zelle', 'geht', 'x'], struck: true },
      { number: 7, cells: ['teil', 'Theo Teil', 'geht', 'x'], struck: true },
      { number: 8, cells: ['erbe', 'Eva Erbe', 'geht', 'x'], struck: true },
      { number: 10, cells: ['lgeht', 'Lena Geht', 'geht', 'x'] },
    ]);
  });

  test('marks the rows that conditional formats strike through or may strike through', async () => {
    // LibreOffice saves "contains text" to XLS without saying what kind of rule it is.
    expect(await marked('struck', bytes, 'Regeln')).toEqual(ending === 'xls' ? [2, 4, 6, 7, 8] : [2, 4, 6, 8]);
  });

  test('gives a hidden sheet when it is named, in any case', async () =>
    expect(await cellsOf(bytes, 'GEHEIM')).toEqual([['tbleibt']]));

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
