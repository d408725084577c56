import { writtenNumbersIn } from './phone';

// People also write their home or fax number into the office's phone field, with a word before or after it. Where it is
// unclear which number such a word means, both are left out.

const PRIVATE =
  /(?<!\p{L})(?:privat(?:e[mnrs]?|n(?:umme)?r|tel\p{L}*|handy|anschluss)?|priv|home(?![ -]office)|zu ?hause|daheim)(?!\p{L})/iu;
/** In "Tel./Fax 4711" one number is both. */
const FAX = /(?<!\p{L}|tel\p{L}*\.?\s*(?:\/|und|\+|&)\s*)(?:tele)?fax(?:n(?:umme)?r)?(?!\p{L})/iu;
/** Between two entries, outside brackets. The empty one follows a number's own remark: "4711 (Büro) 4712 (Labor)". */
const SEPARATOR = /((?:[,;\n]|\s[/|]\s|\s(?:oder|or)\s)(?![^()]*\))|(?<=\d\s*\([^()]*\p{L}[^()]*\))(?=\s*[+\d]))/u;
/** Says that an entry is the office's again. */
const OFFICE =
  /(?<!\p{L})(?:tel(?:efon)?|phone|büro|dienst(?:l\p{L}*|tel\p{L}*|handy)?|office|work|sekr\p{L}*|labor)(?!\p{L})/iu;

function hasNumber(text: string): boolean {
  return writtenNumbersIn(text).length > 0;
}

function without(label: RegExp, field: string): string {
  if (!label.test(field)) return field;
  const pieces = field.split(SEPARATOR);
  const kept: string[] = [];
  let isInReach = false;
  for (let at = 0; at < pieces.length; at += 2) {
    const entry = pieces[at]!;
    const labelAt = entry.search(label);
    if (/[;\n]/.test(pieces[at - 1] ?? '') || OFFICE.test(entry)) isInReach = false;
    if (labelAt < 0) {
      kept.push(isInReach ? '' : entry);
      continue;
    }
    const isBeforeNumber = hasNumber(entry.slice(labelAt));
    const standsAlone = !hasNumber(entry);
    if (standsAlone && !entry.trimEnd().endsWith(':')) kept.pop();
    kept.push(isBeforeNumber ? entry.slice(0, labelAt) : '');
    // "privat: 111, 222" are both private.
    isInReach = isBeforeNumber || standsAlone || pieces[at + 1] === '';
  }
  return kept
    .filter(hasNumber)
    .map((entry) => entry.replace(/\([^)]*$/, '').replace(/^\s+|[\s,/|–-]+$/g, ''))
    .join(', ');
}

/** The field as it may be shown and handed out. */
export function withoutPrivate(field: string): string {
  return without(PRIVATE, field.slice(0, 600));
}

/** The numbers on which someone is called at work. */
export function officeNumbersIn(field: string): string[] {
  return writtenNumbersIn(without(FAX, withoutPrivate(field)));
}
