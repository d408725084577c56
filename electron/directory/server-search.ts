import { hasCode, KarteiError, toProblem, type Problem } from '../contract/errors';
import type { Person } from '../contract/people';
import type { ParsedQuery } from '../contract/spelling';
import type { Coverage } from '../contract/views';
import { questionOf } from '../search/matching';
import { patternsFor, serverWouldFind } from '../search/patterns';
import { rankedHits } from '../search/ranking';
import { buildSmallSegments } from '../search/segment-builder';
import { sortKey } from '../search/words';
import { inPairs } from '../studip/paging';
import { fetchPeople } from '../studip/users';
import type { Directory } from './directory';

const PAGE = 100;
const MAX_PAGE = 800;

/** How far the server's answer to one pattern has been read. */
interface Reading {
  pattern: string | undefined;
  offset: number;
  total: number | null;
  ids: Set<string>;
}

function isExhausted({ offset, total }: Reading): boolean {
  return total !== null && offset >= total;
}

/** Those of a wide server answer who match the query. */
export async function narrow(people: Person[], query: ParsedQuery): Promise<Person[]> {
  const sources = [{ account: '', segments: await buildSmallSegments(people) }];
  return rankedHits(sources, questionOf(query), { offset: 0, limit: people.length }).hits.map((hit) => hit.person);
}

/** One query on one installation. Hits go into the cache, where the index ranks them among the local ones. */
export class ServerSearch {
  readonly startedAt = Date.now();
  /** When browsing: the sort key up to which everyone has been read. */
  frontier = '';
  private readonly readings = new Map<string | undefined, Reading>();
  private readonly first: Reading[];
  private readonly covering: Reading[];
  private readonly shortcuts: Reading[];
  private problem: Problem | null = null;

  constructor(
    readonly directory: Directory,
    private readonly query: ParsedQuery,
    private readonly hasCopy: boolean,
  ) {
    const reading = (pattern?: string): Reading => {
      if (!this.readings.has(pattern)) this.readings.set(pattern, { pattern, offset: 0, total: null, ids: new Set() });
      return this.readings.get(pattern)!;
    };
    const patterns = patternsFor(query);
    const typed = !query.exact ? (hasCopy ? [] : [reading()]) : patterns ? [reading(patterns.typed)] : [];
    // With a copy, the server is only asked for who is new since.
    this.covering = hasCopy || !patterns ? typed : patterns.covering.map(reading);
    this.shortcuts = hasCopy || !patterns ? [] : patterns.shortcuts.map(reading);
    this.first = [...new Set([...typed, ...this.covering])];
  }

  private get isCovered(): boolean {
    return this.covering.length > 0 && this.covering.every(isExhausted);
  }

  get hasStarted(): boolean {
    return !this.problem && this.first.length > 0 && this.first.every((reading) => reading.total !== null);
  }

  coverage(): Omit<Coverage, 'account'> {
    const serverTotal = this.query.exact ? 0 : (this.covering[0]?.total ?? 0);
    const { problem } = this;
    if (this.hasCopy) return { state: 'complete', serverTotal: 0, problem };
    if (problem || !this.hasStarted) return { state: problem ? 'failed' : 'unasked', serverTotal, problem };
    return { state: !this.isCovered ? 'more' : this.query.byAddress ? 'names-only' : 'complete', serverTotal, problem };
  }

  /** Reads one more page of each pattern that has any left. A failure is kept for `coverage`. */
  async advance(signal: AbortSignal): Promise<void> {
    const readOn = (readings: Reading[]): Promise<void> =>
      inPairs(
        readings.filter((each) => !isExhausted(each)),
        (each) => this.readPage(each, signal),
      );
    try {
      await readOn(this.first);
      if (!this.isCovered) await readOn(this.shortcuts);
      this.problem = null;
    } catch (error) {
      if (hasCode(error, 'cancelled')) throw error;
      this.problem = toProblem(error);
    }
  }

  private async readPage(reading: Reading, signal: AbortSignal): Promise<void> {
    const { pattern, offset } = reading;
    const limit = Math.min(MAX_PAGE, Math.max(PAGE, offset));
    const { items, total } = await fetchPeople(this.directory.account.api, { pattern, offset, limit, signal });
    const fresh = items.filter((person) => !reading.ids.has(person.id));
    if (!fresh.length && offset + limit < total) throw new KarteiError('endless-paging');
    const hits = pattern ? await narrow(fresh, this.query) : fresh;
    const { directory } = this;
    const refused = await directory.use((cache) => directory.storeListed(cache, hits, !pattern || total > PAGE));
    if (!signal.aborted) await directory.unstored.add(refused);
    for (const person of fresh) {
      reading.ids.add(person.id);
      if (!pattern && sortKey(person) > this.frontier) this.frontier = sortKey(person);
    }
    Object.assign(reading, { offset: Math.max(reading.offset, offset + limit), total });
    if (isExhausted(reading) && reading.ids.size === total) await this.dropUnlisted(reading);
    if (hits.length) this.directory.reportPeopleChanged();
  }

  /** Removes cached people who match the pattern but are missing from the server's complete answer. */
  private async dropUnlisted({ pattern, ids }: Reading): Promise<void> {
    const gone = await this.directory.use(async ({ index, people }) => {
      const sources = [{ account: '', segments: await index.current() }];
      const { hits } = rankedHits(sources, questionOf(this.query), { offset: 0, limit: ids.size + 500 });
      return hits
        .map((hit) => hit.person)
        .filter((person) => !ids.has(person.id) && (!pattern || serverWouldFind(pattern, person)))
        .filter((person) => people.get(person.id)?.listed && people.get(person.id)!.at <= this.startedAt);
    });
    await this.directory.forget(gone.map((person) => person.id));
  }
}
