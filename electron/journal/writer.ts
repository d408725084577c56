import { statSync } from 'node:fs';
import { KarteiError } from '../contract/errors';
import { Database, isDamage } from '../storage/database';
import {
  CONTENT_COLUMNS,
  hasherFor,
  migrationsFor,
  TABLES,
  type Hasher,
  type Head,
  type JournalFile,
  type Link,
  type ChainRow,
  type TableName,
} from './format';

const INSERT: Record<TableName, string> = {
  outcomes: 'INSERT INTO outcomes (rowid, intent, at, data, previous, hash) VALUES (?1, ?2, ?3, ?4, ?5, ?6)',
  intents: 'INSERT INTO intents (rowid, id, data, previous, hash) VALUES (?1, ?2, ?4, ?5, ?6)',
};

export function insertRow(db: Database, table: TableName, row: ChainRow): void {
  db.run(INSERT[table], row.number, row.entry, row.at, row.data, row.previous, row.hash);
}

/** Opens a journal for writing, which brings it to the newest format. */
export function openForWriting(file: JournalFile): Database {
  try {
    return new Database({ file, migrations: migrationsFor(file.key), durable: true });
  } catch (error) {
    throw isDamage(error) ? new KarteiError('journal-unreadable', file.path) : error;
  }
}

/** Adds rows to the chains, but only to a file that still ends as it should. A new row thus never hides a loss. */
export class JournalWriter {
  readonly db: Database;
  private readonly hasher: Hasher;
  private readonly inode: bigint | undefined;

  /** `head` follows the rows that are written. */
  constructor(
    private readonly file: JournalFile,
    public head: Head,
  ) {
    this.hasher = hasherFor(file.key);
    this.inode = this.inodeAtPath();
    this.db = openForWriting(file);
  }

  private inodeAtPath(): bigint | undefined {
    return statSync(this.file.path, { bigint: true, throwIfNoEntry: false })?.ino;
  }

  /** The last row, which another process may have written. Null unless it is sound and the head's row is still there. */
  private endOf(table: TableName): Link | null {
    const known = this.head[table];
    const select = `SELECT rowid, ${CONTENT_COLUMNS[table].join()}, previous, hash FROM ${table} ORDER BY rowid DESC LIMIT 1`;
    const [last] = this.db.rows<[number, string, string, string, string, string]>(select);
    if (!last) return known.number ? null : known;
    const [number, entry, at, data, previous, hash] = last;
    const hasKnown =
      !known.number || this.db.value(`SELECT hash FROM ${table} WHERE rowid = ?`, known.number) === known.hash;
    return hasKnown && this.hasher(table, { number, entry, at, data, previous }) === hash ? { number, hash } : null;
  }

  /** Returns once the row is on the disk. */
  append(table: TableName, content: Pick<ChainRow, 'entry' | 'at' | 'data'>): void {
    const damaged = (): KarteiError => new KarteiError('journal-damaged', this.file.path);
    // What is written to a file that was removed or replaced meanwhile would be lost.
    if (this.inodeAtPath() !== this.inode) throw damaged();
    try {
      this.head = this.db.transaction(() => {
        const head = { ...this.head };
        for (const each of TABLES) {
          const end = this.endOf(each);
          if (!end) throw damaged();
          head[each] = end;
        }
        const row = { ...content, number: head[table].number + 1, previous: head[table].hash };
        const hash = this.hasher(table, row);
        insertRow(this.db, table, { ...row, hash });
        return { ...head, [table]: { number: row.number, hash } };
      });
    } catch (error) {
      throw isDamage(error) ? damaged() : error;
    }
  }
}
