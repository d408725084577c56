import { distinctCauses, type Cause } from '../contract/causes';
import { protectionStep, type Signed, type Step } from '../contract/cleanup';
import { HOLDS, type Hold } from '../contract/holds';
import type { Target } from '../contract/removal';
import { hasOwnPerson, type Check, type StoredCleanup, type StoredRow } from '../decisions/cleanup-table';
import { answeredWarning, hasSignedInSince, isOfStanding, type Standing } from '../decisions/standing';
import { hasFutureDate, isDate } from '../lists/doubts/dates';
import type { PreviewRow } from '../removal/preview';
import type { Cleanup } from './cleanup';
import { withStep } from './deciding';
import { factsOf } from './state';

// How a check with the server gets into a clean-up's rows.

/** A cell's date may have come since the file was read. A month or a year counts as its last day. */
function stillApplies({ hold, kind, text }: Cause, now: number): boolean {
  const isOfCell = hold === 'future-date' && (kind === 'cell' || kind === 'margin');
  return !isOfCell || !isDate(text, true) || hasFutureDate(text, true, now);
}

/** Whom a check asks about: all who may still go. A person with several reasons is named once for each. */
export function targetsOf(rows: StoredRow[], now: number): Target[] {
  const applies = (cause: Cause): boolean => stillApplies(cause, now);
  return rows.filter(hasOwnPerson).flatMap((row) => {
    const { person, username, origin, reviews, result } = row;
    if (row.kept || row.isBack || result?.outcome === 'deleted' || result?.outcome === 'gone') return [];
    const doubts = [...row.doubts, ...(row.candidateDoubts?.[person.id] ?? [])];
    const target = {
      id: person.id,
      username,
      origin: origin && { ...origin, doubts: origin.doubts?.filter(applies) },
      doubts: doubts.filter(applies),
    };
    return reviews.length ? reviews.map((review) => ({ ...target, review })) : target;
  });
}

/** Replaces what was known of the person. If that differs, a release was given for something else, and lapses. */
function withFacts(row: StoredRow, facts: Pick<StoredRow, 'person' | 'check'>, signed: Signed): StoredRow {
  const next = { ...row, ...facts };
  if (!row.release || factsOf(next) === factsOf(row)) return next;
  return withStep(next, { release: undefined }, { ...signed, kind: 'lapsed' });
}

export function withComeback(row: StoredRow, holds: Hold[], signed: Signed): StoredRow {
  return row.isBack ? row : withStep(row, { isBack: true }, { ...signed, kind: 'came-back', holds });
}

/** For what only a run finds out. Later checks repeat it. */
export function withFinding(row: StoredRow, found: Cause[], signed: Signed): StoredRow {
  const causes = distinctCauses([...row.check!.causes, ...found]);
  const holds = HOLDS.filter((hold) => row.check!.holds.includes(hold) || found.some((cause) => cause.hold === hold));
  const check = { ...row.check!, holds, causes };
  return withFacts(
    { ...row, doubts: distinctCauses([...row.doubts, ...found]) },
    { person: row.person, check },
    signed,
  );
}

/** Without what other decisions say, which is read anew each time. */
function checkOf({ holds, causes, review, orphanedCourses, signIn }: PreviewRow): Check {
  const own = causes.filter((cause) => !isOfStanding(cause));
  const isOwn = (hold: Hold): boolean =>
    own.some((cause) => cause.hold === hold) || !causes.some((cause) => cause.hold === hold);
  return { holds: holds.filter(isOwn), causes: own, review, orphanedCourses, lastSignIn: signIn };
}

/** A protection or another clean-up's warning will end, and the record must still tell of it then. */
function withDecisionsNoted(row: StoredRow, { protection, warnings }: Standing, { id }: StoredCleanup): StoredRow {
  const steps = warnings
    .filter(({ cleanup, how }) => cleanup.id !== id && how !== 'unsure')
    .map(({ at, by, cleanup, due }): Step => ({ at, by, kind: 'warned-elsewhere', text: cleanup.name, day: due }));
  if (protection) steps.push(protectionStep(protection));
  const fresh = steps.filter((step) => !row.steps.some(({ kind, at }) => kind === step.kind && at === step.at));
  return fresh.length ? { ...row, steps: [...row.steps, ...fresh] } : row;
}

function withCheck(
  row: StoredRow,
  found: PreviewRow,
  standing: Standing,
  info: StoredCleanup,
  signed: Signed,
): StoredRow {
  if (row.result?.outcome === 'deleted') return row;
  const isMissing = found.holds.includes('missing');
  const check = checkOf(found);
  // The record still says who they were, and why they were to go.
  if (isMissing) return { ...row, check: { ...(row.check ?? check), holds: check.holds } };
  const current = withDecisionsNoted({ ...row, isStale: undefined }, standing, info);
  const next = withFacts(current, { person: { ...found.person, avatar: '' }, check }, signed);
  const answered = answeredWarning(standing, found.signIn, info.id);
  // Whoever answered an older warning before this clean-up was made is merely held, or could never be deleted again.
  const hasSignedIn = !!answered && (answered.cleanup.id === info.id || found.signIn! >= info.created.at - 1000);
  if (hasSignedIn || (row.letter && hasSignedInSince(row.letter, found.signIn)))
    return withComeback(next, ['came-back'], signed);
  return found.hasLostReason ? withComeback(next, ['reason-gone'], signed) : next;
}

export async function saveCheck(cleanup: Cleanup, found: PreviewRow[], by: string): Promise<void> {
  const signed = { at: cleanup.clock.now(), by };
  if (found.some(({ signIn }) => signIn !== null)) await cleanup.change({ hasSignInTimes: true });
  await cleanup.updatePeople(new Map(found.map((each) => [each.person.id, each])), (row, news, standing, info) =>
    withCheck(row, news, standing, info, signed),
  );
  await cleanup.change({ checkedAt: signed.at });
}
