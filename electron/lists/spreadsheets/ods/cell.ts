import { isoText, numberText, serialOf } from '../number-text';
import { booleanCell, isBlank, type Cell } from '../row-draft';
import { detach, type Attributes } from '../xml';
import type { Styles } from './styles';

/** Whatever else a cell holds, such as comments and drawings, is not its text. */
const CELL_TEXT = new Set(['p', 'h', 'list']);
const NOT_TEXT = new Set(['annotation', 'ruby-text', 'note', 'frame']);
const SPACES: Record<string, string> = { s: ' ', tab: '\t', 'line-break': '\n' };

function numberCell(stored: string, shown: string, width: number): Cell {
  const value = Number(stored);
  if (!stored || Number.isNaN(value)) return { text: shown || stored };
  const digits = numberText(value, 'plain', false, stored);
  if (!/^\d+$/.test(digits)) return { text: digits, value };
  // A format may add letters or dashes, as in u-0042. Separators of thousands and decimals are dropped.
  const isPattern = /^[\p{L}\d/_-]+$/u.test(shown) && shown.replace(/\D/g, '').replace(/^0+(?=.)/, '') === digits;
  return { text: isPattern && shown !== digits ? shown : digits.padStart(width, '0'), value };
}

/** Reads what is inside one cell. */
export class CellReader {
  private shown = '';
  private paragraphs = 0;
  private struck = false;
  /** For each open element: how its text is to be taken. */
  private readonly path: ('plain' | 'struck' | 'ignored')[] = [];

  constructor(
    readonly attributes: Attributes,
    private readonly styles: Styles,
  ) {}

  get isAtTop(): boolean {
    return !this.path.length;
  }

  open(name: string, attributes: Attributes): void {
    const outer = this.path.at(-1);
    if (outer === 'ignored' || (outer ? NOT_TEXT.has(name) : !CELL_TEXT.has(name)))
      return void this.path.push('ignored');
    const isParagraph = name === 'p' || name === 'h';
    if (isParagraph && this.paragraphs++) this.shown += '\n';
    this.shown += SPACES[name] ?? '';
    const style = attributes['style-name'];
    const strikes = !!style && this.styles.strikes(isParagraph ? 'paragraph' : 'text', style);
    this.path.push(strikes ? 'struck' : (outer ?? 'plain'));
  }

  text(text: string): void {
    const kind = this.path.at(-1);
    if (!kind || kind === 'ignored') return;
    this.shown += text;
    this.struck ||= kind === 'struck' && !isBlank(text);
  }

  close(): void {
    this.path.pop();
  }

  /** Null for a formula without a stored result. */
  finish(style: string | undefined): Cell | null {
    const { 'value-type': type, 'date-value': date, 'string-value': string, value, formula } = this.attributes;
    const shown = detach(this.shown);
    const truth = this.attributes['boolean-value'];
    const hasValue =
      this.paragraphs || (string ?? value ?? date ?? truth ?? this.attributes['time-value']) !== undefined;
    if (!hasValue) return formula ? null : { text: '' };
    let cell: Cell = { text: shown || (string ?? this.attributes['time-value'] ?? '') };
    if (formula && /^(#[A-Z]|Err:)/.test(shown)) cell = { text: shown };
    else if (type === 'date' && date) cell = { text: isoText(detach(date)), value: serialOf(date) };
    else if (type === 'boolean' && truth) cell = booleanCell(truth === 'true');
    else if (type !== 'string' && value !== undefined) cell = numberCell(value, shown, this.styles.paddedWidth(style));
    cell.struck = this.struck;
    return cell;
  }
}
