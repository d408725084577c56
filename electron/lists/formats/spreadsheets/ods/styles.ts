import type { Budget } from '../budget';
import type { CellStyle } from '../cell';
import { BLACK, hexColour, WHITE } from '../colours';
import { isBold } from '../html/declarations';
import { assertDepth, MIN_VISIBLE_SIZE } from '../limits';
import { stated, type Appearance } from '../looks';
import type { Attributes } from '../xml';
import { DataStyles } from './data-styles';
import { PageHeaders } from './page-headers';

interface Style extends Appearance {
  parent?: string;
  masterPage?: string;
  hidden?: boolean;
  dataStyle?: string;
  /** The attributes of its conditional formats. */
  conditions?: Attributes[];
}

export interface ResolvedStyle extends CellStyle {
  hidden?: boolean;
  masterPage?: string;
  conditions?: Attributes[];
  /** How many digits it pads a whole number to. */
  paddedWidth: number;
}

const PARENT_STEPS = 15;
const POINTS: Record<string, number> = { in: 72, cm: 28.35, mm: 2.835, pc: 12 };

function isTooSmall(length = ''): boolean {
  return parseFloat(length) * (POINTS[length.slice(-2)] ?? 1) < MIN_VISIBLE_SIZE;
}

function fontOf(attributes: Attributes): Appearance {
  const { color, 'font-weight': weight, 'font-style': slant, 'background-color': highlight } = attributes;
  const line = attributes['text-line-through-style'] ?? attributes['text-line-through-type'];
  return stated({
    fill: hexColour(highlight),
    colour: attributes['use-window-font-color'] === 'true' ? BLACK : hexColour(color),
    bold: weight ? isBold(weight) : undefined,
    italic: slant ? slant !== 'normal' : undefined,
    struck: line ? line !== 'none' : undefined,
  });
}

/** The styles of a document, with what they inherit. */
export class Styles {
  private readonly styles = new Map<string, Style>();
  private readonly resolved = new Map<string, ResolvedStyle>();
  private readonly changed = new Map<string, Appearance>();
  private readonly dataStyles: DataStyles;
  private readonly pageHeaders = new PageHeaders();
  private current: Style = {};

  constructor(private readonly budget: Budget) {
    this.dataStyles = new DataStyles(budget);
  }

  open(name: string, attributes: Attributes, parent: string | undefined): void {
    this.dataStyles.open(name, attributes, parent);
    this.pageHeaders.open(name, attributes, parent);
    if (name === 'style' || name === 'default-style') {
      this.current = stated({
        parent: attributes['parent-style-name'],
        dataStyle: attributes['data-style-name'],
        masterPage: attributes['master-page-name'],
      });
      // LibreOffice's conditional formats refer to a style by the name that it displays.
      for (const key of [attributes.name ?? '', attributes['display-name']])
        if (key !== undefined) this.styles.set(`${attributes.family}:${key}`, this.current);
    } else if (parent === 'style' || parent === 'default-style') this.addProperties(name, attributes);
  }

  text(text: string, parent: string | undefined): void {
    this.dataStyles.text(text, parent);
    this.pageHeaders.text(text);
  }

  close(name: string): void {
    this.dataStyles.close(name);
    this.pageHeaders.close();
  }

  get(family: string, name = ''): ResolvedStyle {
    const key = `${family}:${name}`;
    if (!this.resolved.has(key)) {
      const { dataStyle, ...style } = { ...this.styles.get(`${family}:`), ...this.inherited(family, name) };
      const paddedWidth = this.dataStyles.paddedWidth(dataStyle);
      this.resolved.set(key, { ...style, paddedWidth, format: this.dataStyles.formatOf(dataStyle) });
    }
    return this.resolved.get(key)!;
  }

  /** What a style changes about a cell or a word that has a style already. */
  changes(family: string, name = ''): Appearance {
    const key = `${family}:${name}`;
    if (!this.changed.has(key)) {
      const { fill, colour, bold, italic, struck } = this.inherited(family, name, 'Default');
      this.changed.set(key, stated({ fill, colour, bold, italic, struck }));
    }
    return this.changed.get(key)!;
  }

  pageHeadersOf(tableStyle: string | undefined): string[] {
    return this.pageHeaders.textsOf(this.get('table', tableStyle).masterPage);
  }

  private addProperties(name: string, attributes: Attributes): void {
    const fill = attributes['background-color'];
    if (name === 'map') (this.current.conditions ??= []).push(attributes);
    else if (name === 'table-properties') this.current.hidden = attributes.display === 'false';
    else if (name === 'table-column-properties') this.current.hidden = isTooSmall(attributes['column-width']);
    else if (name === 'table-row-properties')
      this.current.hidden = isTooSmall(attributes['row-height']) && attributes['use-optimal-row-height'] !== 'true';
    else if (name === 'table-cell-properties' && fill) this.current.fill = hexColour(fill) ?? WHITE;
    else if (name === 'text-properties') Object.assign(this.current, fontOf(attributes));
  }

  /** With the parents up to, but without, the style `until`. */
  private inherited(family: string, name: string | undefined, until?: string): Style {
    let style: Style = {};
    // A style may be its own ancestor.
    const seen = new Set<string>();
    while (name && name !== until && !seen.has(name)) {
      assertDepth(seen.add(name).size);
      this.budget.spend('styles', PARENT_STEPS);
      const next = this.styles.get(`${family}:${name}`);
      style = { ...next, ...style };
      name = next?.parent;
    }
    return style;
  }
}
