import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Cache } from '../../cache/cache';
import { INSTITUTES } from '../../cache/copied-positions';
import type { StaffLists } from '../../cache/meta';
import { firstFew, hasCode, hasKind, KarteiError, toProblem, tolerate, type Problem } from '../../contract/errors';
import type { Institute, Position } from '../../contract/people';
import type { Connection } from '../../studip/connection';
import { fetchInstitutes, fetchMemberships, hasInstitute } from '../../studip/institutes';
import { inPairs } from '../../studip/paging';
import { assertServing } from '../../studip/users';
import { spreadSample } from '../../tasks/slices';
import { MANY_MISSING } from './walk';

// Reading the institutes' lists, for the staff directory and for the full copy.

type MissingReason = 'withheld' | 'unsupported' | 'failed';

const SAMPLE = 3;

/** Whether the server, when asked directly, still has most of a sample of what a list lacks. */
async function areStillThere(ids: string[], ask: (id: string) => Promise<boolean>): Promise<boolean> {
  const sample = spreadSample(ids, SAMPLE);
  let found = 0;
  for (const id of sample) if (await ask(id)) found++;
  return found > sample.length / 2;
}

/** Fails if the list lacks many institutes that still exist, since their staff would be dropped with them. */
export async function readInstitutes(api: Connection, cache: Cache, signal: AbortSignal): Promise<Institute[]> {
  const institutes = await fetchInstitutes(api, signal);
  const listed = new Set(institutes.map(({ id }) => id));
  const known = cache.resources.get(INSTITUTES)?.data ?? [];
  const lacking = known.map(({ id }) => id).filter((id) => !listed.has(id));
  const isSuspect = lacking.length > known.length * MANY_MISSING;
  if (isSuspect && (await areStillThere(lacking, (id) => hasInstitute(api, id, signal))))
    throw new KarteiError('list-lacks-institutes', `${lacking.length}`);
  return institutes;
}

/** Fails if an institute's list lacks most of its people, although their own records still have the post. */
export async function assertLeaversLeft(
  api: Connection,
  cache: Cache,
  institute: string,
  listed: string[],
  signal: AbortSignal,
): Promise<void> {
  const staying = new Set(listed);
  const known = cache.resources.peopleAt(institute);
  const leavers = known.filter((id) => !staying.has(id));
  const hasPost = async (id: string): Promise<boolean> => {
    const posts = await fetchMemberships(api, id, signal).catch(tolerate('not-found', 'forbidden'));
    return !!posts?.some(({ instituteId, role }) => instituteId === institute && role !== 'user');
  };
  if (leavers.length > known.length / 2 && (await areStillThere(leavers, hasPost))) throw new KarteiError('bad-answer');
}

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
