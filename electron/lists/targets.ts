import { causeOf, distinctCauses, type Cause } from '../contract/causes';
import type { ListLayout, ListOrigin, RowResult } from '../contract/lists';
import type { Person } from '../contract/people';
import type { Evidence } from '../contract/reasons';
import type { Target } from '../contract/removal';
import { bareUsername } from '../matching/bare-username';
import { unpackPerson } from '../people/record';
import { doubtsOf, weighFile, type OtherSheets, type RowDoubts } from './doubts/doubts';
import { cluesOrNone } from './doubts/classify-rows';
import type { List } from './list';
import { dataRows } from './rows';

/** Of the columns that are not used, so many are shown beside the person. */
const MAX_UNUSED = 8;
const MAX_CELL = 1000;
const MIN_USERNAMES = 10;

type RowToOrigin = (index: number, result: RowResult, doubts: Cause[], review?: Evidence) => ListOrigin;

function originsIn(list: List, layout: ListLayout): RowToOrigin {
  const rows = dataRows(list, layout);
  const header = layout.hasHeader ? list.rows[0]!.cells : [];
  return (index, { row, matchedBy, candidates }, doubts, review) => {
    let unused = 0;
    const cells = rows[index]!.cells.map((text, column) => ({
      heading: header[column]?.slice(0, MAX_CELL) ?? '',
      role: text.length > MAX_CELL ? 'ignore' : (layout.roles[column] ?? 'ignore'),
      text: text.slice(0, MAX_CELL),
    })).filter(({ role, text }) => text && (role !== 'ignore' || ++unused <= MAX_UNUSED));
    return {
      file: list.name,
      sheet: list.sheet ?? '',
      row,
      cells,
      matchedBy: matchedBy ?? 'choice',
      offered: candidates.map(({ id }) => id),
      ...(doubts.length > 0 && { doubts }),
      ...(review && { review }),
    };
  };
}

function isTarget({ status, gone }: RowResult): boolean {
  return status === 'found' && !gone;
}

/** The people who were found and are still there, each with the row that names them. */
export function targetsOf(
  list: List,
  layout: ListLayout,
  results: RowResult[],
  doubtsByRow: Map<number, RowDoubts>,
  ofList: Cause[],
): Target[] {
  const originOf = originsIn(list, layout);
  return results.flatMap((result, index) => {
    if (!isTarget(result)) return [];
    const { doubts, review } = doubtsByRow.get(result.row)!;
    const { id, username } = result.person!;
    return { id, username, origin: originOf(index, result, [...doubts, ...ofList], review) };
  });
}

/** A row that is no target. */
export interface OtherRow {
  origin: ListOrigin;
  /** By candidate, what the rest of the file says against deleting them. */
  candidateDoubts?: Record<string, Cause[]>;
}

/**
 * A clean-up outlives its file, so what would speak against each candidate is worked out before anyone picks one.
 * The file is weighed twice for that: once for the candidates, and once as if each open row had a person.
 */
export async function otherRowsOf(
  list: List,
  layout: ListLayout,
  results: RowResult[],
  otherSheets: () => OtherSheets,
  ofList: Cause[],
): Promise<OtherRow[]> {
  const isOpen = ({ person, candidates }: RowResult): boolean => !person && candidates.length > 0;
  const candidates = results.filter(isOpen).flatMap((result) => result.candidates);
  const withStandIns = results.map((result): RowResult => {
    const person = { ...unpackPerson(''), id: `row ${result.row}` };
    return isOpen(result) ? { ...result, status: 'found', matchedBy: 'choice', person } : result;
  });
  const asItIs = candidates.length ? await weighFile(list, layout, results, otherSheets(), candidates) : null;
  const asPicked = asItIs && (await doubtsOf(list, layout, withStandIns, otherSheets()));
  const originOf = originsIn(list, layout);
  return results.flatMap((result, index): OtherRow | [] => {
    if (!isOpen(result)) return isTarget(result) ? [] : { origin: originOf(index, result, []) };
    const { doubts, review } = asPicked!.get(result.row)!;
    const own = distinctCauses([...asItIs!.byRow.get(result.row)!.doubts, ...doubts, ...ofList]);
    const elsewhere = ({ id }: Person): [string, Cause[]] => [
      id,
      distinctCauses((asItIs!.byPerson.get(id) ?? []).filter(({ row }) => row !== result.row)),
    ];
    return {
      origin: originOf(index, result, own, review ?? asItIs!.byRow.get(result.row)!.review),
      candidateDoubts: Object.fromEntries(result.candidates.map(elsewhere)),
    };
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
