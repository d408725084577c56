import { join } from 'node:path';
import { vi } from 'vitest';
import type { Cleanup } from '../../electron/cleanups/cleanup';
import { decide } from '../../electron/cleanups/deciding';
import { draftOfList, draftOfSelection } from '../../electron/cleanups/sources';
import { markWarned, sendWarnings } from '../../electron/cleanups/warning';
import { mayBeMessaged, needsWarning } from '../../electron/contract/cleanup';
import { confirmationText } from '../../electron/contract/confirmation';
import { DAY_MS, dayOf } from '../../electron/contract/time';
import { TEMPLATES } from '../../electron/contract/warning-text';
import { listFileOf } from '../../electron/lists/list-file';
import { later } from './cleanup';
import { readyToDelete } from './deleting';

export const inDays = (days: number) => dayOf(Date.now() + days * DAY_MS);

/** The variables that set a command's clock ahead of the real one. */
export const ahead = (ms: number) => ({
  NODE_OPTIONS: `--require ${JSON.stringify(join(import.meta.dirname, 'clock.cjs'))}`,
  KARTEI_TEST_NOW: String(Math.round(performance.timeOrigin + performance.now()) + ms),
});

/** Sets this process's clock ahead until the test ends. */
export function fakeClock() {
  const { now } = Date;
  const clock = { ms: 0, pass: (days: number) => void (clock.ms += days * DAY_MS) };
  const spy = vi.spyOn(Date, 'now').mockImplementation(() => now() + clock.ms);
  later(() => spy.mockRestore());
  return clock;
}

/** `readyToDelete`, with the steps of a clean-up as the window takes them. */
export async function readyToCleanUp(options = {}) {
  const session = await readyToDelete(options);
  const { kartei, account, directory, leavers } = session;
  const check = (cleanup: Cleanup, isForRun = false) => kartei.cleanups.check(cleanup, account, isForRun, () => {});
  const checked = async (name: string, draft) => {
    const cleanup = await kartei.cleanups.create(account, name, '', draft);
    await check(cleanup);
    return cleanup;
  };
  const start = async (name = 'Winter', people = leavers, review?) =>
    checked(
      name,
      await draftOfSelection(
        people.map(({ id, username }) => ({ id, username, review })),
        directory,
      ),
    );
  const fromList = async (content: string | Buffer, name = 'Winter') => {
    const list = await kartei.lists.open(listFileOf('leavers', Buffer.from(content)));
    await list.lookUpOn([directory], list.view, () => {});
    return checked(name, await draftOfList(list, directory, kartei.journal));
  };
  const decideOn = async (cleanup: Cleanup, usernames: string[], decision) =>
    decide(
      cleanup,
      (await cleanup.rows()).filter(({ person }) => usernames.includes(person?.username)),
      decision,
      'root',
    );
  const numbersOf = async (cleanup: Cleanup, test) => (await cleanup.rows()).filter(test).map(({ number }) => number);
  const warn = async (cleanup: Cleanup, days = 14, template = TEMPLATES.en) =>
    sendWarnings(
      cleanup,
      account,
      kartei.policy,
      { numbers: await numbersOf(cleanup, mayBeMessaged), due: inDays(days), template },
      () => {},
    );
  const mark = async (cleanup: Cleanup, days = 14) =>
    markWarned(cleanup, { numbers: await numbersOf(cleanup, needsWarning), due: inDays(days) }, 'root');
  /** Checks, and gives what deletes those who are ready then. */
  const confirm = async (cleanup: Cleanup) => {
    await check(cleanup, true);
    const people = (await cleanup.rows()).filter(({ state }) => state === 'ready').map(({ person }) => person!);
    const order = { people: people.map(({ id }) => id), confirmation: confirmationText(people, 'Uni') };
    return async () => (people.length ? kartei.cleanups.run(cleanup, order, () => {}) : []);
  };
  const finish = async (cleanup: Cleanup) => (await confirm(cleanup))();
  return { ...session, check, start, fromList, decideOn, warn, mark, confirm, finish };
}

/** Each row's state, with its open holds if it is held. */
export const statesOf = async (cleanup: Cleanup) =>
  (await cleanup.rows()).map(({ state, openHolds }) => (state === 'held' ? `held ${openHolds.join(' ')}` : state));
