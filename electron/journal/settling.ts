import type { JournalEntry, Outcome } from '../contract/removal';
import { isWithin } from '../contract/time';

// When an entry's outcome counts as known.

/** A DELETE whose answer was lost may still be at work on the server for this long. */
export const IN_FLIGHT_MS = 10 * 60_000;

/** Whether a DELETE that was sent at `sentAt` may be at work at `time`. A clock may have been set back in between. */
export function mayBeInFlight(sentAt: number, time: number): boolean {
  return Math.abs(time - sentAt) < IN_FLIGHT_MS;
}

/** Open, or seen to be still there so soon after the request that it could have been carried out since. */
export function needsSettling({ outcome, evidence, at, settledAt }: JournalEntry): boolean {
  return outcome === 'open' || (outcome === 'kept' && evidence === 'lookup' && mayBeInFlight(at, settledAt!));
}

/** By this computer's clock and by `now`, the server's, since a clock that was set back would make any time recent. */
function wasJustSent({ at, computerAt = at }: JournalEntry, now: number): boolean {
  return isWithin(IN_FLIGHT_MS, computerAt) && isWithin(IN_FLIGHT_MS, at, now);
}

/**
 * What a look-up adds to an entry, or null for nothing. Someone who is missing was deleted by the entry's request only
 * if that was a moment ago and they have not been seen since. Otherwise it may as well have been a colleague.
 */
export function outcomeAfterLookUp(entry: JournalEntry, isThere: boolean, now: number): Outcome | null {
  const { outcome, at } = entry;
  if (isThere) return outcome === 'kept' && mayBeInFlight(at, now) ? null : 'kept';
  return outcome === 'open' && wasJustSent(entry, now) ? 'deleted' : 'gone';
}
