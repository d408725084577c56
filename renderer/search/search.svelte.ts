import type { Query } from '../../electron/contract/calls';
import { toProblem, type Problem } from '../../electron/contract/errors';
import { isNear, type Match, type Reach, type SearchResult } from '../../electron/contract/views';
import { withInstitutes } from '../institutes/find';
import { knownInstitutes } from '../institutes/known-institutes.svelte';
import { rowsOnScreen } from '../people/rows';
import { app } from '../platform/app.svelte';
import { call } from '../platform/bridge.svelte';
import { feedback, sayNotCopied, sayWaiting } from '../platform/feedback.svelte';
import { t } from '../platform/language';

const NEXT_PAGE = 100;
const TYPING_PAUSE_MS = 220;
/** After this long without a server's answer, the user has seen the stored hits and may go on with them. */
const OVERDUE_MS = 1000;

/** What a key does with the top hit. */
export type Use = 'open' | 'copy' | 'institute';

function sayNotExact(): void {
  feedback.show(t('No exact hit. Please choose one.', 'Kein genauer Treffer. Bitte wählen Sie aus.'));
}

/** A search box: local hits with each key, and near ones and the servers once the typing pauses. */
export class Search {
  text = $state('');
  permission = $state<Query['permission'] | ''>('');
  institute = $state.raw<Query['institute']>();
  /** The fields for the filters are open. */
  showsFilters = $state(false);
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

  /** The people who were found, and the institutes that the text names. */
  readonly entries = $derived.by(() => {
    if (!this.result) return [];
    const { hits, query } = this.result;
    const isPlain = query.text && !query.institute && !query.permission;
    return isPlain ? withInstitutes(hits, knownInstitutes.of(query.accounts), query.text) : hits;
  });

  /** The typing has not paused yet. */
  private isTyping = $state(false);
  readonly isResultCurrent = $derived(JSON.stringify(this.result?.query) === this.queryKey);
  /** The result belongs to the text in the box, and lacks no stored change. No key acts unseen on any other. */
  private readonly isUpToDate = $derived(this.isResultCurrent && !this.result?.isBehind);
  /** Every server that can be reached has had its say too. */
  readonly isAnswered = $derived(
    this.isUpToDate && !this.isTyping && this.waiting.every((id) => app.account(id)?.problem),
  );

  private isOverdue = $state(false);
  /** The hits are as good as they get without a longer wait. */
  readonly isRipe = $derived(this.isAnswered || (this.isUpToDate && this.isOverdue));

  private query: Query | null = null;
  private askServers = (): void => undefined;
  private queued: { action: () => void; use: Use }[] = [];
  private limit = 0;
  private reach: Reach = 'typed';
  private reads = 0;
  private shown = 0;

  /** Returns the function that cancels this search. */
  start(queryKey: string): () => void {
    const query = JSON.parse(queryKey) as Query;
    if (JSON.stringify(this.query) !== queryKey) {
      this.limit = rowsOnScreen();
      this.reach = 'typed';
    }
    this.query = query;
    this.problem = null;
    const accounts = query.institute ? [query.institute.account] : query.accounts;
    this.waiting = accounts;
    void this.read();
    let hasAsked = false;
    this.isTyping = true;
    this.isOverdue = false;
    this.askServers = () => {
      if (hasAsked) return;
      hasAsked = true;
      this.isTyping = false;
      if (this.reach === 'typed') void this.reachTo('close');
      for (const account of accounts) void this.searchServer(query, account, false);
    };
    const timer = setTimeout(this.askServers, query.text ? TYPING_PAUSE_MS : 0);
    const overdue = setTimeout(() => {
      this.isOverdue = true;
      this.runQueued();
    }, OVERDUE_MS);
    return () => {
      clearTimeout(timer);
      clearTimeout(overdue);
      this.askServers = () => undefined;
      this.dropQueued();
      if (hasAsked) void call('cancelSearch');
    };
  }

  private get topMatch(): Match | undefined {
    const [top] = this.entries;
    return top && ('match' in top ? top.match : 'word');
  }

  /**
   * For a key that acts on the top hit. Pressed ahead of the answer, it waits for that, and it is dropped if the text
   * changes or the best is only a near hit, which the user has not seen yet. Someone who lacks a word can be opened, but
   * nothing is taken from their card unseen.
   */
  whenAnswered(action: () => void, use: Use): void {
    const isPartial = this.topMatch === 'partial';
    if (this.isRipe && this.topMatch && (!isPartial || (use === 'open' && this.isAnswered))) {
      if (isPartial) this.dropQueued();
      for (const earlier of this.queued.splice(0)) earlier.action();
      return action();
    }
    this.queued.push({ action, use });
    this.askServers();
    this.runQueued();
  }

  /** Selecting can end in a deletion, so it never waits, and it takes no near hit that an answer may yet replace. */
  selectAtOnce(action: () => void): void {
    if (this.isAnswered || (this.isUpToDate && !isNear(this.topMatch))) action();
    else sayNotExact();
  }

  /** The user has turned to something else, and a key that still waits would act behind their back. */
  dropQueued(): void {
    if (this.queued.some(({ use }) => use === 'copy')) sayNotCopied();
    this.queued = [];
  }

  private runQueued(): void {
    const { queued, result, topMatch } = this;
    if (!queued.length || !result || !this.isUpToDate) return;
    const isExact = !!topMatch && !isNear(topMatch);
    const isComplete = result.coverage.every(({ state }) => state === 'complete');
    const isSure = (isExact && isComplete) || (this.isOverdue && (topMatch === 'word' || topMatch === 'exact'));
    if (!isSure && !this.isAnswered) {
      if (this.isOverdue) sayWaiting();
      return;
    }
    this.queued = [];
    if (isExact) for (const { action } of queued) action();
    else if (topMatch) sayNotExact();
    else feedback.show(t('No hit.', 'Kein Treffer.'));
  }

  async read(): Promise<void> {
    const { query } = this;
    const read = ++this.reads;
    if (!query) return;
    try {
      const result = await call('search', { query, offset: 0, limit: this.limit, reach: this.reach });
      if (read < this.shown) return;
      this.shown = read;
      this.result = { ...result, query };
      this.runQueued();
    } catch (error) {
      this.problem = toProblem(error);
    }
  }

  async reachTo(reach: Reach): Promise<void> {
    this.reach = reach;
    if (reach === 'far') this.limit = (this.result?.total ?? 0) + NEXT_PAGE;
    if (reach === 'far' || !this.isUpToDate || this.result?.mayGrow) await this.read();
  }

  private async searchServer(query: Query, account: string, more: boolean): Promise<void> {
    // A server's failure is reported in the result's `coverage`, except in a search within an institute.
    const people = call('searchServer', { query, account, more }).catch((error: unknown) => {
      if (query === this.query && query.institute) this.problem = toProblem(error);
    });
    const institutes = query.text && knownInstitutes.update(account);
    await people;
    if (query !== this.query) return;
    await this.read();
    // People are not kept waiting for the list of institutes, but a text that names nobody may name one.
    if (!this.result?.hits[0] || isNear(this.result.hits[0].match)) await institutes;
    if (query !== this.query) return;
    this.waiting = this.waiting.filter((each) => each !== account);
    this.runQueued();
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

  clearFilters(): void {
    this.permission = '';
    this.institute = undefined;
  }

  /** The last account that is searched cannot be excluded. */
  toggleAccount(id: string): void {
    if (this.excluded.includes(id)) this.excluded = this.excluded.filter((each) => each !== id);
    else if (this.accounts.length > 1) this.excluded = [...this.excluded, id];
  }
}

export const search = new Search();
