import type { Cause } from '../../contract/causes';
import type { Facet } from '../../contract/lists';
import type { Row } from '../table';

/** A share of the rows that counts as nearly all. */
export const NEARLY_ALL = 0.75;

/** A facet as it applies to each row. */
export interface Trait extends Pick<Facet, 'key' | 'kind' | 'heading'> {
  valueOf(row: Row): string;
  /** A value that stands for this one and many like it. */
  groupOf?(value: string): string;
  /** What holds a row with this value back, unless the user ticks it. */
  doubtsAbout(value: string): Cause[];
  /** It holds nobody back, but is not known to be descriptive either. */
  isOpen?: boolean;
}
