import { KarteiError } from '../contract/errors';
import type { Person } from '../contract/people';
import { lower, wordsOf } from '../contract/spelling';
import { memo } from '../maps/memo';
import { findIn, type KeyName, type Segment } from '../search/segment';
import { buildSmallSegments } from '../search/segment-builder';
import { mayMatch, prepareTerm } from './names/matching';
import { rankedHits, type NameHit } from './names/ranking';

const MAX_HITS = 12;
const MAX_WORDS = 12;
const RECENT_NAMES = 8;

/** Where a list's people are looked for. What cannot be searched throws, so it is never taken for "not found". */
export interface PeopleSource {
  find(key: Exclude<KeyName, 'name'>, value: string): Promise<Person[]>;
  /** Segments that hold everyone whom the name may mean. */
  segmentsFor(name: string): Promise<readonly Segment[]>;
}

/** What is known of the cache's people besides the index itself. */
export interface LocalPeople {
  /** They are a full copy. */
  isComplete: boolean;
  /** By person. Null where the cache cannot tell for everyone. */
  institutes: Map<string, string[]> | null;
}

export type ServerLookups = {
  byUsername(username: string): Promise<Person[]>;
  byId(id: string): Promise<Person[]>;
  /** Everyone whom the name may mean, and others. */
  byName(name: string): Promise<Person[]>;
  institutesOf(id: string): Promise<string[] | null>;
};

const termOf = memo(prepareTerm);

/** `text` is a name without titles. */
function hitsFor(segments: readonly Segment[], text: string, limit: number, withNear: boolean): NameHit[] {
  const terms = [...new Set(wordsOf(text))].slice(0, MAX_WORDS).map(termOf);
  const query = { terms: withNear ? terms : terms.map((term) => ({ ...term, sound: null })), exact: lower(text) };
  return rankedHits(segments, query, limit);
}

/** Whether one of a name's several words matches nobody, even nearly. No search for that name can then find anyone. */
export function hasUnknownWord(segments: readonly Segment[], text: string): boolean {
  if (!text.includes(' ') || text.includes('@')) return false;
  // Family names come last and are the likelier to be unknown.
  return wordsOf(text)
    .slice(0, MAX_WORDS)
    .reverse()
    .some((word) => {
      const term = termOf(word);
      return !segments.some((segment) => mayMatch(segment, term));
    });
}

export function bestHits(segments: readonly Segment[], text: string): NameHit[] {
  return hitsFor(segments, text, MAX_HITS, true);
}

export function wholeWordHits(segments: readonly Segment[], text: string): Person[] {
  return hitsFor(segments, text, MAX_HITS * 4, false).flatMap(({ match, person }) =>
    match === 'prefix' ? [] : person,
  );
}

export function copySource(segments: readonly Segment[]): PeopleSource {
  return { find: async (key, value) => findIn(segments, key, value), segmentsFor: async () => segments };
}

/** Without the server or a copy, a hit by id or username is certain, and nothing else is. */
function partialSource(segments: readonly Segment[]): PeopleSource {
  return {
    find: async (key, value) => {
      const found = key === 'email' ? [] : findIn(segments, key, value);
      if (!found.length) throw new KarteiError('not-cached');
      return found;
    },
    segmentsFor: () => Promise.reject(new KarteiError('not-cached')),
  };
}

export function serverSource(server: ServerLookups): PeopleSource {
  // A row asks for its name more than once.
  const recent = new Map<string, Promise<Segment[]>>();
  return {
    find: async (key, value) => {
      if (key === 'email') throw new KarteiError('needs-copy');
      return key === 'username' ? server.byUsername(value) : server.byId(value);
    },
    segmentsFor: (name) => {
      if (recent.size > RECENT_NAMES) recent.delete(recent.keys().next().value!);
      if (!recent.has(name)) recent.set(name, server.byName(name).then(buildSmallSegments));
      return recent.get(name)!;
    },
  };
}

export function sourceFor(local: LocalPeople | null, segments: Segment[], server: ServerLookups): PeopleSource {
  if (!local) return serverSource(server);
  for (const segment of segments) segment.isSearchedOften = true;
  return local.isComplete ? copySource(segments) : partialSource(segments);
}
