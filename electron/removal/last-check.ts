import type { Account } from '../accounts/account';
import type { Clock } from '../accounts/clocks';
import type { Cause } from '../contract/causes';
import { causeKey } from '../contract/cleanup';
import { KarteiError } from '../contract/errors';
import type { Person } from '../contract/people';
import { type Standing } from '../decisions/standing';
import { fetchExpiry, fetchLastSignIn } from '../studip/account-times';
import type { CourseChats } from './chats';
import { fetchCurrent } from './current-person';
import { fetchRootSelf } from './permit';
import type { AskTime, PreviewRow } from './preview';
import { isAboutSignIn, stillApplies } from './reason-check';
import { orphanedBy, type Teaching } from './teaching';

export const CONFIRMED_FIELDS = ['username', 'permission', 'givenName', 'familyName', 'email'] as const;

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

/** Just before a deletion: throws if someone who was warned or reviewed has come back since the preview. */
export async function assertNotBack(
  row: PreviewRow,
  person: Person,
  standing: Standing,
  ask: AskTime,
  clock: Clock,
): Promise<void> {
  const needsSignIn = standing.warnings.length > 0 || row.reviews.some(isAboutSignIn);
  const lastSignIn = needsSignIn ? await ask(fetchLastSignIn, person.id) : null;
  if (needsSignIn && lastSignIn !== row.signIn)
    throw new KarteiError(lastSignIn !== null && row.signIn !== null ? 'person-back' : 'person-changed');
  for (const review of row.reviews) {
    const applies = await stillApplies(review, person, {
      lastSignIn,
      clock,
      expiry: () => ask(fetchExpiry, person.id),
    });
    if (!applies) throw new KarteiError(applies === null ? 'person-changed' : 'person-back');
  }
}

/** Throws if a decision bars the deletion, or speaks against it in a way that the preview did not show. */
export function assertUnopposed(standing: Standing, { causes }: Pick<PreviewRow, 'causes'>): void {
  if (standing.protection) throw new KarteiError('person-protected', standing.protection.reason);
  const pending = standing.pending;
  if (pending) throw new KarteiError('person-waiting', pending.due);
  const shown = new Set(causes.map(causeKey));
  if (!standing.objections.every((cause) => shown.has(causeKey(cause)))) throw new KarteiError('person-spared');
}
