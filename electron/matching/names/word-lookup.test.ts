import fc from 'fast-check';
import { expect, test } from 'vitest';
import { inventedPeople, segmentOf } from '../../../test/support/people';
import { Segment } from '../../search/segment';
import { bestHits, hasUnknownWord } from '../sources';

test('with lookup tables a segment gives the same hits as by scanning', () => {
  const people = inventedPeople(3000);
  const scanned = segmentOf(people);
  const tabled = Object.assign(new Segment(scanned.data), { isSearchedOften: true });
  let withHits = 0;
  let unknown = 0;
  fc.assert(
    fc.property(fc.constantFrom(...people), fc.nat(8), fc.nat(4), ({ givenName, familyName }, at, kind) => {
      const head = familyName.slice(0, at);
      const tail = familyName.slice(at);
      const mistyped = [
        head,
        `${head}e${tail}`,
        head + tail.slice(1),
        `${head}y${tail.slice(1)}`,
        head + tail.slice(1, 2) + tail.slice(0, 1) + tail.slice(2),
      ];
      const hits = bestHits([scanned], `${givenName} ${mistyped[kind]}`);
      withHits += Math.sign(hits.length);
      for (const text of [`${givenName} ${mistyped[kind]}`, `${mistyped[kind]}qx ${givenName}`]) {
        if (!hasUnknownWord([tabled], text)) continue;
        unknown++;
        expect(bestHits([scanned], text)).toEqual([]);
      }
      expect(bestHits([tabled], `${givenName} ${mistyped[kind]}`)).toEqual(hits);
    }),
  );
  expect(withHits).toBeGreaterThan(150);
  expect(unknown).toBeGreaterThan(50);
});
