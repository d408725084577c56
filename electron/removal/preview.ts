import type { Account } from '../accounts/account';
import { tolerate } from '../contract/errors';
import type { Person } from '../contract/people';
import { BARRING_HOLDS, HOLDS, isAmong, type Hold, type PlanRow, type Target } from '../contract/removal';
import { graverOf, HOLD_FOR } from '../contract/review';
import type { Progress } from '../contract/views';
import { exportedReason } from '../review/review-sheet';
import { listFields, unpackPerson } from '../search/segment';
import { fetchLastSignIn } from '../studip/account-times';
import { inPairs } from '../studip/paging';
import { fetchProfile } from '../studip/users';
import type { RowCheck } from './row-check';
import { orphanedBy, Teaching, type TaughtCourse } from './teaching';

const RECENT_MS = 30 * 86_400_000;

export interface PreviewRow extends PlanRow {
  /** Worth checking again just before the deletion. */
  teaches: boolean;
  orphanedIds: string[];
}

type Checked = Pick<PlanRow, 'person' | 'origin' | 'review' | 'holds' | 'lastSignIn'> & { courses: TaughtCourse[] };

export async function fetchCurrent(account: Account, id: string, signal?: AbortSignal): Promise<Person | null> {
  const profile = await fetchProfile(account.api, id, signal).catch(tolerate('not-found'));
  return profile && listFields(profile);
}

function barringHold(account: Account, target: Target, person: Person | null): Hold | null {
  if (target.id === account.record.userId) return 'self';
  return !person ? 'missing' : person.username !== target.username ? 'renamed' : null;
}

/** Checks each person afresh against the server. Nothing comes from the cache. */
export async function previewRows(
  account: Account,
  targets: Target[],
  { rowCheck, asksSignIns }: { rowCheck: RowCheck; asksSignIns: boolean },
  onProgress: (progress: Progress) => void,
  signal?: AbortSignal,
): Promise<PreviewRow[]> {
  const unique = new Map<string, Target>();
  // Naming someone a second time drops neither the row nor the review that they came from.
  for (const target of targets) {
    const { origin = target.origin, review, ...first } = unique.get(target.id) ?? target;
    unique.set(target.id, { ...first, origin, review: graverOf(review, target.review) });
  }
  const teaching = new Teaching(account.api, signal);

  const check = async (target: Target): Promise<Checked> => {
    const { id, username, origin, review } = target;
    const current = await fetchCurrent(account, id, signal);
    const person = current ?? { ...unpackPerson(''), id, username, formattedName: username };
    const barring = barringHold(account, target, current);
    if (barring) return { person, origin, review, holds: [barring], lastSignIn: null, courses: [] };
    const holds = origin ? await rowCheck.holdsFor(origin, person) : [];
    for (const reason of [review?.reason, origin && exportedReason(origin)])
      if (reason && HOLD_FOR[reason]) holds.push(HOLD_FOR[reason]);
    if (person.permission === 'root' || person.permission === 'admin') holds.push('privileged');
    const { courses, isComplete } = await teaching.coursesOf(id);
    if (!isComplete) holds.push('unchecked');
    const signIn = asksSignIns ? await fetchLastSignIn(account.api, id, signal).catch(tolerate('server-error')) : null;
    const lastSignIn = signIn && Date.now() - signIn < RECENT_MS ? signIn : null;
    if (lastSignIn) holds.push('recently-active');
    return { person, origin, review, holds, lastSignIn, courses };
  };

  const checked: Checked[] = [];
  let done = 0;
  await inPairs([...unique.values()].entries(), async ([index, target]) => {
    checked[index] = await check(target);
    onProgress({ done: ++done, total: unique.size });
  });
  const isBarred = ({ holds }: Pick<Checked, 'holds'>): boolean => holds.some(isAmong(BARRING_HOLDS));
  const leaving = new Set(checked.filter((row) => !isBarred(row)).map((row) => row.person.id));
  return checked.map(({ courses, ...row }) => {
    const orphaned = orphanedBy(leaving, courses);
    return {
      ...row,
      holds: HOLDS.filter(isAmong(orphaned.length ? [...row.holds, 'sole-lecturer'] : row.holds)),
      barred: isBarred(row),
      orphanedCourses: orphaned.map(({ title }) => title),
      orphanedIds: orphaned.map(({ id }) => id),
      teaches: courses.length > 0 || row.person.permission === 'dozent',
    };
  });
}
