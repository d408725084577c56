import type { Account } from '../accounts/account';
import { hasCode, toProblem } from '../contract/errors';
import type { Settlement } from '../journal/records';
import { mayBeInFlight } from '../journal/settling';
import { wasNotSent } from '../studip/network-errors';
import { deletePerson, deletePicture } from '../studip/users';
import { isStillThere } from './current-person';

async function sendDelete(account: Account, personId: string): Promise<Settlement> {
  const sentAt = account.clock.now();
  try {
    await deletePerson(account.api, personId);
    return { outcome: 'deleted', evidence: 'answer', problem: null };
  } catch (error) {
    const problem = toProblem(error);
    if (hasCode(error, 'unauthorized', 'forbidden', 'delete-disabled', 'maintenance'))
      return { outcome: 'kept', evidence: 'answer', problem };
    if (wasNotSent(error)) return { outcome: 'kept', evidence: null, problem };
    const isThere = await isStillThere(account, personId).catch(() => null);
    if (isThere === null) return { outcome: 'open', evidence: null, problem };
    // A 404 means that someone else deleted the person first. So may have anyone while this computer slept.
    const isOwn = !hasCode(error, 'not-found') && mayBeInFlight(sentAt, account.clock.now());
    return {
      outcome: isThere ? 'kept' : isOwn ? 'deleted' : 'gone',
      evidence: 'lookup',
      problem,
    };
  }
}

/** Sends each request once, and says what is known to have come of it. */
export async function sendRemoval(account: Account, personId: string, withPicture: boolean): Promise<Settlement> {
  if (!withPicture) return sendDelete(account, personId);
  try {
    // Stud.IP 6.3 cannot remove a picture after its account. So if this fails, the account is not deleted either.
    await deletePicture(account.api, personId);
  } catch (error) {
    const isOfPicture = hasCode(error, 'no-route', 'not-found', 'forbidden', 'server-error');
    return { outcome: 'kept', evidence: null, problem: isOfPicture ? { code: 'picture-kept' } : toProblem(error) };
  }
  return { ...(await sendDelete(account, personId)), pictureRemoved: true };
}
