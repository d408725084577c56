import { KarteiError, tolerate } from '../contract/errors';
import type { Person } from '../contract/people';
import { CJK, parseQuery } from '../contract/spelling';
import type { Hit } from '../contract/views';
import type { Directory } from '../directory/directory';
import { everyoneMatching, isId, listedByUsername } from '../directory/identify';
import { questionOf } from '../search/matching';
import { patternsFor } from '../search/patterns';
import { findIn } from '../search/people-index';
import { rankedHits } from '../search/ranking';
import { listFields, type KeyName, type Segment } from '../search/segment';
import { buildSegment } from '../search/segment-builder';
import { fetchProfile } from '../studip/users';

const MAX_HITS = 12;
const RECENT_NAMES = 8;

/** Where a list's people are looked for. What cannot be searched throws, so it is never taken for "not found". */
export interface PeopleSource {
  find(key: Exclude<KeyName, 'name'>, value: string): Promise<Person[]>;
  /** Segments that hold everyone whom the name may mean. */
  around(name: string): Promise<readonly Segment[]>;
}

function hitsFor(segments: readonly Segment[], text: string, limit: number, withNear: boolean): Hit[] {
  const question = questionOf(parseQuery(text));
  for (const term of question.terms) {
    // A list holds whole words, so the slow search inside words is left out. CJK names have no word breaks.
    term.inside = CJK.test(term.folded);
    if (!withNear) term.sound = null;
  }
  return rankedHits([{ account: '', segments }], question, { offset: 0, limit }).hits;
}

export function bestHits(segments: readonly Segment[], text: string): Hit[] {
  return hitsFor(segments, text, MAX_HITS, true);
}

export function wholeWordHits(segments: readonly Segment[], text: string): Person[] {
  return hitsFor(segments, text, MAX_HITS * 4, false).flatMap(({ match, person }) =>
    match === 'prefix' ? [] : person,
  );
}

export function copySource(segments: readonly Segment[]): PeopleSource {
  return { find: async (key, value) => findIn(segments, key, value), around: async () => segments };
}

/** Without the server or a copy, a hit by id or username is certain, and nothing else is. */
function partialSource(segments: readonly Segment[]): PeopleSource {
  return {
    find: async (key, value) => {
      const found = key === 'email' ? [] : findIn(segments, key, value);
      if (!found.length) throw new KarteiError('not-cached');
      return found;
    },
    around: () => Promise.reject(new KarteiError('not-cached')),
  };
}

export function serverSource(directory: Directory, signal?: AbortSignal): PeopleSource {
  const search = async (name: string): Promise<Segment[]> => {
    const patterns = patternsFor(parseQuery(name));
    if (!patterns) throw new KarteiError('too-many-hits');
    const people = new Map<string, Person>();
    for (const pattern of new Set([patterns.typed, ...patterns.covering])) {
      for (const person of await everyoneMatching(directory, pattern, signal)) people.set(person.id, person);
    }
    return [await buildSegment(people.values())];
  };
  // A row asks for its name more than once.
  const recent = new Map<string, Promise<Segment[]>>();
  return {
    find: async (key, value) => {
      if (key === 'email') throw new KarteiError('needs-copy');
      if (key === 'username') return listedByUsername(directory, value, signal);
      const profile =
        isId(value) && (await fetchProfile(directory.account.api, value, signal).catch(tolerate('not-found')));
      return profile ? [listFields(profile)] : [];
    },
    around: (name) => {
      if (recent.size > RECENT_NAMES) recent.delete(recent.keys().next().value!);
      if (!recent.has(name)) recent.set(name, search(name));
      return recent.get(name)!;
    },
  };
}

export async function sourceFor(directory: Directory, signal?: AbortSignal): Promise<PeopleSource> {
  const hasCopy = await directory.hasCopy();
  if (!hasCopy && !directory.around.offline) return serverSource(directory, signal);
  const segments = await directory.use((cache) => cache.index.current());
  return hasCopy ? copySource(segments) : partialSource(segments);
}
