import type { Person } from '../contract/people';
import { fold } from '../contract/spelling';
import { batches, pace } from '../storage/slices';
import { soundKey } from './near';
import { FIELD_END, KEY_NAMES, KEYS, packPerson, permissionCode, Segment, type SegmentData } from './segment';
import { ADDRESS, hash, sortKey, wordsOfPerson } from './words';

export const GROUPS = 128;
/** So many people are indexed in a few milliseconds, which the main thread can afford. */
export const SMALL_SEGMENT = 200;

export function groupOf(word: string): number {
  return word.charCodeAt(0) % GROUPS;
}

class Numbers {
  private array = new Uint32Array(256);
  length = 0;

  push(value: number): void {
    if (this.length === this.array.length) {
      const larger = new Uint32Array(this.length * 2);
      larger.set(this.array);
      this.array = larger;
    }
    this.array[this.length++] = value;
  }

  done(): Uint32Array {
    return this.array.slice(0, this.length);
  }
}

/** Strings laid end to end, with the offset of each. */
class Texts {
  private bytes = Buffer.alloc(4096);
  private used = 0;
  private readonly starts = new Numbers();

  constructor(private readonly encoding: 'utf8' | 'utf16le') {
    this.starts.push(0);
  }

  push(text: string): void {
    const needed = this.used + text.length * 3;
    if (needed > this.bytes.length) this.bytes = Buffer.concat([this.bytes], needed * 2);
    this.used += this.bytes.write(text, this.used, this.encoding);
    this.starts.push(this.encoding === 'utf8' ? this.used : this.used / 2);
  }

  done(): [Buffer, Uint32Array] {
    return [Buffer.from(this.bytes.subarray(0, this.used)), this.starts.done()];
  }
}

interface Word {
  spelled: string;
  folded: string;
  isName: boolean;
  count: number;
  /** The order in which the words were first met. */
  arrival: number;
}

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

type WordTables = Omit<SegmentData, `key${string}` | `record${string}` | 'permissions'>;

/** `uses` holds pairs of a word's arrival and a posting. */
function wordTables(groups: Word[][], wordCount: number, uses: Uint32Array): WordTables {
  const [texts, names] = [new Texts('utf8'), new Texts('utf16le')];
  const [nameWords, nameSounds] = [new Numbers(), new Numbers()];
  const groupStarts = new Uint32Array(GROUPS + 1);
  const spellings = new Uint32Array(wordCount);
  const postingStarts = new Uint32Array(wordCount + 1);
  const nextPosting = new Uint32Array(wordCount);
  let number = 0;
  for (const [group, words] of groups.entries()) {
    for (const word of words) {
      texts.push(`${word.folded}\n`);
      spellings[number] = hash(word.spelled);
      nextPosting[word.arrival] = postingStarts[number]!;
      postingStarts[number + 1] = postingStarts[number]! + word.count;
      if (word.isName) {
        names.push(word.folded);
        nameWords.push(number);
        nameSounds.push(hash(soundKey(word.folded)));
      }
      number++;
    }
    groupStarts[group + 1] = number;
  }
  const postings = new Uint32Array(uses.length / 2);
  for (let at = 0; at < uses.length; at += 2) {
    postings[nextPosting[uses[at]!]!++] = uses[at + 1]!;
  }
  const [vocabulary, wordStarts] = texts.done();
  const [nameText, nameStarts] = names.done();
  return {
    vocabulary,
    wordStarts,
    groupStarts,
    spellings,
    postings,
    postingStarts,
    nameText,
    nameStarts,
    nameWords: nameWords.done(),
    nameSounds: nameSounds.done(),
  };
}

/** Builds a segment from people who are added in name order. It sorts nothing, so its time grows linearly. */
export class SegmentBuilder {
  private readonly texts = new Texts('utf8');
  private readonly permissions = new Numbers();
  private readonly keyHashes = new Numbers();
  private readonly uses = new Numbers();
  private readonly words = new Map<string, Word>();
  private readonly groups = Array.from({ length: GROUPS }, (): Word[] => []);

  add(person: Person): void {
    const { words, uses } = this;
    const number = this.permissions.length;
    this.texts.push(sortKey(person) + FIELD_END + packPerson(person));
    this.permissions.push(permissionCode(person.permission));
    for (const key of KEY_NAMES) this.keyHashes.push(hash(KEYS[key](person)));
    for (const [spelled, place] of wordsOfPerson(person)) {
      let word = words.get(spelled);
      if (!word) {
        word = { spelled, folded: fold(spelled), isName: false, count: 0, arrival: words.size };
        words.set(spelled, word);
        this.groups[groupOf(word.folded)]!.push(word);
      }
      word.isName ||= place !== ADDRESS;
      word.count++;
      uses.push(word.arrival);
      uses.push(number * 4 + place);
    }
  }

  finish(): Segment {
    const [records, recordStarts] = this.texts.done();
    return new Segment({
      records,
      recordStarts,
      permissions: new Uint8Array(this.permissions.done()),
      ...keyTable(this.keyHashes.done()),
      ...wordTables(this.groups, this.words.size, this.uses.done()),
    });
  }
}

export function buildSegment(people: Iterable<Person>): Segment {
  const builder = new SegmentBuilder();
  for (const person of people) builder.add(person);
  return builder.finish();
}

/** For up to a few thousand people on the main thread, such as a server's answer. */
export async function buildSmallSegments(people: readonly Person[]): Promise<Segment[]> {
  const segments: Segment[] = [];
  for (const batch of batches(people, SMALL_SEGMENT)) {
    await pace();
    segments.push(buildSegment(batch));
  }
  return segments;
}
