import Sqlite from 'libsql';

export type Connection = Sqlite.Database;
export type Statement = Sqlite.Statement;

/** `waitMs` is how long a statement waits for another process's lock. */
export function connect(path: string, waitMs: number): Connection {
  return new Sqlite(path, { timeout: waitMs });
}

export function isBusy(error: unknown): boolean {
  return String((error as { code?: unknown }).code).startsWith('SQLITE_BUSY');
}
