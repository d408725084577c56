import type { SegmentData } from './segment-data';
import { PHONE_MARK } from './words';

const AT_SIGN = 64;

/** The slot of the three bytes from `at` on, in a table of `2 ** bits` slots. */
export function trigramAt(bytes: Uint8Array, at: number, bits: number): number {
  return Math.imul((bytes[at]! << 16) | (bytes[at + 1]! << 8) | bytes[at + 2]!, 0x9e3779b1) >>> (32 - bits);
}

/** A segment's folded words, in the order of their UTF-8 bytes. A word's place in this order is its number. */
export class Vocabulary {
  private readonly size: number;

  constructor(private readonly data: Pick<SegmentData, `word${'Text' | 'Starts'}` | `trigram${'Words' | 'Starts'}`>) {
    this.size = data.wordStarts.length - 1;
  }

  /** Above 0 if the word sorts after the bytes. With `asPrefix`, a word that begins with them counts as equal. */
  private compare(word: number, bytes: Uint8Array, asPrefix: boolean): number {
    const { wordText, wordStarts } = this.data;
    const start = wordStarts[word]!;
    const length = wordStarts[word + 1]! - start;
    for (let at = 0; at < length && at < bytes.length; at++)
      if (wordText[start + at] !== bytes[at]) return wordText[start + at]! - bytes[at]!;
    return asPrefix && length > bytes.length ? 0 : length - bytes.length;
  }

  /** The first word from `low` on for which `compare` gives at least `least`. */
  private bound(bytes: Uint8Array, asPrefix: boolean, least: number, low = 0): number {
    for (let high = this.size; low < high;) {
      const middle = (low + high) >>> 1;
      if (this.compare(middle, bytes, asPrefix) < least) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** Several words are equal if they were spelled differently before folding. */
  equalTo(folded: string | Uint8Array): [from: number, to: number] {
    const bytes = typeof folded === 'string' ? Buffer.from(folded) : folded;
    const from = this.bound(bytes, false, 0);
    let to = from;
    while (to < this.size && !this.compare(to, bytes, false)) to++;
    return [from, to];
  }

  startingWith(folded: string | Uint8Array): [from: number, to: number] {
    const bytes = typeof folded === 'string' ? Buffer.from(folded) : folded;
    const from = this.bound(bytes, true, 0);
    return [from, from < this.size && !this.compare(from, bytes, true) ? this.bound(bytes, true, 1, from) : from];
  }

  /** Where the bytes last occur in a word, or -1. */
  private lastIndexIn(word: number, bytes: Uint8Array): number {
    const { wordText, wordStarts } = this.data;
    const start = wordStarts[word]!;
    for (let at = wordStarts[word + 1]! - bytes.length; at >= start; at--) {
      let same = 0;
      while (same < bytes.length && wordText[at + same] === bytes[same]) same++;
      if (same === bytes.length) return at - start;
    }
    return -1;
  }

  /** Calls back for the words `from..to` that have the bytes, at least three, after their first one. */
  private scan(bytes: Uint8Array, from: number, to: number, onFound: (word: number, at: number) => void): void {
    const { trigramWords, trigramStarts } = this.data;
    const bits = Math.log2(trigramStarts.length - 1);
    let start = 0;
    let end = bytes.length < 3 ? 0 : Infinity;
    for (let at = 0; at + 3 <= bytes.length; at++) {
      const slot = trigramAt(bytes, at, bits);
      if (trigramStarts[slot + 1]! - trigramStarts[slot]! < end - start) {
        start = trigramStarts[slot]!;
        end = trigramStarts[slot + 1]!;
      }
    }
    for (; start < end; start++) {
      const word = trigramWords[start]!;
      const at = word >= from && word < to ? this.lastIndexIn(word, bytes) : -1;
      if (at > 0) onFound(word, at);
    }
  }

  /** The words that have the text somewhere after their first letter, apart from phone numbers and mail domains. */
  containing(folded: string): number[] {
    const words: number[] = [];
    const { wordText, wordStarts } = this.data;
    this.scan(Buffer.from(folded), this.startingWith(PHONE_MARK)[1], this.size, (word) => {
      if (wordText[wordStarts[word]!] !== AT_SIGN) words.push(word);
    });
    return words;
  }

  numbersContaining(digits: string): { word: number; atStart: boolean; atEnd: boolean }[] {
    const found: ReturnType<Vocabulary['numbersContaining']> = [];
    const { wordStarts } = this.data;
    this.scan(Buffer.from(digits), ...this.startingWith(PHONE_MARK), (word, at) => {
      found.push({ word, atStart: at === 1, atEnd: wordStarts[word]! + at + digits.length === wordStarts[word + 1] });
    });
    return found;
  }
}
