import { existsSync } from 'node:fs';
import { mkdtemp, rename } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { ERASE_WAIT_MS, retryWhileInUse } from './in-use';

/** A new folder in the data folder, for databases that make way for a backup's. They may hold what it lacks. */
export class SetAside {
  /** Null until something is moved there. */
  folder: string | null = null;

  constructor(private readonly home: string) {}

  /** The database goes last, so that no other file ever finds its write-ahead log. */
  async move(database: string): Promise<void> {
    for (const path of [`${database}-wal`, `${database}-shm`, database].filter((each) => existsSync(each))) {
      const folder = (this.folder ??= await mkdtemp(join(this.home, 'replaced-')));
      await retryWhileInUse(() => rename(path, join(folder, basename(path))), ERASE_WAIT_MS);
    }
  }
}
