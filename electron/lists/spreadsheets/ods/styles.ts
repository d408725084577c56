import { MIN_VISIBLE_SIZE } from '../limits';
import type { Attributes } from '../xml';

interface Style {
  parent?: string;
  struck?: boolean;
  hidden?: boolean;
  dataStyle?: string;
  /** The attributes of its conditional formats. */
  conditions?: Attributes[];
}

const POINTS: Record<string, number> = { in: 72, cm: 28.35, mm: 2.835, pc: 12 };

function isTooSmall(length = ''): boolean {
  return parseFloat(length) * (POINTS[length.slice(-2)] ?? 1) < MIN_VISIBLE_SIZE;
}

/** The styles of a document, with what they inherit. */
export class Styles {
  private readonly styles = new Map<string, Style>();
  private readonly digits = new Map<string | undefined, number>();
  private current: Style = {};
  private dataStyle: string | undefined;

  open(name: string, attributes: Attributes, parent: string | undefined): void {
    if (name === 'style' || name === 'default-style') {
      this.current = { parent: attributes['parent-style-name'], dataStyle: attributes['data-style-name'] };
      // LibreOffice's conditional formats refer to a style by the name that it displays.
      for (const key of [attributes.name ?? '', attributes['display-name']])
        if (key !== undefined) this.styles.set(`${attributes.family}:${key}`, this.current);
    } else if (name === 'number-style') this.dataStyle = attributes.name;
    else if (name === 'number' && parent === 'number-style')
      this.digits.set(this.dataStyle, Math.min(64, Number(attributes['min-integer-digits'] ?? 0)));
    else if (parent === 'style' || parent === 'default-style') this.addProperties(name, attributes);
  }

  strikes(family: string, name: string | undefined): boolean {
    return !!this.inherited(family, name, 'struck');
  }

  hides(family: string, name: string | undefined): boolean {
    return !!this.inherited(family, name, 'hidden');
  }

  /** How many digits a cell style pads a whole number to. */
  paddedWidth(name: string | undefined): number {
    return this.digits.get(this.inherited('table-cell', name, 'dataStyle')) ?? 0;
  }

  strikingConditions(name: string | undefined): Attributes[] {
    const conditions = this.inherited('table-cell', name, 'conditions') ?? [];
    return conditions.filter((condition) => this.strikes('table-cell', condition['apply-style-name']));
  }

  private addProperties(name: string, attributes: Attributes): void {
    if (name === 'map') (this.current.conditions ??= []).push(attributes);
    else if (name === 'table-properties') this.current.hidden = attributes.display === 'false';
    else if (name === 'table-column-properties') this.current.hidden = isTooSmall(attributes['column-width']);
    else if (name === 'table-row-properties')
      this.current.hidden = isTooSmall(attributes['row-height']) && attributes['use-optimal-row-height'] !== 'true';
    else if (name === 'text-properties') {
      const line = attributes['text-line-through-style'] ?? attributes['text-line-through-type'];
      if (line) this.current.struck = line !== 'none';
    }
  }

  private inherited<Key extends keyof Style>(family: string, name: string | undefined, key: Key): Style[Key] {
    // The count ends a chain of parents that leads back to itself.
    for (let count = 0; name && count < 50; count++) {
      const style = this.styles.get(`${family}:${name}`);
      if (style?.[key] !== undefined) return style[key];
      name = style?.parent;
    }
    return this.styles.get(`${family}:`)?.[key];
  }
}
