import { isIdentifying, type ColumnRole } from '../../contract/lists';
import { lower } from '../../contract/spelling';
import { hasKey } from '../../matching/agreement';
import { addressesIn } from '../../matching/clues';
import type { Verdict } from '../../matching/match-row';
import { fitOf } from '../../people/written-name';
import { contentOf, mayNamePeople, prevailingContent, sampleOf, type CellContent } from '../layout/contents';
import { meaningOf } from '../layout/headings';
import type { Row } from '../table';
import { tally } from '../tally';

// A delimiter too many or too few moves a row's cells, and may put a deputy under the heading of the person.

/** By how many columns a row may have slipped. Each shift that is tried costs a look-up. */
const MAX_SHIFT = 4;

function isIdentifier(cell = ''): boolean {
  const content = contentOf(cell);
  return content !== 'name' && mayNamePeople({ content, cells: [cell] });
}

/** Whether two used cells name the person who was found. A slip would hardly leave them both in place. */
export function isConfirmed({ person, matchedBy }: Verdict, { cells }: Row, roles: ColumnRole[]): boolean {
  if (!person) return false;
  const isOwn = (cell: string, role: ColumnRole): boolean =>
    [lower(cell), ...addressesIn(cell)].some(
      (value) => value === person.id || hasKey(person, { kind: 'word', value }),
    ) || fitOf(role === 'givenName' ? { given: cell, family: '' } : { whole: cell }, person) !== 'none';
  const own = roles.filter((role, column) => isIdentifying(role) && cells[column] && isOwn(cells[column], role));
  return own.length + Number(matchedBy === 'matriculation-number') > 1;
}

interface ColumnFacts {
  content: CellContent;
  holdsPeople: boolean;
  /** An identifier is the exception here. */
  hasFewIdentifiers: boolean;
}

/** Tells which rows of a list may have slipped. */
export class Slips {
  private readonly columns: ColumnFacts[];
  /** How many cells a line has. Zero in a workbook. */
  private readonly width: number;
  /** Where the header ends, and where most rows do if that is further. Both leave out empty cells at the end. */
  private readonly headerWidth: number;
  private readonly usualWidth: number;
  /** Several lines are short, so the writer leaves off empty cells at the end. */
  private readonly omitsTrailingCells: boolean;

  constructor(
    rows: Row[],
    private readonly header: Row | null,
    private readonly roles: ColumnRole[],
  ) {
    // Labels between the rows have one cell.
    const table = [...(header ? [header] : []), ...rows.filter(({ cells, width }) => (width ?? cells.length) > 1)];
    const mostOf = (count: (row: Row) => number): number => tally(table, count)[0]?.[0] ?? 0;
    this.width = Math.max(
      header?.width ?? 0,
      mostOf(({ width = 0 }) => width),
    );
    this.headerWidth = header?.cells.length ?? Infinity;
    this.usualWidth = Math.max(
      this.headerWidth,
      mostOf(({ cells }) => cells.length),
    );
    this.omitsTrailingCells = table.filter((row) => this.missingIn(row) > 0).length > 1;
    this.columns = Array.from({ length: Math.max(roles.length, header?.cells.length ?? 0) }, (_, column) => {
      const cells = sampleOf(rows, column);
      const content = prevailingContent(cells);
      const meaning = meaningOf(header?.cells[column] ?? '');
      const isUnknown = meaning !== 'ignore' && meaning !== 'department' && !isIdentifying(roles[column]);
      const identifiers = cells.filter((cell) => isIdentifier(cell)).length;
      return {
        content,
        holdsPeople: meaning === 'someoneElse' || (isUnknown && mayNamePeople({ content, cells })),
        hasFewIdentifiers: identifiers * 2 <= Math.max(cells.length, Math.min(rows.length, 2)),
      };
    });
  }

  private missingIn({ width }: Row): number {
    return width ? Math.min(this.width, this.headerWidth) - width : 0;
  }

  private isLikeKey(cell: string | undefined, key: number): boolean {
    if (!cell) return false;
    const content = contentOf(cell);
    return (
      isIdentifier(cell) ||
      (content === this.columns[key]!.content && (content === 'number' || mayNamePeople({ content, cells: [cell] })))
    );
  }

  /** Whether the row's own key may stand `shift` columns to the right of `key`. */
  private mayHaveExtraCells(row: Row, key: number, shift: number): boolean {
    const { cells, width = 0 } = row;
    if (shift <= cells.length - this.usualWidth) return true;
    // An empty cell too many, or a column without a heading, is a slip only if a key has moved on.
    return (
      shift <= Math.max(width - this.width, cells.length - this.headerWidth) && this.isLikeKey(cells[key + shift], key)
    );
  }

  /** Whether the row may lack `shift` cells up to its key, and not merely empty ones at its end. */
  private mayLackCells(row: Row, key: number, shift: number): boolean {
    if (shift > this.missingIn(row)) return false;
    const isKeyBefore = this.isLikeKey(row.cells[key - shift], key);
    const isMisplaced = (column: number): boolean =>
      !!row.cells[column] && contentOf(row.cells[column]) !== this.columns[column]?.content;
    if (!this.columns[key + shift]?.holdsPeople) return isKeyBefore && isMisplaced(key - shift);
    const isAnyMisplaced = row.cells.some((_, column) => column !== key && isMisplaced(column));
    return isKeyBefore || isAnyMisplaced || (key > 0 && !this.omitsTrailingCells);
  }

  /**
   * In a spreadsheet, a row's width does not show a slip. The sign is then that the column of people on one side of the
   * key has no identifier, while the column on the other side, which rarely has one, does.
   */
  private looksMoved({ cells }: Row, key: number, shift: number): boolean {
    const from = key - shift;
    const to = key + shift;
    if (!this.columns[from]?.holdsPeople || !this.columns[to]?.hasFewIdentifiers || this.columns[to].holdsPeople)
      return false;
    return (shift < 0 || !!cells[from]) && isIdentifier(cells[to]) && !isIdentifier(cells[from]);
  }

  /** The row with its cells moved back, for each way that it may have slipped. */
  unshiftedRowsOf(row: Row): Row[] {
    const { cells } = row;
    const filled = this.roles.findIndex((role, column) => isIdentifying(role) && cells[column]);
    const key = filled < 0 ? this.roles.findIndex(isIdentifying) : filled;
    // Nothing can push a key out of the first column.
    const isFirst = !cells.slice(0, key).some(Boolean) && !this.header?.cells.slice(0, key).some(Boolean);
    const unshifted: Row[] = [];
    for (let shift = 1; shift <= MAX_SHIFT; shift++) {
      if (!isFirst && (this.mayHaveExtraCells(row, key, shift) || (shift === 1 && this.looksMoved(row, key, 1))))
        unshifted.push({ ...row, cells: cells.slice(shift) });
      if (this.mayLackCells(row, key, shift) || (shift === 1 && this.looksMoved(row, key, -1)))
        unshifted.push({ ...row, cells: [...Array<string>(shift).fill(''), ...cells] });
    }
    return unshifted;
  }
}
