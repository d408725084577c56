import { MIN_DIGITS } from '../contract/phone';
import { CJK, fold } from '../contract/spelling';
import { GRADE, nearGrade, type WordMatch } from './grades';
import { shortFormMatches, soundMatches } from './near-matches';
import { titleFor, type QueryWord, type Span } from './query';
import type { Segment } from './segment';
import { ADDRESS, hash, INSTITUTE, NAME_PLACES, NUMBER, PHONE_MARK, placesOf, TITLE } from './words';

// Which words of a segment's vocabulary a typed word matches. No person is looked at yet.

/** A stored number with fewer digits is only an extension. */
const WHOLE_NUMBER = 6;
const MIN_JOINED_NEAR = 6;

function wholeWords(segment: Segment, text: string, places: number, grade: number = GRADE.word): WordMatch[] {
  const [from, to] = segment.vocabulary.equalTo(fold(text));
  const spelling = hash(text);
  return Array.from({ length: to - from }, (_, at) => ({
    from: from + at,
    to: from + at + 1,
    places,
    grade,
    isSpelled: segment.data.spellings[from + at] === spelling,
  }));
}

function longerWords({ vocabulary }: Segment, folded: string, places: number): WordMatch[] {
  const from = vocabulary.equalTo(folded)[1];
  const to = vocabulary.startingWith(folded)[1];
  return from < to ? [{ from, to, places, grade: GRADE.prefix }] : [];
}

function wordsAround(segment: Segment, folded: string, places: number): WordMatch[] {
  const words = segment.vocabulary.containing(folded);
  return words.map((word) => ({ from: word, to: word + 1, places, grade: GRADE.part }));
}

function optionalMatches(segment: Segment, { text, folded }: QueryWord): WordMatch[] {
  if (folded.length === 1) return longerWords(segment, folded, NAME_PLACES);
  return [...new Set([text, titleFor(text)])].flatMap((each) =>
    wholeWords(segment, each, NAME_PLACES | placesOf(TITLE)),
  );
}

/** Where a word is sought. Institutes have long words, so it takes `least` letters to fit only a piece of one. */
function placesFor(folded: string, least: number): number {
  const number = /\d/.test(folded) ? placesOf(NUMBER) : 0;
  return NAME_PLACES | placesOf(ADDRESS) | number | (folded.length >= least ? placesOf(INSTITUTE) : 0);
}

/** The words that are the typed one or begin with it. */
export function matchesOfWord(segment: Segment, word: QueryWord): WordMatch[] {
  if (word.isOptional) return optionalMatches(segment, word);
  const { text, folded } = word;
  return [...wholeWords(segment, text, placesFor(folded, 0)), ...longerWords(segment, folded, placesFor(folded, 3))];
}

/** The words that have the typed one inside, and the names that it is short for. */
export function looseMatchesOf(segment: Segment, { text, folded }: QueryWord, isUnknown: boolean): WordMatch[] {
  // Nearly everyone shares a mail domain, so it only counts when typed with its @.
  const isSoughtInside = !folded.startsWith('@') && (folded.length >= 3 || CJK.test(folded));
  return [
    ...(isSoughtInside ? wordsAround(segment, folded, placesFor(folded, 4)) : []),
    ...shortFormMatches(segment, text, folded, isUnknown),
  ];
}

/** `all` are the segments that are searched. Their numbers tell which digits may stand before an extension. */
function matchesOfNumber(segment: Segment, digits: string, all: readonly Segment[]): WordMatch[] {
  const places = placesOf(NUMBER);
  // While a number is being typed, it is not yet clear that its zero is the one before the area code.
  const typed = [...new Set([digits, digits.replace(/^0/, '')])].filter((each) => each.length >= MIN_DIGITS);
  const matches = typed.flatMap((each, index) =>
    segment.vocabulary.numbersContaining(each).flatMap(({ word, atStart, atEnd }): WordMatch[] => {
      const grade = atEnd && !index ? GRADE.word : atStart ? GRADE.prefix : GRADE.part;
      return index && !atStart ? [] : [{ from: word, to: word + 1, places, grade }];
    }),
  );
  // A caller's number is whole, where a profile may give it without the area code or as the extension alone.
  for (let at = 1; digits.length >= WHOLE_NUMBER && at <= digits.length - MIN_DIGITS; at++) {
    for (const match of wholeWords(segment, PHONE_MARK + digits.slice(at), places)) {
      if (digits.length - at < WHOLE_NUMBER) {
        const isInHouse = all.some(({ vocabulary }) => vocabulary.numbersContaining(digits.slice(0, at)).length);
        match.grade = isInHouse ? GRADE.part : nearGrade('typo', 60);
      }
      matches.push(match);
    }
  }
  return matches;
}

export function matchesOfSpan(segment: Segment, { kind, text }: Span, all: readonly Segment[]): WordMatch[] {
  if (kind === 'phone') return matchesOfNumber(segment, text, all);
  if (kind === 'room') return wholeWords(segment, text, placesOf(NUMBER), GRADE.room);
  return wholeWords(segment, text, NAME_PLACES | placesOf(INSTITUTE));
}

/** For a name that was split. Stricter than for one word, or a short word could be dropped as a slip. */
export function looseMatchesOfSpan(segment: Segment, { kind, text }: Span): WordMatch[] {
  if (kind !== 'name' || text.length < MIN_JOINED_NEAR) return [];
  return soundMatches(segment, text, text.length < 10 ? 6 : 10, 'sound');
}

/** The ways to cut a word into two whole names, as in "Tobiaslindhorst". */
export function halvesOf(segment: Segment, { text, isOptional }: QueryWord): [WordMatch[], WordMatch[]][] {
  const halves: [WordMatch[], WordMatch[]][] = [];
  for (let cut = 2; !isOptional && text.length >= 5 && cut <= Math.min(20, text.length - 2); cut++) {
    const head = wholeWords(segment, text.slice(0, cut), NAME_PLACES);
    const tail = head.length ? wholeWords(segment, text.slice(cut), NAME_PLACES) : [];
    if (tail.length) halves.push([head, tail]);
  }
  return halves;
}
