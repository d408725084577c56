import { mix } from '../colours';
import { MIN_VISIBLE_SIZE } from '../limits';
import type { Appearance } from '../looks';
import { coloursIn } from './css-colours';

/** What CSS says about an element. An empty fill is transparent. */
export interface Style extends Appearance {
  removed?: boolean;
  invisible?: boolean;
  flat?: boolean;
  /** The number format, in Excel's export. */
  formatCode?: string;
}

export function isBold(weight: string): boolean {
  return /\b(bold|bolder|[6-9]00)\b/.test(weight);
}

export function splitDeclarations(block: string): string[] {
  return block.match(/(?:\\.|[^;])+/g) ?? [];
}

function unquote(value: string): string {
  return value
    .replace(/^["']|["']$/g, '')
    .replace(/\\([\da-f]{4}|.)/g, (_, code: string) => (code[1] ? String.fromCharCode(parseInt(code, 16)) : code));
}

export function styleOf(declarations: string[]): Style {
  const style: Style = {};
  for (const declaration of declarations) {
    const [, name = '', rest = ''] = /^([^:]*):((?:\\.|[^!])*)/.exec(declaration.toLowerCase()) ?? [];
    const property = name.trim();
    const value = rest.trim();
    if (property === 'display') style.removed = value === 'none';
    else if (property === 'visibility') style.invisible = value === 'hidden' || value === 'collapse';
    else if (property === 'height')
      style.flat = parseFloat(value) < (/(px|pt|\d)$/.test(value) ? MIN_VISIBLE_SIZE : 0.01);
    else if (/^text-decoration(-line)?$/.test(property)) style.struck = value.includes('line-through');
    else if (property === 'text-line-through') style.struck = value !== 'none';
    else if (property === 'mso-number-format') style.formatCode = unquote(value);
    else if (/^(color|background(-color|-image)?)$/.test(property)) {
      const colours = coloursIn(value);
      if (colours.length) style[property === 'color' ? 'colour' : 'fill'] = mix(colours);
      else if (/^background(-color)?$/.test(property)) style.fill = '';
    } else if (value !== 'inherit') {
      if (property === 'font' || property === 'font-weight') style.bold = isBold(value);
      if (property === 'font' || property === 'font-style') style.italic = /\b(italic|oblique)\b/.test(value);
    }
  }
  return style;
}
