import { splitDeclarations, styleOf } from '../html/declarations';
import type { Range } from '../ranges';
import type { Rule } from '../rules/areas';
import { cellTest, parseFormula, type Formula } from '../rules/formula';

/** The texts of a `<Condition>`, by element: Qualifier, Value1 and Value2. */
export type Condition = Record<string, string | undefined>;

/** The cell that relative references are resolved against. It lies far from the edges, so none falls off the sheet. */
const ORIGIN = { row: 2_000_000, column: 8000 };

function lettersOf(column: number): string {
  return column < 0 ? '' : lettersOf(Math.floor(column / 26) - 1) + String.fromCharCode(65 + (column % 26));
}

/** This format names cells by number, as in R2C3, or by distance, as in RC[-1]. */
function formulaOf(text = ''): Formula {
  const references = /"[^"]*"|\bR(?:(\d+)|\[(-?\d+)\])?C(?:(\d+)|\[(-?\d+)\])?(?!\w)/g;
  const lettered = text.replace(references, (match, row?: string, down = '0', column?: string, across = '0') => {
    if (match[0] === '"') return match;
    const letters = column ? `$${lettersOf(Number(column) - 1)}` : lettersOf(ORIGIN.column + Number(across));
    return letters + (row ? `$${row}` : String(ORIGIN.row + Number(down)));
  });
  return parseFormula(lettered, ORIGIN);
}

function rangeOf(text: string): Range {
  const [first = '', last = first] = text.split(':');
  const numberAfter = (letter: string, cell: string): number => parseInt(cell.split(letter)[1] ?? '');
  return {
    top: numberAfter('R', first) || 1,
    bottom: numberAfter('R', last) || Infinity,
    left: (numberAfter('C', first) || 1) - 1,
    right: (numberAfter('C', last) || Infinity) - 1,
  };
}

export function ruleOf(ranges: string, { Qualifier, Value1, Value2 }: Condition, css: string): Rule {
  const test = Qualifier?.trim().replace(/^(Greater|Less)/, '$1Than');
  const formula = test ? cellTest(test, formulaOf(Value1), formulaOf(Value2)) : formulaOf(Value1);
  return { ranges: ranges.split(',').map(rangeOf), formula, appearance: styleOf(splitDeclarations(css)) };
}
