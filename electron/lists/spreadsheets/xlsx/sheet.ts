import { MAX_COLUMNS } from '../../table';
import { MIN_VISIBLE_SIZE } from '../limits';
import { columnOf, parseRanges } from '../ranges';
import { RowDraft } from '../row-draft';
import { SheetBuilder, type SheetContent } from '../sheet-builder';
import { isTrue, parseXml, type Attributes, type Chunks, type XmlHandler } from '../xml';
import { storedCell, type Shared } from './cell';
import { ConditionalFormatReader } from './conditional-formats';
import { withoutEmptyRows } from './empty-rows';
import { RichText } from './strings';

/** Column widths are given in digits, and a digit is about this many points wide. */
const DIGIT_POINTS = 5;

class SheetReader implements XmlHandler {
  private readonly sheet = new SheetBuilder();
  private readonly columnStyles: (string | undefined)[] = [];
  private readonly richText = new RichText();
  private conditional: ConditionalFormatReader | null = null;
  private row: Attributes = {};
  private number = 0;
  private draft = new RowDraft();
  private cell: Attributes | null = null;
  private column = -1;
  private stored: string | undefined;
  private isFormula = false;
  private isInline = false;

  constructor(private readonly shared: Shared) {}

  open(name: string, attributes: Attributes, parent: string | undefined): void {
    if (this.cell) {
      if (name === 'v') this.stored = '';
      else if (name === 'f') this.isFormula = true;
      else if (name === 'is') this.isInline = true;
      else this.richText.open(name, attributes, parent);
    } else if (name === 'c') {
      if (parent !== 'row') throw new Error('A cell is outside its row');
      this.openCell(attributes);
    } else if (name === 'row' && parent === 'sheetData') {
      [this.row, this.draft, this.column] = [attributes, new RowDraft(), -1];
      this.number = Number(attributes.r) || this.number + 1;
    } else if (this.conditional) this.conditional.open(name, attributes);
    else if (name === 'conditionalFormatting')
      this.conditional = new ConditionalFormatReader(attributes.sqref ?? '', this.shared.styles.conditional);
    else if (name === 'col' && parent === 'cols') this.addColumns(attributes);
    else if (name === 'mergeCell') this.sheet.merges.push(...parseRanges(attributes.ref ?? ''));
  }

  text(text: string, parent: string | undefined): void {
    if (!this.cell) this.conditional?.text(text, parent);
    else if (parent === 'v') this.stored += text;
    else this.richText.text(text, parent);
  }

  close(name: string): void {
    if (name === 'c' && this.cell) this.closeCell(this.cell);
    else if (name === 'row') this.closeRow();
    else if (name === 'conditionalFormatting' && this.conditional) {
      this.sheet.rules.push(...this.conditional.finish());
      this.conditional = null;
    }
  }

  finish(): SheetContent {
    return this.sheet.finish();
  }

  private addColumns({ min, max = min, hidden, width, style }: Attributes): void {
    const [first, last] = [Number(min) - 1, Math.min(Number(max), MAX_COLUMNS) - 1];
    if (isTrue(hidden) || Number(width) * DIGIT_POINTS < MIN_VISIBLE_SIZE) this.sheet.hideColumns(first, last);
    for (let column = Math.max(0, first); column <= last; column++) this.columnStyles[column] = style;
  }

  private openCell(attributes: Attributes): void {
    const column = columnOf(attributes.r ?? '');
    this.column = column < 0 ? this.column + 1 : column;
    if (!this.row.r && attributes.r) this.number = Number(/\d+/.exec(attributes.r)?.[0]) || this.number;
    this.cell = attributes;
    this.stored = undefined;
    this.isFormula = this.isInline = false;
  }

  private closeCell({ t: type = 'n', s: ownStyle }: Attributes): void {
    const { stored, column, shared } = this;
    this.cell = null;
    const style = shared.styles.cells[Number(ownStyle ?? this.row.s ?? this.columnStyles[column] ?? 0)];
    // Only a string can be stored and yet be empty. Libraries that cannot calculate write an empty number.
    const hasValue = type === 'str' || type === 'inlineStr' ? stored !== undefined : !!stored;
    if (this.isInline) this.draft.set(column, this.richText.take(), style?.struck);
    else if (hasValue) this.draft.set(column, storedCell(type, stored!, style?.format, shared), style?.struck);
    else if (this.isFormula) this.draft.set(column, null);
  }

  private closeRow(): void {
    const { hidden, ht } = this.row;
    this.sheet.add(this.number, this.draft, isTrue(hidden) || parseFloat(ht ?? '') < MIN_VISIBLE_SIZE);
    this.draft = new RowDraft();
  }
}

export async function readSheet(xml: Chunks, shared: Shared): Promise<SheetContent> {
  const reader = new SheetReader(shared);
  await parseXml(withoutEmptyRows(xml), reader);
  return reader.finish();
}
