import { mkdirSync, readFileSync, statSync, writeFileSync, type Stats } from 'node:fs';
import { join } from 'node:path';
import * as v from 'valibot';
import type { Extent } from '../contract/extent';
import { namesIn, PRIVATE_FOLDER, replaceFile } from '../storage/files';
import { erase } from '../storage/in-use';

/** After this long, no running process can still be writing a draft. */
const DRAFT_MS = 600_000;

const state = v.picklist(['none', 'unfinished', 'complete']);

const summary = v.object({
  /** No entry is older than this. */
  oldest: v.number(),
  /** See `Cache.latest`. An earlier release leaves it out. */
  latest: v.optional(v.number(), 0),
  retentionDays: v.number(),
  copy: state,
  /** See `CopyState.isLimited`. */
  limited: v.boolean(),
  /** The staff directory. An earlier release leaves it out. */
  staff: v.optional(state, 'none'),
});

/** What is noted beside a cache, unencrypted, so that its retention can be enforced without its key. */
export type CacheSummary = v.InferOutput<typeof summary>;

/** The widest kind of directory of which a cache holds any part. */
export function extentHeld({ copy, staff }: Pick<CacheSummary, 'copy' | 'staff'>): Extent {
  return copy !== 'none' ? 'everyone' : staff !== 'none' ? 'staff' : 'opened';
}

/**
 * The files of one account's cache. They are numbered, and an empty file `erased-N` ends the cache of that number.
 * That tells other processes to close it, which Windows needs before it removes a file.
 */
export class CacheFiles {
  constructor(readonly folder: string) {}

  private named(prefix: 'cache' | 'erased'): { path: string; number: number }[] {
    return namesIn(this.folder).flatMap((name) => {
      const [, kind, number] = /^(cache|erased)-(\d+)(?:\.|$)/.exec(name) ?? [];
      return kind === prefix ? [{ path: join(this.folder, name), number: Number(number) }] : [];
    });
  }

  private number(): number {
    const next = this.named('erased').map(({ number }) => number + 1);
    return Math.max(1, ...next, ...this.named('cache').map(({ number }) => number));
  }

  /** The path of the current files, without an ending. */
  stem(): string {
    return join(this.folder, `cache-${this.number()}`);
  }

  /** When anything was last stored, or null if there is no cache. */
  lastWritten(): number | null {
    const stem = this.stem();
    const times = ['db', 'db-wal'].flatMap((ending) => statOf(`${stem}.${ending}`)?.mtimeMs ?? []);
    // The index holds people too, and stays if the database is lost.
    return times.length ? Math.max(...times) : (statOf(`${stem}.index`)?.mtimeMs ?? null);
  }

  bytes(): number {
    return this.named('cache').reduce((sum, { path }) => sum + (statOf(path)?.size ?? 0), 0);
  }

  /** Null where none was written. */
  summary(): CacheSummary | null {
    try {
      return v.parse(summary, JSON.parse(readFileSync(`${this.stem()}.summary`, 'utf8')));
    } catch {
      return null;
    }
  }

  async saveSummary(content: CacheSummary): Promise<void> {
    const text = JSON.stringify(content);
    if (text !== JSON.stringify(this.summary())) await replaceFile(`${this.stem()}.summary`, text);
  }

  /** Whether the cache holds anything that was last seen before `cutoff`. */
  holdsOlderThan(cutoff: number): boolean {
    return Math.min(this.summary()?.oldest ?? Infinity, this.lastWritten() ?? Infinity) < cutoff;
  }

  /** Whether the cache may hold anything that is dated after `horizon`. */
  holdsLaterThan(horizon: number): boolean {
    const { oldest = 0, latest = 0 } = this.summary() ?? {};
    return Math.max(oldest, latest) > horizon;
  }

  /** Ends the current cache. The next one to be opened is empty. */
  retire(): void {
    mkdirSync(this.folder, PRIVATE_FOLDER);
    writeFileSync(join(this.folder, `erased-${this.number()}`), '', { mode: 0o600 });
  }

  /** Removes the files of retired caches, and drafts that a killed process left. */
  eraseRetired(waitMs: number): Promise<void> {
    const current = this.number();
    const isStale = (path: string): boolean =>
      path.endsWith('.tmp') && Math.abs(Date.now() - (statOf(path)?.mtimeMs ?? Date.now())) > DRAFT_MS;
    const old = [
      ...this.named('cache').filter(({ path, number }) => number < current || isStale(path)),
      ...this.named('erased').filter(({ number }) => number < current - 1),
    ];
    return erase(
      old.map(({ path }) => path),
      waitMs,
    );
  }
}

function statOf(path: string): Stats | undefined {
  return statSync(path, { throwIfNoEntry: false });
}
