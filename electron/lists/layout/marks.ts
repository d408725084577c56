import { isIdentifying, type ColumnRole } from '../../contract/lists';
import { FORMULA_ERROR } from '../../matching/clues';
import type { Row } from '../table';
import { isAnotherHeader } from './find-header';
import { isFormField, isTitledApart, sectionOf } from './sections';

const COMMENT = /^(#+|\/\/+|--+|\/\*|<!--|%|REM |' )\s*(?=\S)|\s*(\*\/|-->)$/g;
const BRACKETED = /^\(([^()]+)\)$|^\[([^[\]]+)\]$/;
const STRIKE = /~~|[\u0335-\u0338]|^~(?=.+~$)|(?<=^~.+)~$/g;

function withoutComment(cell: string): string {
  if (!/^[#/<%R'([-]|[/>]$/.test(cell) || FORMULA_ERROR.test(cell) || /^-+$/.test(cell)) return cell;
  return cell.replace(COMMENT, '').replace(BRACKETED, '$1$2');
}

/**
 * Marks the rows that plain text strikes through, comments out or sets apart, as a spreadsheet's formats would.
 * The signs are taken off the cells, so that the person can still be offered.
 */
export function withMarks(rows: Row[], roles: ColumnRole[], header: Row | null, titles: Row[] = []): Row[] {
  const isNumbered = rows.every(({ cells }) => /^(#\d+|\(\d+\))$/.test(cells[0] ?? '')) && roles[0] === 'ignore';
  let isApart = isTitledApart(titles);
  let inComment = false;
  return rows.map((row) => {
    const first = isNumbered ? -1 : row.cells.findIndex(Boolean);
    const isRepeated =
      header?.cells.length === row.cells.length && header.cells.every((cell, at) => cell === row.cells[at]);
    const section = isRepeated ? null : isAnotherHeader(row) ? 'apart' : sectionOf(row);
    if (section) isApart = section === 'apart';
    inComment ||= /^(\/\*|<!--)/.test(row.cells[first] ?? '');
    const marked = { ...row };
    if (isApart || isRepeated || isFormField(row)) marked.apart = true;
    if (inComment) marked.commented = true;
    if (/(\*\/|-->)$/.test(row.cells.at(-1) ?? '')) inComment = false;
    const cells = row.cells.map((cell, column) => {
      const unstruck = /~|[\u0335-\u0338]/.test(cell) ? cell.replace(STRIKE, '') : cell;
      if (unstruck !== cell) marked.struck = true;
      const counts = column === first || isIdentifying(roles[column]);
      const bare = counts ? withoutComment(unstruck) : unstruck;
      if (bare !== unstruck) marked.commented = true;
      return bare;
    });
    // Most rows are unchanged, and share their cells to save memory.
    if (marked.struck || marked.commented) marked.cells = cells;
    return marked;
  });
}
