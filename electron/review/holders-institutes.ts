import { unreadInstitutes } from '../cache/copied-positions';
import { tolerate } from '../contract/errors';
import { isAtLeast } from '../contract/version';
import { readFresh } from '../directory/resources';
import { inPairs } from '../studip/paging';
import type { CopyReader } from './copy-reader';

// Before Stud.IP 5.5 a copy has no institute lists, so the few roots and admins are asked about one by one.

/** Those of `ids` whose institutes neither the copy nor an answer since then tells. */
export function withUnknownInstitutes({ cache, copiedAt, directory }: CopyReader, ids: string[]): string[] {
  if (!unreadInstitutes(cache).length) return [];
  // There an answer about one person is stored without their hidden posts.
  if (isAtLeast(directory.account.record.version, '6.2')) return ids;
  return ids.filter((id) => (cache.resources.get({ kind: 'memberships', id })?.at ?? 0) < copiedAt);
}

/** Whoever cannot be asked about stays unknown, and the review says so. */
export async function askForInstitutes(copy: CopyReader, ids: string[], signal?: AbortSignal): Promise<void> {
  const { directory } = copy;
  if (directory.account.isOffline || directory.account.problem) return;
  await inPairs(withUnknownInstitutes(copy, ids), async (id) => {
    signal?.throwIfAborted();
    await readFresh(directory, { kind: 'memberships', id }).catch(tolerate('forbidden', 'not-found'));
  }).catch(() => undefined);
}
