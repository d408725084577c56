import type { Person } from '../contract/people';
import { addressWords, APOSTROPHES, CJK, fold, lower, plain } from '../contract/spelling';
import type { SearchQuery } from './query';

// Stud.IP searches substrings of "family given family" and of the username, with SQL's wildcards % and _. A space before
// a word makes it match only at the start of one.

/** The server refuses fewer than three characters. */
function padded(pattern: string): string {
  return pattern + '%'.repeat(Math.max(0, 3 - [...pattern].length));
}

function escaped(text: string): string {
  return text.replace(/[\\%_]/g, '\\$&');
}

/** The server's search for exactly this text. */
export function literalPattern(text: string): string {
  return padded(escaped(text.normalize('NFC').trim().replace(/\s+/g, ' ')));
}

/** The server ignores accents, but to it these are letters of their own. */
const OTHER_LETTERS: Record<string, string[]> = {
  ss: ['ß'],
  th: ['þ', 'tħ'],
  ä: ['æ'],
  o: ['ø', 'œ'],
  l: ['ł'],
  i: ['ı'],
  d: ['đ', 'ð'],
  h: ['ħ'],
};
const MAY_BE_OTHER = /ss|th|[äolidh]/g;
const MAX_SPELLINGS = 4;

/** Folded, but with ä for every a that may be an æ, and a wildcard wherever an e may follow. */
function looseSpelling(term: string): string {
  if (CJK.test(term)) return [...term].map(escaped).join('%');
  const marked = plain(term.replaceAll('ä', 'ae')).replace(/ae+/g, 'ä');
  return escaped(marked.replace(/([ou])e+/g, '$1')).replace(/[aäou](?=.)/g, '$&%');
}

function withWildcards(pattern: string): string {
  return pattern.replace(MAY_BE_OTHER, (letters) => (letters.length > 1 ? '_%' : '_'));
}

/** Patterns that between them cover every spelling of the terms, in this order. */
function widened(terms: string[]): string[] {
  const pattern = terms.map(looseSpelling).join('%');
  const certain = pattern.replace(MAY_BE_OTHER, '').replaceAll('%', '');
  if (certain.length >= 2) return [withWildcards(pattern)];
  // Wildcards would leave next to nothing of a name like Ali. So each letter's other forms are asked for one by one,
  // for as many letters as a few requests allow.
  const asked: string[] = [];
  let end = 0;
  for (const { 0: letters, index } of pattern.matchAll(MAY_BE_OTHER)) {
    const others = OTHER_LETTERS[letters]!;
    if (asked.length + others.length >= MAX_SPELLINGS) break;
    end = index + letters.length;
    asked.push(...others.map((other) => pattern.slice(0, index) + other + withWildcards(pattern.slice(end))));
  }
  return [pattern.slice(0, end) + withWildcards(pattern.slice(end)), ...asked].map((each) => each.replaceAll('ä', 'a'));
}

function byLength(terms: string[]): string[] {
  return terms.toSorted((a, b) => b.length - a.length);
}

/** Together these return everyone in whose name or username all terms occur. */
function coveringPatterns(terms: string[]): string[] {
  const longest = byLength(terms).slice(0, 2);
  return [...new Set([longest, longest.toReversed()].flatMap(widened).map(padded))];
}

function asTyped(text: string): string {
  return padded(escaped(text).replace(APOSTROPHES, '_'));
}

function isTooShort(terms: string[]): boolean {
  return terms.join('').length < 2 && !CJK.test(terms.join(''));
}

/** Together these return everyone whom a name without titles may mean. Null for a name too short to ask. */
export function patternsForName(name: string): string[] | null {
  const bare = lower(name)
    .replace(/[\s,]+/g, ' ')
    .trim();
  const terms = [...new Set(bare.split(' ').flatMap(addressWords))].filter((term) => !term.startsWith('@'));
  return isTooShort(terms) ? null : [...new Set([asTyped(bare), ...coveringPatterns(terms)])];
}

/** The likeliest spellings, which reach their people sooner than a wide pattern with many pages does. */
function likelySpellings(terms: string[]): string[] {
  const spellings = [
    (term: string) => term,
    (term: string) => fold(term),
    (term: string) => fold(term).replaceAll('ss', 'ß'),
    (term: string) => plain(term.replace(/[äöü]/g, '$&e')),
  ];
  const seen = new Set<string>();
  return spellings
    .map((spell) => terms.map((term) => escaped(spell(term))).join(' '))
    .filter((pattern) => {
      const compared = pattern.normalize('NFD').replace(/\p{M}/gu, '');
      return !seen.has(compared) && seen.add(compared);
    })
    .map((pattern) => `% ${pattern}`);
}

/** Where one of these letters is likeliest to stand for a foreign one, in that order. */
const FOREIGN_LETTERS: [RegExp, string][] = [
  [/^th/, 'þ'],
  [/ä/, 'æ'],
  [/o(?=%u)/, 'œ'],
  [/(?<=.)o/, 'ø'],
  [/l/, 'ł'],
  [/(?<=.)d/, 'ð'],
  [/^d/, 'đ'],
  [/i/, 'ı'],
  [/^o/, 'ø'],
];

/** With one foreign letter spelled out. Few names have it, so the answer is short however many wildcards remain. */
function foreignSpellings(term: string): string[] {
  const pattern = looseSpelling(term);
  return FOREIGN_LETTERS.filter(([letter]) => letter.test(pattern)).map(([letter, foreign]) =>
    withWildcards(pattern.replace(letter, foreign)).replaceAll('ä', 'a'),
  );
}

/** The letters of a word that most spellings of its sound have in common, with wildcards between them. */
function soundPattern(term: string): string {
  return plain(term.replace(/[äöü]/g, '%'))
    .replace(/[td]?sch|[cp]h|ck|[ae][iy]|[ao]u|[dt]+$|[bgkp]$|[^abdgklmnoprt]/g, '%')
    .replace(/(.)\1+/g, '$1%')
    .replace(/[tlmno]/g, '$&%');
}

export function lettersIn(pattern: string): number {
  return pattern.replace(/[%_ ]/g, '').length;
}

/** Endings of subjects and offices, which the server cannot search for. */
const LIKE_INSTITUTE =
  /(ung|ion|ungen|schaft|amt|thek|zentrum|riat|ernat|ogie|phie|chemie|[ntsg]ik|ichte|stelle|büro)$/;

/** The words that may be names, the most telling first. */
function nameWordsIn(terms: string[]): string[] {
  const isOffice = (term: string): number => Number(term.length > 5 && LIKE_INSTITUTE.test(term));
  return byLength(terms.filter((term) => /^\p{L}{3,}$/u.test(term))).sort((a, b) => isOffice(a) - isOffice(b));
}

/** With fewer letters than this, a pattern returns much of a university. */
const MIN_LETTERS = 3;

function singleWordPattern(term: string): string {
  const wide = widened([term])[0]!;
  return lettersIn(wide) >= MIN_LETTERS ? wide : `% ${escaped(term)}`;
}

/** For when nobody fits as typed: one word at a time, a half of the only word, and the sound. */
function fallbacksFor(terms: string[]): string[] {
  const [first, second] = nameWordsIn(terms);
  if (!first) return [];
  const ofFirst = soundPattern(first);
  const bySound =
    lettersIn(ofFirst) > MIN_LETTERS || LIKE_INSTITUTE.test(second ?? '')
      ? ofFirst
      : `${ofFirst}%${soundPattern(second ?? '')}`;
  const sound = lettersIn(bySound) >= MIN_LETTERS ? [bySound] : [];
  if (terms.length > 1) return [singleWordPattern(first), ...(second ? [singleWordPattern(second)] : []), ...sound];
  const half = Math.min(5, Math.max(3, first.length >> 1));
  const halves = [`% ${looseSpelling(first.slice(0, half))}`, looseSpelling(first.slice(-half))];
  return [...sound, ...(first.length > half ? halves : [])];
}

export interface Patterns {
  /** What was typed. */
  typed: string;
  /** Together these return everyone whose name or username matches. */
  covering: string[];
  /** One that does so alone, if it is among the fallbacks. */
  broader: string | null;
  /** Worth asking while a covering one has pages left. */
  shortcuts: string[];
  /** So are these, for names with letters such as ø and ł. */
  foreign: string[];
  /** They return people who fit nearly or in part. */
  fallbacks: string[];
}

function tidy(pattern: string): string {
  return padded(pattern.replace(/(?<!\\)%+/g, '%').replace(/^%(?! )|(?<!\\)%$/g, ''));
}

/** How to ask the server. Null for a query too short to ask. */
export function patternsFor({ words, exact }: SearchQuery): Patterns | null {
  const terms = words.filter(({ text, isOptional }) => !isOptional && !text.startsWith('@')).map(({ text }) => text);
  if (isTooShort(terms)) return null;
  const isPlain = exact.includes('@') || words.every(({ isOptional }) => !isOptional);
  const typed = asTyped(isPlain ? exact : terms.join(' '));
  const fallbacks = exact.includes('@') ? [] : fallbacksFor(terms).map(tidy);
  const [bestWord = ''] = nameWordsIn(terms);
  // Whole family names first, or Li would come after every Alina.
  const wholeName = terms.length === 1 && terms[0]!.length <= 3 ? [padded(`${escaped(terms[0]!)},`)] : [];
  return {
    typed,
    covering: coveringPatterns(terms),
    broader: terms.length > 1 && widened([bestWord]).map(tidy).join() === fallbacks[0] ? fallbacks[0] : null,
    shortcuts: CJK.test(exact) ? [typed] : [...wholeName, ...likelySpellings(terms), typed],
    foreign: foreignSpellings(bestWord).map(tidy),
    fallbacks,
  };
}

/** True only if the server is sure to return the person for the pattern, were they still there. */
export function serverWouldFind(pattern: string, { givenName, familyName, username }: Person): boolean {
  // To the server an umlaut is its vowel.
  const unmarked = (text: string): string => text.replace(/[äöü]/g, plain);
  const pieces = unmarked(pattern).match(/(?:\\.|[^%\\])+/gsu) ?? [];
  const expressions = pieces.map((piece) => {
    const letters = piece.match(/\\.|./gsu)!;
    const literal = (letter: string): string => `\\u{${[...letter].at(-1)!.codePointAt(0)!.toString(16)}}`;
    return new RegExp(letters.map((letter) => (letter === '_' ? '[\\0-\\uffff]' : literal(letter))).join(''), 'gu');
  });
  return [`${familyName} ${givenName} ${familyName}`, username].some((field) => {
    const text = unmarked(lower(field));
    let at = 0;
    return (
      field.toLowerCase() === lower(field) &&
      expressions.every((each) => Object.assign(each, { lastIndex: at }).test(text) && (at = each.lastIndex) >= 0)
    );
  });
}
