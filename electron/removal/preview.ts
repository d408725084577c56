import type { Account } from '../accounts/account';
import { tolerate } from '../contract/errors';
import type { Person } from '../contract/people';
import type { Hold, PlanRow, Progress } from '../contract/views';
import { packPerson, unpackPerson } from '../search/segment';
import { inPairs } from '../studip/paging';
import { fetchProfile } from '../studip/users';
import { orphanedBy, Teaching, type TaughtCourse } from './teaching';

export interface Target {
  id: string;
  /** The username under which the user chose this person. */
  username: string;
}

export interface PreviewRow extends PlanRow {
  /** Worth checking again just before the deletion. */
  teaches: boolean;
}

const BARRING: Hold[] = ['self', 'renamed', 'missing'];

/** The list's fields only: a private address has no place in a plan or in the journal. */
export async function fetchCurrent(account: Account, id: string, signal?: AbortSignal): Promise<Person | null> {
  const profile = await fetchProfile(account.api, id, signal).catch(tolerate('not-found'));
  return profile && { ...unpackPerson(packPerson(profile)), avatar: '' };
}

/** Checks each person afresh against the server. Nothing comes from the cache. */
export async function previewRows(
  account: Account,
  targets: Target[],
  onProgress: (progress: Progress) => void,
  signal?: AbortSignal,
): Promise<PreviewRow[]> {
  const unique = [...new Map(targets.map((target) => [target.id, target])).values()];
  const teaching = new Teaching(account.api, signal);
  const checked: { person: Person; holds: Hold[]; barred: boolean; courses: TaughtCourse[] }[] = [];
  let done = 0;
  await inPairs(unique.entries(), async ([index, { id, username }]) => {
    const person = await fetchCurrent(account, id, signal);
    const holds: Hold[] = [];
    if (id === account.record.userId) holds.push('self');
    else if (!person) holds.push('missing');
    else if (person.username !== username) holds.push('renamed');
    else if (person.permission === 'root' || person.permission === 'admin') holds.push('privileged');
    const barred = holds.some((hold) => BARRING.includes(hold));
    const courses = barred ? [] : await teaching.coursesOf(id);
    if (!courses) holds.push('unchecked');
    checked[index] = {
      person: person ?? { ...unpackPerson(''), id, username, formattedName: username },
      holds,
      barred,
      courses: courses ?? [],
    };
    onProgress({ done: ++done, total: unique.length });
  });
  const leaving = new Set(checked.filter((row) => !row.barred).map((row) => row.person.id));
  return checked.map(({ courses, holds, ...row }) => {
    const orphanedCourses = orphanedBy(leaving, courses);
    const teaches = courses.length > 0 || row.person.permission === 'dozent';
    return { ...row, holds: orphanedCourses.length ? [...holds, 'sole-lecturer'] : holds, orphanedCourses, teaches };
  });
}
