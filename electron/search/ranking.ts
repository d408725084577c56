import type { Hit } from '../contract/views';
import { matchOf, matchSegment, RANKS, type Matches, type Question } from './matching';
import type { Segment } from './segment';

export interface Source {
  account: string;
  segments: readonly Segment[];
  among?: readonly string[];
}

interface Cursor extends Matches {
  account: string;
  at: number;
  end: number;
}

function precedes(a: Cursor, b: Cursor): boolean {
  const { records, recordStarts } = b.segment.data;
  const other = b.people[b.at]!;
  return a.segment.compare(a.people[a.at]!, records, recordStarts[other]!, recordStarts[other + 1]!) < 0;
}

/** How many people of a segment sort up to and including a key. */
function countUpTo(segment: Segment, key: string): number {
  const bytes = Buffer.from(key);
  let [low, high] = [0, segment.size];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (segment.compare(middle, bytes, 0, bytes.length) <= 0) low = middle + 1;
    else high = middle;
  }
  return low;
}

export interface Window {
  offset: number;
  limit: number;
  /** A sort key at which the list ends. */
  upTo?: string;
}

/** One window of the hits of all sources: best rank first, and in name order within a rank. */
export function rankedHits(
  sources: readonly Source[],
  question: Question,
  { offset, limit, upTo }: Window,
): { hits: Hit[]; total: number } {
  const cursors = sources.flatMap(({ account, segments, among }) =>
    segments.flatMap((segment): Cursor[] => {
      const matches = matchSegment(
        segment,
        among ? { ...question, among } : question,
        upTo ? countUpTo(segment, upTo) : segment.size,
      );
      return matches ? [{ segment, people: matches.people, starts: matches.starts, account, at: 0, end: 0 }] : [];
    }),
  );
  const total = cursors.reduce((sum, cursor) => sum + cursor.people.length, 0);
  const hits: Hit[] = [];
  let skip = offset;
  for (let rank = RANKS - 1; rank > 0 && hits.length < Math.min(limit, total - offset); rank--) {
    let count = 0;
    for (const cursor of cursors) {
      cursor.at = cursor.starts[rank + 1]!;
      cursor.end = cursor.starts[rank]!;
      count += cursor.end - cursor.at;
    }
    if (skip >= count) {
      skip -= count;
      continue;
    }
    const open = cursors.filter((cursor) => cursor.at < cursor.end);
    while (open.length && hits.length < limit) {
      let first = open[0]!;
      for (const cursor of open) if (cursor !== first && precedes(cursor, first)) first = cursor;
      if (skip) skip--;
      else
        hits.push({
          account: first.account,
          person: first.segment.person(first.people[first.at]!),
          match: matchOf(rank),
        });
      if (++first.at === first.end) open.splice(open.indexOf(first), 1);
    }
  }
  return { hits, total };
}
