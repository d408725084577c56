import type Sqlite from 'libsql';
import { loadSqlite } from './sqlite';

export type Statement = Sqlite.Statement;

// libsql 0.5 closes a handle twice unless a statement outlives the connection (tursodatabase/libsql#2282). The second
// close reads freed memory, which now and then kills the process. So every connection is closed while this map still
// holds a statement of its own. None is left to the garbage collector or to the end of the process.
const openHandles = new Map<Sqlite.Database, Statement>();

function closeHandle(handle: Sqlite.Database): void {
  handle.close();
  openHandles.delete(handle);
}

process.on('exit', () => openHandles.forEach((_, handle) => closeHandle(handle)));

/**
 * The one way to open an SQLite file. It is attached as `store` to a database in memory. Detaching frees it at once,
 * whereas libsql's `close` leaves it open until the statements are garbage-collected.
 */
export class SqliteConnection {
  private readonly handle: Sqlite.Database;
  private isAttached = false;

  /** `waitMs` is how long a statement waits for another process's lock. */
  constructor(waitMs: number) {
    this.handle = new (loadSqlite())(':memory:', { timeout: waitMs });
    openHandles.set(this.handle, this.handle.prepare('SELECT 1'));
  }

  get isOpen(): boolean {
    return this.handle.open;
  }

  /** libsql aborts the process if it is asked this about a closed connection. */
  get inTransaction(): boolean {
    return this.isOpen && this.handle.inTransaction;
  }

  /** Without a key the file is not encrypted. */
  attach(path: string, key = ''): void {
    try {
      this.handle.prepare('ATTACH ? AS store KEY ?').run([path, key]);
    } catch (error) {
      // SQLite does not say which file it means.
      throw Object.assign(error as Error, { path });
    }
    this.isAttached = true;
  }

  exec(sql: string): void {
    this.handle.exec(sql);
  }

  prepare(sql: string): Statement {
    return this.handle.prepare(sql);
  }

  /** Rolls back what was not committed, and frees the file. */
  detach(): void {
    if (!this.isOpen || !this.isAttached) return;
    if (this.inTransaction) this.exec('ROLLBACK');
    this.exec('DETACH store');
    this.isAttached = false;
  }

  close(): void {
    try {
      this.detach();
    } finally {
      closeHandle(this.handle);
    }
  }
}
