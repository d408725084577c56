import { existsSync, readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';

/**
 * A cache's files are numbered, and starting afresh takes the next number. Windows cannot remove a database that
 * another process has open, so old files are removed as far as possible and again at the next launch.
 */
export class CacheFiles {
  constructor(private readonly folder: string) {}

  private files(): { path: string; number: number }[] {
    return (existsSync(this.folder) ? readdirSync(this.folder) : []).flatMap((name) => {
      const number = /^cache-(\d+)\./.exec(name)?.[1];
      return number ? [{ path: join(this.folder, name), number: Number(number) }] : [];
    });
  }

  /** The path of the newest files, or of the next ones, without an ending. All older ones are removed. */
  stem(afresh: boolean): string {
    const files = this.files();
    const newest = Math.max(1, ...files.map((file) => file.number)) + (afresh ? 1 : 0);
    for (const { path, number } of files) {
      if (number < newest || (path.endsWith('.tmp') && isAbandoned(path))) removeIfPossible(path);
    }
    return join(this.folder, `cache-${newest}`);
  }

  bytes(): number {
    return this.files().reduce((sum, { path }) => sum + (statSync(path, { throwIfNoEntry: false })?.size ?? 0), 0);
  }
}

/** Untouched for so long that no running process can still be writing it. */
export function isAbandoned(path: string): boolean {
  return Date.now() - (statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? Date.now()) > 600_000;
}

export function removeIfPossible(path: string): void {
  try {
    rmSync(path, { force: true, recursive: true });
  } catch (error) {
    if (!/^(EBUSY|EPERM|ENOTEMPTY)$/.test(String((error as NodeJS.ErrnoException).code))) throw error;
  }
}
