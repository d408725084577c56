import type { Cache } from '../../cache/cache';
import { INSTITUTES } from '../../cache/copied-positions';
import { firstFew, hasCode, hasKind, toProblem, type Problem } from '../../contract/errors';
import type { Institute } from '../../contract/people';
import type { OnProgress } from '../../contract/views';
import type { Connection } from '../../studip/connection';
import { fetchInstitutes, fetchPositions } from '../../studip/institutes';
import { inPairs } from '../../studip/paging';
import { assertServing } from '../../studip/users';

type MissingReason = 'withheld' | 'unsupported' | 'failed';

/** Why a list is missing. Throws if the fault is the whole server's, so that the copy is resumed later. */
async function missingReasonOf(error: unknown, api: Connection, signal: AbortSignal): Promise<MissingReason> {
  // Before 5.5 every list ends like this, so the server is checked once for all of them.
  if (hasCode(error, 'no-staff-list')) return 'unsupported';
  const mayBeThisList = hasCode(error, 'no-route', 'timeout', 'connection-lost', 'login-page');
  if (!mayBeThisList && !hasKind(toProblem(error), 'server')) throw error;
  await assertServing(api, signal);
  if (hasCode(error, 'forbidden', 'not-found')) return 'withheld';
  return hasCode(error, 'no-route') ? 'unsupported' : 'failed';
}

function problemOf(failed: Institute[]): Problem | null {
  if (!failed.length) return null;
  const names = failed.map(({ id, name }) => name || id);
  return { code: 'staff-unread', detail: firstFew(names, '; ') };
}

/**
 * The second part of a full copy: all institutes, and who belongs to each. A list that cannot be read stays unknown.
 * What was known of it is kept, unless the server now withholds it.
 */
export async function copyInstitutes(
  api: Connection,
  { db, resources, posts }: Cache,
  signal: AbortSignal,
  onProgress: OnProgress,
): Promise<void> {
  const keepOnlyAt = (ids: string[]): Promise<void> => {
    resources.keepPositionsOf(ids);
    return posts.keepOnlyAt(ids);
  };
  const institutes = await fetchInstitutes(api, signal).catch((error: unknown) => missingReasonOf(error, api, signal));
  if (typeof institutes === 'string') {
    resources.setStaffLists({ read: [], problem: institutes === 'failed' ? { code: 'institutes-unread' } : null });
    if (institutes === 'withheld') await keepOnlyAt([]);
    return;
  }
  const missing = new Map<string, MissingReason>();
  let done = 0;
  await inPairs(institutes, async ({ id, name }) => {
    const positions = await fetchPositions(api, id, signal).catch((error: unknown) =>
      missingReasonOf(error, api, signal),
    );
    if (typeof positions === 'string') missing.set(id, positions);
    else {
      const held = positions.map(([person, each]) => ({ ...each, person, instituteId: id, instituteName: name }));
      resources.setPositions(id, positions);
      await posts.replaceInSteps(id, held);
    }
    onProgress({ done: ++done, total: institutes.length });
  });
  if ([...missing.values()].includes('unsupported')) await assertServing(api, signal);
  const ids = institutes.map(({ id }) => id);
  const read = ids.filter((id) => !missing.has(id));
  // Where other lists came, a missing route is this one's failure and not the server's age.
  const hasFailed = ({ id }: Institute): boolean =>
    missing.get(id) === 'failed' || (missing.get(id) === 'unsupported' && read.length > 0);
  db.transaction(() => {
    resources.put(INSTITUTES, institutes);
    resources.setStaffLists({ read, problem: problemOf(institutes.filter(hasFailed)) });
  });
  await keepOnlyAt(ids.filter((id) => missing.get(id) !== 'withheld'));
}
