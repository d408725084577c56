import { MIN_DIGITS } from '../contract/phone';
import { CJK, fold } from '../contract/spelling';
import { GRADE, nearGrade, type WordMatch } from './grades';
import { nearMatches, shortFormMatches, soundMatches } from './near-matches';
import { titleFor, type QueryWord, type Span } from './query';
import type { Segment } from './segment';
import { ADDRESS, hash, INSTITUTE, NAME_PLACES, NUMBER, PHONE_MARK, placesOf, TITLE } from './words';

// Which words of a segment's vocabulary a typed word matches. No person is looked at yet.

/** A stored number with fewer digits is only an extension. */
const WHOLE_NUMBER = 6;
const MIN_JOINED_NEAR = 6;

function wholeWords(segment: Segment, text: string, places: number, grade?: number): WordMatch[] {
  const [from, to] = segment.vocabulary.equalTo(fold(text));
  const spelling = hash(text);
  return Array.from({ length: to - from }, (_, at) => ({
    from: from + at,
    to: from + at + 1,
    places,
    grade: grade ?? (segment.data.spellings[from + at] === spelling ? GRADE.spelled : GRADE.word),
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
    wholeWords(segment, each, NAME_PLACES | placesOf(TITLE), GRADE.word),
  );
}

export function matchesOfWord(segment: Segment, word: QueryWord): WordMatch[] {
  if (word.isOptional) return optionalMatches(segment, word);
  const { text, folded } = word;
  const own = NAME_PLACES | placesOf(ADDRESS) | (/\d/.test(folded) ? placesOf(NUMBER) : 0);
  const all = own | placesOf(INSTITUTE);
  // Nearly everyone shares a mail domain, so it only counts when typed with its @.
  const isSoughtInside = !folded.startsWith('@') && (folded.length >= 3 || CJK.test(folded));
  return [
    ...wholeWords(segment, text, all),
    ...longerWords(segment, folded, folded.length >= 3 ? all : own),
    ...(isSoughtInside ? wordsAround(segment, folded, folded.length >= 4 ? all : own) : []),
    ...nearMatches(segment, text, folded),
    ...shortFormMatches(segment, text, folded),
  ];
}

/** `all` are the segments that are searched. Their numbers tell which digits may stand before an extension. */
export function matchesOfNumber(segment: Segment, digits: string, all: readonly Segment[]): WordMatch[] {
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
    for (const match of wholeWords(segment, PHONE_MARK + digits.slice(at), places, GRADE.word)) {
      if (digits.length - at < WHOLE_NUMBER) {
        const isInHouse = all.some(({ vocabulary }) => vocabulary.numbersContaining(digits.slice(0, at)).length);
        match.grade = isInHouse ? GRADE.part : nearGrade('typo', 60);
      }
      matches.push(match);
    }
  }
  return matches;
}

/** For a room, or a name that was split. */
export function matchesOfSpan(segment: Segment, { kind, text }: Span): WordMatch[] {
  if (kind === 'room') return wholeWords(segment, text, placesOf(NUMBER), GRADE.room);
  const whole = wholeWords(segment, text, NAME_PLACES | placesOf(INSTITUTE), GRADE.word);
  if (text.length < MIN_JOINED_NEAR) return whole;
  // Stricter than for one word, or a short word could be dropped as a slip.
  const max = text.length < 10 ? 6 : 10;
  return [...whole, ...soundMatches(segment, text, max, (quality) => nearGrade('sound', quality - 5), NAME_PLACES)];
}

/** The ways to cut a word into two whole names, as in "Tobiaslindhorst". */
export function halvesOf(segment: Segment, { text, isOptional }: QueryWord): [WordMatch[], WordMatch[]][] {
  const halves: [WordMatch[], WordMatch[]][] = [];
  for (let cut = 2; !isOptional && text.length >= 5 && cut <= Math.min(20, text.length - 2); cut++) {
    const head = wholeWords(segment, text.slice(0, cut), NAME_PLACES, GRADE.word);
    const tail = head.length ? wholeWords(segment, text.slice(cut), NAME_PLACES, GRADE.word) : [];
    if (tail.length) halves.push([head, tail]);
  }
  return halves;
}
