import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../test/support/cleanup';
import { openFilesIn } from '../../test/support/data-folder';
import { Database } from './database';
import { newKey } from './seal';

const FIRST = "CREATE TABLE store.a (x); INSERT INTO a VALUES ('kept')";
const SECOND = "ALTER TABLE a ADD y DEFAULT 'added'";
const newFile = () => ({ path: join(scratchFolder(), 'a.db'), key: newKey() });

test('migrations run once, in order, and keep what is there', () => {
  const file = newFile();
  new Database({ file, migrations: [FIRST] }).close();
  new Database({ file, migrations: [FIRST, SECOND] }).close();
  expect(new Database({ file, migrations: [FIRST, SECOND] }).rows('SELECT * FROM a')).toEqual([['kept', 'added']]);
});

test('a migration that fails leaves the old format whole', () => {
  const file = newFile();
  new Database({ file, migrations: [FIRST] }).close();
  expect(() => new Database({ file, migrations: [FIRST, `${SECOND}; nonsense`] })).toThrow();
  expect(new Database({ file, migrations: [FIRST] }).rows('SELECT * FROM a')).toEqual([['kept']]);
});

test('a database from a newer release is refused untouched', () => {
  const file = newFile();
  const newer = new Database({ file, migrations: [FIRST, SECOND] });
  newer.exec('PRAGMA wal_checkpoint(TRUNCATE)');
  newer.close();
  const before = readFileSync(file.path);
  expect(() => new Database({ file, migrations: [FIRST] })).toThrow(expect.objectContaining({ code: 'newer-format' }));
  expect(readFileSync(file.path).equals(before)).toBe(true);
});

test.runIf(process.platform === 'linux')('closing frees the file at once', () => {
  const file = newFile();
  const db = new Database({ file, migrations: [FIRST] });
  expect([db.value('SELECT x FROM a'), openFilesIn(file.path).length]).toEqual(['kept', 3]);
  db.close();
  expect(openFilesIn(file.path)).toEqual([]);
});

test('a new database opens while another process is just setting it up', async () => {
  const file = newFile();
  // A write lock on the empty file, as the other process holds it for its own switch to a write-ahead log.
  const other = spawn(process.execPath, [
    '-e',
    `const db = new (require('libsql'))(process.argv[1]);
     db.exec('BEGIN IMMEDIATE');
     console.log('locked');
     setTimeout(() => db.exec('ROLLBACK'), 500);`,
    file.path,
  ]);
  await once(other.stdout, 'data');
  expect(new Database({ file, migrations: [FIRST] }).value('SELECT x FROM a')).toBe('kept');
});
