import type { Row } from '../../../table';
import type { Appearance, SharedLooks } from '../looks';
import { rowsWithin, type Range } from '../ranges';
import { holds, type ValueAt } from './evaluate';
import { variesByColumn, type Formula } from './formula';

/** A conditional format. */
export interface Rule {
  ranges: Range[];
  formula: Formula;
  appearance: Appearance;
  /** In LibreOffice it depends on settings whether comparisons match case, so both ways count. */
  mayMatchCase?: boolean;
}

/** Whether a rule holds in a column of one row. Undefined if that cannot be worked out. */
type Test = (column: number) => boolean | undefined;

function testFor({ formula, mayMatchCase }: Rule, row: number, valueAt: ValueAt): Test {
  const test: Test = (column) => {
    const result = holds(formula, { row, column }, valueAt, false);
    return result === false && mayMatchCase ? holds(formula, { row, column }, valueAt, true) : result;
  };
  if (variesByColumn(formula)) return test;
  const result = test(0);
  return () => result;
}

function strikes(test: Test, { left, right }: Range, { cells }: Row): boolean {
  const last = Math.min(right, Math.max(left, cells.length - 1));
  for (let column = left; column <= last; column++) {
    const result = test(column);
    if (result === undefined || (result && cells[column])) return true;
  }
  return false;
}

/**
 * Applies conditional formats up to the column `edge`. If a rule's formula cannot be evaluated, its strike-through
 * applies but its colours and fonts do not. No rule removes a strike-through or stops another rule.
 */
export function applyRules(rows: Row[], rules: Rule[], valueAt: ValueAt, looks: SharedLooks, edge: number): void {
  for (const rule of rules.toReversed()) {
    const { struck, ...look } = rule.appearance;
    const hasLook = !!rule.formula && Object.keys(look).length > 0;
    if (!struck && !hasLook) continue;
    for (const range of rule.ranges)
      for (const row of rowsWithin(rows, range)) {
        const test = testFor(rule, row.number, valueAt);
        if (struck && !row.struck && strikes(test, range, row)) row.struck = true;
        const columns: number[] = [];
        for (let column = range.left; hasLook && column <= Math.min(range.right, edge); column++)
          if (test(column)) columns.push(column);
        if (columns.length) looks.change(row, (draft) => columns.forEach((column) => draft.override(column, look)));
      }
  }
}
