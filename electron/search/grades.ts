import type { Match } from '../contract/views';

// A grade says how well a typed word fits a word of a person; higher is better. A near match has its closeness in
// percent times four, plus its kind. The grades of what stands in the word as typed lie above all of those.

/** The kind has no say in the order. A name is merely `similar` if no typo, sound or short form explains it. */
const NEAR_KINDS = ['similar', 'sound', 'short-form', 'typo'] as const;

export const GRADE = { part: 404, prefix: 408, word: 412, room: 416 } as const;

export function nearGrade(kind: (typeof NEAR_KINDS)[number], closeness: number): number {
  return Math.round(closeness) * 4 + NEAR_KINDS.indexOf(kind);
}

export function isExact(grade: number): boolean {
  return grade >= GRADE.part;
}

export function isExplained(grade: number): boolean {
  return isExact(grade) || (grade & 3) > 0;
}

/** From 0 for a part of a word to 3 for a whole room number. */
export function levelOf(exactGrade: number): number {
  return (exactGrade - GRADE.part) >> 2;
}

const EXACT_CLOSENESS = [56, 80, 100, 100];

/** In percent: the one scale on which all kinds of match are weighed. */
export function closenessOf(grade: number): number {
  return isExact(grade) ? EXACT_CLOSENESS[levelOf(grade)]! : grade >> 2;
}

export function matchOf(grade: number): Match {
  if (isExact(grade)) return (['part', 'prefix'] as const)[levelOf(grade)] ?? 'word';
  const kind = NEAR_KINDS[grade & 3]!;
  return kind === 'similar' ? 'typo' : kind;
}

/** The words `from..to` of a segment's vocabulary match, where they stand in one of the `places`. */
export interface WordMatch {
  from: number;
  to: number;
  /** A bit for each place. */
  places: number;
  /** With 0, the match only tells whom to look at. */
  grade: number;
  /** The word is spelled as it was typed, accents included. */
  isSpelled?: boolean;
}
