import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { NO_POLICY } from '../../electron/accounts/policy';
import { holdsOf, readyToDelete } from '../support/deleting';
import { codeOf, openKartei, signedIn } from '../support/kartei';
import { startRelay } from '../support/relay';
import { daysAgo, readyToReview } from '../support/reviews';
import { startStudip } from '../support/studip';

afterEach(() => vi.useRealTimers());

const DORMANT = { kind: 'dormant', days: 30 };
const WITHOUT_TIMES = { ...NO_POLICY, allowSignInTimes: false };
const filesOf = ({ secrets }) => readdirSync(secrets.folder).filter((name) => name.startsWith('times-'));

test('a copy asks for no times; a review asks two at a time, and goes on after a cancel and a restart', async () => {
  const { kartei, account, studip, copy, open, timeRequests } = await readyToReview();
  await copy.run();
  const review = await open(DORMANT);
  expect([timeRequests(), review.summary().times]).toEqual([0, { unknown: 60, toFetch: 60, seconds: 3 }]);
  studip.university.slowness = 0.2;
  const stop = new AbortController();
  expect(await codeOf(review.fetchTimes(({ done }) => done === 20 && stop.abort(), stop.signal))).toBe('cancelled');
  await kartei.close();

  const { reviews } = openKartei({ home: kartei.home });
  const resumed = await reviews.open({ ...DORMANT, account: account.id, scope: {} });
  expect(resumed.summary().times.toFetch).toBeLessThanOrEqual(40);
  await resumed.fetchTimes(() => {});
  expect([timeRequests() <= 61, studip.mostAtOnce]).toEqual([true, 2]);
  const stored = readFileSync(join(account.secrets.folder, filesOf(account)[0]), 'latin1');
  expect(stored).not.toContain(studip.user('dozent').id);
});

test('they are erased after a day, by a wipe, under the policy, and with a deleted person', async () => {
  const { kartei, account, directory, studip, ask } = await readyToReview();
  await ask(DORMANT);
  await directory.forget([studip.user('tutor').id]);
  const { byPerson: known } = await directory.times.stored();
  expect([known.size, known.has(studip.user('tutor').id)]).toEqual([59, false]);
  for (const end of [
    () => kartei.wipe(account.id),
    () => openKartei({ home: kartei.home, policy: WITHOUT_TIMES }).retention.enforce(),
    async () => {
      vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 86_400_000 });
      expect((await directory.times.stored()).byPerson.size).toBe(0);
      await kartei.retention.enforce();
    },
  ]) {
    await ask(DORMANT);
    await kartei.retention.enforce();
    expect(filesOf(account)).toHaveLength(1);
    await end();
    expect(filesOf(account)).toEqual([]);
  }
});

test('a wipe during the fetching leaves none behind', async () => {
  const { kartei, account, copy, open } = await readyToReview();
  await copy.run();
  let wiping;
  const fetching = (await open(DORMANT)).fetchTimes(({ done }) => done === 5 && (wiping = kartei.wipe(account.id)));
  await codeOf(fetching);
  await wiping;
  expect(filesOf(account)).toEqual([]);
});

test('one person’s 500 leaves them unknown, and a failing server ends the run', async () => {
  const studip = await startStudip({ size: 14 });
  const relay = await startRelay(studip.site);
  const { kartei, account, copy } = await signedIn(relay.site);
  await copy.run();
  const open = () => kartei.reviews.open({ ...DORMANT, account: account.id, scope: {} });
  const failOn = (part: string) =>
    (relay.fault = (exchange) =>
      exchange.request.url.includes(part) ? exchange.response.writeHead(500).end('{}') : exchange.pass());
  failOn('/');
  expect(await codeOf((await open()).fetchTimes(() => {}))).toBe('server-error');
  failOn(studip.user('tutor').id);
  await (await open()).fetchTimes(() => {});
  expect((await open()).summary()).toMatchObject({ total: 12, times: { unknown: 1, toFetch: 1 } });
});

test('a profile has them for those whom the server tells', async () => {
  const { directory, studip, account } = await readyToReview();
  const { id, signedInAt } = Object.assign(studip.user('tutor'), { expiresAt: 1_900_000_000 });
  expect(await directory.times.of(id)).toEqual({ lastSignIn: signedInAt * 1000, expiresAt: 1_900_000_000_000 });
  expect(filesOf(account)).toEqual([]);
  const lecturer = await readyToReview({ login: 'dozent' });
  expect([await lecturer.directory.times.of(id), lecturer.timeRequests()]).toEqual([{}, 0]);
});

test('the policy turns all of it off, the hold for a recent sign-in included', async () => {
  const { directory, account, ask, timeRequests } = await readyToReview({ policy: WITHOUT_TIMES });
  expect([await codeOf(ask(DORMANT)), await codeOf(ask({ kind: 'expired' }))]).toEqual(
    Array(2).fill('policy-sign-in-times'),
  );
  expect((await (await ask({ kind: 'privileged' })).rows(false))[0].lastSignIn).toBeUndefined();
  expect([await directory.times.of(account.record.userId), timeRequests()]).toEqual([{}, 0]);

  const { leavers, preview, studip } = await readyToDelete({ policy: WITHOUT_TIMES });
  leavers[0].signedInAt = daysAgo(1);
  expect(holdsOf(await preview([leavers[0]]))).toEqual(['leaver-a']);
  expect(studip.requests.filter(({ url }) => url.includes('config-values'))).toEqual([]);
});

test('an open review ends with the times that it holds, and the window is told once', async () => {
  const { kartei, ask, open, directory } = await readyToReview({ size: 14 });
  await ask(DORMANT);
  const fetchedAt = Date.now();
  vi.useFakeTimers({ toFake: ['Date'], now: fetchedAt + 23 * 3_600_000 });
  const { id } = await open(DORMANT);
  const told = vi.spyOn(directory, 'reportPeopleChanged');
  await kartei.retention.enforce();
  expect([kartei.reviews.get(id).id, told.mock.calls.length]).toEqual([id, 0]);
  vi.setSystemTime(fetchedAt + 24 * 3_600_000);
  expect(await codeOf((async () => kartei.reviews.get(id))())).toBe('review-replaced');
  await kartei.retention.enforce();
  await kartei.retention.enforce();
  expect(told).toHaveBeenCalledOnce();
});

test('someone who is deleted during the fetching is not stored again', async () => {
  const { copy, open, directory, studip } = await readyToReview();
  await copy.run();
  const { id } = studip.user('tutor');
  await directory.times.fetch([id], 'lastSignIn', () => {});
  let forgetting;
  await (await open(DORMANT)).fetchTimes(({ done }) => done === 5 && (forgetting = directory.forget([id])));
  await forgetting;
  const { byPerson: known } = await directory.times.stored();
  expect([known.size, known.has(id)]).toEqual([59, false]);
});

test('a wipe by another process during the fetching leaves none behind', async () => {
  const { kartei, account, copy, open, directory, studip } = await readyToReview();
  await copy.run();
  await directory.times.fetch([studip.user('tutor').id], 'lastSignIn', () => {});
  let release;
  const wiped = new Promise((resolve) => (release = resolve));
  const ask = account.api.get.bind(account.api);
  const review = await open(DORMANT);
  vi.spyOn(account.api, 'get').mockImplementation((...args) => wiped.then(() => ask(...args)));
  const fetching = codeOf(review.fetchTimes(() => {}));
  await vi.waitFor(() => expect(account.api.get).toHaveBeenCalled());
  await openKartei({ home: kartei.home }).wipe(account.id);
  release();
  await fetching;
  expect(filesOf(account)).toEqual([]);
});
