import type { Account } from '../accounts/account';
import { actorOf } from '../cleanups/cleanups';
import { decide } from '../cleanups/deciding';
import { draftOfSelection } from '../cleanups/sources';
import { markWarned } from '../cleanups/warning';
import { needsWarning, type CleanupRow } from '../contract/cleanup';
import { DAY_MS, dayOf } from '../contract/time';
import type { University } from '../demo/university';
import type { Kartei } from './kartei';

const PEOPLE = 24;
const DAYS = 1095;

/** Gives the demo a clean-up in progress, made by the same steps that a user would take. */
export async function addDemoCleanup(kartei: Kartei, account: Account, university: University): Promise<void> {
  const { cleanups, protections, policy } = kartei;
  if (!policy.allowDelete || !policy.allowSignInTimes) return;
  const directory = kartei.directories.get(account.id);
  const cutoff = (Date.now() - DAYS * DAY_MS) / 1000;
  const dormant = university
    .inNameOrder()
    .filter(
      ({ signedInAt, permission, username }) =>
        signedInAt && signedInAt < cutoff && permission === 'autor' && !username.endsWith('-alt'),
    );
  const review = { reason: 'dormant', detail: String(DAYS) } as const;
  const targets = dormant.slice(-PEOPLE).map(({ id, username }) => ({ id, username, review }));
  const draft = {
    ...(await draftOfSelection(targets, directory)),
    source: { kind: 'review', reason: review } as const,
  };
  const cleanup = await cleanups.create(account, 'Demo', '4711', draft);
  const check = (): Promise<unknown> => cleanups.check(cleanup, account, false, () => undefined);
  await check();
  const by = await actorOf(account);
  const rows = await cleanup.rows();
  const warn = async (some: CleanupRow[], days: number): Promise<void> => {
    const numbers = (await decide(cleanup, some, { kind: 'release', only: { hold: 'dormant' } }, by))
      .filter(needsWarning)
      .map(({ number }) => number);
    await markWarned(cleanup, { numbers, due: dayOf(Date.now() + days * DAY_MS) }, by);
  };
  await decide(cleanup, rows.slice(0, 1), { kind: 'keep', note: 'Elternzeit' }, by);
  await protections.add(directory, [rows[1]!.person!], 'Widerspruch, Ticket 4712', null);
  await warn(rows.slice(2, 13), 0);
  await warn(rows.slice(13, 19), 21);
  university.users.get(rows[2]!.person!.id)!.signedInAt = Math.floor(Date.now() / 1000);
  await check();
}
