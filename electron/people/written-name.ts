import type { Person } from '../contract/people';
import { CJK, lower, plain, wordsOf } from '../contract/spelling';
import { memo } from '../maps/memo';
import {
  BEFORE_FORMER_NAME,
  isTitle,
  leadsFamilyName,
  NAME_LIKE_SALUTATIONS,
  SALUTATIONS,
  UNSPACED_SALUTATIONS,
} from './name-words';

/** A name as a row gives it: in one piece, or with its parts told apart by columns. */
export type WrittenName = { whole: string } | { given: string; family: string };

/** `part` is right as far as it goes: the family name alone, or with initials. */
export type Fit = 'whole' | 'part' | 'none';

const FORMER_NAME = BEFORE_FORMER_NAME.join('|').replaceAll('.', '\\.');
/** What follows a name without being part of it: a remark in brackets or after a sign, a question mark, a birth name. */
const REMARK = new RegExp(
  String.raw`[([][^()[\]]*[)\]]| (#|//|[-–] |\?|!|->|→).*$|!+$|(?<!\*.*)\*+$|\p{So}+|,? (${FORMER_NAME}).*$`,
  'giu',
);

/** Most cells are nothing but words, and skip the slower patterns. */
const ONLY_WORDS = /^(?!.* (gebore|née))\p{L}[\p{L}\d-]*( \p{L}[\p{L}\d-]*)*$/iu;

/** Splits what a cell says from the remarks in it. */
export function withoutRemarks(cell: string): { text: string; remark: string } {
  if (ONLY_WORDS.test(cell)) return { text: cell, remark: '' };
  const titled = cell.replace(/\((FH|BA|TU|TH|Univ\.?)\)/gi, ' ');
  return {
    text: titled.replace(REMARK, ' ').replace(/\s+/g, ' ').trim(),
    remark: titled.match(REMARK)?.join(' ').trim() ?? '',
  };
}

const PLAIN_NAME = /^\p{Lu}[\p{L}-]*( \p{Lu}[\p{L}-]*)*$/u;
const DEGREE = /\b(phd|mba|[bm]sc|gebore\w*|née)/i;
/** "Dr.Meier". */
const LACKS_SPACE = new RegExp(String.raw`(?<![\p{L}\d])(${UNSPACED_SALUTATIONS.join('|')})\.(?=\p{L}{3})`, 'gu');

function beginsWithSalutation([first = '', ...rest]: string[]): boolean {
  const word = first.replace(/\.$/, '');
  return SALUTATIONS.has(word) && rest.length >= (NAME_LIKE_SALUTATIONS.has(word) ? 2 : 1);
}

/**
 * The parts between a name's commas, without titles, salutations and remarks. `keepsLast` leaves the last salutation
 * on, since it may be a name: "Frau Doktor Anna Maria".
 */
export function nameParts(name: string, keepsLast = false): string[] {
  if (PLAIN_NAME.test(name) && !DEGREE.test(name) && !SALUTATIONS.has(lower(name.slice(0, name.indexOf(' ')))))
    return [lower(name)];
  const spaced = lower(withoutRemarks(name).text)
    .replace(/\bass\. jur\.|, md[lb]$/g, '')
    .replace(LACKS_SPACE, '$1. ')
    .replace(/\b(h\.|[bm]\.) (c\.|sc\.|ed\.|eng\.|a\.$)/g, '$1$2');
  return spaced
    .split(',')
    .map((part) => {
      const chunks = part.split(' ').filter((chunk) => chunk && !isTitle(chunk));
      let start = 0;
      while (beginsWithSalutation(chunks.slice(start))) start++;
      return chunks.slice(keepsLast ? Math.max(0, start - 1) : start).join(' ');
    })
    .filter(Boolean);
}

/** The name as plain text for a search. */
export function searchableName(name: WrittenName, keepsLast = false): string {
  return nameParts('whole' in name ? name.whole : `${name.given}, ${name.family}`, keepsLast).join(' ');
}

export function asWritten(name: WrittenName): string {
  return 'whole' in name ? name.whole : `${name.given} ${name.family}`;
}

/** Whether `text`, from `searchableName`, is all there is to the name: no title or remark was taken off. */
export function isBareName(name: WrittenName, text: string): boolean {
  return lower(asWritten(name)) === text;
}

/** A word as it is written, then the spellings without marks that stand for it. */
const spellingsOf = memo((word) => {
  // Capitals and Swiss spelling lose these two.
  const written = word.replaceAll('ß', 'ss').replaceAll('ı', 'i');
  return [written, plain(written), plain(written.replace(/[äöüø]/g, '$&e').replaceAll('å', 'aa'))];
});
const wordsIn = memo(wordsOf);

/**
 * A word without marks stands for one with them: ü equals ue, and ü equals u. But ue does not equal u, and other marks
 * make another name. Bauer and Baur, or Hùng and Hưng, are different people.
 */
function isSameWord(first: string, second: string): boolean {
  if (first === second) return true;
  const a = spellingsOf(first);
  const b = spellingsOf(second);
  return a.includes(b[0]!) || b.includes(a[0]!);
}

function areSame(a: string[], b: string[]): boolean {
  return a.length === b.length && a.every((word, at) => isSameWord(word, b[at]!));
}

/** "Jan van der" and "Berg" become "Jan" and "van der Berg". */
function split(givenName: string, familyName: string): [given: string[], family: string[]] {
  const given = [...wordsIn(givenName)];
  const family = [...wordsIn(familyName)];
  while (given.length > 1 && leadsFamilyName(given.at(-1)!)) family.unshift(given.pop()!);
  return [given, family];
}

function fitOfParts([given, family]: string[][], [realGiven, realFamily]: string[][]): Fit {
  const isGiven = areSame(given!, realGiven!);
  const isFamily = areSame(family!, realFamily!);
  if (isGiven && isFamily) return 'whole';
  const areInitials = given!.every(
    (word, at) => word.length === 1 && plain(realGiven![at] ?? '').startsWith(plain(word)),
  );
  return (isFamily && areInitials) || (isGiven && !family!.length) ? 'part' : 'none';
}

/** Each way to read the parts as given and family name. A comma fixes the order; without one, either may come first. */
function splitsOf(parts: string[]): string[][][] {
  if (parts.length > 1) return [split(parts.slice(1).join(' '), parts[0]!)];
  const words = wordsOf(parts[0] ?? '');
  return words.flatMap((_, at) => {
    const head = words.slice(0, at).join(' ');
    const tail = words.slice(at).join(' ');
    return at ? [split(head, tail), split(tail, head)] : [[[], words]];
  });
}

/** Cached, since one name is compared with each of its namesakes. */
const splitsByName = new WeakMap<WrittenName, string[][][]>();

function splitsOfName(name: WrittenName): string[][][] {
  if (!splitsByName.has(name)) {
    const keeping = searchableName(name, true) === searchableName(name) ? [false] : [false, true];
    const bare = (part: string, keepsLast: boolean): string => nameParts(part, keepsLast).join(' ');
    // As written too, since a name may look like a title or hold brackets.
    const splits =
      'whole' in name
        ? [...keeping.map((keepsLast) => nameParts(name.whole, keepsLast)), name.whole.split(',')].flatMap(splitsOf)
        : [
            split(name.given, name.family),
            ...keeping.map((keepsLast) => split(bare(name.given, keepsLast), bare(name.family, keepsLast))),
          ];
    splitsByName.set(name, splits);
  }
  return splitsByName.get(name)!;
}

export function fitOf(name: WrittenName, { givenName, familyName, formattedName }: Person): Fit {
  if ('whole' in name) {
    const joined = lower(name.whole);
    if (joined === lower(formattedName) || (CJK.test(joined) && joined === lower(familyName + givenName)))
      return 'whole';
  }
  const real = split(givenName, familyName);
  let best: Fit = 'none';
  for (const parts of splitsOfName(name)) {
    const fit = fitOfParts(parts, real);
    if (fit === 'whole') return fit;
    // Stud.IP may have the particle in the given name, and the row only what it calls the family name.
    const isFamilyAlone = !parts[0]!.length && areSame(parts[1]!, wordsIn(familyName));
    if (fit === 'part' || isFamilyAlone) best = 'part';
  }
  return best;
}
