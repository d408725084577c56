import { join } from 'node:path';
import type { AccountTimes } from '../contract/review';
import { HOUR_MS, isWithin } from '../contract/time';
import { namesIn, readIfPresent, storeFile } from '../storage/files';
import { erase } from '../storage/in-use';
import { seal, unseal } from '../storage/seal';
import { batches, pace } from '../tasks/slices';

/** A little under a day, since expiry is not checked every second. */
const TIMES_LIFE_MS = 23.5 * HOUR_MS;
const PURPOSE = 'sign-in times';

export interface StoredTimes {
  /** When the first of them was fetched. They all expire together. */
  since: number;
  byPerson: Map<string, AccountTimes>;
}

/** Sign-in times and expiry dates, apart from the cache. The file's name holds its age, so erasing it needs no key. */
export class TimesFile {
  constructor(private readonly folder: string) {}

  private files(): { path: string; since: number; isDraft: boolean }[] {
    return namesIn(this.folder).flatMap((name) => {
      const [, since, draft] = /^times-(\d+)(\.)?/.exec(name) ?? [];
      return since ? [{ path: join(this.folder, name), since: Number(since), isDraft: !!draft }] : [];
    });
  }

  get exists(): boolean {
    return this.files().length > 0;
  }

  /** Null if there are none, or if they have expired or are damaged. */
  async read(key: string): Promise<StoredTimes | null> {
    const file = this.files().find(({ since, isDraft }) => !isDraft && isFresh(since));
    const sealed = file && (await readIfPresent(file.path));
    const lines = sealed && unseal(key, PURPOSE, sealed)?.toString().split('\n');
    if (!lines) return null;
    const byPerson = new Map<string, AccountTimes>();
    for (const line of lines.filter(Boolean)) {
      for (const [id, times] of JSON.parse(line) as [string, AccountTimes][]) byPerson.set(id, times);
      await pace();
    }
    return { since: file.since, byPerson };
  }

  async save(key: string, { since, byPerson }: StoredTimes): Promise<void> {
    if (!isFresh(since)) return;
    const lines: Buffer[] = [];
    for (const batch of batches(byPerson, 1000)) {
      lines.push(Buffer.from(`${JSON.stringify(batch)}\n`));
      await pace();
    }
    await storeFile(join(this.folder, `times-${since}`), seal(key, PURPOSE, [Buffer.concat(lines)]));
  }

  /** Erases what has expired, or with `all` everything. */
  erase(all: boolean, waitMs: number): Promise<void> {
    const due = this.files().filter(({ since }) => all || !isFresh(since));
    return erase(
      due.map(({ path }) => path),
      waitMs,
    );
  }
}

/** A time in the future comes from a clock that was wrong, and must not keep the data longer. */
export function isFresh(since: number): boolean {
  return isWithin(TIMES_LIFE_MS, since);
}
