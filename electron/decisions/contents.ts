import type { FormerMemberships, Protection } from '../contract/cleanup';
import type { Database } from '../storage/database';
import { PAGE, type StoredCleanup } from './cleanup-table';
import type { DecisionsFile } from './file';

// The file of decisions as a backup holds it.

/** Each table's rows, with their columns in order. The last column is JSON. */
export type Tables = {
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
export function readTables(db: Database): Tables {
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
