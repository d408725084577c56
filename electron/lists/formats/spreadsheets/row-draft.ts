import { MAX_COLUMNS } from '../../table';
import type { Budget } from './budget';
import { isBlank, type Cell, type CellStyle } from './cell';
import { LookDraft, type Appearance } from './looks';
import { withTextFormat } from './number-text';
import type { Value } from './rules/formula';

const RUN_STEPS = 6;

/** Any number of cells can share one long text, or one long number format. */
function stepsFor(cell: Cell | null, { format }: CellStyle): number {
  if (!cell) return 1;
  const formatSteps = format && typeof cell.value === 'number' ? format.steps : 0;
  return 1 + cell.text.length / 4 + (cell.runs?.length ?? 0) * RUN_STEPS + formatSteps;
}

/** The cells of one row while it is read, in any order. */
export class RowDraft {
  readonly texts: string[] = [];
  readonly values: Value[] = [];
  readonly uncomputed: number[] = [];
  /** The text beyond the last column that a list may have. */
  readonly surplus: string[] = [];
  struck = false;

  constructor(
    private readonly budget: Budget,
    readonly looks = new LookDraft(),
  ) {}

  /** Null stands for a formula without a stored result. */
  set(column: number, stored: Cell | null, style: CellStyle = {}): void {
    const cell = stored && withTextFormat(stored, style.format?.text);
    this.budget.spend('cells', stepsFor(cell, style));
    if (column >= MAX_COLUMNS) {
      if (!cell || !isBlank(cell.text)) this.surplus.push(cell?.text ?? '');
      return;
    }
    // A highlighted word counts as the cell's fill.
    this.looks.fill(column, column, cell?.runs?.find(({ fill }) => fill && fill !== style.fill)?.fill ?? style.fill);
    if (!cell) return void this.uncomputed.push(column);
    if (cell.text || cell.value !== undefined) this.values[column] = cell.value ?? cell.text;
    if (!cell.text) return;
    while (this.texts.length < column) this.texts.push('');
    this.texts[column] = cell.text;
    if (!cell.runs?.length) this.addFont(column, cell, style);
    else
      for (const run of cell.runs) this.addFont(column, cell, { ...style, ...run, struck: style.struck || run.struck });
  }

  private addFont(column: number, { text, colour }: Cell, font: Appearance): void {
    this.looks.addFont(column, colour ? { ...font, colour } : font);
    if (font.struck && !isBlank(text)) this.struck = true;
  }
}
