import { causeOf, type Cause } from '../../contract/causes';
import { FUTURE_DATES, PAST_DATES } from '../../contract/lists';
import { isPermission } from '../../contract/people';
import { lower } from '../../contract/spelling';
import { memo } from '../../maps/memo';
import { FORMULA_ERROR } from '../../matching/clues';
import { isTitle } from '../../people/name-words';
import { contentOf, sampleOf } from '../layout/contents';
import type { Row } from '../table';
import { tally } from '../tally';
import type { ColumnKind } from './column-kinds';
import { hasFutureDate, isDate } from './dates';
import { DATE, isAnswer, standingOutTest } from './standing-out';
import {
  asksToSpare,
  asksToWait,
  forbidsDeleting,
  saysOnlyLeaving,
  saysStay,
  suggestsStaying,
  surelyStays,
} from './staying-words';
import { comparable, NEARLY_ALL, type Trait } from './trait';

/** The same few values usually recur in thousands of rows. */
const MEMO_SIZE = 500;
const NOTHING = /^([-–—./]*|n\/a|k\. ?a\.|keine( angabe)?|none)$/i;
const NO_VALUE = /^(nie(mals)?|never|unbekannt|unknown)$/i;
/** As in "Physik*", "Physik (1)" and "4711 (?)". */
const FLAGGED = /[\p{L}\d] ?\(?[*†?!¹²³]+\)?$|\p{L} ?\([1-3]\)$/u;
/** As in "Physik, jetzt Chemie": someone has added a remark to the description. */
const CHANGE_OVER_TIME =
  /(?<![\p{L}@./-])(jetzt|inzwischen|künftig|noch|wieder|weiter|now|still|again) \p{L}|\p{L} (wieder|weiter)\)?$/u;
/** These headings only describe if their cells are numbers or dates. An "extension" with words may be a contract's. */
const KIND_IF_WORDS = new Map<string, ColumnKind>([
  ['extension', 'unknown'],
  ['ticket', 'unknown'],
  ['stand', 'deciding'],
]);
const DAYS = /^\d+ (tagen?|days)$/i;
const PERSONAL = /^([mwfd]|herr|frau|mrs?|ms|männlich|weiblich|divers|(fe)?male|https?:\S+|[+(0][\d ()/-]{6,})$/;

export interface ClassifiedColumn {
  index: number;
  heading: string;
  kind: ColumnKind;
}

export function columnName({ index, heading }: ClassifiedColumn): string {
  return heading || `#${index + 1}`;
}

export function cellAt({ cells, fromAbove }: Row, column: number): string {
  return cells[column] || fromAbove?.[column] || '';
}

function shareOf(sample: string[], test: (cell: string) => boolean): number {
  return sample.filter(test).length / (sample.length || 1);
}

function hasDigit(cell: string): boolean {
  return /\d/.test(cell);
}

/** Addresses, phone numbers, titles and the like describe a person under any heading. */
function isPersonalFact(cell: string): boolean {
  const text = lower(cell);
  const isKey = !text.includes(' ') && /^(id|email)$/.test(contentOf(cell));
  return isKey || PERSONAL.test(text) || text.split(' ').every(isTitle);
}

/**
 * The cells can overrule the heading: "Note" over numbers is a German grade, and a column of "ja" and "nein" decides.
 */
function kindByCells({ kind, heading }: ClassifiedColumn, sample: string[]): ColumnKind {
  const kindIfWords = KIND_IF_WORDS.get(lower(heading));
  const isWord = (cell: string): boolean => !NOTHING.test(cell) && /^(\D+|[01])$|\p{L}{4}/u.test(cell);
  if (kindIfWords) return sample.some(isWord) ? kindIfWords : 'descriptive';
  if (kind === 'remark')
    return /note/i.test(heading) &&
      shareOf(sample, (cell) => /^[1-6]([.,]\d+)?$/.test(cell)) === 1 &&
      new Set(sample).size > 1
      ? 'code'
      : kind;
  if (kind === 'code' || kind === 'margin') return kind;
  // Stud.IP's own exports call the permission "Status", though it decides nothing.
  if (kind === 'deciding' && shareOf(sample, isPermission) === 1) return 'unknown';
  if (shareOf(sample, (cell) => !hasDigit(cell) && isAnswer(lower(cell))) === 1) return 'deciding';
  return kind === 'descriptive' && shareOf(sample, saysOnlyLeaving) >= 0.5 ? 'unknown' : kind;
}

/** Someone may have written a remark into a column that only describes. */
function remarkTest(kind: ColumnKind, sample: string[]): (cell: string) => boolean {
  const areNumbers = shareOf(sample, hasDigit) >= NEARLY_ALL;
  const isRemark = (cell: string): boolean => {
    if (FORMULA_ERROR.test(cell)) return false;
    if (kind !== 'names' && (surelyStays(cell) || CHANGE_OVER_TIME.test(cell))) return true;
    // A word with a capital may be part of a name, as Bleibt and Aktive Medien are, unless it stands alone.
    const words = cell.replace(/\S+@\S+|\p{Lu}\p{Ll}+/gu, '');
    const loneWords =
      kind === 'names' ? [] : cell.split(/ [-–·] |[(),;:!]/).filter((part) => /^ ?\p{L}+ ?$/u.test(part));
    const isText =
      areNumbers && !hasDigit(cell) && /\p{L}{4}/u.test(words) && !NO_VALUE.test(cell) && !NOTHING.test(cell);
    const isFlagged = FLAGGED.test(cell) || /\b(bitte|please)\b/i.test(cell);
    return isText || isFlagged || asksToWait(cell) || [words, ...loneWords].some(suggestsStaying);
  };
  // What most rows say, such as "permanent staff", describes them.
  const isUsual = sample.length > 3 && shareOf(sample, isRemark) > 0.5;
  return (cell) => forbidsDeleting(cell) || (isUsual ? saysStay(cell) : isRemark(cell));
}

/** `rows` are the ordinary ones, not struck, commented out or set apart. They show what is usual in the column. */
export function columnTrait(column: ClassifiedColumn, rows: Row[]): Trait {
  const { index, heading } = column;
  const sample = sampleOf(rows, index);
  const kind = kindByCells(column, sample);
  const isEnd = kind === 'end';
  const onlyDescribes = kind === 'descriptive' || kind === 'names' || kind === 'code';
  const isPersonal = (kind === 'unknown' || kind === 'margin') && shareOf(sample, isPersonalFact) > 0.5;
  const shapeOf = memo((cell) => {
    // In the margin, even a dash is a mark.
    if (NOTHING.test(cell) && kind !== 'margin') return '';
    return isDate(cell, isEnd) || (isEnd && DAYS.test(cell)) ? DATE : comparable(cell);
  }, MEMO_SIZE);
  const shapes = onlyDescribes || isPersonal ? [] : tally(rows, (row) => shapeOf(cellAt(row, index)));
  // A status that all share holds nobody, unless it says in so many words that they stay.
  const isObjection = shapes.length === 1 && kind !== 'remark' && !isEnd ? asksToSpare : suggestsStaying;
  const standsOut = standingOutTest(kind, heading, shapes);
  const isRemark = onlyDescribes ? remarkTest(kind, sample) : null;
  const isMarked = (cell: string): boolean => {
    if (isPersonal) return !NOTHING.test(cell) && !isPersonalFact(cell);
    return isRemark ? isRemark(cell) : standsOut(shapeOf(cell)) || isObjection(cell);
  };
  // In a column that only describes, a date needs a full year: "Dez. 27" may be Dezernat 27.
  const isFuture = (cell: string): boolean =>
    kind !== 'code' && (!onlyDescribes || /\d{4}/.test(cell)) && hasFutureDate(cell, isEnd);
  const doubtsAbout = (cell: string): Cause[] => {
    const how = !cell ? 'empty' : heading ? 'cell' : 'margin';
    const holds = [isMarked(cell) && ('marked' as const), isFuture(cell) && ('future-date' as const)];
    return holds.flatMap((hold) => (hold ? causeOf(hold, how, cell, cell ? heading : columnName(column)) : []));
  };
  return {
    key: String(index),
    kind: 'column',
    heading,
    mayDecide: shapes.length > 1 && shapes.length <= 6 && shapes.length < rows.length / 2,
    valueOf: (row) => cellAt(row, index),
    groupOf: (cell) => (!isDate(cell, isEnd) ? cell : isFuture(cell) ? FUTURE_DATES : PAST_DATES),
    doubtsAbout: memo(doubtsAbout, MEMO_SIZE),
  };
}
