import { memo } from '../maps/memo';
import { Numbers, Texts } from './growing-arrays';
import { readingsOf } from './pronunciation';
import type { SegmentData } from './segment-data';
import { outlineOf } from './outline';
import { soundKey } from './sound-key';
import { letterMask } from './typos';
import { trigramAt } from './vocabulary';
import { hash, INSTITUTE, NAME_PLACES, PLACE_BITS, PLACES, placesOf } from './words';

export interface Word {
  spelled: string;
  folded: string;
  /** A bit for each place where anyone has it. */
  places: number;
  count: number;
  /** The order in which the words were first met. */
  arrival: number;
}

type Tables<Prefix extends string> = Pick<SegmentData, keyof SegmentData & `${Prefix}${string}`>;

/** Small segments are built often, and of the same common names. */
const readings = memo(readingsOf, 2000);

/** In the order of their UTF-8 bytes, which differs from that of JavaScript's strings only in surrogates. */
function sortWords(words: Word[]): Word[] {
  const keyed = words.map((word) => ({ word, key: word.folded.replace(/[\u{10000}-\u{10ffff}]/gu, '\uffff$&') }));
  return keyed.sort((a, b) => (a.key < b.key ? -1 : a.key > b.key ? 1 : 0)).map(({ word }) => word);
}

function trigramTables(wordText: Uint8Array, wordStarts: Uint32Array): Tables<'trigram'> {
  const bits = Math.min(16, Math.max(4, Math.ceil(Math.log2(wordStarts.length))));
  const eachUse = (note: (slot: number, word: number) => void): void => {
    const lastWord = new Int32Array(2 ** bits).fill(-1);
    for (let word = 0; word + 1 < wordStarts.length; word++) {
      for (let at = wordStarts[word]! + 1; at + 3 <= wordStarts[word + 1]!; at++) {
        const slot = trigramAt(wordText, at, bits);
        if (lastWord[slot] !== word) note(slot, (lastWord[slot] = word));
      }
    }
  };
  const trigramStarts = new Uint32Array(2 ** bits + 1);
  eachUse((slot) => trigramStarts[slot + 1]!++);
  for (let slot = 1; slot < trigramStarts.length; slot++) trigramStarts[slot]! += trigramStarts[slot - 1]!;
  const next = trigramStarts.slice();
  const trigramWords = new Uint32Array(trigramStarts.at(-1)!);
  eachUse((slot, word) => (trigramWords[next[slot]!++] = word));
  return { trigramWords, trigramStarts };
}

function vocabularyTables(words: Word[]): Tables<'word' | 'trigram' | 'spellings'> {
  const texts = new Texts('utf8');
  for (const { folded } of words) texts.push(folded);
  const [wordText, wordStarts] = texts.done();
  return {
    wordText,
    wordStarts,
    ...trigramTables(wordText, wordStarts),
    spellings: new Uint32Array(words.length).map((_, word) => hash(words[word]!.spelled)),
  };
}

function postingTables(words: Word[], uses: Uint32Array): Tables<'posting'> {
  const postingStarts = new Uint32Array(words.length + 1);
  const next = new Uint32Array(words.length);
  for (const [number, { arrival, count }] of words.entries()) {
    next[arrival] = postingStarts[number]!;
    postingStarts[number + 1] = postingStarts[number]! + count;
  }
  const postings = new Uint32Array(uses.length / 2);
  for (let at = 0; at < uses.length; at += 2) postings[next[uses[at]!]!++] = uses[at + 1]!;
  return { postings, postingStarts };
}

function nameTables(names: Word[]): Tables<`name${'Text' | 'Starts' | 'Masks' | 'Sounds'}`> {
  const texts = new Texts('utf16le');
  for (const { folded } of names) texts.push(folded);
  const [nameText, nameStarts] = texts.done();
  const nameMasks = Uint32Array.from(names, ({ folded }) => letterMask(folded));
  const nameSounds = Uint32Array.from(names, ({ folded }) => hash(soundKey(folded)));
  return { nameText, nameStarts, nameMasks, nameSounds };
}

function soundTables(names: Word[]): Tables<'sound' | 'outline' | 'reading' | 'nameReadings'> {
  const texts = new Texts('latin1');
  const owners = new Numbers();
  const unsorted: number[] = [];
  const nameReadings = new Uint32Array(names.length + 1);
  for (const [name, { spelled, places }] of names.entries()) {
    for (const reading of places & NAME_PLACES ? readings(spelled) : []) {
      texts.push(reading);
      owners.push(name);
      unsorted.push(outlineOf(reading));
    }
    nameReadings[name + 1] = owners.length;
  }
  const [soundText, soundStarts] = texts.done();
  const outlineReadings = Uint32Array.from(unsorted.keys()).sort((a, b) => unsorted[a]! - unsorted[b]!);
  const outlines = outlineReadings.map((reading) => unsorted[reading]!);
  return { soundText, soundStarts, nameReadings, readingNames: owners.done(), outlines, outlineReadings };
}

function personTables(names: Word[], uses: Uint32Array, people: number): Tables<'person'> {
  const numbers = new Map(names.map(({ arrival }, name) => [arrival, name]));
  const personNames = new Numbers();
  const personNameStarts = new Uint32Array(people + 1);
  for (let person = 0, at = 0; person < people; personNameStarts[++person] = personNames.length) {
    for (; at < uses.length && uses[at + 1]! >>> PLACE_BITS === person; at += 2) {
      const place = uses[at + 1]! % PLACES;
      if (NAME_PLACES & (1 << place)) personNames.push(numbers.get(uses[at]!)! * PLACES + place);
    }
  }
  return { personNames: personNames.done(), personNameStarts };
}

/** `uses` holds pairs of a word's arrival and a posting, person by person. */
export function wordTables(
  unsorted: Word[],
  uses: Uint32Array,
  people: number,
): Tables<'word' | 'trigram' | 'spellings' | 'posting' | 'name' | 'sound' | 'outline' | 'reading' | 'person'> {
  const words = sortWords(unsorted);
  const named = NAME_PLACES | placesOf(INSTITUTE);
  const nameWords = Uint32Array.from(words.keys()).filter((word) => words[word]!.places & named);
  const names = Array.from(nameWords, (word) => words[word]!);
  return {
    ...vocabularyTables(words),
    ...postingTables(words, uses),
    nameWords,
    ...nameTables(names),
    ...soundTables(names),
    ...personTables(names, uses, people),
  };
}
