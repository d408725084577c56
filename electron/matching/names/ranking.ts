import type { Person } from '../../contract/people';
import type { Match } from '../../contract/views';
import type { Segment } from '../../search/segment';
import { matchOf, matchSegment, RANKS, type Matches, type NameQuery } from './matching';

export interface NameHit {
  person: Person;
  match: Match;
}

interface Cursor extends Matches {
  at: number;
  end: number;
}

function precedes(a: Cursor, b: Cursor): boolean {
  return a.segment.precedes(a.people[a.at]!, b.segment, b.people[b.at]!);
}

/** The first hits of all segments: best rank first, and in name order within a rank. */
export function rankedHits(segments: readonly Segment[], query: NameQuery, limit: number): NameHit[] {
  const found = segments.flatMap((segment) => matchSegment(segment, query) ?? []);
  const wanted = Math.min(
    limit,
    found.reduce((sum, { people }) => sum + people.length, 0),
  );
  const hits: NameHit[] = [];
  for (let rank = RANKS - 1; rank > 0 && hits.length < wanted; rank--) {
    const open: Cursor[] = [];
    for (const { segment, people, starts } of found)
      if (starts[rank + 1]! < starts[rank]!)
        open.push({ segment, people, starts, at: starts[rank + 1]!, end: starts[rank]! });
    while (open.length && hits.length < wanted) {
      let first = open[0]!;
      for (const cursor of open) if (cursor !== first && precedes(cursor, first)) first = cursor;
      hits.push({ person: first.segment.person(first.people[first.at]!), match: matchOf(rank) });
      if (++first.at === first.end) open.splice(open.indexOf(first), 1);
    }
  }
  return hits;
}
