import type { Cache } from '../cache/cache';
import { unreadInstitutes } from '../cache/copied-positions';
import type { Query } from '../contract/calls';
import { toProblem } from '../contract/errors';
import type { Extent } from '../contract/extent';
import { fold } from '../contract/spelling';
import { isWithin } from '../contract/time';
import { isNear, type Coverage, type Hit, type Reach, type SearchResult } from '../contract/views';
import { findPeople, type Source } from '../search/find';
import { parseSearch, type SearchQuery } from '../search/query';
import type { Directories } from './directories';
import type { Directory } from './directory';
import { readCached, readFresh } from './resources';
import { ServerSearch } from './server-search';
import { likedIn } from './shortlist';

const FRESH_MS = 60_000;

/** One account's share in a search. */
interface Part {
  source?: Source;
  isBehind?: boolean;
  coverage: Coverage;
}

function fitsWithoutPosts(
  { person: { givenName, familyName, username, email } }: Hit,
  { words }: SearchQuery,
): boolean {
  const letters = (text: string): string => text.replace(/[^\p{L}\p{N}]/gu, '');
  const own = letters(fold([givenName, familyName, givenName, username, email].join(' ')));
  return words.every(({ folded, isOptional }) => isOptional || own.includes(letters(folded)));
}

/** Whether the best hits show that a name or an address was meant, and not an institute, a room or a phone number. */
function isAboutName(hits: Hit[], query: SearchQuery): boolean {
  const best = hits.find(({ match }) => !isNear(match));
  if (best?.match === 'exact') return true;
  if (!best || query.spans.some(({ kind }) => kind === 'phone')) return false;
  return hits.every((hit) => !hit.posts.length || isNear(hit.match) || fitsWithoutPosts(hit, query));
}

function isBeingMade({ copy, staff }: Cache, keeps: Extent): boolean {
  return keeps !== 'opened' && !(keeps === 'staff' ? staff : copy).isComplete();
}

/** The one search box: local hits at once, and each installation's server on its own. */
export class Search {
  private text: string | null = null;
  private stop = new AbortController();
  private readonly asked = new Map<string, ServerSearch>();
  /** Favourites and recent people, by account. Fixed while the text stays, or opening a hit would reorder the list. */
  private liked = { text: '', people: new Map<string, Source['liked']>() };

  constructor(private readonly directories: Directories) {}

  private chosen({ accounts, institute }: Query): Directory[] {
    const wanted = institute ? [institute.account] : accounts;
    return this.directories.all().filter(({ account }) => !wanted.length || wanted.includes(account.id));
  }

  /** What the caches hold. An account whose cache does not open is reported in the coverage and holds nobody up. */
  async local(query: Query, offset: number, limit: number, reach?: Reach): Promise<SearchResult> {
    const parsed = parseSearch(query.text);
    const directories = this.chosen(query);
    const parts = await Promise.all(directories.map((directory) => this.partOf(directory, query, reach)));
    const coverage = parts.map((part) => part.coverage);
    // While browsing, people beyond the pages read so far would leave gaps in the name order.
    const frontiers = coverage
      .filter(({ state }) => !parsed.exact && state === 'more')
      .map(({ account }) => this.asked.get(account)?.frontier ?? '');
    const sources = parts.flatMap((part) => part.source ?? []);
    const found = findPeople(sources, parsed, { offset, limit, reach, upTo: frontiers.sort()[0] });
    const mayNeedPosts = parsed.words.length && !offset && !query.institute && !isAboutName(found.hits, parsed);
    for (const [index, { opened }] of directories.entries()) {
      const { source, coverage: own } = parts[index]!;
      if (!source) continue;
      const hasPosts = !!opened && (opened.copy.isComplete() || opened.staff.isComplete());
      if (!hasPosts && mayNeedPosts && own.state === 'complete') own.state = 'names-only';
      if (hasPosts && own.state === 'names-only' && !parsed.exact.includes('@')) own.state = 'complete';
      if (hasPosts && mayNeedPosts && unreadInstitutes(opened).length) own.lacksPosts = true;
    }
    const isBehind = parts.some((part) => part.isBehind);
    return { ...found, ...(isBehind && { isBehind }), coverage, terms: parsed.words.map(({ text }) => text) };
  }

  private async likedFor({ text }: Query, directory: Directory): Promise<Source['liked']> {
    if (text !== this.liked.text) this.liked = { text, people: new Map() };
    const { people } = this.liked;
    const { id } = directory.account;
    if (!people.has(id)) people.set(id, await directory.use(likedIn));
    return people.get(id);
  }

  private async partOf(directory: Directory, query: Query, reach?: Reach): Promise<Part> {
    const account = directory.account.id;
    const coverage: Coverage = { account, state: 'unasked', serverTotal: 0, problem: null };
    try {
      const { segments, isBehind } = await directory.searchable(reach === 'typed');
      const liked = await this.likedFor(query, directory);
      const source = { account, segments, liked, permission: query.permission };
      if (await directory.use((cache) => isBeingMade(cache, directory.account.keeps))) coverage.isBeingMade = true;
      if (query.institute) {
        const staff = await readCached(directory, { kind: 'staff', id: query.institute.id });
        const among = staff?.data.map((member) => member.person.id) ?? [];
        return {
          source: { ...source, among },
          isBehind,
          coverage: { ...coverage, state: staff && !staff.isPartial ? 'complete' : 'unasked' },
        };
      }
      const asked = this.text === query.text ? this.asked.get(account)?.coverage() : undefined;
      return {
        source,
        isBehind,
        coverage: { ...coverage, ...asked, ...((await directory.hasCopy()) && { state: 'complete' }) },
      };
    } catch (error) {
      return { coverage: { ...coverage, state: 'failed', problem: toProblem(error) } };
    }
  }

  /** Asks one server, or with `more` for its next pages. Another text cancels what is still under way. */
  async remote(query: Query, account: string, more: boolean, pageSize?: number): Promise<void> {
    const directory = this.directories.get(account);
    if (query.institute) {
      const address = { kind: 'staff', id: query.institute.id } as const;
      const staff = await readCached(directory, address);
      if (!staff || staff.isPartial || !isWithin(FRESH_MS, staff.at)) await readFresh(directory, address);
      return;
    }
    if (query.text !== this.text) this.cancel();
    this.text = query.text;
    const { signal } = this.stop;
    let search = this.asked.get(account);
    if (!search || (!more && (!search.hasAnswered || !isWithin(FRESH_MS, search.startedAt)))) {
      search = new ServerSearch(directory, parseSearch(query.text), await directory.hasCopy(), pageSize);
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
