import { hasCode, KarteiError, type Problem } from '../contract/errors';
import type { MatchedBy, RowStatus } from '../contract/lists';
import type { Person } from '../contract/people';
import { CJK, lower } from '../contract/spelling';
import { distinctPeople } from '../people/record';
import { fitOf, isBareName, searchableName, withoutRemarks } from '../people/written-name';
import { disagreement, hasKey, isBareWord, namesPerson, withIdOf } from './agreement';
import { addressesIn, type Clues, type Key } from './clues';
import { isObjection } from './objection';
import {
  namedLikeSalutation,
  namesakesOf,
  noneIfUnsearchable,
  othersNamedBy,
  ownersOf,
  peopleWithNameWord,
  principalOwnersOf,
  reformattedAs,
} from './rivals';
import { bestHits, hasUnknownWord, type PeopleSource } from './sources';

export interface Verdict {
  status: RowStatus;
  person: Person | null;
  matchedBy: MatchedBy | null;
  candidates: Person[];
  problem: Problem | null;
}

/** A question mark in place of a letter, or UTF-8 that was read as Windows-1252 and cannot be restored. */
const GARBLED = /\p{L}\?|\?\p{L}|^[? ,]+$|\uFFFD|Ã[\u0080-¿ŸœŒ„–]/u;

function found(person: Person, matchedBy: MatchedBy): Verdict {
  return { status: 'found', person, matchedBy, candidates: [], problem: null };
}

/** A verdict without a person. `people` become its candidates. */
export function unresolved(status: RowStatus, people: Person[], problem: Problem | null = null): Verdict {
  return { status, person: null, matchedBy: null, candidates: distinctPeople(people), problem };
}

/** The person who was found, or else the candidates. */
export function peopleIn({ person, candidates }: Verdict): Person[] {
  return person ? [person] : candidates;
}

async function byName(clues: Clues, source: PeopleSource): Promise<Verdict> {
  const name = clues.names[0]!;
  const text = searchableName(name);
  const segments = await source.segmentsFor(text);
  if (hasUnknownWord(segments, text) && isBareName(name, text)) return unresolved('not-found', []);
  const namesakes = await namesakesOf(name, source);
  const hits = namesakes.length && text.includes(' ') ? [] : bestHits(segments, text);
  const people = distinctPeople([...namesakes, ...hits.map((hit) => hit.person)]);
  // One word is a whole name only in a script without spaces.
  const isWhole = text.includes(' ') || CJK.test(text);
  // Everyone with this whole name is among the namesakes, except in a script without spaces, which needs the hits too.
  const named = (CJK.test(text) ? people : distinctPeople(namesakes)).filter(
    (person) => isWhole && namesPerson(clues, person),
  );
  // "Kim Doppelt (kdoppelt2)"
  const keyed = named.find(({ username }) => clues.remarks.map(lower).includes(`(${lower(username)})`));
  if (keyed && !disagreement(clues, keyed)) return found(keyed, 'username');
  if (named.length > 1) return unresolved('ambiguous', named);
  if (named[0]) {
    const problem = disagreement(clues, named[0]);
    return problem ? unresolved('ambiguous', named, problem) : found(named[0], 'name');
  }
  const partly = [
    ...namesakes,
    ...hits.filter(({ match }) => match === 'word' || match === 'exact').map((hit) => hit.person),
  ];
  if (partly.length)
    return unresolved(
      'ambiguous',
      partly,
      namesakes.length && isWhole ? { code: 'row-spelling', detail: name.cell } : null,
    );
  return unresolved('not-found', people);
}

/** Those whom the row's other cells name, to offer beside the owner of its key. */
async function suggestions(clues: Clues, source: PeopleSource): Promise<{ byKeys: Person[]; byNames: Person[] }> {
  const byKeys: Person[] = [];
  for (const key of clues.keys.slice(1)) byKeys.push(...(await ownersOf(key, source).catch(noneIfUnsearchable)));
  const guess = (): Promise<Person[]> => byName({ ...clues, keys: [] }, source).then(peopleIn);
  return { byKeys, byNames: clues.names.length ? await guess().catch(noneIfUnsearchable) : [] };
}

/** The key names nobody, so unless it is a principal name, anyone whom the row fits is no more than a suggestion. */
async function byUnknownKey(clues: Clues, key: Key, source: PeopleSource): Promise<Verdict> {
  const [principal] = await principalOwnersOf(key, source);
  if (principal && !disagreement(clues, principal)) return found(principal, 'username');
  const { byKeys, byNames } = await suggestions(clues, source);
  if (principal)
    return unresolved('ambiguous', [principal, ...byKeys, ...byNames], { code: 'row-principal', detail: key.cell });
  if (byKeys.length) return unresolved('ambiguous', byKeys, { code: 'row-conflict', detail: key.cell });
  if (key.kind === 'email' || key.value.includes('@'))
    return unresolved('not-found', byNames, { code: 'row-address-unknown' });
  if (key.kind !== 'word' || clues.names.length) return unresolved('not-found', byNames);
  if (CJK.test(key.value) && clues.keys.length === 1)
    return byName({ ...clues, keys: [], names: [{ whole: key.value, cell: key.cell }] }, source);
  const bearers = await peopleWithNameWord(key.value, source);
  return unresolved(bearers.length ? 'ambiguous' : 'not-found', bearers);
}

/** Without a copy an address cannot be searched for, but it can be compared with those of the people of that name. */
async function ownersOrNamesakes(clues: Clues, key: Key, source: PeopleSource): Promise<Person[]> {
  try {
    return await ownersOf(key, source);
  } catch (error) {
    const isNamed = hasCode(error, 'needs-copy') && clues.names[0];
    const namesakes = isNamed ? await namesakesOf(clues.names[0]!, source).catch(noneIfUnsearchable) : [];
    if (!namesakes.length) throw error;
    return namesakes;
  }
}

/** A word without a heading may be a name, and then the owner of that username is only one of those it can mean. */
async function wordDoubt(key: Key, person: Person, source: PeopleSource): Promise<Verdict | null> {
  const problem: Problem = { code: 'row-word', detail: key.cell };
  try {
    const others = (await peopleWithNameWord(key.value, source)).filter(({ id }) => id !== person.id);
    return others.length ? unresolved('ambiguous', [person, ...others], problem) : null;
  } catch (error) {
    if (hasCode(error, 'too-many-hits')) return unresolved('ambiguous', [person], problem);
    // Offline and without a copy, the cache's hit on a username is all there is. A deletion asks the server.
    if (hasCode(error, 'not-cached')) return null;
    throw error;
  }
}

async function byKey(clues: Clues, key: Key, source: PeopleSource): Promise<Verdict> {
  const owners = await ownersOrNamesakes(clues, key, source);
  const fitting = owners.filter((person) => !disagreement(clues, person));
  const rest = { ...clues, keys: clues.keys.slice(1) };
  const reformatted = await reformattedAs(key, source).catch((error: unknown) =>
    hasCode(error, 'not-cached') ? [] : Promise.reject(error),
  );
  if (reformatted.some((person) => !fitting.length || !disagreement(withIdOf(person, rest), person)))
    return unresolved('ambiguous', [...owners, ...reformatted], { code: 'row-zeros' });
  if (!owners.length) return byUnknownKey(clues, key, source);
  const [person] = fitting;
  if (!person) {
    const { byKeys, byNames } = await suggestions(clues, source);
    const alike = byNames.filter((each) => clues.names.some((name) => fitOf(name, each) === 'whole'));
    return unresolved('ambiguous', [...owners, ...byKeys, ...alike], disagreement(clues, owners[0]!));
  }
  // Of those who share an address, only a whole name singles one out.
  if (fitting.length > 1 || (owners.length > 1 && !namesPerson(clues, person)))
    return unresolved('ambiguous', [...fitting, ...owners]);
  const isAddress = hasKey(person, { ...key, kind: 'email' }) && !hasKey(person, { ...key, kind: 'username' });
  const kind = key.kind !== 'word' ? key.kind : isAddress ? 'email' : 'username';
  return (isBareWord(clues, person) && (await wordDoubt(key, person, source))) || found(person, kind);
}

/** What speaks against a person whom every key and name of the row fits. */
async function doubtAbout(person: Person, clues: Clues, source: PeopleSource): Promise<Verdict | null> {
  // An address that could not be compared, or a principal name, must not be someone else's.
  for (const key of clues.keys.filter((each) => !hasKey(person, each))) {
    const owners = await ownersOf({ ...key, kind: 'word' }, source).catch(noneIfUnsearchable);
    if (owners.some(({ id }) => id !== person.id))
      return unresolved('ambiguous', [person, ...owners], { code: 'row-conflict', detail: key.cell });
  }
  for (const name of clues.names) {
    const others = await namedLikeSalutation(name, person, source);
    if (others.length) return unresolved('ambiguous', [person, ...others], { code: 'row-conflict', detail: name.cell });
  }
  const bracketed = clues.keys.length
    ? clues.remarks.flatMap((remark) => /^\(([^()]+)\)$/.exec(remark)?.[1] ?? []).filter((text) => !isObjection(text))
    : [];
  for (const cell of [...clues.checks, ...bracketed]) {
    const others = await othersNamedBy(cell, person, source);
    if (others.length) return unresolved('ambiguous', [person, ...others], { code: 'row-other-person', detail: cell });
    // With nothing but a name to go by, an address that is not the person's may be that of a namesake who is gone.
    const addresses = clues.keys.length ? [] : addressesIn(cell);
    if (addresses.length && !addresses.includes(lower(person.email)))
      return unresolved('ambiguous', [person], { code: 'row-conflict', detail: cell });
  }
  // Beside a key, brackets after a name are usual in address books: "Geht, Sven (Physik)". Any other remark may object.
  const isUsualBracket = (remark: string): boolean =>
    clues.keys.length > 0 &&
    /^\(.+\)$/.test(remark) &&
    !isObjection(remark) &&
    clues.names.some(({ cell }) => cell.includes(remark));
  const isOwn = (remark: string): boolean =>
    withoutRemarks(person.formattedName).remark === remark || lower(remark) === `(${lower(person.username)})`;
  const remark = clues.remarks.find((each) => !isUsualBracket(each) && !isOwn(each));
  return remark ? unresolved('ambiguous', [person], { code: 'row-remark', detail: remark }) : null;
}

/** The strongest key decides whom a row means, or else its name. The row is found only if nothing in it disagrees. */
export async function matchRow(clues: Clues, source: PeopleSource): Promise<Verdict> {
  const [key] = clues.keys;
  if (GARBLED.test((key ?? clues.names[0]!).cell)) throw new KarteiError('row-garbled');
  const verdict = await (key ? byKey(clues, key, source) : byName(clues, source));
  return (verdict.person && (await doubtAbout(verdict.person, clues, source))) ?? verdict;
}
