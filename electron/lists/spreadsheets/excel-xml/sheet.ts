import { MAX_COLUMNS } from '../../table';
import { MIN_VISIBLE_SIZE } from '../limits';
import { isoText, numberText, serialOf, type NumberFormat } from '../number-text';
import { booleanCell, isBlank, RowDraft, type Cell } from '../row-draft';
import { SheetBuilder, type SheetContent } from '../sheet-builder';
import { isTrue, type Attributes, type XmlHandler } from '../xml';
import { strikeRule, type Condition } from './conditions';

export interface Style {
  struck?: boolean;
  format?: NumberFormat;
}

function cellOf(type: string, stored: string, format: NumberFormat | undefined): Cell {
  const value = Number(stored);
  if (type === 'Boolean') return booleanCell(isTrue(stored));
  if (type === 'DateTime') return { text: isoText(stored), value: serialOf(stored) };
  if (type !== 'Number' || !stored.trim() || Number.isNaN(value)) return { text: stored };
  return { text: numberText(value, format, false, stored), value };
}

function isHidden({ Hidden, Height, Width }: Attributes): boolean {
  return isTrue(Hidden) || parseFloat(Height ?? Width ?? '') < MIN_VISIBLE_SIZE;
}

export class SheetReader implements XmlHandler {
  private readonly sheet = new SheetBuilder();
  private readonly columnStyles: (string | undefined)[] = [];
  private tableStyle: string | undefined;
  private row: Attributes = {};
  private number = 0;
  private draft = new RowDraft();
  private cell: Attributes = {};
  private column = -1;
  private data: { type: string; text: string; struck: boolean } | null = null;
  private inData = false;
  private strikeDepth = 0;
  private ranges = '';
  private condition: Condition = {};

  constructor(private readonly styles: Map<string, Style>) {}

  open(name: string, attributes: Attributes, parent: string | undefined): void {
    const index = Number(attributes.Index);
    if (name === 'S') this.strikeDepth++;
    else if (name === 'Table') this.tableStyle = attributes.StyleID;
    else if (name === 'Column' && parent === 'Table') this.addColumns((index || this.column + 2) - 1, attributes);
    else if (name === 'Row' && parent === 'Table')
      [this.row, this.number, this.draft, this.column] = [attributes, index || this.number + 1, new RowDraft(), -1];
    else if (name === 'Cell') [this.cell, this.column, this.data] = [attributes, (index || this.column + 2) - 1, null];
    else if (name === 'Data' && parent === 'Cell')
      [this.data, this.inData] = [{ type: attributes.Type ?? '', text: '', struck: false }, true];
    else if (name === 'ConditionalFormatting') this.ranges = '';
    else if (name === 'Condition') this.condition = {};
    else if (name === 'Format' && /line-through(?!\s*:\s*none)/.test(attributes.Style ?? ''))
      this.sheet.rules.push(strikeRule(this.ranges, this.condition));
  }

  text(text: string, parent = ''): void {
    if (this.inData && this.data) {
      this.data.text += text;
      this.data.struck ||= this.strikeDepth > 0 && !isBlank(text);
    } else if (parent === 'Range') this.ranges += text;
    else if (/^(Qualifier|Value[12])$/.test(parent)) this.condition[parent] = (this.condition[parent] ?? '') + text;
  }

  close(name: string): void {
    if (name === 'S') this.strikeDepth--;
    else if (name === 'Data') this.inData = false;
    else if (name === 'Cell') this.closeCell();
    else if (name === 'Row') {
      this.sheet.add(this.number, this.draft, isHidden(this.row));
      this.number += Number(this.row.Span) || 0;
      this.draft = new RowDraft();
    }
  }

  finish(): SheetContent {
    return this.sheet.finish();
  }

  private addColumns(first: number, attributes: Attributes): void {
    this.column = first + (Number(attributes.Span) || 0);
    if (isHidden(attributes)) this.sheet.hideColumns(first, this.column);
    for (let at = first; at <= Math.min(this.column, MAX_COLUMNS); at++) this.columnStyles[at] = attributes.StyleID;
  }

  private closeCell(): void {
    const { cell, data, column, number } = this;
    const name = cell.StyleID ?? this.row.StyleID ?? this.columnStyles[column] ?? this.tableStyle;
    const { struck, format } = this.styles.get(name ?? 'Default') ?? {};
    if (data && (data.text || data.type === 'String'))
      this.draft.set(column, cellOf(data.type, data.text, format), struck || data.struck);
    else if (cell.Formula) this.draft.set(column, null);
    const [across, down] = [Number(cell.MergeAcross) || 0, Number(cell.MergeDown) || 0];
    if (down) this.sheet.merges.push({ top: number, bottom: number + down, left: column, right: column + across });
    this.column += across;
  }
}
