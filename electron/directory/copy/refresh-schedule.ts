import { DAY_MS, HOUR_MS, isWithin } from '../../contract/time';

const SPREAD_MS = 4 * HOUR_MS;
/** With the longest wait on top, that is a day. */
const STALE_MS = DAY_MS - SPREAD_MS;
/** A longer gap between two checks means that the computer slept, or that the server was away. */
const MAX_STEP_MS = 60_000;

/** A long weekend. */
const OVERDUE_MS = 4 * DAY_MS;

/** Beyond a long weekend the wait shrinks, or someone who runs Kartei for minutes at a time would never get there. */
function spreadFor(ageMs: number): number {
  return SPREAD_MS * Math.min(1, (OVERDUE_MS / ageMs) ** 2);
}

/**
 * When the daily refresh starts. It waits a random time once the directory is stale, and only time counts in which
 * Kartei could have asked. So desks that are switched on or woken together do not ask together.
 */
export class RefreshSchedule {
  private wait: { readAt: number; leftMs: number; checkedAt: number } | null = null;

  /** To be asked every few seconds. */
  isDue(readAt: number): boolean {
    const now = Date.now();
    if (isWithin(STALE_MS, readAt, now)) return false;
    if (this.wait?.readAt !== readAt)
      this.wait = { readAt, leftMs: Math.random() * spreadFor(now - readAt), checkedAt: now };
    this.wait.leftMs -= Math.max(0, Math.min(now - this.wait.checkedAt, MAX_STEP_MS));
    this.wait.checkedAt = now;
    return this.wait.leftMs <= 0;
  }
}
