import type { Answer, Payload } from '../../electron/contract/calls';
import type { Cause } from '../../electron/contract/causes';
import { countsOf, type CleanupRow } from '../../electron/contract/cleanup';
import { app } from '../platform/app.svelte';
import { call } from '../platform/bridge.svelte';
import { attempt } from '../platform/feedback.svelte';
import { navigation } from '../platform/navigation.svelte';
import { Task } from '../platform/task.svelte';

type Decision = Payload<'decide'>['decision'];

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

  show(id: string): void {
    this.clear();
    this.id = id;
    navigation.go('cleanups-open');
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
    for (let page; (page = await call('cleanupRows', { cleanup: id, after: rows.length })).length;) rows.push(...page);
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
    for (const row of changed) next[row.number - 1] = row;
    this.rows = next;
    this.decisions++;
  }

  decide(...order: Parameters<OpenCleanup['save']>): Promise<void> {
    return attempt(this.save(...order));
  }

  /** What its rows say against deleting someone from their card. */
  doubtsAbout(site: string, id: string): Cause[] {
    const row =
      this.info?.site === site
        ? this.rows.find(({ person, state }) => person?.id === id && state !== 'unmatched')
        : undefined;
    return row?.causes.filter(({ hold }) => row.openHolds.includes(hold) && hold !== 'kept') ?? [];
  }
}

export const cleanup = new OpenCleanup();
