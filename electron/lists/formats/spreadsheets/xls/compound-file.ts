const LAST_SECTOR = 0xfffffffa;
const MINI_SECTOR = 64;
const MINI_STREAM_LIMIT = 4096;
const ENTRY_SIZE = 128;

function numbersOf(bytes: Buffer): number[] {
  return Array.from({ length: bytes.length >> 2 }, (_, index) => bytes.readUInt32LE(index * 4));
}

/** Joins a chain of sectors, in which `next` gives each one's successor. It ends early where the file does. */
function readChain(sectors: Buffer, sectorSize: number, next: number[], start: number, size = Infinity): Buffer {
  const parts: Buffer[] = [];
  const seen = new Set<number>();
  for (let sector = start; sector <= LAST_SECTOR && parts.length * sectorSize < size; sector = next[sector]!) {
    if (seen.has(sector) || sector >= next.length) throw new Error('A sector is missing');
    seen.add(sector);
    const part = sectors.subarray(sector * sectorSize, (sector + 1) * sectorSize);
    parts.push(part);
    if (part.length < sectorSize) break;
  }
  return Buffer.concat(parts).subarray(0, size);
}

/** The header lists the first sectors of the allocation table, and a chain of further sectors lists the rest. */
function allocationTable(bytes: Buffer, sectorSize: number): number[] {
  const sector = (index: number): number[] =>
    numbersOf(bytes.subarray((index + 1) * sectorSize, (index + 2) * sectorSize));
  const count = bytes.readUInt32LE(44);
  if (count * sectorSize > bytes.length) throw new Error('The allocation table is cut off');
  const places = numbersOf(bytes.subarray(76, 512));
  for (let more = bytes.readUInt32LE(68); places.length < count; more = places.pop()!) {
    const listed = sector(more);
    if (listed.length < 2) throw new Error('The allocation table is cut off');
    places.push(...listed);
  }
  return places.slice(0, count).flatMap(sector);
}

/** The container of the Office formats before 2007. Gives its top-level streams, by their names in lower case. */
export function openCompoundFile(bytes: Buffer): Map<string, () => Buffer> {
  const sectorSize = 2 ** bytes.readUInt16LE(30);
  if (sectorSize !== 512 && sectorSize !== 4096) throw new Error('The sector size is wrong');
  const next = allocationTable(bytes, sectorSize);
  const read = (start: number, size?: number): Buffer =>
    readChain(bytes.subarray(sectorSize), sectorSize, next, start, size);
  const directory = read(bytes.readUInt32LE(48));
  const readMini = (start: number, size: number): Buffer => {
    const miniSectors = read(directory.readUInt32LE(116), directory.readUInt32LE(120));
    return readChain(miniSectors, MINI_SECTOR, numbersOf(read(bytes.readUInt32LE(60))), start, size);
  };
  const contentOf = (entry: Buffer): Buffer => {
    const size = entry.readUInt32LE(120);
    const stream = (size < MINI_STREAM_LIMIT ? readMini : read)(entry.readUInt32LE(116), size);
    if (stream.length < size) throw new Error('A stream is cut off');
    return stream;
  };
  const streams = new Map<string, () => Buffer>();
  // The root's children are a tree of siblings. Going no deeper leaves out embedded documents.
  const children = new Set([directory.readUInt32LE(76)]);
  for (const index of children) {
    if (index > LAST_SECTOR) continue;
    const entry = directory.subarray(index * ENTRY_SIZE, (index + 1) * ENTRY_SIZE);
    children.add(entry.readUInt32LE(68)).add(entry.readUInt32LE(72));
    streams.set(entry.toString('utf16le', 0, 64).split('\0')[0]!.toLowerCase(), () => contentOf(entry));
  }
  return streams;
}
