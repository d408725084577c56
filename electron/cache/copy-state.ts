import { KarteiError } from '../contract/errors';
import type { Database } from '../storage/database';
import type { Meta, WalkState } from './meta';

/**
 * Whether a cache holds a full copy, and how far an unfinished one has got. Only this class reads those `meta` entries.
 */
export class CopyState {
  /** The count of `interruptions` when this process began its run. */
  private interruptionsAtStart = 0;

  constructor(
    private readonly db: Database,
    private readonly meta: Meta,
  ) {}

  /** Null without a complete copy. */
  completedAt(): number | null {
    return this.meta.get('copy')?.completedAt ?? null;
  }

  /** The complete copy's date, which is that of its oldest page. */
  readAt(): number | null {
    return this.meta.get('copy')?.startedAt ?? null;
  }

  isComplete(): boolean {
    return this.completedAt() !== null;
  }

  /** `unfinished` is any part of a copy: one that was begun, has partly expired, or is being dropped. */
  state(): 'none' | 'unfinished' | 'complete' {
    if (this.isComplete()) return 'complete';
    return this.meta.get('begun') || this.unfinishedWalk() || this.isBeingDropped() ? 'unfinished' : 'none';
  }

  /** Stays true if the process ends in the middle, so that the next one goes on. */
  isBeingDropped(): boolean {
    return !!this.meta.get('dropping');
  }

  /** Whether all in the cache was stored under a policy that forbids full copies. Browsing can amount to one. */
  isLimited(): boolean {
    return !!this.meta.get('limited');
  }

  setLimited(on: boolean): void {
    if (on !== this.isLimited()) this.meta.set('limited', on);
  }

  private interruptions(): number {
    return this.meta.get('interruptions') ?? 0;
  }

  /** For a run of either kind: a full copy or a staff directory. */
  beginRun(): void {
    this.interruptionsAtStart = this.interruptions();
  }

  markBegun(): void {
    this.meta.set('begun', true);
  }

  /** A run cannot go on once any process has removed people whom it had stored. */
  assertUninterrupted(): void {
    if (this.interruptionsAtStart !== this.interruptions() || this.isBeingDropped())
      throw new KarteiError('copy-interrupted');
  }

  interrupt(): void {
    this.meta.set('walk', null);
    this.meta.set('interruptions', this.interruptions() + 1);
  }

  unfinishedWalk(): WalkState | null {
    return this.meta.get('walk');
  }

  saveWalk(walk: WalkState | null): void {
    this.db.transaction(() => {
      this.assertUninterrupted();
      this.meta.set('walk', walk);
    });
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

  /** Null until it is first noted. */
  sawEveryone(): boolean | null {
    return this.meta.get('sawEveryone');
  }

  setSawEveryone(on: boolean): void {
    this.meta.set('sawEveryone', on);
  }

  unlistedPeople(): string[] {
    return this.meta.get('unlisted') ?? [];
  }

  setUnlistedPeople(ids: string[]): void {
    this.meta.set('unlisted', ids);
  }

  markComplete(startedAt: number): void {
    this.db.transaction(() => {
      this.meta.set('copy', { startedAt, completedAt: Date.now() });
      this.saveWalk(null);
    });
  }

  /** A copy whose oldest rows expire is no longer complete, and such a walk cannot be resumed. */
  expire(cutoff: number): void {
    if (this.state() !== 'none') this.meta.set('begun', true);
    if ((this.readAt() ?? cutoff) < cutoff) this.meta.set('copy', null);
    if ((this.unfinishedWalk()?.startedAt ?? cutoff) < cutoff) this.interrupt();
  }

  redate(sound: (at: number) => number): void {
    const copy = this.meta.get('copy');
    const walk = this.unfinishedWalk();
    if (copy) this.meta.set('copy', { startedAt: sound(copy.startedAt), completedAt: sound(copy.completedAt) });
    if (walk) this.meta.set('walk', { ...walk, startedAt: sound(walk.startedAt) });
  }

  /** Called before and after a copy's people are removed. */
  setDropping(on: boolean): void {
    this.db.transaction(() => {
      this.meta.set('copy', null);
      this.meta.set('begun', false);
      this.setUnlistedPeople([]);
      this.meta.set('dropping', on);
      this.interrupt();
    });
  }
}
