import { isWithin } from '../contract/time';

const FIRST_MS = 10_000;
const LONGEST_MS = 10 * 60_000;
/** Waits end this much early. Tasks run every ten seconds, so a wait that just missed a run would last ten more. */
const EARLY_MS = 3000;

/** When to try again after failures: each doubles the wait, up to ten minutes. */
export class BackOff {
  private waitMs = 0;
  private failedAt = 0;

  get isWaiting(): boolean {
    return isWithin(this.waitMs - EARLY_MS, this.failedAt);
  }

  async attempt(work: () => Promise<void>): Promise<void> {
    try {
      await work();
      this.reset();
    } catch (error) {
      this.waitMs = Math.min(LONGEST_MS, this.waitMs * 2 || FIRST_MS);
      this.failedAt = Date.now();
      throw error;
    }
  }

  reset(): void {
    this.waitMs = this.failedAt = 0;
  }
}
