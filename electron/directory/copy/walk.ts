import type { Cache } from '../../cache/cache';
import type { WalkState } from '../../cache/meta';
import { hasCode, KarteiError } from '../../contract/errors';
import type { Person } from '../../contract/people';
import { DAY_MS } from '../../contract/time';
import type { OnProgress } from '../../contract/views';
import type { Connection } from '../../studip/connection';
import { FIRST_PASS, UserPager, type Collector } from '../../studip/user-pager';
import { fetchPeople } from '../../studip/users';
import { pace } from '../../tasks/slices';

/** A run that began longer ago starts afresh. */
export const RESUME_MS = DAY_MS;

/** The first part of a full copy: brings everyone into the cache. Nobody is removed before the walk is complete. */
export class Walk {
  private state: WalkState;

  constructor(
    private readonly api: Connection,
    private readonly cache: Cache,
    private readonly signal: AbortSignal,
    private readonly onProgress: OnProgress,
  ) {
    const stored = cache.copy.unfinishedWalk();
    this.state = stored && Date.now() - stored.startedAt < RESUME_MS ? stored : this.begin();
  }

  private begin(): WalkState {
    return { startedAt: Date.now(), firstPass: this.cache.copy.beginPass(), ...FIRST_PASS, finished: false };
  }

  private save(changes: Partial<WalkState>): void {
    this.state = { ...this.state, ...changes };
    this.cache.copy.saveWalk(this.state);
  }

  private async countMetSince(pass: number): Promise<number> {
    let count = 0;
    for (const page of this.cache.people.pages()) {
      count += page.filter(({ listed }) => listed >= pass).length;
      await pace();
    }
    return count;
  }

  private collector(): Collector<Person> {
    const { api, cache, signal } = this;
    return {
      fetch: (offset, limit) => fetchPeople(api, { offset, limit, signal, slow: true }),
      store: (people) => cache.putPeople(people, true),
      count: () => this.countMetSince(cache.copy.pass()),
      beginPass: (state) =>
        cache.db.transaction(() => {
          cache.copy.beginPass();
          this.save(state);
        }),
      save: (state) => this.save(state),
    };
  }

  private async readEveryone(): Promise<void> {
    const { cache } = this;
    const { firstPass } = this.state;
    const pager = new UserPager(this.api, this.collector(), this.onProgress, this.signal, this.state);
    const { isExact, total } = await pager.run(cache.copy.pass() - firstPass + 1);
    // If the directory changed during every pass, only people whom no pass has met are removed.
    const since = isExact ? cache.copy.pass() : firstPass;
    if (!isExact && (await this.countMetSince(since)) < total) throw new KarteiError('endless-paging');
    const missed = await cache.rowsWhere(({ listed }) => listed > 0 && listed < since);
    await cache.removePeople(
      missed.map(({ id }) => id),
      true,
    );
    this.save({ finished: true });
  }

  /** Returns when the walk began, which is the age of its oldest row. */
  async run(): Promise<number> {
    try {
      if (!this.state.finished) await this.readEveryone();
    } catch (error) {
      // Resuming would end in the same way, so the next walk starts afresh.
      if (hasCode(error, 'endless-paging')) this.cache.copy.saveWalk(null);
      throw error;
    }
    return this.state.startedAt;
  }
}
