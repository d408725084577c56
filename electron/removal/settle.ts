import type { Account } from '../accounts/account';
import type { JournalEntry, Outcome } from '../contract/views';
import { fetchRootSelf } from './permit';
import { fetchCurrent } from './preview';

/** A DELETE whose answer was lost may still be at work on the server for this long. */
const LINGER_MS = 10 * 60_000;

/** Asks whether a person is still there. A 404 only means "gone" to root, so that is confirmed afterwards. */
export async function lookUpOutcome(account: Account, personId: string): Promise<Outcome> {
  if (await fetchCurrent(account, personId)) return 'kept';
  await fetchRootSelf(account);
  return 'deleted';
}

/** Open, or seen to be still there so soon after the request that it could have been carried out since. */
export function needsSettling({ outcome, evidence, at, settledAt }: JournalEntry): boolean {
  return outcome === 'open' || (outcome === 'kept' && evidence === 'lookup' && settledAt! - at < LINGER_MS);
}

export function hasLingered({ at }: JournalEntry): boolean {
  return Date.now() - at >= LINGER_MS;
}
