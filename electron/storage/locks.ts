import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { KarteiError } from '../contract/errors';
import { PRIVATE_FOLDER } from './files';
import { connect, isBusy } from './sqlite';

/**
 * Named locks that the app and the command share. Each is a transaction on an empty SQLite file,
 * so the operating system frees it the moment its holder dies and no lock is ever stale.
 */
export class Locks {
  private readonly held = new Set<string>();

  /** Without a folder the locks hold within this process only. */
  constructor(private readonly folder: string | null) {}

  async with<T>(name: string, waitMs: number, work: () => Promise<T>): Promise<T> {
    const deadline = Date.now() + waitMs;
    let release: (() => void) | null;
    while (!(release = this.take(name))) {
      if (Date.now() >= deadline) throw new KarteiError('in-use');
      await sleep(20);
    }
    this.held.add(name);
    try {
      return await work();
    } finally {
      this.held.delete(name);
      release();
    }
  }

  private take(name: string): (() => void) | null {
    if (this.held.has(name)) return null;
    if (!this.folder) return () => undefined;
    mkdirSync(this.folder, PRIVATE_FOLDER);
    const file = connect(join(this.folder, name), 0);
    try {
      file.exec('PRAGMA journal_mode = MEMORY; BEGIN IMMEDIATE');
    } catch (error) {
      file.close();
      if (isBusy(error)) return null;
      throw error;
    }
    return () => {
      file.exec('ROLLBACK');
      file.close();
    };
  }
}
