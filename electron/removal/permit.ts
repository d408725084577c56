import type { Account } from '../accounts/account';
import { assertAllowed } from '../accounts/policy';
import { KarteiError } from '../contract/errors';
import type { Profile } from '../contract/people';
import type { Policy } from '../contract/views';
import { assertDeletingAllowed } from '../studip/users';

/** Asks the server, since the permission may have changed since the sign-in. */
export async function fetchRootSelf(account: Account, signal?: AbortSignal): Promise<Profile> {
  const self = await account.fetchSelf(signal);
  if (self.permission !== 'root') throw new KarteiError('needs-root');
  return self;
}

function assertEligible(account: Account, policy: Policy): void {
  assertAllowed(policy, 'allowDelete');
  if (!account.stored) throw new KarteiError('needs-stored-account');
}

/** What can be checked without the server. Checked again before every single deletion. */
export function assertMayDelete(account: Account, policy: Policy): void {
  assertEligible(account, policy);
  if (!account.record.allowDelete) throw new KarteiError('read-only', account.record.name);
}

export async function setAllowDelete(account: Account, policy: Policy, allowDelete: boolean): Promise<void> {
  if (allowDelete) {
    assertEligible(account, policy);
    await fetchRootSelf(account);
    await assertDeletingAllowed(account.api);
  }
  await account.change({ allowDelete });
}
