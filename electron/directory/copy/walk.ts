import type { Cache } from '../../cache/cache';
import type { WalkState } from '../../cache/meta';
import { hasCode, KarteiError, toProblem } from '../../contract/errors';
import type { Page, Person } from '../../contract/people';
import type { Connection } from '../../studip/connection';
import { assertServing, fetchPeople } from '../../studip/users';

/** Larger pages risk PHP's memory limit and save next to nothing. */
const PAGE = 1000;
const SMALLEST_PAGE = 25;
const MAX_PASSES = 3;
const MAX_PEOPLE = 2_000_000;
const RESUME_MS = 86_400_000;

/** Pages overlap by this much. A page that shares nobody with the one before shows that rows have slipped past. */
function overlap(limit: number): number {
  return Math.max(2, Math.floor(limit / 100));
}

/**
 * How a page fails that is too much for PHP, or too slow or too large for a proxy in front of it. Where PHP displays
 * its errors, it reports one as HTML with a 200, which reads as a sign-in page.
 */
function mayBeTooLarge(error: unknown): boolean {
  if (hasCode(error, 'busy')) return toProblem(error).detail !== '429';
  return hasCode(
    error,
    'out-of-memory',
    'server-error',
    'timeout',
    'connection-lost',
    'too-large',
    'login-page',
    'bad-answer',
  );
}

/**
 * Reads everyone from /users. The server has no snapshots, so a pass during which the directory moved is repeated.
 * Nobody is removed before a walk has been completed.
 */
export class Walk {
  private state: WalkState;
  private repeats = 0;
  private ignoresOffset = false;

  constructor(
    private readonly api: Connection,
    private readonly cache: Cache,
    private readonly signal: AbortSignal,
    private readonly onPage: (done: number, total: number) => void,
  ) {
    const stored = cache.copy.unfinishedWalk();
    this.state = stored && Date.now() - stored.startedAt < RESUME_MS ? stored : this.begin();
  }

  private begin(): WalkState {
    const firstPass = this.cache.copy.beginPass();
    return { startedAt: Date.now(), firstPass, offset: 0, limit: PAGE, total: null, steady: true, finished: false };
  }

  private save(changes: Partial<WalkState>): void {
    this.state = { ...this.state, ...changes };
    this.cache.copy.saveWalk(this.state);
  }

  /** Returns when the walk began, which is the age of its oldest row. */
  async run(): Promise<number> {
    const { cache } = this;
    while (!this.state.finished) {
      await this.readPass();
      const pass = cache.copy.pass();
      const { steady, total, firstPass } = this.state;
      let [metNow, metAtAll] = [0, 0];
      const missed = await cache.rowsWhere(({ listed }) => {
        if (listed >= pass) metNow++;
        if (listed >= firstPass) metAtAll++;
        return listed > 0 && listed < pass;
      });
      const isExact = steady && metNow === total;
      if (!isExact && pass - firstPass + 1 < MAX_PASSES) {
        cache.db.transaction(() => {
          cache.copy.beginPass();
          this.save({ offset: 0, total: null, steady: true });
        });
        continue;
      }
      // If the directory changed during every pass, only people whom no pass has met are removed.
      if (!isExact && metAtAll < total!) this.giveUp();
      await cache.removePeople(
        missed.filter(({ listed }) => isExact || listed < firstPass).map(({ id }) => id),
        true,
      );
      this.save({ finished: true });
    }
    return this.state.startedAt;
  }

  private giveUp(): never {
    this.cache.copy.saveWalk(null);
    throw new KarteiError('endless-paging');
  }

  private async readPass(): Promise<void> {
    for (;;) {
      try {
        return await this.readPages();
      } catch (error) {
        if (!mayBeTooLarge(error) || this.ignoresOffset) throw error;
        if (this.state.limit <= SMALLEST_PAGE) {
          // The size was not the cause, so the walk must not be resumed at a crawl.
          this.save({ limit: PAGE });
          throw error;
        }
        await assertServing(this.api, this.signal);
        this.save({ limit: Math.max(SMALLEST_PAGE, this.state.limit >> 1) });
      }
    }
  }

  private fetch(offset: number, limit: number): Promise<Page<Person>> {
    const page = fetchPeople(this.api, { offset, limit, signal: this.signal, slow: true });
    page.catch(() => undefined);
    return page;
  }

  /** Keeps two requests under way, and stores their pages in order. */
  private async readPages(): Promise<void> {
    const { limit } = this.state;
    const step = limit - overlap(limit);
    const isPastEnd = (offset: number, total: number | null): boolean =>
      total !== null && offset > 0 && offset + overlap(limit) >= total;
    const pending: Promise<Page<Person>>[] = [];
    let nextOffset = this.state.offset;
    const fill = (total: number | null): void => {
      for (; pending.length < 2 && !isPastEnd(nextOffset, total); nextOffset += step)
        pending.push(this.fetch(nextOffset, limit));
    };
    try {
      const firstTotal = this.state.total;
      for (fill(firstTotal); pending.length && !isPastEnd(this.state.offset, this.state.total);) {
        const page = await pending.shift()!;
        if (page.total > MAX_PEOPLE || page.total > (this.state.total ?? Infinity) * 2 + PAGE) this.giveUp();
        if (page.items.length > limit) {
          await Promise.allSettled(pending);
          return await this.readAtOnce(page.total);
        }
        fill(page.total);
        await this.store(page, step);
      }
    } finally {
      await Promise.allSettled(pending);
    }
  }

  private async store({ items, total }: Page<Person>, step: number): Promise<void> {
    const { offset, limit, steady } = this.state;
    const met = await this.cache.putPeople(items, true);
    // A resumed walk repeats one page. Several repeated pages in a row mean that the server ignores the offset.
    this.repeats = met === limit && total === this.state.total ? this.repeats + 1 : 0;
    if (this.repeats > 2 || (!items.length && offset < total)) this.giveUp();
    this.save({
      offset: offset + step,
      total,
      steady: steady && (this.state.total ?? total) === total && (offset === 0 || met > 0),
    });
    this.onPage(Math.min(total, offset + items.length), total);
  }

  /** Stud.IP 5.0 to 5.2 send all rows up to the end of a page, so the last page alone is the whole directory. */
  private async readAtOnce(expected: number): Promise<void> {
    this.ignoresOffset = true;
    const { items, total } = await this.fetch(0, expected + PAGE).catch((error: unknown) => {
      throw hasCode(error, 'out-of-memory') ? new KarteiError('copy-too-old') : error;
    });
    await this.cache.putPeople(items, true);
    this.save({ offset: total, total });
    this.onPage(total, total);
  }
}
