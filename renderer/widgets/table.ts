import { filterWords, fold } from '../../electron/contract/spelling';

export interface Column<T> {
  key: string;
  label: string;
  /** A track of the grid. A number is a share of the width. */
  width: number | string;
  /** Rows without a value come last. */
  sort?: (row: T) => string | number | null | undefined;
  /** It is left out of a table that is narrower than this. */
  from?: number;
  /** The heading is only for a screen reader. */
  isQuiet?: boolean;
}

export interface GroupLabel {
  title: string;
  detail?: string;
  tone?: string;
  /** Groups come lowest first, and otherwise in the order of their first rows. */
  rank?: number;
}

export interface Grouping<T> {
  keyOf(row: T): string;
  labelOf(first: T): GroupLabel;
}

export interface Group<T> extends GroupLabel {
  key: string;
  rows: T[];
}

export interface Order {
  column: string;
  isReversed: boolean;
}

export interface Ticks<T> {
  has(row: T): boolean;
  set(rows: T[], on: boolean): void;
  appliesTo?(row: T): boolean;
}

/** Works a value out once per row. A row that changes is a new object. */
export function perRow<T extends object, V>(make: (row: T) => V): (row: T) => V {
  const known = new WeakMap<T, V>();
  return (row) => {
    if (!known.has(row)) known.set(row, make(row));
    return known.get(row)!;
  };
}

export function matching<T>(rows: readonly T[], text: string, foldedTextOf: (row: T) => string): readonly T[] {
  const words = filterWords(text);
  return words.length ? rows.filter((row) => words.every((word) => foldedTextOf(row).includes(word))) : rows;
}

/** Texts are compared folded, since a collator takes too long for thousands of rows. */
export function sortKey(value: string | number | null | undefined): string | number {
  return typeof value === 'number' ? value : fold(value ?? '');
}

export function sorted<T>(rows: readonly T[], keyOf: (row: T) => string | number, isReversed: boolean): T[] {
  const known: [string | number, T][] = [];
  const unknown: T[] = [];
  for (const row of rows) {
    const key = keyOf(row);
    if (key === '') unknown.push(row);
    else known.push([key, row]);
  }
  const after = isReversed ? -1 : 1;
  known.sort(([a], [b]) => (a < b ? -after : a > b ? after : 0));
  return known.map(([, row]) => row).concat(unknown);
}

export function grouped<T>(rows: readonly T[], { keyOf, labelOf }: Grouping<T>): Group<T>[] {
  return [...Map.groupBy(rows, keyOf)]
    .map(([key, members]) => ({ ...labelOf(members[0]!), key, rows: members }))
    .sort((a, b) => (a.rank ?? 0) - (b.rank ?? 0));
}
