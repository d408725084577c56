import { hasCode, KarteiError, type ErrorCode } from '../contract/errors';
import type { Person } from '../contract/people';
import { CJK, fold, withoutTitles, wordsOf } from '../contract/spelling';
import type { RowResult } from '../contract/views';
import { findIn } from '../search/people-index';
import { nameKey } from '../search/words';
import { fullName, namesPerson, type Clues } from './clues';
import { bestHits, MAX_CANDIDATES, type PeopleSource } from './sources';

export type Verdict = Pick<RowResult, 'status' | 'person' | 'candidates' | 'problem'>;

function found(person: Person): Verdict {
  return { status: 'found', person, candidates: [], problem: null };
}

function unsure(status: 'ambiguous' | 'not-found', people: Person[], code?: ErrorCode): Verdict {
  const candidates = [...new Map(people.map((person) => [person.id, person])).values()].slice(0, MAX_CANDIDATES * 4);
  return { status, person: null, candidates, problem: code ? { code } : null };
}

async function byName(clues: Clues, source: PeopleSource): Promise<Verdict> {
  const name = fullName(clues) || clues.unlabelled;
  const segments = await source.around(name);
  const keyed = findIn(segments, 'name', nameKey(withoutTitles(name)));
  const hits = keyed.length ? [] : bestHits(segments, name);
  const namesakes = [...keyed, ...hits.map((hit) => hit.person)].filter((person) => namesPerson(clues, person));
  if (namesakes.length) return namesakes.length === 1 ? found(namesakes[0]!) : unsure('ambiguous', namesakes);
  // An unlabelled word is most likely a username, and then people with a similar one are no candidates.
  const partly = fullName(clues)
    ? hits.filter((hit) => hit.match === 'word' || hit.match === 'exact')
    : hits.filter((hit) => wordsOf(hit.person.familyName).map(fold).includes(fold(name)));
  if (keyed.length || partly.length) return unsure('ambiguous', [...keyed, ...partly.map((hit) => hit.person)]);
  return unsure('not-found', fullName(clues) ? hits.map((hit) => hit.person) : []);
}

/** Usernames that are this number with zeros in front, which a spreadsheet may have dropped. */
async function withLeadingZeros(username: string, source: PeopleSource): Promise<Person[]> {
  if (!/^[1-9]\d{1,15}$/.test(username)) return [];
  const segments = await source
    .around(`0${username}`)
    .catch((error: unknown) => (hasCode(error, 'not-cached') ? [] : Promise.reject(error)));
  return Array.from({ length: 8 }, (_, zeros) => findIn(segments, 'username', '0'.repeat(zeros + 1) + username)).flat();
}

/** A name beside a key must have something in common with the person, or one of the two is wrong. */
function contradicts(clues: Clues, person: Person): boolean {
  const written = wordsOf(withoutTitles(fullName(clues))).map(fold);
  const real = wordsOf(`${person.givenName} ${person.familyName}`).map(fold);
  return written.length > 0 && !namesPerson(clues, person) && !written.some((word) => real.includes(word));
}

/** The strongest key decides: id, then username, then e-mail address, then name. The others can only cast doubt. */
export async function matchRow(clues: Clues, source: PeopleSource): Promise<Verdict> {
  const { id, unlabelled } = clues;
  const username = clues.username || unlabelled;
  const email = clues.email || (unlabelled.includes('@') ? unlabelled : '');
  const keys = (
    [
      ['id', id],
      ['username', username],
      ['email', email],
    ] as const
  ).filter(([, value]) => value);
  const name = fullName(clues);
  if (!keys.length && !name) throw new KarteiError('row-empty');
  if (Object.values(clues).join('').length > 1000) throw new KarteiError('row-too-long');
  if (/[?\uFFFD]|Ã[\u0080-¿ŸœŒ„–]/.test(keys[0]?.[1] ?? name)) throw new KarteiError('row-garbled');
  if (!keys.length) return byName(clues, source);

  const answers: Person[][] = [];
  for (const [index, [key, value]] of keys.entries()) {
    try {
      answers.push(await source.find(key, value));
    } catch (error) {
      const isNeeded = index === 0 || (value === unlabelled && !answers[0]!.length);
      if (isNeeded || !hasCode(error, 'needs-copy', 'not-cached')) throw error;
    }
  }
  // An unlabelled address that is nobody's username is simply an address.
  if (email === unlabelled && email && !id && !answers[0]!.length) answers.shift();
  const [strongest = [], ...weaker] = answers;
  const padded = id ? [] : await withLeadingZeros(username, source);
  if (padded.length) return unsure('ambiguous', [...strongest, ...padded], 'row-zeros');
  const named = strongest.length > 1 ? strongest.filter((person) => name && namesPerson(clues, person)) : strongest;
  if (strongest.length > 1 && named.length !== 1) return unsure('ambiguous', strongest);
  const [person] = named;
  if (person) {
    const rivals = weaker.filter((people) => !people.some((each) => each.id === person.id)).flat();
    return rivals.length || contradicts(clues, person)
      ? unsure('ambiguous', [person, ...rivals], 'row-conflict')
      : found(person);
  }
  if (weaker.flat().length) return unsure('ambiguous', weaker.flat(), 'row-conflict');
  if (!name && !/^[\p{L}'’-]{3,}$/u.test(unlabelled) && !CJK.test(unlabelled)) return unsure('not-found', []);
  const guess = await byName(clues, source).catch((error: unknown) =>
    name && hasCode(error, 'too-many-hits') ? unsure('not-found', []) : Promise.reject(error),
  );
  // The key names nobody, so someone of that name is no more than a suggestion.
  return name ? unsure('not-found', guess.person ? [guess.person] : guess.candidates) : guess;
}
