import { isIdentifying, type ColumnRole } from '../contract/lists';
import { FORMULA_ERROR } from './clues';

const COMMENT = /^(#+|\/\/+|--+|\/\*|<!--|%|REM |' )\s*(?=\S)|\s*(\*\/|-->)$/g;
const BRACKETED = /^\(([^()]+)\)$|^\[([^[\]]+)\]$/;
const STRIKE = /~~|[\u0335-\u0338]|^~(?=.+~$)|(?<=^~.+)~$/g;

function withoutComment(cell: string): string {
  if (!/^[#/<%R'([-]|[/>]$/.test(cell) || FORMULA_ERROR.test(cell) || /^-+$/.test(cell)) return cell;
  return cell.replace(COMMENT, '').replace(BRACKETED, '$1$2');
}

/**
 * A row's cells without the signs by which plain text strikes them through or comments them out. A comment's sign
 * counts in the column `first`, and in those that name the person.
 */
export function withoutSigns(
  written: string[],
  roles: ColumnRole[],
  first = written.findIndex(Boolean),
): { cells: string[]; isStruck: boolean; isCommented: boolean } {
  let isStruck = false;
  let isCommented = false;
  const cells = written.map((cell, column) => {
    const unstruck = /~|[\u0335-\u0338]/.test(cell) ? cell.replace(STRIKE, '') : cell;
    const bare = column === first || isIdentifying(roles[column]) ? withoutComment(unstruck) : unstruck;
    isStruck ||= unstruck !== cell;
    isCommented ||= bare !== unstruck;
    return bare;
  });
  return { cells, isStruck, isCommented };
}
