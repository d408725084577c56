import { closeSync, mkdirSync, openSync, existsSync } from 'node:fs';
import { dirname } from 'node:path';
import Sqlite from 'libsql';
import { KarteiError } from '../contract/errors';
import { PRIVATE_FOLDER } from './files';

type Value = string | number | Uint8Array | null;

export interface DatabaseOptions {
  /** Null keeps the database in memory. */
  file: { path: string; key: string } | null;
  /** In order; `user_version` counts those that have run. Only ever append to a released list. */
  migrations: readonly string[];
  /** Wait for the disk at every commit. */
  durable?: boolean;
}

export function isDamage(error: unknown): boolean {
  const { code, message } = error as { code?: unknown; message?: string };
  return /^SQLITE_(NOTADB|CORRUPT)/.test(String(code)) || /disk image is malformed|not a database/.test(message ?? '');
}

/** An encrypted SQLite database, brought to the newest format on opening. */
export class Database {
  private readonly connection: Sqlite.Database;
  private readonly statements = new Map<string, Sqlite.Statement>();
  private closed = false;

  constructor({ file, migrations, durable }: DatabaseOptions) {
    if (file && !existsSync(file.path)) {
      mkdirSync(dirname(file.path), PRIVATE_FOLDER);
      closeSync(openSync(file.path, 'a', 0o600));
    }
    const options = { encryptionKey: file?.key, timeout: 5000 };
    this.connection = new Sqlite(file?.path ?? ':memory:', options);
    try {
      if (this.version() > migrations.length) throw new KarteiError('newer-format', file?.path);
      this.exec(`PRAGMA journal_mode = WAL; PRAGMA synchronous = ${durable ? 'FULL' : 'NORMAL'};
        PRAGMA fullfsync = ${durable ? 'ON' : 'OFF'}; PRAGMA secure_delete = ON; PRAGMA temp_store = MEMORY`);
      // A checkpoint blocks the process, so it is kept small.
      this.exec('PRAGMA wal_autocheckpoint = 300; PRAGMA cache_size = -8000');
      if (this.version() < migrations.length) this.migrate(migrations);
    } catch (error) {
      this.close();
      throw error;
    }
  }

  private version(): number {
    return this.value<number>('PRAGMA user_version') ?? 0;
  }

  private migrate(migrations: readonly string[]): void {
    this.transaction(() => {
      // Asked again under the write lock: the command may have migrated in the meantime.
      for (const migration of migrations.slice(this.version())) this.exec(migration);
      this.exec(`PRAGMA user_version = ${migrations.length}`);
    });
  }

  /** Work that was under way when the database closed ends as cancelled. */
  private assertOpen(): void {
    if (this.closed) throw new KarteiError('cancelled');
  }

  private prepare(sql: string): Sqlite.Statement {
    this.assertOpen();
    let statement = this.statements.get(sql);
    if (!statement) this.statements.set(sql, (statement = this.connection.prepare(sql)));
    return statement;
  }

  exec(sql: string): void {
    this.assertOpen();
    this.connection.exec(sql);
  }

  run(sql: string, ...values: Value[]): number {
    return this.prepare(sql).run(values).changes;
  }

  rows<Row extends unknown[]>(sql: string, ...values: Value[]): Row[] {
    return this.prepare(sql).raw().all(values) as Row[];
  }

  value<T>(sql: string, ...values: Value[]): T | undefined {
    return this.rows<[T]>(sql, ...values)[0]?.[0];
  }

  transaction<T>(work: () => T): T {
    this.assertOpen();
    if (this.connection.inTransaction) return work();
    this.exec('BEGIN IMMEDIATE');
    try {
      const result = work();
      this.exec('COMMIT');
      return result;
    } catch (error) {
      // SQLite rolls back by itself when the disk is full.
      if (this.connection.inTransaction) this.exec('ROLLBACK');
      throw error;
    }
  }

  close(): void {
    if (this.closed) return;
    this.closed = true;
    this.statements.clear();
    this.connection.close();
  }
}
