import type { Appearance } from '../looks';
import { parseRanges, type Range } from '../ranges';
import type { Rule } from '../rules/areas';
import { cellTest, parseFormula, type Formula } from '../rules/formula';
import type { Attributes } from '../xml';

/** Reads addresses such as `'Staff 2024'.A2:'Staff 2024'.C9`. */
export function parseAddresses(addresses = ''): Range[] {
  return parseRanges(addresses.replace(/'(?:[^']|'')*'/g, '').replace(/(?<![^\s:])[^\s:]*\./g, ''));
}

function formulaOf(condition: string, base: Range | undefined): Formula {
  const origin = { row: base?.top ?? 1, column: base?.left ?? 0 };
  const [, operator, operand] = /^(?:cell-content\(\))?\s*(!=|<>|[<>]=?|=)(.*)$/s.exec(condition) ?? [];
  if (operator) return cellTest(operator.replace('!=', '<>'), parseFormula(operand, origin));
  const [, name = '', list] = /^(?:cell-content-is-)?([a-z-]+)(\(.*\))$/s.exec(condition) ?? [];
  const parsed = parseFormula(`LIST${list}`, origin);
  const [first = null, second = null] = parsed && 'operands' in parsed ? parsed.operands : [];
  if (name === 'formula-is' || name === 'is-true-formula') return first;
  return cellTest(name.replaceAll('-', ''), first, second);
}

/** From LibreOffice's own `<condition>`, or from the `<map>` that the standard puts in a cell's style. */
export function ruleOf(attributes: Attributes, ranges: Range[], appearance: Appearance): Rule {
  const condition = (attributes.value ?? attributes.condition ?? '').replace(/^\w+:/, '');
  const base = parseAddresses(attributes['base-cell-address'])[0] ?? ranges[0];
  return { ranges, formula: formulaOf(condition, base), appearance, mayMatchCase: true };
}
