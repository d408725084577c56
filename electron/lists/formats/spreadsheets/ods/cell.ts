import { booleanCell, EMPTY_CELL, isBlank, type Cell } from '../cell';
import type { Appearance } from '../looks';
import type { Section } from '../number-format';
import { dateCell, fullDigits, sectionFor, withFormatWords } from '../number-text';
import { detach, type Attributes } from '../xml';
import { Paragraphs, SPACES } from './paragraphs';
import type { ResolvedStyle, Styles } from './styles';

/** Whatever else a cell holds, such as comments and drawings, is not its text. */
const CELL_TEXT = new Set(['p', 'h', 'list']);
const NOT_TEXT = new Set(['annotation', 'ruby-text', 'note', 'frame']);
const UNSTYLED: Appearance = {};

function numberCell(stored: string, shown: string, { format, paddedWidth }: ResolvedStyle): Cell {
  const value = Number(stored);
  if (!stored || Number.isNaN(value)) return { text: shown || stored };
  const section = sectionFor(value, format);
  const digits = fullDigits(value, stored);
  if (!/^\d+$/.test(digits)) return withFormatWords(digits, value, section);
  // A format may add letters or dashes, as in u-0042. Separators of thousands and decimals are dropped.
  const isPattern = /^[\p{L}\d/_-]+$/u.test(shown) && shown.replace(/\D/g, '').replace(/^0+(?=.)/, '') === digits;
  if (isPattern && shown !== digits) return { text: shown, value, colour: section?.colour };
  return withFormatWords(digits.padStart(paddedWidth, '0'), value, section);
}

/** Writers differ in whether the text that they store has what its format adds. */
function withoutFormatWords(shown: string, section: Section | undefined): string {
  if (!section || section.kind === 'literal' || !shown.startsWith(section.before) || !shown.endsWith(section.after))
    return shown;
  return shown.slice(section.before.length, shown.length - section.after.length);
}

/** Reads what is inside one cell. */
export class CellReader {
  /** Its notes, and the drawings that are anchored to it. */
  readonly remarks: { isNote: boolean; paragraphs: Paragraphs }[] = [];
  private remark: Paragraphs | undefined;
  private shown = '';
  private paragraphs = 0;
  private readonly runs: Appearance[] = [];
  /** For each open element of its text: how that differs from the cell's style. */
  private readonly path: Appearance[] = [];

  constructor(
    readonly attributes: Attributes,
    private readonly styles: Styles,
  ) {}

  get isAtTop(): boolean {
    return !this.path.length && !this.remark;
  }

  open(name: string, attributes: Attributes): void {
    if (this.remark) return this.remark.open(name);
    if (this.path.length ? NOT_TEXT.has(name) : !CELL_TEXT.has(name)) {
      this.remark = new Paragraphs();
      this.remarks.push({ isNote: name === 'annotation', paragraphs: this.remark });
      return;
    }
    const isParagraph = name === 'p' || name === 'h';
    if (isParagraph && this.paragraphs++) this.shown += '\n';
    this.shown += SPACES[name] ?? '';
    const outer = this.path.at(-1) ?? UNSTYLED;
    const style = attributes['style-name'];
    const own = style && this.styles.changes(isParagraph ? 'paragraph' : 'text', style);
    this.path.push(own ? { ...outer, ...own, struck: outer.struck || own.struck } : outer);
  }

  text(text: string): void {
    if (this.remark) return this.remark.text(text);
    const run = this.path.at(-1);
    if (!run) return;
    this.shown += text;
    if (run !== this.runs.at(-1) && !isBlank(text)) this.runs.push(run);
  }

  close(): void {
    if (!this.remark) this.path.pop();
    else if (this.remark.isAtTop) this.remark = undefined;
    else this.remark.close();
  }

  /** Null for a formula without a stored result. */
  finish(style: ResolvedStyle): Cell | null {
    const { 'value-type': type, 'date-value': date, 'string-value': string, value, formula } = this.attributes;
    const shown = detach(this.shown);
    const truth = this.attributes['boolean-value'];
    const time = this.attributes['time-value'];
    const hasValue = this.paragraphs || (string ?? value ?? date ?? truth ?? time) !== undefined;
    if (!hasValue) return formula ? null : EMPTY_CELL;
    let cell: Cell = { text: withoutFormatWords(shown, style.format?.text) || (string ?? time ?? '') };
    if (formula && /^(#[A-Z]|Err:)/.test(shown)) cell = { text: shown };
    else if (type === 'date' && date) cell = dateCell(detach(date), style.format);
    else if (type === 'boolean' && truth) cell = booleanCell(truth === 'true');
    else if (type !== 'string' && value !== undefined) cell = numberCell(value, shown, style);
    cell.runs = this.runs;
    return cell;
  }
}
