import type { Job } from '../../electron/contract/calls';
import { toProblem, type Problem } from '../../electron/contract/errors';
import type { Progress } from '../../electron/contract/views';
import { call, listen } from './bridge.svelte';

/** Tracks the progress and failure of an action. If runs overlap, only the latest is used. */
export class Task {
  busy = $state(false);
  problem = $state.raw<Problem | null>(null);
  progress = $state.raw<Progress | null>(null);
  private runs = 0;

  constructor(private readonly job?: Job) {}

  /** Resolves to undefined if the work failed, was cancelled or was superseded by a later run. */
  async run<T>(work: () => Promise<T>): Promise<T | undefined> {
    const run = ++this.runs;
    const stopListening = listen('progress', ({ job, progress }) => job === this.job && (this.progress = progress));
    this.busy = true;
    this.problem = this.progress = null;
    try {
      const result = await work();
      return run === this.runs ? result : undefined;
    } catch (error) {
      if (run === this.runs && toProblem(error).code !== 'cancelled') this.problem = toProblem(error);
    } finally {
      stopListening();
      if (run === this.runs) this.busy = false;
    }
  }

  /** Cancels, and ignores whatever the work still ends with. */
  abandon(): void {
    this.cancel();
    this.runs++;
    this.busy = false;
    this.problem = null;
  }

  cancel(): void {
    if (this.job && this.busy) void call('cancel', this.job);
  }
}
