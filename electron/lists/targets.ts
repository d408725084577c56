import { causeOf, type Cause } from '../contract/causes';
import type { ListLayout, RowResult } from '../contract/lists';
import type { Target } from '../contract/removal';
import { bareUsername } from '../matching/bare-username';
import type { RowDoubts } from './doubts/doubts';
import { cluesOrNone } from './doubts/classify-rows';
import type { List } from './list';
import { dataRows } from './rows';

/** Of the columns that are not used, so many are shown beside the person. */
const MAX_UNUSED = 8;
const MAX_CELL = 1000;
const MIN_USERNAMES = 10;

/** The people who were found and are still there, each with the row that names them. */
export function targetsOf(
  list: List,
  layout: ListLayout,
  results: RowResult[],
  doubtsByRow: Map<number, RowDoubts>,
  ofList: Cause[],
): Target[] {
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
    const { doubts, review } = doubtsByRow.get(row)!;
    const origin = {
      file: list.name,
      sheet: list.sheet ?? '',
      row,
      cells,
      matchedBy: matchedBy!,
      offered: candidates.map(({ id }) => id),
      ...(doubts.length + ofList.length > 0 && { doubts: [...doubts, ...ofList] }),
      ...(review && { review }),
    };
    return { id: person!.id, username: person!.username, origin };
  });
}

/**
 * If most of a list's bare usernames are unknown here, it may be meant for another installation, and the few that exist
 * may be other people's. Those in `deleted`, from the journal, do not count as unknown, so a list can be run again.
 */
export async function unknownUsernamesDoubt(
  list: List,
  layout: ListLayout,
  results: RowResult[],
  deleted: () => Promise<string[]>,
): Promise<Cause[]> {
  const usernames = new Map<string, boolean>();
  for (const [index, row] of dataRows(list, layout).entries()) {
    const clues = cluesOrNone(row, layout.roles);
    const username = typeof clues === 'string' ? null : bareUsername(clues);
    const { person, status, matchedBy } = results[index]!;
    if (username && matchedBy !== 'email') usernames.set(username, !person && status !== 'error');
  }
  const isMost = (count: number): boolean => usernames.size >= MIN_USERNAMES && count * 3 > usernames.size * 2;
  const unknown = [...usernames.keys()].filter((username) => usernames.get(username));
  if (!isMost(unknown.length)) return [];
  const known = new Set(await deleted());
  const strangers = unknown.filter((username) => !known.has(username)).length;
  return isMost(strangers) ? [causeOf('doubtful-list', 'strangers', String(usernames.size), String(strangers))] : [];
}
