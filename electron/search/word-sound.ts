import { memo } from '../maps/memo';
import { SOUNDS } from './costs';
import { Comparer } from './distance';
import { OUTLINE_BITS, outlineOf } from './outline';
import { readingsOf } from './pronunciation';
import type { Segment } from './segment';

/** Added to the distance for a reading in another language than German, which the name may not come from. */
const FOREIGN_COST = 2;
/** The least likeness at which a reading is found, or a foreign one compared, and the same where it must be nearly equal. */
const WORTH_COMPARING = 70;
const NEARLY_EQUAL = 80;
/** In a short reading, one faint sound is much of the likeness. */
const leastLikenessFor = (length: number): number => Math.min(WORTH_COMPARING, 40 + length * 6);
/** The least that it costs to add or drop a consonant of the outline. */
const FAINTEST_CONSONANT = 7;

/** The greatest distance at which readings of this length still sound alike. */
function toleranceFor(length: number): number {
  return [0, 0, 2, 3, 4, 6, 7, 9][length] ?? 11;
}

export interface Heard {
  /** Infinite if no two readings are worth comparing. */
  distance: number;
  /** The distance between two whole readings that sound alike, and else infinite. */
  alike: number;
}

/** How a word sounds, for comparing it with the names of a segment. */
class WordSound {
  private readonly readings: { length: number; outline: number; comparer: Comparer }[];

  constructor(text: string) {
    // Of a key that was held down, one sound is left, which is close to every short name.
    const readings = readingsOf(text).filter(({ length }) => length * 4 >= text.length);
    this.readings = readings.map((reading) => ({
      length: reading.length,
      outline: outlineOf(reading),
      comparer: new Comparer(reading, SOUNDS),
    }));
  }

  against({ sounds, data: { nameReadings, soundStarts } }: Segment, name: number): Heard {
    const first = nameReadings[name]!;
    let distance = Infinity;
    let alike = Infinity;
    for (let at = first; at < nameReadings[name + 1]!; at++) {
      const start = soundStarts[at]!;
      const end = soundStarts[at + 1]!;
      for (let own = 0; own < this.readings.length; own++) {
        const { comparer, length } = this.readings[own]!;
        const foreign = ((own ? 2 : 0) + (at > first ? 1 : 0)) * FOREIGN_COST;
        if (foreign && (!alike || comparer.likenessTo(sounds, start, end) < leastLikenessFor(length))) continue;
        distance = Math.min(distance, comparer.distanceTo(sounds, start, end) + foreign);
        if (comparer.wholeDistance <= toleranceFor((length + end - start) >> 1))
          alike = Math.min(alike, comparer.wholeDistance);
      }
    }
    return { distance, alike };
  }

  /**
   * The names that may sound like the word: with its outline and in a like order. At a distance of `max`,
   * they may have one consonant more or fewer.
   */
  neighbours({ sounds, data }: Segment, max = Infinity): Set<number> {
    const { outlines, outlineReadings, readingNames, soundStarts } = data;
    const found = new Set<number>();
    const isStrict = max < FAINTEST_CONSONANT;
    for (const { outline, comparer, length } of this.readings) {
      const least = isStrict ? NEARLY_EQUAL : leastLikenessFor(length);
      // The vowels' bit is never set, so its turn is for the outline as it is.
      for (let bit = 0; bit < (isStrict ? 1 : OUTLINE_BITS); bit++) {
        const wanted = bit ? outline ^ (1 << bit) : outline;
        let low = 0;
        for (let high = outlines.length; low < high;) {
          const middle = (low + high) >>> 1;
          if (outlines[middle]! < wanted) low = middle + 1;
          else high = middle;
        }
        for (; low < outlines.length && outlines[low] === wanted; low++) {
          const at = outlineReadings[low]!;
          const start = soundStarts[at]!;
          const end = soundStarts[at + 1]!;
          if (Math.abs(end - start - length) <= 2 && comparer.likenessTo(sounds, start, end) >= least)
            found.add(readingNames[at]!);
        }
      }
    }
    return found;
  }
}

/** The same word is sought in every segment, and again with each further key. */
export const soundOf = memo((text) => new WordSound(text), 50);
export type { WordSound };
