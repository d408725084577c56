import { assertAllowed } from '../accounts/policy';
import type { ExportSource } from '../contract/calls';
import { KarteiError } from '../contract/errors';
import type { Language } from '../contract/language';
import { isMailAddress } from '../contract/links';
import type { AccountPerson } from '../contract/people';
import { isNear } from '../contract/views';
import { INSTITUTES, readCached } from '../directory/resources';
import type { ListDesk } from '../lists/list-desk';
import { journalSheet, planSheet, removalSheet } from '../lists/removal-sheets';
import { peopleSheet, staffSheet, type Sheet } from '../lists/sheets';
import { sortKey } from '../search/words';
import type { Kartei } from './kartei';

const MAX_ROUNDS = 200;

/** Reads the servers' remaining pages first. If one cannot be read, nothing is exported rather than a part. */
async function allHits(
  { search }: Kartei,
  { query }: Extract<ExportSource, { of: 'search' }>,
): Promise<AccountPerson[]> {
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

/** The table behind an export. Every way of getting people out in bulk passes the policy here. */
export async function sheetOf(
  kartei: Kartei,
  desk: ListDesk,
  source: ExportSource,
  language: Language,
): Promise<Sheet> {
  const { accounts, directories, journal, removals, around } = kartei;
  assertAllowed(around.policy, 'allowExport');
  const names = new Map(accounts.list().map(({ id, record }) => [id, record.name]));
  const ofPeople = (people: AccountPerson[]): Sheet =>
    peopleSheet(
      people.map(({ account, person }) => ({ person, accountName: names.get(account) ?? '' })),
      language,
    );
  switch (source.of) {
    case 'list':
      return desk.sheet(language);
    case 'plan':
      return planSheet(removals.planned(source.plan), source, language);
    case 'removal':
      return removalSheet(removals.lastResults, language);
    case 'journal':
      return journalSheet(await journal.entries(source.text), language);
    case 'search':
      return ofPeople(await allHits(kartei, source));
    case 'people':
      return ofPeople(source.people);
    case 'institute': {
      const directory = directories.get(source.account);
      const staff = await readCached(directory, { kind: 'staff', id: source.id });
      if (!staff) throw new KarteiError('not-cached');
      const organisation =
        (await readCached(directory, INSTITUTES))?.data.find(({ id }) => id === source.id)?.name ?? '';
      const members = staff.data
        .filter((post) => post.role !== 'user')
        .sort((a, b) => (sortKey(a.person) < sortKey(b.person) ? -1 : 1));
      return staffSheet(
        members.map((post) => ({ person: post.person, post, organisation })),
        language,
      );
    }
  }
}

/** Each address once, in the form that mail programs take. */
export function addressesOf({ cards }: Sheet): string[] {
  return [...new Map(cards.map(({ person }) => [person.email.toLowerCase(), person.email])).values()].filter(
    isMailAddress,
  );
}
