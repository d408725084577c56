import { GRADE, isExact, levelOf, qualityOf, type WordMatch } from './grades';
import type { Segment } from './segment';
import { FAMILY, GIVEN, GIVEN_PART, INSTITUTE, PLACE_BITS, PLACES } from './words';

// How the people of one segment fit the typed words. All is held in arrays that are as long as the segment and are used
// again, so that a search allocates nothing per person and touches only those who fit a word.

const PLACE_MASK = PLACES - 1;
/** A bit for each place in a name, so that a word can count as either given or family name. */
const ROLE_OF_PLACE = Uint8Array.from({ length: PLACES }, (_, place) =>
  place >= GIVEN_PART ? 1 << (place - GIVEN_PART) : 0,
);
const ANY_GIVEN = 0b0011;
const WHOLE_GIVEN = 0b0010;
const ANY_FAMILY = 0b1100;
const WHOLE_FAMILY = 0b1000;
/** A family name that fits says more than a given name or an institute that does. */
const WORTH_OF_PLACE = Float32Array.from({ length: PLACES }, (_, place) =>
  place === GIVEN || place === GIVEN_PART ? 0.65 : place <= INSTITUTE ? 0.5 : place === FAMILY ? 1 : 0.97,
);

export const Flag = {
  /** One word fits the given name, and another the family name. */
  BothNames: 1,
  /** The same, with both names whole. */
  WholeName: 2,
  Respelled: 4,
  /** Something other than the institute fits. */
  Personal: 8,
  /** One word fits so well that the person is worth showing even if another does not. */
  Anchored: 16,
} as const;

export interface WordFacts {
  /** Its bit among the query's words. */
  bit: number;
  isOptional: boolean;
  /** Only those who fit another word are looked at. */
  isWeak: boolean;
  weight: number;
  /** The least grade at which it anchors a person. */
  anchorGrade: number;
}

export class Tally {
  /** Who fits any word. */
  readonly people: Uint32Array;
  count = 0;
  /** A bit for each word that fits. */
  readonly fitting: Uint16Array;
  readonly worstGrade: Uint16Array;
  readonly levels: Uint8Array;
  readonly optionals: Uint8Array;
  readonly bestPlace: Uint8Array;
  readonly flags: Uint8Array;
  /** The sum of weight times quality. */
  readonly worth: Float32Array;
  private readonly roles: Uint8Array;

  /** For the word at hand: each person's best grade with its place, and their roles at that grade. */
  private readonly best: Uint16Array;
  private readonly wordRoles: Uint8Array;
  private readonly holders: Uint32Array;
  private holderCount = 0;

  constructor(readonly size: number) {
    const bytes = (): Uint8Array => new Uint8Array(size);
    const pairs = (): Uint16Array => new Uint16Array(size);
    this.people = new Uint32Array(size);
    this.holders = new Uint32Array(size);
    this.worth = new Float32Array(size);
    this.fitting = pairs();
    this.worstGrade = pairs();
    this.best = pairs();
    this.levels = bytes();
    this.optionals = bytes();
    this.bestPlace = bytes();
    this.flags = bytes();
    this.roles = bytes();
    this.wordRoles = bytes();
  }

  /** Notes a match of the word at hand. With `only`, just for those people. */
  award({ data: { postings, postingStarts } }: Segment, match: WordMatch, isWeak: boolean, only?: Set<number>): void {
    const { best, wordRoles, holders, fitting } = this;
    const { places, grade } = match;
    let count = this.holderCount;
    for (let at = postingStarts[match.from]!, end = postingStarts[match.to]!; at < end; at++) {
      const person = postings[at]! >>> PLACE_BITS;
      const place = postings[at]! & PLACE_MASK;
      if (!(places & (1 << place)) || (isWeak && !fitting[person]) || (only && !only.has(person))) continue;
      // The spelling only breaks ties, so it stands below the place.
      const value = (grade === GRADE.spelled ? (GRADE.word << 4) | 1 : grade << 4) | (place << 1);
      const before = best[person]!;
      if (!before) holders[count++] = person;
      if (value >> 4 > before >> 4) wordRoles[person] = ROLE_OF_PLACE[place]!;
      else if (value >> 4 === before >> 4) wordRoles[person]! |= ROLE_OF_PLACE[place]!;
      if (value > before) best[person] = value;
    }
    this.holderCount = count;
  }

  /** Adds the word at hand to everyone's tally. */
  finishWord({ bit, isOptional, weight, anchorGrade }: WordFacts): void {
    const { best, wordRoles, holders, people, fitting, worstGrade, levels, optionals, bestPlace, flags, worth, roles } =
      this;
    for (let at = 0; at < this.holderCount; at++) {
      const person = holders[at]!;
      const value = best[person]!;
      const grade = value >> 4;
      const place = (value >> 1) & PLACE_MASK;
      const role = wordRoles[person]!;
      best[person] = 0;
      let flag = 0;
      if (fitting[person]) {
        const earlier = roles[person]!;
        flag = flags[person]!;
        if ((earlier & ANY_GIVEN && role & ANY_FAMILY) || (earlier & ANY_FAMILY && role & ANY_GIVEN))
          flag |= Flag.BothNames;
        if ((earlier & WHOLE_GIVEN && role & WHOLE_FAMILY) || (earlier & WHOLE_FAMILY && role & WHOLE_GIVEN))
          flag |= Flag.WholeName;
      } else {
        people[this.count++] = person;
        worstGrade[person] = GRADE.room;
        levels[person] = optionals[person] = bestPlace[person] = worth[person] = roles[person] = 0;
      }
      fitting[person]! |= bit;
      roles[person]! |= role;
      if (isOptional) optionals[person]!++;
      else {
        if (grade < worstGrade[person]!) worstGrade[person] = grade;
        if (place > bestPlace[person]!) bestPlace[person] = place;
        if (isExact(grade)) levels[person]! += levelOf(grade);
        worth[person]! += weight * qualityOf(grade) * WORTH_OF_PLACE[place]!;
        if (!(value & 1)) flag |= Flag.Respelled;
        if (place !== INSTITUTE) flag |= Flag.Personal;
        if (grade >= anchorGrade && grade !== GRADE.part) flag |= Flag.Anchored;
      }
      flags[person] = flag;
    }
    this.holderCount = 0;
  }

  clear(): void {
    while (this.count) this.fitting[this.people[--this.count]!] = 0;
  }
}
