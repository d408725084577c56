import { GROUP_HOLDS, HOLDS, isAmong, type Hold, type PlanRow } from '../../electron/contract/removal';
import { fold } from '../../electron/contract/spelling';

/** People with exactly the same holds, so that releasing a group never releases a hold that it does not name. */
export interface Group {
  key: string;
  holds: Hold[];
  rows: PlanRow[];
  /** The whole group may be released with one checkbox. */
  isReleasable: boolean;
}

/** Those without a hold first, then from the least to the most severe hold. */
export function groupsOf(rows: PlanRow[]): Group[] {
  const severity = ({ holds }: Group): number =>
    holds.reduce((sum, hold) => sum + 2 ** (HOLDS.length - HOLDS.indexOf(hold)), 0);
  return [...Map.groupBy(rows, ({ holds }) => holds.join())]
    .map(([key, rows]) => {
      const { holds } = rows[0]!;
      return { key, holds, rows, isReleasable: holds.length > 0 && holds.every(isAmong(GROUP_HOLDS)) };
    })
    .sort((a, b) => severity(a) - severity(b));
}

/** The text of a row that the preview's search matches against. */
export function searchText({ person, origin, review, orphanedCourses }: PlanRow): string {
  const cells = origin?.cells.map(({ text }) => text) ?? [];
  return fold(
    [person.formattedName, person.username, person.email, ...cells, review?.detail, ...orphanedCourses].join(' '),
  );
}
