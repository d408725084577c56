import { MIN_DIGITS, nationalDigits } from '../contract/phone';
import { addressWords, fold, lower, plain } from '../contract/spelling';
import {
  BEFORE_FORMER_NAME,
  FILLERS,
  GERMAN_PARTICLES,
  isTitle,
  PARTICLES,
  PREFIX_LIKE_SALUTATIONS,
  SALUTATIONS,
} from '../people/name-words';

const MAX_WORDS = 12;
const MAX_JOINED = 5;
const DIALLED = /^[+0]\d{8}/;

export interface QueryWord {
  /** In `lower` form. A mail domain is one word that starts with `@`. */
  text: string;
  folded: string;
  /** A salutation, title or word such as "von". Nobody needs to fit it, but those who do come first. */
  isOptional: boolean;
  /** A particle that may as well be a name or an initial: Ben, Le, "V.". Those who lack it are near hits. */
  mayBeParticle: boolean;
}

/** Neighbouring words read as one: a name that was split, a room, or a phone number. */
export interface Span {
  /** A bit for each of its words. */
  words: number;
  text: string;
  kind: 'name' | 'room' | 'phone';
  /** A number in groups with its area or country code. Its groups mean nothing by themselves. */
  isDialled?: boolean;
}

export interface SearchQuery {
  words: QueryWord[];
  spans: Span[];
  /** What to compare with whole usernames, e-mail addresses and ids. */
  exact: string;
}

const BEFORE_NAMES = new Set([...SALUTATIONS, ...BEFORE_FORMER_NAME.map((word) => word.replace('.', ''))]);
const TITLES: Record<string, string> = { doktor: 'dr', doktorin: 'dr', professor: 'prof', professorin: 'prof' };
/** Optional only in front of a number, since Zimmer is a name too. */
const LABELS = new Set(
  'tel telefon telefonnummer fon phone durchwahl dw app apparat nr nummer raum zimmer zi room büro'.split(' '),
);
/** "v. Bredow" and "v. d. Osten". */
const SHORT_PARTICLES = /(?:^|\s)v\.\s*(d\.)?/;
/** "Dr.Meier" and "v.Bredow", but no address and no username with a digit. */
const LACKS_SPACE = new RegExp(
  String.raw`\b(${[...BEFORE_NAMES].join('|')}|v|d)\.(?=\p{L}{3}[^\s@]*(\s|$))(?![^\s]*\d)`,
  'gu',
);

/** The address of a pasted recipient, and its name if it has one. */
function unwrapped(text: string): { exact: string; named: string } {
  const typed = lower(text)
    .trim()
    .replace(/^(mailto|tel|callto):/, '');
  const pasted = /^([^<>]*)<\s*(?:mailto:)?([^<>\s]+@[^<>\s]+)\s*>[\s,;]*$/.exec(typed);
  const exact = pasted ? pasted[2]! : typed;
  return { exact, named: pasted?.[1]!.trim() ? pasted[1]!.replaceAll('"', '') : exact };
}

function wordsIn(text: string): QueryWord[] {
  const chunks = text
    .replace(LACKS_SPACE, '$1. ')
    .split(/[\s,]+/)
    .filter(Boolean);
  const hasShortParticle = SHORT_PARTICLES.test(text);
  return chunks.flatMap((chunk, index) => {
    const words = addressWords(chunk);
    // The last word may be the beginning of a name: Dr for Dreyer, Von for Vonhoff.
    const isFinished = index < chunks.length - 1 || /[.:]$/.test(chunk);
    const isBeforeNumber = /\d/.test(chunks[index + 1] ?? chunk);
    const isBeforeWholeName = index < chunks.length - 2;
    return words.map((word, at) => {
      const isFiller =
        (BEFORE_NAMES.has(word) && (isBeforeWholeName || !PREFIX_LIKE_SALUTATIONS.has(word))) ||
        GERMAN_PARTICLES.has(word) ||
        FILLERS.has(word) ||
        (isBeforeNumber && LABELS.has(word));
      const isWhole = !chunk.includes('@') && (isFinished || at < words.length - 1);
      const isOptional = (!chunk.includes('@') && isTitle(chunk)) || (isFiller && isWhole);
      const isParticle = PARTICLES.has(word) || (hasShortParticle && /^[vd]$/.test(word));
      return { text: word, folded: fold(word), isOptional, mayBeParticle: isParticle && isWhole && !isOptional };
    });
  });
}

function spansOf(words: QueryWord[], text: string): Span[] {
  const spans: Span[] = [];
  const hasDigit = (word: QueryWord): boolean => /\d/.test(word.text);
  const isNumber = (word?: QueryWord): boolean => /^\d+$/.test(word?.text ?? '');
  for (let first = 0; first < words.length; first++) {
    for (let end = first + 1; end <= words.length; end++) {
      const members = words.slice(first, end);
      const bits = 2 ** end - 2 ** first;
      const joined = members.map((word) => word.text).join('');
      if (members.every(isNumber) && !isNumber(words[first - 1]) && !isNumber(words[end])) {
        const plus = new RegExp(`\\+\\s*${members[0]!.text}`).test(text) ? '+' : '';
        const digits = nationalDigits(plus + joined);
        const isDialled = members.length > 1 && DIALLED.test(plus + joined);
        if (digits.length >= MIN_DIGITS) spans.push({ words: bits, text: digits, kind: 'phone', isDialled });
      }
      if (members.length < 2 || members.length > MAX_JOINED || joined.includes('@')) continue;
      if (members.some(hasDigit)) spans.push({ words: bits, text: plain(joined), kind: 'room' });
      else if (members.length <= 3 && members.slice(1).every((word) => word.text.length > 1))
        spans.push({ words: bits, text: joined, kind: 'name' });
    }
  }
  const isInside = (span: Span, { words, isDialled }: Span): boolean =>
    !!isDialled && span.words !== words && (span.words & words) === span.words;
  return spans.filter((span) => !spans.some((other) => isInside(span, other)));
}

/** The title for which a word stands, as profiles write it. */
export function titleFor(word: string): string {
  return Object.hasOwn(TITLES, word) ? TITLES[word]! : word;
}

/** What someone typed into the search box. */
export function parseSearch(text: string): SearchQuery {
  const { exact, named } = unwrapped(text);
  const words = wordsIn(named).slice(0, MAX_WORDS);
  if (words.every((word) => word.isOptional)) for (const word of words) word.isOptional = false;
  if (words.every((word) => word.isOptional || word.mayBeParticle))
    for (const word of words) word.mayBeParticle = false;
  return { words, spans: spansOf(words, named), exact };
}
