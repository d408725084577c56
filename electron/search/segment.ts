import { PERMISSIONS, type Person, type Post } from '../contract/people';
import { lower } from '../contract/spelling';
import { Vocabulary } from './vocabulary';
import { hash, nameKey, type IndexedPerson } from './words';

/** The ways to get at a person directly. */
export const KEYS = {
  id: (person: Person) => person.id,
  username: (person: Person) => lower(person.username),
  email: (person: Person) => lower(person.email),
  name: (person: Person) => nameKey(`${person.givenName} ${person.familyName}`),
} as const;
export type KeyName = keyof typeof KEYS;
export const KEY_NAMES = Object.keys(KEYS) as KeyName[];

/** Ends each field of a record. Text from a server has no control characters. */
export const FIELD_END = '\u0001';

export function packPerson(person: Person): string {
  const { id, username, formattedName, familyName, givenName, namePrefix, nameSuffix, permission, email, avatar } =
    person;
  const fields = [
    id,
    username,
    formattedName,
    familyName,
    givenName,
    namePrefix,
    nameSuffix,
    permission,
    email,
    avatar,
  ];
  if (person.locked !== undefined) fields.push(person.locked ? '1' : '0');
  return fields.join(FIELD_END);
}

export function unpackPerson(packed: string): Person {
  const [
    id = '',
    username = '',
    formattedName = '',
    familyName = '',
    givenName = '',
    namePrefix = '',
    nameSuffix = '',
    permission = '',
    email = '',
    avatar = '',
    lock,
  ] = packed.split(FIELD_END);
  const person = {
    id,
    username,
    formattedName,
    familyName,
    givenName,
    namePrefix,
    nameSuffix,
    permission,
    email,
    avatar,
  };
  return lock ? Object.assign(person, { locked: lock === '1' }) : person;
}

/** Stands before each post that follows a packed person. */
const POST_START = '\u0002';

export function packIndexed(person: IndexedPerson): string {
  const posts = (person.posts ?? []).map(({ institute, room, phone }) => [institute, room, phone].join(FIELD_END));
  return [packPerson(person), ...posts].join(POST_START);
}

export function unpackIndexed(packed: string): IndexedPerson & { posts: Post[] } {
  const [person, ...rest] = packed.split(POST_START);
  const posts = rest.map((post): Post => {
    const [institute = '', room = '', phone = ''] = post.split(FIELD_END);
    return { institute, room, phone };
  });
  return Object.assign(unpackPerson(person!), { posts });
}

/** Of a profile, only what every list knows. A private address has no place in a result, a plan or the journal. */
export function listFields(person: Person): Person {
  return unpackPerson(packPerson(person));
}

export const [PERMISSION_MASK, HAS_POST] = [15, 16];

export function permissionCode(permission: string): number {
  return (PERMISSIONS as readonly string[]).indexOf(permission) + 1;
}

/** Flat arrays only: they cost the garbage collector nothing, and load from a file without parsing. */
export interface SegmentData {
  /** Sort key, packed person and posts, in name order. A person's place in this order is their number. */
  records: Buffer;
  recordStarts: Uint32Array;
  /** The permission's code, plus `HAS_POST`. */
  traits: Uint8Array;
  /** A chained hash table over `KEYS`. An entry is the person's number times the number of keys, plus the key's. */
  keyHeads: Uint32Array;
  keyNext: Uint32Array;
  keyHashes: Uint32Array;
  /** See `Vocabulary`. */
  wordText: Buffer;
  wordStarts: Uint32Array;
  /** Per slot of `trigramAt`, the words that have such three bytes after their first. */
  trigramWords: Uint32Array;
  trigramStarts: Uint32Array;
  /** The hash of each word before folding. */
  spellings: Uint32Array;
  /** Per word, who has it: the person's number times `PLACES`, plus where the word stands. */
  postings: Uint32Array;
  postingStarts: Uint32Array;
  /** The words of names and institutes, for typos: their text in UTF-16, word numbers, `letterMask`s and hashed `soundKey`s. */
  nameText: Buffer;
  nameStarts: Uint32Array;
  nameWords: Uint32Array;
  nameMasks: Uint32Array;
  nameSounds: Uint32Array;
  /** The names' readings in Latin-1, grouped by first sound and sorted by their `consonantMask`s. */
  sounds: Uint8Array;
  soundStarts: Uint32Array;
  soundMasks: Uint32Array;
  soundGroupStarts: Uint32Array;
  /** Twice the word's number, plus one unless it is the German reading. */
  soundWords: Uint32Array;
}

/** A fixed set of people, ready for searching. A person who changes is struck out here and added to a newer one. */
export class Segment {
  readonly size: number;
  readonly names: string;
  readonly vocabulary: Vocabulary;
  /** Set where thousands of a list's names follow, which makes lookup tables worth building. */
  isSearchedOften = false;

  constructor(
    readonly data: SegmentData,
    readonly struck: Uint8Array = new Uint8Array(data.traits.length),
  ) {
    this.size = data.traits.length;
    this.names = data.nameText.toString('utf16le');
    this.vocabulary = new Vocabulary(data);
  }

  private packed(number: number): string {
    const { records, recordStarts } = this.data;
    const record = records.toString('utf8', recordStarts[number], recordStarts[number + 1]);
    return record.slice(record.indexOf(FIELD_END) + 1);
  }

  person(number: number): Person {
    return unpackPerson(this.packed(number).split(POST_START, 1)[0]!);
  }

  entry(number: number): IndexedPerson & { posts: Post[] } {
    return unpackIndexed(this.packed(number));
  }

  /** Compares by name order with the bytes of another record or of a sort key. */
  private compare(number: number, other: Buffer, start: number, end: number): number {
    const { records, recordStarts } = this.data;
    const stop = recordStarts[number + 1]!;
    for (let at = recordStarts[number]!; at < stop && start < end; at++, start++) {
      if (records[at] !== other[start]) return records[at]! - other[start]!;
    }
    return 0;
  }

  /** Whether a person comes before one of another segment in name order. */
  precedes(number: number, { data }: Segment, other: number): boolean {
    return this.compare(number, data.records, data.recordStarts[other]!, data.recordStarts[other + 1]!) < 0;
  }

  /** How many people sort up to and including a key. */
  countUpTo(key: string): number {
    const bytes = Buffer.from(key);
    let [low, high] = [0, this.size];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.compare(middle, bytes, 0, bytes.length) <= 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** Those whose key has the same hash. */
  candidatesFor(key: KeyName, value: string): number[] {
    const { keyHeads, keyNext, keyHashes } = this.data;
    const wanted = hash(value);
    const kind = KEY_NAMES.indexOf(key);
    const found: number[] = [];
    for (let link = keyHeads[wanted % keyHeads.length]!; link; link = keyNext[link - 1]!) {
      if (keyHashes[link - 1] !== wanted || (link - 1) % KEY_NAMES.length !== kind) continue;
      const number = Math.floor((link - 1) / KEY_NAMES.length);
      if (!this.struck[number]) found.push(number);
    }
    return found.reverse();
  }

  find(key: KeyName, value: string): number[] {
    return this.candidatesFor(key, value).filter((number) => KEYS[key](this.person(number)) === value);
  }
}

/** A segment whose arrays came from another thread, where each `Buffer` arrives as a plain array. */
export function reviveSegment(data: SegmentData, struck?: Uint8Array): Segment {
  const asBuffer = ({ buffer, byteOffset, byteLength }: Uint8Array): Buffer =>
    Buffer.from(buffer, byteOffset, byteLength);
  const texts = {
    records: asBuffer(data.records),
    wordText: asBuffer(data.wordText),
    nameText: asBuffer(data.nameText),
  };
  return new Segment({ ...data, ...texts }, struck);
}

export type SegmentPart = [segment: number, name: keyof SegmentData | 'struck', array: Uint8Array | Uint32Array];

const PART_LENGTH = 1 << 19;

/** Copies of the segments' arrays in pieces, to send to another thread one by one. Who is struck out is fixed at the call. */
export function partsOf(segments: readonly Segment[]): Iterable<SegmentPart> {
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

export function findIn(segments: readonly Segment[], key: KeyName, value: string): Person[] {
  return segments.flatMap((segment) => segment.find(key, value).map((number) => segment.person(number)));
}
