import { createHash } from 'node:crypto';
import { distinctCauses, type Cause } from '../contract/causes';
import { causeKey, type CleanupRow, type RowState } from '../contract/cleanup';
import { HOLDS, type Hold } from '../contract/holds';
import { hasOwnPerson, type StoredRow } from '../decisions/cleanup-table';
import { causesIn, type Standing } from '../decisions/standing';
import { CONFIRMED_FIELDS } from '../removal/last-check';

// The one rule for what state a row is in. A state is never stored, since other clean-ups and the date bear on it.

/** What a row's state depends on besides the row and the standing of its person. */
export interface Setting {
  cleanup: string;
  /** The clean-up has warned someone, so whoever was left out would go without the notice that the others got. */
  hasWarned: boolean;
  /** See `Viewpoint`. */
  today: string;
}

function digest(value: unknown): string {
  return createHash('sha1').update(JSON.stringify(value)).digest('base64').slice(0, 16);
}

/** Whatever a release of these was given for, another cause of them needs its own. */
function isReleasedByCause(hold: Hold): boolean {
  return hold === 'marked' || hold === 'kept';
}

/** What a release of one hold names. */
export function keysOf(hold: Hold, causes: Cause[]): string[] {
  const own = isReleasedByCause(hold) ? causes.filter((cause) => cause.hold === hold) : [];
  return own.length ? own.map(causeKey) : [hold];
}

/** What the last check said of the person. A release lapses when this changes. */
export function factsOf({ person, check }: StoredRow): string {
  const signIn = check?.holds.includes('recently-active') && check.lastSignIn;
  const fields = CONFIRMED_FIELDS.map((field) => person?.[field]);
  return digest([fields, check?.holds, check?.causes, check?.orphanedCourses, signIn]);
}

function stateOf(row: StoredRow, standing: Standing, isHeld: boolean): RowState {
  const outcome = row.result?.outcome;
  if (outcome === 'deleted') return 'deleted';
  if (!hasOwnPerson(row)) return 'unmatched';
  if (outcome === 'gone' || row.check?.holds.includes('missing')) return 'gone';
  // The person may be gone, whatever has been decided since.
  if (outcome === 'open') return 'held';
  if (standing.protection) return 'protected';
  if (row.kept) return 'kept';
  if (row.isBack) return 'came-back';
  if (standing.pending) return 'waiting';
  return isHeld ? 'held' : 'ready';
}

export function rowOf(row: StoredRow, standing: Standing, { cleanup, hasWarned, today }: Setting): CleanupRow {
  const { number, person, line, origin, check, note, steps, result, release, letter } = row;
  const isOwn = hasOwnPerson(row);
  const lastSignIn = check?.lastSignIn ?? null;
  const isOver = result?.outcome === 'deleted';
  const decided = isOwn && !isOver ? causesIn(standing, lastSignIn, cleanup) : [];
  // These two are states of their own.
  const others = decided.filter(({ hold }) => hold !== 'protected' && hold !== 'waiting');
  const causes = others.length ? distinctCauses([...(check?.causes ?? []), ...others]) : (check?.causes ?? []);
  const all = new Set([...(check?.holds ?? []), ...causes.map(({ hold }) => hold)]);
  if (isOwn && !isOver && (!check || row.isStale || result?.outcome === 'open')) all.add('not-checked');
  const released = new Set(release?.keys);
  const isOpen = (hold: Hold): boolean => keysOf(hold, causes).some((key) => !released.has(key));
  const warning = standing.pending ?? standing.warnings.at(-1);
  const needsOne = hasWarned || (!!letter && today < letter.due);
  const isUnwarned = needsOne && isOwn && !isOver && standing.warnings.every(({ how }) => how === 'unsure');
  // It comes last, so that releasing the other holds does not release it unseen.
  if (isUnwarned && ![...all].some(isOpen)) all.add('not-warned');
  const holds = all.size ? HOLDS.filter((hold) => all.has(hold)) : [];
  const openHolds = holds.filter(isOpen);
  return {
    number,
    state: stateOf(row, standing, openHolds.length > 0),
    person,
    line,
    origin: origin && { ...origin, doubts: undefined, offered: [] },
    review: check ? check.review : row.reviews[0],
    holds,
    openHolds,
    causes,
    orphanedCourses: check?.orphanedCourses ?? [],
    lastSignIn,
    note,
    steps,
    warning,
    letterDue: letter?.due,
    protection: standing.protection,
    result,
    mayPick: !!row.candidateDoubts && !isOver,
    isRejected: !person && !!row.kept,
    basis: openHolds.length ? digest([factsOf(row), openHolds, decided]) : '',
  };
}
