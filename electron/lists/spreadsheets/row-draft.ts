import { KarteiError } from '../../contract/errors';
import { MAX_COLUMNS } from '../table';
import type { Value } from './rules/formula';

export interface Cell {
  text: string;
  /** What a conditional format compares, where that is not the text. */
  value?: Value;
  struck?: boolean;
}

export function isBlank(text: string): boolean {
  return !/[^\s\p{Cc}\p{Cf}]/u.test(text);
}

export function booleanCell(value: boolean): Cell {
  return { text: value ? 'TRUE' : 'FALSE', value };
}

/** The cells of one row while it is read, in any order. */
export class RowDraft {
  readonly texts: string[] = [];
  readonly values: Value[] = [];
  readonly uncomputed: number[] = [];
  struck = false;

  /** Null stands for a formula without a stored result. `styleStrikes` is about the style of the whole cell. */
  set(column: number, cell: Cell | null, styleStrikes = false): void {
    if (column >= MAX_COLUMNS) {
      if (cell && isBlank(cell.text)) return;
      throw new KarteiError('list-too-wide');
    }
    if (!cell) return void this.uncomputed.push(column);
    if (!cell.text) return;
    while (this.texts.length < column) this.texts.push('');
    this.texts[column] = cell.text;
    this.values[column] = cell.value ?? cell.text;
    if ((styleStrikes || cell.struck) && !isBlank(cell.text)) this.struck = true;
  }
}
