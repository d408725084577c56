import type { Account } from '../../accounts/account';
import type { Cache } from '../../cache/cache';
import { INSTITUTES } from '../../cache/copied-positions';
import { KarteiError } from '../../contract/errors';
import type { Institute, Membership, Position, StaffMember } from '../../contract/people';
import type { OnProgress } from '../../contract/views';
import { distinctPeople } from '../../people/record';
import type { Connection } from '../../studip/connection';
import { fetchMemberships, fetchStaff } from '../../studip/institutes';
import { assertLeaversLeft, missingReasonOf, outcomeOf, readInstitutes, readLists, storePosts } from './institutes';

/** Removes those whom only this institute's old list kept in the cache. */
async function removeLeavers(cache: Cache, institute: string, staying: ReadonlySet<string>): Promise<void> {
  const { resources } = cache;
  // The directory's list takes the place of one that was opened, which would keep its people here.
  const address = { kind: 'staff', id: institute } as const;
  const opened = resources.get(address)?.data.map(({ person }) => person.id);
  if (opened) resources.drop(address);
  const leavers = [...new Set([...resources.peopleAt(institute), ...(opened ?? [])])].filter(
    (id) => !staying.has(id) && resources.positions('person', id).every((each) => each.institute === institute),
  );
  if (!leavers.length) return;
  const looked = resources.peopleLookedAt();
  await cache.removePeople(leavers.filter((id) => !looked.has(id)));
}

/** The list counts as read only once its people and posts are stored, so a run can be killed at any point. */
async function storeList(cache: Cache, institute: Institute, members: StaffMember[]): Promise<void> {
  const at = Date.now();
  const staff = members.filter(({ role }) => role !== 'user');
  const positions = staff.map(({ person, ...position }): [string, Position] => [person.id, position]);
  await removeLeavers(cache, institute.id, new Set(positions.map(([person]) => person)));
  await cache.putPeople(distinctPeople(staff.map(({ person }) => person)), false);
  await storePosts(cache, institute, positions);
  cache.db.transaction(() => {
    cache.copy.assertUninterrupted();
    cache.resources.setPositions(institute.id, positions);
    cache.staff.noteList(institute.id, at);
  });
}

/** Lets go of all other lists, with their people. */
async function keepOnly(cache: Cache, institutes: string[]): Promise<void> {
  cache.staff.keepListsOf(institutes);
  for (const id of cache.resources.positionTimes().keys()) {
    if (institutes.includes(id)) continue;
    await removeLeavers(cache, id, new Set());
    cache.resources.setPositions(id, []);
  }
  await cache.keepListsOf(institutes);
}

/** Without the institutes there is no directory to finish, so any failure ends the run. */
async function institutesOrFail(api: Connection, cache: Cache, signal: AbortSignal): Promise<Institute[]> {
  try {
    return await readInstitutes(api, cache, signal);
  } catch (error) {
    if ((await missingReasonOf(error, api, signal)) === 'withheld') {
      cache.db.transaction(() => {
        cache.copy.assertUninterrupted();
        cache.staff.markUnfinished();
      });
      await keepOnly(cache, []);
    }
    throw error;
  }
}

/** Callers ask first for the user's own institutes, and then for those of the same faculty. */
function nearestFirst(institutes: Institute[], own: Membership[]): Institute[] {
  const ids = new Set(own.map(({ instituteId }) => instituteId));
  const facultyOf = ({ id, facultyId }: Institute): string => facultyId || id;
  const faculties = new Set(institutes.filter(({ id }) => ids.has(id)).map(facultyOf));
  const nearness = (each: Institute): number => Number(ids.has(each.id)) + Number(faculties.has(facultyOf(each)));
  return institutes.toSorted((a, b) => nearness(b) - nearness(a));
}

/**
 * Makes the staff directory: the institutes, then each one's list with its people. A list that cannot be read stays
 * unknown. What was known of it is kept, unless the server now withholds it. `resumed` is when the run began that is to go on.
 */
export async function copyStaff(
  { api, record }: Account,
  cache: Cache,
  resumed: number | null,
  signal: AbortSignal,
  onProgress: OnProgress,
): Promise<void> {
  const { db, copy, staff, resources } = cache;
  const startedAt = resumed ?? Date.now();
  const own = fetchMemberships(api, record.userId, signal).catch((): Membership[] => []);
  const institutes = await institutesOrFail(api, cache, signal);
  db.transaction(() => {
    copy.assertUninterrupted();
    staff.beginRun(startedAt);
    resources.put(INSTITUTES, institutes);
  });
  const times = staff.listTimes();
  const open = institutes.filter(({ id }) => resumed === null || (times.get(id) ?? 0) < startedAt);
  const onDone = (done: number): void =>
    onProgress({ done: institutes.length - open.length + done, total: institutes.length });
  onDone(0);
  const missing = await readLists(api, nearestFirst(open, await own), signal, {
    fetch: async ({ id }) => {
      const members = await fetchStaff(api, id, { signal, slow: true });
      await assertLeaversLeft(
        api,
        cache,
        id,
        members.map(({ person }) => person.id),
        signal,
      );
      return members;
    },
    store: (institute, members) => storeList(cache, institute, members),
    onDone,
  });
  const { lists, kept } = outcomeOf(institutes, missing);
  await keepOnly(cache, kept);
  if (lists.problem && !lists.read.length) throw new KarteiError('no-staff-read');
  db.transaction(() => {
    copy.assertUninterrupted();
    resources.setStaffLists(lists);
    staff.markComplete(startedAt);
  });
}
