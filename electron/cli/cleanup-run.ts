import type { Account } from '../accounts/account';
import type { Cleanup } from '../cleanups/cleanup';
import { confirmationText } from '../contract/confirmation';
import { describe } from '../contract/errors';
import { ALSO_ERASED, LEFT_BEHIND } from '../contract/labels';
import type { Person } from '../contract/people';
import { isGone, type RemovalResult } from '../contract/removal';
import type { OnProgress } from '../contract/views';
import type { PendingPlan } from '../removal/removals';
import { commandFor, findCleanup, loginFor } from './cleanup-choice';
import { printCleanup } from './cleanup-output';
import { interruption } from './interrupt';
import { keepingAwake } from './keep-awake';
import { endProgress, printMessage, showProgress } from './output';
import { assertMayRun, notePictures, type DeleteOptions } from './removal-commands';
import { UsageError, type Session } from './session';

interface Expectation {
  expect?: number;
  plan?: string;
}

export const showChecking: OnProgress = ({ done, total }) =>
  total > 20 && showProgress(`Checking: ${done} of ${total}`);

export function check({ kartei }: Session, cleanup: Cleanup, account: Account, isForRun = false): Promise<PendingPlan> {
  return kartei.cleanups.check(cleanup, account, isForRun, showChecking).finally(endProgress);
}

/** How the people who would go differ from what the call says, or null. */
export function mismatchIn(count: number, code: string, { expect, plan }: Expectation): string | null {
  if (expect !== undefined && expect !== count) return `${count} would be, but --expect says ${expect}`;
  const isOther = plan !== undefined && plan.trim().toLowerCase() !== code;
  return isOther ? `the people or the installation are not those of --plan ${plan}. Look at a new preview` : null;
}

/** Deletes one by one. Ctrl+C stops after the current person, so that the results are still printed. */
export function runConfirmed(
  { kartei }: Session,
  cleanup: Cleanup,
  account: Account,
  people: Person[],
  { removePicture }: DeleteOptions,
): Promise<RemovalResult[]> {
  const confirmation = confirmationText(people, account.record.name);
  const order = { people: people.map(({ id }) => id), confirmation, removePictures: removePicture };
  const onProgress: OnProgress = ({ done, total }) => showProgress(`Deleting: ${done} of ${total}`);
  return keepingAwake(() => kartei.cleanups.run(cleanup, order, onProgress, interruption())).finally(endProgress);
}

export async function runCleanup(session: Session, name: string, flags: DeleteOptions & Expectation): Promise<void> {
  const { yes } = flags;
  if (yes && flags.plan === undefined) throw new UsageError('--yes needs --plan CODE, as the preview prints it.');
  const cleanup = await findCleanup(session, name);
  const account = await loginFor(session, cleanup);
  if (yes) assertMayRun(session, account);
  const checked = await check(session, cleanup, account, !!yes);
  const rows = await cleanup.rows();
  const { plan } = await cleanup.summary(rows);
  const ready = rows.filter(({ state }) => state === 'ready');
  const mismatch = mismatchIn(ready.length, plan, flags);
  const people = ready.map(({ person }) => person!);
  for (const [text] of people.length ? [LEFT_BEHIND, ALSO_ERASED] : []) printMessage(text);
  notePictures(checked, flags);
  const done = yes && !mismatch && people.length ? await runConfirmed(session, cleanup, account, people, flags) : null;
  await printCleanup(session, cleanup, done ? undefined : rows);
  if (done) {
    for (const { person, problem } of done) if (problem) printMessage(`${person.username}: ${describe(problem, 'en')}`);
    const gone = done.filter(({ outcome }) => isGone(outcome)).length;
    printMessage(`${gone} of ${people.length} deleted. For the files: ${commandFor('record', cleanup)} --out FILE`);
    session.failed = gone < people.length;
    return;
  }
  session.failed = !!mismatch;
  const unwarned = ready.filter(({ warning }) => !warning).length;
  if (mismatch) printMessage(`Nobody was deleted: ${mismatch}.`);
  else if (!people.length) printMessage('There is nobody to delete.');
  else {
    if (unwarned) printMessage(`${unwarned} of those who are ready have not been warned.`);
    printMessage(`Nobody was deleted. To delete exactly these ${people.length}, add: --yes --plan ${plan}`);
  }
}
