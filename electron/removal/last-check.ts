import type { Account } from '../accounts/account';
import type { Cause } from '../contract/causes';
import { KarteiError } from '../contract/errors';
import type { Person } from '../contract/people';
import type { CourseChats } from './chats';
import { fetchCurrent } from './current-person';
import { fetchRootSelf } from './permit';
import type { PreviewRow } from './preview';
import { orphanedBy, type Teaching } from './teaching';

const CONFIRMED_FIELDS = ['username', 'permission', 'givenName', 'familyName', 'email'] as const;

/** Just before a deletion: the person as they are now. Throws unless that is what the user saw in the preview. */
export async function fetchUnchanged(
  account: Account,
  row: PreviewRow,
  leaving: ReadonlySet<string>,
  teaching: Teaching,
): Promise<Person> {
  const now = await fetchCurrent(account, row.person.id);
  // A 404 may also mean that the account has lost its rights, which ends the whole run.
  if (!now) await fetchRootSelf(account);
  if (!now || CONFIRMED_FIELDS.some((field) => now[field] !== row.person[field]))
    throw new KarteiError('person-changed');
  if (row.review?.reason === 'locked' && !now.locked) throw new KarteiError('person-changed');
  if (!row.teaches) return now;
  const { courses, isComplete } = await teaching.taughtBy(now.id);
  if (orphanedBy(leaving, courses).some(({ id }) => !row.orphanedIds.includes(id)))
    throw new KarteiError('person-changed');
  if (!isComplete && !row.holds.includes('unchecked')) throw new KarteiError('courses-unchecked');
  return now;
}

/** Just before a deletion: the chats that speak against it, unless the user has released that hold. */
export async function chatsLostWith(
  { person, holds }: PreviewRow,
  chats: CourseChats | null,
  teaching: Teaching,
): Promise<Cause[]> {
  if (!chats || holds.includes('chat-owner')) return [];
  const courses = await teaching.coursesOf(person.id);
  const mayBeUnknown = holds.includes('unchecked');
  if (!courses && !mayBeUnknown) throw new KarteiError('courses-unchecked');
  const causes = await chats.lostWith(person.id, courses ?? []);
  return causes.filter(({ kind }) => kind === 'chat' || !mayBeUnknown);
}
