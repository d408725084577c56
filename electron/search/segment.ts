import { PERMISSIONS, type Person, type Post } from '../contract/people';
import { lower } from '../contract/spelling';
import { FIELD_END, POST_START, unpackPerson, unpackWithPosts } from '../people/record';
import type { SegmentData } from './segment-data';
import { Vocabulary } from './vocabulary';
import { hash, nameKey } from './words';

/** The ways to get at a person directly. */
export const KEYS = {
  id: (person: Person) => person.id,
  username: (person: Person) => lower(person.username),
  email: (person: Person) => lower(person.email),
  name: (person: Person) => nameKey(`${person.givenName} ${person.familyName}`),
} as const;
export type KeyName = keyof typeof KEYS;
export const KEY_NAMES = Object.keys(KEYS) as KeyName[];

export const PERMISSION_MASK = 15;
export const HAS_POST = 16;

export function permissionCode(permission: string): number {
  return (PERMISSIONS as readonly string[]).indexOf(permission) + 1;
}

/** A fixed set of people, ready for searching. A person who changes is struck out here and added to a newer one. */
export class Segment {
  readonly size: number;
  readonly names: string;
  readonly sounds: string;
  readonly vocabulary: Vocabulary;
  /** Set where thousands of a list's names follow, which makes lookup tables worth building. */
  isSearchedOften = false;

  constructor(
    readonly data: SegmentData,
    readonly struck: Uint8Array = new Uint8Array(data.traits.length),
  ) {
    this.size = data.traits.length;
    this.names = data.nameText.toString('utf16le');
    this.sounds = data.soundText.toString('latin1');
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

  entry(number: number): { person: Person; posts: Post[] } {
    return unpackWithPosts(this.packed(number));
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
    let low = 0;
    let high = this.size;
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

export function findIn(segments: readonly Segment[], key: KeyName, value: string): Person[] {
  return segments.flatMap((segment) => segment.find(key, value).map((number) => segment.person(number)));
}
