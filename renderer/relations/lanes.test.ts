import fc from 'fast-check';
import { expect, test } from 'vitest';
import { layOut } from './lanes';

const entry = (from: number, until: number) => ({ start: `${from}:00`, end: `${until}:00` });

test('overlapping entries share the width, and a later one has it to itself', () => {
  expect(
    layOut([entry(10, 12), entry(11, 13), entry(12, 14), entry(14, 16)]).map(({ lane, lanes }) => `${lane}/${lanes}`),
  ).toEqual(['0/2', '1/2', '0/2', '0/1']);
});

test('no entry ever covers another', () => {
  fc.assert(
    fc.property(
      fc.array(fc.tuple(fc.nat(20), fc.nat(4)).map(([from, length]) => entry(from, from + length))),
      (entries) => {
        const slots = layOut(entries);
        for (const a of slots) {
          for (const b of slots.filter((b) => b !== a && a.from < b.until && b.from < a.until))
            expect(a.lane !== b.lane && a.lanes === b.lanes && a.lane < a.lanes).toBe(true);
        }
      },
    ),
  );
});
