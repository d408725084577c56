/** Runs work one piece after the other. A failure reaches only the caller whose work it was. */
export class Queue {
  private last: Promise<unknown> = Promise.resolve();

  run<T>(work: () => T | Promise<T>): Promise<T> {
    const result = this.last.then(work);
    this.last = result.catch(() => undefined);
    return result;
  }

  /** Returns once all that is queued now has ended, in whatever way. */
  async idle(): Promise<void> {
    await this.last;
  }
}
