const FIRST_MS = 10_000;
const LONGEST_MS = 10 * 60_000;
/** The tasks run every ten seconds. A wait that ended just after one of those runs would last until the next. */
const EARLY_MS = 3000;

/** When to try again after failures: each doubles the wait, up to ten minutes. */
export class BackOff {
  private waitMs = 0;
  private nextAt = 0;

  get isWaiting(): boolean {
    return Date.now() < this.nextAt;
  }

  async attempt(work: () => Promise<void>): Promise<void> {
    try {
      await work();
      this.reset();
    } catch (error) {
      this.waitMs = Math.min(LONGEST_MS, this.waitMs * 2 || FIRST_MS);
      this.nextAt = Date.now() + this.waitMs - EARLY_MS;
      throw error;
    }
  }

  reset(): void {
    this.waitMs = this.nextAt = 0;
  }
}
