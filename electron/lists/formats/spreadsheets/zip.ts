import { crc32, createInflateRaw } from 'node:zlib';
import { KarteiError } from '../../../contract/errors';
import type { Budget } from './budget';
import { MAX_UNPACKED } from './limits';
import { utf16Order } from './markup';

const CHUNK = 64 * 1024;
const IN_ZIP64 = 0xffffffff;
const PART_STEPS = 2000;
const BYTES_PER_STEP = 16;

interface Entry {
  encrypted: boolean;
  deflated: boolean;
  checksum: number;
  size: number;
  packedSize: number;
  offset: number;
}

function directoryOf(bytes: Buffer): { at: number; count: number } {
  const end = bytes.lastIndexOf('PK\x05\x06', -22, 'latin1');
  if (end < 0) throw new Error('The ZIP directory is missing');
  if (end < 20 || bytes.readUInt32LE(end - 20) !== 0x07064b50)
    return { at: bytes.readUInt32LE(end + 16), count: bytes.readUInt16LE(end + 10) };
  const end64 = Number(bytes.readBigUInt64LE(end - 12));
  return { at: Number(bytes.readBigUInt64LE(end64 + 48)), count: Number(bytes.readBigUInt64LE(end64 + 32)) };
}

/** Streaming writers use ZIP64 even for small files. It moves sizes and offsets to an extra field. */
function applyZip64(entry: Entry, extra: Buffer): void {
  for (let at = 0; at + 4 <= extra.length; at += 4 + extra.readUInt16LE(at + 2)) {
    if (extra.readUInt16LE(at) !== 1) continue;
    const moved = (['size', 'packedSize', 'offset'] as const).filter((field) => entry[field] === IN_ZIP64);
    moved.forEach((field, index) => (entry[field] = Number(extra.readBigUInt64LE(at + 4 + 8 * index))));
  }
}

function* slices(bytes: Buffer): Generator<Buffer> {
  for (let at = 0; at < bytes.length; at += CHUNK) yield bytes.subarray(at, at + CHUNK);
}

/** Part names ignore case, and some writers put backslashes in them. */
function keyOf(name: string): string {
  return name.replaceAll('\\', '/').replace(/^\//, '').toLowerCase();
}

/** Unpacks only the parts that are asked for, piece by piece, and checks them against their checksums. */
export class Zip {
  private readonly entries = new Map<string, Entry>();

  constructor(
    private readonly bytes: Buffer,
    private readonly budget: Budget,
  ) {
    for (let { at, count } = directoryOf(bytes); count > 0; count--) {
      if (bytes.readUInt32LE(at) !== 0x02014b50) throw new Error('The ZIP directory is broken');
      const nameEnd = at + 46 + bytes.readUInt16LE(at + 28);
      const extraEnd = nameEnd + bytes.readUInt16LE(at + 30);
      const entry = {
        encrypted: !!(bytes.readUInt16LE(at + 8) & 1),
        deflated: bytes.readUInt16LE(at + 10) !== 0,
        checksum: bytes.readUInt32LE(at + 16),
        packedSize: bytes.readUInt32LE(at + 20),
        size: bytes.readUInt32LE(at + 24),
        offset: bytes.readUInt32LE(at + 42),
      };
      applyZip64(entry, bytes.subarray(nameEnd, extraEnd));
      const name = keyOf(bytes.toString('utf8', at + 46, nameEnd));
      // No checksum covers a file's name. If one were damaged unnoticed, the styles could just seem to be absent.
      const ownName = bytes.toString(
        'utf8',
        entry.offset + 30,
        entry.offset + 30 + bytes.readUInt16LE(entry.offset + 26),
      );
      if (name !== keyOf(ownName)) throw new Error('The ZIP directory names a part wrongly');
      this.entries.set(name, entry);
      at = extraEnd + bytes.readUInt16LE(at + 32);
    }
  }

  /** In lower case. */
  get names(): string[] {
    return [...this.entries.keys()];
  }

  get isEncrypted(): boolean {
    return [...this.entries.values()].some(({ encrypted }) => encrypted);
  }

  has(name: string): boolean {
    return this.entries.has(keyOf(name));
  }

  async *text(name: string): AsyncGenerator<string> {
    const entry = this.entries.get(keyOf(name));
    if (!entry) throw new Error('A part is missing');
    if (entry.size > MAX_UNPACKED) throw new KarteiError('workbook-too-big');
    this.budget.spend('markup', PART_STEPS);
    let size = 0;
    let checksum = 0;
    let decoder: TextDecoder | undefined;
    for await (const chunk of this.unpack(entry)) {
      // The declared size can be false.
      if ((size += chunk.length) > MAX_UNPACKED) throw new KarteiError('workbook-too-big');
      this.budget.spend('markup', chunk.length / BYTES_PER_STEP);
      checksum = crc32(chunk, checksum);
      decoder ??= new TextDecoder(utf16Order(chunk) ?? 'utf-8');
      yield decoder.decode(chunk, { stream: true });
    }
    if (checksum !== entry.checksum) throw new Error('A checksum is wrong');
  }

  private unpack({ offset, packedSize, deflated }: Entry): AsyncIterable<Buffer> | Iterable<Buffer> {
    const start = offset + 30 + this.bytes.readUInt16LE(offset + 26) + this.bytes.readUInt16LE(offset + 28);
    const packed = this.bytes.subarray(start, start + packedSize);
    return deflated ? createInflateRaw({ chunkSize: CHUNK }).end(packed) : slices(packed);
  }
}
