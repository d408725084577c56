import type { ColumnRole } from '../../contract/lists';
import { withoutSigns } from '../../matching/signs';
import { hasSameCells, type Row } from '../table';
import { isAnotherHeader } from './find-header';
import { isFormField, isTitledApart, sectionOf } from './sections';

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
    const isRepeated = hasSameCells(header, row);
    const section = isRepeated ? null : isAnotherHeader(row) ? 'apart' : sectionOf(row);
    if (section) isApart = section === 'apart';
    inComment ||= /^(\/\*|<!--)/.test(row.cells[first] ?? '');
    const marked = { ...row };
    if (isApart || isRepeated || isFormField(row)) marked.apart = true;
    if (inComment) marked.commented = true;
    if (/(\*\/|-->)$/.test(row.cells.at(-1) ?? '')) inComment = false;
    const { cells, isStruck, isCommented } = withoutSigns(row.cells, roles, first);
    if (isStruck) marked.struck = true;
    if (isCommented) marked.commented = true;
    // Most rows are unchanged, and share their cells to save memory.
    if (marked.struck || marked.commented) marked.cells = cells;
    return marked;
  });
}
