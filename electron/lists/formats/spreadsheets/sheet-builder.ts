import { oneLine } from '../../../contract/spelling';
import { addRow, MAX_COLUMNS, widthOf, type Row, type RowMarks } from '../../table';
import type { Budget } from './budget';
import { isBlank } from './cell';
import { WHITE } from './colours';
import { ContentMeter, ITEM_SIZE } from './limits';
import { LookDraft, SharedLooks } from './looks';
import { rowsWithin, type Position, type Range } from './ranges';
import { RowDraft } from './row-draft';
import type { Rule } from './rules/areas';
import type { Value } from './rules/formula';
import { applyRules } from './rules/rules';
import { detach } from './xml';

export interface SheetContent {
  rows: Row[];
  hiddenColumns: number[];
  looseTexts?: string[];
  /** For each row that is too wide for a list, the text beyond the limit. */
  surplus: string[];
}

/** Merged cells. Their style is given here where it is known, since an empty first row is dropped with its styles. */
export interface Merge extends Range {
  fill?: string;
  struck?: boolean;
}

/** How many columns beside the last text are still in view. */
const MARGIN = 3;
const ROW_STEPS = 10;
const SHORT_TEXT = 32;
/** What Excel puts before a threaded comment for programs that only know notes. The link is the same in all languages. */
const THREAD_PREAMBLE = /^\[[^]{0,500}?linkid=870924\s*\S+ ?:/;

export function collapse(text: string): string {
  return isBlank(text) ? '' : detach(oneLine(text));
}

function impliedValue(text: string): Value {
  return /^-?\d+(\.\d+)?$/.test(text) ? Number(text) : text;
}

/** Collects what the reader of any format finds in one sheet, and works out what the user sees of it. */
export class SheetBuilder {
  readonly rows: Row[] = [];
  /** Conditional formats, highest precedence first. */
  readonly rules: Rule[] = [];
  readonly merges: Merge[] = [];
  private readonly notes: (Position & { text: string })[] = [];
  private readonly looseTexts = new Set<string>();
  private readonly surplus: string[] = [];
  private readonly columnFills: (string | undefined)[] = [];
  private readonly hiddenColumns = new Set<number>();
  /** By row number. To save memory, only the values that do not follow from the cell's text, such as dates. */
  private readonly values = new Map<number, Value[]>();
  private readonly meter = new ContentMeter();
  private readonly looks: SharedLooks;
  private widest = 0;
  private lastDraft: RowDraft | undefined;

  constructor(private readonly budget: Budget) {
    this.looks = new SharedLooks(this.meter, budget);
  }

  /** `fill` is given if the row has a style of its own, which outranks those of the columns. */
  startRow(fill?: string): RowDraft {
    const looks = new LookDraft(fill ? [] : this.columnFills);
    if (fill) looks.fill(0, Infinity, fill);
    return new RowDraft(this.budget, looks);
  }

  /** Returns false for an empty row, which is left out. */
  add(number: number, draft: RowDraft, hidden: boolean): boolean {
    const marks: RowMarks = {};
    if (hidden) marks.hidden = true;
    if (draft.struck) marks.struck = true;
    if (draft.uncomputed.length) marks.uncomputed = [...draft.uncomputed];
    const size = draft.texts.reduce((sum, text) => sum + text.length + ITEM_SIZE, 0);
    this.count(size + draft.uncomputed.length);
    if (draft.surplus.length) this.surplus.push(this.keep(draft.surplus.join(' ')));
    const index = this.rows.length;
    addRow(this.rows, number, draft.texts, marks);
    const row = this.rows[index];
    if (!row) return false;
    this.widest = Math.max(this.widest, row.cells.length);
    // A row that the file only says to repeat is no further content.
    if (draft !== this.lastDraft) this.budget.allowFor(this.widest);
    this.lastDraft = draft;
    this.looks.set(row, draft.looks.runs(row.cells));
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

  fillColumns(first: number, last: number, fill = WHITE): void {
    for (let column = Math.max(0, first); column <= last && column < MAX_COLUMNS; column++)
      if (fill !== WHITE || this.columnFills[column]) this.columnFills[column] = fill === WHITE ? undefined : fill;
  }

  addNote(position: Position, note: string): void {
    const text = this.keep(note.replace(THREAD_PREAMBLE, ''));
    if (text) this.notes.push({ ...position, text });
  }

  addLooseText(raw: string): void {
    const text = this.keep(raw);
    if (text) this.looseTexts.add(text);
  }

  finish(): SheetContent {
    const rows = this.rows.sort((one, other) => one.number - other.number);
    const byNumber = new Map(rows.map((row) => [row.number, row]));
    const edge = Math.min(widthOf(rows) + MARGIN, MAX_COLUMNS) - 1;
    for (const row of rows) this.looks.clip(row, edge);
    const valueAt = (position: Position): Value | undefined => this.valueAt(byNumber.get(position.row), position);
    applyRules(rows, this.rules, valueAt, this.looks, edge, this.budget);
    for (const merge of this.merges) this.applyMerge(merge, byNumber.get(merge.top), edge);
    this.placeNotes();
    const width = widthOf(rows);
    const hiddenColumns = [...this.hiddenColumns].filter((column) => column < width).sort((a, b) => a - b);
    const content: SheetContent = { rows, hiddenColumns, surplus: this.surplus };
    if (this.looseTexts.size) content.looseTexts = [...this.looseTexts];
    return content;
  }

  /** For what the sheet keeps. */
  private count(size: number): void {
    this.meter.add(size);
    this.budget.spend('cells', size / 2);
  }

  private keep(text: string): string {
    this.count(text.length + ITEM_SIZE);
    return collapse(text);
  }

  private valueAt(row: Row | undefined, { column }: Position): Value | undefined {
    if (!row) return '';
    if (row.uncomputed?.includes(column)) return undefined;
    const value = this.values.get(row.number)?.[column] ?? impliedValue(row.cells[column] ?? '');
    // A rule's own steps cover only a short text.
    if (typeof value === 'string' && value.length > SHORT_TEXT) this.budget.spend('rules', value.length / SHORT_TEXT);
    return value;
  }

  /** A merged cell covers its neighbours, which may still hold text. A row that has nothing else counts as hidden. */
  private applyMerge(merge: Merge, first: Row | undefined, edge: number): void {
    const { left, right } = merge;
    this.budget.spend('cells', first?.looks?.length ?? 0);
    const text = first?.cells[left];
    const fill = first
      ? (first.looks?.find((look) => look.kind === 'fill' && look.first <= left && left <= look.last)?.value ?? WHITE)
      : merge.fill;
    for (const row of rowsWithin(this.rows, merge)) {
      this.budget.spend('cells', ROW_STEPS + row.cells.length);
      if (text && (merge.struck ?? first.struck)) row.struck = true;
      if (text && row !== first) {
        this.count(text.length + ITEM_SIZE);
        row.fromAbove ??= [];
        while (row.fromAbove.length < left) row.fromAbove.push('');
        row.fromAbove[left] = text;
      }
      const covered = row === first ? left + 1 : left;
      const seen = row.cells.map((cell, column) => (column >= covered && column <= right ? '' : cell));
      while (seen.at(-1) === '') seen.pop();
      if (seen.length || row.uncomputed) row.cells = seen;
      else row.hidden = true;
      if (fill) this.looks.change(row, (looks) => looks.fill(left, Math.min(right, edge), fill));
    }
  }

  /** The note on a merged cell is about all of its rows. */
  private placeNotes(): void {
    if (!this.notes.length) return;
    const bottoms = new Map(this.merges.map(({ top, left, bottom }) => [`${top} ${left}`, bottom]));
    for (const { row: top, column, text } of this.notes) {
      const rows = [...rowsWithin(this.rows, { top, bottom: bottoms.get(`${top} ${column}`) ?? top })];
      this.count(rows.length * (text.length + ITEM_SIZE));
      for (const row of rows) (row.cellNotes ??= []).push(text);
      if (!rows.length) this.looseTexts.add(text);
    }
  }
}
