/** Fewer digits would match nearly every number. */
export const MIN_DIGITS = 3;

/** A number without what depends on where it is dialled from: Germany's code, the zeros in front, a "(0)". */
export function nationalDigits(number: string): string {
  const digits = number.replace(/\(\s*0\s*\)/, '').replace(/[^\d+]/g, '');
  const abroad = /^(?:\+|00(?=\d{8}))(?:49)?0?(\d*)$/.exec(digits)?.[1];
  // An extension may begin with a zero of its own.
  return abroad ?? digits.replaceAll('+', '').replace(/^0(?=\d{6})/, '');
}

const TIME = String.raw`\d\d?(?:[.:]\d\d)?(?: ?[ap]m)?`;
const HOURS = String.raw`${TIME} *(?:[-–]|bis) *${TIME}`;
/** Digits that nobody dials: hours, as in "9-12 Uhr", "Mo-Do 9-12", "9-12: 4711" or "(9-12)", a date, a term and a room. */
const NO_NUMBER = new RegExp(
  [
    String.raw`\b(?:${HOURS}|${TIME}) *(?:Uhr|h)\b`,
    String.raw`(?<!\p{L})(?:Mo|Di|Mi|Do|Fr)\.?,? +${HOURS}(?![\d-])`,
    String.raw`(?<!-|\d ?)${HOURS}(?=:(?!\d)|\))`,
    String.raw`(?<![\d.])\d\d?\.\d\d?\.(?:20)?\d\d(?!\.?\d)`,
    String.raw`(?<=(?:bis|ab|seit|until|from) )\d\d?\/20\d\d(?!\d)`,
    String.raw`(?<!\p{L})(?:WiSe|SoSe|WS|SS) *20\d\d(?:\/\d+)?`,
    String.raw`(?<!\p{L})(?:Raum|R\.?|Zimmer|Zi\.|Room) *\p{L}?\d[\d.-]*`,
  ].join('|'),
  'giu',
);
/** Between a whole number and another that begins with its area code. */
const BARE_GAP = /[ /](?=[0+](?:[ /.()-]{0,3}\d){8})(?<=(?:\d[ /.-]{0,3}){7})/g;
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

/** Leaves the spaces, dashes and brackets that belong to the words around it. */
const NUMBER = /(?:\+\s*|\((?=\+?[\d ]+\)\D*\d))*\d(?:.*\d)?/s;

/** Where the numbers stand in a phone field. */
export function placesOfNumbers(field: string): { start: number; end: number }[] {
  const places = [];
  const masked = field.replace(NO_NUMBER, (found) => ','.repeat(found.length)).replace(BARE_GAP, ',');
  for (const run of masked.matchAll(/[^,;:\n\p{L}]+/gu)) {
    let offset = run.index;
    for (const piece of splitAtSlashes(run[0])) {
      const found = NUMBER.exec(piece);
      if (found && nationalDigits(piece).length >= MIN_DIGITS)
        places.push({ start: offset + found.index, end: offset + found.index + found[0].length });
      offset += piece.length + 1;
    }
  }
  return places;
}

/** Between a switchboard's number and the extension that completes it: "58801 DW 18412". */
const BEFORE_EXTENSION = /^ ?(?:DW|Durchwahl|Kl|Klappe|ext|App)[.:]* ?$/i;
/** These have short numbers of their own, which are no extensions of the line before. */
const PAGER = /pieper|piepser|pager|funk|dect/i;

/** The numbers in a phone field, as they are written. "798-4711, -4712" holds 798-4711 and 798-4712. */
export function writtenNumbersIn(field: string): string[] {
  const numbers: string[] = [];
  const places = placesOfNumbers(field);
  for (const [at, { start, end }] of places.entries()) {
    const text = field.slice(start, end).replace(/\s+/g, ' ');
    const gap = field.slice(places[at - 1]?.end ?? 0, start).replace(/\s+/g, ' ');
    const before = numbers.at(-1) ?? '';
    const last = lastGroupOf(before);
    const mayExtend = /^\d+$/.test(text) && last !== before && !before.endsWith(text);
    // A longer one is a whole number, and shares the area code only if it is on the same line.
    const isOnLine = text.length <= MAX_EXTENSION || text.startsWith(last.slice(0, MIN_DIGITS));
    if (mayExtend && BEFORE_EXTENSION.test(gap) && !before.includes('-')) numbers[numbers.length - 1] += `-${text}`;
    else if (mayExtend && text.length === last.length && isOnLine && !PAGER.test(gap))
      numbers.push(before.slice(0, -text.length) + text);
    else numbers.push(text);
  }
  return numbers;
}

/** The same as digits: 7984711 and 7984712. */
export function numbersIn(field: string): string[] {
  return writtenNumbersIn(field).map(nationalDigits);
}
