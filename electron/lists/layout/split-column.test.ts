import { expect, test } from 'vitest';
import { codeOf } from '../../../test/support/kartei';
import { xlsx, xlsxRow } from '../../../test/support/workbooks';
import { readList } from '../read-list';
import { withColumnSplit } from './split-column';

const cellsOf = async (content) =>
  (await readList('list', Buffer.from(content))).rows.map(({ cells }) => cells.join('|'));
const sheetOf = (lines: string[]) =>
  xlsx([{ rows: lines.map((line) => xlsxRow([line.replaceAll('<', '&lt;')])).join('') }]);

test.each([
  [
    ['Login,Name', 'bberg,"Berg, Bo"'],
    ['Login|Name', 'bberg|Berg, Bo'],
  ],
  [
    ['Abgänge', 'Kennung;Name', 'bberg;Berg, Bo', 'atal;Tal, Al'],
    ['Kennung|Name', 'bberg|Berg, Bo', 'atal|Tal, Al'],
  ],
  [
    ['Vorname,Nachname', 'Bo,Berg'],
    ['Vorname|Nachname', 'Bo|Berg'],
  ],
  [
    ['bberg;Bo Berg', 'atal;Al Tal'],
    ['bberg|Bo Berg', 'atal|Al Tal'],
  ],
])('the lines %j in one column are split', async (lines, rows) => {
  expect(await cellsOf(sheetOf(lines))).toEqual(rows);
  expect(await cellsOf(lines.map((line) => `"${line.replaceAll('"', '""')}"`).join('\n'))).toEqual(rows);
});

test('so are those of a CSV file in which only some lines got quotes', async () =>
  expect(await cellsOf('Login,Name\natal,Al Tal\n"bberg,""Berg, Bo"""')).toEqual([
    'Login|Name',
    'atal|Al Tal',
    'bberg|Berg, Bo',
  ]));

test.each([
  [['Name, Vorname', 'Berg, Bo', 'Tal, Al']],
  [['Name', 'Berg,Bo', 'Tal,Al']],
  [['Berg, Bo', 'Tal, Al']],
  [['Berg, Dr. Bo, M. Sc.', 'Tal, Al, MdB']],
  [['Berg,Bo <b@x.de>', 'Tal,Al <a@x.de>']],
])('the names %j stay whole', async (lines) => expect(await cellsOf(sheetOf(lines))).toEqual(lines));

test('a line that leaves a quote open is refused', async () =>
  expect(await codeOf(cellsOf(sheetOf(['Login,Name', 'atal,Al Tal', 'bberg,"Bo'])))).toBe('list-quote'));

test('each row keeps its marks, and what stands beside it', () => {
  const look = { kind: 'fill', value: '#ff0000' } as const;
  const { rows, hiddenColumns } = withColumnSplit({
    notes: [],
    hiddenColumns: [2],
    rows: [
      { number: 1, cells: ['Login,Name,Grund'] },
      { number: 3, cells: ['atal,Al Tal,Rente'], hidden: true, struck: true },
      { number: 4, cells: ['bberg,Bo Berg', 'bleibt'], looks: [{ ...look, first: 0, last: 0 }], uncomputed: [2] },
    ],
  });
  expect([hiddenColumns, ...rows.slice(1)]).toMatchObject([
    [4],
    { number: 3, cells: ['atal', 'Al Tal', 'Rente'], hidden: true, struck: true },
    { number: 4, cells: ['bberg', 'Bo Berg', '', 'bleibt'], looks: [{ ...look, first: 0, last: 2 }], uncomputed: [4] },
  ]);
});
