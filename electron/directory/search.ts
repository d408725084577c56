import type { Query } from '../contract/calls';
import { toProblem } from '../contract/errors';
import { parseQuery } from '../contract/spelling';
import type { Coverage, SearchResult } from '../contract/views';
import { questionOf } from '../search/matching';
import { rankedHits, type Source } from '../search/ranking';
import type { Directories } from './directories';
import type { Directory } from './directory';
import { readCached, readFresh } from './resources';
import { ServerSearch } from './server-search';

const FRESH_MS = 60_000;

/** The one search box: local hits at once, and each installation's server on its own. */
export class Search {
  private text: string | null = null;
  private stop = new AbortController();
  private readonly asked = new Map<string, ServerSearch>();

  constructor(private readonly directories: Directories) {}

  private chosen({ accounts, institute }: Query): Directory[] {
    const wanted = institute ? [institute.account] : accounts;
    return this.directories.all().filter(({ account }) => !wanted.length || wanted.includes(account.id));
  }

  /** What the caches hold. An account whose cache does not open is reported in the coverage and holds nobody up. */
  async local(query: Query, offset: number, limit: number): Promise<SearchResult> {
    const parsed = parseQuery(query.text);
    const parts = await Promise.all(this.chosen(query).map((directory) => this.partOf(directory, query)));
    const coverage = parts.map((part) => part.coverage);
    // While browsing, people beyond the pages read so far would leave gaps in the name order.
    const frontiers = coverage
      .filter(({ state }) => !parsed.exact && state === 'more')
      .map(({ account }) => this.asked.get(account)?.frontier ?? '');
    const question = { ...questionOf(parsed), permission: query.permission };
    const sources = parts.flatMap((part) => part.source ?? []);
    return { ...rankedHits(sources, question, { offset, limit, upTo: frontiers.sort()[0] }), coverage };
  }

  private async partOf(directory: Directory, query: Query): Promise<{ source?: Source; coverage: Coverage }> {
    const account = directory.account.id;
    const coverage: Coverage = { account, state: 'unasked', serverTotal: 0, problem: null };
    try {
      const segments = await directory.segments();
      if (query.institute) {
        const staff = await readCached(directory, { kind: 'staff', id: query.institute.id });
        const among = staff?.data.map((member) => member.person.id) ?? [];
        return {
          source: { account, segments, among },
          coverage: { ...coverage, state: staff && !staff.isPartial ? 'complete' : 'unasked' },
        };
      }
      const asked = this.text === query.text ? this.asked.get(account)?.coverage() : undefined;
      return {
        source: { account, segments },
        coverage: { ...coverage, ...asked, ...((await directory.hasCopy()) && { state: 'complete' }) },
      };
    } catch (error) {
      return { coverage: { ...coverage, state: 'failed', problem: toProblem(error) } };
    }
  }

  /** Asks one server, or with `more` for its next pages. Another text cancels what is still under way. */
  async remote(query: Query, account: string, more: boolean): Promise<void> {
    const directory = this.directories.get(account);
    if (query.institute) {
      const address = { kind: 'staff', id: query.institute.id } as const;
      const staff = await readCached(directory, address);
      if (!staff || staff.isPartial || Date.now() - staff.at > FRESH_MS) await readFresh(directory, address);
      return;
    }
    if (query.text !== this.text) this.cancel();
    this.text = query.text;
    const { signal } = this.stop;
    let search = this.asked.get(account);
    if (!search || (!more && (!search.hasStarted || Date.now() - search.startedAt > FRESH_MS))) {
      search = new ServerSearch(directory, parseQuery(query.text), await directory.hasCopy());
      signal.throwIfAborted();
      directory.unstored.clear();
      this.asked.set(account, search);
    } else if (!more) return;
    await search.advance(signal);
  }

  cancel(): void {
    this.stop.abort();
    this.stop = new AbortController();
    this.text = null;
    for (const { directory } of this.asked.values()) directory.unstored.clear();
    this.asked.clear();
  }
}
