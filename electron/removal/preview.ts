import type { Account } from '../accounts/account';
import { causeOf, distinctCauses } from '../contract/causes';
import { tolerate } from '../contract/errors';
import { BARRING_HOLDS, HOLDS, isAmong, type Hold } from '../contract/holds';
import { joinedOrigin } from '../contract/lists';
import { canTeach, isPlaceholder, isPrivileged, type Person } from '../contract/people';
import { moreSevereOf, HOLD_FOR, type Evidence } from '../contract/reasons';
import type { PlanRow, Target } from '../contract/removal';
import { DAY_MS } from '../contract/time';
import type { OnProgress } from '../contract/views';
import { unpackPerson } from '../people/record';
import { fetchExpiry, fetchLastSignIn } from '../studip/account-times';
import { inPairs } from '../studip/paging';
import { fetchCurrent } from './current-person';
import type { PreviewHistory } from './preview-history';
import { stillApplies } from './reason-check';
import type { RowCheck } from './row-check';
import { orphanedBy, Teaching, type TaughtCourse } from './teaching';

const RECENT_MS = 30 * DAY_MS;

export interface PreviewRow extends PlanRow {
  /** They teach or could, so their courses are checked again just before the deletion. */
  teaches: boolean;
  orphanedIds: string[];
}

type CheckedPerson = Pick<PlanRow, 'person' | 'origin' | 'review' | 'holds' | 'causes' | 'lastSignIn'> & {
  courses: TaughtCourse[];
};

function barringHold(account: Account, target: Target, person: Person | null): Hold | null {
  if (target.id === account.record.userId) return 'self';
  if (isPlaceholder(person ?? target)) return 'system';
  return !person ? 'missing' : person.username !== target.username ? 'renamed' : null;
}

/** Checks each person afresh against the server. Nothing comes from the cache. */
export async function previewRows(
  account: Account,
  targets: Target[],
  { rowCheck, history, asksSignIns }: { rowCheck: RowCheck; history: PreviewHistory; asksSignIns: boolean },
  onProgress: OnProgress,
  signal?: AbortSignal,
): Promise<PreviewRow[]> {
  // Someone who is named twice gets one row, with the doubts and the reviews of both.
  const unique = new Map<string, Target & { reviews: Evidence[] }>();
  for (const target of targets) {
    const before = unique.get(target.id);
    const reviews = [before?.reviews ?? [], target.review ?? [], target.origin?.review ?? []].flat();
    unique.set(target.id, { ...target, ...before, origin: joinedOrigin(before?.origin, target.origin), reviews });
  }
  const teaching = new Teaching(account.api, signal);

  const ask = (fetchTime: typeof fetchExpiry, id: string): Promise<number | null> =>
    asksSignIns ? fetchTime(account.api, id, signal).catch(tolerate('server-error')) : Promise.resolve(null);

  const check = async (target: Target & { reviews: Evidence[] }): Promise<CheckedPerson> => {
    const { id, username, origin } = target;
    const current = await fetchCurrent(account, id, signal);
    const person = current ?? { ...unpackPerson(''), id, username, formattedName: username };
    const barring = barringHold(account, target, current);
    if (barring)
      return { person, origin, review: target.review, holds: [barring], causes: [], lastSignIn: null, courses: [] };
    const holds = origin ? await rowCheck.holdsFor(origin, person) : [];
    const causes = [...(origin?.doubts ?? []), ...(target.doubts ?? []), ...history.causesFor(id)];
    if (origin) causes.push(...(await rowCheck.reassignments(origin, person)));
    if (history.isKept(id)) holds.push('kept');
    if (isPrivileged(person)) holds.push('privileged');
    const { courses, isComplete } = await teaching.taughtBy(id);
    if (!isComplete) causes.push(causeOf('unchecked', 'unguarded'));
    const signIn = await ask(fetchLastSignIn, id);
    if (signIn && Date.now() - signIn < RECENT_MS) holds.push('recently-active');
    let review: Evidence | undefined;
    for (const evidence of target.reviews) {
      const { reason, detail } = evidence;
      const applies = await stillApplies(evidence, person, { lastSignIn: signIn, expiry: () => ask(fetchExpiry, id) });
      if (applies) review = moreSevereOf(review, evidence);
      else causes.push(causeOf('reason-gone', 'former-reason', detail, reason));
    }
    const reviewHold = review && HOLD_FOR[review.reason];
    if (reviewHold) holds.push(reviewHold);
    holds.push(...causes.map(({ hold }) => hold));
    const lastSignIn = (holds.some(isAmong(['recently-active', 'reason-gone'])) && signIn) || null;
    // An exported hold without a text has no cause to show. `marked` keeps it, since that hold is released by its
    // cause.
    const shown = causes.filter(({ hold, kind, text }) => kind !== 'exported' || text || hold === 'marked');
    return { person, origin, review, holds, causes: distinctCauses(shown), lastSignIn, courses };
  };

  const checked: CheckedPerson[] = [];
  let done = 0;
  await inPairs([...unique.values()].entries(), async ([index, target]) => {
    checked[index] = await check(target);
    onProgress({ done: ++done, total: unique.size });
  });
  const isBarred = ({ holds }: Pick<CheckedPerson, 'holds'>): boolean => holds.some(isAmong(BARRING_HOLDS));
  const leaving = new Set(checked.filter((row) => !isBarred(row)).map((row) => row.person.id));
  return checked.map(({ courses, ...row }) => {
    const orphaned = orphanedBy(leaving, courses);
    return {
      ...row,
      holds: HOLDS.filter(isAmong(orphaned.length ? [...row.holds, 'sole-lecturer'] : row.holds)),
      barred: isBarred(row),
      orphanedCourses: orphaned.map(({ title }) => title),
      orphanedIds: orphaned.map(({ id }) => id),
      teaches: courses.length > 0 || canTeach(row.person),
    };
  });
}
