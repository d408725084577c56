import type { Cache } from '../cache/cache';
import { INSTITUTES, knownMemberships, knownStaff } from '../cache/copied-positions';
import { personIn, type ResourceAddress, type Picture } from '../cache/resource-store';
import { hasCode, KarteiError, tolerate, type ErrorCode } from '../contract/errors';
import type { Dated, Membership, Person, Resources, Semester, StaffMember } from '../contract/people';
import { DAY_MS, isWithin } from '../contract/time';
import { isBefore } from '../contract/version';
import { fetchActivities } from '../studip/activities';
import { fetchComments, fetchConversations } from '../studip/blubber';
import { fetchEvents, fetchSchedule } from '../studip/calendar';
import type { Connection } from '../studip/connection';
import { fetchCourse, fetchCourseMembers, fetchCoursesWithRoles, fetchSemesters } from '../studip/courses';
import { fetchInstitutes, fetchMemberships, fetchStaff } from '../studip/institutes';
import { fetchOfficeHours } from '../studip/office-hours';
import { fetchTaughtCourses } from '../studip/taught-courses';
import { fetchContacts, fetchProfile } from '../studip/users';
import type { Directory } from './directory';
import { listedByUsername } from './identify';

type Fetchers = {
  [K in keyof Resources]: (api: Connection, address: ResourceAddress, directory: Directory) => Promise<Resources[K]>;
};

/** For `.catch()`: on Stud.IP 5.0, a refusal is due to the version and not to the person. */
function onOldest({ account }: Directory, code: ErrorCode): (error: unknown) => never {
  return (error) => {
    const isRefused = hasCode(error, 'no-route', 'forbidden');
    throw isRefused && isBefore(account.record.version, '5.1') ? new KarteiError(code) : error;
  };
}

const FETCH: Fetchers = {
  profile: (api, { id }) => fetchProfile(api, id),
  memberships: (api, { id }) => fetchMemberships(api, id),
  courses: (api, { id }) => fetchCoursesWithRoles(api, id),
  teaching: async (api, { id }, directory) => {
    const person = (await directory.person(id)) ?? (await fetchProfile(api, id));
    return fetchTaughtCourses(api, person, () => recentSemesters(directory)).catch(onOldest(directory, 'no-teaching'));
  },
  officeHours: (api, { id }, directory) => fetchOfficeHours(api, id).catch(onOldest(directory, 'no-office-hours')),
  schedule: (api, { id, from }) => fetchSchedule(api, id, from),
  events: (api, { id, from }) => fetchEvents(api, id, from ?? Math.floor(Date.now() / 1000)),
  contacts: (api, { id }) => fetchContacts(api, id),
  activities: (api, { id, from, type }) => fetchActivities(api, id, from ?? 0, type),
  conversations: async (api, { id }, directory) => {
    const profile =
      (await readCached(directory, { kind: 'profile', id }))?.data ??
      (await fetchProfile(api, id).catch(tolerate('not-found')));
    return fetchConversations(api, id, profile?.offersPostings ?? false, directory.account.record.userId);
  },
  comments: (api, { id }) => fetchComments(api, id),
  course: (api, { id }) => fetchCourse(api, id),
  courseMembers: (api, { id }) => fetchCourseMembers(api, id),
  institutes: (api) => fetchInstitutes(api),
  staff: (api, { id }) => fetchStaff(api, id),
  semesters: (api) => fetchSemesters(api),
};

/** Semesters hardly change, so they are not read again for every lecturer. */
async function recentSemesters(directory: Directory): Promise<Semester[]> {
  const address = { kind: 'semesters', id: '' } as const;
  const stored = await readCached(directory, address);
  return (stored && isWithin(DAY_MS, stored.at) ? stored : await readFresh(directory, address)).data;
}

function peopleIn(kind: keyof Resources, data: unknown): Person[] {
  if (kind === 'profile') return data ? [data as Person] : [];
  const holdsPeople = kind === 'contacts' || kind === 'staff' || kind === 'courseMembers';
  return holdsPeople ? ((data ?? []) as Person[]).map(personIn) : [];
}

export function readCached<K extends keyof Resources>(
  directory: Directory,
  address: ResourceAddress<K>,
): Promise<Dated<Resources[K]> | null> {
  const { kind, id } = address as ResourceAddress;
  return directory.use((cache) => {
    if (kind === 'memberships') return knownMemberships(cache, id, cache.resources.get({ kind, id }));
    return kind === 'staff' ? knownStaff(cache, id, cache.resources.get({ kind, id })) : cache.resources.get(address);
  }) as Promise<Dated<Resources[K]> | null>;
}

/** Lets the search find people by what an answer tells of their posts. */
function updatePosts(cache: Cache, { kind, id }: ResourceAddress, data: unknown): void {
  const { posts, resources } = cache;
  if (kind === 'memberships') {
    // A locked person's are refused, while their institutes' lists still name them.
    const known = (data as Membership[] | null) ?? knownMemberships(cache, id, null)?.data ?? [];
    posts.replace(
      'person',
      id,
      known.map((each) => ({ ...each, person: id })),
    );
  } else if (kind === 'staff') {
    const instituteName = resources.get(INSTITUTES)?.data.find((each) => each.id === id)?.name ?? '';
    const at = { instituteId: id, instituteName };
    const held = ((data ?? []) as StaffMember[]).map((each) => ({ ...each, ...at, person: each.person.id }));
    posts.replace('institute', id, held);
  }
}

/** Replaces a stored answer, and lets go of people who were only known through it. */
async function replace<K extends keyof Resources>(
  cache: Cache,
  address: ResourceAddress<K>,
  data: Resources[K] | null,
): Promise<void> {
  const before = peopleIn(address.kind, cache.resources.get(address)?.data);
  const now = peopleIn(address.kind, data);
  if (data) cache.resources.put(address, data);
  else cache.resources.drop(address);
  await cache.putPeople(now, false);
  updatePosts(cache, address, data);
  const staying = new Set(now.map((person) => person.id));
  const isStaff = (id: string): boolean =>
    cache.staff.state() !== 'none' && cache.resources.positions('person', id).length > 0;
  const left = before
    .map(({ id }) => id)
    .filter((id) => !staying.has(id) && !cache.people.get(id)?.listed && !isStaff(id) && !cache.resources.mentions(id));
  await cache.removePeople(left);
}

/** A 404 on the detail is no deletion: locked people have one too. Only the lists can tell that someone is gone. */
async function recheckListing(directory: Directory, id: string): Promise<void> {
  const known = await directory.use((cache) => cache.people.get(id));
  const [post] = await directory.use((cache) => cache.resources.positions('person', id));
  if (!known || (!known.listed && !post)) return;
  const lacksThem = (people: Person[] | null): boolean => !!people && !people.some((person) => person.id === id);
  if (!lacksThem(await listedByUsername(directory, known.data.username).catch(() => null))) return;
  // Someone whom only a staff directory knows may have opted out of the list of all people.
  const staff = known.listed ? [] : await fetchStaff(directory.account.api, post!.institute).catch(() => null);
  if (lacksThem(staff && staff.map(personIn))) await directory.dropMissing([id]).catch(() => undefined);
}

/** Asks the server and stores the answer. What the server now withholds leaves the cache. */
export async function readFresh<K extends keyof Resources>(
  directory: Directory,
  address: ResourceAddress<K>,
): Promise<Dated<Resources[K]>> {
  try {
    const data = await FETCH[address.kind as K](directory.account.api, address, directory);
    await directory.tryToStore(async (cache) => {
      const postsNow = (): string[] => cache.posts.of(address.id).map((post) => JSON.stringify(post));
      const before = address.kind === 'memberships' ? postsNow() : [];
      await replace(cache, address, data);
      // A row must not keep a number that the card has just corrected.
      if (before.some((post) => !postsNow().includes(post))) directory.reportPeopleChanged();
    });
    return { data, at: Date.now() };
  } catch (error) {
    if (hasCode(error, 'not-found', 'forbidden')) {
      await directory.tryToStore((cache) => replace(cache, address, null));
      if (address.kind === 'profile') await recheckListing(directory, address.id);
    }
    throw error;
  }
}

/** The cached picture while the person's address for it is unchanged, or while the server is away. */
export async function readAvatar(directory: Directory, id: string): Promise<Picture> {
  const address = (await directory.person(id))?.avatar ?? '';
  const stored = await directory.use((cache) => cache.resources.avatar(id));
  if (stored?.address === address) return stored;
  let picture: Picture | null;
  try {
    picture = address ? await directory.account.api.picture(address).catch(tolerate('not-found')) : null;
  } catch (error) {
    if (stored) return stored;
    throw error;
  }
  await directory.tryToStore((cache) => {
    // A picture is not kept of someone who is held in memory only, or who was removed meanwhile.
    if (!picture || cache.people.get(id)) cache.resources.setAvatar(id, address, picture);
  });
  if (!picture) throw new KarteiError('not-found');
  return picture;
}
