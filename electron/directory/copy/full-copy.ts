import { assertAllowed } from '../../accounts/policy';
import type { Cache } from '../../cache/cache';
import { copyGap } from '../../cache/copied-positions';
import { hasCode, KarteiError, toProblem, type Problem } from '../../contract/errors';
import type { Listener } from '../../contract/listener';
import { DAY_MS } from '../../contract/time';
import type { CopyProgress, CopyStatus, Policy, Progress } from '../../contract/views';
import type { Locks } from '../../storage/locks';
import type { Log } from '../../storage/log';
import { JobSlot } from '../../tasks/job-slot';
import type { Directory } from '../directory';
import { copyInstitutes } from './institutes';
import { Walk } from './walk';

const RETRY_MS = 15 * 60_000;

interface Dependencies {
  policy: Policy;
  locks: Locks;
  log: Log;
  listener: Listener;
}

/** One account's copy of all people and their institutes: making it, refreshing it, giving it up. */
export class FullCopy {
  /** The index is merged and saved after a run. A process that is about to end waits for this. */
  indexSaved: Promise<void> = Promise.resolve();
  private progress: CopyProgress | null = null;
  private problem: Problem | null = null;
  private readonly job = new JobSlot<void>();
  private notBefore = 0;
  private rateStart = { since: 0, from: 0 };

  constructor(
    private readonly directory: Directory,
    private readonly deps: Dependencies,
  ) {}

  status(): CopyStatus {
    let completedAt: number | null = null;
    let gap: Problem | null = null;
    try {
      completedAt = this.directory.opened?.copy.completedAt() ?? null;
      gap = this.directory.opened && copyGap(this.directory.opened);
    } catch (error) {
      this.deps.log.failure('copy status', error);
    }
    return { completedAt, staffCompletedAt: null, running: this.progress, problem: this.problem ?? gap };
  }

  /** Whether the daily refresh is due, or a copy waits to be resumed. */
  async isDue(): Promise<boolean> {
    const { account } = this.directory;
    if (
      !account.record.fullCopy ||
      !this.deps.policy.allowFullCopy ||
      this.job.isRunning ||
      Date.now() < this.notBefore
    )
      return false;
    const isDue = await this.directory.use(
      ({ copy }) => !!copy.unfinishedWalk() || Date.now() - (copy.completedAt() ?? 0) > DAY_MS,
    );
    if (!isDue && this.problem?.code === 'in-use') this.problem = null;
    return isDue;
  }

  /** Turns the copy on and makes, resumes or refreshes it. Joins a run that is under way. */
  run(): Promise<void> {
    return this.job.startOrJoin((signal) => this.attempt(signal));
  }

  /** Runs without being waited for. How it goes is part of `status`. */
  start(): void {
    assertAllowed(this.deps.policy, 'allowFullCopy');
    this.run().catch(() => undefined);
  }

  private async attempt(signal: AbortSignal): Promise<void> {
    const { account } = this.directory;
    this.problem = null;
    try {
      this.report('people', { done: 0, total: 0 });
      assertAllowed(this.deps.policy, 'allowFullCopy');
      if (!account.record.fullCopy) await account.change({ fullCopy: true });
      await this.deps.locks.with(`copy-${account.id}`, 0, () =>
        this.directory.use((cache) => this.copy(cache, signal)),
      );
    } catch (error) {
      // The process that turned the copy off could not drop the page that arrived here afterwards.
      if (hasCode(error, 'copy-interrupted') && !account.record.fullCopy) await this.drop();
      const cancelled = hasCode(error, 'cancelled');
      this.problem = cancelled ? null : toProblem(error);
      // Another process is at it. Should that one end early, this one takes over.
      const wait = hasCode(error, 'in-use') ? 0 : cancelled ? DAY_MS : RETRY_MS;
      this.notBefore = Date.now() + wait;
      this.deps.log.failure('full copy', error);
      throw error;
    } finally {
      this.progress = null;
      this.deps.listener.stateChanged();
      this.deps.listener.peopleChanged();
    }
  }

  private async copy(cache: Cache, signal: AbortSignal): Promise<void> {
    const { account } = this.directory;
    if (cache.copy.isBeingDropped()) await cache.dropCopy();
    cache.copy.beginRun();
    // The app can turn the copy off or wipe the cache while the command makes it, and the other way round.
    const checkAndReport = (phase: CopyProgress['phase'], progress: Progress): void => {
      if (!account.record.fullCopy || !this.directory.isCurrent(cache)) throw new KarteiError('copy-interrupted');
      cache.copy.assertUninterrupted();
      this.report(phase, progress);
    };
    const walk = new Walk(account.api, cache, signal, (progress) => {
      checkAndReport('people', progress);
      // An index that is in use follows page by page, so that a search during the copy has nothing to wait for.
      if (cache.index.isLoaded)
        cache.index.current().then(
          () => this.deps.listener.peopleChanged(),
          () => undefined,
        );
    });
    await this.directory.saveSidecarFiles(cache);
    const startedAt = await walk.run();

    await copyInstitutes(account.api, cache, signal, (progress) => checkAndReport('institutes', progress));
    cache.copy.markComplete(startedAt);
    await this.directory.saveSidecarFiles(cache);
    this.indexSaved = cache.index.compact().catch((error: unknown) => this.deps.log.failure('index', error));
  }

  private report(phase: CopyProgress['phase'], { done, total }: Progress): void {
    const isNewPhase = phase !== this.progress?.phase || !this.progress.total || done < this.progress.done;
    if (isNewPhase) this.rateStart = { since: Date.now(), from: done };
    const perMs = (done - this.rateStart.from) / (Date.now() - this.rateStart.since);
    const canEstimate = perMs > 0 && Date.now() - this.rateStart.since > 500;
    this.progress = { phase, done, total, secondsLeft: canEstimate ? Math.ceil((total - done) / perMs / 1000) : null };
    this.deps.listener.stateChanged();
  }

  /** What was read so far stays, and the next run goes on from there. */
  cancel(): Promise<void> {
    return this.job.cancel();
  }

  private drop(): Promise<void> {
    return this.directory.use(async (cache) => {
      await cache.dropCopy();
      await this.directory.saveSidecarFiles(cache);
    });
  }

  async turnOff(): Promise<void> {
    await this.cancel();
    this.problem = null;
    await this.directory.account.change({ fullCopy: false });
    await this.drop();
    this.deps.listener.stateChanged();
    this.deps.listener.peopleChanged();
  }
}
