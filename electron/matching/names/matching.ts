import { CJK, fold } from '../../contract/spelling';
import type { Match } from '../../contract/views';
import type { Segment } from '../../search/segment';
import { soundKey } from '../../search/sound-key';
import { countTypos, hasMoreBitsThan, letterMask } from '../../search/typos';
import { ADDRESS, FAMILY_PART, GIVEN_PART, hash, PLACE_BITS, PLACES } from '../../search/words';
import { WordLookup } from './word-lookup';

// Finds the people whom a list's name may mean. Unlike in the search box, every word has to fit a name or an address.

/** Shorter words have too many neighbours for a near match to mean anything. */
const MIN_NEAR_LENGTH = 4;
const SOUND = 1;
const TYPO = 2;
const PART = 3;
const PREFIX = 4;
const WORD = 5;
const SPELLED = 6;
const MATCHES: Match[] = ['word', 'sound', 'typo', 'part', 'prefix', 'word', 'word', 'exact'];
export const RANKS = 256;

/** A rank is the level of the worst-matched term times 32, plus points for better terms and for the family name. */
export function matchOf(rank: number): Match {
  return MATCHES[rank >> 5]!;
}

export interface Term {
  folded: string;
  bytes: Buffer;
  spelling: number;
  /** Also found in the middle of a word, since CJK names have no word breaks. */
  inside: boolean;
  /** Null for a term that has no near matches. */
  sound: number | null;
}

export interface NameQuery {
  terms: Term[];
  exact: string;
}

export function prepareTerm(term: string): Term {
  const folded = fold(term);
  const canBeNear = folded.length >= MIN_NEAR_LENGTH && /^\p{L}+$/u.test(folded);
  return {
    folded,
    bytes: Buffer.from(folded),
    spelling: hash(term),
    inside: CJK.test(folded),
    sound: canBeNear ? hash(soundKey(folded)) : null,
  };
}

/** Per person, twice the level of their best word for one term, plus one if that is a family name. */
class Points {
  readonly values: Uint8Array;
  /** Who has any, so that a rare term costs nothing for all who do not. */
  private readonly holders: Uint32Array;
  private count = 0;

  constructor(size: number) {
    this.values = new Uint8Array(size);
    this.holders = new Uint32Array(size);
  }

  award({ data: { postings, postingStarts } }: Segment, word: number, level: number): void {
    const { values, holders } = this;
    for (let at = postingStarts[word]!, end = postingStarts[word + 1]!; at < end; at++) {
      const place = postings[at]! % PLACES;
      const person = postings[at]! >>> PLACE_BITS;
      const value = level * 2 + (place >= FAMILY_PART ? 1 : 0);
      if (values[person]! >= value || (place < GIVEN_PART && (place !== ADDRESS || level <= TYPO))) continue;
      if (!values[person]) holders[this.count++] = person;
      values[person] = value;
    }
  }

  /** The holders in name order. Sorting is quicker for a few, one pass over everyone for many. */
  people(size: number): Uint32Array {
    const people = this.holders.slice(0, this.count);
    if (this.count * 64 < size) return people.sort();
    for (let person = 0, at = 0; person < size; person++) if (this.values[person]) people[at++] = person;
    return people;
  }

  /** In the order in which they were awarded. */
  unsorted(): Uint32Array {
    return this.holders.slice(0, this.count);
  }

  get isEmpty(): boolean {
    return this.count === 0;
  }

  clear(): void {
    while (this.count) this.values[this.holders[--this.count]!] = 0;
  }
}

type Awards = Pick<Points, 'award'>;

const lookups = new WeakMap<Segment, WordLookup>();

function lookupOf(segment: Segment): WordLookup | undefined {
  if (segment.isSearchedOften && !lookups.has(segment)) lookups.set(segment, new WordLookup(segment));
  return lookups.get(segment);
}

function awardPrefixes(segment: Segment, { bytes, spelling }: Term, points: Awards): void {
  const { wordStarts, spellings } = segment.data;
  const [from, to] = segment.vocabulary.startingWith(bytes);
  for (let word = from; word < to; word++) {
    const isWhole = wordStarts[word + 1]! - wordStarts[word]! === bytes.length;
    points.award(segment, word, !isWhole ? PREFIX : spellings[word] === spelling ? SPELLED : WORD);
  }
}

function awardParts(segment: Segment, { folded }: Term, points: Awards): void {
  for (const word of segment.vocabulary.containing(folded)) points.award(segment, word, PART);
}

function awardNear(segment: Segment, { folded, sound }: Term, points: Awards): void {
  const { nameStarts, nameWords, nameMasks, nameSounds } = segment.data;
  const mask = letterMask(folded);
  const only = lookupOf(segment)?.namesNear(folded, sound!);
  for (let at = 0, count = (only ?? nameWords).length; at < count; at++) {
    const name = only ? only[at]! : at;
    const start = nameStarts[name]!;
    const end = nameStarts[name + 1]!;
    const isAlike = Math.abs(end - start - folded.length) <= 1 && !hasMoreBitsThan(mask ^ nameMasks[name]!, 2);
    if (isAlike && countTypos(folded, segment.names, start, end, 1) <= 1) {
      points.award(segment, nameWords[name]!, TYPO);
    } else if (nameSounds[name] === sound) points.award(segment, nameWords[name]!, SOUND);
  }
}

/** False only if nobody in the segment matches the term. It looks at words alone, which is quicker than ranking. */
export function mayMatch(segment: Segment, term: Term): boolean {
  let isMet = term.inside;
  const awards = { award: (): void => void (isMet = true) };
  if (!isMet) awardPrefixes(segment, term, awards);
  if (!isMet && term.sound !== null) awardNear(segment, term, awards);
  return isMet;
}

let points = new Points(0);

const NOBODY: [Uint32Array, Uint8Array] = [new Uint32Array(), new Uint8Array()];

/** Leaves out those of rank 0 and puts the others in name order. */
function inNameOrder(people: Uint32Array, ranks: Uint8Array): [Uint32Array, Uint8Array] {
  const packed: number[] = [];
  for (let at = 0; at < people.length; at++) if (ranks[at]) packed.push(people[at]! * RANKS + ranks[at]!);
  if (!packed.length) return NOBODY;
  packed.sort((a, b) => a - b);
  return [new Uint32Array(packed.map((each) => each / RANKS)), new Uint8Array(packed.map((each) => each % RANKS))];
}

/** Who may match, in name order, and the rank of each. A rank of 0 is no match after all. */
function rankCandidates(segment: Segment, { terms }: NameQuery): [people: Uint32Array, ranks: Uint8Array] {
  if (!terms.length) return NOBODY;
  if (points.values.length < segment.size) points = new Points(segment.size);
  let [people, ranks] = NOBODY;
  let sums = ranks;
  // A list's names are whole, so few people fit all their words, and it is quicker to sort those at the end.
  const sortsLast = segment.isSearchedOften && terms.length > 1;
  // The longest term has the fewest candidates, and the others can only narrow them.
  for (const [index, term] of terms.toSorted((a, b) => b.bytes.length - a.bytes.length).entries()) {
    awardPrefixes(segment, term, points);
    if (term.inside) awardParts(segment, term, points);
    if (term.sound !== null) awardNear(segment, term, points);
    if (points.isEmpty) return NOBODY;
    if (index === 0) {
      people = sortsLast ? points.unsorted() : points.people(segment.size);
      ranks = new Uint8Array(people.length).fill(SPELLED);
      sums = new Uint8Array(people.length);
    }
    for (let at = 0; at < people.length; at++) {
      const value = points.values[people[at]!]!;
      if (value >> 1 < ranks[at]!) ranks[at] = value >> 1;
      sums[at]! += value;
    }
    points.clear();
  }
  for (let at = 0; at < people.length; at++) {
    if (ranks[at]) ranks[at] = ranks[at]! * 32 + Math.min(31, sums[at]! - ranks[at]! * 2 * terms.length);
  }
  return sortsLast ? inNameOrder(people, ranks) : [people, ranks];
}

/** The people of one segment who match: those of rank `r` are `people[starts[r + 1]..starts[r])`, in name order. */
export interface Matches {
  segment: Segment;
  people: Uint32Array;
  starts: Uint32Array;
}

/** Null if nobody matches. */
export function matchSegment(segment: Segment, query: NameQuery): Matches | null {
  const [candidates, ranks] = rankCandidates(segment, query);
  const keys = query.exact ? (['username', 'email', 'id'] as const) : [];
  const exact = [...new Set(keys.flatMap((key) => segment.find(key, query.exact)))].sort((a, b) => a - b);
  for (const at of exact.map((person) => candidates.indexOf(person))) if (at >= 0) ranks[at] = 0;

  if (!exact.length && !ranks.some(Boolean)) return null;

  const starts = new Uint32Array(RANKS + 1);
  starts[RANKS - 1] = exact.length;
  for (let at = 0; at < candidates.length; at++) {
    if (ranks[at] && !segment.struck[candidates[at]!]) starts[ranks[at]!]!++;
    else ranks[at] = 0;
  }
  for (let rank = RANKS - 1; rank >= 0; rank--) starts[rank]! += starts[rank + 1]!;
  const people = new Uint32Array(starts[0]!);
  const next = starts.slice(1);
  people.set(exact);
  for (let at = 0; at < candidates.length; at++) if (ranks[at]) people[next[ranks[at]!]!++] = candidates[at]!;
  return { segment, people, starts };
}
