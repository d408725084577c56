import type { Cause } from '../../contract/causes';
import type { Facet } from '../../contract/lists';
import { lower } from '../../contract/spelling';
import type { Row } from '../table';

/** A share of the rows that counts as nearly all. */
export const NEARLY_ALL = 0.75;

/** Values that differ only in case or a full stop are one. */
export function comparable(value: string): string {
  return lower(value)
    .trim()
    .replace(/(?<=\p{L})\.$/u, '');
}

/** The rules behind a `Facet`: how to read a row's value in a column, a colour or a label, and which values hold it. */
export interface Trait extends Pick<Facet, 'key' | 'kind' | 'heading'> {
  valueOf(row: Row): string;
  /** The value under which this one is shown and ticked, such as `PAST_DATES` for a date. */
  groupOf?(value: string): string;
  /** What holds a row with this value back, unless the user ticks it. */
  doubtsAbout(value: string): Cause[];
  /** It has so few values that it may say who is meant, so the user is shown it even if it holds nobody. */
  mayDecide?: boolean;
}
