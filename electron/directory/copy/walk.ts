import type { Account } from '../../accounts/account';
import type { Cache } from '../../cache/cache';
import type { WalkState } from '../../cache/meta';
import { hasCode, KarteiError } from '../../contract/errors';
import { isPrivileged, type Person } from '../../contract/people';
import type { OnProgress } from '../../contract/views';
import { FIRST_PASS, UserPager, type Collector } from '../../studip/user-pager';
import { fetchPeople } from '../../studip/users';
import { pace } from '../../tasks/slices';
import { absenceIn, assertAbsent } from '../absence';

/** With more than this share of a copy missing, the server's list is not believed without a second look. */
export const MANY_MISSING = 0.1;
/** Beyond a tenth of the total, the people who may have come and gone while a small directory was read. */
const SLACK = 50;

/** The first part of a full copy: brings everyone into the cache. Nobody is removed before the walk is complete. */
export class Walk {
  private highestTotal = 0;

  private constructor(
    private readonly account: Account,
    private readonly cache: Cache,
    private state: WalkState,
    private readonly signal: AbortSignal,
    private readonly onProgress: OnProgress,
  ) {}

  /** Resumes `unfinished` if there is one. Returns when the walk began, which is the age of its oldest row. */
  static async run(
    account: Account,
    cache: Cache,
    unfinished: WalkState | null,
    signal: AbortSignal,
    onProgress: OnProgress,
  ): Promise<number> {
    const walk = new Walk(account, cache, unfinished ?? (await begin(cache)), signal, onProgress);
    try {
      if (!walk.state.finished) await walk.readEveryone();
    } catch (error) {
      if (hasCode(error, 'endless-paging', 'list-lacks-people', 'list-empty-answer')) {
        await cache.takeBack(walk.state);
        // Resuming would end in the same way, so the next walk starts afresh.
        cache.copy.saveWalk(null);
      }
      throw error;
    }
    return walk.state.startedAt;
  }

  private save(changes: Partial<WalkState>): void {
    this.state = { ...this.state, ...changes };
    this.highestTotal = Math.max(this.highestTotal, this.state.total ?? 0);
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
    const { account, cache, signal } = this;
    return {
      fetch: (offset, limit) => fetchPeople(account.api, { offset, limit, signal, slow: true }),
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
    const { account, cache, signal } = this;
    const { firstPass } = this.state;
    const pager = new UserPager(account.api, this.collector(), this.onProgress, signal, this.state);
    const { isExact, total } = await pager.run(cache.copy.pass() - firstPass + 1);
    if (!total) throw new KarteiError('list-empty-answer');
    // If the directory changed during every pass, only people whom no pass has met are removed.
    const since = isExact ? cache.copy.pass() : firstPass;
    if (!isExact) {
      const met = await this.countMetSince(since);
      const most = Math.max(total, this.highestTotal) * (1 + MANY_MISSING) + SLACK;
      if (met < total || met > most) throw new KarteiError('endless-paging');
    }
    await this.removeMissing(since, total);
    this.save({ finished: true });
  }

  private async removeMissing(since: number, total: number): Promise<void> {
    const { account, cache, signal } = this;
    const absence = await absenceIn(cache, account, signal);
    // Those whom the list never has are asked for one by one, with the institutes.
    const unlisted = new Set(isPrivileged(account.record) ? cache.copy.unlistedPeople() : []);
    const missed = await cache.rowsWhere(({ id, listed }) => listed > 0 && listed < since && !unlisted.has(id));
    const ids = missed.map(({ id }) => id);
    const size = (cache.copy.isComplete() && this.state.size) || total + ids.length;
    if (ids.length > size * MANY_MISSING) await assertAbsent(account, ids, signal);
    await cache.removePeople(ids, absence);
  }
}

async function begin(cache: Cache): Promise<WalkState> {
  const startedAt = Date.now();
  const rows = await cache.rowsWhere(() => true);
  const before = { size: rows.filter(({ listed }) => listed).length, lastRow: rows.at(-1)?.row ?? 0 };
  return { startedAt, firstPass: cache.copy.beginPass(), ...FIRST_PASS, ...before, finished: false };
}
