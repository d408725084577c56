import type { Budget } from '../budget';
import { booleanCell, type Cell } from '../cell';
import type { NumberFormat } from '../number-format';
import { dateCell, numberCell } from '../number-text';
import { isTrue } from '../xml';
import { unescapeText, type SharedStrings } from './strings';
import type { Styles } from './styles';

/** What all sheets of a workbook share. */
export interface Shared {
  styles: Styles;
  strings: SharedStrings | null;
  from1904: boolean;
  budget: Budget;
}

/** Turns the `<v>` of a cell into its text. */
export function storedCell(type: string, stored: string, format: NumberFormat | undefined, shared: Shared): Cell {
  if (!stored.trim()) return { text: stored };
  switch (type) {
    case 's': {
      if (!shared.strings) throw new Error('The string table is missing');
      const index = Number(stored);
      return { text: shared.strings.texts[index] ?? '#REF!', runs: shared.strings.runs.get(index) };
    }
    case 'b':
      return booleanCell(isTrue(stored));
    case 'd':
      return dateCell(stored, format);
    case 'n': {
      const value = Number(stored);
      if (!Number.isNaN(value)) return numberCell(value, format, shared.from1904, stored);
    }
  }
  return { text: unescapeText(stored) };
}
