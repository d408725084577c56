import type { Row } from '../../../table';
import type { Budget } from '../budget';
import { assertDepth } from '../limits';
import type { Appearance } from '../looks';
import type { Range } from '../ranges';
import { variesByColumn, type Formula } from './formula';

/** A conditional format. */
export interface Rule {
  ranges: Range[];
  formula: Formula;
  appearance: Appearance;
  /** In LibreOffice it depends on settings whether comparisons match case, so both ways count. */
  mayMatchCase?: boolean;
}

/** One range of a rule. */
export interface Area extends Range {
  rule: Rule;
  /** The lowest takes precedence. */
  rank: number;
  /** The same for areas that do the same to a row. */
  key: string;
  /** What the rule sets besides a strike-through, if its formula is understood. */
  look: Appearance | null;
  variesByColumn: boolean;
  stepsPerRow: number;
}

const AREA_STEPS = 30;
/** Far beyond the last column of any spreadsheet, yet small enough to count up to. */
const FARTHEST_COLUMN = 1_000_000;

function stepsOf(formula: Formula, depth = 1): number {
  assertDepth(depth);
  if (!formula || 'row' in formula) return 1;
  if ('constant' in formula) return 1 + String(formula.constant).length / 32;
  return formula.operands.reduce((sum, operand) => sum + stepsOf(operand, depth + 1), /^\w/.test(formula.call) ? 5 : 1);
}

function areasOf(rules: Rule[], edge: number, budget: Budget): Area[] {
  const numbers = new Map<string, number>();
  return rules.flatMap((rule, rank) => {
    const { struck, ...rest } = rule.appearance;
    const look = rule.formula && Object.keys(rest).length ? rest : null;
    if (!struck && !look) return [];
    const steps = stepsOf(rule.formula);
    budget.spend('rules', steps + rule.ranges.length * AREA_STEPS);
    const varies = variesByColumn(rule.formula);
    const text = JSON.stringify([rule.formula, rule.appearance]);
    if (!numbers.has(text)) numbers.set(text, numbers.size);
    const number = numbers.get(text)!;
    return rule.ranges.map(({ top, bottom, left: first, right }): Area => {
      const left = Math.min(Math.max(0, first), FARTHEST_COLUMN);
      const width = Math.max(1, Math.min(right, edge) - left + 1);
      const key = `${number} ${left} ${right}`;
      const stepsPerRow = 1 + (varies ? steps * width : steps + width / 8);
      return { top, bottom, left, right, rule, rank, key, look, variesByColumn: varies, stepsPerRow };
    });
  });
}

/** Copying and pasting leaves many equal rules on the same cells. Only the first of them has an effect. */
function distinct(areas: Area[]): Area[] {
  const keys = new Set<string>();
  return areas.filter(({ key }) => !keys.has(key) && keys.add(key));
}

/**
 * For each of the rows, which are in ascending order, the areas that cover it, highest precedence last. Pays for
 * applying them up to the column `edge`, so that too many are refused before any is evaluated.
 */
export function areasByRow(rows: Row[], rules: Rule[], edge: number, budget: Budget): Area[][] {
  const waiting = areasOf(rules, edge, budget).sort((one, other) => other.top - one.top);
  let open: Area[] = [];
  let applied: Area[] = [];
  let steps = 0;
  let changesAt = -Infinity;
  return rows.map(({ number }) => {
    if (number >= changesAt) {
      while (waiting.length && waiting.at(-1)!.top <= number) open.push(waiting.pop()!);
      budget.spend('rules', open.length * 2);
      open = open.filter(({ bottom }) => bottom >= number).sort((one, other) => one.rank - other.rank);
      applied = distinct(open).reverse();
      steps = applied.reduce((sum, { stepsPerRow }) => sum + stepsPerRow, 0);
      changesAt = open.reduce((first, { bottom }) => Math.min(first, bottom + 1), waiting.at(-1)?.top ?? Infinity);
    }
    budget.spend('rules', steps);
    return applied;
  });
}
