import type { Person } from '../contract/people';
import { APOSTROPHES, CJK, fold, lower, plain, withoutTitles, type ParsedQuery } from '../contract/spelling';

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

const STROKED: Record<string, string> = { l: 'ł', i: 'ı', d: 'đ', ss: 'ß' };
const MAY_BE_STROKED = /ss|[lid]/g;

/** Patterns that cover every spelling of the terms. The server ignores accents itself, but not ue, ß, ł, ı or đ. */
function widened(terms: string[]): string[] {
  const joined = terms
    .map((term) => (CJK.test(term) ? [...term].map(escaped).join('%') : escaped(fold(term))))
    .join('%');
  const pattern = joined.replace(/[aou](?=[^%])/g, '$&%');
  if (pattern.replace(MAY_BE_STROKED, '').replaceAll('%', '').length >= 2) {
    return [pattern.replace(MAY_BE_STROKED, (letters) => (letters === 'ss' ? '_%' : '_'))];
  }
  // Wildcards would leave next to nothing of a name like Ali, so its few spellings are asked for one by one.
  const stroked = [...pattern.matchAll(MAY_BE_STROKED)].map(
    ({ 0: letters, index }) => pattern.slice(0, index) + STROKED[letters] + pattern.slice(index + letters.length),
  );
  return [pattern, ...stroked.slice(0, 4)];
}

/** The likeliest other spellings, which reach their people sooner than a wide pattern with many pages does. */
function respelled(terms: string[]): string[] {
  const spellings = [
    (term: string) => fold(term),
    (term: string) => fold(term).replaceAll('ss', 'ß'),
    (term: string) => plain(term.replace(/[äöü]/g, '$&e')),
    (term: string) => plain(term).replace(/[aou](?!e)/, '$&e'),
    (term: string) => plain(term).replace(/^d/, 'đ').replace('l', 'ł'),
  ];
  return spellings.map((spell) => terms.map((term) => escaped(spell(term))).join('%'));
}

export interface Patterns {
  /** What was typed. */
  typed: string;
  /** Together these return everyone whose name or username matches. */
  covering: string[];
  /** Worth asking while the covering ones have pages left. */
  shortcuts: string[];
}

/** How to ask the server, which only knows substrings of names and usernames. Null for a query too short to ask. */
export function patternsFor({ terms: allTerms, exact }: ParsedQuery): Patterns | null {
  const terms = allTerms.filter((term) => !term.startsWith('@'));
  if (terms.join('').length < 2 && !CJK.test(exact)) return null;
  const asTyped = exact.includes('@') ? exact : withoutTitles(exact);
  const typed = padded(escaped(asTyped).replace(APOSTROPHES, '_'));
  if (!terms.length) return { typed, covering: [typed], shortcuts: [] };
  if (terms.length === 1 && terms[0]!.length === 2 && !CJK.test(exact)) {
    // Whole family names first, then names that start so, or Li would come after every Alina.
    return {
      typed: `${escaped(terms[0]!)},`,
      covering: widened(terms).map(padded),
      shortcuts: [`% ${escaped(terms[0]!)}`],
    };
  }
  const longest = [...terms].sort((a, b) => b.length - a.length).slice(0, 2);
  const covering = [...new Set([longest, longest.toReversed()].flatMap(widened).map(padded))];
  const shortcuts = [...new Set(respelled(terms).map(padded))].filter(
    (each) => each !== typed && !covering.includes(each),
  );
  return { typed, covering, shortcuts };
}

/** True only if the server is sure to return the person for the pattern, were they still there. */
export function serverWouldFind(pattern: string, person: Person): boolean {
  if (/(?<!\\)[%_]/.test(pattern)) return false;
  const text = pattern.replace(/\\(.)/g, '$1');
  const { givenName, familyName, username } = person;
  return [`${familyName} ${givenName} ${familyName}`, username].some(
    (field) => field.toLowerCase() === lower(field) && lower(field).includes(text),
  );
}
