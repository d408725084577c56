import { expect, test } from 'vitest';
import { isDate, latestDayIn } from './dates';

test.each([
  ['30.09.2038', 20380930],
  ['1.2.27', 20270201],
  ['30. 9. 2038', 20380930],
  ['2038-09-30T10:00:00Z', 20380930],
  ['2038/09/30', 20380930],
  ['9/30/2038', 20380930],
  ['01/02/2027', 20270201],
  ['02/01/2027', 20270201],
  ['30-Sep-38', 20380930],
  ['30. März 2038', 20380330],
  ['September 30th, 2038', 20380930],
  ['Dez 2038', 20381201],
  ['09/2038', 20380901],
  ['WiSe 2038/39', 20381001],
  ['1.10.2020 bis 30.09.2038', 20380930],
  ['läuft bis 2038', 20380101],
  ['31.12.9999', 99991231],
  ['01.02.85', 19850201],
  ['2038', 0],
  ['0441/798-2038', 0],
  ['192.168.1.30', 0],
  ['Marketing 2038', 0],
])('the latest day in "%s" is %i', (cell, day) => {
  expect(latestDayIn(cell, false)).toBe(day);
});

test.each([
  ['2038', 20380101],
  ['Ende 2026', 20261231],
  ['12/2026', 20261231],
  ['WS 26/27', 20270331],
  ['SoSe 2026', 20260931],
  ['31.12.99', 20991231],
  ['20380930', 20380930],
  ['50678', 20380930],
])('as an end, "%s" lasts until %i', (cell, day) => {
  expect(latestDayIn(cell, true)).toBe(day);
});

test('a date with a remark is more than a date', () => {
  const cells = ['Montag, 3. März 2025', '2025-03-03 10:00', '03.03.2025 verlängert', '03.03.2025?'];
  expect(cells.map((cell) => isDate(cell, false))).toEqual([true, true, false, false]);
});
