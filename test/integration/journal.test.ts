import { afterEach, describe, expect, test, vi } from 'vitest';
import { readyToDelete } from '../support/deleting';
import { draft } from '../support/kartei';
import { reset } from '../support/relay';
import { startStudip } from '../support/studip';

const WEEKS = 21 * 86_400_000;
const travel = (ms: number) => vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + ms });
afterEach(() => (vi.useRealTimers(), vi.unstubAllEnvs()));

describe('a DELETE that never arrived', () => {
  async function lostRequest() {
    const session = await readyToDelete();
    const { relay, leavers, preview, run, onSecondDelete, copy } = session;
    await copy.run();
    onSecondDelete((exchange) => (relay.fault = reset)(exchange));
    await run(await preview([leavers[1]]), 'leaver-b');
    relay.fault = undefined;
    return session;
  }

  test.each([true, false])(
    'is not credited with a colleague’s deletion weeks later (seen in between: %s)',
    async (isSeen) => {
      const { studip, kartei, directory, leavers } = await lostRequest();
      if (isSeen) await kartei.removals.settle();
      travel(WEEKS);
      studip.university.remove(leavers[1]);
      await kartei.removals.settle();
      expect(await kartei.journal.entries()).toMatchObject([
        { outcome: 'gone', evidence: 'lookup', settledAt: Date.now() },
      ]);
      expect(await directory.person(leavers[1].id)).toBeNull();
    },
  );

  test('is settled by a root account, even if another account of that installation comes first', async () => {
    const { kartei, account, relay, journal } = await lostRequest();
    await kartei.accounts.remove(account);
    await kartei.accounts.save(draft(relay.site, { name: 'A', login: 'autor' }));
    await kartei.accounts.save(draft(relay.site, { name: 'B' }));
    const logins: string[] = [];
    relay.next.push(({ request, pass }) => (logins.push(atob(request.headers.authorization!.slice(6))), pass()));
    await kartei.removals.settle();
    expect([await journal(), logins]).toEqual([['kept lookup'], ['root:demo']]);
  });

  test('is closed for good once the person has outlasted it', async () => {
    const { studip, kartei, directory, leavers, journal } = await lostRequest();
    await kartei.removals.settle();
    const [{ settledAt }] = await kartei.journal.entries();
    travel(60_000);
    await kartei.removals.settle();
    expect((await kartei.journal.entries())[0].settledAt).toBe(settledAt);
    travel(WEEKS);
    await kartei.removals.settle();
    expect(await directory.person(leavers[1].id)).not.toBeNull();
    studip.university.remove(leavers[1]);
    await kartei.removals.settle();
    expect(await journal()).toEqual(['kept lookup']);
  });

  test('is not credited with Kartei’s own second attempt', async () => {
    const { kartei, leavers, preview, run, journal } = await lostRequest();
    await run(await preview([leavers[1]]), 'leaver-b');
    travel(WEEKS);
    await kartei.removals.settle();
    expect(await journal()).toEqual(['kept lookup', 'deleted answer']);
  });
});

test('a colleague who is quicker by a moment is not taken for this run, which goes on', async () => {
  const { studip, leavers, preview, run, onSecondDelete, journal } = await readyToDelete();
  onSecondDelete(({ pass }) => (studip.university.remove(leavers[1]), pass()));
  expect([await run(await preview()), (await journal())[1]]).toEqual([
    ['deleted', 'gone not-found', 'deleted'],
    'gone lookup',
  ]);
});

test('a DELETE for which no connection came about is known not to have been sent', async () => {
  let isAway = false;
  const stopped = await startStudip({ size: 14 });
  await stopped.stop();
  const { kartei, leavers, preview, run, journal, studip } = await readyToDelete({
    route: async () => [isAway ? new URL(stopped.site) : null],
  });
  const begin = kartei.journal.begin.bind(kartei.journal);
  kartei.journal.begin = (entry) => ((isAway = true), begin(entry));
  expect(await run(await preview())).toEqual(['kept proxy-unreachable', 'not-started', 'not-started']);
  isAway = false;
  studip.university.remove(leavers[0]);
  await kartei.removals.settle();
  expect(await journal()).toEqual(['kept null']);
});

test('the journal is searched by the local date and time that it shows', async () => {
  const { kartei, leavers, preview, run } = await readyToDelete();
  vi.stubEnv('TZ', 'Europe/Berlin');
  for (const [index, now] of ['2027-01-04T23:30:00Z', '2027-01-15T12:00:00Z'].entries()) {
    vi.useFakeTimers({ toFake: ['Date'], now: new Date(now) });
    await run(await preview([leavers[index]]), leavers[index].username);
  }
  const found = async (text: string) =>
    (await kartei.journal.entries(text)).map(({ person }) => person.username).join();
  for (const text of [
    '05.01.2027',
    '5.1.27',
    '05/01/2027',
    '5 Jan 2027, 00:30',
    '5. Januar 2027',
    '2027-01-05',
    '05.01.',
    'lea 5.1.2027',
    '2027-01-04T23:30',
  ])
    expect(await found(text), text).toBe('leaver-a');
  for (const text of ['2027-01-04', '04.01.2027', '23:30', '5 Feb 2027', 'nobody 5.1.2027'])
    expect(await found(text), text).toBe('');
  expect(await found('01.2027')).toBe('leaver-b,leaver-a');
});
