import type { Account } from '../accounts/account';
import { tolerate } from '../contract/errors';
import type { Person } from '../contract/people';
import { listFields } from '../people/record';
import { fetchProfile } from '../studip/users';
import { fetchRootSelf } from './permit';

/** The person as the server has them now, or null for a 404. */
export async function fetchCurrent(account: Account, id: string, signal?: AbortSignal): Promise<Person | null> {
  const profile = await fetchProfile(account.api, id, signal).catch(tolerate('not-found'));
  return profile && listFields(profile);
}

/** A 404 only means "gone" to root, so that is confirmed afterwards. */
export async function isStillThere(account: Account, personId: string): Promise<boolean> {
  if (await fetchCurrent(account, personId)) return true;
  await fetchRootSelf(account);
  return false;
}
