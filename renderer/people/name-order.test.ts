import { expect, test } from 'vitest';
import { sortKey } from '../../electron/search/words';
import { person } from '../../test/support/people';
import { inNameOrder } from './name-order';

const IN_ORDER = [
  person('Anna', 'Müller'),
  person('Zoe', 'Müller'),
  person('Anna', 'Müller-Lüdenscheid'),
  person('Zoe', 'von'),
  person('Anna', 'von Arnim'),
];

test.each(['de', 'en'])('a family name comes before the longer ones that start with it (%s)', (language) => {
  expect(inNameOrder(IN_ORDER.toReversed(), (each) => each, language)).toEqual(IN_ORDER);
});

test('searches and exports have the same order', () => {
  expect(IN_ORDER.map(sortKey).sort()).toEqual(IN_ORDER.map(sortKey));
});
