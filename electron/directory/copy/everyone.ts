import type { Account } from '../../accounts/account';
import type { Cache } from '../../cache/cache';
import { INSTITUTES } from '../../cache/copied-positions';
import type { WalkState } from '../../cache/meta';
import { isPrivileged, type Position } from '../../contract/people';
import type { CopyProgress, OnProgress, Progress } from '../../contract/views';
import type { Connection } from '../../studip/connection';
import { fetchPositions } from '../../studip/institutes';
import { assertLeaversLeft, missingReasonOf, outcomeOf, readInstitutes, readLists, storePosts } from './institutes';
import { copyUnlisted } from './unlisted';
import { Walk } from './walk';

/** A list that cannot be read stays unknown. What was known of it is kept, unless the server now withholds it. */
async function copyInstitutes(
  api: Connection,
  cache: Cache,
  signal: AbortSignal,
  onProgress: OnProgress,
): Promise<void> {
  const { db, resources } = cache;
  const institutes = await readInstitutes(api, cache, signal).catch((error: unknown) =>
    missingReasonOf(error, api, signal),
  );
  if (typeof institutes === 'string') {
    resources.setStaffLists({ read: [], problem: institutes === 'failed' ? { code: 'institutes-unread' } : null });
    if (institutes === 'withheld') await cache.keepListsOf([]);
    return;
  }
  const missing = await readLists(api, institutes, signal, {
    fetch: async ({ id }) => {
      const positions = await fetchPositions(api, id, signal);
      await assertLeaversLeft(
        api,
        cache,
        id,
        positions.map(([person]) => person),
        signal,
      );
      return positions;
    },
    store: (institute, positions) => {
      resources.setPositions(institute.id, positions);
      const shown = positions.filter((each): each is [string, Position] => !('hidden' in each[1]));
      return storePosts(cache, institute, shown);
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
  account: Account,
  cache: Cache,
  unfinished: WalkState | null,
  signal: AbortSignal,
  onProgress: (phase: CopyProgress['phase'], progress: Progress) => void,
): Promise<void> {
  const startedAt = await Walk.run(account, cache, unfinished, signal, (progress) => onProgress('people', progress));
  await copyInstitutes(account.api, cache, signal, (progress) => onProgress('institutes', progress));
  await copyUnlisted(account, cache, signal);
  // No refresh of a full copy would ever notice that one of these has left.
  if (cache.staff.state() !== 'none') await cache.dropUnlisted();
  cache.db.transaction(() => {
    cache.changes.markReported(cache.copy.completedAt());
    cache.copy.markComplete(startedAt);
    cache.copy.setSawEveryone(isPrivileged(account.record));
    cache.staff.clear();
  });
}
