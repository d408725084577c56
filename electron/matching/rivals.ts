import { hasKind, toProblem } from '../contract/errors';
import type { Person } from '../contract/people';
import { fold, lower, wordsOf } from '../contract/spelling';
import { NAME_LIKE_SALUTATIONS } from '../people/name-words';
import { distinctPeople } from '../people/record';
import { asWritten, fitOf, isBareName, searchableName, type WrittenName } from '../people/written-name';
import { findIn } from '../search/segment';
import { nameKey } from '../search/words';
import { principalOf } from './agreement';
import { addressesIn, type Key } from './clues';
import { GROUPED } from './numbers';
import { wholeWordHits, type PeopleSource } from './sources';

// Whom else a row could mean, besides the person whom its strongest key names.

/** For `.catch()`: what this source cannot search for has no owners that it knows of. */
export function noneIfUnsearchable(error: unknown): Person[] {
  if (hasKind(toProblem(error), 'unsearchable')) return [];
  throw error;
}

export async function ownersOf({ kind, value }: Pick<Key, 'kind' | 'value'>, source: PeopleSource): Promise<Person[]> {
  if (kind !== 'word') return source.find(kind, value);
  const byUsername = await source.find('username', value);
  if (!value.includes('@')) return byUsername;
  const byAddress = source.find('email', value);
  return distinctPeople([
    ...byUsername,
    ...(await (byUsername.length ? byAddress.catch(noneIfUnsearchable) : byAddress)),
  ]);
}

/** Those whose username stands before the @ of a principal name or an address. */
export async function principalOwnersOf(key: Pick<Key, 'value'>, source: PeopleSource): Promise<Person[]> {
  const username = principalOf(key);
  return username ? source.find('username', username).catch(noneIfUnsearchable) : [];
}

/** Everyone whose name has the same words, in any order and with any marks. */
export async function namesakesOf(name: WrittenName, source: PeopleSource): Promise<Person[]> {
  const text = searchableName(name);
  const segments = await source.segmentsFor(text);
  const keys = new Set(
    (isBareName(name, text) ? [text] : [text, searchableName(name, true), asWritten(name)]).map(nameKey),
  );
  return [...keys].flatMap((key) => findIn(segments, 'name', key));
}

/** Whom a name means if what was taken for its salutation is a name: Anna Maria Doktor for "Doktor Anna Maria". */
export async function namedLikeSalutation(name: WrittenName, person: Person, source: PeopleSource): Promise<Person[]> {
  const bears = ({ givenName, familyName }: Person, word: string): boolean =>
    wordsOf(`${givenName} ${familyName}`).includes(word);
  const word = wordsOf(asWritten(name)).find((each) => NAME_LIKE_SALUTATIONS.has(each) && !bears(person, each));
  if (!word) return [];
  return (await namesakesOf(name, source).catch(noneIfUnsearchable)).filter((other) => bears(other, word));
}

/** Those who have this word, such as Weber or Meier-Kranz, in their given or family name. */
export async function peopleWithNameWord(word: string, source: PeopleSource): Promise<Person[]> {
  if (!/^[\p{L}\p{M}'-]{2,}$/u.test(word)) return [];
  const wanted = wordsOf(word).map(fold);
  const bears = (name: string): boolean => wanted.every((each) => wordsOf(name).map(fold).includes(each));
  return wholeWordHits(await source.segmentsFor(word), word).filter(
    ({ givenName, familyName }) => bears(familyName) || bears(givenName),
  );
}

/** Usernames that a spreadsheet may have turned into this number, by dropping zeros or by grouping digits. */
export async function reformattedAs({ kind, value }: Key, source: PeopleSource): Promise<Person[]> {
  if (kind !== 'username' && kind !== 'word') return [];
  const digits = GROUPED.test(value) ? value.replace(/\D/g, '') : value;
  if (!/^\d{1,16}$/.test(digits)) return [];
  const ungrouped = digits === value ? [] : await source.find('username', digits);
  const segments = await source.segmentsFor(`0${digits}`);
  const padded = Array.from({ length: 8 }, (_, zeros) => findIn(segments, 'username', '0'.repeat(zeros + 1) + digits));
  return [...ungrouped, ...padded.flat()];
}

/** Whom a cell of unknown meaning names, if that is not the person. */
export async function othersNamedBy(cell: string, person: Person, source: PeopleSource): Promise<Person[]> {
  const addresses = addressesIn(cell);
  const own = [person.id, person.username, person.email, person.givenName].map(lower);
  if ([lower(cell), ...addresses].some((each) => own.includes(each)) || fitOf({ whole: cell }, person) !== 'none')
    return [];
  const owners = (value: string): Promise<Person[]> =>
    ownersOf({ kind: 'word', value }, source).catch(noneIfUnsearchable);
  if (addresses.length) return (await Promise.all(addresses.map(owners))).flat();
  if (/^[a-z\d][\w.-]*$/.test(cell)) return owners(lower(cell));
  const people = /[\s,]/.test(cell) ? namesakesOf({ whole: cell }, source) : peopleWithNameWord(cell, source);
  return (await people.catch(noneIfUnsearchable)).filter(({ id }) => id !== person.id);
}
