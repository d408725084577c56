import { MAX_COLUMNS } from '../../../table';
import { EMPTY_CELL } from '../cell';
import { MIN_VISIBLE_SIZE } from '../limits';
import { headerText } from '../page-header';
import { columnOf, parseRanges } from '../ranges';
import { RowDraft } from '../row-draft';
import type { SheetBuilder } from '../sheet-builder';
import { isTrue, parseXml, type Attributes, type Chunks, type XmlHandler } from '../xml';
import { storedCell, type Shared } from './cell';
import { ConditionalFormatReader, type RankedRule } from './conditional-formats';
import { withoutEmptyRows } from './empty-rows';
import { RichText, unescapeText } from './strings';

/** Column widths are given in digits, and a digit is about this many points wide. */
const DIGIT_POINTS = 5;
const PAGE_HEADER = /^(odd|even|first)(Header|Footer)$/;

class SheetReader implements XmlHandler {
  private readonly columnStyles: (string | undefined)[] = [];
  private readonly richText: RichText;
  private readonly rules: RankedRule[] = [];
  private header = '';
  private conditional: ConditionalFormatReader | null = null;
  private row: Attributes = {};
  private number = 0;
  private draft: RowDraft;
  private cell: Attributes | null = null;
  private column = -1;
  private stored: string | undefined;
  private isFormula = false;
  private isInline = false;

  constructor(
    private readonly sheet: SheetBuilder,
    private readonly shared: Shared,
  ) {
    this.draft = new RowDraft(shared.budget);
    this.richText = new RichText(shared.styles.colours);
    sheet.fillColumns(0, Infinity, shared.styles.cells[0]?.fill);
  }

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
      this.row = attributes;
      this.draft = this.sheet.startRow(isTrue(attributes.customFormat) ? this.fillOf(attributes.s) : undefined);
      this.column = -1;
      this.number = Number(attributes.r) || this.number + 1;
    } else if (this.conditional) this.conditional.open(name, attributes, parent);
    else if (name === 'conditionalFormatting')
      this.conditional = new ConditionalFormatReader(attributes.sqref ?? '', this.shared.styles);
    else if (name === 'col' && parent === 'cols') this.addColumns(attributes);
    else if (name === 'mergeCell') this.sheet.merges.push(...parseRanges(attributes.ref ?? ''));
  }

  text(text: string, parent: string | undefined): void {
    if (this.cell && parent === 'v') this.stored += text;
    else if (this.cell) this.richText.text(text, parent);
    else if (this.conditional) this.conditional.text(text, parent);
    else if (PAGE_HEADER.test(parent ?? '')) this.header += text;
  }

  close(name: string): void {
    if (name === 'c' && this.cell) this.closeCell(this.cell);
    else if (this.cell) this.richText.close(name);
    else if (name === 'row') this.closeRow();
    else if (name === 'conditionalFormatting' && this.conditional) {
      for (const rule of this.conditional.finish()) this.rules.push(rule);
      this.conditional = null;
    } else if (PAGE_HEADER.test(name)) {
      this.sheet.addLooseText(headerText(unescapeText(this.header)));
      this.header = '';
    }
  }

  finish(): void {
    for (const rule of this.rules.sort((one, other) => one.priority - other.priority)) this.sheet.rules.push(rule);
  }

  private fillOf(style = '0'): string | undefined {
    return this.shared.styles.cells[Number(style)]?.fill;
  }

  private addColumns({ min, max = min, hidden, width, style }: Attributes): void {
    const first = Number(min) - 1;
    const last = Math.min(Number(max), MAX_COLUMNS) - 1;
    if (isTrue(hidden) || Number(width) * DIGIT_POINTS < MIN_VISIBLE_SIZE) this.sheet.hideColumns(first, last);
    this.sheet.fillColumns(first, last, this.fillOf(style));
    for (let column = Math.max(0, first); column <= last; column++) this.columnStyles[column] = style;
  }

  private openCell(attributes: Attributes): void {
    const column = columnOf(attributes.r ?? '');
    this.column = column < 0 ? this.column + 1 : column;
    if (!this.row.r && attributes.r) this.number = Number(/\d+/.exec(attributes.r)?.[0]) || this.number;
    this.cell = attributes;
    this.stored = undefined;
    this.isFormula = false;
    this.isInline = false;
  }

  private closeCell({ t: type = 'n', s: ownStyle }: Attributes): void {
    const { stored, column, shared } = this;
    this.cell = null;
    const style = shared.styles.cells[Number(ownStyle ?? this.row.s ?? this.columnStyles[column] ?? 0)];
    // Only a string can be stored and yet be empty. Libraries that cannot calculate write an empty number.
    const hasValue = type === 'str' || type === 'inlineStr' ? stored !== undefined : !!stored;
    if (this.isInline) this.draft.set(column, this.richText.take(), style);
    else if (hasValue) this.draft.set(column, storedCell(type, stored!, style?.format, shared), style);
    else this.draft.set(column, this.isFormula ? null : EMPTY_CELL, style);
  }

  private closeRow(): void {
    const { hidden, ht } = this.row;
    this.sheet.add(this.number, this.draft, isTrue(hidden) || parseFloat(ht ?? '') < MIN_VISIBLE_SIZE);
    this.draft = new RowDraft(this.shared.budget);
  }
}

export async function readCells(xml: Chunks, sheet: SheetBuilder, shared: Shared): Promise<void> {
  const reader = new SheetReader(sheet, shared);
  await parseXml(withoutEmptyRows(xml), shared.budget, reader);
  reader.finish();
}
