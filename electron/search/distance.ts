import { codeAt, CODES, type Costs } from './costs';
import { bitCount } from './typos';

/** Of a longer word only the beginning is compared. Each place needs a bit. */
const MAX_LENGTH = 30;
const DOUBLING = 2;
/** The most that it costs if the name goes on, as it does while it is being typed, and if the typed word does. */
const UNFINISHED = 6;
const OVERLONG = 12;
/** So many further letters of a longer name lessen its likeness. */
const MAX_EXCESS = 2;

const rows = [0, 1, 2].map(() => new Int32Array(MAX_LENGTH + 1)) as [Int32Array, Int32Array, Int32Array];

/** Without a branch, which the processor would often guess wrong. */
function least(a: number, b: number): number {
  return b + ((a - b) & ((a - b) >> 31));
}

/** Compares a spelling or a reading with many others. */
export class Comparer {
  /** The last distance without leave to skip the ending of either word. */
  wholeDistance = 0;
  private readonly codes: number[] = [];
  private readonly gaps: number[] = [];
  /** For each letter, a bit for each place where the word has it, and where it has one that is confused with it. */
  private readonly same: number[] = new Array<number>(CODES).fill(0);
  private readonly alike: number[] = new Array<number>(CODES).fill(0);

  constructor(
    word: string,
    private readonly costs: Costs,
  ) {
    for (let at = 0; at < Math.min(word.length, MAX_LENGTH); at++) {
      const code = codeAt(word, at);
      this.gaps.push((code === this.codes.at(-1) ? DOUBLING : costs.gaps[code]!) * this.weightAt(at, word.length));
      this.codes.push(code);
      this.same[code]! |= 1 << at;
      for (const other of costs.confused[code]!) this.alike[other]! |= 1 << at;
    }
  }

  private weightAt(at: number, length: number): number {
    const { weights } = this.costs;
    return at ? (100 - ((100 - weights[1]) * at) / (length - 1)) | 0 : weights[0];
  }

  /**
   * A rough measure that tells whether `text[start..end)` is worth a distance: in percent, how many letters it has in
   * the same order, where one that is only alike counts half. Both counts are longest common subsequences, found with a
   * bit per place.
   */
  likenessTo(text: string, start: number, end: number): number {
    const { length } = this.codes;
    const stop = Math.min(end, start + length + MAX_EXCESS);
    let same = -1;
    let alike = -1;
    for (let at = start; at < stop; at++) {
      const code = codeAt(text, at);
      same = (same + (same & this.same[code]!)) | (same & ~this.same[code]!);
      alike = (alike + (alike & this.alike[code]!)) | (alike & ~this.alike[code]!);
    }
    const first = this.alike[codeAt(text, start)]! & 1;
    return (((bitCount(~same) + bitCount(~alike) + first) * 100) / (length + stop - start + 1)) | 0;
  }

  /** The cost of the cheapest mistakes that turn `text[start..end)` into the word. */
  distanceTo(text: string, start: number, end: number): number {
    const { codes, gaps } = this;
    const { swaps, transposition } = this.costs;
    const { length } = codes;
    let row = rows[0];
    let above = rows[1];
    let twoAbove = rows[2];
    row[0] = 0;
    for (let at = 0; at < length; at++) row[at + 1] = row[at]! + gaps[at]!;
    let best = row[length]! + UNFINISHED * 100;
    for (let other = start, before = -1; other < end; other++) {
      const free = twoAbove;
      twoAbove = above;
      above = row;
      row = free;
      const code = codeAt(text, other);
      const weight = this.weightAt(other - start, end - start);
      const gap = (code === before ? DOUBLING : this.costs.gaps[code]!) * weight;
      let diagonal = above[0]!;
      let cost = (row[0] = diagonal + gap);
      for (let at = 0; at < length; at++) {
        const swapped = diagonal + swaps[code * CODES + codes[at]!]! * weight;
        diagonal = above[at + 1]!;
        cost = least(least(swapped, diagonal + gap), cost + gaps[at]!);
        if (codes[at] === before && at && codes[at - 1] === code)
          cost = least(cost, twoAbove[at - 1]! + transposition * 100);
        row[at + 1] = cost;
      }
      best = least(best, cost + UNFINISHED * 100);
      before = code;
    }
    for (let at = 1; at < length; at++) best = least(best, row[at]! + OVERLONG * 100);
    this.wholeDistance = row[length]! / 100;
    return least(best, row[length]!) / 100;
  }
}
