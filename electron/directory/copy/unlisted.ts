import type { Account } from '../../accounts/account';
import type { Cache } from '../../cache/cache';
import { tolerate } from '../../contract/errors';
import { isPrivileged, type Person } from '../../contract/people';
import { listFields } from '../../people/record';
import { inPairs } from '../../studip/paging';
import { fetchProfile } from '../../studip/users';

/** Each costs a request at every refresh. */
const MAX_UNLISTED = 200;

/**
 * Adds to a full copy those whom /users leaves out because they lack a profile row. They can sign in, and only an
 * institute's list reveals them. Below admin such a list also holds all who opted out of the search, so none is added.
 */
export async function copyUnlisted({ api, record }: Account, cache: Cache, signal: AbortSignal): Promise<void> {
  if (!isPrivileged(record)) return cache.copy.setUnlistedPeople([]);
  const before = cache.copy.unlistedPeople();
  const candidates = new Set([...before, ...cache.resources.unlistedHolders()]);
  const found: Person[] = [];
  await inPairs([...candidates].slice(0, MAX_UNLISTED), async (id) => {
    const profile = await fetchProfile(api, id, signal).catch(tolerate('not-found', 'forbidden'));
    if (profile) found.push(listFields(profile));
  });
  const ids = found.map(({ id }) => id);
  await cache.removePeople(
    before.filter((id) => !ids.includes(id)),
    'gone',
  );
  cache.db.transaction(() => {
    cache.copy.assertUninterrupted();
    cache.people.put(found, true);
    cache.copy.setUnlistedPeople(ids);
  });
}
