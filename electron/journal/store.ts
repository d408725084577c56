import { randomUUID } from 'node:crypto';
import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Keychain } from '../accounts/keychain';
import { KarteiError } from '../contract/errors';
import { databaseIdsIn, replaceFileWith } from '../storage/files';
import type { Locks } from '../storage/locks';
import { newKey } from '../storage/seal';
import { batches, pace } from '../tasks/slices';
import { checkJournal, type CheckedJournal } from './check';
import { checkContents, type JournalContents } from './contents';
import { EMPTY_HEAD, FORMAT, TABLES, type ChainRow, type Head, type JournalFile, type TableName } from './format';
import { HeadEntry, STARTING } from './head';
import { JournalReader } from './reader';
import { insertRow, JournalWriter, openForWriting } from './writer';

export interface Dependencies {
  home: string | null;
  keychain: Keychain;
  locks: Locks;
}

const LOCK_MS = 100_000;
const ROWS_PER_STEP = 500;

const isBeyond = (end: Head, head: Head): boolean => TABLES.some((table) => end[table].number > head[table].number);

/** One journal's file and its two keychain entries, kept in step. The head is read and written under a lock. */
export class JournalStore {
  readonly path: string;
  private readonly headEntry: HeadEntry;
  private readonly readers = new Set<JournalReader>();
  private readonly closing = new AbortController();
  private key: string | null = null;

  constructor(
    readonly id: string,
    private readonly deps: Dependencies,
  ) {
    this.path = join(deps.home!, `journal-${id}.db`);
    this.headEntry = new HeadEntry(deps.keychain, id);
  }

  static existingId(home: string | null): string | undefined {
    const ids = databaseIdsIn(home, 'journal');
    // Reading just one would pass over the other's entries, and call the journal complete.
    if (ids.length > 1) throw new KarteiError('journal-several', home!);
    return ids[0];
  }

  /** Starts a journal, unless another process has just done so. */
  static create(deps: Dependencies): Promise<void> {
    return deps.locks.with('journal', LOCK_MS, async () => {
      if (JournalStore.existingId(deps.home)) return;
      const store = new JournalStore(randomUUID(), deps);
      const key = newKey();
      await deps.keychain.set(`journal/${store.id}`, key);
      await store.headEntry.set(STARTING);
      openForWriting({ path: store.path, key }).close();
      await store.headEntry.set(EMPTY_HEAD);
    });
  }

  /** Changes whenever something is written to the file. */
  stamp(): string {
    const files = [this.path, `${this.path}-wal`].map((path) => statSync(path, { throwIfNoEntry: false }));
    return files.map((file) => (file?.size ? `${file.ino} ${file.size} ${file.mtimeMs}` : '')).join();
  }

  /** Each gets a connection of its own, so it sees the disk and not pages that were read earlier. */
  private async withReader<T>(file: JournalFile, work: (reader: JournalReader) => T | Promise<T>): Promise<T> {
    // SQLite would create it.
    if (!existsSync(file.path)) throw new KarteiError('journal-unreadable', file.path);
    const reader = new JournalReader(file, this.closing.signal);
    this.readers.add(reader);
    try {
      return await work(reader);
    } finally {
      this.readers.delete(reader);
      reader.close();
    }
  }

  private check(file: JournalFile, head: Head | null): Promise<CheckedJournal> {
    return this.withReader(file, (reader) => checkJournal(reader, file, head));
  }

  /** Fetches the key and the head. A null head means that the journal is damaged. */
  private open(): Promise<{ file: JournalFile; head: Head | null }> {
    return this.deps.locks.with('journal', LOCK_MS, async () => {
      this.key ??= await this.deps.keychain.get(`journal/${this.id}`);
      if (!this.key) throw new KarteiError('journal-unreadable', this.path);
      const file = { path: this.path, key: this.key };
      const stored = await this.headEntry.get();
      return { file, head: stored && stored !== STARTING ? stored : await this.startChain(file, stored === STARTING) };
    });
  }

  /**
   * Adds hashes and a head to a sound journal from before the chain, or finishes doing so. Never for one that has had a
   * head: setting its format back would then get changed rows signed.
   */
  private async startChain(file: JournalFile, wasInterrupted: boolean): Promise<Head | null> {
    const [isChained, isBlank] = await this.withReader(file, (reader) => [reader.isChained, !reader.hasTables()]);
    if (isChained && !wasInterrupted) return null;
    if (!isChained) {
      if (!isBlank && !(await this.check(file, null)).check.isSound) return null;
      await this.headEntry.set(STARTING);
      openForWriting(file).close();
    }
    const { check, end } = await this.check(file, EMPTY_HEAD);
    const head = check.isSound ? end : EMPTY_HEAD;
    await this.headEntry.set(head);
    return head;
  }

  async read(): Promise<CheckedJournal> {
    const { file, head } = await this.open();
    const checked = await this.check(file, head);
    // After a crash the head lags behind, which leaves the last rows unguarded.
    if (head && checked.check.isSound && isBeyond(checked.end, head)) await this.advanceHead(checked.end);
    return checked;
  }

  /** Fails unless the journal is sound. The rows that it gives are checked themselves. */
  async contents(): Promise<JournalContents> {
    const { check, end } = await this.read();
    const file = { path: this.path, key: this.key! };
    const tables = await this.withReader(file, async (reader) => {
      const rowsOf = async (table: TableName): Promise<ChainRow[]> =>
        (await reader.rows(table, end[table].number)).rows
          .filter(({ number }) => number <= end[table].number)
          .map(({ number, entry, at, data, previous, hash }) => ({ number, entry, at, data, previous, hash }));
      return { outcomes: await rowsOf('outcomes'), intents: await rowsOf('intents') };
    });
    const contents = { id: this.id, key: file.key, head: end, tables };
    if (!check.isSound || !(await checkContents(contents, this.path)).check.isSound)
      throw new KarteiError('journal-damaged', this.path);
    return contents;
  }

  /** Stores a backup's key and head where the keychain lacks them. A head that it has stays, so that a loss still shows. */
  adoptSecrets({ key, head }: JournalContents): Promise<void> {
    const { locks, keychain } = this.deps;
    return locks.with('journal', LOCK_MS, async () => {
      if ((await keychain.get(`journal/${this.id}`)) !== key) await keychain.set(`journal/${this.id}`, key);
      if (!(await this.headEntry.get())) await this.headEntry.set(head);
    });
  }

  /** The file appears whole or not at all. */
  writeWhole({ key, tables }: JournalContents): Promise<void> {
    return replaceFileWith(this.path, async (path) => {
      const db = openForWriting({ path, key });
      try {
        for (const table of TABLES) {
          for (const rows of batches(tables[table], ROWS_PER_STEP)) {
            db.transaction(() => rows.forEach((row) => insertRow(db, table, row)));
            await pace();
          }
        }
        db.exec('PRAGMA store.wal_checkpoint(TRUNCATE)');
      } finally {
        db.close();
      }
    });
  }

  async writer(): Promise<JournalWriter> {
    const { file, head } = await this.open();
    const isWritable = await this.withReader(file, (reader) => reader.format === FORMAT && !reader.hasMetDamage);
    if (!head || !isWritable) throw new KarteiError('journal-damaged', this.path);
    return new JournalWriter(file, head);
  }

  /** The head only moves forward, and only along a file that still has the rows it names. */
  advanceHead(end: Head): Promise<void> {
    return this.deps.locks.with('journal', LOCK_MS, async () => {
      const head = await this.headEntry.get();
      if (!head || head === STARTING || !isBeyond(end, head)) return;
      if (!(await this.withReader({ path: this.path, key: this.key! }, (reader) => reader.reaches(head)))) return;
      for (const table of TABLES) if (end[table].number > head[table].number) head[table] = end[table];
      await this.headEntry.set(head);
    });
  }

  /** Work that is under way ends as cancelled. */
  close(): void {
    this.closing.abort();
    for (const reader of this.readers) reader.close();
  }
}
