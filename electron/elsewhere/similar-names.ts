// One installation may have a second given name or a double name that the other lacks, or the two names swapped.
import type { Person } from '../contract/people';
import { CJK, fold, wordsOf } from '../contract/spelling';
import { familyStems, PARTICLES } from '../people/name-words';
import { lettersIn, literalPattern, patternsForName } from '../search/patterns';

/** Pairs of a given name and a family name that are asked for. Each costs a few requests. */
const MAX_PAIRS = 40;
/** With fewer letters between its wildcards, a pattern for two words returns much of a university. */
const MIN_LETTERS = 4;

function isInitial(word: string): boolean {
  return word.length === 1 && !CJK.test(word);
}

/** The first word is always a name: the Ben of "Ben Luca", but not the del of "Maria del Carmen". */
function mainGivenWords(name: string): string[] {
  return wordsOf(name).filter((word, at) => at === 0 || !(isInitial(word) || PARTICLES.has(word)));
}

/** Whether a main word of one name is in the other. A name also counts written as one word. */
function overlap(a: string, b: string, mainWords: (name: string) => string[]): boolean {
  const isIn = (name: string, other: string): boolean => {
    const words = wordsOf(other).map(fold);
    return mainWords(name).some((word) => words.includes(fold(word)) || words.join('') === fold(word));
  };
  return isIn(a, b) || isIn(b, a);
}

export function hasSimilarName({ givenName, familyName }: Person, other: Person): boolean {
  const fits = (given: string, family: string): boolean =>
    overlap(givenName, given, mainGivenWords) && overlap(familyName, family, familyStems);
  return fits(other.givenName, other.familyName) || fits(other.familyName, other.givenName);
}

/** Every spelling of the two words, or only this one where they are too short for wildcards. */
function patternsForPair([given, family]: [string, string]): string[] {
  const wide = patternsForName(`${given} ${family}`);
  if (wide?.every((pattern) => lettersIn(pattern) >= MIN_LETTERS)) return wide;
  if (isInitial(given) && isInitial(family)) return [];
  return [`${given} ${family}`, `${family} ${given}`].map(literalPattern);
}

/** How to ask for people who have only a part of the name. None if it has just two words. */
export function patternsForShorterNames({ givenName, familyName }: Person): { patterns: string[]; areAll: boolean } {
  const givens = wordsOf(givenName);
  const families = wordsOf(familyName);
  if (givens.length + families.length <= 2) return { patterns: [], areAll: true };
  const mainGivens = mainGivenWords(givenName);
  const mainFamilies = familyStems(familyName);
  const pairs = givens
    .flatMap((given) => families.map((family): [string, string] => [given, family]))
    .filter(([given, family]) => mainGivens.includes(given) || mainFamilies.includes(family));
  return { patterns: pairs.slice(0, MAX_PAIRS).flatMap(patternsForPair), areAll: pairs.length <= MAX_PAIRS };
}
