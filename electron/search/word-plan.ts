import { canBeNear, Closeness } from './closeness';
import { GRADE, type WordMatch } from './grades';
import { closeWords } from './near-matches';
import type { QueryWord, SearchQuery } from './query';
import type { Segment } from './segment';
import { halvesOf, looseMatchesOf, looseMatchesOfSpan, matchesOfSpan, matchesOfWord } from './word-matches';
import { GIVEN_PART, PLACES } from './words';

/** A typed word, and what it matches in one segment. */
export interface PlannedWord {
  word: QueryWord;
  /** Its bit among the query's words. */
  bit: number;
  /** It is a group of a dialled number, and means nothing by itself. */
  isDialled: boolean;
  matches: WordMatch[];
  halves: [WordMatch[], WordMatch[]][];
  /** The least closeness at which it is reason enough to show someone who lacks another word. */
  anchor: number;
  /** The least closeness at which those who fit it are looked at, whether or not they fit another word. */
  admitsFrom: number;
  /** How much it counts in a person's closeness. */
  weight: number;
  closeness?: Closeness;
}

/** The shorter a word, the better it must fit to count without the others. Bare numbers, particles and domains never do. */
function anchorOf({ folded, isOptional, mayBeParticle }: QueryWord, isInSpan: boolean): number {
  if (isOptional || mayBeParticle || folded.startsWith('@')) return Infinity;
  if (/^\d+$/.test(folded)) return isInSpan ? 100 : Infinity;
  if (folded.length >= 4) return 70;
  return folded.length >= 2 || /[^ -~]/.test(folded) ? 100 : Infinity;
}

/** For each segment, the query's words with what they match as typed. */
export function planWords(segments: readonly Segment[], { words, spans }: SearchQuery): PlannedWord[][] {
  const facts = words.map((word, index) => {
    const own = spans.filter((span) => span.words & (1 << index));
    const isInSpan = own.some(({ kind }) => kind !== 'name');
    return { word, bit: 1 << index, anchor: anchorOf(word, isInSpan), isDialled: own.some((span) => span.isDialled) };
  });
  // Whoever fits all words fits this one, which is likely to have the fewest.
  const rarity = ({ word, anchor }: (typeof facts)[number]): number =>
    word.isOptional ? -1 : word.folded.length + (anchor < Infinity ? 1000 : 0);
  const leading = facts.toSorted((a, b) => rarity(b) - rarity(a))[0]?.bit;
  return segments.map((segment) => {
    const ofSpans = spans.map((span) => matchesOfSpan(segment, span, segments));
    return facts.map(({ word, bit, anchor, isDialled }): PlannedWord => {
      const own = isDialled ? [] : matchesOfWord(segment, word);
      const matches = own.concat(...ofSpans.filter((_, at) => spans[at]!.words & bit));
      const admitsFrom = bit === leading ? 0 : Infinity;
      return { word, bit, isDialled, matches, halves: halvesOf(segment, word), anchor, admitsFrom, weight: 0 };
    });
  });
}

/** How often the words occur that match with at least this grade. */
function countOf({ data: { postingStarts } }: Segment, { matches }: PlannedWord, least: number): number {
  return matches.reduce(
    (sum, { from, to, grade }) => sum + (grade < least ? 0 : postingStarts[to]! - postingStarts[from]!),
    0,
  );
}

function isAnyonesName({ data: { postings, postingStarts } }: Segment, { matches }: PlannedWord): boolean {
  return matches.some(({ from, to }) =>
    postings.subarray(postingStarts[from], postingStarts[to]).some((posting) => posting % PLACES >= GIVEN_PART),
  );
}

/** A long word says more than a short one, and a rare word more than a common one. A particle says little. */
function weightOf({ folded, mayBeParticle }: QueryWord, share: number): number {
  return mayBeParticle ? 3 : 4 + Math.min(10, folded.length) * 0.25 + Math.log2(1 + 1 / share) * 0.4;
}

/**
 * Adds to the plans what stands inside other words and what is only close, and the weights to rank all that by.
 * Everyone who fits one word well is measured against all of them. So unless the search `isThorough`, close names are sought
 * only for the words that nobody has, or else for the weightiest name.
 */
export function widenPlans(
  segments: readonly Segment[],
  plans: PlannedWord[][],
  { spans }: SearchQuery,
  isThorough: boolean,
): void {
  const everyone = segments.reduce((sum, { size }) => sum + size, 0);
  const facts = (plans[0] ?? []).map(({ word, anchor, admitsFrom }, index) => {
    const countFrom = (least: number): number =>
      segments.reduce((sum, segment, at) => sum + countOf(segment, plans[at]![index]!, least), 0);
    const count = countFrom(GRADE.word) || countFrom(GRADE.prefix);
    const weight = weightOf(word, (count + 1) / (everyone + 1));
    const isName = segments.some((segment, at) => isAnyonesName(segment, plans[at]![index]!));
    const mayLead = !admitsFrom || (anchor < Infinity && canBeNear(word.folded));
    const urgency = !mayLead ? 0 : !count ? Infinity : isName ? weight : 1;
    return { weight, isUnknown: !count, urgency };
  });
  const mostUrgent = Math.max(...facts.map(({ urgency }) => urgency));
  for (const [at, segment] of segments.entries()) {
    const ofSpans = spans.map((span) => looseMatchesOfSpan(segment, span));
    for (const [index, planned] of plans[at]!.entries()) {
      const { word, bit, isDialled } = planned;
      const { weight, isUnknown, urgency } = facts[index]!;
      const isSought = urgency === mostUrgent || (isThorough && planned.anchor < Infinity);
      const added = ofSpans.filter((_, span) => spans[span]!.words & bit);
      if (!word.isOptional && !isDialled) {
        added.push(looseMatchesOf(segment, word, isUnknown));
        if (canBeNear(word.folded)) planned.closeness = new Closeness(segment, word.text, isUnknown);
        if (planned.closeness && (isSought || isThorough))
          added.push(closeWords(segment, planned.closeness, word.folded));
      }
      planned.weight = weight;
      planned.admitsFrom = isSought ? 0 : planned.anchor;
      planned.matches = planned.matches.concat(...added);
    }
  }
}
