import { plain } from '../contract/spelling';
import { memo } from '../maps/memo';
import { nearGrade, type WordMatch } from './grades';
import { readingsOf } from './pronunciation';
import type { Segment } from './segment';
import type { SegmentData } from './segment-data';
import { relatedNames, stemOfPetName } from './short-forms';
import { consonantMask, firstGroupOf, SOUND_GROUPS, soundDistance, toleranceFor } from './sound-distance';
import { countTypos, hasMoreBitsThan, letterMask } from './typos';
import { GIVEN, GIVEN_PART, INSTITUTE, NAME_PLACES, placesOf } from './words';

/** Shorter words have too many neighbours for these to mean anything. */
const MIN_FOR_SOUND = 3;
const MIN_FOR_TYPO = 4;
const MIN_FOR_UNFINISHED = 6;
const MIN_FOR_TWO_TYPOS = 8;
/** Added to the distance for a reading in another language than German, which the name may not come from. */
const FOREIGN_COST = 1;
const MIN_INSTITUTE_STEM = 5;

const GIVEN_PLACES = placesOf(GIVEN, GIVEN_PART);
const readings = memo(readingsOf, 2000);

/** The readings with the same first sound as this one, and the same consonants but for at most one. */
function candidatesFor({ soundMasks, soundGroupStarts }: SegmentData, reading: string): number[] {
  const own = consonantMask(reading);
  const group = firstGroupOf(reading);
  const end = soundGroupStarts[group + 1]!;
  const found: number[] = [];
  for (let bit = 0; bit < SOUND_GROUPS * 2; bit++) {
    // The vowels' bit is never set, so its turn is for the mask as it is.
    const mask = bit ? own ^ (1 << bit) : own;
    let low = soundGroupStarts[group]!;
    for (let high = end; low < high;) {
      const middle = (low + high) >>> 1;
      if (soundMasks[middle]! < mask) low = middle + 1;
      else high = middle;
    }
    while (low < end && soundMasks[low] === mask) found.push(low++);
  }
  return found;
}

/** The names that sound like a word, up to a distance of `max`. `gradeFor` gets a quality in percent. */
export function soundMatches(
  { data }: Segment,
  text: string,
  max: number,
  gradeFor: (quality: number) => number,
  places: number,
): WordMatch[] {
  const { sounds, soundStarts, soundWords } = data;
  const qualities = new Map<number, number>();
  for (const [index, reading] of readings(text).entries()) {
    for (const at of candidatesFor(data, reading)) {
      const start = soundStarts[at]!;
      const end = soundStarts[at + 1]!;
      if (Math.abs(end - start - reading.length) > 2) continue;
      const tolerance = Math.min(max, toleranceFor((end - start + reading.length) >> 1));
      const distance = soundDistance(reading, sounds, start, end, tolerance);
      if (distance > tolerance) continue;
      const word = soundWords[at]! >> 1;
      const cost = distance + (Math.sign(index) * 2 + (soundWords[at]! & 1)) * FOREIGN_COST;
      const quality = Math.max(40, 93 - (cost * 30) / (reading.length + 2));
      if (quality > (qualities.get(word) ?? 0)) qualities.set(word, quality);
    }
  }
  return [...qualities].map(([word, quality]) => ({ from: word, to: word + 1, places, grade: gradeFor(quality) }));
}

function typoMatches(segment: Segment, text: string, folded: string): WordMatch[] {
  const { nameStarts, nameWords, nameMasks } = segment.data;
  const { names } = segment;
  const { length } = folded;
  const max = length >= MIN_FOR_TWO_TYPOS ? 2 : 1;
  const mask = letterMask(folded);
  // Folding takes the e out of "Rsoen" too, which would make two typos of one.
  const unfolded = plain(text);
  const hasLostE = unfolded.length === length + 1;
  const matches: WordMatch[] = [];
  const places = NAME_PLACES | (length > MIN_FOR_TYPO ? placesOf(INSTITUTE) : 0);
  const add = (name: number, quality: number, isLastResort: boolean): number =>
    matches.push({
      from: nameWords[name]!,
      to: nameWords[name]! + 1,
      places,
      grade: nearGrade('typo', quality),
      isLastResort,
    });
  for (let name = 0; name < nameMasks.length; name++) {
    const other = nameMasks[name]!;
    if (hasMoreBitsThan(mask & ~other, max)) continue;
    const start = nameStarts[name]!;
    const end = nameStarts[name + 1]!;
    const isAlike = Math.abs(end - start - length) <= max && !hasMoreBitsThan(other & ~mask, max);
    let typos = isAlike ? countTypos(folded, names, start, end, max) : max + 1;
    if (hasLostE && isAlike && typos > 1 && countTypos(unfolded, names, start, end, 1) === 1) typos = 1;
    if (typos && typos <= max) add(name, 95 - (typos * 115) / length, false);
    else if (length >= MIN_FOR_UNFINISHED && end - start > length && names.charCodeAt(start) === folded.charCodeAt(0))
      if (!hasMoreBitsThan(mask & ~other, 1) && countTypos(folded, names, start, end, 1, true) === 1)
        add(name, 80 - 115 / length, true);
  }
  return matches;
}

/** "Personalabteilung" means the Dezernat Personal. */
function instituteStems({ vocabulary }: Segment, folded: string): WordMatch[] {
  const matches: WordMatch[] = [];
  for (let length = MIN_INSTITUTE_STEM; length < Math.min(30, folded.length); length++) {
    for (const part of [folded.slice(0, length), folded.slice(-length)]) {
      const [from, to] = vocabulary.equalTo(part);
      if (from < to) matches.push({ from, to, places: placesOf(INSTITUTE), grade: nearGrade('typo', 75) });
    }
  }
  return matches;
}

/** Typos and names that sound alike. A name that is both is called a typo, and comes a little earlier. */
export function nearMatches(segment: Segment, text: string, folded: string): WordMatch[] {
  if (text.length < MIN_FOR_SOUND || !/^\p{L}+$/u.test(folded)) return [];
  const bySound = soundMatches(segment, text, Infinity, (quality) => nearGrade('sound', quality), NAME_PLACES);
  if (folded.length < MIN_FOR_TYPO) return bySound;
  const soundGrades = new Map(bySound.map(({ from, grade }) => [from, grade]));
  const byTypo = typoMatches(segment, text, folded);
  for (const match of byTypo) {
    const soundGrade = soundGrades.get(match.from);
    if (soundGrade && !match.isLastResort)
      match.grade = nearGrade('typo', (Math.max(soundGrade, match.grade) >> 2) + 2);
  }
  return [...bySound, ...byTypo, ...instituteStems(segment, folded)];
}

export function shortFormMatches(segment: Segment, text: string, folded: string): WordMatch[] {
  const gradeFor = (quality: number): number => nearGrade('short-form', quality - 3);
  const listed = relatedNames(text).flatMap((name) => soundMatches(segment, name, 2, gradeFor, GIVEN_PLACES));
  const stem = listed.length ? null : stemOfPetName(folded);
  if (!stem) return listed;
  const [from, to] = segment.vocabulary.startingWith(stem);
  return [{ from, to, places: GIVEN_PLACES, grade: nearGrade('short-form', 65), isLastResort: true }];
}
