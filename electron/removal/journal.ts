import { randomUUID } from 'node:crypto';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Keychain } from '../accounts/keychain';
import { KarteiError } from '../contract/errors';
import type { JournalEntry } from '../contract/removal';
import { Database, isDamage } from '../storage/database';
import type { Locks } from '../storage/locks';
import { newKey } from '../storage/seal';
import { pace } from '../storage/slices';
import { matching } from './journal-search';
import { LINGER_MS, needsSettling } from './settle';

export type Intent = Omit<JournalEntry, keyof Settlement | 'settledAt'>;
export type Settlement = Pick<JournalEntry, 'outcome' | 'evidence' | 'problem' | 'pictureRemoved'>;

const PAGE = 200;

const appendOnly = (table: string): string =>
  ['UPDATE', 'DELETE']
    .map(
      (change) =>
        `CREATE TRIGGER store.${table}_no_${change} BEFORE ${change} ON ${table} BEGIN SELECT RAISE(ABORT, 'append only'); END;`,
    )
    .join('');

/** The journal's formats, oldest first. Append only. */
const MIGRATIONS = [
  `CREATE TABLE store.intents (id TEXT NOT NULL UNIQUE, data TEXT NOT NULL);
   CREATE TABLE store.outcomes (intent TEXT NOT NULL, at INTEGER NOT NULL, data TEXT NOT NULL);
   CREATE INDEX store.outcomes_by_intent ON outcomes (intent);
   ${appendOnly('intents')} ${appendOnly('outcomes')}`,
  // Entries may hold a list's row and the outcome "gone", which format 1 cannot show. The tables stay as they are.
  'SELECT 1',
];

/** Format 1 recorded "deleted" whenever the person was found missing, even weeks later. That is read as "gone". */
function withProvenOutcome(entry: JournalEntry): JournalEntry {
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
  /** How far this file has been searched for unsettled entries, and the rows of those that were found. */
  private scanned = { path: '', upTo: 0, unsettled: [] as number[] };

  constructor(private readonly deps: { home: string | null; keychain: Keychain; locks: Locks }) {}

  private existingId(): string | undefined {
    const { home } = this.deps;
    const names = home && existsSync(home) ? readdirSync(home).sort() : [];
    return names.map((name) => /^journal-([0-9a-f-]{36})\.db$/.exec(name)?.[1]).find(Boolean);
  }

  private async use<T>(work: (db: Database) => T): Promise<T> {
    const { home, keychain, locks } = this.deps;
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

  /** Each with its row and its latest outcome, oldest first. */
  private async select(condition: string, value: string | number): Promise<[row: number, entry: JournalEntry][]> {
    const rows = await this.use((db) =>
      db.rows<[number, string, number | null, string | null]>(
        `SELECT intents.rowid, intents.data, outcomes.at, outcomes.data FROM intents
         LEFT JOIN outcomes ON outcomes.rowid = (SELECT max(rowid) FROM outcomes WHERE intent = intents.id)
         WHERE intents.rowid ${condition}`,
        value,
      ),
    );
    return rows.map(([row, intent, settledAt, settlement]) => {
      const outcome = settlement
        ? (JSON.parse(settlement) as Settlement)
        : ({ outcome: 'open', evidence: null, problem: null } as const);
      return [row, withProvenOutcome({ ...(JSON.parse(intent) as Intent), ...outcome, settledAt })];
    });
  }

  /** In pages, since reading a long journal at once would stall the window. */
  private async *after(row: number): AsyncGenerator<[row: number, entry: JournalEntry]> {
    for (
      let page;
      (page = await this.select(`> ? ORDER BY intents.rowid LIMIT ${PAGE}`, row)).length;
      row = page.at(-1)![0]
    ) {
      yield* page;
      await pace();
    }
  }

  /** Newest first. All words of `text` must occur. */
  async entries(text = ''): Promise<JournalEntry[]> {
    if (!this.existingId()) return [];
    const [entries, matches] = [[] as JournalEntry[], matching(text)];
    for await (const [, entry] of this.after(0)) if (matches(entry)) entries.push(entry);
    return entries.reverse();
  }

  /** Newest first. A settled entry stays settled, so only those are read that were unsettled last time or are new. */
  async unsettled(): Promise<JournalEntry[]> {
    if (!this.existingId()) return [];
    const path = await this.use(() => this.open!.path);
    const before = this.scanned.path === path ? this.scanned : { upTo: 0, unsettled: [] };
    const known = await this.select(
      'IN (SELECT value FROM json_each(?)) ORDER BY intents.rowid',
      JSON.stringify(before.unsettled),
    );
    const found = known.filter(([, entry]) => needsSettling(entry));
    let { upTo } = before;
    for await (const [row, entry] of this.after(upTo)) {
      if (needsSettling(entry)) found.push([row, entry]);
      upTo = row;
    }
    this.scanned = { path, upTo, unsettled: found.map(([row]) => row) };
    return found.map(([, entry]) => entry).reverse();
  }

  close(): void {
    this.open?.db.close();
    this.open = null;
  }
}
