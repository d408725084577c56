import { CJK, fold, type ParsedQuery } from '../contract/spelling';
import type { Match } from '../contract/views';
import { isOneTypoAway, MIN_NEAR_LENGTH, soundKey } from './near';
import { permissionCode, type Segment } from './segment';
import { groupOf } from './segment-builder';
import { ADDRESS, FAMILY, hash } from './words';

const [SOUND, TYPO, PART, PREFIX, WORD, SPELLED] = [1, 2, 3, 4, 5, 6];
const MATCHES: Match[] = ['word', 'sound', 'typo', 'part', 'prefix', 'word', 'word', 'exact'];
const AT_SIGN = 64;
export const RANKS = 256;

/** A rank is the level of the worst-matched term times 32, plus points for better terms and for the family name. */
export function matchOf(rank: number): Match {
  return MATCHES[rank >> 5]!;
}

export interface Term {
  folded: string;
  bytes: Buffer;
  spelling: number;
  /** Also found in the middle of a word. */
  inside: boolean;
  /** Null for a term that has no near matches. */
  sound: number | null;
}

export interface Question {
  terms: Term[];
  exact: string;
  permission?: string;
  /** Only people with these ids. */
  among?: readonly string[];
}

export function prepareTerm(term: string): Term {
  const folded = fold(term);
  const canBeNear = folded.length >= MIN_NEAR_LENGTH && /^\p{L}+$/u.test(folded);
  return {
    folded,
    bytes: Buffer.from(folded),
    spelling: hash(term),
    inside: !folded.startsWith('@') && (folded.length >= 3 || CJK.test(folded)),
    sound: canBeNear ? hash(soundKey(folded)) : null,
  };
}

export function questionOf({ terms, exact }: ParsedQuery): Question {
  return { terms: terms.map(prepareTerm), exact };
}

/** Raises `points` for everyone who has the word: twice the level, plus one for a family name. */
function award({ data }: Segment, word: number, level: number, points: Uint8Array): void {
  const { postings, postingStarts } = data;
  for (let at = postingStarts[word]!, end = postingStarts[word + 1]!; at < end; at++) {
    const place = postings[at]! & 3;
    const value = level * 2 + (place === FAMILY ? 1 : 0);
    if ((level > TYPO || place !== ADDRESS) && points[postings[at]! >>> 2]! < value)
      points[postings[at]! >>> 2] = value;
  }
}

function awardPrefixes(segment: Segment, { folded, bytes, spelling }: Term, points: Uint8Array): void {
  const { vocabulary, wordStarts, groupStarts, spellings } = segment.data;
  const group = groupOf(folded);
  for (let word = groupStarts[group]!, end = groupStarts[group + 1]!; word < end; word++) {
    const start = wordStarts[word]!;
    let same = 0;
    while (same < bytes.length && vocabulary[start + same] === bytes[same]) same++;
    if (same < bytes.length) continue;
    const isWhole = wordStarts[word + 1]! - start - 1 === same;
    award(segment, word, !isWhole ? PREFIX : spellings[word] === spelling ? SPELLED : WORD, points);
  }
}

function awardParts(segment: Segment, { bytes }: Term, points: Uint8Array): void {
  const { vocabulary, wordStarts } = segment.data;
  let word = 0;
  for (let at = vocabulary.indexOf(bytes); at >= 0; at = vocabulary.indexOf(bytes, wordStarts[++word])) {
    while (wordStarts[word + 1]! <= at) word++;
    // Nearly everyone shares a mail domain, so it only counts when typed with its @.
    if (at > wordStarts[word]! && vocabulary[wordStarts[word]!] !== AT_SIGN) award(segment, word, PART, points);
  }
}

function awardNear(segment: Segment, { folded, sound }: Term, points: Uint8Array): void {
  const { nameStarts, nameWords, nameSounds } = segment.data;
  for (let name = 0; name < nameWords.length; name++) {
    const start = nameStarts[name]!;
    const end = nameStarts[name + 1]!;
    if (Math.abs(end - start - folded.length) <= 1 && isOneTypoAway(folded, segment.names, start, end)) {
      award(segment, nameWords[name]!, TYPO, points);
    } else if (nameSounds[name] === sound) award(segment, nameWords[name]!, SOUND, points);
  }
}

let scratch = new Uint8Array(0);

/** Each person's rank, 0 for no match. Valid until the next call. */
function rankAll(segment: Segment, { terms, exact }: Question): Uint8Array {
  const { size } = segment;
  if (scratch.length < size * 3) scratch = new Uint8Array(size * 3);
  const ranks = scratch.subarray(0, size).fill(terms.length ? SPELLED : exact ? 0 : 1);
  if (!terms.length) return ranks;
  const sums = scratch.subarray(size, size * 2).fill(0);
  const points = scratch.subarray(size * 2, size * 3);
  for (const term of terms) {
    points.fill(0);
    awardPrefixes(segment, term, points);
    if (term.inside) awardParts(segment, term, points);
    if (term.sound !== null) awardNear(segment, term, points);
    for (let person = 0; person < size; person++) {
      const value = points[person]!;
      if (value >> 1 < ranks[person]!) ranks[person] = value >> 1;
      sums[person]! += value;
    }
  }
  for (let person = 0; person < size; person++) {
    const worst = ranks[person]!;
    if (worst) ranks[person] = worst * 32 + Math.min(31, sums[person]! - worst * 2 * terms.length);
  }
  return ranks;
}

/** The people of one segment who match: those of rank `r` are `people[starts[r + 1]..starts[r])`, in name order. */
export interface Matches {
  segment: Segment;
  people: Uint32Array;
  starts: Uint32Array;
}

/** `limit` leaves out everyone from that place in the name order on. */
export function matchSegment(segment: Segment, question: Question, limit = segment.size): Matches {
  const ranks = rankAll(segment, question);
  for (const key of question.exact ? (['username', 'email', 'id'] as const) : []) {
    for (const person of segment.find(key, question.exact)) ranks[person] = RANKS - 1;
  }
  const { struck, data } = segment;
  const permission = question.permission ? permissionCode(question.permission) : 0;
  const among = question.among && new Set(question.among.flatMap((id) => segment.find('id', id)));
  const starts = new Uint32Array(RANKS + 1);
  for (let person = 0; person < limit; person++) {
    if (!ranks[person]) continue;
    if (struck[person] || (permission && data.permissions[person] !== permission) || (among && !among.has(person)))
      ranks[person] = 0;
    else starts[ranks[person]!]!++;
  }
  for (let rank = RANKS - 1; rank >= 0; rank--) starts[rank]! += starts[rank + 1]!;
  const people = new Uint32Array(starts[0]!);
  const next = starts.slice(1);
  for (let person = 0; person < limit; person++) if (ranks[person]) people[next[ranks[person]!]!++] = person;
  return { segment, people, starts };
}
