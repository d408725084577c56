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
import { causesIn, type Standing } from '../decisions/standing';
import { unpackPerson } from '../people/record';
import { fetchExpiry, fetchLastSignIn } from '../studip/account-times';
import { inPairs } from '../studip/paging';
import { pace } from '../tasks/slices';
import { fetchCurrent } from './current-person';
import { stillApplies } from './reason-check';
import type { RowCheck } from './row-check';
import { orphanedBy, Teaching, type TaughtCourse } from './teaching';

const RECENT_MS = 30 * DAY_MS;

export interface PreviewRow extends PlanRow {
  /** They teach or could, so their courses are checked again just before the deletion. */
  teaches: boolean;
  orphanedIds: string[];
  /** The last web sign-in, whether or not it is recent. */
  signIn: number | null;
  /** All reasons that still apply, of which `review` is the gravest. */
  reviews: Evidence[];
  /** The server has told that a review's reason no longer holds, as opposed to not telling. */
  hasLostReason: boolean;
}

type CheckedPerson = Omit<PreviewRow, 'barred' | 'orphanedCourses' | 'orphanedIds' | 'teaches'> & {
  courses: TaughtCourse[];
};

export interface Checks {
  rowCheck: RowCheck;
  standingOf(id: string): Promise<Standing>;
  /** The clean-up that the preview is for. */
  cleanup?: string;
  asksSignIns: boolean;
}

export type AskTime = (fetchTime: typeof fetchExpiry, id: string) => Promise<number | null>;

/** Null where the policy forbids asking, and where the server fails on this one person. */
export function askTime(account: Account, isAllowed: boolean, signal?: AbortSignal): AskTime {
  return (fetchTime, id) =>
    isAllowed ? fetchTime(account.api, id, signal).catch(tolerate('server-error')) : Promise.resolve(null);
}

function barringHold(account: Account, target: Target, person: Person | null): Hold | null {
  if (target.id === account.record.userId) return 'self';
  if (isPlaceholder(person ?? target)) return 'system';
  return !person ? 'missing' : person.username !== target.username ? 'renamed' : null;
}

/** Checks each person afresh against the server. Nothing comes from the cache. */
export async function previewRows(
  account: Account,
  targets: Target[],
  { rowCheck, standingOf, cleanup, asksSignIns }: Checks,
  onProgress: OnProgress,
  signal?: AbortSignal,
): Promise<PreviewRow[]> {
  // Someone who is named twice gets one row, with the doubts and the reviews of both.
  const unique = new Map<string, Target & { reviews: Evidence[] }>();
  for (const target of targets) {
    const before = unique.get(target.id);
    const reviews = [before?.reviews ?? [], target.review ?? [], target.origin?.review ?? []].flat();
    const doubts = [...(before?.doubts ?? []), ...(target.doubts ?? [])];
    const origin = joinedOrigin(before?.origin, target.origin);
    unique.set(target.id, { ...target, ...before, origin, reviews, doubts });
  }
  const teaching = new Teaching(account.api, signal);
  const ask = askTime(account, asksSignIns, signal);

  const check = async (target: Target & { reviews: Evidence[] }): Promise<CheckedPerson> => {
    const { id, username, origin } = target;
    const current = await fetchCurrent(account, id, signal);
    const person = current ?? { ...unpackPerson(''), id, username, formattedName: username };
    const barring = barringHold(account, target, current);
    if (barring) {
      const unasked = { causes: [], lastSignIn: null, signIn: null, reviews: [], hasLostReason: false, courses: [] };
      return { person, origin, review: target.review, holds: [barring], ...unasked };
    }
    const holds = origin ? await rowCheck.holdsFor(origin, person) : [];
    const causes = [...(origin?.doubts ?? []), ...(target.doubts ?? [])];
    if (origin) causes.push(...(await rowCheck.reassignments(origin, person)));
    if (isPrivileged(person)) holds.push('privileged');
    const { courses, isComplete } = await teaching.taughtBy(id);
    if (!isComplete) causes.push(causeOf('unchecked', 'unguarded'));
    const signIn = await ask(fetchLastSignIn, id);
    if (signIn && account.clock.confirmed() - signIn < RECENT_MS) holds.push('recently-active');
    causes.push(...causesIn(await standingOf(id), signIn, cleanup));
    const reviews: Evidence[] = [];
    const times = { lastSignIn: signIn, expiry: () => ask(fetchExpiry, id), clock: account.clock };
    let hasLostReason = false;
    for (const evidence of target.reviews) {
      const { reason, detail } = evidence;
      const applies = await stillApplies(evidence, person, times);
      if (applies) reviews.push(evidence);
      else causes.push(causeOf('reason-gone', 'former-reason', detail, reason));
      hasLostReason ||= applies === false;
    }
    const review = reviews.reduce<Evidence | undefined>((first, second) => moreSevereOf(first, second), undefined);
    const reviewHold = review && HOLD_FOR[review.reason];
    if (reviewHold) holds.push(reviewHold);
    holds.push(...causes.map(({ hold }) => hold));
    const lastSignIn = (holds.some(isAmong(['recently-active', 'reason-gone', 'came-back'])) && signIn) || null;
    // An exported hold without a text has no cause to show. `marked` keeps it, since that hold is released by its
    // cause.
    const shown = causes.filter(({ hold, kind, text }) => kind !== 'exported' || text || hold === 'marked');
    return {
      person,
      origin,
      review,
      holds,
      causes: distinctCauses(shown),
      lastSignIn,
      signIn,
      reviews,
      hasLostReason,
      courses,
    };
  };

  const checked: CheckedPerson[] = [];
  let done = 0;
  await inPairs([...unique.values()].entries(), async ([index, target]) => {
    checked[index] = await check(target);
    onProgress({ done: ++done, total: unique.size });
  });
  const barsOf = ({ holds }: Pick<CheckedPerson, 'holds'>): Hold[] => holds.filter(isAmong(BARRING_HOLDS));
  // Whoever waits will go later, so their co-lecturers' holds do not change on the due date.
  const mayLeave = (row: CheckedPerson): boolean => barsOf(row).every((hold) => hold === 'waiting');
  const leaving = new Set(checked.filter(mayLeave).map((row) => row.person.id));
  const rows: PreviewRow[] = [];
  for (const { courses, ...row } of checked) {
    const orphaned = orphanedBy(leaving, courses);
    rows.push({
      ...row,
      holds: HOLDS.filter(isAmong(orphaned.length ? [...row.holds, 'sole-lecturer'] : row.holds)),
      barred: barsOf(row).length > 0,
      orphanedCourses: orphaned.map(({ title }) => title),
      orphanedIds: orphaned.map(({ id }) => id),
      teaches: courses.length > 0 || canTeach(row.person),
    });
    await pace();
  }
  return rows;
}
