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

/** Covers every spelling that folds to the term. The server ignores accents itself, but not ue, ß, ł, ı or đ. */
function widened(term: string): string {
  if (CJK.test(term)) return [...term].map(escaped).join('%');
  const folded = escaped(fold(term));
  const hasEnoughLeft = folded.replace(/ss|[lid]/g, '').length >= 2;
  return folded
    .replace(/ss|[lid]/g, (letters) => (!hasEnoughLeft ? letters : letters === 'ss' ? '_%' : '_'))
    .replace(/[aou](?=.)/g, '$&%');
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
      covering: [padded(escaped(terms[0]!))],
      shortcuts: [`% ${escaped(terms[0]!)}`],
    };
  }
  const longest = [...terms]
    .sort((a, b) => b.length - a.length)
    .slice(0, 2)
    .map(widened);
  const covering = [...new Set([longest.join('%'), longest.reverse().join('%')].map(padded))];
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
