import { accessSync, constants, mkdirSync, statSync, truncateSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { KarteiError } from '../contract/errors';
import { SqliteConnection } from './connection';
import { isDamage } from './database';
import { PRIVATE_FOLDER } from './files';
import { isBusy } from './sqlite';

function tryToLock(connection: SqliteConnection, path: string): boolean {
  mkdirSync(dirname(path), PRIVATE_FOLDER);
  try {
    connection.attach(path);
    // On a read-only file BEGIN succeeds without locking, so something is written too. It is never committed.
    connection.exec('PRAGMA store.journal_mode = MEMORY; BEGIN IMMEDIATE; PRAGMA store.user_version = 0');
    return true;
  } catch (error) {
    connection.detach();
    if (isBusy(error)) return false;
    if ((error as { code?: unknown }).code === 'SQLITE_READONLY') {
      // Removing the file is no remedy in a folder that is read-only, which this throws for.
      accessSync(dirname(path), constants.W_OK);
      throw new KarteiError('lock-unwritable', path);
    }
    if (!isDamage(error) || !statSync(path).size) throw error;
    // Nobody can hold a lock on a damaged file, and it has no content to lose.
    truncateSync(path);
    return tryToLock(connection, path);
  }
}

/**
 * Named locks that the app and the command share. Each is a transaction on an empty SQLite file,
 * so the operating system frees it the moment its holder dies and no lock is ever stale.
 */
export class Locks {
  private readonly held = new Set<string>();

  /** Without a folder the locks hold within this process only. */
  constructor(private readonly folder: string | null) {}

  async with<T>(name: string, waitMs: number, work: () => Promise<T>): Promise<T> {
    const deadline = performance.now() + waitMs;
    const file = this.folder ? { path: join(this.folder, name), connection: new SqliteConnection(0) } : null;
    try {
      while (this.held.has(name) || (file && !tryToLock(file.connection, file.path))) {
        if (performance.now() >= deadline) throw new KarteiError('in-use');
        await sleep(20);
      }
      this.held.add(name);
      try {
        return await work();
      } finally {
        this.held.delete(name);
      }
    } finally {
      file?.connection.close();
    }
  }
}
