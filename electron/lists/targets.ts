import type { ListLayout, RowResult } from '../contract/lists';
import type { Target } from '../contract/removal';
import { dataRows, type List } from './list';

/** Of the columns that are not used, so many are shown beside the person. */
const MAX_UNUSED = 8;
const MAX_CELL = 1000;

/** The people who were found and are still there, each with the row that names them. */
export function targetsOf(list: List, layout: ListLayout, results: RowResult[]): Target[] {
  const rows = dataRows(list, layout);
  const header = layout.hasHeader ? list.rows[0]!.cells : [];
  return results.flatMap(({ status, gone, person, row, matchedBy, candidates }, index) => {
    if (status !== 'found' || gone) return [];
    let unused = 0;
    const cells = rows[index]!.cells.map((text, column) => ({
      heading: header[column]?.slice(0, MAX_CELL) ?? '',
      role: text.length > MAX_CELL ? 'ignore' : (layout.roles[column] ?? 'ignore'),
      text: text.slice(0, MAX_CELL),
    })).filter(({ role, text }) => text && (role !== 'ignore' || ++unused <= MAX_UNUSED));
    const origin = {
      file: list.name,
      sheet: list.sheet ?? '',
      row,
      cells,
      matchedBy: matchedBy!,
      offered: candidates.map(({ id }) => id),
    };
    return { id: person!.id, username: person!.username, origin };
  });
}
