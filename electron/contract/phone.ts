/** Fewer digits would match nearly every number. */
export const MIN_DIGITS = 3;

/** A number without what depends on where it is dialled from: Germany's code, the zeros in front, a "(0)". */
export function nationalDigits(number: string): string {
  const digits = number.replace(/\(\s*0\s*\)/, '').replace(/[^\d+]/g, '');
  const abroad = /^(?:\+|00(?=\d{8}))(?:49)?0?(\d*)$/.exec(digits)?.[1];
  // An extension may begin with a zero of its own.
  return abroad ?? digits.replaceAll('+', '').replace(/^0(?=\d{6})/, '');
}

const HOURS = /\b\d\d?([.:]\d\d)?\s*[-–]\s*\d\d?([.:]\d\d)?\s*(Uhr|h)\b/gi;
/** Hours without "Uhr", as in "Mo-Do 9-12" or "9-12: 4711", a date, and a room. */
const NO_NUMBER = new RegExp(
  [
    String.raw`(?<!\p{L})(?:Mo|Di|Mi|Do|Fr)\.?,? +\d\d?(?:[.:]\d\d)? *[-–] *\d\d?(?:[.:]\d\d)?(?![\d-])`,
    String.raw`(?<![\d-])\d\d?(?:[.:]\d\d)? *[-–] *\d\d?(?:[.:]\d\d)?:(?!\d)`,
    String.raw`(?<![\d.])\d\d?\.\d\d?\.20\d\d(?![\d.])`,
    String.raw`(?<!\p{L})(?:Raum|Zimmer|Zi\.|Room) *\p{L}?\d[\d.-]*`,
  ].join('|'),
  'giu',
);
const MAX_EXTENSION = 5;
/** More than any area code has, even with the first group of a number after it. */
const LONGER_THAN_AREA_CODE = 8;

const lastGroupOf = (number: string): string => /(\d+)\D*$/.exec(number)?.[1] ?? '';

/** A slash follows the area code, but it also stands between two numbers or two extensions. */
function splitAtSlashes(text: string): string[] {
  const [first = '', ...others] = text.split('/');
  const numbers = [first];
  for (const piece of others) {
    const before = numbers.at(-1)!;
    const group = lastGroupOf(before);
    const next = piece.trim();
    const isSibling = group.length >= MIN_DIGITS && next.length === group.length && next[0] === group[0];
    const isOwn = isSibling || next.startsWith('-') || nationalDigits(before).length >= LONGER_THAN_AREA_CODE;
    if (isOwn) numbers.push(piece);
    else numbers[numbers.length - 1] += `/${piece}`;
  }
  return numbers;
}

/** Without the spaces, dashes and brackets that belong to the words around it. */
function trimmed(text: string): string {
  const number = /(?:\+\s*|\((?=\+?[\d ]+\)\D*\d))*\d(?:.*\d)?/s.exec(text)?.[0] ?? '';
  return number.replace(/\s+/g, ' ');
}

/** The numbers in a phone field, as they are written. "798-4711, -4712" holds 798-4711 and 798-4712. */
export function writtenNumbersIn(field: string): string[] {
  const numbers: string[] = [];
  for (const text of field
    .replace(HOURS, ',')
    .replace(NO_NUMBER, ',')
    .split(/[,;:\n\p{L}]+/u)
    .flatMap(splitAtSlashes)) {
    const digits = nationalDigits(text);
    if (digits.length < MIN_DIGITS) continue;
    const before = numbers.at(-1) ?? '';
    const extension = lastGroupOf(before);
    // A longer one is a whole number, and shares the area code only if it is on the same line.
    const isOnLine = digits.length <= MAX_EXTENSION || digits.startsWith(extension.slice(0, MIN_DIGITS));
    const isExtension = digits.length === extension.length && extension !== before && isOnLine;
    numbers.push(isExtension ? before.slice(0, -digits.length) + digits : trimmed(text));
  }
  return numbers;
}

/** The same as digits: 7984711 and 7984712. */
export function numbersIn(field: string): string[] {
  return writtenNumbersIn(field).map(nationalDigits);
}
