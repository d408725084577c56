import { expect, test } from 'vitest';
import { person } from '../../test/support/people';
import { entryFilter } from './search';

test.each(['5. März 2027', '5. Maerz 2027', '5 Mar 2027', '5. Mrz 27'])(
  '"%s" finds an entry of that day alone',
  (text) => {
    const entryIn = (month: number) => ({
      person: person('Lea', 'Ver'),
      actor: {},
      at: +new Date(2027, month - 1, 5, 12),
    });
    expect([entryIn(3), entryIn(5)].map(entryFilter(text))).toEqual([true, false]);
  },
);
