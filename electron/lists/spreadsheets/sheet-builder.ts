import { addRow, MAX_COLUMNS, type Row, type RowMarks } from '../table';
import { ContentMeter, ITEM_SIZE } from './limits';
import { rowsWithin, type Position, type Range } from './ranges';
import type { RowDraft } from './row-draft';
import type { Value } from './rules/formula';
import { applyStrikeRules, type StrikeRule } from './rules/strike-rules';

export interface SheetContent {
  rows: Row[];
  hiddenColumns: number[];
}

function impliedValue(text: string): Value {
  return /^-?\d+(\.\d+)?$/.test(text) ? Number(text) : text;
}

/** Collects what the reader of any format finds in one sheet, and works out what the user sees of it. */
export class SheetBuilder {
  readonly rows: Row[] = [];
  readonly rules: StrikeRule[] = [];
  readonly merges: Range[] = [];
  private readonly hiddenColumns = new Set<number>();
  /** By row number. To save memory, only the values that do not follow from the cell's text, such as dates. */
  private readonly values = new Map<number, Value[]>();
  private readonly meter = new ContentMeter();

  /** Returns false for an empty row, which is left out. */
  add(number: number, draft: RowDraft, hidden: boolean): boolean {
    const marks: RowMarks = {};
    if (hidden) marks.hidden = true;
    if (draft.struck) marks.struck = true;
    if (draft.uncomputed.length) marks.uncomputed = [...draft.uncomputed];
    this.meter.add(draft.texts.reduce((size, text) => size + text.length + ITEM_SIZE, 0));
    const index = this.rows.length;
    addRow(this.rows, number, draft.texts, marks);
    const row = this.rows[index];
    if (!row) return false;
    const values: Value[] = [];
    draft.values.forEach((value, column) => {
      if (value !== impliedValue(row.cells[column] ?? '')) values[column] = value;
    });
    if (values.length) this.values.set(number, values);
    return true;
  }

  hideColumns(first: number, last: number): void {
    for (let column = Math.max(0, first); column <= last && column < MAX_COLUMNS; column++)
      this.hiddenColumns.add(column);
  }

  finish(): SheetContent {
    const rows = this.rows.sort((one, other) => one.number - other.number);
    const byNumber = new Map(rows.map((row) => [row.number, row]));
    applyStrikeRules(rows, this.rules, (position) => this.valueAt(byNumber.get(position.row), position));
    for (const merge of this.merges) this.applyMerge(merge, byNumber.get(merge.top));
    const width = rows.reduce((most, row) => Math.max(most, row.cells.length, (row.uncomputed?.at(-1) ?? -1) + 1), 0);
    return { rows, hiddenColumns: [...this.hiddenColumns].filter((column) => column < width).sort((a, b) => a - b) };
  }

  private valueAt(row: Row | undefined, { column }: Position): Value | undefined {
    if (!row) return '';
    if (row.uncomputed?.includes(column)) return undefined;
    return this.values.get(row.number)?.[column] ?? impliedValue(row.cells[column] ?? '');
  }

  /** A merged cell covers its neighbours, which may still hold text. A row that has nothing else counts as hidden. */
  private applyMerge(merge: Range, first: Row | undefined): void {
    for (const row of rowsWithin(this.rows, merge)) {
      if (first?.struck && first.cells[merge.left]) row.struck = true;
      const left = row === first ? merge.left + 1 : merge.left;
      const seen = row.cells.map((cell, column) => (column >= left && column <= merge.right ? '' : cell));
      while (seen.at(-1) === '') seen.pop();
      if (seen.length || row.uncomputed) row.cells = seen;
      else row.hidden = true;
    }
  }
}
