import type { Budget } from '../budget';
import { formatFrom, parseSection, type NumberFormat, type Section } from '../number-format';
import type { Attributes } from '../xml';

interface DataStyle {
  isText: boolean;
  /** As much of an Excel format code as `parseSection` needs. */
  code: string;
  digits: number;
  maps: Attributes[];
}

const DATA_STYLE = /^(number|currency|percentage|date|time|boolean|text)-style$/;
const NO_PLACEHOLDER = /^(text|text-properties|map|currency-symbol|fill-character)$/;
const STEPS_PER_CHARACTER = 8;

/** The number formats of a document. */
export class DataStyles {
  private readonly styles = new Map<string | undefined, DataStyle>();
  private current: DataStyle | undefined;
  private currentElement = '';

  constructor(private readonly budget: Budget) {}

  open(name: string, attributes: Attributes, parent: string | undefined): void {
    if (DATA_STYLE.test(name)) {
      this.current = { isText: name === 'text-style', code: '', digits: 0, maps: [] };
      this.currentElement = name;
      this.styles.set(attributes.name, this.current);
    }
    const style = this.current;
    if (!style || parent !== this.currentElement) return;
    if (name === 'map') style.maps.push(attributes);
    else if (attributes.color) style.code += `[${attributes.color}]`;
    else if (!NO_PLACEHOLDER.test(name)) style.code += /^(date|time)/.test(parent) ? 'd' : '#';
    if (name === 'number' && parent === 'number-style')
      style.digits = Math.min(64, Number(attributes['min-integer-digits'] ?? 0));
  }

  text(text: string, parent: string | undefined): void {
    if (this.current && parent === 'text') this.current.code += text.replace(/./gs, '\\$&').replaceAll('\n', ' ');
  }

  close(name: string): void {
    if (name === this.currentElement) this.current = undefined;
  }

  /** How many digits a style pads a whole number to. */
  paddedWidth(name: string | undefined): number {
    return this.styles.get(name)?.digits ?? 0;
  }

  formatOf(name: string | undefined): NumberFormat | undefined {
    const style = this.styles.get(name);
    if (!style) return undefined;
    const numbers = style.maps.map(({ condition = '', 'apply-style-name': applied }): Section => {
      const test = condition.replace(/value\(\)|\s/g, '').replace('!=', '<>');
      return this.sectionOf(`[${test}]${this.styles.get(applied)?.code ?? '#'}`);
    });
    const own = this.sectionOf(style.code);
    return style.isText ? formatFrom(numbers, own) : formatFrom([...numbers, own]);
  }

  private sectionOf(code: string): Section {
    this.budget.spend('styles', (code.length + 4) * STEPS_PER_CHARACTER);
    return parseSection(code);
  }
}
