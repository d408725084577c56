import { randomUUID } from 'node:crypto';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Surroundings } from '../accounts/surroundings';
import { KarteiError } from '../contract/errors';
import type { JournalEntry } from '../contract/removal';
import { Database, isDamage } from '../storage/database';
import { newKey } from '../storage/seal';
import { matching } from './journal-search';
import { LINGER_MS } from './settle';

export type Intent = Omit<JournalEntry, keyof Settlement | 'settledAt'>;
export type Settlement = Pick<JournalEntry, 'outcome' | 'evidence' | 'problem' | 'pictureRemoved'>;

const appendOnly = (table: string): string =>
  ['UPDATE', 'DELETE']
    .map(
      (change) =>
        `CREATE TRIGGER ${table}_no_${change} BEFORE ${change} ON ${table} BEGIN SELECT RAISE(ABORT, 'append only'); END;`,
    )
    .join('');

/** The journal's formats, oldest first. Append only. */
const MIGRATIONS = [
  `CREATE TABLE intents (id TEXT NOT NULL UNIQUE, data TEXT NOT NULL);
   CREATE TABLE outcomes (intent TEXT NOT NULL, at INTEGER NOT NULL, data TEXT NOT NULL);
   CREATE INDEX outcomes_by_intent ON outcomes (intent);
   ${appendOnly('intents')} ${appendOnly('outcomes')}`,
  // Entries may hold a list's row and the outcome "gone", which format 1 cannot show. The tables stay as they are.
  'SELECT 1',
];

/** Format 1 put it down to the entry's request whenever the person was found missing, however much later. */
function withoutLateBlame(entry: JournalEntry): JournalEntry {
  const { outcome, evidence, at, settledAt, holds, problem } = entry;
  const isUnproven =
    !holds &&
    outcome === 'deleted' &&
    evidence === 'lookup' &&
    (settledAt! - at >= LINGER_MS || problem?.code === 'not-found');
  return isUnproven ? { ...entry, outcome: 'gone' } : entry;
}

/** The record of deletions. It has a key of its own, so it outlives the accounts it speaks of. */
export class Journal {
  private open: { path: string; db: Database } | null = null;

  constructor(private readonly around: Pick<Surroundings, 'home' | 'keychain' | 'locks'>) {}

  private existingId(): string | undefined {
    const { home } = this.around;
    const names = home && existsSync(home) ? readdirSync(home).sort() : [];
    return names.map((name) => /^journal-([0-9a-f-]{36})\.db$/.exec(name)?.[1]).find(Boolean);
  }

  private async use<T>(work: (db: Database) => T): Promise<T> {
    const { home, keychain, locks } = this.around;
    if (!home) throw new KarteiError('needs-stored-account');
    let path = this.open?.path ?? '';
    try {
      if (!this.open || !existsSync(path)) {
        await locks.with('journal', 100_000, async () => {
          // The file names its key, so a journal that was moved away keeps its key when a new one is started.
          const existing = this.existingId();
          const id = existing ?? randomUUID();
          path = join(home, `journal-${id}.db`);
          if (!existing) await keychain.set(`journal/${id}`, newKey());
          const key = await keychain.get(`journal/${id}`);
          if (!key) throw new KarteiError('journal-unreadable', path);
          this.close();
          this.open = { path, db: new Database({ file: { path, key }, migrations: MIGRATIONS, durable: true }) };
        });
      }
      return work(this.open!.db);
    } catch (error) {
      throw isDamage(error) ? new KarteiError('journal-unreadable', path) : error;
    }
  }

  /** Returns once the entry is on the disk. */
  async begin(entry: Omit<Intent, 'id' | 'at'>): Promise<string> {
    const intent: Intent = { id: randomUUID(), at: Date.now(), ...entry };
    await this.use((db) => db.run('INSERT INTO intents VALUES (?, ?)', intent.id, JSON.stringify(intent)));
    return intent.id;
  }

  async settle(id: string, settlement: Settlement): Promise<void> {
    await this.use((db) => db.run('INSERT INTO outcomes VALUES (?, ?, ?)', id, Date.now(), JSON.stringify(settlement)));
  }

  /** Newest first, each with its latest outcome. All words of `text` must occur. */
  async entries(text = ''): Promise<JournalEntry[]> {
    if (!this.existingId()) return [];
    const rows = await this.use((db) =>
      db.rows<[string, number | null, string | null]>(
        `SELECT intents.data, outcomes.at, outcomes.data FROM intents
         LEFT JOIN outcomes ON outcomes.rowid = (SELECT max(rowid) FROM outcomes WHERE intent = intents.id)
         ORDER BY intents.rowid DESC`,
      ),
    );
    return rows
      .map(([intent, settledAt, settlement]): JournalEntry => ({
        ...(JSON.parse(intent) as Intent),
        ...(settlement ? (JSON.parse(settlement) as Settlement) : { outcome: 'open', evidence: null, problem: null }),
        settledAt,
      }))
      .map(withoutLateBlame)
      .filter(matching(text));
  }

  close(): void {
    this.open?.db.close();
    this.open = null;
  }
}
