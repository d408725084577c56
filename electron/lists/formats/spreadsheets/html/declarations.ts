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

const MARKING = /^(display|visibility|text-decoration(-line)?|color|background(-color|-image)?|font(-weight|-style)?)$/;
const UNKNOWN_VALUE =
  /\b(var|env|attr|if|calc|(ok)?(lab|lch)|hwb|color(-mix)?|light-dark)\(|^(graytext|mark|highlight)\b/;

export function isBold(weight: string): boolean {
  return /\b(bold|bolder|[6-9]00)\b/.test(weight);
}

export function splitDeclarations(block: string): string[] {
  return block.match(/(?:\\.|url\([^()]*\)|[^;])+/gi) ?? [];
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

/** Whether it strikes, colours or hides. */
export function isMarking({ struck, removed, invisible, flat, fill, colour, bold, italic }: Style): boolean {
  return [struck, removed, invisible, flat, fill, colour, bold, italic].some(Boolean);
}

/** Whether it may do so in a way that `styleOf` does not work out, as with a variable. */
export function isUnreadable(declaration: string): boolean {
  const [, name = '', rest = ''] = /^([^:]*):([^]*)/.exec(declaration.toLowerCase()) ?? [];
  const property = name.trim();
  const value = rest.trim();
  if (property === 'opacity') return !(parseFloat(value) >= (value.includes('%') ? 100 : 1));
  if (!property.startsWith('--')) return MARKING.test(property) && UNKNOWN_VALUE.test(value);
  return UNKNOWN_VALUE.test(value) || /line-through|none|hidden|bold|italic/.test(value) || coloursIn(value).length > 0;
}
