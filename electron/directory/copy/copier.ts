import { extentOf, switchesFor } from '../../accounts/extent';
import { assertAllowed } from '../../accounts/policy';
import type { Cache } from '../../cache/cache';
import { copyGap } from '../../cache/copied-positions';
import { hasCode, KarteiError, toProblem, type Problem } from '../../contract/errors';
import { isLess, type Extent, canListStaff } from '../../contract/extent';
import type { Listener } from '../../contract/listener';
import { DAY_MS, HOUR_MS, isWithin } from '../../contract/time';
import type { CopyProgress, CopyStatus, Policy, Progress } from '../../contract/views';
import type { Locks } from '../../storage/locks';
import type { Log } from '../../storage/log';
import { JobSlot } from '../../tasks/job-slot';
import { Queue } from '../../tasks/queue';
import type { Directory } from '../directory';
import { copyEveryone } from './everyone';
import { IndexFollower } from './index-follower';
import { RefreshSchedule } from './refresh-schedule';
import { copyStaff } from './staff';

const RETRY_MS = 15 * 60_000;
/** For another process to notice that more is to be kept now, and to end its own run. */
const HANDOVER_MS = 10_000;

/** How old the pages of an interrupted run may be for it to go on. Whoever asks for a run wants today's people. */
const RESUME_MS = { asked: HOUR_MS, background: DAY_MS };

const NO_PAUSE = { since: 0, ms: 0 };

type Occasion = keyof typeof RESUME_MS;
type Copied = Exclude<Extent, 'opened'>;

interface Dependencies {
  policy: Policy;
  locks: Locks;
  log: Log;
  listener: Listener;
}

/** One account's staff directory or full copy: making it, refreshing it, giving it up. */
export class Copier {
  /** The index is merged and saved after a run. A process that is about to end waits for this. */
  indexSaved: Promise<void> = Promise.resolve();
  private progress: CopyProgress | null = null;
  private problem: Problem | null = null;
  private readonly job = new JobSlot<void>();
  private readonly choices = new Queue();
  private readonly schedule = new RefreshSchedule();
  /** What the latest run makes. */
  private making: Copied = 'everyone';
  /** After a failure: since when no run is due, and for how long. */
  private pause = NO_PAUSE;
  private rateStart = { since: 0, from: 0 };

  constructor(
    private readonly directory: Directory,
    private readonly deps: Dependencies,
  ) {}

  status(): CopyStatus {
    const { opened, account } = this.directory;
    const status = { readAt: null, staffReadAt: null, running: this.progress, problem: this.problem };
    if (!opened) return status;
    try {
      return {
        ...status,
        readAt: opened.copy.readAt(),
        staffReadAt: account.keeps === 'staff' ? opened.staff.readAt() : null,
        problem: this.problem ?? copyGap(opened),
      };
    } catch (error) {
      this.deps.log.failure('copy status', error);
      return status;
    }
  }

  /** Whether a first or interrupted run waits, or the daily refresh has come. To be asked every few seconds. */
  async isDue(): Promise<boolean> {
    const { keeps } = this.directory.account;
    if (keeps === 'opened' || this.job.isRunning || isWithin(this.pause.ms, this.pause.since)) return false;
    const readAt = await this.directory.use(({ copy, staff }) => {
      if (keeps === 'staff') return staff.runStartedAt() ? null : staff.readAt();
      return copy.unfinishedWalk() ? null : copy.readAt();
    });
    const isDue = readAt === null || this.schedule.isDue(readAt);
    if (!isDue && this.problem?.code === 'in-use') this.problem = null;
    return isDue;
  }

  /**
   * Makes, resumes or refreshes what is kept, after raising that to `least`. It never lowers it, and joins a run that
   * is under way.
   */
  run(least: Copied = 'everyone', occasion: Occasion = 'asked'): Promise<void> {
    const extent = extentOf(this.directory.account.record) === 'everyone' ? 'everyone' : least;
    if (this.job.isRunning && this.making !== extent) return this.cancel().then(() => this.run(least, occasion));
    this.making = extent;
    return this.job.startOrJoin((signal) => this.attempt(extent, occasion, signal));
  }

  /** `run` for whichever is kept, if any. */
  async refresh(occasion: Occasion = 'asked'): Promise<void> {
    const { account } = this.directory;
    if (this.job.isRunning && this.making !== account.keeps) await this.cancel();
    const { keeps } = account;
    if (keeps !== 'opened') await this.run(keeps, occasion);
  }

  /** Refreshes without being waited for. How it goes is part of `status`. */
  start(): void {
    assertAllowed(this.deps.policy, 'allowFullCopy');
    this.refresh().catch(() => undefined);
  }

  /** Changes what is kept. It returns once all else is dropped, and what is missing has begun to be read. */
  keep(extent: Extent): Promise<void> {
    return this.choices.run(async () => {
      const { directory } = this;
      if (extent !== 'opened') this.assertPossible(extent);
      await directory.account.change(switchesFor(extent));
      if (extent !== this.making) await this.cancel();
      this.problem = null;
      this.pause = NO_PAUSE;
      if (extent === 'opened') await directory.dropCopy();
      else {
        if (extent === 'staff') await directory.expire();
        this.start();
      }
      this.deps.listener.stateChanged();
      this.deps.listener.peopleChanged();
    });
  }

  /** What was read so far stays, and the next run goes on from there. */
  cancel(): Promise<void> {
    return this.job.cancel();
  }

  private assertPossible(extent: Copied): void {
    assertAllowed(this.deps.policy, 'allowFullCopy');
    if (extent === 'staff' && !canListStaff(this.directory.account.record.version))
      throw new KarteiError('no-staff-list');
  }

  private async attempt(extent: Copied, occasion: Occasion, signal: AbortSignal): Promise<void> {
    const { directory } = this;
    const { account } = directory;
    this.problem = null;
    this.pause = NO_PAUSE;
    try {
      this.report(extent === 'staff' ? 'institutes' : 'people', { done: 0, total: 0 });
      this.assertPossible(extent);
      const before = extentOf(account.record);
      const isRaised = isLess(before, extent);
      if (isRaised) await account.change(switchesFor(extent));
      await this.deps.locks.with(`copy-${account.id}`, isRaised && before === 'staff' ? HANDOVER_MS : 0, async () => {
        // Finishes dropping what was kept before.
        await directory.expire();
        await directory.use((cache) => this.copy(extent, occasion, cache, signal));
      });
    } catch (error) {
      const isInterrupted = hasCode(error, 'copy-interrupted');
      // The process that chose to keep less could not drop the page that arrived here afterwards.
      if (isInterrupted && isLess(account.keeps, extent)) await directory.dropCopy();
      const isCancelled = hasCode(error, 'cancelled');
      // Another process is at it, or has changed what is kept. This one takes over what that one leaves undone.
      const takesOver = hasCode(error, 'in-use') || (isInterrupted && account.keeps !== 'opened');
      this.problem = isCancelled || (isInterrupted && takesOver) ? null : toProblem(error);
      this.pause = { since: Date.now(), ms: takesOver ? 0 : isCancelled ? DAY_MS : RETRY_MS };
      this.deps.log.failure(extent === 'staff' ? 'staff directory' : 'full copy', error);
      throw error;
    } finally {
      this.progress = null;
      this.deps.listener.stateChanged();
      this.deps.listener.peopleChanged();
    }
  }

  private async copy(extent: Copied, occasion: Occasion, cache: Cache, signal: AbortSignal): Promise<void> {
    const { directory } = this;
    const { account } = directory;
    // The app can change what is kept or wipe the cache while the command is at work, and the other way round.
    const assertWanted = (): void => {
      if (account.keeps !== extent || !directory.isCurrent(cache)) throw new KarteiError('copy-interrupted');
      cache.copy.assertUninterrupted();
    };
    const follower = new IndexFollower(cache, () => this.deps.listener.peopleChanged());
    const onProgress = (phase: CopyProgress['phase'], progress: Progress): void => {
      assertWanted();
      this.report(phase, progress);
      follower.follow();
    };
    cache.db.transaction(() => {
      cache.copy.beginRun();
      assertWanted();
      if (extent === 'everyone') cache.copy.markBegun();
      else cache.staff.markBegun();
    });
    await directory.saveSidecarFiles(cache);
    try {
      await account.fetchSelf(signal);
      const isRecent = (startedAt: number): boolean => isWithin(RESUME_MS[occasion], startedAt);
      if (extent === 'everyone') {
        const walk = cache.copy.unfinishedWalk();
        // A run that was asked for never goes by without reading people.
        const goesOn = walk && isRecent(walk.startedAt) && !(walk.finished && occasion === 'asked');
        await copyEveryone(account, cache, goesOn ? walk : null, signal, onProgress);
      } else {
        const startedAt = cache.staff.runStartedAt();
        const resumed = startedAt !== null && isRecent(startedAt) ? startedAt : null;
        await copyStaff(account, cache, resumed, signal, (progress) => onProgress('institutes', progress));
      }
    } finally {
      follower.stop();
    }
    await directory.saveSidecarFiles(cache);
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
}
