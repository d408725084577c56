import type { RestoreResult } from '../contract/backup';
import { MAX_NAME_LENGTH, outlasts, type FormerMemberships, type Protection } from '../contract/cleanup';
import { hasCode } from '../contract/errors';
import { lower } from '../contract/spelling';
import type { Database } from '../storage/database';
import type { SetAside } from '../storage/set-aside';
import {
  allCleanups,
  PAGE,
  putCleanup,
  putRow,
  rowsNumbered,
  type StoredCleanup,
  type StoredRow,
} from './cleanup-table';
import type { DecisionsFile } from './file';

// The file of decisions as a backup holds it, and the way back.

/** Each table's rows, with their columns in order. The last column is JSON. */
type Tables = {
  cleanups: [id: string, data: string][];
  lines: [cleanup: string, number: number, person: string | null, data: string][];
  objections: [cleanup: string, number: number, person: string, site: string, kept: number, data: string][];
  warnings: [person: string, cleanup: string, site: string, at: number, due: string, data: string][];
  protections: [person: string, site: string, until: string | null, data: string][];
  memberships: [person: string, site: string, at: number, data: string][];
};

export interface DecisionsContents {
  id: string;
  key: string;
  tables: Tables;
}

const TABLES: (keyof Tables)[] = ['cleanups', 'lines', 'objections', 'warnings', 'protections', 'memberships'];

/** In one transaction, so that it is of one moment. */
function readTables(db: Database): Tables {
  const rowsOf = (table: keyof Tables): unknown[][] => {
    const rows: unknown[][] = [];
    for (let offset = 0; offset === rows.length; offset += 10 * PAGE)
      rows.push(...db.rows(`SELECT * FROM ${table} LIMIT ${10 * PAGE} OFFSET ?`, offset));
    // Damage that leaves a text readable still breaks its JSON.
    for (const row of rows) JSON.parse(row.at(-1) as string);
    return rows;
  };
  return db.transaction(() => Object.fromEntries(TABLES.map((table) => [table, rowsOf(table)])) as Tables);
}

export async function readDecisions(file: DecisionsFile): Promise<DecisionsContents | null> {
  const tables = await file.read(readTables);
  return tables ? { ...file.secret(), tables } : null;
}

export function cleanupsIn(contents: DecisionsContents | null): StoredCleanup[] {
  return contents?.tables.cleanups.map(([, data]) => JSON.parse(data) as StoredCleanup) ?? [];
}

export function protectionsIn(contents: DecisionsContents | null): Protection[] {
  return contents?.tables.protections.map(([, , , data]) => JSON.parse(data) as Protection) ?? [];
}

export function membershipsIn(
  contents: DecisionsContents | null,
  site: string,
  ids: string[],
): Map<string, FormerMemberships> {
  const wanted = new Set(ids);
  const rows = contents?.tables.memberships.filter(([person, at]) => at === site && wanted.has(person)) ?? [];
  return new Map(rows.map(([person, , , data]) => [person, JSON.parse(data) as FormerMemberships]));
}

function addMissing(db: Database, table: keyof Tables, rows: (string | number | null)[][]): void {
  for (const row of rows) db.run(`INSERT OR IGNORE INTO ${table} VALUES (${row.map(() => '?').join()})`, ...row);
}

/** A name is unique on its installation. */
function withFreeName(cleanup: StoredCleanup, others: StoredCleanup[]): StoredCleanup {
  let { name } = cleanup;
  const isTaken = (other: StoredCleanup): boolean => other.site === cleanup.site && lower(other.name) === lower(name);
  for (let count = 2; others.some(isTaken); count++) name = `${cleanup.name.slice(0, MAX_NAME_LENGTH - 6)} (${count})`;
  return { ...cleanup, name };
}

/** A clean-up that is here already stays as it is, but takes over a keep of which it has never heard. */
function addKeep(db: Database, cleanup: StoredCleanup, { number, kept, note, steps }: StoredRow): void {
  const [row] = kept ? rowsNumbered(db, cleanup.id, [number]) : [];
  if (!row || row.kept || row.steps.some(({ at }) => at === kept!.at)) return;
  const keeping = steps.filter(({ at }) => at === kept!.at);
  putRow(db, cleanup, { ...row, kept, note, release: undefined, steps: [...row.steps, ...keeping] });
}

function addTo(db: Database, contents: DecisionsContents): Pick<RestoreResult, 'cleanups' | 'protections'> {
  const { lines, objections, warnings, protections, memberships } = contents.tables;
  const present = new Map(allCleanups(db).map((cleanup) => [cleanup.id, cleanup]));
  const cleanups = cleanupsIn(contents).filter(({ id }) => !present.has(id));
  for (const cleanup of cleanups)
    putCleanup(db, withFreeName({ ...cleanup, journalStamp: undefined }, allCleanups(db)));
  const isNew = ([cleanup]: [string, ...unknown[]]): boolean => !present.has(cleanup);
  addMissing(db, 'lines', lines.filter(isNew));
  addMissing(db, 'objections', objections.filter(isNew));
  for (const [id, , , data] of lines) if (present.has(id)) addKeep(db, present.get(id)!, JSON.parse(data) as StoredRow);
  addMissing(db, 'warnings', warnings);
  addMissing(db, 'memberships', memberships);
  const longer = protections.filter(([person, site, until]) =>
    outlasts(until, db.value('SELECT until FROM protections WHERE person = ? AND site = ?', person, site)),
  );
  for (const row of longer) db.run('REPLACE INTO protections VALUES (?, ?, ?, ?)', ...row);
  return { cleanups: cleanups.length, protections: longer.length };
}

/** Adds what the file lacks, all or nothing. One that cannot be read makes way first. */
export async function restoreDecisions(
  file: DecisionsFile,
  contents: DecisionsContents,
  aside: SetAside,
): Promise<Pick<RestoreResult, 'cleanups' | 'protections'>> {
  await file.adopt(contents);
  await file.read(readTables).catch(async (error: unknown) => {
    if (!hasCode(error, 'cleanups-unreadable')) throw error;
    await aside.move(file.path());
    await file.adopt(contents);
  });
  return file.write((db) => addTo(db, contents));
}
