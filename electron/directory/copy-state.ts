import type { Database } from '../storage/database';
import type { Meta, WalkState } from './meta';

/** Whether a cache holds a full copy, and how far an unfinished one has got. Only this class reads those facts. */
export class CopyState {
  constructor(
    private readonly db: Database,
    private readonly meta: Meta,
  ) {}

  /** Null without a complete copy. */
  completedAt(): number | null {
    return this.meta.get('copy')?.completedAt ?? null;
  }

  /** The age of the complete copy's oldest row. */
  startedAt(): number | null {
    return this.meta.get('copy')?.startedAt ?? null;
  }

  isComplete(): boolean {
    return this.completedAt() !== null;
  }

  isCompleteOrBegun(): boolean {
    return this.isComplete() || this.unfinishedWalk() !== null;
  }

  unfinishedWalk(): WalkState | null {
    return this.meta.get('walk');
  }

  saveWalk(walk: WalkState | null): void {
    this.meta.set('walk', walk);
  }

  /** The number that people get when /users lists them now. */
  pass(): number {
    return this.meta.get('pass') ?? 1;
  }

  beginPass(): number {
    const pass = this.pass() + 1;
    this.meta.set('pass', pass);
    return pass;
  }

  markComplete(startedAt: number): void {
    this.db.transaction(() => {
      this.meta.set('copy', { startedAt, completedAt: Date.now() });
      this.saveWalk(null);
    });
  }

  /** A copy whose oldest rows expire is no longer complete, and such a walk cannot be resumed. */
  expire(cutoff: number): void {
    if ((this.startedAt() ?? cutoff) < cutoff) this.meta.set('copy', null);
    if ((this.unfinishedWalk()?.startedAt ?? cutoff) < cutoff) this.saveWalk(null);
  }

  clear(): void {
    this.meta.set('copy', null);
    this.saveWalk(null);
  }
}
