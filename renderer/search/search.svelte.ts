import type { Query } from '../../electron/contract/calls';
import { toProblem, type Problem } from '../../electron/contract/errors';
import type { SearchResult } from '../../electron/contract/views';
import { rowsOnScreen } from '../people/rows';
import { app } from '../platform/app.svelte';
import { call } from '../platform/bridge.svelte';

const NEXT_PAGE = 100;
const TYPING_PAUSE_MS = 220;

/** The search box: local hits with each key, and the servers once the typing pauses. */
class Search {
  text = $state('');
  permission = $state<Query['permission'] | ''>('');
  institute = $state.raw<Query['institute']>();
  /** Accounts that are left out. */
  excluded = $state.raw<string[]>([]);
  result = $state.raw<(SearchResult & { query: Query }) | null>(null);
  problem = $state.raw<Problem | null>(null);
  /** Accounts whose server has yet to answer. */
  waiting = $state.raw<string[]>([]);

  readonly accounts = $derived(app.accounts.filter(({ id }) => !this.excluded.includes(id)));
  readonly firstAccount = $derived(this.accounts[0] ?? app.accounts[0]);
  /** The query as JSON, so that effects run again only when its content changes. */
  readonly queryKey = $derived(
    JSON.stringify({
      text: this.text.trim(),
      accounts: this.accounts.map(({ id }) => id),
      permission: this.permission || undefined,
      institute: this.accounts.some(({ id }) => id === this.institute?.account) ? this.institute : undefined,
    } satisfies Query),
  );

  /** The search is within an institute whose members neither the server nor the cache could tell. */
  readonly areMembersUnknown = $derived(
    !!this.result?.query.institute &&
      !this.result.total &&
      this.result.coverage.some(({ state }) => state !== 'complete'),
  );

  private query: Query | null = null;
  private limit = 0;
  private reads = 0;
  private shown = 0;

  /** Returns the function that cancels this search. */
  start(queryKey: string): () => void {
    const query = JSON.parse(queryKey) as Query;
    if (JSON.stringify(this.query) !== queryKey) this.limit = rowsOnScreen();
    this.query = query;
    this.problem = null;
    const accounts = query.institute ? [query.institute.account] : query.accounts;
    this.waiting = accounts;
    void this.read();
    let hasAsked = false;
    const timer = setTimeout(
      () => {
        hasAsked = true;
        for (const account of accounts) void this.searchServer(query, account, false);
      },
      query.text ? TYPING_PAUSE_MS : 0,
    );
    return () => {
      clearTimeout(timer);
      if (hasAsked) void call('cancelSearch');
    };
  }

  async read(): Promise<void> {
    const { query } = this;
    const read = ++this.reads;
    if (!query) return;
    try {
      const result = await call('search', { query, offset: 0, limit: this.limit });
      if (read < this.shown) return;
      this.shown = read;
      this.result = { ...result, query };
    } catch (error) {
      this.problem = toProblem(error);
    }
  }

  private async searchServer(query: Query, account: string, more: boolean): Promise<void> {
    // A server's failure is reported in the result's `coverage`, except in a search within an institute.
    await call('searchServer', { query, account, more }).catch((error: unknown) => {
      if (query === this.query && query.institute) this.problem = toProblem(error);
    });
    if (query !== this.query) return;
    await this.read();
    if (query === this.query) this.waiting = this.waiting.filter((each) => each !== account);
  }

  /**
   * The list is near its end: shows more of the cache, or else asks the servers for their next pages. For a typed text
   * they are asked again only if the user scrolls or clicks.
   */
  loadMore(isWanted: boolean): void {
    const { result, query } = this;
    if (!query || result?.query !== query) return;
    if (result.hits.length < result.total) {
      if (result.hits.length < this.limit) return;
      this.limit = Math.min(100_000, this.limit + NEXT_PAGE);
      return void this.read();
    }
    const withMore = result.coverage
      .filter(({ account, state }) => state === 'more' && !this.waiting.includes(account))
      .map(({ account }) => account);
    if (!withMore.length || (query.text && !isWanted)) return;
    this.waiting = [...this.waiting, ...withMore];
    for (const account of withMore) void this.searchServer(query, account, true);
  }

  /** The last account that is searched cannot be excluded. */
  toggleAccount(id: string): void {
    if (this.excluded.includes(id)) this.excluded = this.excluded.filter((each) => each !== id);
    else if (this.accounts.length > 1) this.excluded = [...this.excluded, id];
  }
}

export const search = new Search();
