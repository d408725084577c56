import type { Cause } from '../contract/causes';
import type { CleanupInfo, Line, RowOutcome, Signed, Step } from '../contract/cleanup';
import { KarteiError } from '../contract/errors';
import type { Hold } from '../contract/holds';
import type { ListOrigin } from '../contract/lists';
import type { Person } from '../contract/people';
import type { Evidence } from '../contract/reasons';
import type { Database } from '../storage/database';

// How clean-ups and their rows are stored.

export const PAGE = 200;

export interface StoredCleanup extends CleanupInfo {
  /** It was made and run in one call, so its held rows do not wait for a decision. */
  isAtOnce?: boolean;
  /** The journal's stamp when the rows last took their outcomes from it. */
  journalStamp?: string;
  hasSignInTimes?: boolean;
}

/** What the server said of a row's person at the last check. */
export interface Check {
  holds: Hold[];
  causes: Cause[];
  review?: Evidence;
  orphanedCourses: string[];
  lastSignIn: number | null;
}

export interface StoredRow {
  number: number;
  /** As the server last had them. */
  person: Person | null;
  /** The username under which they were chosen. */
  username: string;
  line?: Line;
  origin?: ListOrigin;
  reviews: Evidence[];
  /** What is known against deleting the person besides their own row: an open list's marks, or a run's finding. */
  doubts: Cause[];
  /** By candidate, what the file says against deleting them. The file is gone by the time that one is picked. */
  candidateDoubts?: Record<string, Cause[]>;
  check?: Check;
  /** `keys` name the released holds, and for `marked` its causes. */
  release?: Signed & { keys: string[] };
  kept?: Signed;
  isBack?: true;
  note: string;
  steps: Step[];
  result?: RowOutcome;
}

function parsed<T>(rows: [string][]): T[] {
  return rows.map(([data]) => JSON.parse(data) as T);
}

export function allCleanups(db: Database): StoredCleanup[] {
  return parsed(db.rows('SELECT data FROM cleanups ORDER BY rowid DESC'));
}

export function cleanupWith(db: Database, id: string, name = id): StoredCleanup {
  const [cleanup] = parsed<StoredCleanup>(db.rows('SELECT data FROM cleanups WHERE id = ?', id));
  if (!cleanup) throw new KarteiError('no-cleanup', name);
  return cleanup;
}

export function putCleanup(db: Database, cleanup: StoredCleanup): void {
  const sql = 'INSERT INTO cleanups VALUES (?1, ?2) ON CONFLICT (id) DO UPDATE SET data = ?2';
  db.run(sql, cleanup.id, JSON.stringify(cleanup));
}

export function changeCleanup(db: Database, id: string, changes: Partial<StoredCleanup>): void {
  putCleanup(db, { ...cleanupWith(db, id), ...changes });
}

export function rowsAfter(db: Database, cleanup: string, number: number): StoredRow[] {
  const sql = `SELECT data FROM lines WHERE cleanup = ? AND number > ? ORDER BY number LIMIT ${PAGE}`;
  return parsed(db.rows(sql, cleanup, number));
}

export function rowsNumbered(db: Database, cleanup: string, numbers: number[]): StoredRow[] {
  const sql = 'SELECT data FROM json_each(?) AS wanted CROSS JOIN lines ON cleanup = ? AND number = wanted.value';
  return parsed(db.rows(sql, JSON.stringify(numbers), cleanup));
}

/** A person has at most one row of their own in a clean-up. */
export function rowsOfPeople(db: Database, cleanup: string, ids: string[]): StoredRow[] {
  const sql = 'SELECT data FROM json_each(?) AS wanted CROSS JOIN lines ON person = wanted.value AND cleanup = ?';
  return parsed(db.rows(sql, JSON.stringify(ids), cleanup));
}

/** A row that repeats another, or whose person was deleted before the look-up, only shows them. */
export function hasOwnPerson(row: StoredRow): row is StoredRow & { person: Person } {
  return !!row.person && !row.line?.duplicateOf && row.line?.problem?.code !== 'row-deleted';
}

export function putRow(db: Database, cleanup: string, row: StoredRow): void {
  const sql = `INSERT INTO lines VALUES (?1, ?2, ?3, ?4, ?5)
    ON CONFLICT (cleanup, number) DO UPDATE SET person = ?3, kept = ?4, data = ?5`;
  const person = hasOwnPerson(row) ? row.person.id : null;
  db.run(sql, cleanup, row.number, person, row.kept?.at ?? null, JSON.stringify(row));
}

/** Erases a page of the rows whose clean-up is gone, and tells whether there were any. */
export function eraseStrayRows(db: Database): boolean {
  const stray = `SELECT rowid FROM lines WHERE cleanup NOT IN (SELECT id FROM cleanups) LIMIT ${PAGE}`;
  return db.run(`DELETE FROM lines WHERE rowid IN (${stray})`) > 0;
}
