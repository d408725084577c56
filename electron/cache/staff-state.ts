import type { Meta, StaffProgress } from './meta';

/** Whether a cache holds a staff directory, and which lists it has. Only this class reads those `meta` entries. */
export class StaffState {
  constructor(private readonly meta: Meta) {}

  private progress(): StaffProgress | null {
    return this.meta.get('staff');
  }

  private save(changes: Partial<StaffProgress>): void {
    this.meta.set('staff', { finished: null, runStartedAt: null, ...this.progress(), ...changes });
  }

  /** The finished staff directory's date, which is that of its oldest list. */
  readAt(): number | null {
    return this.progress()?.finished?.startedAt ?? null;
  }

  isComplete(): boolean {
    return this.readAt() !== null;
  }

  /** `unfinished` is one that was begun or has partly expired. */
  state(): 'none' | 'unfinished' | 'complete' {
    return this.isComplete() ? 'complete' : this.progress() ? 'unfinished' : 'none';
  }

  markBegun(): void {
    this.save({});
  }

  /** When the run began that has not ended yet. */
  runStartedAt(): number | null {
    return this.progress()?.runStartedAt ?? null;
  }

  beginRun(startedAt: number): void {
    this.save({ runStartedAt: startedAt });
  }

  markComplete(startedAt: number): void {
    this.save({ finished: { startedAt }, runStartedAt: null });
  }

  markUnfinished(): void {
    this.save({ finished: null });
  }

  /** When each institute's list was read. Only these lists are known, and may be empty. */
  listTimes(): Map<string, number> {
    return new Map(this.meta.get('listTimes'));
  }

  setListTimes(times: Iterable<[institute: string, at: number]>): void {
    this.meta.set('listTimes', [...times]);
  }

  noteList(institute: string, at: number): void {
    this.setListTimes(this.listTimes().set(institute, at));
  }

  keepListsOf(institutes: readonly string[]): void {
    const kept = new Set(institutes);
    this.setListTimes([...this.listTimes()].filter(([institute]) => kept.has(institute)));
  }

  /** Nothing that is noted here is older than this. */
  oldest(): number {
    const { finished, runStartedAt } = this.progress() ?? {};
    return Math.min(finished?.startedAt ?? Infinity, runStartedAt ?? Infinity, ...this.listTimes().values());
  }

  /** A directory whose oldest rows expire is no longer finished. Tells whether an unfinished run has lost rows. */
  expire(cutoff: number): boolean {
    const { finished, runStartedAt } = this.progress() ?? {};
    const isRunLost = (runStartedAt ?? cutoff) < cutoff;
    if (finished && finished.startedAt < cutoff) this.markUnfinished();
    if (isRunLost) this.save({ runStartedAt: null });
    this.setListTimes([...this.listTimes()].filter(([, at]) => at >= cutoff));
    return isRunLost;
  }

  redate(sound: (at: number) => number): void {
    const { finished, runStartedAt } = this.progress() ?? {};
    if (finished) this.save({ finished: { startedAt: sound(finished.startedAt) } });
    if (runStartedAt) this.save({ runStartedAt: sound(runStartedAt) });
    this.setListTimes([...this.listTimes()].map(([institute, at]) => [institute, sound(at)]));
  }

  clear(): void {
    this.meta.set('staff', null);
    this.meta.set('listTimes', null);
  }
}
