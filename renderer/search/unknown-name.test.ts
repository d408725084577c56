import { expect, test } from 'vitest';
import { findPeople } from '../../electron/search/find';
import { parseSearch } from '../../electron/search/query';
import { person, segmentOf } from '../../test/support/people';
import { isUnknownName } from './unknown-name';

const posts = [{ institute: 'Institut für Physik', room: '', phone: '2208' }];
const segments = [segmentOf([person('Jost', 'Quandel', { posts }), person('Ulrike', 'Brandes')])];

test.each([
  ['Ottilie Quandel', true],
  ['Jost Xqzzy', true],
  ['Kwandel', true],
  ['Quandel Physk', false],
  ['Herr Quandel Sekretariat', false],
  ['Verwaltung Jost Quandel', false],
  ['Phsyik', false],
  ['Uli Brandes', false],
  ['2209 Quandel', false],
])('"%s" is a name that nobody has: %s', (text, expected) => {
  const query = parseSearch(text);
  const { hits, near } = findPeople([{ account: '', segments }], query, { offset: 0, limit: 9 });
  expect([near, isUnknownName({ hits, terms: query.words.map((word) => word.text) })]).toEqual([1, expected]);
});
