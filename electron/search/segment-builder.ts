import { canTeach } from '../contract/people';
import { fold } from '../contract/spelling';
import { FIELD_END, packIndexed, type IndexedPerson } from '../people/record';
import { batches, pace } from '../tasks/slices';
import { Numbers, Texts } from './growing-arrays';
import { HAS_POST, KEY_NAMES, KEYS, permissionCode, Segment } from './segment';
import type { SegmentData } from './segment-data';
import { wordTables, type Word } from './word-tables';
import { contextWordsOf, hash, PLACES, sortKey, wordsOfPerson } from './words';

/** So many people are indexed in a few milliseconds, which the main thread can afford. */
export const SMALL_SEGMENT = 200;

function keyTable(keyHashes: Uint32Array): Pick<SegmentData, `key${'Heads' | 'Next' | 'Hashes'}`> {
  const keyHeads = new Uint32Array((keyHashes.length >> 1) | 1);
  const keyNext = new Uint32Array(keyHashes.length);
  const empty = hash('');
  for (let entry = 0; entry < keyHashes.length; entry++) {
    if (keyHashes[entry] === empty) continue;
    const slot = keyHashes[entry]! % keyHeads.length;
    keyNext[entry] = keyHeads[slot]!;
    keyHeads[slot] = entry + 1;
  }
  return { keyHeads, keyNext, keyHashes };
}

/** Builds a segment from people who are added in name order. */
export class SegmentBuilder {
  private readonly texts = new Texts('utf8');
  private readonly traits = new Numbers();
  private readonly keyHashes = new Numbers();
  private readonly uses = new Numbers();
  private readonly words = new Map<string, Word>();

  add(person: IndexedPerson): void {
    const number = this.traits.length;
    this.texts.push(sortKey(person) + FIELD_END + packIndexed(person));
    // A lecturer has one even where it is not known, as without a copy.
    const hasPost = !!person.posts?.length || canTeach(person);
    this.traits.push(permissionCode(person.permission) | (hasPost ? HAS_POST : 0));
    for (const key of KEY_NAMES) this.keyHashes.push(hash(KEYS[key](person)));
    this.addWords(number, wordsOfPerson(person));
    if (person.namePrefix || person.posts?.length) this.addWords(number, contextWordsOf(person));
  }

  private addWords(number: number, places: Map<string, number>): void {
    const { words, uses } = this;
    for (const [spelled, place] of places) {
      let word = words.get(spelled);
      if (!word) {
        word = { spelled, folded: fold(spelled), places: 0, count: 0, arrival: words.size };
        words.set(spelled, word);
      }
      word.places |= 1 << place;
      word.count++;
      uses.push(word.arrival);
      uses.push(number * PLACES + place);
    }
  }

  finish(): Segment {
    const [records, recordStarts] = this.texts.done();
    return new Segment({
      records,
      recordStarts,
      traits: new Uint8Array(this.traits.done()),
      ...keyTable(this.keyHashes.done()),
      ...wordTables([...this.words.values()], this.uses.done(), this.traits.length),
    });
  }
}

export function buildSegment(people: Iterable<IndexedPerson>): Segment {
  const builder = new SegmentBuilder();
  for (const person of people) builder.add(person);
  return builder.finish();
}

/** For up to a few thousand people on the main thread, such as a server's answer. */
export async function buildSmallSegments(people: readonly IndexedPerson[]): Promise<Segment[]> {
  const segments: Segment[] = [];
  for (const batch of batches(people, SMALL_SEGMENT)) {
    const builder = new SegmentBuilder();
    // Person by person, since the code is many times slower on its first run.
    for (const person of batch) {
      await pace();
      builder.add(person);
    }
    await pace();
    segments.push(builder.finish());
  }
  return segments;
}
