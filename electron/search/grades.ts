import type { Match } from '../contract/views';

// A grade says how well a typed word fits a word of a person; higher is better. A near match has its quality in percent
// times four, plus its kind. The exact grades lie above all of those.

const NEAR_KINDS = ['sound', 'short-form', 'typo'] as const;

export const GRADE = { part: 404, prefix: 408, word: 412, spelled: 413, room: 416 } as const;

export function nearGrade(kind: (typeof NEAR_KINDS)[number], quality: number): number {
  return Math.round(quality) * 4 + NEAR_KINDS.indexOf(kind);
}

export function isExact(grade: number): boolean {
  return grade >= GRADE.part;
}

/** From 0 for a part of a word to 3 for a whole room number. */
export function levelOf(exactGrade: number): number {
  return (exactGrade - GRADE.part) >> 2;
}

const EXACT_QUALITIES = [60, 85, 100, 100];

/** In percent, for weighing exact and near matches against each other. */
export function qualityOf(grade: number): number {
  return isExact(grade) ? EXACT_QUALITIES[levelOf(grade)]! : grade >> 2;
}

export function matchOf(grade: number): Match {
  return isExact(grade) ? ((['part', 'prefix'] as const)[levelOf(grade)] ?? 'word') : NEAR_KINDS[grade & 3]!;
}

/** The words `from..to` of a segment's vocabulary match, where they stand in one of the `places`. */
export interface WordMatch {
  from: number;
  to: number;
  /** A bit for each place. */
  places: number;
  grade: number;
  /** A guess, which counts only if the typed word is in nobody's name. */
  isLastResort?: boolean;
}
