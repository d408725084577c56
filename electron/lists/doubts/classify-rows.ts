import { hasCode } from '../../contract/errors';
import type { ColumnRole } from '../../contract/lists';
import { cluesOf, type Clues, type Key, type Name } from '../../matching/clues';
import { isTitle, PARTICLES } from '../../people/name-words';
import { nameParts, withoutRemarks } from '../../people/written-name';
import { contentOf } from '../layout/contents';
import { isAnotherHeader } from '../layout/find-header';
import { isFarewell } from '../layout/sections';
import { SAMPLE_SIZE, type Row } from '../table';
import { tally } from '../tally';
import { namesStayers, saysOnlyLeaving, speaksOfLeaving, suggestsStaying } from './staying-words';
import { NEARLY_ALL } from './trait';

/** A file's rows, told apart by their shape. */
export interface ClassifiedRows {
  /** What stands above the first person. */
  titles: Row[];
  people: Row[];
  /** The labels, second headers and footnotes among and below the people. */
  texts: Row[];
  /** For each person under a label or a second header, its text. */
  labels: Map<Row, string>;
}

/** What a look-up has shown about a row: that it names someone, may do so, or names nobody. */
export type MatchStateOf = (row: Row) => 'someone' | 'maybe' | 'nobody' | undefined;

const WORD = /^\p{Lu}[\p{L}-]*[.!?]?$/u;
const GREETING = /^(hallo|hello|hi|moin|guten (tag|morgen)|liebe[rs]?|dear|sehr geehrte[rs]?)( .*)?[,!]$/i;

export function rowText({ cells }: Row): string {
  return cells.filter(Boolean).join(' · ');
}

export function filledCount({ cells }: Row): number {
  return cells.filter(Boolean).length;
}

/** Tells a sentence from a heading or a value: it has three words or more, or an exclamation mark. */
export function isSentence(text: string): boolean {
  return text.includes('!') || text.split(' ', 3).length === 3;
}

/** In a name, only particles and titles are in lower case, unless everything is. */
export function isNameLike(text: string): boolean {
  const bare = withoutRemarks(text).text;
  const words = nameParts(bare).join(' ').split(' ');
  const isOrdinary = (word: string): boolean => /^\p{Ll}{3,}\.?$/u.test(word) && !PARTICLES.has(word) && !isTitle(word);
  return (
    /^(name|word|login)$/.test(contentOf(bare)) &&
    words.length <= 6 &&
    !(/\p{Lu}/u.test(bare) && bare.split(/[ ,]/).some(isOrdinary))
  );
}

export function cluesOrNone({ cells }: Row, roles: ColumnRole[]): Clues | 'empty' | 'unreadable' {
  try {
    return cluesOf(cells, roles);
  } catch (error) {
    return hasCode(error, 'row-empty') ? 'empty' : 'unreadable';
  }
}

/** A test for the rows that are shaped like the list's people, whether or not anyone is called that. */
function personShapeTest(rows: Row[], roles: ColumnRole[]): (row: Row) => boolean {
  const sample = rows.slice(0, SAMPLE_SIZE);
  const usualCells = tally(sample, filledCount)[0]?.[0] ?? 0;
  const isWord = (clues: ReturnType<typeof cluesOrNone>): boolean =>
    typeof clues !== 'string' && WORD.test((clues.keys[0] ?? clues.names[0])?.cell ?? '');
  const isListOfWords = sample.filter((row) => isWord(cluesOrNone(row, roles))).length * 2 > sample.length;
  return (row) => {
    const clues = cluesOrNone(row, roles);
    const isFull = filledCount(row) >= Math.max(2, usualCells - 1) && filledCount(row) * 3 > usualCells * 2;
    const first = row.cells.find(Boolean) ?? '';
    if (first.endsWith(':') || GREETING.test(first)) return false;
    if (clues === 'unreadable' || row.uncomputed) return true;
    if (clues === 'empty') return isFull || !/\p{L}|\W{3}/u.test(rowText(row));
    const acceptsWords = isListOfWords && filledCount(row) >= usualCells;
    const isKey = ({ cell, value }: Key): boolean =>
      /^[\p{L}\d][^\s:]*$|^[\d ]+$/u.test(value) && (acceptsWords || !WORD.test(withoutRemarks(cell).text));
    const isName = (name: Name): boolean =>
      isNameLike(name.cell) &&
      ('whole' in name
        ? acceptsWords || clues.keys.length > 0 || !WORD.test(withoutRemarks(name.cell).text)
        : !!name.family);
    const fits = [...clues.keys.map(isKey), ...clues.names.map(isName)];
    if (clues.number) fits.push(!/\p{L}{4}/u.test(clues.number.value));
    // A lone cell must be nothing but a person, so that a sentence with an address in it does not count.
    return filledCount(row) === 1 ? fits.every(Boolean) : fits.some(Boolean);
  };
}

/**
 * A test for rows of one cell that could be a name, but do not fit the list or speak of staying: "Physik" among
 * addresses.
 */
function unusualCellTest(rows: Row[]): (row: Row) => boolean {
  const sample = rows.slice(0, SAMPLE_SIZE);
  const nearlyAll = (test: (row: Row) => boolean): boolean =>
    sample.length > 2 && sample.filter(test).length >= Math.min(sample.length * NEARLY_ALL, sample.length - 1);
  const isTable = nearlyAll((row) => filledCount(row) > 1);
  const areKeys = nearlyAll((row) => /^(login|email|id|number)$/.test(contentOf(rowText(row))));
  const areAddresses = nearlyAll((row) => rowText(row).includes('@'));
  return (row) => {
    const text = filledCount(row) === 1 ? rowText(row) : '';
    if (!/^[^\d@]+$/.test(text)) return false;
    const isUnlike = isTable || areAddresses || (areKeys && contentOf(text) !== 'login');
    return isUnlike || !!row.commented || suggestsStaying(text) || namesStayers(text);
  };
}

/**
 * The label of the first people, or '' if the text above them is only the list's title. It is a label if it stands
 * below the header, introduces them with a colon, or is followed by a label for leavers without speaking of leaving.
 */
function firstLabel(above: Row[], leading: Row[], hasHeader: boolean, later: string[]): string {
  const last = leading.findLast((row) => /\p{L}/u.test(rowText(row))) ?? above.at(-1);
  const text = last ? rowText(last) : '';
  if (!last || saysOnlyLeaving(text)) return '';
  const isLone = filledCount(last) === 1 && !text.includes('@');
  const introduces = text.endsWith(':') && (later.length > 0 || (text.includes(' ') && !speaksOfLeaving(text)));
  const isLabel = leading.includes(last) && (hasHeader ? isLone || later.length > 0 : introduces);
  const title = [...above, ...leading].map(rowText).join(' ');
  return isLabel || (later.some(saysOnlyLeaving) && !speaksOfLeaving(title)) ? text : '';
}

/**
 * The labels among the people. A mail's farewell looks like a label over the signature and is left out; a P.S. counts.
 */
function laterLabels(rows: Row[], { labels, texts }: ClassifiedRows): string[] {
  if (!labels.size) return [];
  const end = rows.findLast((row) => filledCount(row) === 1 && isFarewell(rowText(row)))?.number ?? Infinity;
  const mailTexts = new Set(texts.filter(({ number }) => number <= end).map(rowText));
  const dividing = [...labels].filter(([{ number }, text]) => number < end || !mailTexts.has(text));
  return [...new Set(dividing.map(([, text]) => text))];
}

/** `rows` are all below the header, and `above` those above it. */
export function classifyRows(
  rows: Row[],
  above: Row[],
  header: Row | null,
  roles: ColumnRole[],
  matchStateOf: MatchStateOf,
): ClassifiedRows {
  const isShapedLikePerson = personShapeTest(rows, roles);
  const isUnusualCell = unusualCellTest(rows);
  const followsGap = (index: number): boolean => index > 0 && rows[index]!.number > rows[index - 1]!.number + 1;
  const areGapsRare = [...rows.keys()].filter(followsGap).length <= rows.length / 4;
  const isHeader = (row: Row): boolean => (!!header && rowText(row) === rowText(header)) || isAnotherHeader(row);
  const isPerson = (row: Row, index: number): boolean => {
    const known = matchStateOf(row);
    if (known === 'someone') return true;
    // In a list of names, a label can look like one more name. The empty row above it tells.
    const opensBlock = areGapsRare && followsGap(index) && /^[\p{L} ]+$/u.test(rowText(row));
    if ((known === 'nobody' && opensBlock) || isHeader(row) || !isShapedLikePerson(row)) return false;
    return known === 'maybe' || !isUnusualCell(row);
  };

  const classified: ClassifiedRows = { titles: [...above], people: [], texts: [], labels: new Map() };
  const leading: Row[] = [];
  let pending: Row[] = [];
  let label = '';
  for (const [index, row] of rows.entries()) {
    if (!isPerson(row, index)) {
      (classified.people.length ? pending : leading).push(row);
      if (classified.people.length) classified.texts.push(row);
      continue;
    }
    if (pending.length) label = rowText(pending.findLast((each) => !isHeader(each)) ?? pending[0]!);
    if (label) classified.labels.set(row, label);
    classified.people.push(row);
    pending = [];
  }
  classified.titles.push(...leading);
  const first = firstLabel(above, leading, !!header, laterLabels(rows, classified));
  for (const row of first ? classified.people : []) if (!classified.labels.has(row)) classified.labels.set(row, first);
  return classified;
}
