import type { Answer, Payload } from '../../electron/contract/calls';
import { countsOf, type CleanupRow, type Template } from '../../electron/contract/cleanup';
import type { Language } from '../../electron/contract/language';
import { app } from '../platform/app.svelte';
import { call } from '../platform/bridge.svelte';
import { attempt } from '../platform/feedback.svelte';
import { navigation, type Location } from '../platform/navigation.svelte';
import { Task } from '../platform/task.svelte';
import { GROUPING } from './groups';

type Decision = Payload<'decide'>['decision'];

/** Each row's group is worked out as its page arrives, and not for all at once when the table appears. */
function rowsIn(json: string): CleanupRow[] {
  const rows = JSON.parse(json) as CleanupRow[];
  for (const row of rows) GROUPING.keyOf(row);
  return rows;
}

/** The clean-up on screen. The main process holds the truth, and each decision is saved there at once. */
class OpenCleanup {
  readonly loading = new Task();
  readonly checking = new Task('preview');
  id = $state('');
  info = $state.raw<Answer<'openCleanup'> | null>(null);
  rows = $state.raw<CleanupRow[]>([]);
  readonly counts = $derived(countsOf(this.rows));
  readonly account = $derived(app.account(this.info?.account ?? ''));
  /** Counts the decisions made here, for those who show something that depends on them. */
  decisions = $state(0);
  /** By language, the message that was being written when its dialog closed. */
  drafts: Partial<Record<Language, Template>> = {};
  private readonly byLocation = new WeakMap<Location, string>();

  show(id: string): void {
    this.clear();
    if (id !== this.id) this.drafts = {};
    this.id = id;
    navigation.go('cleanups-open');
  }

  /** Going back or forward returns to the clean-up that was open there. */
  follow(location: Location): void {
    const id = this.byLocation.get(location) ?? this.id;
    this.byLocation.set(location, id);
    if (id === this.id) return;
    this.clear();
    this.drafts = {};
    this.id = id;
  }

  clear(): void {
    this.loading.abandon();
    this.checking.abandon();
    this.info = null;
    this.rows = [];
  }

  /** Throws if it fails, so that nobody goes on with the rows from before. */
  async read(): Promise<void> {
    const { id, decisions } = this;
    const info = await call('openCleanup', id);
    const rows: CleanupRow[] = [];
    for (let page; (page = rowsIn(await call('cleanupRows', { cleanup: id, after: rows.length }))).length;)
      rows.push(...page);
    if (id !== this.id) return;
    // A decision that was made meanwhile may be missing from the first pages.
    if (decisions !== this.decisions) return this.read();
    this.info = info;
    this.rows = rows;
  }

  async load(): Promise<void> {
    await this.loading.run(() => this.read());
  }

  /** Asks the server about everyone who may still go, and shows what it says. */
  async check(isForRun = false): Promise<Answer<'checkCleanup'>> {
    const answer = await call('checkCleanup', { cleanup: this.id, isForRun });
    this.decisions++;
    await this.read();
    return answer;
  }

  async checkHere(): Promise<void> {
    await this.checking.run(() => this.check());
  }

  /** `candidateOf` is for a pick. After a failure all is read again, since some rows may have changed. */
  async save(rows: CleanupRow[], decision: Decision, candidateOf?: (row: CleanupRow) => string): Promise<void> {
    const { id } = this;
    const seen = rows.map((row) => ({ number: row.number, basis: row.basis, candidate: candidateOf?.(row) }));
    const changed = await call('decide', { cleanup: id, rows: seen, decision }).catch(async (error: unknown) => {
      await this.load();
      throw error;
    });
    if (id !== this.id || !this.info) return;
    const next = [...this.rows];
    for (const row of rowsIn(changed)) next[row.number - 1] = row;
    this.rows = next;
    this.decisions++;
  }

  decide(...order: Parameters<OpenCleanup['save']>): Promise<void> {
    return attempt(this.save(...order));
  }
}

export const cleanup = new OpenCleanup();
