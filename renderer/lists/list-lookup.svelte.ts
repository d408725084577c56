import { KarteiError } from '../../electron/contract/errors';
import { maxListBytes, type ColumnRole, type ListView, type RowResult } from '../../electron/contract/lists';
import type { Selected } from '../people/selection.svelte';
import { search } from '../search/search.svelte';
import { app } from '../platform/app.svelte';
import { call } from '../platform/bridge.svelte';
import { Task } from '../platform/task.svelte';

/** The open list and its results. They stay while the user looks at other places. */
class ListLookup {
  readonly task = new Task('lookup');
  list = $state.raw<ListView | null>(null);
  hasHeader = $state(false);
  includeHidden = $state(false);
  roles = $state<ColumnRole[]>([]);
  picked = $state('');
  /** Results belong to the account they were looked up in, whichever is picked afterwards. */
  outcome = $state.raw<{ account: string; results: RowResult[] } | null>(null);
  readonly account = $derived(app.account(this.picked) ?? search.firstAccount);
  private readonly counts = $derived(
    (this.hasHeader ? this.list?.withHeader : this.list?.withoutHeader) ?? { all: 0, hidden: 0 },
  );
  readonly hiddenRows = $derived(this.counts.hidden);
  readonly rowCount = $derived(this.counts.all - (this.includeHidden ? 0 : this.counts.hidden));

  private async open(read: () => Promise<ListView | null>): Promise<void> {
    this.task.cancel();
    const list = await this.task.run(read);
    if (list)
      Object.assign(this, { list, hasHeader: list.hasHeader, roles: list.roles, includeHidden: false, outcome: null });
  }

  choose(): Promise<void> {
    return this.open(() => call('chooseList'));
  }

  openFile(file: File): Promise<void> {
    return this.open(async () => {
      const bytesOf = (blob: Blob): Promise<Uint8Array<ArrayBuffer>> =>
        blob.arrayBuffer().then(
          (content) => new Uint8Array(content),
          () => Promise.reject(new KarteiError('file-unreadable', file.name)),
        );
      if (file.size > maxListBytes(await bytesOf(file.slice(0, 4)))) throw new KarteiError('list-too-big');
      return call('readList', { name: file.name, bytes: await bytesOf(file) });
    });
  }

  openSheet(name: string): Promise<void> {
    return this.open(() => call('openSheet', name));
  }

  async lookUp(): Promise<void> {
    const account = this.account!.id;
    const results = await this.task.run(async () => {
      const { hasHeader, includeHidden, roles } = this;
      const count = await call('lookUpList', { list: this.list!.id, account, hasHeader, includeHidden, roles });
      // The earlier results are no longer those that the main process acts on.
      this.outcome = null;
      const all: RowResult[] = [];
      while (all.length < count) {
        const page = await call('listResults', all.length);
        // Another list was opened meanwhile.
        if (!page.length) throw new KarteiError('cancelled');
        all.push(...page);
      }
      return all;
    });
    if (results) this.outcome = { account, results };
  }

  async pick(row: number, id: string): Promise<void> {
    this.replaceRows(await call('pickCandidate', { row, id }));
  }

  private replaceRows(changed: RowResult[]): void {
    const byRow = new Map(changed.map((result) => [result.row, result]));
    this.outcome &&= {
      ...this.outcome,
      results: this.outcome.results.map((result) => byRow.get(result.row) ?? result),
    };
  }

  /**
   * Hands over the people who were found and have not been deleted since, each with their row. That takes a while if
   * the file has to be read again, and nothing is handed over if the results on screen have changed by then.
   */
  async withFound(use: (people: Selected[]) => void): Promise<void> {
    const { outcome } = this;
    const people = await this.task.run(async () => {
      const shown = new Map(outcome!.results.map(({ row, person }) => [row, person]));
      return (await call('listTargets', this.list!.id)).map(({ id, origin }) => {
        const person = shown.get(origin!.row);
        if (person?.id !== id) throw new KarteiError('list-replaced');
        return { account: outcome!.account, person, origin };
      });
    });
    if (people?.length && outcome === this.outcome) use(people);
  }

  async markDeleted(site: string, ids: string[]): Promise<void> {
    if (!this.outcome || app.account(this.outcome.account)?.site !== site) return;
    this.replaceRows(await call('markGone', ids));
  }

  close(): void {
    this.task.abandon();
    this.list = this.outcome = null;
    void call('closeList');
  }
}

export const listLookup = new ListLookup();
