import { expect, test } from 'vitest';
import { parseNumberFormat } from './number-format';
import { numberCell, withTextFormat } from './number-text';

test.each([
  [1.23e11, '0.00E+00', '123000000000'],
  [1e21, 'General', '1000000000000000000000'],
  [1e-7, 'General', '0.0000001'],
  [0.1 + 0.2, 'General', '0.3'],
  [4711, '#,##0.00', '4711'],
  [4711, '[Red]0000000_);@', '0004711'],
  [12345, '000', '12345'],
  [42, '"ds"0000', 'ds0042'],
  [42, '000\\-000', '000-042'],
  [45382, 'yyyymmdd', '2024-03-31'],
  [45382.5, '[$-407]dd.mm.yy', '2024-03-31T12:00:00'],
  [0.4375, 'h:mm', '10:30:00'],
  [1.5, '[h]:mm', '36:00:00'],
  [4711111, 'dd.mm.yy', '########'],
  [4711, '#,##0.00 "€"', '4711'],
  [0, '_-* #,##0 "€"_-;-* #,##0 "€"_-;_-* "-" "€"_-;_-@_-', '0'],
  [0.4375, 'h:mm" Uhr"', '10:30:00'],
  [7, '', '7'],
  [7, 'Général', '7'],
  [7, ';;;', ''],
  [0, '0;-0;;@', ''],
  [7, 'General" bleibt"', '7 bleibt'],
  [7, '0.00" bleibt"', '7 bleibt'],
  [-7, '0" Tage";-0" Tage"', '-7 Tage'],
  [1, '"ja";;"nein"', 'ja'],
  [-1, '"ja";;"nein"', ''],
  [2, '[=1]"geht";[=2]"bleibt";General', 'bleibt'],
  [3, '[=1]"geht";[=2]"bleibt";General', '3'],
  [45382, '"bleibt bis "d.m.yy', 'bleibt bis 2024-03-31'],
])('%d in the format %s reads as %s', (value, code, text) =>
  expect(numberCell(value, parseNumberFormat(code)).text).toBe(text),
);

test.each([
  ['anna', '0;0;0;"bleibt"', 'bleibt'],
  ['anna', 'dd.mm.yy;@" bleibt"', 'anna bleibt'],
  ['anna', '_(@_)', 'anna'],
  ['anna', '"bleibt"', 'anna'],
  ['anna', ';;', 'anna'],
  ['#N/A', ';;;', '#N/A'],
])('the text %s in the format %s reads as %s', (text, code, shown) =>
  expect(withTextFormat({ text }, parseNumberFormat(code).text).text).toBe(shown),
);
