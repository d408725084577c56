/** Rows count from 1 as in `Row.number`, columns from 0 as in `Row.cells`. */
export interface Position {
  row: number;
  column: number;
}

/** All four edges are part of it. */
export interface Range {
  top: number;
  bottom: number;
  left: number;
  right: number;
}

/** The column of a reference such as `AB12`, or -1. */
export function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++) column = column * 26 + (reference.charCodeAt(at) & 31);
  return column - 1;
}

/** Reads ranges such as `A2:C9 $E$1 G:G 4:5`. What is missing or not understood reaches to the sheet's edge. */
export function parseRanges(text: string): Range[] {
  const rowOf = (reference: string): number => Number(/(?<!\d)\d+$/.exec(reference)?.[0]);
  return (text.replaceAll('$', '').match(/[^\s,]+/g) ?? []).map((range) => {
    const [first = '', last = first] = range.split(':');
    return {
      top: rowOf(first) || 1,
      bottom: rowOf(last) || Infinity,
      left: Math.max(0, columnOf(first)),
      right: columnOf(last) < 0 ? Infinity : columnOf(last),
    };
  });
}

/** Of rows in ascending order, those that a range touches. */
export function* rowsWithin<T extends { number: number }>(
  rows: T[],
  { top, bottom }: Pick<Range, 'top' | 'bottom'>,
): Generator<T> {
  let low = 0;
  let high = rows.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (rows[middle]!.number < top) low = middle + 1;
    else high = middle;
  }
  for (let at = low; at < rows.length && rows[at]!.number <= bottom; at++) yield rows[at]!;
}
