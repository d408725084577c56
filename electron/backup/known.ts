import { appendFile } from 'node:fs/promises';
import { join } from 'node:path';
import { readIfPresent } from '../storage/files';

/** The salts of the backups that a data folder has made or restored. Any other may hold decisions that it lacks. */
export class KnownBackups {
  constructor(private readonly home: string | null) {}

  private get path(): string {
    return join(this.home!, 'known-backups');
  }

  async has(salt: string): Promise<boolean> {
    return !!(await readIfPresent(this.path))?.toString().split('\n').includes(salt);
  }

  add(salt: string): Promise<void> {
    return appendFile(this.path, `${salt}\n`, { mode: 0o600 });
  }
}
