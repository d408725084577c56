import { expect, test } from 'vitest';
import { StringReader } from './strings';

const FONTS = [{ bold: true }, { struck: true }];

function runsOf(text: string, ...startsAndFonts: number[]) {
  const data = Buffer.from(Uint16Array.from(startsAndFonts).buffer);
  return new StringReader({ type: 0, data, continued: [] }, 0).runs(text, startsAndFonts.length / 2, FONTS);
}

test('the font of a blank run does not count', () => expect(runsOf('ab  ', 0, 0, 2, 1)).toEqual([{ bold: true }]));

test('every font counts if the runs are out of order', () =>
  expect(runsOf('abcd', 2, 1, 0, 0)).toEqual([{}, { struck: true }, { bold: true }]));
