import { expect, test } from 'vitest';
import { highlight } from './highlight';

test.each([
  ['Anna Müller', 'mueller an', '[An]na [Müller]'],
  ['Jan Mueller', 'mü', 'Jan [Mue]ller'],
  ['Jörg Weiß', 'weiss', 'Jörg [Weiß]'],
  ["Seán O'Brien", 'obri', "Seán [O'Bri]en"],
  ['Alina Li', 'li', 'Alina [Li]'],
  ['+49 555 39-3681 · C 3.40', '0555393681', '+49 [555 39-3681] · C 3.40'],
  ['0555 798-4711, 798-4712', '495557984711', '0[555 798-4711], 798-4712'],
  ['0555 798-4711', '01719994711', '0555 798-4711'],
  ['小明 王', '王', '小明 [王]'],
])('%s searched by %s shows as %s', (text, query, expected) => {
  expect(
    highlight(text, query.split(' '))
      .map(({ text, marked }) => (marked ? `[${text}]` : text))
      .join(''),
  ).toBe(expected);
});
