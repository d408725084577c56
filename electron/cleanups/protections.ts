import type { Accounts } from '../accounts/accounts';
import { isInForce, MAX_NOTE_LENGTH, outlasts, type Protection } from '../contract/cleanup';
import { KarteiError, tolerate } from '../contract/errors';
import type { Person } from '../contract/people';
import type { ReviewRow } from '../contract/review';
import { isId, lower, oneLine } from '../contract/spelling';
import { dayOf, isDay } from '../contract/time';
import type { Decisions } from '../decisions/decisions';
import type { Directory } from '../directory/directory';
import { identify } from '../directory/identify';
import { PROTECTED_COLUMNS } from '../exports/protected-sheet';
import { actorOf } from './cleanups';

type Someone = Protection['person'];
type Column = keyof typeof PROTECTED_COLUMNS;

const NOBODY = tolerate('no-person');

/** Also as a German spreadsheet writes it. Null for no end, and undefined for what is no day. */
function dayIn(cell: string): string | null | undefined {
  const [, day = '', month = '', year = ''] = /^(\d\d?)\.(\d\d?)\.(\d\d|\d{4})$/.exec(cell) ?? [];
  const iso = year ? `${year.padStart(4, '20')}-${month.padStart(2, '0')}-${day.padStart(2, '0')}` : cell;
  return !cell ? null : isDay(iso) ? iso : undefined;
}

/** The lasting list of people whom no path deletes. */
export class Protections {
  constructor(
    private readonly decisions: Decisions,
    private readonly accounts: Accounts,
  ) {}

  /** Those that apply on an installation today, by name. */
  async on(site: string): Promise<Protection[]> {
    const all = await this.decisions.protections();
    if (all.some(({ until }) => until)) await this.decisions.clocks.of(site).confirmToday();
    const { mayBeOwn, today } = this.decisions.viewpoint(site);
    return all
      .filter((each) => mayBeOwn(each.site) && isInForce(each, today))
      .sort((a, b) => (lower(a.person.username) < lower(b.person.username) ? -1 : 1));
  }

  /** Adds to a review's rows why their people are protected. */
  async marking(rows: ReviewRow[]): Promise<ReviewRow[]> {
    for (const account of new Set(rows.map((row) => row.account))) {
      const protections = await this.on(this.accounts.get(account).record.site);
      const reasons = new Map(protections.map(({ person, reason }) => [person.id, reason]));
      for (const row of rows)
        if (row.account === account && reasons.has(row.person.id)) row.protection = reasons.get(row.person.id);
    }
    return rows;
  }

  private async endsOn(site: string): Promise<Map<string, string | null>> {
    return new Map((await this.on(site)).map(({ person, until }) => [person.id, until]));
  }

  private async signedBy({ account }: Directory): Promise<Pick<Protection, 'site' | 'at' | 'by'>> {
    if (!account.stored) throw new KarteiError('cleanups-need-storage');
    await account.clock.confirmToday();
    return { site: account.record.site, at: account.clock.now(), by: await actorOf(account) };
  }

  /** For one person it replaces an earlier protection. For several it never shortens one. */
  async add(directory: Directory, people: Someone[], given: string, until: string | null): Promise<Protection[]> {
    const reason = oneLine(given);
    if (!reason) throw new KarteiError('reason-needed');
    if (reason.length > MAX_NOTE_LENGTH) throw new KarteiError('note-too-long');
    if (until !== null && !isDay(until)) throw new KarteiError('bad-day', until);
    const signed = await this.signedBy(directory);
    if (until !== null && until < dayOf(signed.at)) throw new KarteiError('until-passed', until);
    const ends = await this.endsOn(signed.site);
    const added = people
      .filter(({ id }) => people.length === 1 || outlasts(until, ends.get(id)))
      .map(({ id, username, formattedName }) => ({
        ...signed,
        person: { id, username, formattedName },
        reason,
        until,
      }));
    await this.decisions.putProtections(added);
    return added;
  }

  async remove(directory: Directory, id: string): Promise<void> {
    const { site, ...signed } = await this.signedBy(directory);
    const own = (await this.on(site)).filter(({ person }) => person.id === id);
    if (!own.length) throw new KarteiError('not-protected', id);
    for (const protection of own) await this.decisions.removeProtection(protection, signed);
    await this.decisions.file.flush();
  }

  /** If id and username name two people, as after a renaming or in a copied row, both are protected. */
  private async peopleIn(directory: Directory, id: string, username: string, name: string): Promise<Someone[]> {
    const isSame = (person: Person | null): boolean =>
      !!person && (!username || lower(person.username) === lower(username));
    const cached = isId(id) ? await directory.person(lower(id)) : null;
    const byId = isSame(cached) || !isId(id) ? cached : await identify(directory, id).catch(NOBODY);
    const byName = isSame(byId) ? null : await identify(directory, username).catch(NOBODY);
    const found = [byId ?? [], byName ?? []].flat();
    // Someone who was deleted since the export must not stop the others.
    return found.length || !isId(id) ? found : [{ id: lower(id), username, formattedName: name || username }];
  }

  /** Reads a table of protected people: all of it or nothing. It never shortens a protection. Returns how many are new or longer. */
  async addFrom(
    directory: Directory,
    rows: { number: number; cells: string[] }[],
  ): Promise<{ read: number; added: number }> {
    const signed = await this.signedBy(directory);
    const columnIn = (cells: string[], column: Column): number =>
      cells.findIndex((cell) => PROTECTED_COLUMNS[column].some((heading) => lower(heading) === lower(cell)));
    const start = rows.findIndex(
      ({ cells }) =>
        columnIn(cells, 'reason') >= 0 && Math.max(columnIn(cells, 'id'), columnIn(cells, 'username')) >= 0,
    );
    if (start < 0) throw new KarteiError('protected-columns');
    const ends = await this.endsOn(signed.site);
    const { today } = this.decisions.viewpoint(signed.site);
    const added = new Map<string, Protection>();
    for (const { number, cells } of rows.slice(start + 1)) {
      const cell = (column: Column): string => cells[columnIn(rows[start]!.cells, column)] ?? '';
      if (cell('site') && cell('site') !== signed.site) throw new KarteiError('protected-other-site', cell('site'));
      const until = dayIn(cell('until'));
      if (until === undefined) throw new KarteiError('protected-row-day', String(number));
      const people = await this.peopleIn(directory, cell('id'), cell('username'), cell('name'));
      if (!people.length) throw new KarteiError('protected-row-person', String(number));
      const reason = cell('reason').slice(0, MAX_NOTE_LENGTH) || '–';
      for (const { id, username, formattedName } of people) {
        if ((until !== null && until < today) || !outlasts(until, ends.get(id))) continue;
        ends.set(id, until);
        added.set(id, { ...signed, person: { id, username, formattedName }, reason, until });
      }
    }
    await this.decisions.putProtections([...added.values()]);
    return { read: rows.length - start - 1, added: added.size };
  }
}
