import { randomUUID } from 'node:crypto';
import type { RestoreResult } from '../contract/backup';
import { KarteiError } from '../contract/errors';
import type { JournalEntry } from '../contract/removal';
import type { SetAside } from '../storage/set-aside';
import { NO_JOURNAL, type CheckedJournal } from './check';
import type { JournalContents } from './contents';
import type { ChainRow, TableName } from './format';
import type { Intent, Settlement } from './records';
import { restoreJournal } from './restoring';
import { entriesWith } from './search';
import { needsSettling } from './settling';
import { JournalStore, type Dependencies } from './store';
import type { JournalWriter } from './writer';

/** A keychain is slow, so during a run the head is saved this often and not for each row. */
const HEAD_EVERY_MS = 1000;

interface OpenWriter {
  store: JournalStore;
  writer: JournalWriter;
  timer?: NodeJS.Timeout;
}

/**
 * The record of deletions. It has a key of its own, so it outlives the accounts it speaks of.
 * The file is open only while it is read or written, so it can be copied, restored or moved away at any other time.
 */
export class Journal {
  private store: JournalStore | null = null;
  private opening: Promise<OpenWriter> | null = null;
  private open: OpenWriter | null = null;
  private writers = 0;
  /**
   * The read that is under way, and what the last one found. Each is valid only while the file's stamp is unchanged.
   */
  private pending: { stamp: string; checked: Promise<CheckedJournal> } | null = null;
  private known: { stamp: string; unsettled: JournalEntry[] } | null = null;

  constructor(private readonly deps: Dependencies) {}

  exists(): boolean {
    return !!JournalStore.existingId(this.deps.home);
  }

  private find(): JournalStore | null {
    const id = JournalStore.existingId(this.deps.home);
    if (!id) return null;
    if (this.store?.id !== id) this.store = new JournalStore(id, this.deps);
    return this.store;
  }

  /** Keeps the file open for all that `work` writes. When that is done, the head is saved. */
  async writing<T>(work: () => Promise<T>): Promise<T> {
    this.writers++;
    try {
      return await work();
    } finally {
      const open = --this.writers ? null : this.closeWriter();
      if (open) await this.saveHead(open);
    }
  }

  private async openWriter(): Promise<OpenWriter> {
    if (!this.deps.home) throw new KarteiError('needs-stored-account');
    if (!this.find()) await JournalStore.create(this.deps);
    const store = this.find()!;
    return (this.open = { store, writer: await store.writer() });
  }

  private closeWriter(): OpenWriter | null {
    const { open } = this;
    this.open = this.opening = null;
    clearTimeout(open?.timer);
    open?.writer.db.close();
    return open;
  }

  /** The rows are on the disk, so a failure must not fail the deletion. The next reading tries again and reports it. */
  private saveHead({ store, writer }: OpenWriter): Promise<void> {
    return store.advanceHead(writer.head).catch(() => undefined);
  }

  private append(table: TableName, content: Pick<ChainRow, 'entry' | 'at' | 'data'>): Promise<void> {
    return this.writing(async () => {
      const open = await (this.opening ??= this.openWriter());
      open.writer.append(table, content);
      this.pending = this.known = null;
      open.timer ??= setTimeout(() => {
        open.timer = undefined;
        void this.saveHead(open);
      }, HEAD_EVERY_MS);
    });
  }

  /** Returns once the entry is on the disk. Nobody can tell which clock is right, so one that differs is recorded too. */
  async begin(entry: Omit<Intent, 'id' | 'at'>, at = Date.now()): Promise<string> {
    const other = Math.abs(at - Date.now()) > 1000 && { computerAt: Date.now() };
    const intent: Intent = { id: randomUUID(), at, ...other, ...entry };
    await this.append('intents', { entry: intent.id, at: '', data: JSON.stringify(intent) });
    return intent.id;
  }

  settle(id: string, settlement: Settlement, at = Date.now()): Promise<void> {
    return this.append('outcomes', { entry: id, at: String(at), data: JSON.stringify(settlement) });
  }

  /** Reads and checks the whole journal. Callers that ask at the same time share the result, and must not alter it. */
  async read(): Promise<CheckedJournal> {
    const store = this.find();
    if (!store) return NO_JOURNAL;
    const stamp = store.stamp();
    const pending = this.pending?.stamp === stamp ? this.pending : (this.pending = { stamp, checked: store.read() });
    try {
      const checked = await pending.checked;
      if (this.pending === pending)
        this.known = { stamp, unsettled: checked.check.isSound ? checked.entries.filter(needsSettling) : [] };
      return checked;
    } finally {
      if (this.pending === pending) this.pending = null;
    }
  }

  /** Newest first, with or without a flaw. All words of `text` must occur. */
  async entries(text = ''): Promise<JournalEntry[]> {
    return entriesWith(await this.read(), text);
  }

  /** For a backup. Null if there is no journal, and an error if it is not sound. */
  async contents(): Promise<JournalContents | null> {
    return this.find()?.contents() ?? null;
  }

  restore(backup: JournalContents, aside: SetAside): Promise<RestoreResult['journal']> {
    this.pending = this.known = null;
    return restoreJournal(this.deps, backup, aside);
  }

  /**
   * The entries of those whom Kartei has deleted from an installation, newest first. They only add to what is shown,
   * so a journal that cannot be read gives none.
   */
  async deletedOn(site: string): Promise<JournalEntry[]> {
    const { entries } = await this.read().catch(() => NO_JOURNAL);
    return entries.filter((entry) => entry.site === site && entry.outcome === 'deleted' && !entry.flaw);
  }

  /** Changes whenever something is written. */
  stamp(): string {
    return this.find()?.stamp() ?? '';
  }

  /** For whatever deletes or settles: all entries, newest first, or an error if the journal is not sound. */
  async soundEntries(): Promise<JournalEntry[]> {
    const { entries, check } = await this.read();
    if (!check.isSound) throw new KarteiError('journal-damaged', check.path!);
    return entries;
  }

  /** Newest first, and none while the journal is damaged. The file is read again only if it was written to. */
  async unsettled(): Promise<JournalEntry[]> {
    if (this.known && this.known.stamp === this.find()?.stamp()) return this.known.unsettled;
    const { entries, check } = await this.read();
    return check.isSound ? entries.filter(needsSettling) : [];
  }

  close(): void {
    this.closeWriter();
    this.store?.close();
    this.store = null;
  }
}
