import { memo } from '../maps/memo';
import { Numbers, Texts } from './growing-arrays';
import { readingsOf } from './pronunciation';
import type { SegmentData } from './segment-data';
import { consonantMask, firstGroupOf, SOUND_GROUPS } from './sound-distance';
import { soundKey } from './sound-key';
import { letterMask } from './typos';
import { trigramAt } from './vocabulary';
import { hash, INSTITUTE, NAME_PLACES, placesOf } from './words';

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

function nameTables(words: Word[]): Tables<'name'> {
  const texts = new Texts('utf16le');
  const numbers = new Numbers();
  const masks = new Numbers();
  const keys = new Numbers();
  const named = NAME_PLACES | placesOf(INSTITUTE);
  for (const [number, { folded, places }] of words.entries()) {
    if (!(places & named)) continue;
    texts.push(folded);
    numbers.push(number);
    masks.push(letterMask(folded));
    keys.push(hash(soundKey(folded)));
  }
  const [nameText, nameStarts] = texts.done();
  return { nameText, nameStarts, nameWords: numbers.done(), nameMasks: masks.done(), nameSounds: keys.done() };
}

function soundTables(words: Word[]): Tables<'sound'> {
  const groups = Array.from({ length: SOUND_GROUPS }, (): [reading: string, word: number, mask: number][] => []);
  for (const [number, { spelled, places }] of words.entries()) {
    for (const [index, reading] of (places & NAME_PLACES ? readings(spelled) : []).entries())
      groups[firstGroupOf(reading)]!.push([reading, number * 2 + Math.sign(index), consonantMask(reading)]);
  }
  const texts = new Texts('latin1');
  const numbers = new Numbers();
  const masks = new Numbers();
  const soundGroupStarts = new Uint32Array(SOUND_GROUPS + 1);
  for (const [index, group] of groups.entries()) {
    for (const [reading, word, mask] of group.sort((a, b) => a[2] - b[2])) {
      texts.push(reading);
      numbers.push(word);
      masks.push(mask);
    }
    soundGroupStarts[index + 1] = numbers.length;
  }
  const [sounds, soundStarts] = texts.done();
  return { sounds, soundStarts, soundGroupStarts, soundWords: numbers.done(), soundMasks: masks.done() };
}

/** `uses` holds pairs of a word's arrival and a posting. */
export function wordTables(
  unsorted: Word[],
  uses: Uint32Array,
): Tables<'word' | 'trigram' | 'spellings' | 'posting' | 'name' | 'sound'> {
  const words = sortWords(unsorted);
  return { ...vocabularyTables(words), ...postingTables(words, uses), ...nameTables(words), ...soundTables(words) };
}
