import { MAX_COLUMNS } from '../../table';
import type { Range } from '../ranges';
import { RowDraft } from '../row-draft';
import { SheetBuilder, type SheetContent } from '../sheet-builder';
import { parseXml, type Attributes, type Chunks, type XmlHandler } from '../xml';
import { CellReader } from './cell';
import { parseAddresses, strikeRule } from './conditions';
import type { Styles } from './styles';

function countOf(attribute: string | undefined): number {
  return Math.max(1, Math.floor(Number(attribute)) || 1);
}

class SheetReader implements XmlHandler {
  private readonly sheet = new SheetBuilder();
  private readonly columnStyles: (string | undefined)[] = [];
  /** For each open group of rows or columns, whether it is collapsed. */
  private readonly groups: boolean[] = [];
  /** The cells of each style that has a condition. */
  private readonly conditioned = new Map<string | undefined, Range[]>();
  private formatRanges: Range[] | null = null;
  /** Drawings can hold tables of their own. */
  private shapesDepth = 0;
  private row: Attributes = {};
  private number = 1;
  private draft = new RowDraft();
  private cell: CellReader | null = null;
  private column = 0;

  constructor(private readonly styles: Styles) {}

  open(name: string, attributes: Attributes, parent: string | undefined): void {
    if (this.cell) this.cell.open(name, attributes);
    else if (this.shapesDepth || name === 'shapes') this.shapesDepth++;
    else if (name === 'table-cell' || name === 'covered-table-cell') {
      if (parent !== 'table-row') throw new Error('A cell is outside its row');
      this.cell = new CellReader(attributes, this.styles);
    } else if (name === 'table-row') [this.row, this.draft, this.column] = [attributes, new RowDraft(), 0];
    else if (name === 'table-column') this.addColumns(attributes);
    else if (name === 'table-row-group' || name === 'table-column-group')
      this.groups.push(attributes.display === 'false');
    else if (name === 'conditional-format') this.formatRanges = parseAddresses(attributes['target-range-address']);
    else if (parent === 'conditional-format') {
      const style = attributes['apply-style-name'] ?? attributes.style;
      if (this.styles.strikes('table-cell', style)) this.sheet.rules.push(strikeRule(attributes, this.formatRanges!));
    }
  }

  text(text: string): void {
    this.cell?.text(text);
  }

  close(name: string): void {
    if (this.cell?.isAtTop) this.closeCell(this.cell);
    else if (this.cell) this.cell.close();
    else if (this.shapesDepth) this.shapesDepth--;
    else if (name === 'table-row') this.closeRow();
    else if (name === 'table-row-group' || name === 'table-column-group') this.groups.pop();
  }

  finish(): SheetContent {
    // Where LibreOffice has written its own conditional formats, those in the styles are an incomplete copy.
    if (!this.formatRanges)
      for (const [style, ranges] of this.conditioned)
        for (const condition of this.styles.strikingConditions(style))
          this.sheet.rules.push(strikeRule(condition, ranges));
    return this.sheet.finish();
  }

  private isHidden(family: string, { visibility = 'visible', 'style-name': style }: Attributes): boolean {
    return visibility !== 'visible' || this.groups.includes(true) || this.styles.hides(family, style);
  }

  private addColumns(attributes: Attributes): void {
    const first = this.columnStyles.length;
    const end = Math.min(first + countOf(attributes['number-columns-repeated']), MAX_COLUMNS);
    if (this.isHidden('table-column', attributes)) this.sheet.hideColumns(first, end - 1);
    while (this.columnStyles.length < end) this.columnStyles.push(attributes['default-cell-style-name']);
  }

  private closeCell(reader: CellReader): void {
    const { attributes } = reader;
    const [top, left] = [this.number, this.column];
    const ownStyle = attributes['style-name'] ?? this.row['default-cell-style-name'];
    const [height, width] = [countOf(attributes['number-rows-spanned']), countOf(attributes['number-columns-spanned'])];
    this.cell = null;
    this.column += countOf(attributes['number-columns-repeated']);
    if (height * width > 1) this.sheet.merges.push({ top, left, bottom: top + height - 1, right: left + width - 1 });
    for (let column = left; column < this.column && column <= Math.max(left, MAX_COLUMNS); column++) {
      const style = ownStyle ?? this.columnStyles[column] ?? 'Default';
      const cell = reader.finish(style);
      if (cell?.text === '') return;
      this.draft.set(column, cell, this.styles.strikes('table-cell', style));
      if (this.styles.strikingConditions(style).length) this.addConditioned(style, column);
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

export async function readSheet(xml: Chunks, styles: Styles): Promise<SheetContent> {
  const reader = new SheetReader(styles);
  await parseXml(xml, reader);
  return reader.finish();
}
