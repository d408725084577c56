import { expect, test } from 'vitest';
import { highlight } from './highlight';

test.each([
  ['Anna Müller', 'mueller an', '[An]na [Müller]'],
  ['Jan Mueller', 'mü', 'Jan [Mue]ller'],
  ['Jörg Weiß', 'weiss', 'Jörg [Weiß]'],
  ["Seán O'Brien", 'obri', "Seán [O'Bri]en"],
  ['Alina Li', 'li', 'Alina [Li]'],
  ['小明 王', '王', '小明 [王]'],
])('%s searched by %s shows as %s', (text, query, expected) => {
  expect(
    highlight(text, query.split(' '))
      .map(({ text, marked }) => (marked ? `[${text}]` : text))
      .join(''),
  ).toBe(expected);
});
