import { describe, hasCode, isServerUnavailable, toProblem } from '../contract/errors';
import { withoutPrivate } from '../contract/office-phone';
import type { Membership, Post } from '../contract/people';
import type { Directory } from '../directory/directory';
import { readCached, readFresh } from '../directory/resources';
import { printMessage } from './output';

type Row = [label: string, value: string];

interface Offices {
  posts: (Post & { officeHours?: string })[];
  /** False if the person may have posts that could not be read. */
  isWhole: boolean;
}

/** The API names these as if they were the office's. */
const PRIVATE_KEYS = ['phone', 'cellphone', 'address'];

function postsIn(memberships: Membership[]): Offices['posts'] {
  return memberships.filter(({ role }) => role !== 'user').map((each) => ({ ...each, institute: each.instituteName }));
}

async function storedOffices(directory: Directory, id: string): Promise<Offices> {
  const stored = await readCached(directory, { kind: 'memberships', id });
  if (stored) return { posts: postsIn(stored.data), isWhole: !stored.isPartial };
  return { posts: await directory.use(({ posts }) => posts.of(id)), isWhole: false };
}

/** Never fails, since the profile is worth showing without them. */
export async function readOffices(directory: Directory, id: string): Promise<Offices> {
  const { isOffline, problem } = directory.account;
  // A server that has just been away is not waited for again.
  if (!isOffline && !isServerUnavailable(problem)) {
    try {
      return { posts: postsIn((await readFresh(directory, { kind: 'memberships', id })).data), isWhole: true };
    } catch (error) {
      const cause = hasCode(error, 'forbidden') ? 'Stud.IP withholds them.' : describe(toProblem(error), 'en');
      printMessage(`The office details could not be read. ${cause}`);
    }
  }
  const stored = await storedOffices(directory, id).catch((): Offices => ({ posts: [], isWhole: false }));
  if (stored.isWhole) printMessage('The office details were stored earlier.');
  else if (stored.posts.length) printMessage('The office details were stored earlier, and there may be more.');
  return stored;
}

function officeRows({ posts, isWhole }: Offices): Row[] {
  if (!posts.length) return [['office-phone', isWhole ? 'none listed' : 'unknown']];
  return posts
    .toSorted((a, b) => Number(!a.phone) - Number(!b.phone))
    .flatMap(({ phone, room, officeHours = '', institute }): Row[] => [
      ['office-phone', withoutPrivate(phone) || 'none listed'],
      ['room', room],
      ['office-hours', officeHours],
      ['institute', institute],
    ]);
}

/** The fields of `personJson` for reading: how to reach someone at work comes first, and what is private last. */
export function personRows(json: Record<string, unknown>, offices: Offices): Row[] {
  const rowOf = (key: string, label = key): Row => [label, json[key] ? String(json[key]) : ''];
  const placed = ['formatted-name', 'email', ...PRIVATE_KEYS];
  return [
    rowOf('formatted-name'),
    ...officeRows(offices),
    rowOf('email'),
    ...Object.keys(json).flatMap((key) => (placed.includes(key) ? [] : [rowOf(key)])),
    ...PRIVATE_KEYS.map((key) => rowOf(key, `private-${key}`)),
  ].filter(([, value]) => value);
}
