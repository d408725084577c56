import { isObjection } from '../../matching/objection';
import { hasSameCells, type Row, type Table } from '../table';
import { contentOf, prevailingContent, sampleOf } from './contents';
import { findHeader, KEY_HEADINGS } from './find-header';
import { meaningOf, type Meaning } from './headings';

/** Digits, addresses and the colon of a form's field belong to titles and data. */
const NO_HEADING = /\d{2}|^\d|@|:$|: /;

function namesPeople(meaning: Meaning | null): boolean {
  return KEY_HEADINGS.includes(meaning) || meaning === 'name' || meaning === 'check';
}

function joined(upper: string, lower: string): string {
  return upper.endsWith('-') ? upper + lower : `${upper} ${lower}`;
}

/** What stands over each column. A heading spans the columns up to the next, as far as the row below goes on. */
function spreadUpperRow(upper: string[], lower: string[]): string[] {
  const over: string[] = [];
  for (let at = 0; at < Math.max(upper.length, lower.length); at++) {
    const before = over[at - 1] ?? '';
    // A heading such as "Supervisor" also spans empty cells, so that its columns are never taken for the person's.
    over.push(upper[at] || ((lower[at] && lower[at - 1]) || meaningOf(before) === 'someoneElse' ? before : ''));
  }
  return over;
}

/**
 * Joins a column's two headings. The lower one stands alone where joining would hide its meaning: "Name" over
 * "Vorname".
 */
function headingOf(upper: string, lower: string): string {
  if (!upper || !lower || upper === lower) return upper || lower;
  const both = joined(upper, lower);
  const meaning = meaningOf(both);
  const own = meaningOf(lower);
  if (meaningOf(upper) === 'someoneElse') return meaning === 'someoneElse' ? both : upper;
  // "User" over "name" is one word, but over "Name" it is a group.
  const isGroup = meaning === 'username' && own === 'name' && /[^-] \p{Lu}\p{L}+$/u.test(both);
  return own && meaning !== own && (!meaning || (meaning === 'name' && namesPeople(own)) || isGroup) ? lower : both;
}

/** Whether the row above a header groups its columns or begins their headings, and is no title or row of data. */
function isUpperHalf({ cells }: Row, header: Row): boolean {
  const filled = [...cells.keys()].filter((at) => cells[at]);
  const isOverGap = (at: number): boolean => !header.cells[at];
  const isKnown = (at: number): boolean => !!meaningOf(cells[at]!) || cells[at]!.endsWith('-');
  const isOther = (at: number): boolean =>
    NO_HEADING.test(cells[at]!) ||
    (!isKnown(at) && !isOverGap(at) && (contentOf(cells[at]!) === 'login' || isObjection(cells[at]!)));
  if (header.cells.length < 2 || filled.some(isOther)) return false;
  if (filled.length > 1)
    return filled.every(isKnown) || filled.some((at) => isOverGap(at) || (!cells[at + 1] && !isOverGap(at + 1)));
  // A single cell is mostly a title.
  const [at = 0] = filled;
  const meaning = meaningOf(cells[at] ?? '');
  if (!meaning) return cells[at]?.endsWith('-') ?? false;
  return isOverGap(at) ? meaning !== 'person' : at > 0 && (namesPeople(meaning) || meaning === 'someoneElse');
}

/** Whether the row below a header goes on with it. It must name nobody, or that person would be lost. */
function isLowerHalf({ cells }: Row, header: Row, below: Row[]): boolean {
  const over = spreadUpperRow(header.cells, cells);
  const isInGroup = (at: number): boolean =>
    !!over[at] && [at - 1, at + 1].some((other) => cells[other] && over[other] === over[at]);
  const isHeading = (at: number): boolean => {
    // Headings are known by their Latin letters alone.
    if (!/[a-z]/i.test(cells[at]!)) return false;
    const own = meaningOf(cells[at]!);
    const both = meaningOf(joined(over[at]!, cells[at]!));
    if (namesPeople(both) && (!own || own === 'name' || over[at]!.endsWith('-'))) return true;
    if (!own || contentOf(cells[at]!) === 'login') return false;
    if (isInGroup(at)) return namesPeople(own) || !isLikeData(at);
    // "Test Account" reads like a heading for usernames, but under "Name" it is a name.
    return namesPeople(own) && !(own === 'username' && meaningOf(over[at]!) === 'name');
  };
  const isLikeData = (at: number): boolean =>
    /^(id|login|name)$/.test(contentOf(cells[at]!)) && contentOf(cells[at]!) === prevailingContent(sampleOf(below, at));
  const isOfPeople = (at: number): boolean => namesPeople(meaningOf(over[at]!)) || meaningOf(over[at]!) === 'person';
  const filled = [...cells.keys()].filter((at) => cells[at]);
  const headings = filled.filter(isHeading);
  return (
    !cells.some((cell) => NO_HEADING.test(cell)) &&
    filled.every((at) => isHeading(at) || !(isOfPeople(at) || (isLikeData(at) && headings.length < 2))) &&
    (headings.length > 0 || filled.some(isInGroup))
  );
}

/** Makes one row of a header that has two, also where it is repeated further down. */
export function withOneHeaderRow(table: Table): Table {
  const { rows } = table;
  const at = table.roles ? -1 : findHeader(rows);
  const header = rows[at];
  if (!header) return table;
  const neighbour = (step: number): Row | undefined =>
    rows[at + step]?.number === header.number + step && !rows[at + step]!.hidden ? rows[at + step] : undefined;
  const above = neighbour(-1);
  const next = neighbour(1);
  const [upper, lower] =
    next && isLowerHalf(next, header, rows.slice(at + 2))
      ? [header, next]
      : [above && isUpperHalf(above, header) ? above : undefined, header];
  if (!upper) return table;
  const cells = spreadUpperRow(upper.cells, lower.cells).map((over, column) =>
    headingOf(over, lower.cells[column] ?? ''),
  );
  const startsPair = (index: number): boolean =>
    hasSameCells(rows[index], upper) && hasSameCells(rows[index + 1], lower);
  const merged = rows.flatMap((row, index): Row | Row[] => {
    if (!startsPair(index)) return startsPair(index - 1) ? [] : row;
    const { width = 0, cellNotes } = rows[index + 1]!;
    return {
      ...row,
      cells,
      ...(row.width && { width: Math.max(row.width, width) }),
      ...(cellNotes && { cellNotes: [...(row.cellNotes ?? []), ...cellNotes] }),
    };
  });
  return merged[findHeader(merged)]?.cells === cells ? { ...table, rows: merged } : table;
}
