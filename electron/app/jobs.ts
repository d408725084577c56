import { JOBS, type Job } from '../contract/calls';
import type { OnProgress } from '../contract/views';
import { JobSlot } from '../tasks/job-slot';
import type { WindowEvents } from './window-events';

/** Long work that the window can follow and cancel. */
export class Jobs {
  private readonly slots = Object.fromEntries(JOBS.map((job) => [job, new JobSlot()])) as Record<Job, JobSlot>;

  constructor(private readonly events: WindowEvents) {}

  /** A new job cancels the one of its kind before it. */
  run<T>(job: Job, work: (signal: AbortSignal, onProgress: OnProgress) => Promise<T>): Promise<T> {
    const onProgress: OnProgress = (progress) =>
      this.events.throttle(job, () => this.events.send({ type: 'progress', job, progress }));
    return this.slots[job].start((signal) => work(signal, onProgress));
  }

  isRunning(job: Job): boolean {
    return this.slots[job].isRunning;
  }

  cancel(job: Job): void {
    void this.slots[job].cancel();
  }

  /** Waits for a deletion under way, so that its outcome is recorded. */
  async cancelAll(): Promise<void> {
    for (const job of JOBS) this.cancel(job);
    await this.slots.removal.cancel();
  }
}
