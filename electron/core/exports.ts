import { assertAllowed } from '../accounts/policy';
import type { Backups } from '../backup/backups';
import { INSTITUTES } from '../cache/copied-positions';
import { actorOf, type Cleanups } from '../cleanups/cleanups';
import type { Protections } from '../cleanups/protections';
import { noteLetters, recipientsOf } from '../cleanups/warning';
import type { ExportFormat, ExportSource, Query } from '../contract/calls';
import { hasLeft } from '../contract/cleanup';
import { KarteiError } from '../contract/errors';
import { overlaps } from '../contract/events';
import type { Language } from '../contract/language';
import { isMailAddress } from '../contract/links';
import type { AccountPerson } from '../contract/people';
import { fitsLine, phoneListOf } from '../contract/phone-list';
import { isNear, type Policy } from '../contract/views';
import type { Decisions } from '../decisions/decisions';
import type { Directories } from '../directory/directories';
import { readCached, readFresh } from '../directory/resources';
import type { Search } from '../directory/search';
import type { ExportThread } from '../exports/jobs';
import { protectedSheet } from '../exports/protected-sheet';
import { mailMergeSheet, recordSheet, type CleanupRecord } from '../exports/record';
import { recordPage } from '../exports/record-page';
import { journalSheet } from '../exports/removal-sheets';
import { reviewSheet } from '../exports/review-sheet';
import { peopleSheet, type Card, type ExportSheet } from '../exports/sheet';
import { staffSheet } from '../exports/staff-sheet';
import type { Journal } from '../journal/journal';
import { entriesWith } from '../journal/search';
import type { Lists } from '../lists/lists';
import type { Reviews } from '../review/reviews';
import { sortKey } from '../search/words';
import { saveFile, writeNewFile } from '../storage/files';
import { offer } from '../worker/batches';
import { completeCards, distinctCards } from './cards';

const MAX_ROUNDS = 200;

interface Dependencies {
  policy: Policy;
  directories: Directories;
  search: Search;
  lists: Lists;
  reviews: Reviews;
  journal: Journal;
  backups: Backups;
  decisions: Decisions;
  cleanups: Cleanups;
  protections: Protections;
  thread: ExportThread;
}

/** Saves to the path that the user then chooses. An existing file is replaced whole or not at all. */
export type Save = (path: string) => Promise<void>;

function saving(write: (draft: string) => Promise<void>): Save {
  return (path) => saveFile(path, write);
}

/** Every way of getting people out in bulk. All of them pass the policy here. */
export class Exports {
  constructor(private readonly deps: Dependencies) {}

  assertAllowed(): void {
    assertAllowed(this.deps.policy, 'allowExport');
  }

  /** Gathers the rows first, so that a failure shows before the user is asked for a file name. */
  async prepare(source: ExportSource, format: ExportFormat, language: Language): Promise<Save> {
    this.assertAllowed();
    if (source.of === 'mail-merge') return this.prepareMailMerge(source, format);
    if (source.of !== 'list') return this.prepareSheet(await this.sheetOf(source, language), format);
    const list = this.deps.lists.current;
    if (format !== 'vcf') return saving((draft) => list.write(draft, format, language, source.account));
    return this.savingCards(distinctCards(await completeCards(this.deps.directories, list.cards(source.account))));
  }

  private async prepareMailMerge(order: ExportSource & { of: 'mail-merge' }, format: ExportFormat): Promise<Save> {
    const cleanup = await this.deps.cleanups.open(order.cleanup);
    const by = await actorOf(await this.deps.cleanups.loginFor(cleanup));
    const recipients = await recipientsOf(cleanup, order);
    const save = this.prepareSheet(mailMergeSheet(recipients, order.language), format);
    return (path) => save(path).then(() => noteLetters(cleanup, recipients, by));
  }

  prepareSheet({ rows, cards }: ExportSheet, format: ExportFormat): Save {
    this.assertAllowed();
    if (format === 'vcf')
      return async (path) => this.savingCards(await completeCards(this.deps.directories, cards))(path);
    return saving((path) =>
      this.deps.thread.run('writeSheet', { path, format }, { rows: offer(rows), cards: offer([]) }),
    );
  }

  private savingCards(cards: Card[]): Save {
    return saving((path) =>
      this.deps.thread.run('writeSheet', { path, format: 'vcf' }, { rows: offer([]), cards: offer(cards) }),
    );
  }

  /** `render` makes the PDF, which only a window can. */
  async preparePdf(render: () => Promise<Uint8Array>): Promise<Save> {
    this.assertAllowed();
    const pdf = await render();
    return saving((draft) => writeNewFile(draft, pdf));
  }

  /** `print` makes the PDF of a page. */
  prepareRecordPdf(cleanup: string, language: Language, print: (html: string) => Promise<Uint8Array>): Promise<Save> {
    return this.preparePdf(async () => print(await recordPage(await this.recordOf(cleanup), language)));
  }

  private async recordOf(id: string): Promise<CleanupRecord> {
    const cleanup = await this.deps.cleanups.open(id);
    const rows = await cleanup.rows();
    const deleted = rows.filter(hasLeft).map(({ person }) => person!.id);
    return {
      info: await cleanup.info(),
      rows,
      memberships: await this.deps.decisions.membershipsOf(cleanup.site, deleted),
    };
  }

  /** `from` and `until` are Unix seconds. */
  async prepareCalendar(account: string, id: string, from: number, until: number): Promise<Save> {
    this.assertAllowed();
    const events = await readCached(this.deps.directories.get(account), { kind: 'events', id, from });
    if (!events) throw new KarteiError('not-cached');
    const shown = events.data.filter((event) => overlaps(event, from * 1000, until * 1000));
    return saving(async (draft) => writeNewFile(draft, (await import('../exports/calendar')).calendar(shown)));
  }

  /** Each address once, in the form that mail programs take. */
  async addresses(source: ExportSource): Promise<string[]> {
    this.assertAllowed();
    if (source.of === 'mail-merge') throw new KarteiError('bad-input', 'source');
    const cards =
      source.of === 'list' ? this.deps.lists.current.cards(source.account) : (await this.sheetOf(source, 'en')).cards;
    return [...new Map(cards.map(({ person }) => [person.email.toLowerCase(), person.email])).values()].filter(
      isMailAddress,
    );
  }

  /** Reads the servers' remaining pages first. If one cannot be read, nothing is exported rather than a part. */
  private async allHits(query: Query): Promise<AccountPerson[]> {
    const { search } = this.deps;
    for (let round = 0; round < MAX_ROUNDS; round++) {
      const { coverage } = await search.local(query, 0, 1);
      const problem = coverage.find(({ state }) => state === 'failed')?.problem;
      if (problem) throw new KarteiError(problem.code, problem.detail);
      const open = coverage.filter(({ state }) => state === 'more' || (state === 'unasked' && round === 0));
      if (!open.length) return (await search.local(query, 0, Infinity)).hits.filter(({ match }) => !isNear(match));
      await Promise.all(open.map(({ account }) => search.remote(query, account, true)));
    }
    throw new KarteiError('too-many-hits');
  }

  private async sheetOf(
    source: Exclude<ExportSource, { of: 'list' | 'mail-merge' }>,
    language: Language,
  ): Promise<ExportSheet> {
    const { directories, journal, protections } = this.deps;
    const names = new Map(directories.all().map(({ account }) => [account.id, account.record.name]));
    const ofPeople = (people: AccountPerson[]): ExportSheet =>
      peopleSheet(
        people.map(({ account, person }) => ({ account, person, accountName: names.get(account) ?? '' })),
        language,
      );
    switch (source.of) {
      case 'record':
        return recordSheet(await this.recordOf(source.cleanup), source.language);
      case 'protected': {
        const { site } = directories.get(source.account).account.record;
        return protectedSheet(await protections.on(site), site, language);
      }
      case 'review': {
        const rows = await this.deps.reviews.get(source.review).rows(source.apart, 0, Infinity, source.only);
        return reviewSheet(await protections.marking(rows), (id) => names.get(id) ?? '', language);
      }
      case 'journal': {
        const checked = source.inBackup ? this.deps.backups.current.checked : await journal.read();
        return journalSheet(await entriesWith(checked, source.text), language);
      }
      case 'search':
        return ofPeople(await this.allHits(source.query));
      case 'people':
        return ofPeople(source.people);
      case 'institute': {
        const directory = directories.get(source.account);
        const address = { kind: 'staff', id: source.id } as const;
        const cached = await readCached(directory, address);
        const staff = cached && !cached.isPartial ? cached : await readFresh(directory, address);
        const { account, name = '', filter = '' } = source;
        const institutes = await readCached(directory, INSTITUTES);
        const institute = institutes?.data.find(({ id }) => id === source.id)?.name ?? name;
        const members = phoneListOf(staff.data)
          .filter((line) => fitsLine(line, filter))
          .sort((a, b) => (sortKey(a.person) < sortKey(b.person) ? -1 : 1));
        return staffSheet(members, { account, institute, filter }, language);
      }
    }
  }
}
