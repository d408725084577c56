import { instituteNames } from '../cache/copied-positions';
import { isServerUnavailable, KarteiError, toProblem, tolerate } from '../contract/errors';
import type { Person } from '../contract/people';
import { isId } from '../contract/spelling';
import type { LocalPeople, ServerLookups } from '../matching/sources';
import { listFields } from '../people/record';
import { patternsForName } from '../search/patterns';
import { splitForTransfer, type SegmentPart } from '../search/segment-transfer';
import { fetchMemberships } from '../studip/institutes';
import { fetchProfile } from '../studip/users';
import { pace } from '../tasks/slices';
import type { Directory } from './directory';
import { everyoneMatching, listedByUsername } from './identify';
import { readCached } from './resources';

// The main thread's part in matching a list: it alone reads the cache and talks to the server.

/** Null where the server is to be asked instead. */
export function localPeopleOf(
  directory: Directory,
): Promise<{ people: LocalPeople; index: Iterable<SegmentPart> } | null> {
  const { isOffline } = directory.account;
  return directory.use(async (cache) => {
    const wasComplete = cache.copy.isComplete();
    if (!wasComplete && !isOffline) return null;
    const institutes = await instituteNames(cache);
    await pace();
    const index = splitForTransfer(await cache.index.current());
    // A copy that was turned off meanwhile must not pass for one with fewer people.
    const isComplete = wasComplete && cache.copy.isComplete();
    if (!isComplete && !isOffline) return null;
    return { people: { isComplete, institutes: isComplete ? institutes : null }, index };
  });
}

export function serverLookupsFor(directory: Directory, signal?: AbortSignal): ServerLookups {
  const { account } = directory;
  // Once the server is lost, the remaining rows end with that error and do not each wait for their own.
  let fatalError: unknown;
  const ask = async <T>(question: () => Promise<T>): Promise<T> => {
    if (fatalError) throw fatalError;
    try {
      return await question();
    } catch (error) {
      const problem = toProblem(error);
      if (isServerUnavailable(problem) || problem.code === 'busy' || account.problem) fatalError = error;
      throw error;
    }
  };
  return {
    byUsername: (username) => ask(() => listedByUsername(directory, username, signal)),
    byId: async (id) => {
      const profile = isId(id) && (await ask(() => fetchProfile(account.api, id, signal).catch(tolerate('not-found'))));
      return profile ? [listFields(profile)] : [];
    },
    byName: async (name) => {
      const patterns = patternsForName(name);
      if (!patterns) throw new KarteiError('too-many-hits');
      const people = new Map<string, Person>();
      for (const pattern of patterns) {
        for (const person of await ask(() => everyoneMatching(directory, pattern, signal)))
          people.set(person.id, person);
      }
      return [...people.values()];
    },
    institutesOf: async (id) => {
      const address = { kind: 'memberships', id } as const;
      // A staff directory has no say in a list.
      const cached = (await directory.hasCopy())
        ? await readCached(directory, address)
        : await directory.use(({ resources }) => resources.get(address));
      let memberships = cached?.data ?? null;
      // Institutes only help to choose, so a failure leaves them unknown and the look-up goes on.
      if ((!cached || cached.isPartial) && !account.isOffline && !account.problem)
        memberships = await fetchMemberships(account.api, id).catch(() => memberships);
      return memberships && [...new Set(memberships.map((each) => each.instituteName).filter(Boolean))];
    },
  };
}
