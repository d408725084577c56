import { assertAllowed } from '../accounts/policy';
import { hasCode, toProblem, tolerate, type Problem } from '../contract/errors';
import type { CopyProgress, CopyStatus } from '../contract/views';
import { fetchInstitutes, fetchPosts } from '../studip/institutes';
import { inPairs } from '../studip/paging';
import type { Cache } from './cache';
import { DAY_MS, type Directory } from './directory';
import { INSTITUTES } from './resources';
import { Walk } from './walk';

const RETRY_MS = 15 * 60_000;

/** One account's copy of all people and their institutes: making it, refreshing it, giving it up. */
export class FullCopy {
  private progress: CopyProgress | null = null;
  private problem: Problem | null = null;
  private job: { done: Promise<void>; stop: AbortController } | null = null;
  private notBefore = 0;
  private pace = { since: 0, from: 0 };

  constructor(private readonly directory: Directory) {}

  status(): CopyStatus {
    let completedAt: number | null = null;
    try {
      completedAt = this.directory.opened?.meta.get('copy')?.completedAt ?? null;
    } catch (error) {
      this.directory.around.log.failure('copy status', error);
    }
    return { completedAt, running: this.progress, problem: this.problem };
  }

  /** Whether the daily refresh is due, or a copy waits to be resumed. */
  async isDue(): Promise<boolean> {
    const { account, around } = this.directory;
    if (!account.record.fullCopy || !around.policy.allowFullCopy || this.job || Date.now() < this.notBefore)
      return false;
    return this.directory.use(
      ({ meta }) => !!meta.get('walk') || Date.now() - (meta.get('copy')?.completedAt ?? 0) > DAY_MS,
    );
  }

  /** Turns the copy on and makes, resumes or refreshes it. Joins a run that is under way. */
  run(): Promise<void> {
    if (!this.job) {
      const stop = new AbortController();
      this.job = { stop, done: this.attempt(stop.signal) };
    }
    return this.job.done;
  }

  private async attempt(signal: AbortSignal): Promise<void> {
    const { account, around } = this.directory;
    this.problem = null;
    try {
      await this.report('people', 0, 0);
      assertAllowed(around.policy, 'allowFullCopy');
      if (!account.record.fullCopy) await account.change({ fullCopy: true });
      await around.locks.with(`copy-${account.id}`, 0, () => this.directory.use((cache) => this.copy(cache, signal)));
    } catch (error) {
      const cancelled = hasCode(error, 'cancelled');
      this.problem = cancelled ? null : toProblem(error);
      this.notBefore = Date.now() + (cancelled ? DAY_MS : RETRY_MS);
      around.log.failure('full copy', error);
      throw error;
    } finally {
      this.job = this.progress = null;
      around.listener.stateChanged();
      around.listener.peopleChanged();
    }
  }

  private async copy(cache: Cache, signal: AbortSignal): Promise<void> {
    const { account, around } = this.directory;
    const walk = new Walk(account.api, cache, signal, (done, total) => {
      void this.report('people', done, total);
      // Kept up to date page by page, so that a keystroke during the copy has nothing to wait for.
      if (around.source === 'app')
        cache.index.current().then(
          () => around.listener.peopleChanged(),
          () => undefined,
        );
    });
    const startedAt = await walk.run();

    await this.copyInstitutes(cache, signal);
    cache.db.transaction(() => {
      cache.meta.set('copy', { startedAt, completedAt: Date.now() });
      cache.meta.set('walk', null);
    });
    // The app's index has followed along, so it is merged and saved in the background. The command is about to end.
    const compacted = cache.index.compact().catch((error: unknown) => around.log.failure('index', error));
    if (around.source === 'command') await compacted;
  }

  private async copyInstitutes({ resources }: Cache, signal: AbortSignal): Promise<void> {
    const { api } = this.directory.account;
    const withheld = tolerate('no-route', 'forbidden', 'not-found');
    const institutes = await fetchInstitutes(api, signal).catch(withheld);
    let done = 0;
    await inPairs(institutes ?? [], async ({ id }) => {
      resources.setPosts(id, (await fetchPosts(api, id, signal).catch(withheld)) ?? []);
      await this.report('institutes', ++done, institutes!.length);
    });
    resources.keepPostsOf(institutes?.map(({ id }) => id) ?? []);
    if (institutes) resources.put(INSTITUTES, institutes);
  }

  private async report(phase: CopyProgress['phase'], done: number, total: number): Promise<void> {
    const isNewStretch = phase !== this.progress?.phase || !this.progress.total || done < this.progress.done;
    if (isNewStretch) this.pace = { since: Date.now(), from: done };
    const perMs = (done - this.pace.from) / (Date.now() - this.pace.since);
    const isTelling = perMs > 0 && Date.now() - this.pace.since > 500;
    this.progress = { phase, done, total, secondsLeft: isTelling ? Math.ceil((total - done) / perMs / 1000) : null };
    this.directory.around.listener.stateChanged();
  }

  /** What was read so far stays, and the next run goes on from there. */
  async cancel(): Promise<void> {
    this.job?.stop.abort();
    await this.job?.done.catch(() => undefined);
  }

  async turnOff(): Promise<void> {
    await this.cancel();
    this.problem = null;
    await this.directory.account.change({ fullCopy: false });
    await this.directory.use((cache) => cache.dropCopy());
    this.directory.around.listener.stateChanged();
    this.directory.around.listener.peopleChanged();
  }
}
