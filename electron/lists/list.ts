import type { DetectedLayout } from './layout/layout';
import type { Row, Table } from './table';

/** A list without its title. The header, if there is one, is the first row. */
export interface List extends Table {
  name: string;
  titles: Row[];
  layout: DetectedLayout;
}
