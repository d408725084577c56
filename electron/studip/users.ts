import { hasCode, KarteiError } from '../contract/errors';
import type { Page, Person, Profile } from '../contract/people';
import { isAtLeast } from '../contract/version';
import { pace } from '../tasks/slices';
import { route, type Connection, type ReadOptions, type Route } from './connection';
import type { Resource } from './document';
import { readAll } from './paging';

/** Lists ask for these only: it saves three quarters of the bytes and keeps private addresses on the server. */
export const LIST_FIELDS = {
  'fields[users]': 'username,formatted-name,family-name,given-name,name-prefix,name-suffix,permission,email,locked',
};

/** Longer than any id, so it can never name a person. */
const IMPOSSIBLE_ID = '0'.repeat(41);

export function readPerson(user: Resource): Person {
  if (user.type !== 'users') throw new KarteiError('bad-answer');
  // A hidden address is empty, but who someone is is never withheld. A blank record must not pass for a renaming.
  const isNamed = ['formatted-name', 'family-name', 'given-name'].some((attribute) => user.text(attribute));
  const isTold = (attribute: string): boolean => (user.at('attributes', attribute) ?? null) !== null;
  const hasNames = isTold('family-name') || isTold('given-name');
  if (!isTold('username') || !isTold('permission') || !hasNames || !(isNamed || user.text('username')))
    throw new KarteiError('bad-answer');
  // No field of a real person comes near this length; a wild one must not bloat the search index.
  const line = (attribute: string): string => user.text(attribute).slice(0, 600).replace(/\s+/g, ' ');
  const avatar = user.textAt('meta', 'avatar', 'normal');
  const locked = user.at('attributes', 'locked');
  return {
    id: user.id,
    username: line('username'),
    formattedName: line('formatted-name') || `${line('given-name')} ${line('family-name')}`.trim() || line('username'),
    familyName: line('family-name'),
    givenName: line('given-name'),
    namePrefix: line('name-prefix'),
    nameSuffix: line('name-suffix'),
    permission: line('permission'),
    email: line('email'),
    avatar: /\/nobody_\w+\.\w+/.test(avatar) || avatar.length > 600 ? '' : avatar,
    ...(typeof locked === 'boolean' && { locked }),
  };
}

/** `me` reads the account's own profile. */
export async function fetchProfile(api: Connection, id: string, signal?: AbortSignal): Promise<Profile> {
  const user = (await api.get(route`/users/${id}`, { signal })).one('users');
  if (id !== 'me' && user.id !== id) throw new KarteiError('bad-answer');
  return {
    ...readPerson(user),
    phone: user.text('phone'),
    homepage: user.text('homepage'),
    address: user.text('address'),
    cellphone: user.text('cellphone'),
    matriculationNumber: user.text('matriculation-number'),
    authPlugin: user.text('auth-plugin'),
    createdAt: user.time('mkdate'),
    lockComment: user.text('lock-comment'),
    offersPostings: !!user.at('relationships', 'blubber-postings') && !user.at('relationships', 'blubber-threads'),
  };
}

export interface PeopleRequest {
  /** An SQL LIKE pattern of at least three characters. */
  pattern?: string;
  offset: number;
  limit: number;
  signal?: AbortSignal;
  slow?: boolean;
}

/** The page is cut in name order but comes in id order. Before 5.3 it holds all rows before the offset too. */
export async function fetchPeople(
  api: Connection,
  { pattern, offset, limit, ...rest }: PeopleRequest,
): Promise<Page<Person>> {
  const query = { 'page[offset]': offset, 'page[limit]': limit, ...(pattern && { 'filter[search]': pattern }) };
  const document = await api.get(route`/users`, { query, optional: LIST_FIELDS, ...rest });
  if (document.total === null) throw new KarteiError('bad-answer');
  const items: Person[] = [];
  for (const user of document.list()) if (items.push(readPerson(user)) % 50 === 0) await pace();
  return { items, total: document.total };
}

/** Throws unless the server answers a small request. This tells one failing page from a failing server. */
export async function assertServing(api: Connection, signal?: AbortSignal): Promise<void> {
  await fetchPeople(api, { offset: 0, limit: 1, signal });
}

/** No installation is empty. */
export async function assertListsAnyone(api: Connection, signal?: AbortSignal): Promise<void> {
  if (!(await fetchPeople(api, { offset: 0, limit: 1, signal })).total) throw new KarteiError('list-empty-answer');
}

/** All rows of a list of memberships, each with its person. `read` may leave a row out by returning null. */
export async function readMembers<T extends object>(
  api: Connection,
  target: Route,
  read: (membership: Resource) => T | null,
  how: Pick<ReadOptions, 'signal' | 'slow'> = {},
): Promise<(T & { person: Person })[]> {
  const options = { ...how, query: { include: 'user' }, optional: LIST_FIELDS };
  const rows = await readAll(api, target, options, (each, document) => ({
    facts: read(each),
    user: document.related(each, 'user'),
  }));
  // Memberships without any of their people must not pass for an empty list.
  if (rows.length && !rows.some(({ user }) => user)) throw new KarteiError('bad-answer');
  return rows.flatMap(({ facts, user }) => (facts && user ? [{ ...facts, person: readPerson(user) }] : []));
}

export function fetchContacts(api: Connection, id: string): Promise<Person[]> {
  return readAll(api, route`/users/${id}/contacts`, {}, readPerson);
}

export function canDeletePictures(version: string): boolean {
  return isAtLeast(version, '6.0');
}

export function deletePicture(api: Connection, id: string): Promise<void> {
  return api.delete(route`/users/${id}/avatar`);
}

export async function deletePerson(api: Connection, id: string): Promise<void> {
  try {
    await api.delete(route`/users/${id}`);
  } catch (error) {
    // The reference says the route is absent while deleting is off.
    throw hasCode(error, 'no-route') ? new KarteiError('delete-disabled') : error;
  }
}

/** Throws unless the server allows deleting. Nothing but a DELETE tells, so it sends one that can hit nobody. */
export async function assertDeletingAllowed(api: Connection): Promise<void> {
  try {
    await deletePerson(api, IMPOSSIBLE_ID);
  } catch (error) {
    if (hasCode(error, 'not-found')) return;
    // 5.0 answers 503 while deleting is off.
    throw error instanceof KarteiError && error.detail === '503' ? new KarteiError('delete-disabled') : error;
  }
  throw new KarteiError('bad-answer');
}
