import type { DetectedLayout } from './layout/layout';
import type { Row, Table } from './table';

/** A list without its title. The header, if there is one, is the first row. */
export interface List extends Table {
  name: string;
  titles: Row[];
  layout: DetectedLayout;
}

/** If the user says that there is no header, the rows that were taken for titles are data too. */
export function rowsBelowHeader({ rows, titles }: List, hasHeader: boolean): Row[] {
  return hasHeader ? rows.slice(1) : [...titles, ...rows];
}
