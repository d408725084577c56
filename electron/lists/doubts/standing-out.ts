import { saysOnlyEnd, type ColumnKind } from './column-kinds';
import { asksToDelete, namesStayers, saysStay, speaksOfLeaving, suggestsStaying } from './staying-words';
import { NEARLY_ALL } from './trait';

// Which values of a column stand out. A value's shape is its text in lower case, or empty, or `DATE`.

/** Stands for any date, since dates that differ are no disagreement. */
export const DATE = '\0';
const YES = /^(ja?|y(es)?|x+|1|true|wahr|ok|[✓✔☑☒✅√])\uFE0F?$/u;
const NO = /^(n(ein|o)?|0|false|falsch|[✗✘☐❌])\uFE0F?$/u;
const DELETE = /^(bitte |please |zu )?(l(ö|oe)schen|entfernen|raus|weg|delete|remove)\W*$/;
const MAY_GO = new RegExp(`${DELETE.source}|^(ok|kann weg)$`);

/** How often each shape occurs among the list's plain rows, the most frequent first. */
export type Shapes = [shape: string, count: number][];
type Test = (shape: string) => boolean;

export function isAnswer(shape: string): boolean {
  return YES.test(shape) || NO.test(shape);
}

function sumOf(shapes: Shapes): number {
  return shapes.reduce((sum, [, count]) => sum + count, 0);
}

/** "Löschen: nein", "Behalten: x". A leaver's account is still active, so that says nothing. */
function answersStay(heading: string, shape: string): boolean {
  const asked = heading.replace(/a[ck]tive?/gi, '');
  if (suggestsStaying(asked) || namesStayers(asked)) return YES.test(shape);
  return asksToDelete(heading) && (NO.test(shape) || !shape);
}

/** Where nearly all rows share one value, or a few, the others stand out. */
function outliers(shapes: Shapes, total: number): Test | null {
  const [top, topCount] = shapes[0]!;
  if (total >= 3 && topCount >= total * (shapes.length === 2 ? 2 / 3 : NEARLY_ALL)) return (shape) => shape !== top;
  const common = shapes.filter(([, count]) => count > total * 0.03);
  if (common.length < shapes.length && common.length <= 5 && sumOf(common) >= total * 0.9)
    return (shape) => !common.some(([value]) => value === shape);
  const numbers = shapes.filter(([shape]) => !/\p{L}/u.test(shape));
  return sumOf(numbers) >= total * NEARLY_ALL ? (shape) => /\p{L}{3}/u.test(shape) : null;
}

/** A test for the values that hold their row, in a column that is not known to be descriptive. */
export function standingOutTest(kind: ColumnKind, heading: string, shapes: Shapes): Test {
  const total = sumOf(shapes);
  const filled = shapes.filter(([shape]) => shape);
  const [top = '', topCount = 0] = shapes[0] ?? [];
  // Nobody can tell from outside which of the values means "delete", so all rows are held.
  const holdAllIfMixed: Test = (shape) => shapes.length > 1 || shape !== top || answersStay(heading, shape);
  if (!filled.length) return kind === 'deciding' ? holdAllIfMixed : Boolean;
  const isSparse = sumOf(filled) <= total / 2;
  if (kind === 'end' && filled.some(([shape]) => shape === DATE)) {
    // Under a heading that says more, the dates may as well be those of the people who stay.
    const mayBeReversed = !saysOnlyEnd(heading) && (isSparse || suggestsStaying(heading));
    return mayBeReversed && shapes.length > 1 ? holdAllIfMixed : (shape) => shape !== DATE;
  }
  const isRemark = kind === 'remark' || (kind === 'margin' && sumOf(filled) < total * 0.9);
  const isYesNo = !(isRemark && isSparse) && filled.every(([shape]) => isAnswer(shape));
  // If the few say "delete" or "ok", it may be the many who stay.
  const fewGo = filled.some(([shape]) => (isSparse ? DELETE.test(shape) : shape !== top && MAY_GO.test(shape)));
  if (kind === 'deciding' || isYesNo || fewGo) return holdAllIfMixed;
  if (isSparse || (suggestsStaying(heading) && !saysStay(top))) return Boolean;
  if (isRemark) {
    // The only remark, with all other cells empty, divides the rows in two, however many have it.
    if (filled.length === 1 && shapes.length === 2) return holdAllIfMixed;
    return total > 1 && topCount >= total * NEARLY_ALL ? (shape) => shape !== top : Boolean;
  }
  const isState = ([shape]: Shapes[number]): boolean => suggestsStaying(shape) || speaksOfLeaving(shape);
  const isStatus =
    shapes.length <= 3 && !/grund|reason|vertragsart|contract type/i.test(heading) && filled.some(isState);
  return outliers(shapes, total) ?? (isStatus ? holdAllIfMixed : () => false);
}
