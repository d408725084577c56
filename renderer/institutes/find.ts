import type { AccountInstitute, Institute } from '../../electron/contract/people';
import { MIN_DIGITS, nationalDigits, numbersIn } from '../../electron/contract/phone';
import { fold, wordsOf } from '../../electron/contract/spelling';
import { isNear, type Hit } from '../../electron/contract/views';

const MAX_SHOWN = 4;
const MIN_LETTERS = 3;
/** A shorter word would fit inside too many names. */
const MIN_INSIDE = 5;
/** Institutes that do not lead the list follow this many people, so that they are still in view. */
const PEOPLE_BEFORE = 5;

const nameWords = new WeakMap<Institute, string[]>();

/** 3 for a whole word of the name, 2 for the beginning of one, 1 for a part as in "Biophysik", and 0. */
function fitOf(word: string, institute: Institute): number {
  if (!nameWords.has(institute)) nameWords.set(institute, wordsOf(institute.name).map(fold));
  const own = nameWords.get(institute)!;
  if (own.includes(word)) return 3;
  if (own.some((each) => each.startsWith(word))) return 2;
  return Number(word.length >= MIN_INSIDE && own.some((each) => each.includes(word)));
}

/** The institutes that fit all these folded words, the best first. */
export function institutesNamed(all: readonly AccountInstitute[], words: readonly string[]): AccountInstitute[] {
  return all
    .map((entry) => ({ entry, fit: Math.min(3, ...words.map((word) => fitOf(word, entry.institute))) }))
    .filter(({ fit }) => fit)
    .sort((a, b) => b.fit - a.fit || a.entry.institute.name.length - b.entry.institute.name.length)
    .map(({ entry }) => entry);
}

/** A number, perhaps after a word such as "Durchwahl". A room such as "A14 1-112" is none. */
const NUMBER = /^(?:(?:tel\p{L}*|fon|phone|ext|sekr\p{L}*|durchwahl|dw|app\p{L}*|nr|nummer)[.:]?\s*)?[\d\s()/+.–-]+$/iu;

function hasNumber(field: string, digits: string): boolean {
  return digits.length >= MIN_DIGITS && numbersIn(field).some((number) => number.endsWith(digits));
}

/**
 * The people who were found, with the institutes that the text names. These lead if the text is all about them:
 * "Physik", but not "Meier Physik", nor "Kunst" while someone has that name.
 */
export function withInstitutes(
  hits: readonly Hit[],
  all: readonly AccountInstitute[],
  text: string,
): (Hit | AccountInstitute)[] {
  const best = hits[0] && !isNear(hits[0].match) ? hits[0] : undefined;
  // Hits that come once the typing pauses must not push an institute down.
  const typed = hits.filter(({ match }) => !isNear(match) && match !== 'part').length;
  const before = Math.min(typed || PEOPLE_BEFORE, PEOPLE_BEFORE);
  const placed = (found: AccountInstitute[], isLeading: boolean): (Hit | AccountInstitute)[] =>
    (hits as (Hit | AccountInstitute)[]).toSpliced(isLeading ? 0 : before, 0, ...found.slice(0, MAX_SHOWN));
  if (NUMBER.test(text)) {
    const digits = nationalDigits(text);
    // The search also finds digits across the parts of a room, which counts for less than a number.
    const isTheirs = !!best?.posts.some(({ phone, room }) => hasNumber(phone, digits) || room.includes(text));
    const reached = all.filter(({ institute }) => hasNumber(institute.phone, digits));
    if (reached.length) return placed(reached, !isTheirs);
  }

  const words = wordsOf(text).map(fold);
  const name = best ? fold(`${best.person.formattedName} ${best.person.username}`) : '';
  const beyondName = words.filter((word) => !name.includes(word));
  const named = words.join('').length >= MIN_LETTERS ? institutesNamed(all, words) : [];
  if (named.length) return placed(named, beyondName.length > 0);
  // One word may name an institute, unless it is as common as "Institut".
  const byWord = beyondName.filter((word) => word.length > MIN_LETTERS).map((word) => institutesNamed(all, [word]));
  return placed([...new Set(byWord.filter(({ length }) => length <= MAX_SHOWN * 2).flat())].slice(0, 2), false);
}
