import { parseRanges, type Position } from '../ranges';
import type { Rule } from '../rules/areas';
import { cellTest, parseFormula, type Formula } from '../rules/formula';
import type { Attributes, XmlHandler } from '../xml';
import { Properties } from './properties';
import type { Styles } from './styles';

export interface RankedRule extends Rule {
  /** Across the sheet, the lowest number takes precedence. */
  priority: number;
}

interface RuleDraft {
  attributes: Attributes;
  formulas: string[];
  properties: Properties;
}

function formulaOf({ attributes: { type = '', operator = '', text }, formulas }: RuleDraft, origin: Position): Formula {
  const [first = null, second = null] = formulas.map((formula) => parseFormula(formula, origin));
  if (type === 'cellIs') return cellTest(operator, first, second);
  if (/containsBlanks$/i.test(type)) return cellTest(type);
  if (/(containsText|With)$/i.test(type)) return formulas.length || !text ? first : cellTest(type, { constant: text });
  return type === 'expression' ? first : null;
}

/** Reads one `<conditionalFormatting>`, also in its newer form with the style and the ranges as children. */
export class ConditionalFormatReader implements XmlHandler {
  private readonly rules: RuleDraft[] = [];

  constructor(
    private ranges: string,
    private readonly styles: Styles,
  ) {}

  open(name: string, attributes: Attributes, parent: string | undefined): void {
    const rule = this.rules.at(-1);
    if (name === 'cfRule') this.rules.push({ attributes, formulas: [], properties: new Properties() });
    else if (name === 'formula' || name === 'f') rule?.formulas.push('');
    else rule?.properties.open(name, attributes, parent);
  }

  text(text: string, parent: string | undefined): void {
    const formulas = this.rules.at(-1)?.formulas;
    if (parent === 'sqref') this.ranges += text;
    else if (formulas && (parent === 'formula' || parent === 'f')) formulas[formulas.length - 1] += text;
  }

  finish(): RankedRule[] {
    const ranges = parseRanges(this.ranges);
    if (!ranges[0]) return [];
    const first = { row: ranges[0].top, column: ranges[0].left };
    const corner = ranges.reduce(
      ({ row, column }, { top, left }) => ({ row: Math.min(row, top), column: Math.min(column, left) }),
      first,
    );
    // Programs differ in which of the two cells a formula is written for, so both count.
    const origins = corner.row === first.row && corner.column === first.column ? [first] : [first, corner];
    return this.rules.flatMap((rule) => {
      const { dxfId, priority } = rule.attributes;
      const appearance = this.styles.conditional[Number(dxfId)] ?? rule.properties.conditional(this.styles.colours);
      return origins.map((origin) => ({
        ranges,
        formula: formulaOf(rule, origin),
        appearance,
        priority: Number(priority) || 0,
      }));
    });
  }
}
