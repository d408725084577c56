import { KarteiError, type Problem } from '../contract/errors';
import type { Person } from '../contract/people';
import { disagreement, namesPerson, withIdOf } from './agreement';
import type { Clues, WrittenNumber } from './clues';
import { matchRow, peopleIn, unresolved, type Verdict } from './match-row';
import { SCIENTIFIC, type MatriculationNumbers } from './numbers';
import { noneIfUnsearchable, reformattedAs } from './rivals';
import type { PeopleSource } from './sources';

/** A placeholder such as 9999999 may be shared by thousands, and each may cost a request. */
const MAX_HOLDERS = 48;

export interface NumberSource {
  numbers: MatriculationNumbers;
  /** The numbers are fresh, so they may name someone whom the copy lacks. */
  byId(id: string): Promise<Person[]>;
}

async function peopleOf(ids: string[], { byId }: NumberSource): Promise<Person[]> {
  const people: Person[] = [];
  for (const id of ids.slice(0, MAX_HOLDERS)) people.push(...(await byId(id)));
  return people;
}

/** Many universities make a student's username from the number, and then need not store the number itself. */
async function ownersAsUsername(number: WrittenNumber, source: PeopleSource): Promise<Person[]> {
  const owners = await source.find('username', number.value);
  return [...owners, ...(await reformattedAs({ kind: 'username', ...number }, source))];
}

/** Another identifier says who is meant, and the number must not speak against that. */
async function besideKey(
  clues: Clues,
  number: WrittenNumber,
  source: PeopleSource,
  numberSource: NumberSource,
): Promise<Verdict> {
  const verdict = await matchRow(clues, source);
  const ids = numberSource.numbers.possibleHoldersOf(number.value);
  const named = SCIENTIFIC.test(number.value) ? [] : ids;
  const { person } = verdict;
  if (person && (ids.includes(person.id) || (!named.length && !numberSource.numbers.hasNumber(person.id))))
    return verdict;
  if (!person && !named.length) return verdict;
  const problem: Problem | null =
    verdict.status === 'ambiguous'
      ? verdict.problem
      : { code: 'row-conflict', detail: person ? number.cell : clues.keys[0]!.cell };
  return unresolved('ambiguous', [...peopleIn(verdict), ...(await peopleOf(named, numberSource))], problem);
}

/** As `matchRow`, for a row that may have a matriculation number. It ranks below a username and above an address. */
export async function matchNumberedRow(
  clues: Clues,
  source: PeopleSource,
  numberSource: NumberSource,
): Promise<Verdict> {
  const { number, keys } = clues;
  if (!number) return matchRow(clues, source);
  const isRounded = SCIENTIFIC.test(number.value);
  const exact = numberSource.numbers.holdersOf(number.value);
  // A number that still has a leading zero has lost none.
  const ids =
    exact.length && number.value.startsWith('0') ? exact : numberSource.numbers.possibleHoldersOf(number.value);
  if (keys[0] && (keys[0].kind !== 'email' || isRounded || !ids.length))
    return besideKey(clues, number, source, numberSource);
  if (isRounded) throw new KarteiError('row-rounded', number.cell);
  const holders = await peopleOf(ids, numberSource);
  const owners = await ownersAsUsername(number, source).catch((error: unknown) =>
    holders.length ? Promise.reject(error) : noneIfUnsearchable(error),
  );
  if (!holders.length) {
    const namesakes = clues.names.length ? await matchRow(clues, source).then(peopleIn, noneIfUnsearchable) : [];
    return unresolved('not-found', [...owners, ...namesakes], { code: 'row-number-unknown', detail: number.cell });
  }
  const fits = (person: Person): boolean => !disagreement(withIdOf(person, clues), person);
  const fitting = holders.filter(fits);
  // Only a whole name or an address settles a number that is shared, or that fits except for its zeros.
  const isSingledOut =
    fitting.length === 1 && holders.length === ids.length && (keys.length > 0 || namesPerson(clues, fitting[0]!));
  if (fitting.length && (ids.length > 1 || !exact.length) && !isSingledOut) {
    const code = exact.length > 1 ? 'row-number-shared' : 'row-number-zeros';
    return unresolved('ambiguous', [...fitting, ...holders, ...owners], { code, detail: number.cell });
  }
  if (owners.some((owner) => !ids.includes(owner.id) && fits(owner)))
    return unresolved('ambiguous', [...holders, ...owners], { code: 'row-number-username', detail: number.cell });
  // From here on the number is as good as its holder's id, and the rest of the row is checked in the usual way.
  const holder = fitting[0] ?? holders[0]!;
  const verdict = await matchRow(withIdOf(holder, clues, number.cell), {
    ...source,
    find: async (kind, value) => (kind === 'id' ? [holder] : source.find(kind, value)),
  });
  return verdict.person
    ? { ...verdict, matchedBy: 'matriculation-number' }
    : unresolved(verdict.status, [...verdict.candidates, ...holders], verdict.problem);
}
