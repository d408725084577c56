import type { Budget } from '../budget';
import { booleanCell, EMPTY_CELL, type Cell } from '../cell';
import { MIN_VISIBLE_SIZE } from '../limits';
import { numberCell } from '../number-text';
import type { RowDraft } from '../row-draft';
import { SheetBuilder, type SheetContent } from '../sheet-builder';
import { ConditionalFormatReader, rangesAt } from './conditional-formats';
import { RECORD, type XlsRecord } from './records';
import { RemarkReader } from './remarks';
import { StringReader } from './strings';
import type { Styles } from './styles';

/** What all sheets of a workbook share. */
export interface Shared {
  styles: Styles;
  strings: Cell[];
  from1904: boolean;
  budget: Budget;
}

const RECORD_STEPS = 10;
const ERRORS: Record<number, string> = {
  0: '#NULL!',
  7: '#DIV/0!',
  15: '#VALUE!',
  23: '#REF!',
  29: '#NAME?',
  36: '#NUM!',
};
const HEIGHT_UNITS_PER_POINT = 20;
const WIDTH_UNITS_PER_POINT = 50;
const scratch = Buffer.alloc(8);

/** A number in 30 bits: an integer or the upper end of a double, perhaps times 100. */
function packedNumber(packed: number): number {
  scratch.writeInt32LE(packed & ~3, 4);
  return (packed & 2 ? packed >> 2 : scratch.readDoubleLE(0)) / (packed & 1 ? 100 : 1);
}

function errorCell(code: number): Cell {
  return { text: ERRORS[code] ?? '#N/A' };
}

class CellReader {
  /** Cells can come in any order, so no row is complete before the sheet ends. */
  readonly drafts = new Map<number, RowDraft>();
  /** A formula whose result is text, which follows in a record of its own. */
  private pendingFormula: Buffer | null = null;

  constructor(
    private readonly shared: Shared,
    private readonly startRow: (number: number) => RowDraft,
  ) {}

  read(record: XlsRecord): void {
    const { type, data } = record;
    if (type === RECORD.labelSst) this.set(data, this.shared.strings[data.readUInt32LE(6)] ?? { text: '#REF!' });
    else if (type === RECORD.number) this.set(data, data.readDoubleLE(6));
    else if (type === RECORD.rk) this.set(data, packedNumber(data.readInt32LE(6)));
    else if (type === RECORD.boolErr) this.set(data, data[7] ? errorCell(data[6]!) : booleanCell(!!data[6]));
    else if (type === RECORD.formula) this.readFormula(data);
    else if (type === RECORD.blank) this.set(data, EMPTY_CELL);
    else if (type === RECORD.mulBlank)
      for (let index = 0; 8 + index * 2 <= data.length; index++) this.set(data, EMPTY_CELL, index, 2);
    else if (type === RECORD.mulRk)
      for (let index = 0; 12 + index * 6 <= data.length; index++)
        this.set(data, packedNumber(data.readInt32LE(6 + index * 6)), index, 6);
    else if (type === RECORD.label || type === RECORD.rString) {
      const reader = new StringReader(record, 6);
      const { text } = reader.string(2);
      const runs = type === RECORD.rString ? reader.integer(2) : 0;
      this.set(data, { text, runs: reader.runs(text, runs, this.shared.styles.fonts) });
    } else if (type === RECORD.string && this.pendingFormula) {
      this.set(this.pendingFormula, new StringReader(record, 0).string(2));
      this.pendingFormula = null;
    }
  }

  endPendingFormula(): void {
    if (this.pendingFormula) this.set(this.pendingFormula, null);
    this.pendingFormula = null;
  }

  private readFormula(data: Buffer): void {
    this.endPendingFormula();
    const kind = data[6];
    const result = data[8]!;
    if (data.readUInt16LE(12) !== 0xffff) this.set(data, data.readDoubleLE(6));
    else if (kind === 0) this.pendingFormula = data;
    else if (kind === 1) this.set(data, booleanCell(!!result));
    else if (kind === 2) this.set(data, errorCell(result));
    else this.set(data, EMPTY_CELL);
  }

  /** Every cell record begins with its row, column and style. One with several cells has `size` bytes for each. */
  private set(data: Buffer, content: Cell | number | null, index = 0, size = 0): void {
    const number = data.readUInt16LE(0) + 1;
    const style = this.shared.styles.cells[data.readUInt16LE(4 + index * size)];
    const draft = this.drafts.get(number) ?? this.startRow(number);
    const cell = typeof content === 'number' ? numberCell(content, style?.format, this.shared.from1904) : content;
    draft.set(data.readUInt16LE(2) + index, cell, style);
    this.drafts.set(number, draft);
  }
}

export function readSheet(records: Iterable<XlsRecord>, shared: Shared): SheetContent {
  const sheet = new SheetBuilder(shared.budget);
  const fillOf = (style: number): string | undefined => shared.styles.cells[style]?.fill;
  const rowFills = new Map<number, string | undefined>();
  const cells = new CellReader(shared, (number) => sheet.startRow(rowFills.get(number)));
  const conditional = new ConditionalFormatReader(sheet.rules, shared.styles.palette);
  const remarks = new RemarkReader(sheet);
  const hidden = new Map<number, boolean>();
  let hiddenByDefault = false;
  for (const record of records) {
    const { type, data, continued } = record;
    // Any number of sheets can point to the same records.
    shared.budget.spend(
      'markup',
      continued.reduce((sum, { length }) => sum + 1 + length, RECORD_STEPS + data.length),
    );
    if (type === RECORD.row) {
      const height = data.readUInt16LE(6);
      const flags = data.readUInt16LE(12);
      const isTooLow = !!(flags & 0x40) && height < MIN_VISIBLE_SIZE * HEIGHT_UNITS_PER_POINT;
      hidden.set(data.readUInt16LE(0) + 1, !!(flags & 0x20) || isTooLow);
      if (flags & 0x80) rowFills.set(data.readUInt16LE(0) + 1, fillOf(data.readUInt16LE(14) & 0xfff));
    } else if (type === RECORD.colInfo) {
      sheet.fillColumns(data.readUInt16LE(0), data.readUInt16LE(2), fillOf(data.readUInt16LE(6)));
      if (data.readUInt8(8) & 1 || data.readUInt16LE(4) < MIN_VISIBLE_SIZE * WIDTH_UNITS_PER_POINT)
        sheet.hideColumns(data.readUInt16LE(0), data.readUInt16LE(2));
    } else if (type === RECORD.defaultRowHeight) hiddenByDefault = !!(data.readUInt8(0) & 2);
    else if (type === RECORD.mergeCells) sheet.merges.push(...rangesAt(data, 0));
    else {
      cells.read(record);
      conditional.read(record);
      remarks.read(record);
    }
  }
  cells.endPendingFormula();
  remarks.finish();
  for (const [number, draft] of cells.drafts) {
    sheet.add(number, draft, hidden.get(number) ?? hiddenByDefault);
    cells.drafts.delete(number);
  }
  return sheet.finish();
}
