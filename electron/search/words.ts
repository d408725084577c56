import type { Person } from '../contract/people';
import { addressWords, CJK, fold, plain, wordsOf } from '../contract/spelling';

export const FAMILY = 2;
export const GIVEN = 1;
export const ADDRESS = 0;

/** The words by which a person is found, each with where it stands. Names also count written as one word. */
export function wordsOfPerson(person: Person): Map<string, number> {
  const words = new Map<string, number>();
  const family = wordsOf(person.familyName);
  const given = wordsOf(person.givenName);
  for (const word of addressWords(person.username)) words.set(word, ADDRESS);
  for (const word of addressWords(person.email)) words.set(word, ADDRESS);
  for (const word of [...given, given.join('')]) words.set(word, GIVEN);
  for (const word of [...family, family.join('')]) words.set(word, FAMILY);
  if (CJK.test(person.familyName)) {
    words.set([...family, ...given].join(''), FAMILY).set([...given, ...family].join(''), FAMILY);
  }
  words.delete('');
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
