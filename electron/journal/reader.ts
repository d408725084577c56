import { isUtf8 } from 'node:buffer';
import { KarteiError } from '../contract/errors';
import { SqliteConnection, type Statement } from '../storage/connection';
import { batches, pace } from '../tasks/slices';
import { CONTENT_COLUMNS, FORMAT, TABLES, type Head, type JournalFile, type ChainRow, type TableName } from './format';

/** A number beyond this is no format of a later release, but garbled. */
const LAST_PLAUSIBLE_FORMAT = 99;
const BUSY_MS = 5000;
const PAGE = 100;
/** How far to look past rows that cannot be read: more than fit on one page of the file. */
const LOOK_AHEAD = 100;

export interface FoundRow extends ChainRow {
  /** In a file without hashes: it holds bytes that Kartei cannot have written. */
  isGarbled?: boolean;
}

export interface FoundRows {
  /** By number. */
  rows: FoundRow[];
  /** The numbers at which the file could not be read. */
  blocked: Set<number>;
}

/** SQLite has many errors for a damaged file. These are the ones that say nothing about the file's content. */
function isEnvironmentError(error: unknown): boolean {
  const code = String((error as { code?: unknown }).code);
  return !/^SQLITE_/.test(code) || /^SQLITE_(BUSY|LOCKED|PROTOCOL|CANTOPEN|PERM|FULL|IOERR)/.test(code);
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/**
 * Reads all that can be read of a journal file, however damaged it is. Unlike `Database` it never writes or migrates.
 * Every text is fetched as bytes, because libsql aborts the process on one that is not UTF-8.
 */
export class JournalReader {
  /** SQLite has refused some part of the file. */
  hasMetDamage = false;
  readonly format: number;
  /** The tables have the columns for the hashes. */
  readonly isChained: boolean;
  private readonly connection = new SqliteConnection(BUSY_MS);
  private readonly statements = new Map<string, Statement>();

  constructor(
    { path, key }: JournalFile,
    private readonly signal?: AbortSignal,
  ) {
    try {
      const attach = (): boolean => this.attempt(() => this.connection.attach(path, key)) !== null;
      this.connection.exec('PRAGMA query_only = ON');
      if (!attach()) {
        // This makes SQLite put up with a damaged schema, and with a file that was cut short.
        this.connection.exec('PRAGMA writable_schema = ON');
        if (!attach()) throw new KarteiError('journal-unreadable', path);
      }
      this.format = this.query<[number]>('PRAGMA store.user_version')?.[0]?.[0] ?? 0;
      if (this.format > FORMAT && this.format <= LAST_PLAUSIBLE_FORMAT) throw new KarteiError('newer-format', path);
      this.isChained = TABLES.some((table) => this.hasHashes(table));
    } catch (error) {
      this.close();
      throw error;
    }
  }

  private attempt<T>(work: () => T): T | null {
    this.signal?.throwIfAborted();
    try {
      return work();
    } catch (error) {
      if (isEnvironmentError(error)) throw error;
      this.hasMetDamage = true;
      return null;
    }
  }

  /** Null if the file is damaged there. */
  private query<Values extends unknown[]>(sql: string, ...values: (string | number)[]): Values[] | null {
    return this.attempt(() => {
      if (!this.statements.has(sql)) this.statements.set(sql, this.connection.prepare(sql).raw());
      return this.statements.get(sql)!.all(values) as Values[];
    });
  }

  private hasHashes(table: TableName): boolean {
    const sql = "SELECT 1 FROM pragma_table_info(?, 'store') WHERE name IN ('previous', 'hash')";
    return this.query(sql, table)?.length === 2;
  }

  hasTables(): boolean {
    return this.query('SELECT 1 FROM store.sqlite_schema LIMIT 1')?.length !== 0;
  }

  private selector(table: TableName): (rest: string, ...values: number[]) => FoundRow[] | null {
    const columns = [...CONTENT_COLUMNS[table], ...(this.hasHashes(table) ? ['previous', 'hash'] : [])];
    const values = `json_array(rowid, ${columns.map((column) => `ifnull(CAST(${column} AS TEXT), '')`).join()})`;
    return (rest, ...numbers) => {
      // One buffer for all rows, since a buffer for each value would keep the garbage collector busy.
      const sql = `SELECT CAST('[' || ifnull(group_concat(found), '') || ']' AS BLOB)
        FROM (SELECT ${values} AS found FROM store.${table} ${rest})`;
      const json = this.query<[Buffer]>(sql, ...numbers)?.[0]?.[0];
      if (!json) return null;
      const isText = isUtf8(json);
      return (JSON.parse(json.toString()) as [number, string, string, string, string?, string?][]).map(
        ([number, entry, at, data, previous = '', hash = '']) => {
          const isGarbled = !this.isChained && (!isJson(data) || (!isText && (entry + at + data).includes('\ufffd')));
          return { number, entry, at, data, previous, hash, isGarbled };
        },
      );
    };
  }

  /** All rows of a table, of which at least `expected` were written. */
  async rows(table: TableName, expected: number): Promise<FoundRows> {
    const select = this.selector(table);
    const rows: FoundRow[] = [];
    const found = new Map<number, FoundRow>();
    const keep = (row: FoundRow): void => {
      // Damage can give a row the number of another, so the number alone does not show that it was met before.
      const isSame = ({ number, entry, data }: FoundRow): boolean =>
        number === row.number && entry === row.entry && data === row.data;
      const first = found.get(row.number);
      if (first && (isSame(first) || rows.some(isSame))) return;
      rows.push(row);
      found.set(row.number, first ?? row);
    };
    for (let after = -Number.MAX_VALUE; ;) {
      const page = select(`WHERE rowid > ? ORDER BY rowid LIMIT ${PAGE}`, after) ?? [];
      page.forEach(keep);
      if (page.length < PAGE || page.at(-1)!.number <= after) break;
      after = page.at(-1)!.number;
      await pace();
    }

    // Damage ends that pass early or leads it astray, so each row that it did not bring is asked for by its number.
    const blocked = new Set<number>();
    const absent: number[] = [];
    for (let number = 1, last = expected; number <= last + LOOK_AHEAD; number++) {
      if (!found.has(number)) {
        const single = select('WHERE rowid = ?', number);
        if (!single) blocked.add(number);
        single?.forEach(keep);
        await pace();
      }
      if (found.has(number)) last = Math.max(last, number);
      else absent.push(number);
    }
    // One garbled number misleads the search for its neighbours too. They are reached by counting from further away.
    for (const number of this.hasMetDamage || absent[0]! <= expected ? absent : []) {
      for (let steps = 1; steps < LOOK_AHEAD && !found.has(number); steps *= 2) {
        for (const [start, rest] of [
          [number - steps, '>= ? ORDER BY rowid'],
          [number + steps, '<= ? ORDER BY rowid DESC'],
        ] as const) {
          if (found.has(start)) select(`WHERE rowid ${rest} LIMIT 1 OFFSET ?`, start, steps)?.forEach(keep);
        }
      }
      await pace();
    }
    return { rows: rows.sort((a, b) => a.number - b.number), blocked };
  }

  /** Reading does not use the index of ids, but the next entry could not be written if that were damaged. */
  async checkIndex(ids: string[]): Promise<void> {
    const sql = 'SELECT count(*) FROM json_each(?) AS wanted CROSS JOIN store.intents ON intents.id = wanted.value';
    for (const batch of batches(ids, PAGE)) {
      if (this.query<[number]>(sql, JSON.stringify(batch))?.[0]?.[0] !== batch.length) this.hasMetDamage = true;
      await pace();
    }
  }

  /** SQLite's own check of the whole file. It blocks the thread, so it is only for a file that has no hashes yet. */
  checkStructure(): void {
    const sql = "SELECT 1 FROM pragma_integrity_check WHERE integrity_check <> 'ok'";
    if (this.query(sql)?.length) this.hasMetDamage = true;
  }

  /** Whether the rows that `head` names are in the file. */
  reaches(head: Head): boolean {
    return TABLES.every((table) => {
      const { number, hash } = head[table];
      return !number || !!this.query(`SELECT 1 FROM store.${table} WHERE rowid = ? AND hash = ?`, number, hash)?.length;
    });
  }

  close(): void {
    this.statements.clear();
    this.connection.close();
  }
}
