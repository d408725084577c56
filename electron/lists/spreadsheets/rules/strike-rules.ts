import type { Row } from '../../table';
import { rowsWithin, type Range } from '../ranges';
import { holds, type ValueAt } from './evaluate';
import type { Formula } from './formula';

/** A conditional format that strikes through. */
export interface StrikeRule {
  ranges: Range[];
  formula: Formula;
  /** In LibreOffice it depends on settings whether comparisons match case, so both ways count. */
  mayMatchCase?: boolean;
}

function strikes({ formula, mayMatchCase }: StrikeRule, range: Range, row: Row, valueAt: ValueAt): boolean {
  const last = Math.min(range.right, Math.max(range.left, row.cells.length - 1));
  for (let column = range.left; column <= last; column++) {
    const here = { row: row.number, column };
    const result = holds(formula, here, valueAt, false) ?? 'unknown';
    if (result === 'unknown') return true;
    if (row.cells[column] && (result || (mayMatchCase && holds(formula, here, valueAt, true) !== false))) return true;
  }
  return false;
}

/** Marks the rows that a rule strikes through or may strike through. No rule is taken to cancel another. */
export function applyStrikeRules(rows: Row[], rules: StrikeRule[], valueAt: ValueAt): void {
  for (const rule of rules)
    for (const range of rule.ranges)
      for (const row of rowsWithin(rows, range))
        if (!row.struck && strikes(rule, range, row, valueAt)) row.struck = true;
}
