import type { JournalEntry, Outcome } from '../contract/removal';

// When an entry's outcome counts as known.

/** A DELETE whose answer was lost may still be at work on the server for this long. */
export const IN_FLIGHT_MS = 10 * 60_000;

/** Open, or seen to be still there so soon after the request that it could have been carried out since. */
export function needsSettling({ outcome, evidence, at, settledAt }: JournalEntry): boolean {
  return outcome === 'open' || (outcome === 'kept' && evidence === 'lookup' && settledAt! - at < IN_FLIGHT_MS);
}

/**
 * What a look-up adds to an entry, or null for nothing. Someone who is missing was deleted by the entry's request only
 * if that was a moment ago and they have not been seen since. Otherwise it may as well have been a colleague.
 */
export function outcomeAfterLookUp({ outcome, at }: JournalEntry, isThere: boolean): Outcome | null {
  const isRecent = Date.now() - at < IN_FLIGHT_MS;
  if (isThere) return outcome === 'kept' && isRecent ? null : 'kept';
  return outcome === 'open' && isRecent ? 'deleted' : 'gone';
}
