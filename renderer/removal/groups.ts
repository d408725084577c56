import { causeText, type Cause } from '../../electron/contract/causes';
import { GROUP_HOLDS, HOLDS, isAmong, type Hold } from '../../electron/contract/holds';
import type { PlanRow } from '../../electron/contract/removal';
import { fold } from '../../electron/contract/spelling';

/** People with exactly the same holds and marks, so that releasing a group releases nothing that it does not name. */
export interface Group {
  key: string;
  holds: Hold[];
  /** The causes that its people share. */
  causes: Cause[];
  rows: PlanRow[];
  /** The whole group may be released with one checkbox. */
  isReleasable: boolean;
}

/** Whether a cause puts its rows into a group of their own. Others, such as a date, differ by row and do not matter. */
export function isGroupingCause({ hold }: Cause): boolean {
  return hold === 'marked' || hold === 'doubtful-list';
}

function keyOf({ holds, causes }: PlanRow): string {
  return JSON.stringify([
    holds,
    causes
      .filter(isGroupingCause)
      .map((cause) => causeText(cause, 'en').toLowerCase())
      .sort(),
  ]);
}

/** Those without a hold first, then from the least to the most severe hold. */
export function groupsOf(rows: PlanRow[]): Group[] {
  const severity = ({ holds }: Group): number =>
    holds.reduce((sum, hold) => sum + 2 ** (HOLDS.length - HOLDS.indexOf(hold)), 0);
  return [...Map.groupBy(rows, keyOf)]
    .map(([key, rows]) => {
      const { holds, causes } = rows[0]!;
      return {
        key,
        holds,
        causes: causes.filter(isGroupingCause),
        rows,
        isReleasable: holds.length > 0 && holds.every(isAmong(GROUP_HOLDS)),
      };
    })
    .sort((a, b) => severity(a) - severity(b) || b.rows.length - a.rows.length);
}

/** The text of a row that the preview's search matches against. */
export function searchText({ person, origin, review, causes, orphanedCourses }: PlanRow): string {
  const cells = origin?.cells.map(({ text }) => text) ?? [];
  const reasons = causes.flatMap(({ name, text }) => [name, text]);
  return fold(
    [
      person.formattedName,
      person.username,
      person.email,
      ...cells,
      ...reasons,
      review?.detail,
      ...orphanedCourses,
    ].join(' '),
  );
}
