import type { RowResult } from '../../electron/contract/lists';
import type { Person } from '../../electron/contract/people';
import { lower } from '../../electron/contract/spelling';

const BETWEEN_WORDS = /([\s,;·<>()"]+)/;

/** The words of a row that its only candidate does not have: those of the cell that the look-up names, or else of all. */
export function differingWords(
  { input, problem }: Pick<RowResult, 'input' | 'problem'>,
  candidate: Person,
): Set<string> {
  const wordsIn = (text: string): string[] => text.split(BETWEEN_WORDS).filter((word) => /[\p{L}\d?]/u.test(word));
  const { id, username, formattedName, givenName, familyName, email } = candidate;
  const known = new Set(wordsIn([id, username, formattedName, givenName, familyName, email].join(' ')).map(lower));
  const cell = problem?.detail && input.includes(problem.detail) ? problem.detail : null;
  // A candidate's matriculation number is not at hand, so a number differs only if the look-up says so.
  const differing = wordsIn(cell ?? input).filter((word) => !known.has(lower(word)) && (cell || !/^\d+$/.test(word)));
  return new Set(differing.length || !cell ? differing : wordsIn(cell));
}

export function inPieces(text: string): string[] {
  return text.split(BETWEEN_WORDS);
}
