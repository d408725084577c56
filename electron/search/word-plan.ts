import { GRADE, isExact, nearGrade, type WordMatch } from './grades';
import type { QueryWord, SearchQuery } from './query';
import type { Segment } from './segment';
import type { WordFacts } from './tally';
import { halvesOf, matchesOfNumber, matchesOfSpan, matchesOfWord } from './word-matches';

export interface PlannedWord extends WordFacts {
  word: QueryWord;
  /** For each segment. */
  matches: WordMatch[][];
  halves: [WordMatch[], WordMatch[]][][];
}

/** Per segment, the matches of the last query. While someone types, only its last word changes. */
const remembered = new WeakMap<Segment, Map<string, WordMatch[]>>();

function matchesIn(segment: Segment, { words, spans }: SearchQuery, all: readonly Segment[]): WordMatch[][] {
  const before = remembered.get(segment);
  const now = new Map<string, WordMatch[]>();
  remembered.set(segment, now);
  const once = (key: string, compute: () => WordMatch[]): WordMatch[] =>
    now.get(key) ?? now.set(key, before?.get(key) ?? compute()).get(key)!;
  const ofSpans = spans.map((span) =>
    span.kind === 'phone'
      ? matchesOfNumber(segment, span.text, all)
      : once(`${span.kind} ${span.text}`, () => matchesOfSpan(segment, span)),
  );
  return words.map((word, index) => {
    const isDialled = spans.some((span) => span.isDialled && span.words & (1 << index));
    const own = isDialled ? [] : once(`${word.isOptional} ${word.text}`, () => matchesOfWord(segment, word));
    return own.concat(...ofSpans.filter((_, at) => spans[at]!.words & (1 << index)));
  });
}

/** How often the matched words occur. */
function countOf(segments: readonly Segment[], matches: WordMatch[][], test: (grade: number) => boolean): number {
  let count = 0;
  for (const [index, { data }] of segments.entries())
    for (const { from, to, grade } of matches[index]!)
      if (test(grade)) count += data.postingStarts[to]! - data.postingStarts[from]!;
  return count;
}

/** The shorter a word, the better it must fit to count without the others. Bare numbers, particles and domains never do. */
function anchorGradeOf({ folded, mayBeParticle }: QueryWord, isInSpan: boolean): number {
  if (mayBeParticle || folded.startsWith('@')) return Infinity;
  if (/^\d+$/.test(folded)) return isInSpan ? GRADE.word : Infinity;
  if (folded.length >= 6) return nearGrade('sound', 76);
  if (folded.length >= 4) return nearGrade('sound', 90);
  return folded.length >= 2 || /[^ -~]/.test(folded) ? GRADE.word : Infinity;
}

/** The query's words with their matches and weights, in the order in which to tally them. */
export function planWords(segments: readonly Segment[], query: SearchQuery): PlannedWord[] {
  const everyone = segments.reduce((sum, { size }) => sum + size, 0);
  const bySegment = segments.map((segment) => matchesIn(segment, query, segments));
  const planned = query.words.map((word, index): PlannedWord => {
    const all = bySegment.map((each) => each[index]!);
    const isKnown = countOf(segments, all, (grade) => grade >= GRADE.prefix) > 0;
    const matches = isKnown ? all.map((each) => each.filter((match) => !match.isLastResort)) : all;
    const count =
      countOf(segments, matches, (grade) => grade >= GRADE.word) ||
      countOf(segments, matches, isExact) ||
      countOf(segments, matches, () => true);
    const isInSpan = query.spans.some(({ words, kind }) => kind !== 'name' && words & (1 << index));
    const anchorGrade = anchorGradeOf(word, isInSpan);
    return {
      word,
      matches,
      anchorGrade,
      bit: 1 << index,
      isOptional: word.isOptional,
      halves: segments.map((segment) => halvesOf(segment, word)),
      isWeak: word.isOptional || anchorGrade === Infinity,
      weight: word.isOptional ? 0 : 1 + Math.log2(1 + everyone / (count + 1)),
    };
  });
  if (planned.every(({ isWeak }) => isWeak)) for (const each of planned) each.isWeak = each.isOptional;
  return planned.sort((a, b) => Number(a.isWeak) - Number(b.isWeak));
}
