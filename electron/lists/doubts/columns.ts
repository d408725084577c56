import { causeOf, type Cause } from '../../contract/causes';
import { PAST_DATES } from '../../contract/lists';
import { isTitle, lower } from '../../contract/spelling';
import { memo } from '../../search/memo';
import { contentOf, sampleOf } from '../contents';
import { forbidsDeleting, saysStay, speaksOfLeaving, suggestsStaying } from '../staying-words';
import type { Row } from '../table';
import { tally } from '../tally';
import type { ColumnKind } from './column-kinds';
import { isDate, latestDayIn, type Day } from './dates';
import { NEARLY_ALL, type Trait } from './trait';

/** Stands for any date, since dates that differ are no disagreement. */
const DATE = '\0';
/** The same few values usually recur in thousands of rows. */
const RECURRING = 500;
const NOTHING = /^([-–—./]*|n\/a|k\. ?a\.)$/;
const YES = /^(ja?|y(es)?|x+|1|true|wahr|ok|[✓✔☑☒✅√])\uFE0F?$/u;
const NO = /^(n(ein|o)?|0|false|falsch|[✗✘☐❌])\uFE0F?$/u;
const DELETE = /^(bitte |please |zu )?(l(ö|oe)schen|entfernen|raus|weg|delete|remove)\W*$/;
const PERSONAL = /^([mwfd]|herr|frau|mrs?|ms|männlich|weiblich|divers|(fe)?male|https?:\S+|[+(0][\d ()/-]{6,})$/;

export interface Column {
  index: number;
  heading: string;
  kind: ColumnKind;
}

type Test = (shape: string) => boolean;

export function cellAt({ cells, fromAbove }: Row, column: number): string {
  return cells[column] || fromAbove?.[column] || '';
}

/** Addresses, phone numbers, titles and the like describe a person under any heading. */
function isPersonalFact(cell: string): boolean {
  const text = lower(cell);
  return (
    PERSONAL.test(text) ||
    text.split(' ').every(isTitle) ||
    (!text.includes(' ') && /^(id|email)$/.test(contentOf(cell)))
  );
}

/** The cells can belie a heading: "Note" over numbers is a German grade, and "ja" and "nein" describe nothing. */
function kindByCells(kind: ColumnKind, sample: string[]): ColumnKind {
  const areAll = (test: (cell: string) => boolean): boolean => sample.length > 0 && sample.map(lower).every(test);
  if (kind === 'remark') return areAll((cell) => /^\d[.,]\d+$/.test(cell)) ? 'unknown' : kind;
  const areAnswers = areAll((cell) => !/\d/.test(cell) && (YES.test(cell) || NO.test(cell)));
  return areAnswers && kind !== 'margin' ? 'deciding' : kind;
}

/** "Löschen: nein", "Behalten: x". */
function answersStay(heading: string, shape: string): boolean {
  return saysStay(heading) ? YES.test(shape) : speaksOfLeaving(heading) && NO.test(shape);
}

/** Where nearly all rows share one value, or a few, the others stand out. */
function outliers(shapes: [string, number][], total: number): Test | null {
  const [top, topCount] = shapes[0]!;
  if (total >= 4 && topCount >= total * (shapes.length === 2 ? 2 / 3 : NEARLY_ALL)) return (shape) => shape !== top;
  const common = shapes.filter(([, count]) => count > total * 0.03);
  if (common.length < shapes.length && common.length <= 5 && sumOf(common) >= total * 0.9)
    return (shape) => !common.some(([value]) => value === shape);
  const numbers = shapes.filter(([shape]) => !/\p{L}/u.test(shape));
  return sumOf(numbers) >= total * NEARLY_ALL ? (shape) => /\p{L}{3}/u.test(shape) : null;
}

function sumOf(shapes: [string, number][]): number {
  return shapes.reduce((sum, [, count]) => sum + count, 0);
}

/** Which values of a column hold a row back. `shapes` counts them over the list's plain rows. */
function standsOut({ kind, heading }: Column, shapes: [string, number][]): Test {
  const total = sumOf(shapes);
  const filled = shapes.filter(([shape]) => shape);
  const [top = '', topCount = 0] = shapes[0] ?? [];
  if (!filled.length) return Boolean;
  if (kind === 'end' && filled.some(([shape]) => shape === DATE)) return (shape) => shape !== DATE;
  const isRemark = kind === 'remark' || (kind === 'margin' && sumOf(filled) < total * 0.9);
  const isSparse = sumOf(filled) <= total / 2;
  const isYesNo = !(isRemark && isSparse) && filled.every(([shape]) => YES.test(shape) || NO.test(shape));
  // Nobody can tell from outside which of the values means "delete", so all rows are held.
  const decides: Test = (shape) => shapes.length > 1 || shape !== top || answersStay(heading, shape);
  if (kind === 'deciding' || isYesNo || (isSparse && filled.some(([shape]) => DELETE.test(shape)))) return decides;
  if (isSparse) return Boolean;
  if (isRemark) return total > 1 && topCount >= total * NEARLY_ALL ? (shape) => shape !== top : Boolean;
  const isState = ([shape]: [string, number]): boolean => suggestsStaying(shape) || speaksOfLeaving(shape);
  const isStatus = shapes.length <= 3 && !/grund|reason/i.test(heading) && filled.some(isState);
  return outliers(shapes, total) ?? (isStatus ? decides : () => false);
}

/** `rows` are the list's plain rows, from which it is learnt what is usual. */
export function columnTrait({ index, heading, kind: headed }: Column, rows: Row[], today: Day): Trait {
  const sample = sampleOf(rows, index);
  const kind = kindByCells(headed, sample);
  const isEnd = kind === 'end' || kind === 'expiry';
  const isKnown = kind === 'descriptive' || kind === 'label' || kind === 'expiry';
  const isPersonal =
    (kind === 'unknown' || kind === 'margin') &&
    sample.length > 0 &&
    sample.filter(isPersonalFact).length * 2 > sample.length;
  const shapeOf = memo((cell) => (NOTHING.test(cell) ? '' : isDate(cell, isEnd) ? DATE : lower(cell)), RECURRING);
  const shapes = isKnown || isPersonal ? [] : tally(rows, (row) => shapeOf(cellAt(row, index)));
  const isShared = shapes.length === 1;
  const isOdd = standsOut({ index, heading, kind }, shapes);
  const isMarked = (cell: string): boolean => {
    if (isPersonal) return !NOTHING.test(cell) && !isPersonalFact(cell);
    if (kind === 'expiry') return suggestsStaying(cell);
    // Words with a capital may be names, as Bleibt and Keep are.
    if (isKnown) return forbidsDeleting(cell) || saysStay(cell.replace(/\S+@\S+|\p{Lu}\p{Ll}+/gu, ''));
    return isOdd(shapeOf(cell)) || (isShared ? saysStay(cell) : suggestsStaying(cell));
  };
  const isToCome = (cell: string): boolean => kind !== 'label' && latestDayIn(cell, isEnd) > today;
  const doubtsAbout = (cell: string): Cause[] => {
    const how = !cell ? 'empty' : heading ? 'cell' : 'margin';
    const holds = [isMarked(cell) && ('marked' as const), isToCome(cell) && ('future-date' as const)];
    return holds.flatMap((hold) => (hold ? causeOf(hold, how, cell, heading || (cell ? '' : `#${index + 1}`)) : []));
  };
  return {
    key: String(index),
    kind: 'column',
    heading,
    isOpen: shapes.length > 1 && shapes.length <= 6 && shapes.length < rows.length / 2,
    valueOf: (row) => cellAt(row, index),
    groupOf: (cell) => (isDate(cell, isEnd) && !isToCome(cell) ? PAST_DATES : cell),
    doubtsAbout: memo(doubtsAbout, RECURRING),
  };
}
