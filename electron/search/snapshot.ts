import { statSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { endianness } from 'node:os';
import { replaceFile } from '../storage/files';
import { seal, unseal } from '../storage/seal';
import { Segment } from './segment';
import type { SegmentData } from './segment-data';

/** Part of the key, so that a file of another layout does not open. Raise it when segments or spelling rules change. */
const PURPOSE = `index 4 ${endianness()}`;

export interface Snapshot {
  /** Which database it was built from, and at which revision. */
  origin: string;
  revision: number;
  segment: Segment;
}

export interface SnapshotFile {
  path: string;
  key: string;
}

type Header = Omit<Snapshot, 'segment'> & { arrays: [name: string, bytes: number, isWide: boolean][] };

function padding(length: number): number {
  return -length & 3;
}

export async function writeSnapshot({ path, key }: SnapshotFile, { segment, ...rest }: Snapshot): Promise<void> {
  const arrays = Object.entries(segment.data) as [string, Uint8Array | Uint32Array][];
  const header: Header = {
    ...rest,
    arrays: arrays.map(([name, array]) => [name, array.byteLength, array instanceof Uint32Array]),
  };
  const parts = [Buffer.from(`${JSON.stringify(header)}\n`), ...arrays.map(([, array]) => array)].flatMap((part) => [
    new Uint8Array(part.buffer, part.byteOffset, part.byteLength),
    new Uint8Array(padding(part.byteLength)),
  ]);
  await replaceFile(path, seal(key, PURPOSE, parts));
}

/** Null if there is none or it does not open. The index is then built from the database. */
export async function readSnapshot({ path, key }: SnapshotFile): Promise<Snapshot | null> {
  const sealed = await readFile(path).catch(() => null);
  const content = sealed && unseal(key, PURPOSE, sealed);
  if (!content) return null;
  let at = content.indexOf('\n') + 1;
  const { arrays, ...rest } = JSON.parse(content.toString('utf8', 0, at)) as Header;
  const data: Record<string, Buffer | Uint32Array> = {};
  for (const [name, bytes, isWide] of arrays) {
    at += padding(at);
    data[name] = isWide
      ? new Uint32Array(content.buffer, content.byteOffset + at, bytes / 4)
      : content.subarray(at, at + bytes);
    at += bytes;
  }
  return { ...rest, segment: new Segment(data as unknown as SegmentData) };
}

/** In milliseconds, or null if there is no file. */
export function snapshotAge({ path }: SnapshotFile): number | null {
  const stats = statSync(path, { throwIfNoEntry: false });
  return stats ? Math.abs(Date.now() - stats.mtimeMs) : null;
}
