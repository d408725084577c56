import { GRADE, isExact, levelOf, type WordMatch } from './grades';
import { HAS_POST, permissionCode, PERMISSION_MASK, type Segment } from './segment';
import { Flag, Tally } from './tally';
import type { PlannedWord } from './word-plan';
import { PLACE_BITS } from './words';

/** The top bits of a score. */
export const TIER = { near: 1 << 28, exact: 2 << 28, key: 3 << 28 } as const;
/** Within the near tier: how many words fit, then how well, from 0 to 255. */
export const FIT_SHIFT = 20;
export const CLOSENESS_SHIFT = 12;

export interface Filter {
  permission?: string;
  /** Only people with these ids. */
  among?: readonly string[];
  /** Leaves out those of whom nothing but the institute fits. */
  ignoresInstitutes?: boolean;
  /** 2 for a favourite and 1 for someone who was opened lately, by id. */
  liked?: ReadonlyMap<string, number>;
}

/** Who fits in one segment, in no order. A higher score comes first, and 0 is struck out. */
export interface Scored {
  people: Uint32Array;
  scores: Uint32Array;
  /** The bits of the words that fit, shifted by 16, plus the worst grade among them. */
  fits: Uint32Array;
}

let tally = new Tally(0);

function holdersOf({ data }: Segment, matches: WordMatch[]): Set<number> {
  const people = new Set<number>();
  for (const { from, to, places } of matches)
    for (const posting of data.postings.subarray(data.postingStarts[from], data.postingStarts[to]))
      if (places & (1 << (posting % 2 ** PLACE_BITS))) people.add(posting >>> PLACE_BITS);
  return people;
}

function tallyWords(segment: Segment, index: number, words: PlannedWord[]): void {
  if (tally.size < segment.size) tally = new Tally(segment.size);
  for (const word of words) {
    for (const match of word.matches[index]!) tally.award(segment, match, word.isWeak);
    for (const [head, tail] of word.halves[index]!) {
      const withHead = holdersOf(segment, head);
      for (const match of tail) tally.award(segment, match, word.isWeak, withHead);
    }
    tally.finishWord(word);
  }
}

function bitCount(bits: number): number {
  let count = 0;
  for (; bits; bits &= bits - 1) count++;
  return count;
}

export function wantedBy(segment: Segment, { permission, among }: Filter): (person: number) => boolean {
  const { struck, data } = segment;
  const code = permission ? permissionCode(permission) : 0;
  const only = among && new Set(among.flatMap((id) => segment.find('id', id)));
  if (!code && !only) return (person) => !struck[person];
  return (person) =>
    !struck[person] && (!code || (data.traits[person]! & PERMISSION_MASK) === code) && (!only || only.has(person));
}

const LIKED_SHIFT = 6;

/** Moves favourites and recent people up among their equals. */
function promote(segment: Segment, { people, scores }: Scored, liked: Filter['liked']): void {
  for (const [id, like] of liked ?? []) {
    for (const person of segment.candidatesFor('id', id)) {
      const at = tally.fitting[person] && segment.person(person).id === id ? people.indexOf(person) : -1;
      if (at >= 0 && scores[at] !== TIER.key) scores[at]! |= like << LIKED_SHIFT;
    }
  }
}

/**
 * A score ranks by how close the match is, then by who is likely meant: favourites and recent people, a whole family
 * name before part of one and before a given name, the spelling as typed, and people with a post.
 * `index` is the segment's place in the words' matches.
 */
export function scoreSegment(
  segment: Segment,
  index: number,
  words: PlannedWord[],
  exact: string,
  filter: Filter,
): Scored {
  tallyWords(segment, index, words);
  const isWanted = wantedBy(segment, filter);
  const byKey = [...new Set((['username', 'email', 'id'] as const).flatMap((key) => segment.find(key, exact)))].filter(
    isWanted,
  );
  const required = words.reduce((bits, { bit, isOptional }) => (isOptional ? bits : bits | bit), 0);
  const counted = words.reduce((bits, { bit, word }) => (word.mayBeParticle ? bits & ~bit : bits), required);
  const fullWorth = words.reduce((sum, { weight }) => sum + weight * 100, 0);
  const { fitting, worstGrade, levels, optionals, bestPlace, flags, worth, count } = tally;
  const { traits } = segment.data;
  const size = count + byKey.length;
  const buffer = new Uint32Array(size * 3);
  const [people, scores, fits] = [0, 1, 2].map((part) => buffer.subarray(part * size, (part + 1) * size)) as [
    Uint32Array,
    Uint32Array,
    Uint32Array,
  ];
  let used = 0;
  for (const person of byKey) {
    people[used] = person;
    scores[used] = TIER.key;
    fits[used++] = (required << 16) | GRADE.word;
  }
  for (let at = 0; at < count; at++) {
    const person = tally.people[at]!;
    const flag = flags[person]!;
    const fit = fitting[person]! & required;
    if (((fit & counted) !== counted && !(flag & Flag.Anchored)) || !isWanted(person)) continue;
    if (filter.ignoresInstitutes && !(flag & Flag.Personal)) continue;
    if (byKey.length && byKey.includes(person)) continue;
    const grade = worstGrade[person]!;
    let score = Math.min(3, optionals[person]!) << 8;
    score |= (bestPlace[person]! << 2) | (flag & Flag.Respelled ? 0 : 2) | (traits[person]! & HAS_POST ? 1 : 0);
    if (fit === required && isExact(grade)) {
      score |= TIER.exact | (flag & Flag.Personal ? 1 << 22 : 0) | (levelOf(grade) << 20);
      score |= (levels[person]! << 12) | ((flag & (Flag.WholeName | Flag.BothNames)) << 10);
    } else {
      const closeness = Math.round((worth[person]! / fullWorth) * 240) + (flag & Flag.BothNames ? 15 : 0);
      score |= TIER.near | (bitCount(fit & counted) << FIT_SHIFT) | (closeness << CLOSENESS_SHIFT);
    }
    people[used] = person;
    scores[used] = score;
    fits[used++] = (fit << 16) | grade;
  }
  const scored = { people: people.subarray(0, used), scores: scores.subarray(0, used), fits: fits.subarray(0, used) };
  promote(segment, scored, filter.liked);
  tally.clear();
  return scored;
}
