import type { WordMatch } from './grades';
import type { Segment } from './segment';
import { NAME_PLACES, PLACE_BITS, PLACES } from './words';

/** A fit is a person's best grade for a word, shifted by this, plus `SPELLED` and a bit for each place with that grade. */
export const GRADE_SHIFT = PLACES + 1;
export const SPELLED = 1 << PLACES;

/** The highest of a fit's places. */
export function topPlace(fit: number): number {
  return 31 - Math.clz32((fit & (SPELLED - 1)) | 1);
}

/**
 * How the people of a segment fit the typed words. The arrays are as long as the segment and are used again, so that a
 * search allocates nothing per person and touches only those who fit a word.
 */
export class Tally {
  /** Who is looked at. */
  readonly people: Uint32Array;
  count = 0;
  readonly isIn: Uint8Array;
  /** For each word, by person. */
  readonly fits: Uint32Array[] = [];
  private words = 0;

  constructor(readonly size: number) {
    this.people = new Uint32Array(size);
    this.isIn = new Uint8Array(size);
  }

  start(words: number): void {
    const { people, count, isIn } = this;
    for (let at = 0; at < count; at++) isIn[people[at]!] = 0;
    for (const fits of this.fits.slice(0, this.words)) for (let at = 0; at < count; at++) fits[people[at]!] = 0;
    while (this.fits.length < words) this.fits.push(new Uint32Array(this.size));
    this.count = 0;
    this.words = words;
  }

  /** Notes a match of a word, with `only` just for those people. Unless it `admits` them, newcomers are passed over. */
  award({ data }: Segment, word: number, match: WordMatch, admits: boolean, only?: Set<number>): void {
    const { postings, postingStarts } = data;
    const { people, isIn } = this;
    const { places, grade } = match;
    const fits = this.fits[word]!;
    const spelledPlaces = match.isSpelled ? NAME_PLACES : 0;
    let { count } = this;
    for (let at = postingStarts[match.from]!, end = postingStarts[match.to]!; at < end; at++) {
      const person = postings[at]! >>> PLACE_BITS;
      const place = 1 << (postings[at]! & (PLACES - 1));
      if (!(places & place) || (only && !only.has(person))) continue;
      if (!isIn[person]) {
        if (!admits) continue;
        isIn[person] = 1;
        people[count++] = person;
      }
      const before = fits[person]! >> GRADE_SHIFT;
      if (grade < before) continue;
      const kept = grade > before ? grade << GRADE_SHIFT : fits[person]!;
      fits[person] = kept | place | (spelledPlaces & place ? SPELLED : 0);
    }
    this.count = count;
  }
}
