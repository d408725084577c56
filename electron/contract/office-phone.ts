import { writtenNumbersIn } from './phone';

// People also write their home or fax number into the office's phone field, with a word before or after it.

const PRIVATE = /(?<!\p{L})(?:privat\p{L}*|priv|home(?![ -]office)|zu ?hause)(?!\p{L})\.?/iu;
const FAX = /(?<!\p{L})(?:tele)?fax(?!\p{L})\.?/iu;
/** Where the reach of such a word ends. A comma does not end it: "privat: 111, 222" are both private. */
const NEXT_LINE = /[;\n]|(?<!\p{L})(?:büro|dienst\p{L}*|office|work|sekr\p{L}*|labor)(?!\p{L})/iu;
const SEPARATOR = /[,;\n]|\s[/|]\s|\s(?:oder|or)\s/g;
const LOOSE_ENDS = /^[\s,;/|)]+|[\s,;/|(]+$/g;

function without(label: RegExp, field: string): string {
  const found = label.exec(field);
  if (!found) return field;
  const before = field.slice(0, found.index);
  const after = field.slice(found.index + found[0].length);
  const followsNumber = /\d[\s(]*$/.test(before) && /^\s*(?:[),;/|\n]|$)/.test(after);
  const start = followsNumber ? ([...before.matchAll(SEPARATOR)].at(-1)?.index ?? 0) : found.index;
  const end = followsNumber ? 0 : after.search(NEXT_LINE);
  // In "Tel./Fax 4711" one number is both.
  if (label === FAX && /tel\p{L}*\.?\s*(?:\/|und|\+|&)\s*$/iu.test(before)) return before + without(label, after);
  const rest = end < 0 ? '' : without(label, after.slice(end));
  const kept = [before.slice(0, start), rest].map((part) => part.replace(LOOSE_ENDS, ''));
  return kept.filter((part) => /\d/.test(part)).join(', ');
}

/** The field as it may be shown and handed out. */
export function withoutPrivate(field: string): string {
  return without(PRIVATE, field.slice(0, 600));
}

/** The numbers on which someone is called at work. */
export function officeNumbersIn(field: string): string[] {
  return writtenNumbersIn(without(FAX, withoutPrivate(field)));
}
