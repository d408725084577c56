import type { Account } from '../accounts/account';
import type { Cache } from '../cache/cache';
import type { Absence } from '../contract/changes';
import { KarteiError, tolerate } from '../contract/errors';
import { isPrivileged } from '../contract/people';
import { inPairs } from '../studip/paging';
import { assertListsAnyone, fetchProfile } from '../studip/users';
import { spreadSample } from '../tasks/slices';

// What to make of people whom the server's list lacks.

const SAMPLE = 20;
/** So few may all have opted out of the search. */
const FEW = 4;

/**
 * Throws `list-lacks-people` if the list is at fault: a sample of those whom it lacks answers when asked for directly.
 * Root and admins are listed everyone. Other logins also lack those who opted out of the search, whose profiles answer.
 */
export async function assertAbsent(account: Account, ids: readonly string[], signal?: AbortSignal): Promise<void> {
  const { api } = account;
  await assertListsAnyone(api, signal);
  const seesEveryone = isPrivileged(account.record);
  if (!seesEveryone && ids.length <= FEW) return;
  const sample = spreadSample(ids, SAMPLE);
  let found = 0;
  await inPairs(sample, async (id) => {
    if (await fetchProfile(api, id, signal).catch(tolerate('not-found', 'forbidden'))) found++;
  });
  if (found > sample.length * (seesEveryone ? 0.1 : 0.75)) throw new KarteiError('list-lacks-people', `${ids.length}`);
}

/** It asks for the login's permission. A login that has lost its rights cannot tell who is gone. */
export async function absenceIn({ copy }: Cache, account: Account, signal?: AbortSignal): Promise<Absence> {
  const self = await account.fetchSelf(signal);
  return copy.sawEveryone() && !isPrivileged(self) ? 'no-longer-visible' : 'gone';
}
