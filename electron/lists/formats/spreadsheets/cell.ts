import type { Appearance } from './looks';
import type { NumberFormat } from './number-format';
import type { Value } from './rules/formula';

export interface Cell {
  text: string;
  /** What a conditional format compares, where that is not the text. */
  value?: Value;
  /** How the stretches of its text differ from the cell's style. Blank ones are left out. */
  runs?: Appearance[];
  /** The font colour that its number format sets. */
  colour?: string;
}

export interface CellStyle extends Appearance {
  format?: NumberFormat;
}

export const EMPTY_CELL: Cell = { text: '' };

export function isBlank(text: string): boolean {
  return !/[^\s\p{Cc}\p{Cf}]/u.test(text);
}

export function booleanCell(value: boolean): Cell {
  return { text: value ? 'TRUE' : 'FALSE', value };
}
