import { expect, test } from 'vitest';
import { numberText, parseNumberFormat } from './number-text';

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
])('%d in the format %s reads as %s', (value, code, text) =>
  expect(numberText(value, parseNumberFormat(code))).toBe(text),
);
