import type { Account } from '../accounts/account';
import { assertAllowed } from '../accounts/policy';
import {
  isUndecided,
  mayBeMessaged,
  needsWarning,
  type CleanupRow,
  type Template,
  type WarningResult,
} from '../contract/cleanup';
import { hasCode, hasKind, KarteiError, toProblem } from '../contract/errors';
import type { Person } from '../contract/people';
import type { OnProgress, Policy } from '../contract/views';
import { assertDue, assertTemplate, messageFor } from '../contract/warning-text';
import { putCleanup, putRow, rowsNumbered } from '../decisions/cleanup-table';
import { confirmWarning, putWarning, removeWarning } from '../decisions/standing';
import { assertMayDelete, fetchRootSelf } from '../removal/permit';
import { PLAN_LIFE_MS } from '../removal/removals';
import { sendMessage } from '../studip/messages';
import { wasNotSent } from '../studip/network-errors';
import { inPairs } from '../studip/paging';
import { batches, pace } from '../tasks/slices';
import { WRITE_PAGE, type Cleanup } from './cleanup';
import { withStep } from './deciding';

export interface WarningOrder {
  /** The rows that the user was shown. Whoever no longer needs a warning is left out. */
  numbers: number[];
  due: string;
}

/** A warning tells of a deletion, so only a login that may delete can send one. */
export function assertMayMessage(account: Account, policy: Policy): void {
  assertAllowed(policy, 'allowMessages');
  assertMayDelete(account, policy);
}

/** Whether the server certainly did not store the message. After any other failure it may have. */
function wasRefused(error: unknown): boolean {
  return (
    hasCode(error, 'unauthorized', 'forbidden', 'not-found', 'bad-request', 'no-route', 'maintenance', 'offline') ||
    wasNotSent(error) ||
    hasKind(toProblem(error), 'keychain', 'policy')
  );
}

/** A letter, or a message that may have arrived, has named a day of its own. */
function latestDue(due: string, { letterDue = '', warning }: CleanupRow): string {
  return [due, letterDue, warning?.due ?? ''].sort().at(-1)!;
}

export async function sendTest(account: Account, policy: Policy, template: Template, due: string): Promise<void> {
  assertAllowed(policy, 'allowMessages');
  assertTemplate(template);
  const self = await account.fetchSelf();
  assertDue(due, account.clock.now());
  const { subject, text } = messageFor(template, self, due);
  await sendMessage(account.api, self.id, { subject: `[Test] ${subject}`, text });
}

/** Sends each message at most once: it is on the disk as `unsure` before it leaves, and whoever has such a record is skipped. */
export async function sendWarnings(
  cleanup: Cleanup,
  account: Account,
  policy: Policy,
  { numbers, due, template }: WarningOrder & { template: Template },
  onProgress: OnProgress,
  signal?: AbortSignal,
): Promise<WarningResult> {
  assertMayMessage(account, policy);
  assertTemplate(template);
  const { username: by } = await fetchRootSelf(account, signal);
  const now = cleanup.clock.now();
  assertDue(due, now);
  // The two may be by different clocks.
  if (Math.abs(now - ((await cleanup.info()).checkedAt ?? 0)) > PLAN_LIFE_MS) throw new KarteiError('plan-expired');
  const sent = await cleanup.write((db, info) => {
    const templates = [...info.templates];
    const last = templates.at(-1);
    if (last?.subject !== template.subject || last.text !== template.text || last.language !== template.language)
      templates.push(template);
    putCleanup(db, { ...info, templates, isAtOnce: false });
    return templates.length - 1;
  });
  const { id, name, site } = cleanup;
  const claim = (number: number): Promise<Person | undefined> =>
    cleanup.write((db) => {
      const [row] = cleanup.view(db, rowsNumbered(db, id, [number]));
      if (!row || !mayBeMessaged(row)) return undefined;
      const facts = { due: latestDue(due, row), signInBefore: row.lastSignIn ?? undefined, template: sent };
      putWarning(db, site, row.person!.id, {
        at: cleanup.clock.now(),
        by,
        cleanup: { id, name },
        how: 'unsure',
        ...facts,
      });
      return row.person!;
    });
  const takeBack = (number: number, person: Person): Promise<void> =>
    cleanup.write((db, info) => {
      removeWarning(db, person.id, id);
      for (const row of rowsNumbered(db, id, [number]))
        putRow(db, info, withStep(row, {}, { at: cleanup.clock.now(), by, kind: 'not-sent' }));
    });
  const result: WarningResult = { warned: 0, failures: [] };
  let isStopped = false;
  let done = 0;
  await inPairs(numbers, async (number) => {
    if (isStopped || signal?.aborted) return;
    const person = await claim(number);
    onProgress({ done: ++done, total: numbers.length });
    if (!person) return;
    try {
      await sendMessage(account.api, person.id, messageFor(template, person, due));
    } catch (error) {
      isStopped ||= !hasCode(error, 'not-found');
      result.failures.push({ username: person.username, problem: toProblem(error), isUnsure: !wasRefused(error) });
      if (wasRefused(error)) await takeBack(number, person);
      return;
    }
    result.warned++;
    await cleanup.write((db) => confirmWarning(db, person.id, id));
  });
  return result;
}

/** For people who were warned in another way. Returns how many were marked. */
export async function markWarned(cleanup: Cleanup, { numbers, due }: WarningOrder, by: string): Promise<number> {
  await cleanup.clock.confirmToday();
  assertDue(due, cleanup.clock.now(), true);
  const { id, name, site } = cleanup;
  let marked = 0;
  for (const page of batches(numbers, WRITE_PAGE)) {
    await cleanup.write((db, info) => {
      const rows = rowsNumbered(db, id, page);
      for (const [at, view] of cleanup.view(db, rows).entries()) {
        if (!needsWarning(view)) continue;
        const unsure = view.warning;
        const signInBefore = (unsure ?? rows[at]!.letter)?.signInBefore ?? view.lastSignIn ?? undefined;
        const facts = { due: latestDue(due, view), how: 'marked', signInBefore } as const;
        putWarning(db, site, view.person!.id, { at: cleanup.clock.now(), by, cleanup: { id, name }, ...facts });
        if (unsure)
          putRow(db, info, withStep(rows[at]!, {}, { at: unsure.at, by: unsure.by, kind: 'unsure', day: unsure.due }));
        marked++;
      }
    });
    await pace();
  }
  await cleanup.change({ isAtOnce: false });
  return marked;
}

/** Those of an order who still may go, each with the day that their letter is to name. */
export async function recipientsOf(cleanup: Cleanup, { numbers, due }: WarningOrder): Promise<[CleanupRow, string][]> {
  await cleanup.clock.confirmToday();
  assertDue(due, cleanup.clock.now(), true);
  const wanted = new Set(numbers);
  const rows = (await cleanup.rows()).filter((row) => wanted.has(row.number) && isUndecided(row));
  return rows.map((row) => [row, needsWarning(row) ? latestDue(due, row) : (row.warning?.due ?? due)]);
}

/** From here on they may have a letter: a sign-in counts as coming back, and its day as the earliest one. */
export function noteLetters(cleanup: Cleanup, recipients: [CleanupRow, string][], by: string): Promise<void> {
  const signed = { at: cleanup.clock.now(), by };
  return cleanup.updatePeople(new Map(recipients.map(([{ person }, due]) => [person!.id, due])), (row, due) => {
    const letter = { ...signed, signInBefore: row.check?.lastSignIn ?? undefined, ...row.letter, due };
    return row.letter?.due === due ? row : withStep(row, { letter }, { ...signed, kind: 'exported', day: due });
  });
}
