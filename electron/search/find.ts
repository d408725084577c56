import type { Found, Hit, Reach } from '../contract/views';
import { isExact, matchOf } from './grades';
import { inOrderOfInterest } from './post-order';
import type { SearchQuery } from './query';
import {
  AT_INSTITUTE,
  BOTH_NAMES,
  CLOSENESS_SHIFT,
  GRADE_MASK,
  GUESS,
  LEFT_OUT_SHIFT,
  scoreSegment,
  TIER,
  wantedBy,
  type Filter,
  type Scored,
} from './scoring';
import type { Segment } from './segment';
import { planWords, widenPlans } from './word-plan';

export interface Source extends Filter {
  account: string;
  segments: readonly Segment[];
}

export interface HitRange {
  offset: number;
  limit: number;
  /** `close` unless it is given. */
  reach?: Reach;
  /** When browsing, a sort key at which the list ends. */
  upTo?: string;
}

interface Part extends Scored {
  account: string;
  segment: Segment;
}

/** Guesses fill a list up to this many people, if they have this share of the best one's closeness. */
const FEW = 10;
const SHARE_OF_BEST = 0.6;
/** More than a segment has people, and small enough that a score times this stays exact. */
const PEOPLE = 2 ** 22;

const closenessIn = (score: number): number => (score < TIER.typed ? (score - TIER.close) >> CLOSENESS_SHIFT : 1000);
const isNearFit = (fit: number): boolean => !!(fit & GUESS) || !isExact(fit & GRADE_MASK);

/** The places of a part's best `count` hits, best first. Keeping a few is far quicker than sorting all. */
function bestOf({ people, scores }: Scored, count: number): number[] {
  const keyOf = (at: number): number => scores[at]! * PEOPLE - people[at]!;
  const kept = new Float64Array(Math.min(count * 2, people.length));
  let least = 1;
  for (let at = 0, used = 0; count * 2 < people.length && at < people.length; at++) {
    const key = scores[at]! * PEOPLE - people[at]!;
    if (key < least) continue;
    kept[used++] = key;
    if (used < kept.length) continue;
    least = kept.sort().copyWithin(0, count)[0]!;
    used = count;
  }
  const places: number[] = [];
  for (let at = 0; at < people.length; at++) if (scores[at]! * PEOPLE - people[at]! >= least) places.push(at);
  return places.sort((a, b) => keyOf(b) - keyOf(a)).slice(0, count);
}

/** Merges the parts' best hits: by score, then by name. */
function* inOrder(parts: Part[], count: number): Generator<[Part, number]> {
  const cursors = parts
    .map((part) => ({ part, places: bestOf(part, count), next: 0 }))
    .filter(({ places }) => places.length);
  const precedes = (a: (typeof cursors)[number], b: typeof a): boolean => {
    const own = a.places[a.next]!;
    const other = b.places[b.next]!;
    const ahead = a.part.scores[own]! - b.part.scores[other]!;
    return ahead ? ahead > 0 : a.part.segment.precedes(a.part.people[own]!, b.part.segment, b.part.people[other]!);
  };
  while (cursors.length) {
    const first = cursors.reduce((best, cursor) => (precedes(cursor, best) ? cursor : best));
    yield [first.part, first.places[first.next]!];
    if (++first.next === first.places.length) cursors.splice(cursors.indexOf(first), 1);
  }
}

/**
 * Everyone stays whose words are all explained, and whoever lacks a word goes if someone fits as typed. Other guesses
 * stay if they are nearly as close as the best hit. A list spares everyone whom it may mean, so there they stay whatever
 * their closeness: all of them if nobody fits every word, and else those with both of their names.
 */
function strikeGuesses(parts: Part[], { words }: SearchQuery, isStrict: boolean): void {
  let best = 0;
  let isAnyExplained = false;
  for (const { scores, fits } of parts) {
    for (let at = 0; at < scores.length; at++) {
      if (scores[at]! > best) best = scores[at]!;
      if (!(fits[at]! & GUESS)) isAnyExplained = true;
    }
  }
  const least = closenessIn(best) * SHARE_OF_BEST;
  const needed = words.reduce((bits, word, index) => (word.mayBeParticle ? bits : bits | (1 << index)), 0);
  for (const { scores, fits } of parts) {
    for (let at = 0; at < scores.length; at++) {
      const fit = fits[at]!;
      if (!(fit & GUESS)) continue;
      const lacksWord = !!((fit >> LEFT_OUT_SHIFT) & needed);
      const isWeak = isStrict ? lacksWord && isAnyExplained && !(fit & BOTH_NAMES) : closenessIn(scores[at]!) < least;
      if (isWeak || (lacksWord && best >= TIER.typed)) scores[at] = 0;
    }
  }
}

/** Guesses only fill up a short list. The others go to its end if `reach` is `far`, and are else struck out. */
function keepFewGuesses(parts: Part[], reach: Reach): Omit<Found, 'hits'> {
  const first = [...inOrder(parts, FEW)].slice(0, FEW);
  const counts = { total: 0, near: 0, farther: 0 };
  for (const part of parts) {
    const { scores, fits } = part;
    const kept = first.flatMap(([its, at]) => (its === part ? [at] : []));
    for (let at = 0; at < scores.length; at++) {
      if (!scores[at]) continue;
      if (fits[at]! & GUESS && !kept.includes(at)) scores[at] = reach === 'far' ? scores[at]! - TIER.close : 0;
      counts[scores[at] ? 'total' : 'farther']++;
      if (scores[at] && isNearFit(fits[at]!)) counts.near++;
    }
  }
  return counts;
}

/** For browsing: everyone, with the same score. */
function everyoneIn(segment: Segment, filter: Filter, upTo?: string): Scored {
  const isWanted = wantedBy(segment, filter);
  const all = new Uint32Array(upTo ? segment.countUpTo(upTo) : segment.size);
  let used = 0;
  for (let person = 0; person < all.length; person++) if (isWanted(person)) all[used++] = person;
  return { people: all.subarray(0, used), scores: new Uint32Array(used).fill(TIER.typed), fits: new Uint32Array(0) };
}

function hitOf({ account, segment, people, scores, fits }: Part, at: number, { words }: SearchQuery): Hit {
  const { person, posts } = segment.entry(people[at]!);
  const fit = fits[at];
  const hit: Hit = {
    account,
    person,
    posts: inOrderOfInterest(posts, words),
    match: scores[at] === TIER.key ? 'exact' : 'word',
  };
  if (fit === undefined || hit.match === 'exact') return hit;
  if (fit & AT_INSTITUTE) hit.isByInstitute = true;
  const leftOut = words.filter((_, index) => (fit >> LEFT_OUT_SHIFT) & (1 << index));
  if (leftOut.length) return { ...hit, match: 'partial', leftOut: leftOut.map(({ text }) => text) };
  hit.match = matchOf(fit & GRADE_MASK);
  return hit;
}

/** One window of the hits of all sources: best first, and in name order among equals. An empty query finds everyone. */
export function findPeople(
  sources: readonly Source[],
  query: SearchQuery,
  { offset, limit, upTo, reach = 'close' }: HitRange,
): Found {
  const pieces = sources.flatMap((source) => source.segments.map((segment) => ({ source, segment })));
  const segments = pieces.map(({ segment }) => segment);
  const plans = planWords(segments, query);
  const score = (areWidened: boolean): Part[] =>
    pieces.map(({ source, segment }, index) => {
      const scored = query.exact
        ? scoreSegment(segment, plans[index]!, areWidened, query.exact, source)
        : everyoneIn(segment, source, upTo);
      return { account: source.account, segment, ...scored };
    });
  let parts = reach === 'typed' || !query.exact ? score(false) : [];
  const total = parts.reduce((sum, { people }) => sum + people.length, 0);
  let counts: Omit<Found, 'hits'> = { total, near: 0, farther: 0, ...(query.exact && { mayGrow: true }) };
  if (query.exact && !total) {
    const isStrict = sources.some((source) => source.isStrict);
    widenPlans(segments, plans, query, isStrict);
    parts = score(true);
    strikeGuesses(parts, query, isStrict);
    counts = keepFewGuesses(parts, reach);
  }
  const hits: Hit[] = [];
  let skip = offset;
  for (const [part, at] of limit ? inOrder(parts, offset + limit) : []) {
    if (skip-- <= 0 && hits.push(hitOf(part, at, query)) >= limit) break;
  }
  return { hits, ...counts };
}
