import type { RowResult } from './lists';
import type { Person } from './people';
import { lower } from './spelling';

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

const SET_ASIDE = ['row-struck', 'row-commented', 'row-apart', 'row-remark', 'row-someone-else'];

/**
 * Whether a row's only candidate may be accepted along with others. A row that the file sets aside needs a look of its
 * own, and so does one that gives quite another name.
 */
export function isAcceptableWithOthers(row: Pick<RowResult, 'input' | 'candidates' | 'problem'>): boolean {
  const [candidate, another] = row.candidates;
  if (!candidate || another || SET_ASIDE.includes(row.problem?.code ?? '')) return false;
  const differing = differingWords({ input: row.input, problem: null }, candidate);
  return [...differing].filter((word) => /^\p{Lu}[^@]*$/u.test(word)).length < 2;
}
