import type { Person } from '../contract/people';
import { CJK, isTitle, lower, plain, wordsOf } from '../contract/spelling';

/** A name as a row gives it: in one piece, or with its parts told apart by columns. */
export type WrittenName = { whole: string } | { given: string; family: string };

/** `part` is right as far as it goes: the family name alone, or with initials. */
export type Fit = 'whole' | 'part' | 'none';

const SALUTATION = /^(hr|fr|herrn?|frau|mrs?|ms|mx|miss|dr|prof|professor(in)?|pd|o?str|o?std)\.?$/;
const PARTICLE = /^(von|vom|van|zu[mr]?|und|de[lnrs]?|d[aiou]|d[ao]s|della|te[nr]?|l[ae]|el|al)$/;
/** What follows a name without being part of it: a remark in brackets or after a sign, a question mark, a birth name. */
const REMARK =
  /[([][^()[\]]*[)\]]| (#|\/\/|[-–] |\?|!|->|→).*$|!+$|(?<!\*.*)\*+$|\p{So}+|,? (geb\.|geborene?|née|verh\.|ehem\.) ?.*$/giu;

/** Splits what a cell says from the remarks in it. */
export function withoutRemarks(cell: string): { text: string; remark: string } {
  const titled = cell.replace(/\((FH|BA|TU|TH|Univ\.?)\)/gi, ' ');
  return {
    text: titled.replace(REMARK, ' ').replace(/\s+/g, ' ').trim(),
    remark: titled.match(REMARK)?.join(' ').trim() ?? '',
  };
}

/** The parts between a name's commas, without titles, salutations and remarks. */
export function nameParts(name: string): string[] {
  const spaced = lower(withoutRemarks(name).text)
    .replace(/\bass\. jur\.|, md[lb]$/g, '')
    .replace(/\b(dr|prof)\.(?=\p{L}{3})/gu, '$1. ')
    .replace(/\b(h\.|[bm]\.) (c\.|sc\.|ed\.|eng\.|a\.$)/g, '$1$2');
  return spaced
    .split(',')
    .map((part) => {
      const chunks = part.split(' ').filter((chunk) => chunk && !isTitle(chunk));
      while (chunks.length > 1 && SALUTATION.test(chunks[0]!)) chunks.shift();
      return chunks.join(' ');
    })
    .filter(Boolean);
}

/** The name as plain text for a search. */
export function textOf(name: WrittenName): string {
  return nameParts('whole' in name ? name.whole : `${name.given}, ${name.family}`).join(' ');
}

/**
 * A word without marks stands for one with them: ü equals ue, and ü equals u. But ue does not equal u, and other marks
 * make another name. Bauer and Baur, or Hùng and Hưng, are different people.
 */
function isSameWord(first: string, second: string): boolean {
  if (first === second) return true;
  // Capitals and Swiss spelling lose these two.
  const [a = '', b = ''] = [first, second].map((word) => word.replaceAll('ß', 'ss').replaceAll('ı', 'i'));
  const standsFor = (bare: string, marked: string): boolean =>
    bare === plain(marked) || bare === plain(marked.replace(/[äöüø]/g, '$&e').replaceAll('å', 'aa'));
  return a === b || standsFor(a, b) || standsFor(b, a);
}

function areSame(a: string[], b: string[]): boolean {
  return a.length === b.length && a.every((word, at) => isSameWord(word, b[at]!));
}

/** "Jan van der" and "Berg" become "Jan" and "van der Berg". */
function split(givenName: string, familyName: string): [given: string[], family: string[]] {
  const [given, family] = [wordsOf(givenName), wordsOf(familyName)];
  while (given.length > 1 && PARTICLE.test(given.at(-1)!)) family.unshift(given.pop()!);
  return [given, family];
}

function fitOfParts([given, family]: string[][], [realGiven, realFamily]: string[][]): Fit {
  const [isGiven, isFamily] = [areSame(given!, realGiven!), areSame(family!, realFamily!)];
  if (isGiven && isFamily) return 'whole';
  const areInitials = given!.every(
    (word, at) => word.length === 1 && plain(realGiven![at] ?? '').startsWith(plain(word)),
  );
  return (isFamily && areInitials) || (isGiven && !family!.length) ? 'part' : 'none';
}

/** Each way to read the parts as given and family name. A comma fixes the order; without one, either may come first. */
function readingsOf(parts: string[]): string[][][] {
  if (parts.length > 1) return [split(parts.slice(1).join(' '), parts[0]!)];
  const words = wordsOf(parts[0] ?? '');
  return words.flatMap((_, at) => {
    const [head, tail] = [words.slice(0, at).join(' '), words.slice(at).join(' ')];
    return at ? [split(head, tail), split(tail, head)] : [[[], words]];
  });
}

export function fitOf(name: WrittenName, { givenName, familyName, formattedName }: Person): Fit {
  const real = split(givenName, familyName);
  let readings: string[][][];
  if ('whole' in name) {
    const joined = lower(name.whole);
    if (joined === lower(formattedName) || (CJK.test(joined) && joined === lower(familyName + givenName)))
      return 'whole';
    // As written too, since a name may look like a title or hold brackets.
    readings = [nameParts(name.whole), name.whole.split(',')].flatMap(readingsOf);
  } else {
    const bare = (part: string): string => nameParts(part).join(' ');
    readings = [split(name.given, name.family), split(bare(name.given), bare(name.family))];
  }
  const fits = readings.map((reading) => fitOfParts(reading, real));
  return fits.includes('whole') ? 'whole' : fits.includes('part') ? 'part' : 'none';
}
