import { hasCode, KarteiError, toProblem, type Problem } from '../contract/errors';
import type { Person } from '../contract/people';
import { isNear, type Coverage, type Hit } from '../contract/views';
import { findPeople } from '../search/find';
import { patternsFor, serverWouldFind, type Patterns } from '../search/patterns';
import type { SearchQuery } from '../search/query';
import { buildSmallSegments } from '../search/segment-builder';
import { sortKey } from '../search/words';
import { inPairs } from '../studip/paging';
import { fetchPeople } from '../studip/users';
import type { Directory } from './directory';

const BROWSING_PAGE = 100;
const SEARCH_PAGE = 250;
export const MAX_PAGE = 1000;
/** A pattern with more hits than this counts as browsing, for a policy that forbids copies. */
const BROAD = 100;
/** For one pause in typing, and again each time the user asks for more. */
const MAX_REQUESTS = 4;

/** How far the server's answer to one pattern has been read. */
interface PatternCursor {
  pattern: string | undefined;
  offset: number;
  total: number | null;
  ids: Set<string>;
}

function isExhausted({ offset, total }: PatternCursor): boolean {
  return total !== null && offset >= total;
}

/** Those of a wide server answer who fit the query. */
async function hitsAmong(people: Person[], query: SearchQuery): Promise<Hit[]> {
  const sources = [{ account: '', segments: await buildSmallSegments(people) }];
  return findPeople(sources, query, { offset: 0, limit: people.length, reach: 'far' }).hits;
}

/** One query on one installation. Hits go into the cache, where the index ranks them among the local ones. */
export class ServerSearch {
  readonly startedAt = Date.now();
  /** When browsing: the sort key up to which everyone has been read. */
  frontier = '';
  private readonly cursors = new Map<string | undefined, PatternCursor>();
  private readonly patterns: Patterns | null;
  /** When all of these are read to their end, so is everyone whose name or username fits as typed. */
  private readonly covering: PatternCursor[];
  /** The best that the server has sent so far. */
  private best: 'nobody' | 'part of a name' | 'whole name' = 'nobody';
  private hasFinishedRound = false;
  private problem: Problem | null = null;

  constructor(
    readonly directory: Directory,
    private readonly query: SearchQuery,
    private readonly hasCopy: boolean,
    private readonly pageSize = query.exact ? SEARCH_PAGE : BROWSING_PAGE,
  ) {
    const patterns = patternsFor(query);
    // With a copy, only the text as typed is sent, to find people who were added since.
    this.patterns = hasCopy ? null : patterns;
    const covering =
      !query.exact && !hasCopy ? [undefined] : patterns && (hasCopy ? [patterns.typed] : patterns.covering);
    this.covering = (covering ?? []).map((pattern) => this.cursorOf(pattern));
  }

  private cursorOf(pattern?: string): PatternCursor {
    if (!this.cursors.has(pattern)) this.cursors.set(pattern, { pattern, offset: 0, total: null, ids: new Set() });
    return this.cursors.get(pattern)!;
  }

  private get isCovered(): boolean {
    const broader = this.patterns?.broader;
    return this.covering.every(isExhausted) || (!!broader && isExhausted(this.cursorOf(broader)));
  }

  get hasAnswered(): boolean {
    return !this.problem && this.hasFinishedRound;
  }

  coverage(): Omit<Coverage, 'account'> {
    const serverTotal = this.query.exact ? 0 : (this.covering[0]?.total ?? 0);
    const { problem } = this;
    if (this.hasCopy) return { state: 'complete', serverTotal: 0, problem };
    if (problem || !this.hasAnswered) return { state: problem ? 'failed' : 'unasked', serverTotal, problem };
    const { exact } = this.query;
    const needsCopy = exact.includes('@') || (!!exact && this.best === 'nobody');
    return { state: !this.isCovered ? 'more' : needsCopy ? 'names-only' : 'complete', serverTotal, problem };
  }

  /** What else to ask, the most promising first, given what the first answer held. */
  private furtherCursors(first: PatternCursor): PatternCursor[] {
    const { shortcuts = [], foreign = [], fallbacks = [], typed } = this.patterns ?? {};
    const cursorsOf = (patterns: string[]): PatternCursor[] => patterns.map((pattern) => this.cursorOf(pattern));
    const near = this.best === 'whole name' ? [] : cursorsOf(fallbacks);
    // No wildcard stands where a name has an apostrophe that the words lack.
    const literal = cursorsOf(typed && /['’´`]/.test(this.query.exact) ? [typed] : []);
    const [quick, rare] = isExhausted(first) ? [[], []] : [cursorsOf(shortcuts), cursorsOf(foreign)];
    const early =
      this.best === 'nobody'
        ? [...quick.slice(0, 1), ...near.slice(0, 1), ...rare.slice(0, 1), ...near]
        : quick.slice(0, 2);
    const order = [...literal, ...early, ...this.covering, ...rare, ...quick, ...near];
    const open = [...new Set(order)].filter((each) => each !== first && !isExhausted(each));
    // After the first round, the way to a complete list comes first.
    return this.hasFinishedRound ? open.sort((a, b) => +this.covering.includes(b) - +this.covering.includes(a)) : open;
  }

  /** Reads one more page of the patterns that promise the most. A failure is kept for `coverage`. */
  async advance(signal: AbortSignal): Promise<void> {
    const first = this.covering.find((each) => !isExhausted(each)) ?? this.covering[0];
    if (!first) return;
    try {
      if (!isExhausted(first)) await this.readPage(first, signal);
      await inPairs(this.furtherCursors(first).slice(0, MAX_REQUESTS - 1), (each) => this.readPage(each, signal));
      this.hasFinishedRound = true;
      this.problem = null;
    } catch (error) {
      if (hasCode(error, 'cancelled')) throw error;
      this.problem = toProblem(error);
    }
  }

  private noteBest(hit: Hit | undefined): void {
    if (!hit || this.best === 'whole name') return;
    this.best = hit.match === 'word' || hit.match === 'exact' ? 'whole name' : 'part of a name';
  }

  private async readPage(cursor: PatternCursor, signal: AbortSignal): Promise<void> {
    const { pattern, offset } = cursor;
    const limit = Math.min(MAX_PAGE, Math.max(this.pageSize, offset));
    const { items, total } = await fetchPeople(this.directory.account.api, { pattern, offset, limit, signal });
    const fresh = items.filter((person) => !cursor.ids.has(person.id));
    if (!fresh.length && offset + limit < total) throw new KarteiError('endless-paging');
    const found = pattern ? await hitsAmong(fresh, this.query) : null;
    const hits = found?.map((hit) => hit.person) ?? fresh;
    this.noteBest(found?.find(({ match }) => !isNear(match)));
    const { directory } = this;
    const refused = await directory.use((cache) => directory.storeListed(cache, hits, !pattern || total > BROAD));
    if (!signal.aborted) await directory.unstored.add(refused);
    for (const person of fresh) {
      cursor.ids.add(person.id);
      if (!pattern && sortKey(person) > this.frontier) this.frontier = sortKey(person);
    }
    Object.assign(cursor, { offset: Math.max(cursor.offset, offset + limit), total });
    if (isExhausted(cursor) && cursor.ids.size === total) await this.dropUnlisted(cursor);
    if (hits.length) this.directory.reportPeopleChanged();
  }

  /** Removes cached people who match the pattern but are missing from the server's complete answer. */
  private async dropUnlisted({ pattern, ids }: PatternCursor): Promise<void> {
    const gone = await this.directory.use(async ({ index, people }) => {
      const sources = [{ account: '', segments: await index.current() }];
      const { hits } = findPeople(sources, this.query, { offset: 0, limit: ids.size + 500, reach: 'far' });
      return hits
        .map((hit) => hit.person)
        .filter((person) => !ids.has(person.id) && (!pattern || serverWouldFind(pattern, person)))
        .filter((person) => people.get(person.id)?.listed && people.get(person.id)!.at <= this.startedAt);
    });
    await this.directory.dropMissing(gone.map((person) => person.id));
  }
}
