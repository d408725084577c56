import { placesOfNumbers, writtenNumbersIn } from './phone';

// People also write their home or fax number into the office's phone field, with a word before or after it. The text
// between two numbers is shared out to them. Where it is unclear which one such a word means, both are left out.

const MAX_LENGTH = 600;

/** One of these words, or one of these letters where it begins an entry or stands in brackets: "P: 111", "111 (p)". */
function label(words: string, letters: string): RegExp {
  const letter = String.raw`(?<=(?:^|[,;/\n\d]) {0,3})[${letters}](?=[.:]? {0,3}(?:[+0(]|$))|\([${letters}]\.?\)`;
  return new RegExp(String.raw`(?<!\p{L})(?:${words})(?!\p{L})|${letter}`, 'iu');
}

const PRIVATE = label(String.raw`privat\p{L}*|pri?v|home|zu ?hause|daheim`, 'p');
const FAX = label('(?:tele)?fax(?:n(?:umme)?r)?', 'f');
const OFFICE = label(
  String.raw`büro|dienst(?!ag)\p{L}*|geschäft\p{L}*|office|work|sekr\p{L}*|labor|uni|institut|durchwahl|app`,
  'dg',
);
const AND = String.raw`\.? *(?:[/+&]|und|u\.|and) *`;
const WITHOUT_NUMBER = String.raw`(?![^\d),;]*\d)`;
/** Phrases in which those words mark no number. */
const NO_LABEL = new RegExp(
  [
    String.raw`privat(?:recht|doz|sprechst|ambulanz|- und|e law)|home[ -]office|smart home`,
    String.raw`(?:auch|keine?|nicht) (?:privat|fax|zu ?hause)${WITHOUT_NUMBER}`,
    String.raw`(?:privat\p{L}*|fax):? *(?:auf Anfrage|über das|keine|n\. ?V\.|-+ *$)${WITHOUT_NUMBER}`,
    String.raw`(?:tel\p{L}*|fon|phone)${AND}fax|fax${AND}(?:tel|fon|phone)|fax[.:]* *-? *\d\d?(?![\d /-]*\d)`,
  ].join('|'),
  'giu',
);
/** Between two entries, unless it stands in a bracket that is closed before the next number. */
const SEPARATOR = /(?:[,;\n|]|(?<!\p{L})\/|\s(?:[-–]|oder|od?\.|or|und|bzw\.)(?=\s))(?![^()]*\))/gu;

/** A number with the words that belong to it. */
interface Entry {
  from: number;
  to: number;
  before: string;
  after: string;
  /** All that stands between it and the number before. */
  gap: string;
}

/** Where the words of one number end and those of the next begin. What lies between two separators may be either's. */
function shareOut(gap: string): { end: number; start: number } {
  const remark = /^\s*(?:\([^()]*\)\s*)*/.exec(gap)![0].length;
  const colon = gap.indexOf(':', remark);
  const places = [...gap.matchAll(SEPARATOR)].filter(({ index }) => colon < 0 || index < colon);
  const semicolon = places.find(([text]) => text === ';');
  const first = semicolon ?? places[0];
  const last = semicolon ?? places.at(-1);
  if (!first || !last) return { end: remark, start: remark };
  return colon < 0
    ? { end: last.index, start: first.index + first[0].length }
    : { end: last.index, start: last.index + last[0].length };
}

function entriesOf(field: string): Entry[] {
  const words = field.replace(NO_LABEL, (found) => '_'.repeat(found.length));
  const places = placesOfNumbers(field);
  let from = 0;
  return places.map(({ start, end }, at) => {
    const next = places[at + 1];
    const shares = next ? shareOut(words.slice(end, next.start)) : { end: field.length - end, start: 0 };
    const entry = {
      from,
      to: end + shares.end,
      before: words.slice(from, start),
      after: words.slice(end, end + shares.end),
      gap: words.slice(places[at - 1]?.end ?? 0, start),
    };
    from = end + shares.start;
    return entry;
  });
}

function privateAmong(entries: Entry[]): Entry[] {
  const found: Entry[] = [];
  let isInReach = false;
  for (const [at, entry] of entries.entries()) {
    const { before, after, gap } = entry;
    const previous = entries[at - 1];
    const isOffice = OFFICE.test(before) || OFFICE.test(after);
    // "privat: 111, 222" are both private, and in "111 (privat) 222" the second may be.
    if (isOffice || /[;\n]/.test(gap)) isInReach = false;
    else if (previous && PRIVATE.test(previous.after) && !isSeparated(gap)) isInReach = true;
    if (PRIVATE.test(before)) isInReach = true;
    if (isInReach || PRIVATE.test(after)) found.push(entry);
    const isContradicted = isOffice && PRIVATE.test(before);
    const isOneOfTwo = PRIVATE.test(after) && /beide|both/i.test(after);
    if (previous && (isContradicted || isOneOfTwo)) found.push(previous);
  }
  return found;
}

function faxesAmong(entries: Entry[]): Entry[] {
  return entries.filter(({ before, after }) => FAX.test(before) || FAX.test(after));
}

/** A comma in a bracket that is still open does not count. */
function isSeparated(gap: string): boolean {
  return gap.replace(/\([^)]*$/, '').search(SEPARATOR) >= 0;
}

/** Entries that stay next to each other keep the text between them. */
function without(field: string, find: (entries: Entry[]) => Entry[]): string {
  const entries = entriesOf(field);
  const leftOut = find(entries);
  const runs: { from: number; to: number }[] = [];
  for (const [at, entry] of entries.entries()) {
    if (leftOut.includes(entry)) continue;
    if (at > 0 && !leftOut.includes(entries[at - 1]!)) runs.at(-1)!.to = entry.to;
    else runs.push({ ...entry });
  }
  const tidy = (text: string): string => text.replace(/\([^)]*$/, '').replace(/^\s+|[\s,/|–-]+$/g, '');
  return runs.map(({ from, to }) => tidy(field.slice(from, to))).join(', ');
}

/** The field as it may be shown and handed out. */
export function withoutPrivate(whole: string): string {
  const field = whole.slice(0, MAX_LENGTH);
  const isMixed = PRIVATE.test(field) && PRIVATE.test(field.replace(NO_LABEL, '_'));
  return isMixed ? without(field, privateAmong) : field;
}

/** The numbers on which someone is called at work. */
export function officeNumbersIn(whole: string): string[] {
  const field = withoutPrivate(whole);
  return writtenNumbersIn(FAX.test(field) ? without(field, faxesAmong) : field);
}
