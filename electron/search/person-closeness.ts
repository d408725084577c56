import { closenessOf, GRADE, isExact, isExplained } from './grades';
import type { Segment } from './segment';
import { GRADE_SHIFT, topPlace, type Tally } from './tally';
import type { PlannedWord } from './word-plan';
import { NAME_PLACES, PLACE_BITS, PLACES, WHOLE_NAMES } from './words';

/** Below this closeness a word counts as left out, unless a typo, a sound or a short form explains it. */
const LEAST_FITTING = 52;
/** Someone who is less close than this is nobody's guess, unless one word anchors them or all are explained. */
const LEAST_GUESSED = 50;
/** By place. A family name that fits says more than a given name, and far more than an institute that many share. */
const WORTH = [1, 0.7, 0.55, 1, 0.83, 0.85, 0.97, 1];
/** Unrelated names come this close by chance, so only what lies above it counts. */
const CHANCE = 25;

function worthOf(grade: number, place: number): number {
  return (Math.max(0, closenessOf(grade) - CHANCE) * WORTH[place]! * 100) / (100 - CHANCE);
}

/** How a person fits all the typed words. */
export interface PersonFit {
  /** In percent: the weighted mean of the words' closeness. 0 for someone who is not to be shown. */
  closeness: number;
  /** The worst grade among the words that fit. */
  worst: number;
  /** A bit for each place where one fits. */
  places: number;
  /** A bit for each word that does not fit, and for each that is no more than similar. */
  leftOut: number;
  guessed: number;
}

/**
 * Gives each word the closest of the person's names that no other word has taken whole, and weighs them. With
 * `isStrict`, no name is ever taken, one that is merely similar does not fit, and it takes two words to make up for one
 * that is left out.
 */
export function fitOfPerson(
  { data: { personNames, personNameStarts } }: Segment,
  { fits }: Tally,
  words: PlannedWord[],
  person: number,
  isStrict: boolean,
): PersonFit {
  const exclusive = isStrict ? 0 : WHOLE_NAMES;
  let taken = 0;
  for (let index = 0; index < words.length; index++) {
    const fit = fits[index]![person]!;
    // An initial that fits both names leaves both to the other words.
    const names = fit & NAME_PLACES;
    if (fit >> GRADE_SHIFT >= GRADE.prefix && !(names & (names - 1)) && !words[index]!.word.isOptional) taken |= names;
  }
  const result: PersonFit = { closeness: 0, worst: GRADE.room, places: 0, leftOut: 0, guessed: 0 };
  let weights = 0;
  let fitting = 0;
  let isAnchored = false;
  let lacksWord = false;
  for (let index = 0; index < words.length; index++) {
    const { word, closeness, weight, anchor, bit } = words[index]!;
    if (word.isOptional) continue;
    const awarded = fits[index]![person]! >> GRADE_SHIFT;
    let grade = awarded;
    let place = topPlace(fits[index]![person]!);
    let worth = worthOf(grade, place);
    let explained = isExplained(grade) ? grade : 0;
    const end = closeness && grade < GRADE.prefix ? personNameStarts[person + 1]! : 0;
    for (let at = personNameStarts[person]!; at < end; at++) {
      const its = personNames[at]! & (PLACES - 1);
      const other = taken & exclusive & (1 << its) ? 0 : closeness!.gradeOf(personNames[at]! >>> PLACE_BITS);
      if (!other) continue;
      if (isExplained(other) && other > explained) explained = other;
      if (worthOf(other, its) <= worth && grade) continue;
      worth = worthOf(other, its);
      grade = other;
      place = its;
    }
    result.closeness += weight * worth;
    weights += weight;
    if (explained || (!isStrict && closenessOf(grade) >= LEAST_FITTING)) {
      if (grade !== awarded && !isExact(awarded)) taken |= 1 << place;
      if (!explained) result.guessed |= bit;
      result.worst = Math.min(result.worst, explained || grade);
      result.places |= (1 << place) | (isExact(awarded) ? fits[index]![person]! & NAME_PLACES : 0);
      fitting++;
      isAnchored ||= closenessOf(grade) >= anchor;
    } else {
      result.leftOut |= bit;
      lacksWord ||= !word.mayBeParticle;
    }
  }
  result.closeness /= weights;
  if (!isAnchored && (lacksWord || (result.guessed && result.closeness < LEAST_GUESSED))) result.closeness = 0;
  if (isStrict && result.leftOut && fitting < 2) result.closeness = 0;
  return result;
}
