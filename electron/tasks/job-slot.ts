type Work<T> = (signal: AbortSignal) => Promise<T>;

/** Holds the running job of one kind, so that it can be joined, replaced or cancelled. */
export class JobSlot<T = unknown> {
  /** More than one while a job that was replaced is still ending. */
  private readonly running = new Map<AbortController, Promise<T>>();

  get isRunning(): boolean {
    return this.running.size > 0;
  }

  /** Tells the job before it to stop, and does not wait for that. */
  start<R extends T>(work: Work<R>): Promise<R> {
    void this.cancel();
    const stop = new AbortController();
    const result = work(stop.signal).finally(() => this.running.delete(stop));
    this.running.set(stop, result);
    return result;
  }

  startOrJoin(work: Work<T>): Promise<T> {
    return [...this.running.values()].at(-1) ?? this.start(work);
  }

  /** Returns once nothing runs that ran at the call. It never fails. */
  async cancel(): Promise<void> {
    for (const stop of this.running.keys()) stop.abort();
    await Promise.allSettled(this.running.values());
  }
}
