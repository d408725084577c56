import type { Problem } from '../contract/errors';
import type { Dated, Institute, Membership, Post, StaffMember } from '../contract/people';
import { pace } from '../tasks/slices';
import type { Cache } from './cache';

// What a full copy or a staff directory can tell about who belongs where. Both have the institutes' lists, which do not
// exist before Stud.IP 5.5, may fail one by one, and on every version leave out the role `user`.

export const INSTITUTES = { kind: 'institutes', id: '' } as const;

/** Gives the time at which the copy read an institute's list, or 0 if it does not have that list. */
function listTimes({ copy, staff, resources }: Cache): (institute: string) => number {
  const completedAt = copy.completedAt();
  if (!completedAt) {
    const times = staff.listTimes();
    return (institute) => times.get(institute) ?? 0;
  }
  const read = new Set(resources.staffLists()?.read);
  // Without a record of the reading, only rows prove it: an earlier release stored a missing list as an empty one.
  return (institute) => (read.has(institute) ? completedAt : resources.positionsSeenAt(institute));
}

/** The institutes whose list the latest copy did not get. */
export function unreadInstitutes({ resources }: Cache): Institute[] {
  const lists = resources.staffLists();
  const read = new Set(lists?.read);
  const all = resources.get(INSTITUTES)?.data ?? [];
  return all.filter(({ id }) => (lists ? !read.has(id) : !resources.positionsSeenAt(id)));
}

/** What the server failed to send for a copy or staff directory that is finished otherwise. */
export function copyGap({ copy, staff, resources }: Cache): Problem | null {
  return ((copy.isComplete() || staff.isComplete()) && resources.staffLists()?.problem) || null;
}

/** The better of the copy's list and `answer`, which is what the server last said when asked for this institute. */
export function knownStaff(cache: Cache, id: string, answer: Dated<StaffMember[]> | null): Dated<StaffMember[]> | null {
  const at = listTimes(cache)(id);
  if (at <= (answer?.at ?? 0)) return answer;
  const positions = cache.resources.positions('institute', id);
  const people = cache.people.among(positions.map(({ person }) => person));
  const data = positions.flatMap(({ person, position }) => {
    const known = people.get(person);
    return known ? [{ ...position, person: known }] : [];
  });
  // Someone who opted out of the search is on the institute's list, but not among the copied people.
  return data.length === positions.length ? { data, at } : (answer ?? { data, at, isPartial: true });
}

/** `answer`, which is what the server last said when asked for this person, with all that the copy has read since. */
export function knownMemberships(
  cache: Cache,
  id: string,
  answer: Dated<Membership[]> | null,
): Dated<Membership[]> | null {
  const listedAt = listTimes(cache);
  const isNewer = (institute: string): boolean => listedAt(institute) > (answer?.at ?? 0);
  const positions = cache.resources.positions('person', id).filter(({ institute }) => isNewer(institute));
  const institutes = (positions.length && cache.resources.get(INSTITUTES)?.data) || [];
  const copied = positions.map(({ institute, position }) => ({
    ...position,
    instituteId: institute,
    instituteName: institutes.find((each) => each.id === institute)?.name ?? '',
  }));
  if (!answer) {
    const times = positions.map(({ institute }) => listedAt(institute));
    return copied.length ? { data: copied, at: Math.min(...times), isPartial: true } : null;
  }
  const kept = answer.data.filter(({ role, instituteId }) =>
    role === 'user' ? !copied.some((each) => each.instituteId === instituteId) : !isNewer(instituteId),
  );
  return { data: [...copied, ...kept], at: answer.at };
}

/** For reviews: the institutes at which someone has hidden a post. Its room and number are not kept. */
export function hiddenPostsOf({ resources }: Cache, person: string): Post[] {
  const hidden = resources.hiddenPosts('person', person);
  const institutes = (hidden.length && resources.get(INSTITUTES)?.data) || [];
  return institutes
    .filter(({ id }) => hidden.some(({ institute }) => institute === id))
    .map(({ name }) => ({ institute: name, room: '', phone: '' }));
}

/** The names of the institutes of everyone who is on a list. Null unless a full copy has every list. */
export async function instituteNames(cache: Cache): Promise<Map<string, string[]> | null> {
  const institutes = cache.copy.isComplete() && cache.resources.get(INSTITUTES);
  if (!institutes || unreadInstitutes(cache).length) return null;
  const byPerson = new Map<string, string[]>();
  for (const { id, name } of institutes.data) {
    await pace();
    for (const person of cache.resources.peopleAt(id)) {
      const known = byPerson.get(person) ?? [];
      if (name && !known.includes(name)) byPerson.set(person, [...known, name]);
    }
  }
  return byPerson;
}
