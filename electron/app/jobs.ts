import type { Job } from '../contract/calls';
import type { Progress } from '../contract/views';
import type { WindowEvents } from './window-events';

/** Long work that the window can follow and cancel. */
export class Jobs {
  private readonly running = new Map<Job, { stop: AbortController; done: Promise<unknown> }>();

  constructor(private readonly events: WindowEvents) {}

  /** A new job cancels the one of its kind before it. */
  run<T>(job: Job, work: (signal: AbortSignal, onProgress: (progress: Progress) => void) => Promise<T>): Promise<T> {
    const before = this.running.get(job);
    before?.stop.abort();
    const stop = new AbortController();
    const result = work(stop.signal, (progress) =>
      this.events.throttle(job, () => this.events.send({ type: 'progress', job, progress })),
    );
    const done = Promise.allSettled([before?.done, result]).then(() => {
      if (this.running.get(job)?.stop === stop) this.running.delete(job);
    });
    this.running.set(job, { stop, done });
    return result;
  }

  isRunning(job: Job): boolean {
    return this.running.has(job);
  }

  cancel(job: Job): void {
    this.running.get(job)?.stop.abort();
  }

  /** Waits for a deletion under way, so that its outcome is recorded. */
  async cancelAll(): Promise<void> {
    for (const { stop } of this.running.values()) stop.abort();
    await this.running.get('removal')?.done;
  }
}
