import { expect, test } from 'vitest';
import { benchPeople } from '../../test/bench/people';
import { buildSegment } from './segment-builder';
import { splitForTransfer, segmentsFrom } from './segment-transfer';

const bytesOf = ({ data, struck }) =>
  Object.entries({ ...data, struck }).map(([name, array]) => [
    name,
    array.BYTES_PER_ELEMENT,
    Buffer.from(array.buffer, array.byteOffset, array.byteLength).toString('base64'),
  ]);

test('segments arrive whole on another thread, also when their arrays travel in pieces or are empty', () => {
  const segments = [buildSegment(benchPeople(10_000)), buildSegment([])];
  segments[0].struck[7] = 1;
  const parts = structuredClone([...splitForTransfer(segments)]);
  expect(parts.length).toBeGreaterThan(segments.flatMap(bytesOf).length);
  expect(segmentsFrom(parts).map(bytesOf)).toEqual(segments.map(bytesOf));
});
