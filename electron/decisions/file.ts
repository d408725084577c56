import { randomUUID } from 'node:crypto';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Keychain } from '../accounts/keychain';
import { KarteiError } from '../contract/errors';
import { Database, isDamage } from '../storage/database';
import { databaseIdsIn } from '../storage/files';
import type { Locks } from '../storage/locks';
import { newKey } from '../storage/seal';
import { Queue } from '../tasks/queue';

const LOCK_MS = 100_000;

/** The file's formats, oldest first. Append only. */
const MIGRATIONS = [
  `CREATE TABLE store.cleanups (id TEXT PRIMARY KEY, data TEXT NOT NULL);
   CREATE TABLE store.lines (cleanup TEXT NOT NULL, number INTEGER NOT NULL, person TEXT, data TEXT NOT NULL,
     PRIMARY KEY (cleanup, number));
   CREATE INDEX store.lines_by_person ON lines (person, cleanup);
   CREATE TABLE store.objections (cleanup TEXT NOT NULL, number INTEGER NOT NULL, person TEXT NOT NULL,
     site TEXT NOT NULL, kept INTEGER NOT NULL, data TEXT NOT NULL, PRIMARY KEY (cleanup, number, person));
   CREATE INDEX store.objections_by_person ON objections (person);
   CREATE TABLE store.warnings (person TEXT NOT NULL, cleanup TEXT NOT NULL, site TEXT NOT NULL, at INTEGER NOT NULL,
     due TEXT NOT NULL, data TEXT NOT NULL, PRIMARY KEY (person, cleanup)) WITHOUT ROWID;
   CREATE INDEX store.warnings_by_cleanup ON warnings (cleanup, at, due);
   CREATE TABLE store.protections (person TEXT NOT NULL, site TEXT NOT NULL, until TEXT, data TEXT NOT NULL,
     PRIMARY KEY (person, site)) WITHOUT ROWID;
   CREATE TABLE store.memberships (person TEXT NOT NULL, site TEXT NOT NULL, at INTEGER NOT NULL, data TEXT NOT NULL,
     PRIMARY KEY (person, site));
   CREATE INDEX store.memberships_by_time ON memberships (at);`,
];

/** What can be known of the file without its key. It holds no personal data. */
export interface ExpiryNote {
  /** When the oldest thing that expires began to. */
  oldest: number | null;
  /** The same for the newest, which lies ahead if a clock was wrong. */
  newest: number;
  hasSignInTimes: boolean;
}

interface Secret {
  id: string;
  key: string;
}

interface Dependencies {
  home: string | null;
  keychain: Keychain;
  locks: Locks;
}

/**
 * The database of clean-ups, warnings, protected people and former memberships. Like the journal it has a key of its
 * own and is never started afresh, since no server could tell its content again.
 */
export class DecisionsFile {
  private opened: (Secret & { db: Database }) | null = null;
  private readonly openings = new Queue();
  private isClosed = false;

  constructor(private readonly deps: Dependencies) {}

  private existingId(): string | undefined {
    const [id, another] = databaseIdsIn(this.deps.home, 'cleanups');
    if (another) throw new KarteiError('cleanups-several', this.deps.home!);
    return id;
  }

  get exists(): boolean {
    return databaseIdsIn(this.deps.home, 'cleanups').length > 0;
  }

  get isOpen(): boolean {
    return !!this.opened;
  }

  private pathOf(id: string, ending = 'db'): string {
    return join(this.deps.home!, `cleanups-${id}.${ending}`);
  }

  private explainingDamage<T>(id: string, work: () => T): T {
    try {
      return work();
    } catch (error) {
      if (!isDamage(error) && !(error instanceof SyntaxError)) throw error;
      // The file may be restored or moved away now, which Windows refuses while it is open.
      this.release();
      throw new KarteiError('cleanups-unreadable', this.pathOf(id));
    }
  }

  private connect(id: string, key: string): void {
    if (this.isClosed) throw new KarteiError('cancelled');
    this.release();
    const file = { path: this.pathOf(id), key };
    const db = this.explainingDamage(id, () => new Database({ file, migrations: MIGRATIONS, durable: true }));
    this.opened = { id, key, db };
  }

  /** Unless another process has just done so. */
  private async create({ id, key }: Secret): Promise<void> {
    const { keychain, locks, home } = this.deps;
    if (!home) throw new KarteiError('cleanups-need-storage');
    await locks.with('cleanups-key', LOCK_MS, async () => {
      if (this.existingId()) return;
      await keychain.set(`cleanups/${id}`, key);
      this.connect(id, key);
    });
  }

  /** For a backup, once the file has been read. */
  secret(): Secret {
    const { id, key } = this.opened!;
    return { id, key };
  }

  /** Takes a backup's key: for a new file, or for its own file if that was copied here without the keychain. */
  adopt(secret: Secret): Promise<void> {
    const { keychain } = this.deps;
    const name = `cleanups/${secret.id}`;
    return this.openings.run(async () => {
      const id = this.existingId();
      if (!id) await this.create(secret);
      else if (id === secret.id && (await keychain.get(name)) !== secret.key) await keychain.set(name, secret.key);
    });
  }

  /** For looking into a backup without a data folder. */
  openInMemory(secret: Secret): void {
    this.release();
    this.opened = { ...secret, db: new Database({ file: null, migrations: MIGRATIONS }) };
  }

  path(): string {
    return this.pathOf(this.existingId()!);
  }

  private async open(mayCreate: boolean): Promise<void> {
    const { keychain, home } = this.deps;
    if (!home && this.opened) return;
    if (mayCreate && !this.existingId()) await this.create({ id: randomUUID(), key: newKey() });
    const id = this.existingId();
    if (!id) return this.release();
    if (id === this.opened?.id) return;
    const key = await keychain.get(`cleanups/${id}`);
    if (!key) throw new KarteiError('cleanups-unreadable', this.pathOf(id));
    this.connect(id, key);
  }

  /** Undefined if there is no file. It is looked for each time, since the command may make it while the app runs. */
  async read<T>(work: (db: Database) => T): Promise<T | undefined> {
    await this.openings.run(() => this.open(false));
    const { opened } = this;
    return opened ? this.explainingDamage(opened.id, () => work(opened.db)) : undefined;
  }

  /** One transaction, which is on the disk when this returns. */
  async write<T>(work: (db: Database) => T): Promise<T> {
    await this.openings.run(() => this.open(true));
    const { id, db } = this.opened!;
    return this.explainingDamage(id, () =>
      db.transaction(() => {
        if (this.deps.home) rmSync(this.pathOf(id, 'summary'), { force: true });
        return work(db);
      }),
    );
  }

  /** Null if the file was written to since the note was made, or if an earlier release made it. */
  expiryNote(): ExpiryNote | null {
    try {
      const note = JSON.parse(readFileSync(this.pathOf(this.existingId()!, 'summary'), 'utf8')) as ExpiryNote;
      return typeof note.hasSignInTimes === 'boolean' && 'newest' in note ? note : null;
    } catch {
      return null;
    }
  }

  /** It is made within a transaction, so that no other process's write falls between the reading and the note. */
  saveExpiryNote(noteOf: (db: Database) => ExpiryNote): Promise<void> {
    return this.write((db) =>
      writeFileSync(this.pathOf(this.opened!.id, 'summary'), JSON.stringify(noteOf(db)), { mode: 0o600 }),
    );
  }

  /** Erased rows would otherwise linger in the write-ahead log. */
  async flush(): Promise<void> {
    await this.read((db) => db.exec('PRAGMA store.wal_checkpoint(TRUNCATE)'));
  }

  private release(): void {
    this.opened?.db.close();
    this.opened = null;
  }

  close(): void {
    this.isClosed = true;
    this.release();
  }
}
