import { isUtf8 } from 'node:buffer';
import { closeSync, mkdirSync, openSync, existsSync } from 'node:fs';
import { dirname } from 'node:path';
import { KarteiError } from '../contract/errors';
import { SqliteConnection, type Statement } from './connection';
import { PRIVATE_FOLDER } from './files';
import { isBusy } from './sqlite';

type Value = string | number | Uint8Array | null;

const BUSY_MS = 5000;
/** A higher one is no newer format, but a damaged header. */
const MAX_VERSION = 1000;

export interface DatabaseOptions {
  /** Null keeps the database in memory. */
  file: { path: string; key: string } | null;
  /**
   * In order; `user_version` counts those that have run. Only ever append to a released list.
   * What they create must be named `store.NAME`, as must the database in a PRAGMA.
   */
  migrations: readonly (string | ((db: Database) => void))[];
  /** Wait for the disk at every commit. */
  durable?: boolean;
}

/** Something was read that Kartei cannot have written. */
export class Damage extends Error {}

export function isDamage(error: unknown): boolean {
  const { code, message } = error as { code?: unknown; message?: string };
  return (
    error instanceof Damage ||
    /^SQLITE_(NOTADB|CORRUPT)/.test(String(code)) ||
    /disk image is malformed|not a database|^malformed JSON|^JSON cannot hold BLOB|^unsupported file format|same text encoding/.test(
      message ?? '',
    )
  );
}

/** An encrypted SQLite database, brought to the newest format on opening. */
export class Database {
  private readonly connection: SqliteConnection;
  private readonly statements = new Map<string, Statement>();
  private seenDataVersion: number;

  constructor({ file, migrations, durable }: DatabaseOptions) {
    if (file && !existsSync(file.path)) {
      mkdirSync(dirname(file.path), PRIVATE_FOLDER);
      closeSync(openSync(file.path, 'a', 0o600));
    }
    this.connection = new SqliteConnection(BUSY_MS);
    try {
      this.connection.attach(file?.path ?? ':memory:', file?.key);
      if (this.version() < 0 || this.version() > MAX_VERSION) throw new Damage();
      if (this.version() > migrations.length) throw new KarteiError('newer-format', file?.path);
      this.useWriteAheadLog();
      this
        .exec(`PRAGMA store.synchronous = ${durable ? 'FULL' : 'NORMAL'}; PRAGMA fullfsync = ${durable ? 'ON' : 'OFF'};
        PRAGMA store.secure_delete = ON; PRAGMA temp_store = MEMORY`);
      // A checkpoint blocks the process, so it is kept small.
      this.exec('PRAGMA wal_autocheckpoint = 300; PRAGMA store.cache_size = -8000');
      if (this.version() < migrations.length) this.migrate(migrations);
      this.seenDataVersion = this.numberOf('data_version');
    } catch (error) {
      this.close();
      throw error;
    }
  }

  /** When two processes switch a new file at once, SQLite fails one of them without waiting, to avoid a deadlock. */
  private useWriteAheadLog(): void {
    for (const deadline = performance.now() + BUSY_MS; ;) {
      try {
        return this.exec('PRAGMA store.journal_mode = WAL');
      } catch (error) {
        if (!isBusy(error) || performance.now() > deadline) throw error;
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
      }
    }
  }

  private numberOf(pragma: 'user_version' | 'data_version'): number {
    return (this.prepare(`PRAGMA store.${pragma}`).raw().all([]) as [[number]])[0][0];
  }

  private version(): number {
    return this.numberOf('user_version');
  }

  /** Whether another process has written since this was last asked. */
  noticeOtherWriter(): boolean {
    const before = this.seenDataVersion;
    this.seenDataVersion = this.numberOf('data_version');
    return this.seenDataVersion !== before;
  }

  private migrate(migrations: DatabaseOptions['migrations']): void {
    this.transaction(() => {
      // Asked again under the write lock: the command may have migrated in the meantime.
      for (const migration of migrations.slice(this.version())) {
        if (typeof migration === 'string') this.exec(migration);
        else migration(this);
      }
      this.exec(`PRAGMA store.user_version = ${migrations.length}`);
    });
  }

  /** Work that was under way when the database closed ends as cancelled. */
  private assertOpen(): void {
    if (!this.connection.isOpen) throw new KarteiError('cancelled');
  }

  private prepare(sql: string, rewrite = (text: string): string => text): Statement {
    this.assertOpen();
    let statement = this.statements.get(sql);
    if (!statement) this.statements.set(sql, (statement = this.connection.prepare(rewrite(sql))));
    return statement;
  }

  exec(sql: string): void {
    this.assertOpen();
    this.connection.exec(sql);
  }

  run(sql: string, ...values: Value[]): number {
    return this.prepare(sql).run(values).changes;
  }

  /** A query that gives the rows of `select` as one JSON array, in bytes. */
  private asJson(select: string): string {
    const columns = this.connection.prepare(select).columns();
    const names = columns.map((_, index) => `c${index}`).join();
    return `WITH found (${names}) AS (${select}) SELECT CAST(json_group_array(json_array(${names})) AS BLOB) FROM found`;
  }

  /**
   * For a SELECT of texts and numbers. They are fetched as bytes, because libsql aborts the process on a text that is
   * not UTF-8. Damage nearly always makes one, since the cipher turns a flipped bit into 16 random bytes.
   */
  rows<Row extends unknown[]>(select: string, ...values: Value[]): Row[] {
    const statement = this.prepare(select, (text) => this.asJson(text));
    const [[json]] = statement.raw().all(values) as [[Buffer]];
    if (!isUtf8(json)) throw new Damage();
    return JSON.parse(json.toString()) as Row[];
  }

  value<T>(select: string, ...values: Value[]): T | undefined {
    return this.rows<[T]>(select, ...values)[0]?.[0];
  }

  /** For a SELECT of one BLOB. */
  bytes(select: string, ...values: Value[]): Buffer | null {
    const statement = this.prepare(`WITH found (c) AS (${select}) SELECT CAST(c AS BLOB) FROM found`);
    return (statement.raw().all(values) as [Buffer | null][])[0]?.[0] ?? null;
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
    this.statements.clear();
    this.connection.close();
  }
}
