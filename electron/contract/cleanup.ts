import { causeText, type Cause } from './causes';
import type { Problem } from './errors';
import { BARRING_HOLDS, GROUP_HOLDS, isAmong, type Hold } from './holds';
import type { Language } from './language';
import type { ListOrigin, RowResult } from './lists';
import type { Person } from './people';
import type { Evidence } from './reasons';
import type { Outcome } from './removal';
import { lower } from './spelling';

export const MAX_NAME_LENGTH = 80;
export const MAX_NOTE_LENGTH = 1000;

/** `unmatched` is for a list's row that has no person of its own. */
export const STATES = [
  'ready',
  'held',
  'unmatched',
  'waiting',
  'came-back',
  'kept',
  'protected',
  'deleted',
  'gone',
] as const;
export type RowState = (typeof STATES)[number];

/** When something was done, and the username of whoever did it. */
export interface Signed {
  at: number;
  by: string;
}

/** One line of a row's history. */
export interface Step extends Signed {
  kind:
    | 'picked'
    | 'unpicked'
    | 'kept'
    | 'unkept'
    | 'released'
    | 'held-again'
    | 'lapsed'
    | 'noted'
    | 'came-back'
    | 'rejected'
    | 'protected'
    | 'unprotected'
    | 'exported'
    | 'warned-elsewhere'
    | 'unsure'
    | 'not-sent';
  text?: string;
  /** A due date, or the last day of a protection. */
  day?: string;
  holds?: Hold[];
}

export interface Warning extends Signed {
  /** The clean-up that gave it. */
  cleanup: { id: string; name: string };
  due: string;
  /** `unsure`: it was recorded and perhaps sent, but no answer came. `marked`: the user warned in another way. */
  how: 'sent' | 'unsure' | 'marked';
  /** The last web sign-in at that time, by the server's own clock. */
  signInBefore?: number;
  /** Which of its clean-up's `templates` was sent. */
  template?: number;
}

/** The person was exported for a mail merge, and so may have a letter that names this day. */
export type Letter = Pick<Warning, 'at' | 'by' | 'due' | 'signInBefore'>;

export interface WarningResult {
  warned: number;
  /** Those whose message was refused, or may not have arrived. */
  failures: { username: string; problem: Problem; isUnsure: boolean }[];
}

export interface Protection extends Signed {
  site: string;
  person: Pick<Person, 'id' | 'username' | 'formattedName'>;
  reason: string;
  /** The last day on which it applies. */
  until: string | null;
}

export function isInForce({ until }: Protection, day: string): boolean {
  return until === null || day <= until;
}

/** Whether a protection's last day is later than `end`. Null is no end, and undefined no protection. */
export function outlasts(until: string | null, end: string | null | undefined): boolean {
  return end !== null && (until === null || until > (end ?? ''));
}

/** How a protection stands in a row's history. */
export function protectionStep({ at, by, reason, until }: Protection): Step {
  return { at, by, kind: 'protected', text: reason, day: until ?? undefined };
}

/** What a person belonged to just before they were deleted. Null where the server did not tell. */
export interface FormerMemberships {
  posts: { id: string; institute: string; role: string; room: string; phone: string; officeHours: string }[] | null;
  /** A role is empty if it is unknown. */
  courses: { id: string; title: string; role: string }[] | null;
}

export interface Template {
  language: Language;
  subject: string;
  text: string;
}

export interface CleanupSource {
  kind: 'list' | 'review' | 'selection';
  /** The file and its sheet, if there is one. */
  file?: string;
  reason?: Evidence;
  /** How many rows of the file were hidden or not among the chosen ones. */
  leftOut?: number;
}

export interface CleanupInfo {
  id: string;
  name: string;
  ticket: string;
  site: string;
  /** The name of the login that made it. */
  accountName: string;
  source: CleanupSource;
  created: Signed;
  /** When everyone was last checked with the server. */
  checkedAt: number | null;
  /** Since when nothing is left to do. */
  finishedAt: number | null;
  runs: (Signed & { id: string; planned: number })[];
  /** The messages that were sent, oldest first. */
  templates: Template[];
}

export interface CleanupSummary extends CleanupInfo {
  counts: Record<RowState, number>;
  /** How many were warned and can go now. */
  due: number;
  /** The earliest day that anyone still waits for. */
  nextDue: string | null;
  /** A digest of exactly who is ready. */
  plan: string;
  /** When it will be erased, once it is finished. */
  erasedAt: number | null;
}

/** What came of the latest attempt to delete a row's person. */
export interface RowOutcome extends Signed {
  outcome: Outcome | 'held';
  problem: Problem | null;
  pictureRemoved?: boolean;
  /** Kartei deleted the person, but not in this clean-up. */
  isElsewhere?: true;
  /** The other clean-up in which it did. */
  cleanup?: string;
  /** The run whose request it is. */
  run?: string;
}

export type Line = Pick<RowResult, 'row' | 'input' | 'status' | 'candidates' | 'duplicateOf' | 'problem'>;

export interface CleanupRow {
  /** Its place in the clean-up, from 1. */
  number: number;
  state: RowState;
  person: Person | null;
  /** For a list, what the look-up made of the row. */
  line?: Line;
  origin?: ListOrigin;
  review?: Evidence;
  /** All that apply, and those of them that are not released. */
  holds: Hold[];
  openHolds: Hold[];
  causes: Cause[];
  orphanedCourses: string[];
  /** 0 is never, and null unknown. */
  lastSignIn: number | null;
  note: string;
  steps: Step[];
  warning?: Warning;
  /** The due date with which the person was exported for a mail merge. */
  letterDue?: string;
  protection?: Protection;
  result?: RowOutcome;
  /** The row's person is one of its candidates, or can be picked from them. */
  mayPick: boolean;
  /** The user has found that none of the candidates is meant. */
  isRejected: boolean;
  /** A digest of the person and their open holds, so that a release is given only for what the user saw. */
  basis: string;
}

/** The person may still go. */
export function isUndecided({ state }: Pick<CleanupRow, 'state'>): boolean {
  return state === 'ready' || state === 'held' || state === 'waiting';
}

/** The person is no longer on the server. */
export function hasLeft({ state }: Pick<CleanupRow, 'state'>): boolean {
  return state === 'deleted' || state === 'gone';
}

export function releasedHolds({ holds, openHolds }: CleanupRow): Hold[] {
  return holds.filter((hold) => !openHolds.includes(hold));
}

/** What is known against deleting the person, or that they were warned, would be lost with the pick. */
export function mayUnpick(row: CleanupRow): boolean {
  return row.mayPick && isUndecided(row) && !row.warning && !row.letterDue && row.result?.outcome !== 'open';
}

export function countsOf(rows: readonly CleanupRow[]): Record<RowState, number> {
  const counts = Object.fromEntries(STATES.map((state) => [state, 0])) as Record<RowState, number>;
  for (const { state } of rows) counts[state]++;
  return counts;
}

/** Nobody can go any more. After a run, a row whose candidate was never picked counts as left alone. */
export function isFinished(rows: readonly CleanupRow[], hasRun: boolean): boolean {
  const isBarred = (hold: Hold): boolean => hold !== 'not-checked' && isAmong(BARRING_HOLDS)(hold);
  return !rows.some((row) =>
    isUndecided(row) ? !row.openHolds.some(isBarred) : !hasRun && row.mayPick && !row.person && !row.isRejected,
  );
}

/** Whether the row's person would go, and has no warning that is known to have been given. */
export function needsWarning({ state, openHolds, warning }: CleanupRow): boolean {
  const wouldGo =
    isUndecided({ state }) && openHolds.every((hold) => hold === 'not-warned' || hold === 'sign-in-unknown');
  return wouldGo && (!warning || warning.how === 'unsure');
}

/** A message that may have been sent is never sent again. */
export function mayBeMessaged(row: CleanupRow): boolean {
  return needsWarning(row) && !row.warning;
}

/**
 * Whom "mark as warned" is for. If some are known to await it, because they were exported for a mail merge or their
 * message may be lost, it is only for them: nobody has written to the others.
 */
export function toBeMarked(rows: readonly CleanupRow[]): CleanupRow[] {
  const unwarned = rows.filter(needsWarning);
  const awaiting = unwarned.filter(({ letterDue, warning }) => letterDue ?? warning);
  return awaiting.length ? awaiting : unwarned;
}

/** They can neither sign in to read a message nor get it by mail. */
export function cannotSignIn({ person, review }: CleanupRow): boolean {
  return !!person?.locked || review?.reason === 'expired' || review?.reason === 'locked';
}

/** Whether a cause puts its rows into a group of their own. Others, such as a date, differ by row and do not matter. */
export function isGroupingCause({ hold }: Cause): boolean {
  return hold === 'marked' || hold === 'doubtful-list';
}

/** The same for those with exactly the same open holds and marks, so that releasing a group releases nothing else. */
export function groupKeyOf({ openHolds, causes }: Pick<CleanupRow, 'openHolds' | 'causes'>): string {
  const shared = causes.filter((cause) => isGroupingCause(cause) && openHolds.includes(cause.hold));
  return [openHolds.join(), ...shared.map(causeKey).sort()].join('\n');
}

/** Names a cause in a release. A note that is added where someone is kept does not make it another one. */
export function causeKey(cause: Cause): string {
  return `${cause.hold}: ${cause.hold === 'kept' ? cause.name : lower(causeText(cause, 'en'))}`;
}

export function isReleasableAsGroup(holds: Hold[]): boolean {
  return holds.length > 0 && holds.every(isAmong(GROUP_HOLDS));
}

/** What the user can decide about rows. */
export type Decision =
  | { kind: 'keep' | 'note'; note: string }
  | { kind: 'unkeep' | 'hold-again' | 'unpick' }
  | { kind: 'pick' }
  /** Without `only`, all that holds the row. A `cause` is one of `marked`, by its `causeKey`. */
  | { kind: 'release'; only?: { hold: Hold } | { cause: string } };

/** A row as the user saw it when deciding. `candidate` is for a pick. */
export interface SeenRow {
  number: number;
  basis: string;
  candidate?: string;
}
