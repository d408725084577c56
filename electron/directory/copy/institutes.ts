import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Cache } from '../../cache/cache';
import type { StaffLists } from '../../cache/meta';
import { firstFew, hasCode, hasKind, toProblem, type Problem } from '../../contract/errors';
import type { Institute, Position } from '../../contract/people';
import type { Connection } from '../../studip/connection';
import { inPairs } from '../../studip/paging';
import { assertServing } from '../../studip/users';

// Reading the institutes' lists, for the staff directory and for the full copy.

type MissingReason = 'withheld' | 'unsupported' | 'failed';

/** Why a list is missing. Throws if the fault is the whole server's, so that the copy is resumed later. */
export async function missingReasonOf(error: unknown, api: Connection, signal: AbortSignal): Promise<MissingReason> {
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

interface ListReader<List> {
  fetch(institute: Institute): Promise<List>;
  store(institute: Institute, list: List): Promise<void>;
  /** Hears how many lists are stored or found missing. */
  onDone(count: number): void;
}

/** Returns why lists are missing, by institute. A list is stored while the server works on the next. */
export async function readLists<List extends object>(
  api: Connection,
  institutes: Institute[],
  signal: AbortSignal,
  reader: ListReader<List>,
): Promise<Map<string, MissingReason>> {
  const missing = new Map<string, MissingReason>();
  let done = 0;
  let storing = Promise.resolve();
  await inPairs(institutes, async (institute) => {
    const list = await reader.fetch(institute).catch((error: unknown) => missingReasonOf(error, api, signal));
    const earlier = storing;
    storing = earlier.then(async () => {
      // Lets the next request leave first.
      await nextTurn();
      await nextTurn();
      if (typeof list === 'string') missing.set(institute.id, list);
      else await reader.store(institute, list);
      reader.onDone(++done);
    });
    // A failure is thrown by whoever waits for it next.
    storing.catch(() => undefined);
    await earlier;
  }).finally(() => storing);
  if ([...missing.values()].includes('unsupported')) await assertServing(api, signal);
  return missing;
}

/** Lets the search find people by their posts at an institute. */
export function storePosts({ posts }: Cache, { id, name }: Institute, positions: [string, Position][]): Promise<void> {
  const held = positions.map(([person, each]) => ({ ...each, person, instituteId: id, instituteName: name }));
  return posts.replaceInSteps(id, held);
}

/** How a run fared with the lists, and the institutes whose lists may be kept. */
export function outcomeOf(
  institutes: Institute[],
  missing: Map<string, MissingReason>,
): { lists: StaffLists; kept: string[] } {
  const ids = institutes.map(({ id }) => id);
  const read = ids.filter((id) => !missing.has(id));
  // Where other lists came, a missing route is this one's failure and not the server's age.
  const hasFailed = ({ id }: Institute): boolean =>
    missing.get(id) === 'failed' || (missing.get(id) === 'unsupported' && read.length > 0);
  return {
    lists: { read, problem: problemOf(institutes.filter(hasFailed)) },
    kept: ids.filter((id) => missing.get(id) !== 'withheld'),
  };
}
