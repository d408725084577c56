import { KarteiError, type Problem } from '../../electron/contract/errors';
import type { ListView, RowResult } from '../../electron/contract/lists';
import { selection, type Selected } from '../people/selection.svelte';
import { search } from '../search/search.svelte';
import { app } from '../platform/app.svelte';
import { call } from '../platform/bridge.svelte';
import { OpenFile } from './open-file.svelte';

/** What one account found. */
export interface AccountResults {
  account: string;
  results: RowResult[];
  numberProblem: Problem | null;
}

/** The list that is looked up, and its results. */
class ListLookup extends OpenFile {
  picked = $state('');
  /** The accounts to look up in besides the picked one. */
  further = $state<string[]>([]);
  /** Whose results are on screen. Empty shows them side by side. */
  private shown = $state('');
  /** The index of the result that an installation's results open at. */
  firstShown = 0;
  /** Results belong to the accounts they were looked up in, whichever are picked afterwards. */
  private lookedUp = $state.raw<AccountResults[]>([]);
  readonly outcomes = $derived(this.lookedUp.filter(({ account }) => app.account(account)));
  /** Null while several are shown side by side. */
  readonly outcome = $derived(
    this.outcomes.find(({ account }) => this.outcomes.length === 1 || account === this.shown) ?? null,
  );
  readonly account = $derived(app.account(this.picked) ?? search.firstAccount);
  readonly accounts = $derived(
    this.account
      ? [this.account, ...app.accounts.filter(({ id }) => id !== this.account!.id && this.further.includes(id))]
      : [],
  );
  private readonly counts = $derived(
    (this.hasHeader ? this.list?.withHeader : this.list?.withoutHeader) ?? { all: 0, hidden: 0 },
  );
  readonly hiddenRows = $derived(this.counts.hidden);
  readonly rowCount = $derived(
    this.counts.all - (this.includeHidden ? 0 : this.counts.hidden) - (this.survey?.leftOut ?? 0),
  );

  protected override reset(list: ListView | null): void {
    super.reset(list);
    this.dropResults();
  }

  show(account: string, firstShown = 0): void {
    this.firstShown = firstShown;
    this.shown = account;
  }

  lookUp(): Promise<void> {
    this.show('');
    return this.lookUpIn(this.accounts.map(({ id }) => id));
  }

  /** In the accounts whose results are on screen. */
  lookUpAgain(): Promise<void> {
    return this.lookUpIn(this.outcomes.map(({ account }) => account));
  }

  private async lookUpIn(accounts: string[]): Promise<void> {
    const outcomes = await this.task.run(async () => {
      const summaries = await call('lookUpList', { list: this.list!.id, accounts, ...this.layout });
      // The earlier results are no longer those that the main process acts on.
      this.dropResults();
      const all: AccountResults[] = [];
      for (const { account, rows, numberProblem } of summaries) {
        const results: RowResult[] = [];
        while (results.length < rows) {
          const page = await call('listResults', { account, offset: results.length });
          // Another list was opened meanwhile.
          if (!page.length) throw new KarteiError('cancelled');
          results.push(...page);
        }
        all.push({ account, results, numberProblem });
      }
      return all;
    });
    if (outcomes) this.lookedUp = outcomes;
  }

  dropResults(): void {
    this.lookedUp = [];
  }

  /** An empty id takes a pick back. */
  async pick(account: string, picks: { row: number; id: string }[]): Promise<void> {
    const changed: RowResult[] = [];
    try {
      for (const { row, id } of picks) changed.push(...(await call('pickCandidate', { account, row, id })));
    } finally {
      this.replaceRows(account, changed);
    }
    // Whoever was selected by an earlier pick is no longer meant.
    selection.removeWhere(
      ({ origin, person, ...entry }) =>
        entry.account === account &&
        origin?.file === this.list?.name &&
        origin?.matchedBy === 'choice' &&
        picks.some(({ row, id }) => origin.row === row && person.id !== id),
    );
  }

  private replaceRows(account: string, changed: RowResult[]): void {
    const byRow = new Map(changed.map((result) => [result.row, result]));
    this.lookedUp = this.lookedUp.map((outcome) =>
      outcome.account === account
        ? { ...outcome, results: outcome.results.map((result) => byRow.get(result.row) ?? result) }
        : outcome,
    );
  }

  /**
   * Hands over the people who were found and have not been deleted since, each with their row. That takes a while if
   * the file has to be read again, and nothing is handed over if the results on screen have changed by then.
   */
  async withFound(use: (people: Selected[]) => void): Promise<void> {
    const { outcome } = this;
    const people = await this.task.run(async () => {
      const shown = new Map(outcome!.results.map(({ row, person }) => [row, person]));
      const targets = await call('listTargets', { list: this.list!.id, account: outcome!.account });
      return targets.map(({ id, origin }) => {
        const person = shown.get(origin!.row);
        if (person?.id !== id) throw new KarteiError('list-replaced');
        return { account: outcome!.account, person, origin };
      });
    });
    if (people?.length && outcome === this.outcome) use(people);
  }

  async markDeleted(site: string, ids: string[]): Promise<void> {
    // A test system that was cloned from another has the same ids, so only the site tells who is gone.
    for (const { account } of this.outcomes.filter((each) => app.account(each.account)!.site === site))
      this.replaceRows(account, await call('markGone', { account, ids }));
  }
}

export const listLookup = new ListLookup('lookup');
