import { parseRanges, type Position } from '../ranges';
import { cellTest, parseFormula, type Formula } from '../rules/formula';
import type { StrikeRule } from '../rules/strike-rules';
import type { Attributes, XmlHandler } from '../xml';
import { isStrike } from './styles';

interface Rule {
  attributes: Attributes;
  formulas: string[];
  strikes: boolean;
}

function formulaOf({ attributes: { type = '', operator = '', text }, formulas }: Rule, origin: Position): Formula {
  const [first = null, second = null] = formulas.map((formula) => parseFormula(formula, origin));
  if (type === 'cellIs') return cellTest(operator, first, second);
  if (/containsBlanks$/i.test(type)) return cellTest(type);
  if (/containsText$/i.test(type)) return formulas.length || !text ? first : cellTest(type, { constant: text });
  return type === 'expression' ? first : null;
}

/** Reads one `<conditionalFormatting>`, also in its newer form with the style and the ranges as children. */
export class ConditionalFormatReader implements XmlHandler {
  private readonly rules: Rule[] = [];

  constructor(
    private ranges: string,
    private readonly strikingStyles: boolean[],
  ) {}

  open(name: string, attributes: Attributes): void {
    const rule = this.rules.at(-1);
    if (name === 'cfRule')
      this.rules.push({ attributes, formulas: [], strikes: !!this.strikingStyles[Number(attributes.dxfId)] });
    else if (name === 'formula' || name === 'f') rule?.formulas.push('');
    else if (rule && isStrike(name, attributes)) rule.strikes = true;
  }

  text(text: string, parent: string | undefined): void {
    const formulas = this.rules.at(-1)?.formulas;
    if (parent === 'sqref') this.ranges += text;
    else if (formulas && (parent === 'formula' || parent === 'f')) formulas[formulas.length - 1] += text;
  }

  finish(): StrikeRule[] {
    const ranges = parseRanges(this.ranges);
    if (!ranges[0]) return [];
    const first = { row: ranges[0].top, column: ranges[0].left };
    const corner = ranges.reduce(
      ({ row, column }, { top, left }) => ({ row: Math.min(row, top), column: Math.min(column, left) }),
      first,
    );
    // Programs differ in which of the two cells a formula is written for, so both count.
    const origins = corner.row === first.row && corner.column === first.column ? [first] : [first, corner];
    return this.rules
      .filter(({ strikes }) => strikes)
      .flatMap((rule) => origins.map((origin) => ({ ranges, formula: formulaOf(rule, origin) })));
  }
}
