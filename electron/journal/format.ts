import { createHmac } from 'node:crypto';
import type { Database, DatabaseOptions } from '../storage/database';
import { keyFor } from '../storage/seal';

export interface JournalFile {
  path: string;
  key: string;
}

export const FORMAT = 3;

/**
 * Each table is a hash chain of its own. An intent is written before the DELETE, and its outcome after. Outcomes are
 * read first, so that each has its intent even if another process writes meanwhile.
 */
export const TABLES = ['outcomes', 'intents'] as const;
export type TableName = (typeof TABLES)[number];

/** The expressions for a row's `entry`, `at` and `data`. An intent has its time inside its data. */
export const CONTENT_COLUMNS: Record<TableName, string[]> = {
  outcomes: ['intent', 'CAST(at AS TEXT)', 'data'],
  intents: ['id', "''", 'data'],
};

export interface ChainRow {
  /** The rowid: its place in the chain, from 1. */
  number: number;
  /** The id of the entry that it belongs to. */
  entry: string;
  at: string;
  data: string;
  /** The hash of the row before. It is stored, so that a row can be checked although that one is lost. */
  previous: string;
  hash: string;
}

export type Link = Pick<ChainRow, 'number' | 'hash'>;
/** The last row of each chain. */
export type Head = Record<TableName, Link>;

const START: Link = { number: 0, hash: '' };
export const EMPTY_HEAD: Head = { outcomes: START, intents: START };

export type Hasher = (table: TableName, row: Omit<ChainRow, 'hash'>) => string;

export function hasherFor(key: string): Hasher {
  const secret = keyFor(key, 'journal chain');
  return (table, { number, previous, entry, at, data }) =>
    createHmac('sha256', secret)
      .update(JSON.stringify([table, number, previous, entry, at]))
      .update(data)
      .digest('base64url');
}

const forbid = (change: 'UPDATE' | 'DELETE', table: TableName): string =>
  `CREATE TRIGGER store.${table}_no_${change} BEFORE ${change} ON ${table} BEGIN SELECT RAISE(ABORT, 'append only'); END;`;

function chainRows(db: Database, hasher: Hasher): void {
  db.exec('DROP INDEX store.outcomes_by_intent');
  for (const table of TABLES) {
    db.exec(`ALTER TABLE store.${table} ADD COLUMN previous TEXT; ALTER TABLE store.${table} ADD COLUMN hash TEXT;
      DROP TRIGGER IF EXISTS store.${table}_no_UPDATE`);
    let previous = START.hash;
    const select = `SELECT rowid, ${CONTENT_COLUMNS[table].join()} FROM ${table} ORDER BY rowid`;
    for (const [number, entry, at, data] of db.rows<[number, string, string, string]>(select)) {
      const hash = hasher(table, { number, previous, entry, at, data });
      db.run(`UPDATE ${table} SET previous = ?, hash = ? WHERE rowid = ?`, previous, hash, number);
      previous = hash;
    }
    db.exec(forbid('UPDATE', table));
  }
}

/** The journal's formats, oldest first. Append only, and keep `FORMAT` in step. */
export function migrationsFor(key: string): DatabaseOptions['migrations'] {
  return [
    `CREATE TABLE store.intents (id TEXT NOT NULL UNIQUE, data TEXT NOT NULL);
     CREATE TABLE store.outcomes (intent TEXT NOT NULL, at INTEGER NOT NULL, data TEXT NOT NULL);
     CREATE INDEX store.outcomes_by_intent ON outcomes (intent);
     ${TABLES.map((table) => forbid('UPDATE', table) + forbid('DELETE', table)).join('')}`,
    // Entries may hold a list's row and the outcome "gone", which format 1 cannot show. The tables stay as they are.
    'SELECT 1',
    (db) => chainRows(db, hasherFor(key)),
  ];
}
