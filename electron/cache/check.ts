import { existsSync, statSync } from 'node:fs';
import { open, writeFile } from 'node:fs/promises';
import { crc32 } from 'node:zlib';
import { Damage, Database } from '../storage/database';
import { readIfPresent } from '../storage/files';
import { pace } from '../tasks/slices';
import { CACHE_MIGRATIONS } from './schema';

// libsql's cipher does not notice damage. So the last process to close a cache writes the file's checksum to `.sum`,
// and the first to open it compares that and empties `.sum`. Without a checksum, as after a crash, every row is read
// instead. All of this needs the cache's lock. A file that anyone has open is never read here: on POSIX, closing it
// again would drop SQLite's locks.

const PAGE = 500;
const TEXT_TABLES = [
  'meta',
  'people',
  'removed',
  'changes',
  'resources',
  'posts',
  'searchable_posts',
  'rights',
  'marks',
];

/** SQLite removes the write-ahead log when the last process closes the database. */
function hasLog(stem: string): boolean {
  return existsSync(`${stem}.db-wal`);
}

async function checksumOf(stem: string): Promise<string> {
  const file = await open(`${stem}.db`);
  try {
    const buffer = Buffer.allocUnsafe(1 << 20);
    for (let sum = 0; ;) {
      const { bytesRead } = await file.read({ buffer });
      if (!bytesRead) return String(sum);
      sum = crc32(buffer.subarray(0, bytesRead), sum);
    }
  } finally {
    await file.close();
  }
}

export async function noteChecksum(stem: string): Promise<void> {
  if (existsSync(`${stem}.db`) && !hasLog(stem))
    await writeFile(`${stem}.sum`, await checksumOf(stem), { mode: 0o600 });
}

async function readThrough(db: Database, wasLeftOpen: boolean): Promise<void> {
  // Pictures are the one thing in which damage would not show. They are fetched again when needed.
  if (wasLeftOpen) db.run('DELETE FROM avatars');
  for (const table of TEXT_TABLES) {
    for (let after = 0, rows; ; after = rows.at(-1)![0]) {
      rows = db.rows<[number]>(`SELECT rowid, * FROM ${table} WHERE rowid > ? ORDER BY rowid LIMIT ${PAGE}`, after);
      if (!rows.length) break;
      if (rows.at(-1)![0] <= after) throw new Damage();
      await pace();
    }
  }
  if (db.value('SELECT * FROM pragma_integrity_check(1)') !== 'ok') throw new Damage();
}

async function check(stem: string, key: string): Promise<void> {
  const connect = (): Database => new Database({ file: { path: `${stem}.db`, key }, migrations: CACHE_MIGRATIONS });
  // A log that a crash left behind is gone after this.
  if (hasLog(stem)) connect().close();
  if (hasLog(stem)) return;
  // A cache of an earlier release has no checksum.
  const noted = (await readIfPresent(`${stem}.sum`))?.toString();
  if (!noted) {
    const db = connect();
    await readThrough(db, noted !== undefined).finally(() => db.close());
  } else if (noted !== (await checksumOf(stem))) throw new Damage();
  // If this fails, the worst that can follow is a needless rebuild.
  await writeFile(`${stem}.sum`, '', { mode: 0o600 }).catch(() => undefined);
}

/** Fails for a damaged cache. One that another process has open was checked by that process. */
export async function assertSound(stem: string, key: string): Promise<void> {
  const file = statSync(`${stem}.db`, { throwIfNoEntry: false });
  // SQLite would take either for a new database, beside the index of the old one.
  if (file ? !file.size : ['index', 'sum'].some((ending) => existsSync(`${stem}.${ending}`))) throw new Damage();
  try {
    if (file) await check(stem, key);
  } catch (error) {
    // A garbled schema shows as a missing table or column, and a garbled header as a file that cannot be written.
    const { code } = error as { code?: string };
    throw code === 'SQLITE_ERROR' || code === 'SQLITE_READONLY' ? new Damage() : error;
  }
}
