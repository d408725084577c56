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

/** A facet as it applies to each row. */
export interface Trait extends Pick<Facet, 'key' | 'kind' | 'heading'> {
  valueOf(row: Row): string;
  /** A value that stands for this one and many like it. */
  groupOf?(value: string): string;
  /** What holds a row with this value back, unless the user ticks it. */
  doubtsAbout(value: string): Cause[];
  /** It holds nobody back, but is not known to be descriptive either. */
  mayDecide?: boolean;
}
