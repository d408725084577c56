import type { Row } from '../../../table';
import type { Budget } from '../budget';
import { LookDraft, type SharedLooks } from '../looks';
import type { Range } from '../ranges';
import { areasByRow, type Area, type Rule } from './areas';
import { holds, type ValueAt } from './evaluate';

/** Whether a rule holds in a column of one row. Undefined if that cannot be worked out. */
type Test = (column: number) => boolean | undefined;

function testFor({ rule: { formula, mayMatchCase }, variesByColumn }: Area, row: number, valueAt: ValueAt): Test {
  const test: Test = (column) => {
    const result = holds(formula, { row, column }, valueAt, false);
    return result === false && mayMatchCase ? holds(formula, { row, column }, valueAt, true) : result;
  };
  if (variesByColumn) return test;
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
export function applyRules(
  rows: Row[],
  rules: Rule[],
  valueAt: ValueAt,
  looks: SharedLooks,
  edge: number,
  budget: Budget,
): void {
  for (const [index, areas] of areasByRow(rows, rules, edge, budget).entries()) {
    const row = rows[index]!;
    let draft: LookDraft | undefined;
    for (const area of areas) {
      const { rule, look, left, right } = area;
      const test = testFor(area, row.number, valueAt);
      if (rule.appearance.struck && !row.struck && strikes(test, area, row)) row.struck = true;
      for (let column = left; look && column <= Math.min(right, edge); column++) {
        if (!test(column)) continue;
        budget.spend('rules', 1);
        (draft ??= LookDraft.of(row.looks)).override(column, look);
      }
    }
    if (draft) looks.set(row, draft.runs(row.cells));
  }
}
