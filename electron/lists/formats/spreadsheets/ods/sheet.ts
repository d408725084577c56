import { MAX_COLUMNS } from '../../../table';
import type { Budget } from '../budget';
import { EMPTY_CELL } from '../cell';
import { WHITE } from '../colours';
import type { Range } from '../ranges';
import { RowDraft } from '../row-draft';
import { SheetBuilder, type SheetContent } from '../sheet-builder';
import { parseXml, type Attributes, type Chunks, type XmlHandler } from '../xml';
import { CellReader } from './cell';
import { parseAddresses, ruleOf } from './conditions';
import { Paragraphs } from './paragraphs';
import type { Styles } from './styles';

const RULE_STEPS = 100;
const CELL_STEPS = 5;

function countOf(attribute: string | undefined): number {
  return Math.max(1, Math.floor(Number(attribute)) || 1);
}

class SheetReader implements XmlHandler {
  private readonly sheet: SheetBuilder;
  private readonly columnStyles: (string | undefined)[] = [];
  /** For each open group of rows or columns, whether it is collapsed. */
  private readonly groups: boolean[] = [];
  /** The cells of each style that has a condition. */
  private readonly conditioned = new Map<string | undefined, Range[]>();
  private formatRanges: Range[] | null = null;
  private shape: Paragraphs | undefined;
  private row: Attributes = {};
  private number = 1;
  private draft: RowDraft;
  private cell: CellReader | null = null;
  private column = 0;

  constructor(
    private readonly styles: Styles,
    private readonly budget: Budget,
  ) {
    this.sheet = new SheetBuilder(budget);
    this.draft = new RowDraft(budget);
  }

  open(name: string, attributes: Attributes, parent: string | undefined): void {
    if (this.cell) this.cell.open(name, attributes);
    else if (this.shape) this.shape.open(name);
    else if (parent === 'shapes') this.shape = new Paragraphs();
    else if (!parent)
      for (const text of this.styles.pageHeadersOf(attributes['style-name'])) this.sheet.addLooseText(text);
    else if (name === 'table-cell' || name === 'covered-table-cell') {
      if (parent !== 'table-row') throw new Error('A cell is outside its row');
      this.cell = new CellReader(attributes, this.styles);
    } else if (name === 'table-row') this.openRow(attributes);
    else if (name === 'table-column') this.addColumns(attributes);
    else if (name === 'table-row-group' || name === 'table-column-group')
      this.groups.push(attributes.display === 'false');
    else if (name === 'conditional-format') this.formatRanges = parseAddresses(attributes['target-range-address']);
    else if (parent === 'conditional-format') {
      const style = attributes['apply-style-name'] ?? attributes.style;
      this.addRule(attributes, this.formatRanges!, style);
    }
  }

  text(text: string): void {
    (this.cell ?? this.shape)?.text(text);
  }

  close(name: string): void {
    if (this.cell?.isAtTop) this.closeCell(this.cell);
    else if (this.cell) this.cell.close();
    else if (this.shape?.isAtTop) {
      this.sheet.addLooseText(this.shape.content);
      this.shape = undefined;
    } else if (this.shape) this.shape.close();
    else if (name === 'table-row') this.closeRow();
    else if (name === 'table-row-group' || name === 'table-column-group') this.groups.pop();
  }

  finish(): SheetContent {
    // Where LibreOffice has written its own conditional formats, those in the styles are an incomplete copy.
    if (!this.formatRanges)
      for (const [style, ranges] of this.conditioned)
        for (const condition of this.styles.get('table-cell', style).conditions!)
          this.addRule(condition, ranges, condition['apply-style-name']);
    return this.sheet.finish();
  }

  private addRule(condition: Attributes, ranges: Range[], style: string | undefined): void {
    // Any number of styles can inherit one condition.
    this.budget.spend('rules', RULE_STEPS + Object.values(condition).join().length * 2);
    this.sheet.rules.push(ruleOf(condition, ranges, this.styles.changes('table-cell', style)));
  }

  private fillOf(style = 'Default'): string {
    return this.styles.get('table-cell', style).fill ?? WHITE;
  }

  private isHidden(family: string, { visibility = 'visible', 'style-name': style }: Attributes): boolean {
    return visibility !== 'visible' || this.groups.includes(true) || !!this.styles.get(family, style).hidden;
  }

  private addColumns(attributes: Attributes): void {
    const first = this.columnStyles.length;
    const end = Math.min(first + countOf(attributes['number-columns-repeated']), MAX_COLUMNS);
    if (this.isHidden('table-column', attributes)) this.sheet.hideColumns(first, end - 1);
    this.sheet.fillColumns(first, end - 1, this.fillOf(attributes['default-cell-style-name']));
    while (this.columnStyles.length < end) this.columnStyles.push(attributes['default-cell-style-name']);
  }

  private openRow(attributes: Attributes): void {
    const style = attributes['default-cell-style-name'];
    this.row = attributes;
    this.draft = this.sheet.startRow(style && this.fillOf(style));
    this.column = 0;
  }

  private closeCell(reader: CellReader): void {
    const { attributes } = reader;
    const top = this.number;
    const left = this.column;
    const ownStyle = attributes['style-name'] ?? this.row['default-cell-style-name'];
    const height = countOf(attributes['number-rows-spanned']);
    const width = countOf(attributes['number-columns-spanned']);
    this.cell = null;
    this.column += countOf(attributes['number-columns-repeated']);
    if (height * width > 1) {
      const fill = this.fillOf(ownStyle ?? this.columnStyles[left]);
      this.sheet.merges.push({ top, left, bottom: top + height - 1, right: left + width - 1, fill });
    }
    for (const { isNote, paragraphs } of reader.remarks)
      if (isNote) this.sheet.addNote({ row: top, column: left }, paragraphs.content);
      else this.sheet.addLooseText(paragraphs.content);
    for (let column = left; column < this.column && column <= Math.max(left, MAX_COLUMNS); column++) {
      this.budget.spend('cells', CELL_STEPS);
      const name = ownStyle ?? this.columnStyles[column] ?? 'Default';
      const style = this.styles.get('table-cell', name);
      const cell = reader.finish(style);
      if (style.conditions) this.addConditioned(name, column);
      // Empty cells come by the thousand, and without a style of their own they have the column's fill already.
      if (cell === EMPTY_CELL) return void (ownStyle && this.draft.looks.fill(column, this.column - 1, style.fill));
      this.draft.set(column, cell, style);
    }
  }

  private addConditioned(style: string, column: number): void {
    const ranges = this.conditioned.get(style) ?? [];
    const last = ranges.at(-1);
    const bottom = this.number + countOf(this.row['number-rows-repeated']) - 1;
    if (last?.top === this.number && last.right === column - 1) last.right = column;
    else ranges.push({ top: this.number, bottom, left: column, right: column });
    this.conditioned.set(style, ranges);
  }

  private closeRow(): void {
    const end = this.number + countOf(this.row['number-rows-repeated']);
    const hidden = this.isHidden('table-row', this.row);
    while (this.number < end && this.sheet.add(this.number, this.draft, hidden)) this.number++;
    this.number = end;
  }
}

export async function readSheet(xml: Chunks, styles: Styles, budget: Budget): Promise<SheetContent> {
  const reader = new SheetReader(styles, budget);
  await parseXml(xml, budget, reader);
  return reader.finish();
}
