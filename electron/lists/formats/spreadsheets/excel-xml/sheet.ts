import { MAX_COLUMNS } from '../../../table';
import type { Budget } from '../budget';
import { booleanCell, EMPTY_CELL, isBlank, type Cell, type CellStyle } from '../cell';
import { WHITE } from '../colours';
import { coloursIn } from '../html/css-colours';
import { MIN_VISIBLE_SIZE } from '../limits';
import { stated, type Appearance } from '../looks';
import type { NumberFormat } from '../number-format';
import { dateCell, numberCell } from '../number-text';
import { headerText } from '../page-header';
import { RowDraft } from '../row-draft';
import { SheetBuilder, type SheetContent } from '../sheet-builder';
import { isTrue, type Attributes, type XmlHandler } from '../xml';
import { ruleOf, type Condition } from './conditions';

const RUN_FLAGS: Record<string, Appearance> = { B: { bold: true }, I: { italic: true }, S: { struck: true } };

function cellOf(type: string, stored: string, format: NumberFormat | undefined): Cell {
  const value = Number(stored);
  if (type === 'Boolean') return booleanCell(isTrue(stored));
  if (type === 'DateTime') return dateCell(stored, format);
  if (type !== 'Number' || !stored.trim() || Number.isNaN(value)) return { text: stored };
  return numberCell(value, format, false, stored);
}

function isHidden({ Hidden, Height, Width }: Attributes): boolean {
  return isTrue(Hidden) || parseFloat(Height ?? Width ?? '') < MIN_VISIBLE_SIZE;
}

export class SheetReader implements XmlHandler {
  private readonly sheet: SheetBuilder;
  private readonly columnStyles: (string | undefined)[] = [];
  private tableStyle: string | undefined;
  private row: Attributes = {};
  private number = 0;
  private draft: RowDraft;
  private cell: Attributes = {};
  private column = -1;
  private data: { type: string; text: string; runs: Appearance[] } | null = null;
  /** For the cell's data and each element that is open in it: how its text differs from the cell's style. */
  private readonly path: Appearance[] = [];
  private note: string | null = null;
  private ranges = '';
  private condition: Condition = {};

  constructor(
    private readonly styles: Map<string, CellStyle>,
    private readonly budget: Budget,
  ) {
    this.sheet = new SheetBuilder(budget);
    this.draft = new RowDraft(budget);
  }

  open(name: string, attributes: Attributes, parent: string | undefined): void {
    const index = Number(attributes.Index);
    const outer = this.path.at(-1);
    if (outer) this.path.push({ ...outer, ...RUN_FLAGS[name], ...stated({ colour: coloursIn(attributes.Color)[0] }) });
    else if (name === 'Comment') this.note = '';
    else if (name === 'Table') {
      this.tableStyle = attributes.StyleID;
      this.sheet.fillColumns(0, Infinity, this.fillOf(this.tableStyle ?? 'Default'));
    } else if (name === 'Column' && parent === 'Table') this.addColumns((index || this.column + 2) - 1, attributes);
    else if (name === 'Row' && parent === 'Table') {
      this.row = attributes;
      this.number = index || this.number + 1;
      this.column = -1;
      this.draft = this.sheet.startRow(this.fillOf(attributes.StyleID));
    } else if (name === 'Cell') {
      this.cell = attributes;
      this.column = (index || this.column + 2) - 1;
      this.data = null;
    } else if (name === 'Data' && parent === 'Cell') {
      this.data = { type: attributes.Type ?? '', text: '', runs: [] };
      this.path.push({});
    } else if (name === 'Header' || name === 'Footer') this.sheet.addLooseText(headerText(attributes.Data ?? ''));
    else if (name === 'ConditionalFormatting') this.ranges = '';
    else if (name === 'Condition') this.condition = {};
    else if (name === 'Format') this.addRule(attributes.Style ?? '');
  }

  text(text: string, parent = ''): void {
    const run = this.path.at(-1);
    if (run && this.data) {
      this.data.text += text;
      if (!isBlank(text)) this.data.runs.push(run);
    } else if (this.note !== null) this.note += text;
    else if (parent === 'Range') this.ranges += text;
    else if (/^(Qualifier|Value[12])$/.test(parent)) this.condition[parent] = (this.condition[parent] ?? '') + text;
  }

  close(name: string): void {
    if (this.path.length) this.path.pop();
    else if (name === 'Comment') {
      this.sheet.addNote({ row: this.number, column: this.column }, this.note ?? '');
      this.note = null;
    } else if (name === 'Cell') this.closeCell();
    else if (name === 'Row') {
      this.sheet.add(this.number, this.draft, isHidden(this.row));
      this.number += Number(this.row.Span) || 0;
      this.draft = new RowDraft(this.budget);
    }
  }

  finish(): SheetContent {
    return this.sheet.finish();
  }

  private addRule(css: string): void {
    const { ranges, condition } = this;
    this.budget.spend('rules', [ranges, ...Object.values(condition)].join().length * 4);
    this.sheet.rules.push(ruleOf(ranges, condition, css));
  }

  private fillOf(style: string | undefined): string | undefined {
    return style && (this.styles.get(style)?.fill ?? WHITE);
  }

  private addColumns(first: number, attributes: Attributes): void {
    this.column = first + (Number(attributes.Span) || 0);
    if (isHidden(attributes)) this.sheet.hideColumns(first, this.column);
    if (attributes.StyleID) this.sheet.fillColumns(first, this.column, this.fillOf(attributes.StyleID));
    for (let at = Math.max(0, first); at <= Math.min(this.column, MAX_COLUMNS); at++)
      this.columnStyles[at] = attributes.StyleID;
  }

  private closeCell(): void {
    const { cell, data, column, number } = this;
    const name = cell.StyleID ?? this.row.StyleID ?? this.columnStyles[column] ?? this.tableStyle;
    const style = this.styles.get(name ?? 'Default') ?? {};
    if (data && (data.text || data.type === 'String'))
      this.draft.set(column, { ...cellOf(data.type, data.text, style.format), runs: data.runs }, style);
    else this.draft.set(column, cell.Formula ? null : EMPTY_CELL, style);
    const across = Number(cell.MergeAcross) || 0;
    const down = Number(cell.MergeDown) || 0;
    const { fill = WHITE } = style;
    this.draft.looks.fill(column + 1, column + across, fill);
    if (down)
      this.sheet.merges.push({ top: number, bottom: number + down, left: column, right: column + across, fill });
    this.column += across;
  }
}
