import type { Hit } from '../contract/views';
import { matchOf } from './grades';
import { inOrderOfInterest } from './post-order';
import type { SearchQuery } from './query';
import { CLOSENESS_SHIFT, FIT_SHIFT, scoreSegment, TIER, wantedBy, type Filter, type Scored } from './scoring';
import type { Segment } from './segment';
import { planWords } from './word-plan';

export interface Source extends Filter {
  account: string;
  segments: readonly Segment[];
}

export interface HitRange {
  offset: number;
  limit: number;
  /** When browsing, a sort key at which the list ends. */
  upTo?: string;
}

interface Part extends Scored {
  account: string;
  segment: Segment;
}

/** Of the best closeness, how much someone needs who fits as many words, and someone who fits one fewer. */
const SHARE_OF_EQUAL = 0.5;
const SHARE_OF_FEWER = 0.75;
/** More than a segment has people, and small enough that a score times this stays exact. */
const PEOPLE = 2 ** 22;

const fitOf = (score: number): number => (score >> FIT_SHIFT) & 15;
const closenessOf = (score: number): number => (score >> CLOSENESS_SHIFT) & 255;

/** Those who miss a word are shown only if nobody fits exactly, and only the best of them. Returns who is left. */
function strikeWeakHits(parts: Part[], required: number): number {
  let best = 0;
  for (const { scores } of parts) for (let at = 0; at < scores.length; at++) if (scores[at]! > best) best = scores[at]!;
  let total = 0;
  for (const { scores } of parts) {
    for (let at = 0; at < scores.length; at++) {
      const score = scores[at]!;
      if (score < TIER.exact && fitOf(score) < required) {
        const fewer = best < TIER.exact ? fitOf(best) - fitOf(score) : Infinity;
        const least = closenessOf(best) * (fewer ? SHARE_OF_FEWER : SHARE_OF_EQUAL);
        if (fewer > 1 || closenessOf(score) < least) scores[at] = 0;
      }
      if (scores[at]) total++;
    }
  }
  return total;
}

/** The places of a part's best `count` hits, best first. Keeping a few is far quicker than sorting all. */
function bestOf({ people, scores }: Scored, count: number): number[] {
  const keyOf = (at: number): number => scores[at]! * PEOPLE - people[at]!;
  const sorted = (places: number[]): number[] => places.sort((a, b) => keyOf(b) - keyOf(a)).slice(0, count);
  let kept: number[] = [];
  let least = 0;
  for (let at = 0; at < people.length; at++) {
    if (scores[at]! * PEOPLE - people[at]! <= least || kept.push(at) < count * 2) continue;
    kept = sorted(kept);
    least = keyOf(kept.at(-1)!);
  }
  return sorted(kept);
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

/** For browsing: everyone, with the same score. */
function everyoneIn(segment: Segment, filter: Filter, upTo?: string): Scored {
  const isWanted = wantedBy(segment, filter);
  const all = new Uint32Array(upTo ? segment.countUpTo(upTo) : segment.size);
  let used = 0;
  for (let person = 0; person < all.length; person++) if (isWanted(person)) all[used++] = person;
  return { people: all.subarray(0, used), scores: new Uint32Array(used).fill(TIER.exact), fits: new Uint32Array(0) };
}

function hitOf({ account, segment, people, scores, fits }: Part, at: number, { words }: SearchQuery): Hit {
  const { posts, ...person } = segment.entry(people[at]!);
  const fit = fits[at];
  const hit: Hit = {
    account,
    person,
    posts: inOrderOfInterest(posts, words),
    match: scores[at] === TIER.key ? 'exact' : 'word',
  };
  if (fit === undefined || hit.match === 'exact') return hit;
  const leftOut = words.filter((word, index) => !word.isOptional && !(fit & (1 << (16 + index))));
  if (leftOut.length) return { ...hit, match: 'partial', leftOut: leftOut.map(({ text }) => text) };
  hit.match = matchOf(fit & 0xffff);
  return hit;
}

/** One window of the hits of all sources: best first, and in name order among equals. An empty query finds everyone. */
export function findPeople(
  sources: readonly Source[],
  query: SearchQuery,
  { offset, limit, upTo }: HitRange,
): { hits: Hit[]; total: number } {
  const pieces = sources.flatMap((source) => source.segments.map((segment) => ({ source, segment })));
  const words = planWords(
    pieces.map(({ segment }) => segment),
    query,
  );
  const parts = pieces.map(({ source, segment }, index): Part => {
    const scored = query.exact
      ? scoreSegment(segment, index, words, query.exact, source)
      : everyoneIn(segment, source, upTo);
    return { account: source.account, segment, ...scored };
  });
  const total = strikeWeakHits(parts, query.words.filter((word) => !word.isOptional && !word.mayBeParticle).length);
  const hits: Hit[] = [];
  let skip = offset;
  for (const [part, at] of limit ? inOrder(parts, offset + limit) : []) {
    if (skip-- <= 0 && hits.push(hitOf(part, at, query)) >= limit) break;
  }
  return { hits, total };
}
