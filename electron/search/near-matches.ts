import type { Closeness } from './closeness';
import { closenessOf, isExplained, nearGrade, type WordMatch } from './grades';
import type { Segment } from './segment';
import { relatedNames, stemOfPetName } from './short-forms';
import { soundOf } from './word-sound';
import { GIVEN, GIVEN_PART, INSTITUTE, NAME_PLACES, placesOf } from './words';

/** From this closeness on, a name is reason enough to look at a person. */
const WORTH_A_LOOK = 54;
const MIN_FOR_INSTITUTE = 5;
/** The closeness of a name that sounds just like several typed words together, or like the long form of one. */
const AT_BEST = { sound: 72, 'short-form': 85 };
const GIVEN_PLACES = placesOf(GIVEN, GIVEN_PART);
const INSTITUTE_PLACE = placesOf(INSTITUTE);

function matchOfName({ data }: Segment, name: number, places: number, grade: number): WordMatch {
  return { from: data.nameWords[name]!, to: data.nameWords[name]! + 1, places, grade };
}

/** The words of names and institutes that are close to a typed one. A person's names get their grades later. */
export function closeWords(segment: Segment, closeness: Closeness, folded: string): WordMatch[] {
  const matches: WordMatch[] = [];
  for (const name of closeness.neighbours()) {
    const grade = closeness.gradeOf(name);
    if (!isExplained(grade) && closenessOf(grade) < WORTH_A_LOOK) continue;
    matches.push(matchOfName(segment, name, NAME_PLACES, 0));
    if (folded.length >= MIN_FOR_INSTITUTE) matches.push(matchOfName(segment, name, INSTITUTE_PLACE, grade));
  }
  // "Personalabteilung" means the Dezernat Personal.
  for (let length = MIN_FOR_INSTITUTE; length < folded.length; length++) {
    for (const part of [folded.slice(0, length), folded.slice(-length)]) {
      const [from, to] = segment.vocabulary.equalTo(part);
      if (from < to) matches.push({ from, to, places: INSTITUTE_PLACE, grade: nearGrade('typo', 75) });
    }
  }
  return matches;
}

/** The names that sound like a text, up to a distance of `max`. */
export function soundMatches(segment: Segment, text: string, max: number, kind: 'sound' | 'short-form'): WordMatch[] {
  const sound = soundOf(text);
  return [...sound.neighbours(segment, max)].flatMap((name) => {
    const { alike } = sound.against(segment, name);
    if (alike > max) return [];
    const grade = nearGrade(kind, AT_BEST[kind] - alike * 2);
    return [matchOfName(segment, name, kind === 'sound' ? NAME_PLACES : GIVEN_PLACES, grade)];
  });
}

/** A pet name is guessed at only if the word `isUnknown`. */
export function shortFormMatches(segment: Segment, text: string, folded: string, isUnknown: boolean): WordMatch[] {
  const listed = relatedNames(text).flatMap((name) => soundMatches(segment, name, 2, 'short-form'));
  const stem = isUnknown && !listed.length && stemOfPetName(folded);
  if (!stem) return listed;
  const [from, to] = segment.vocabulary.startingWith(stem);
  return [{ from, to, places: GIVEN_PLACES, grade: nearGrade('short-form', 65) }];
}
