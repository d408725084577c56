import { Segment } from './segment';
import type { SegmentData } from './segment-data';

// How segments get from one thread to another.

/** A segment whose arrays came from another thread, where each `Buffer` arrives as a plain array. */
export function reviveSegment(data: SegmentData, struck?: Uint8Array): Segment {
  const asBuffer = ({ buffer, byteOffset, byteLength }: Uint8Array): Buffer =>
    Buffer.from(buffer, byteOffset, byteLength);
  const texts = {
    records: asBuffer(data.records),
    wordText: asBuffer(data.wordText),
    nameText: asBuffer(data.nameText),
    soundText: asBuffer(data.soundText),
  };
  return new Segment({ ...data, ...texts }, struck);
}

export type SegmentPart = [segment: number, name: keyof SegmentData | 'struck', array: Uint8Array | Uint32Array];

const PART_LENGTH = 1 << 19;

/** Copies of the segments' arrays in pieces, to send to another thread one by one. Who is struck out is fixed at the call. */
export function splitForTransfer(segments: readonly Segment[]): Iterable<SegmentPart> {
  const struck = segments.map((segment) => segment.struck.slice());
  function* parts(): Generator<SegmentPart> {
    for (const [index, { data }] of segments.entries()) {
      yield [index, 'struck', struck[index]!];
      // A saved index is one block of memory, which would otherwise be sent whole with each of its arrays.
      for (const [name, array] of Object.entries(data) as [keyof SegmentData, Uint8Array | Uint32Array][]) {
        for (let at = 0; at === 0 || at < array.length; at += PART_LENGTH) {
          const piece = array.subarray(at, at + PART_LENGTH);
          yield [index, name, piece instanceof Uint32Array ? piece.slice() : new Uint8Array(piece)];
        }
      }
    }
  }
  return parts();
}

function joined(pieces: SegmentPart[2][]): SegmentPart[2] {
  const length = pieces.reduce((sum, piece) => sum + piece.length, 0);
  const whole = pieces[0] instanceof Uint32Array ? new Uint32Array(length) : new Uint8Array(length);
  pieces.forEach((piece, number) => whole.set(piece, number * PART_LENGTH));
  return whole;
}

export function segmentsFrom(parts: SegmentPart[]): Segment[] {
  const pieces: Record<string, SegmentPart[2][]>[] = [];
  for (const [index, name, piece] of parts) ((pieces[index] ??= {})[name] ??= []).push(piece);
  return pieces.map((byName) => {
    const { struck, ...data } = Object.fromEntries(Object.entries(byName).map(([name, its]) => [name, joined(its)]));
    return reviveSegment(data as unknown as SegmentData, struck as Uint8Array);
  });
}
