import { closenessOf, GRADE, levelOf, type WordMatch } from './grades';
import { fitOfPerson } from './person-closeness';
import { HAS_POST, permissionCode, PERMISSION_MASK, type Segment } from './segment';
import { GRADE_SHIFT, SPELLED, Tally, topPlace } from './tally';
import type { PlannedWord } from './word-plan';
import { FAMILY, FAMILY_PART, GIVEN, GIVEN_PART, INSTITUTE, PLACE_BITS, PLACES, placesOf, WHOLE_NAMES } from './words';

/** A score's top bits: for a whole username, address or id, for words that begin with all typed ones, and the rest. */
export const TIER = { close: 1 << 27, typed: 1 << 28, key: 2 << 28 } as const;
/** Within `close`, a score is the closeness in tenths of a percent, shifted by this. */
export const CLOSENESS_SHIFT = 12;
/** In a fit: some word is left out or no more than similar. */
export const GUESS = 1 << 15;
/** In a fit: a given and a family name both fit. */
export const BOTH_NAMES = 1 << 14;
/** In a fit: a word fits the institute. */
export const AT_INSTITUTE = 1 << 13;
export const GRADE_MASK = AT_INSTITUTE - 1;
export const LEFT_OUT_SHIFT = 16;
const LIKED_SHIFT = 6;
const ANY_GIVEN = placesOf(GIVEN, GIVEN_PART);
const ANY_FAMILY = placesOf(FAMILY, FAMILY_PART);

export interface Filter {
  permission?: string;
  /** Only people with these ids. */
  among?: readonly string[];
  /** For a list's names: neither an institute nor one word of several finds anyone, and no merely similar name fits. */
  isStrict?: boolean;
  /** 2 for a favourite and 1 for someone who was opened lately, by id. */
  liked?: ReadonlyMap<string, number>;
}

/** Who fits in one segment, in no order. A higher score comes first, and 0 is struck out. */
export interface Scored {
  people: Uint32Array;
  scores: Uint32Array;
  /** The shifted bits of the words that are left out, plus the flags and the worst grade among the others. */
  fits: Uint32Array;
}

let tally = new Tally(0);

function holdersOf({ data }: Segment, matches: WordMatch[]): Set<number> {
  const people = new Set<number>();
  for (const { from, to, places } of matches)
    for (const posting of data.postings.subarray(data.postingStarts[from], data.postingStarts[to]))
      if (places & (1 << (posting % PLACES))) people.add(posting >>> PLACE_BITS);
  return people;
}

function tallyWords(segment: Segment, words: PlannedWord[]): void {
  if (tally.size < segment.size) tally = new Tally(segment.size);
  tally.start(words.length);
  // All who are looked at have to be in before the other matches are noted.
  for (const admits of [true, false]) {
    for (const [index, { matches, halves, admitsFrom }] of words.entries()) {
      const isDue = ({ grade }: WordMatch): boolean =>
        admits ? closenessOf(grade) >= admitsFrom : closenessOf(grade) < admitsFrom;
      for (const match of matches) if (isDue(match)) tally.award(segment, index, match, admits);
      for (const [head, tail] of halves)
        for (const match of tail.filter(isDue)) tally.award(segment, index, match, admits, holdersOf(segment, head));
    }
  }
}

export function wantedBy(segment: Segment, { permission, among }: Filter): (person: number) => boolean {
  const { struck, data } = segment;
  const code = permission ? permissionCode(permission) : 0;
  const only = among && new Set(among.flatMap((id) => segment.find('id', id)));
  if (!code && !only) return (person) => !struck[person];
  return (person) =>
    !struck[person] && (!code || (data.traits[person]! & PERMISSION_MASK) === code) && (!only || only.has(person));
}

/** Moves favourites and recent people up among their equals. */
function promote(segment: Segment, { people, scores }: Scored, liked: Filter['liked']): void {
  for (const [id, like] of liked ?? []) {
    for (const person of segment.candidatesFor('id', id)) {
      const at = tally.isIn[person] && segment.person(person).id === id ? people.indexOf(person) : -1;
      if (at >= 0 && scores[at] !== TIER.key) scores[at]! |= like << LIKED_SHIFT;
    }
  }
}

/** 1 if of two words one fits a given name and the other a family name, and 3 if both names are whole. */
function bothNames(places: number, others: number): number {
  if (!(places & ANY_GIVEN && others & ANY_FAMILY) && !(places & ANY_FAMILY && others & ANY_GIVEN)) return 0;
  return places & WHOLE_NAMES && others & WHOLE_NAMES && ((places | others) & WHOLE_NAMES) === WHOLE_NAMES ? 3 : 1;
}

/**
 * A score ranks by how close the match is, then by who is likely meant: favourites and recent people, a whole family
 * name before part of one and before a given name, the spelling as typed, and people with a post.
 * Unless the words `areWidened`, only the two tiers are scored.
 */
export function scoreSegment(
  segment: Segment,
  words: PlannedWord[],
  areWidened: boolean,
  exact: string,
  filter: Filter,
): Scored {
  tallyWords(segment, words);
  const isWanted = wantedBy(segment, filter);
  const byKey = [...new Set((['username', 'email', 'id'] as const).flatMap((key) => segment.find(key, exact)))].filter(
    isWanted,
  );
  const { traits } = segment.data;
  const { count, people: tallied } = tally;
  const required = tally.fits.filter((_, index) => words[index]?.word.isOptional === false);
  const optional = tally.fits.filter((_, index) => words[index]?.word.isOptional);
  const isStrict = !!filter.isStrict;
  const size = count + byKey.length;
  const buffer = new Uint32Array(size * 3);
  const people = buffer.subarray(0, size);
  const scores = buffer.subarray(size, size * 2);
  const fits = buffer.subarray(size * 2);
  let used = 0;
  for (const person of byKey) {
    people[used] = person;
    scores[used] = TIER.key;
    fits[used++] = GRADE.word;
  }
  for (let at = 0; at < count; at++) {
    const person = tallied[at]!;
    if (!isWanted(person) || (byKey.length && byKey.includes(person))) continue;
    let fit: number = GRADE.room;
    let score = 0;
    let places = 0;
    let spelled = SPELLED;
    for (let index = 0; index < required.length; index++) {
      const own = required[index]![person]!;
      if (own >> GRADE_SHIFT < fit) fit = own >> GRADE_SHIFT;
      score += levelOf(own >> GRADE_SHIFT) << 12;
      if (places) score |= bothNames(places, own) << 10;
      places |= own;
      spelled &= own;
    }
    if (fit >= GRADE.prefix)
      score |= TIER.typed | (topPlace(places) === INSTITUTE ? 0 : 1 << 22) | (levelOf(fit) << 20);
    else {
      if (!areWidened) continue;
      const near = fitOfPerson(segment, tally, words, person, isStrict);
      if (!near.closeness) continue;
      score = TIER.close | (Math.ceil(near.closeness * 10) << CLOSENESS_SHIFT);
      fit = (near.leftOut << LEFT_OUT_SHIFT) | (near.leftOut || near.guessed ? GUESS : 0) | near.worst;
      places = near.places;
      if (places & ANY_GIVEN && places & ANY_FAMILY) fit |= BOTH_NAMES;
      if (places & (1 << INSTITUTE)) fit |= AT_INSTITUTE;
    }
    const place = topPlace(places);
    if (isStrict && place === INSTITUTE) continue;
    let optionals = 0;
    for (let index = 0; index < optional.length && optionals < 3; index++) if (optional[index]![person]) optionals++;
    people[used] = person;
    scores[used] = score | (optionals << 8) | (place << 2) | (spelled ? 2 : 0) | (traits[person]! & HAS_POST ? 1 : 0);
    fits[used++] = fit;
  }
  const scored = { people: people.subarray(0, used), scores: scores.subarray(0, used), fits: fits.subarray(0, used) };
  promote(segment, scored, filter.liked);
  return scored;
}
