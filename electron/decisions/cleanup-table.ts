import { causeOf, type Cause } from '../contract/causes';
import {
  causeKey,
  type CleanupInfo,
  type Letter,
  type Line,
  type RowOutcome,
  type Signed,
  type Step,
} from '../contract/cleanup';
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

type Owner = Pick<StoredCleanup, 'id' | 'name' | 'site' | 'isAtOnce'>;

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
  /** For a row without a person, that none of its candidates is meant. */
  kept?: Signed;
  /** A check has passed the row over since its own, while the person was kept. */
  isStale?: true;
  letter?: Letter;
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

/** What a row says against deleting someone in any other way: that they are kept, or the marks that nobody has released. */
function objectionsIn({ name, isAtOnce }: Owner, row: StoredRow): [id: string, causes: Cause[]][] {
  if (row.result?.outcome === 'deleted') return [];
  if (hasOwnPerson(row) && row.kept)
    return [[row.person.id, [causeOf('kept', row.note ? 'kept-with-note' : 'kept-in', row.note, name)]]];
  // Nobody has sat down to those of a list that was run at once, and its next run reads them from the file again.
  if (isAtOnce) return [];
  const candidates = row.line?.status === 'ambiguous' && !row.person ? row.line.candidates : [];
  return (hasOwnPerson(row) ? [row.person] : candidates).map(({ id }) => {
    const causes = row.check?.causes ?? [row.origin?.doubts ?? [], row.doubts, row.candidateDoubts?.[id] ?? []].flat();
    const isOpen = (cause: Cause): boolean =>
      (cause.hold === 'marked' || cause.hold === 'future-date') &&
      !row.release?.keys.includes(cause.hold === 'marked' ? causeKey(cause) : cause.hold);
    return [id, causes.filter(isOpen).map((cause) => ({ ...cause, row: undefined, cleanup: name }))];
  });
}

export function putRow(db: Database, cleanup: Owner, row: StoredRow): void {
  const { id, site } = cleanup;
  const sql = `INSERT INTO lines VALUES (?1, ?2, ?3, ?4)
    ON CONFLICT (cleanup, number) DO UPDATE SET person = ?3, data = ?4`;
  db.run(sql, id, row.number, hasOwnPerson(row) ? row.person.id : null, JSON.stringify(row));
  db.run('DELETE FROM objections WHERE cleanup = ? AND number = ?', id, row.number);
  for (const [person, causes] of objectionsIn(cleanup, row).filter(([, { length }]) => length)) {
    const values = [id, row.number, person, site, Number(causes[0]!.hold === 'kept'), JSON.stringify(causes)];
    db.run('INSERT INTO objections VALUES (?, ?, ?, ?, ?, ?)', ...values);
  }
}

/** Adds a line to the history of a person's row in each clean-up on an installation. */
export function addStepEverywhere(db: Database, site: string, person: string, step: Step): void {
  const sql = `UPDATE lines SET data = json_insert(data, '$.steps[#]', json(?))
    WHERE person = ? AND cleanup IN (SELECT id FROM cleanups WHERE data ->> 'site' = ?)`;
  db.run(sql, JSON.stringify(step), person, site);
}

/** Erases a page of the rows whose clean-up is gone, and tells whether there were any. */
export function eraseStrayRows(db: Database): boolean {
  const stray = `SELECT rowid FROM lines WHERE cleanup NOT IN (SELECT id FROM cleanups) LIMIT ${PAGE}`;
  return db.run(`DELETE FROM lines WHERE rowid IN (${stray})`) > 0;
}

/** A keep outlasts its clean-up for as long as the person stands in another one, which would otherwise free them unseen. */
export function eraseStrayObjections(db: Database): boolean {
  const stray = `SELECT rowid FROM objections WHERE cleanup NOT IN (SELECT id FROM cleanups)
    AND NOT (kept AND EXISTS (SELECT 1 FROM lines WHERE lines.person = objections.person)) LIMIT ${PAGE}`;
  return db.run(`DELETE FROM objections WHERE rowid IN (${stray})`) > 0;
}
