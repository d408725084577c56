import { hasCode, KarteiError, toProblem } from '../contract/errors';
import type { Page } from '../contract/people';
import type { OnProgress } from '../contract/views';
import type { Connection } from './connection';
import { assertServing } from './users';

/** Larger pages risk PHP's memory limit and save next to nothing. */
const PAGE = 1000;
const SMALLEST_PAGE = 25;
const MAX_PASSES = 3;
const MAX_PEOPLE = 2_000_000;

/** How far one pass through everyone has got. */
export interface PassState {
  offset: number;
  limit: number;
  total: number | null;
  /** Nothing in this pass suggests that people were added or removed. */
  steady: boolean;
}

export const FIRST_PASS: PassState = { offset: 0, limit: PAGE, total: null, steady: true };

/** What is read of each person, and where it goes. */
export interface Collector<T> {
  fetch(offset: number, limit: number): Promise<Page<T>>;
  /** Returns how many of them this pass had already met. */
  store(items: T[]): Promise<number>;
  /** How many people this pass has met. */
  count(): Promise<number>;
  /** From now on nobody counts as met. */
  beginPass(state: PassState): void;
  /** Hears of each step, so that an interrupted pass can be resumed. */
  save?(state: PassState): void;
}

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
 * Reads everyone from /users. The server has no snapshots, so a pass during which people were added or removed is
 * repeated. Throws `endless-paging` if the server's pages make no sense.
 */
export class UserPager<T> {
  private repeats = 0;
  private ignoresOffset = false;

  constructor(
    private readonly api: Connection,
    private readonly collector: Collector<T>,
    private readonly onProgress: OnProgress,
    private readonly signal?: AbortSignal,
    private state = FIRST_PASS,
  ) {}

  private save(changes: Partial<PassState>): void {
    this.state = { ...this.state, ...changes };
    this.collector.save?.(this.state);
  }

  /** Tells whether the last pass is known to have met everyone. `firstPass` is above 1 when resuming. */
  async run(firstPass = 1): Promise<{ isExact: boolean; total: number }> {
    for (let pass = firstPass; ; pass++) {
      await this.readPass();
      const { steady, total, limit } = this.state;
      const isExact = steady && (await this.collector.count()) === total;
      if (isExact || pass >= MAX_PASSES) return { isExact, total: total! };
      this.state = { ...FIRST_PASS, limit };
      this.collector.beginPass(this.state);
    }
  }

  private async readPass(): Promise<void> {
    for (;;) {
      try {
        return await this.readPages();
      } catch (error) {
        if (!mayBeTooLarge(error) || this.ignoresOffset) throw error;
        if (this.state.limit <= SMALLEST_PAGE) {
          // The size was not the cause, so the pass must not be resumed at a crawl.
          this.save({ limit: PAGE });
          throw error;
        }
        await assertServing(this.api, this.signal);
        this.save({ limit: Math.max(SMALLEST_PAGE, this.state.limit >> 1) });
      }
    }
  }

  private fetch(offset: number, limit: number): Promise<Page<T>> {
    const page = this.collector.fetch(offset, limit);
    // It may fail while the page before it is awaited.
    page.catch(() => undefined);
    return page;
  }

  /** Keeps two requests under way, and stores their pages in order. */
  private async readPages(): Promise<void> {
    const { limit } = this.state;
    const step = limit - overlap(limit);
    const isPastEnd = (offset: number, total: number | null): boolean =>
      total !== null && offset > 0 && offset + overlap(limit) >= total;
    const pending: Promise<Page<T>>[] = [];
    let nextOffset = this.state.offset;
    const fill = (total: number | null): void => {
      for (; pending.length < 2 && !isPastEnd(nextOffset, total); nextOffset += step)
        pending.push(this.fetch(nextOffset, limit));
    };
    try {
      fill(this.state.total);
      while (pending.length && !isPastEnd(this.state.offset, this.state.total)) {
        const page = await pending.shift()!;
        if (page.total > MAX_PEOPLE || page.total > (this.state.total ?? Infinity) * 2 + PAGE)
          throw new KarteiError('endless-paging');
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

  private async store({ items, total }: Page<T>, step: number): Promise<void> {
    const { offset, limit, steady } = this.state;
    const met = await this.collector.store(items);
    // A resumed pass repeats one page. Several repeated pages in a row mean that the server ignores the offset.
    this.repeats = met === limit && total === this.state.total ? this.repeats + 1 : 0;
    if (this.repeats > 2 || (!items.length && offset < total)) throw new KarteiError('endless-paging');
    this.save({
      offset: offset + step,
      total,
      steady: steady && (this.state.total ?? total) === total && (offset === 0 || met > 0),
    });
    this.onProgress({ done: Math.min(total, offset + items.length), total });
  }

  /** Stud.IP 5.0 to 5.2 send all rows up to the end of a page, so the last page alone is the whole directory. */
  private async readAtOnce(expected: number): Promise<void> {
    this.ignoresOffset = true;
    const { items, total } = await this.fetch(0, expected + PAGE).catch((error: unknown) => {
      throw hasCode(error, 'out-of-memory') ? new KarteiError('copy-too-old') : error;
    });
    await this.collector.store(items);
    this.save({ offset: total, total });
    this.onProgress({ done: total, total });
  }
}
