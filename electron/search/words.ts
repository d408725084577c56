import type { Person } from '../contract/people';
import { numbersIn } from '../contract/phone';
import { addressWords, CJK, fold, plain, wordsOf } from '../contract/spelling';
import { familyStems, FILLERS } from '../people/name-words';
import type { IndexedPerson } from '../people/record';

/** Where a word stands in a person's entry. Among equal matches, a higher place comes first. */
export const TITLE = 0;
export const ADDRESS = 1;
export const INSTITUTE = 2;
export const NUMBER = 3;
export const GIVEN_PART = 4;
export const GIVEN = 5;
export const FAMILY_PART = 6;
export const FAMILY = 7;
export const PLACE_BITS = 3;
export const PLACES = 2 ** PLACE_BITS;

export function placesOf(...places: number[]): number {
  return places.reduce((bits, place) => bits | (1 << place), 0);
}

export const NAME_PLACES = placesOf(GIVEN_PART, GIVEN, FAMILY_PART, FAMILY);
export const WHOLE_NAMES = placesOf(GIVEN, FAMILY);
/** Phone numbers are words that begin with this, which no typed word does. */
export const PHONE_MARK = '#';

const MAX_ROOM_PARTS = 6;

/** "A14 1-112" is also typed as A141112, A 14 or 1.112, so each run of its letters and numbers is a word. */
function roomWords(room: string): string[] {
  const parts = (plain(room).match(/\p{L}+|\d+/gu) ?? []).slice(0, MAX_ROOM_PARTS);
  return parts.flatMap((_, first) =>
    parts.slice(first).map((_, more) => parts.slice(first, first + more + 1).join('')),
  );
}

function addTo(words: Map<string, number>, texts: string[], place: number): void {
  for (const text of texts) if (text) words.set(text, place);
}

/** The words of a person's names and addresses, each with where it stands. Names also count written as one word. */
export function wordsOfPerson(person: Person): Map<string, number> {
  const words = new Map<string, number>();
  const family = wordsOf(person.familyName);
  const given = wordsOf(person.givenName);
  addTo(words, addressWords(person.username), ADDRESS);
  addTo(words, addressWords(person.email), ADDRESS);
  addTo(words, given, GIVEN_PART);
  addTo(words, [given.join('')], GIVEN);
  // Bredow is the whole of "von Bredow", but only half of "Bredow-Kranz".
  const stems = familyStems(person.familyName);
  addTo(words, family, FAMILY_PART);
  addTo(words, [family.join(''), stems.length === 1 ? stems[0]! : ''], FAMILY);
  if (CJK.test(person.familyName))
    addTo(words, [[...family, ...given].join(''), [...given, ...family].join('')], FAMILY);
  return words;
}

/** The words of a person's titles and posts. A room's words without a digit count as the institute's. */
export function contextWordsOf({ namePrefix, posts = [] }: IndexedPerson): Map<string, number> {
  const words = new Map<string, number>();
  addTo(words, wordsOf(namePrefix), TITLE);
  for (const { institute, room, phone } of posts) {
    for (const word of [...wordsOf(`${institute} ${room}`), ...roomWords(room).filter((part) => /\d/.test(part))]) {
      if (/\d/.test(word)) words.set(word, NUMBER);
      else if (word.length > 1 && !FILLERS.has(word)) words.set(word, INSTITUTE);
    }
    for (const digits of numbersIn(phone)) words.set(PHONE_MARK + digits, NUMBER);
  }
  return words;
}

/** Name order as in a German or English phone book. Compared as UTF-8 bytes, by SQLite and by the index alike. */
export function sortKey(person: Person): string {
  const letters = (name: string): string => plain(name).replace(/'/g, '').replace(/-/g, ' ');
  return `${letters(person.familyName)}\t${letters(person.givenName)}\t${person.id}`;
}

/** The same for every order and spelling of a full name. */
export function nameKey(name: string): string {
  return wordsOf(name).map(fold).sort().join(' ');
}

/** FNV-1a. */
export function hash(text: string): number {
  let value = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) value = Math.imul(value ^ text.charCodeAt(at), 0x01000193);
  return value >>> 0;
}
