import type { Cache } from '../../cache/cache';
import { INSTITUTES } from '../../cache/copied-positions';
import type { Institute, Position } from '../../contract/people';
import type { CopyProgress, OnProgress, Progress } from '../../contract/views';
import type { Connection } from '../../studip/connection';
import { fetchInstitutes, fetchPositions } from '../../studip/institutes';
import { missingReasonOf, outcomeOf, readLists, storePosts } from './institutes';
import { Walk } from './walk';

/** A list that cannot be read stays unknown. What was known of it is kept, unless the server now withholds it. */
async function copyInstitutes(
  api: Connection,
  cache: Cache,
  signal: AbortSignal,
  onProgress: OnProgress,
): Promise<void> {
  const { db, resources } = cache;
  const institutes = await fetchInstitutes(api, signal).catch((error: unknown) => missingReasonOf(error, api, signal));
  if (typeof institutes === 'string') {
    resources.setStaffLists({ read: [], problem: institutes === 'failed' ? { code: 'institutes-unread' } : null });
    if (institutes === 'withheld') await cache.keepListsOf([]);
    return;
  }
  const missing = await readLists(api, institutes, signal, {
    fetch: ({ id }) => fetchPositions(api, id, signal),
    store: (institute: Institute, positions: [string, Position][]) => {
      resources.setPositions(institute.id, positions);
      return storePosts(cache, institute, positions);
    },
    onDone: (done) => onProgress({ done, total: institutes.length }),
  });
  const { lists, kept } = outcomeOf(institutes, missing);
  db.transaction(() => {
    resources.put(INSTITUTES, institutes);
    resources.setStaffLists(lists);
  });
  await cache.keepListsOf(kept);
}

/** Makes the full copy: all people, then who belongs to each institute. A staff directory serves until it is done. */
export async function copyEveryone(
  api: Connection,
  cache: Cache,
  signal: AbortSignal,
  onProgress: (phase: CopyProgress['phase'], progress: Progress) => void,
): Promise<void> {
  const startedAt = await new Walk(api, cache, signal, (progress) => onProgress('people', progress)).run();
  await copyInstitutes(api, cache, signal, (progress) => onProgress('institutes', progress));
  // No refresh of a full copy would ever notice that one of these has left.
  if (cache.staff.state() !== 'none') await cache.dropUnlisted();
  cache.db.transaction(() => {
    cache.copy.markComplete(startedAt);
    cache.staff.clear();
  });
}
