import { causeOf } from '../../contract/causes';
import { channelsOf, vividnessOf } from '../../contract/looks';
import type { Look, Row } from '../table';
import { tally } from '../tally';
import { saysStay, speaksOfLeaving } from './staying-words';
import { NEARLY_ALL, type Trait } from './trait';

/** The colours of links in Excel old and new, LibreOffice, Google Sheets and browsers. */
const LINK_COLOURS = ['#0000ff', '#0563c1', '#467886', '#0000d4', '#0066cc', '#000080', '#1155cc', '#0000ee'];
const PALE = 0x66;
/** How vivid a fill may be and still count as zebra stripes, by the number of shaded rows. */
const MOST_VIVID_STRIPE = [0, 0x1a, 0x26, PALE];

/** Nobody sees the difference to plain black on white. */
function isFaint({ kind, value }: Look): boolean {
  if (!value.startsWith('#')) return false;
  return kind === 'fill' ? Math.min(...channelsOf(value)) >= 0xfb : Math.max(...channelsOf(value)) <= 0x48;
}

/** Spreadsheet programs turn an address blue as it is typed. */
function isLink({ kind, value }: Look, cell: string): boolean {
  return kind === 'font' && /@|:\/\//.test(cell) && LINK_COLOURS.includes(value);
}

/** Each of a row's looks with each column that has it. */
function* cellsWith(kind: Look['kind'], { looks = [], cells }: Row): Generator<[value: string, column: number]> {
  for (const look of looks) {
    if (look.kind !== kind || isFaint(look)) continue;
    for (let column = look.first; column <= look.last; column++)
      if (!isLink(look, cells[column] ?? '')) yield [look.value, column];
  }
}

/** How each row looks, apart from what a whole column has. */
function rowLooks(kind: Look['kind'], all: Row[], ordinaryRows: Row[]): Map<Row, string> {
  const counts = new Map<string, number>();
  const filled: number[] = [];
  for (const row of ordinaryRows) {
    for (const [column, cell] of row.cells.entries()) if (cell) filled[column] = (filled[column] ?? 0) + 1;
    for (const [value, column] of cellsWith(kind, row)) {
      // A font shows only where there is text.
      if (kind === 'fill' || row.cells[column]) counts.set(value + column, (counts.get(value + column) ?? 0) + 1);
    }
  }
  const isColumnWide = (value: string, column: number): boolean => {
    const count = counts.get(value + column) ?? 0;
    return count === ordinaryRows.length || (count > 1 && count === filled[column] && count >= ordinaryRows.length / 2);
  };
  const lookOf = (row: Row): string => {
    const own = [...cellsWith(kind, row)].filter(([value, column]) => !isColumnWide(value, column));
    return [...new Set(own.map(([value]) => value))].sort().join(' ');
  };
  return new Map(all.map((row) => [row, lookOf(row)]));
}

/** The rows whose fill is only zebra striping. A shaded row between two rows of the same shade is a mark. */
function stripedRows(rows: Row[], looks: Map<Row, string>, legend: string): Row[] {
  const [first, second] = tally(rows, (row) => looks.get(row)!);
  if (!first || !second) return [];
  const fills = [first[0], second[0]];
  const vividness = Math.max(...fills.map((fill) => (fill ? vividnessOf(fill) : 0)));
  // A few marked rows can alternate by chance, so with few rows, or with a legend, only a pale fill counts as stripes.
  const [shade, shaded] = second[0] ? second : first;
  const mostVivid = MOST_VIVID_STRIPE[shaded] ?? (legend ? PALE : 0xff);
  if (vividness > mostVivid || (shaded === 1 && Math.min(...channelsOf(shade)) < 0xdd)) return [];
  const at = (index: number): string | undefined => rows[index] && looks.get(rows[index]);
  const pairs = [...rows.keys()].filter((index) => fills.includes(at(index)!) && fills.includes(at(index + 1)!));
  const turns = pairs.filter((index) => at(index) !== at(index + 1)).length;
  if (turns < 2 || turns < pairs.length * (pairs.length < 10 ? 1 : 0.8)) return [];
  const breaksPattern = (index: number): boolean =>
    !!at(index) && (at(index - 1) ?? at(index)) === at(index) && (at(index + 1) ?? at(index)) === at(index);
  return rows.filter((_, index) => fills.includes(at(index)!) && !breaksPattern(index));
}

/**
 * `all` are the rows that name people, and `ordinaryRows` those of them that show what is usual. `legend` is what the
 * file says about colours.
 */
export function lookTrait(kind: Look['kind'], all: Row[], ordinaryRows: Row[], legend: string): Trait {
  const looks = all.some((row) => row.looks) ? rowLooks(kind, all, ordinaryRows) : new Map<Row, string>();
  if (kind === 'fill' && looks.size) for (const row of stripedRows(all, looks, legend)) looks.set(row, '');
  const valueOf = (row: Row): string => looks.get(row) ?? '';
  const [top = '', count = 0] = tally(ordinaryRows, valueOf)[0] ?? [];
  // If many rows are coloured, the colour may as well mark those who go as those who stay. Only a pale one is a background.
  const isBackground =
    !legend &&
    count >= ordinaryRows.length * NEARLY_ALL &&
    (count === ordinaryRows.length || !(vividnessOf(top) > PALE));
  const marksLeavers = speaksOfLeaving(legend) && !saysStay(legend) && count < ordinaryRows.length;
  const isUsual = top ? isBackground : count > ordinaryRows.length / 2 && !marksLeavers;
  const usual = !ordinaryRows.length || isUsual ? top : null;
  return {
    key: kind,
    kind,
    heading: '',
    valueOf,
    doubtsAbout: (value) => (value === usual ? [] : [causeOf('marked', kind, value)]),
  };
}
