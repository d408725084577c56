import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { Cache } from '../../electron/cache/cache';
import { BackgroundTasks } from '../../electron/core/background-tasks';
import { readyToDelete } from '../support/deleting';
import { signedIn, usernames } from '../support/kartei';
import { reply, reset, startRelay } from '../support/relay';
import { startStudip } from '../support/studip';

afterEach(() => vi.useRealTimers());

/** Runs the tasks as often as the app would in so many seconds. */
async function pass(seconds: number, tasks: BackgroundTasks) {
  for (let left = seconds; left > 0; left -= 10) {
    vi.setSystemTime(Date.now() + 10_000);
    await tasks.runOnce();
  }
}

describe('a server that does not answer', () => {
  async function failing(fault = reset) {
    const relay = await startRelay((await startStudip({ size: 14 })).site);
    const { kartei, account } = await signedIn(relay.site);
    const network = { addresses: 'office' };
    const listener = { stateChanged() {}, peopleChanged() {}, notice() {} };
    const tasks = new BackgroundTasks({ ...kartei, listener }, () => network.addresses);
    const asked = vi.spyOn(account, 'fetchSelf');
    relay.fault = fault;
    await pass(3600, tasks);
    return { relay, account, network, tasks, asked };
  }

  test.each([
    ['resets', reset],
    ['fails', reply(500, '{"errors":[]}')],
  ])('and %s is asked ever more rarely, but is noticed when it is back', async (_, fault) => {
    const { relay, account, tasks, asked } = await failing(fault);
    expect(asked.mock.calls.length).toBeLessThanOrEqual(12);
    relay.fault = undefined;
    await pass(600, tasks);
    expect([asked.mock.settledResults.at(-1)!.type, account.problem]).toEqual(['fulfilled', null]);
  });

  test.each(['the network changes', 'the user acts or the computer wakes'])(
    'is asked at once when %s',
    async (event) => {
      const { relay, account, network, tasks } = await failing();
      relay.fault = undefined;
      await tasks.runOnce();
      expect(account.problem).not.toBeNull();
      if (event.includes('network')) network.addresses = 'vpn';
      else tasks.retryNow();
      await tasks.runOnce();
      expect(account.problem).toBeNull();
    },
  );
});

test('the window is told once of what another process has removed, and not of its own changes', async () => {
  const studip = await startStudip({ size: 14 });
  const { kartei, copy, directory } = await signedIn(studip.site);
  await copy.run();
  await copy.indexSaved;
  const listener = { stateChanged() {}, peopleChanged: vi.fn(), notice() {} };
  const tasks = new BackgroundTasks({ ...kartei, listener });
  const [own, foreign] = [...studip.university.users.keys()].slice(-2);
  await directory.use((cache) => cache.removePeople([own], 'gone'));
  await tasks.runOnce();
  expect(listener.peopleChanged).not.toHaveBeenCalled();

  const { file } = await directory.use((cache) => cache);
  const other = new Cache(file, null);
  await other.removePeople([foreign], 'gone');
  other.db.close();
  await pass(30, tasks);
  expect(listener.peopleChanged).toHaveBeenCalledOnce();
});

describe('the index', () => {
  async function copied() {
    const studip = await startStudip({ size: 1500 });
    const session = await signedIn(studip.site);
    await session.copy.run();
    await session.copy.indexSaved;
    const cache = await session.directory.use((cache) => cache);
    const isSaved = () =>
      readdirSync(join(session.kartei.home, 'accounts', session.account.id)).some((name) => name.endsWith('.index'));
    const people = [...studip.university.users.keys()].slice(20).map((id) => cache.people.get(id)!.data);
    return { ...session, cache, isSaved, people, rebuilds: cache.index.rebuilds };
  }

  test('follows 100 single changes without a rebuild', async () => {
    const { kartei, cache, people, rebuilds } = await copied();
    for (const [n, person] of people.slice(0, 100).entries()) {
      // Every other change is to the person before, whose first version has to go.
      await cache.putPeople(
        [{ ...(n % 2 ? people[n - 1] : person), familyName: n % 2 ? 'Quertreiber' : 'Zwischenstand' }],
        true,
      );
      await pass(10, kartei.background);
    }
    const counts = [
      (await usernames(kartei, 'quertreiber')).length,
      (await usernames(kartei, 'zwischenstand')).length,
      (await usernames(kartei, '')).length,
    ];
    expect([cache.index.rebuilds - rebuilds, counts]).toEqual([0, [50, 0, 1500]]);
  });

  test('answers a key while it takes in a large change, says so, and has the change for any other search', async () => {
    const { kartei, cache, people } = await copied();
    const search = (text: string, reach: 'typed' | 'close') => kartei.search.local({ text, accounts: [] }, 0, 1, reach);
    await cache.putPeople(
      people.map((person) => ({ ...person, givenName: 'Quirinus' })),
      true,
    );
    const early = await search(people[0].username, 'typed');
    expect([early.hits[0].person.givenName, early.isBehind]).toEqual([people[0].givenName, true]);
    for (const reach of ['close', 'typed'] as const) {
      const { hits, isBehind } = await search(people[0].username, reach);
      expect([hits[0].person.givenName, isBehind]).toEqual(['Quirinus', undefined]);
    }
  });

  test('is rebuilt and saved once after 100 single removals', async () => {
    const { kartei, directory, cache, people, isSaved, rebuilds } = await copied();
    for (const { id } of people.slice(0, 100)) {
      await directory.forget([id]);
      await pass(10, kartei.background);
      expect(isSaved()).toBe(false);
    }
    await pass(3600, kartei.background);
    expect([cache.index.rebuilds - rebuilds, isSaved(), (await usernames(kartei, '')).length]).toEqual([1, true, 1400]);
  });

  test.each([
    ['many changes', 1100, 0],
    ['one change and a day', 1, 25 * 3_600_000],
  ])('is rebuilt after %s', async (_, count, ms) => {
    const { cache, people, rebuilds } = await copied();
    await cache.putPeople(
      people.slice(0, count).map((person) => ({ ...person, givenName: 'Neu' })),
      true,
    );
    vi.setSystemTime(Date.now() + ms);
    await cache.index.compactIfDue();
    await cache.index.compactIfDue();
    expect(cache.index.rebuilds - rebuilds).toBe(1);
  });
});

test('the journal’s settled entries are read once, while an open one is followed until it is settled', async () => {
  const { kartei, relay, leavers, preview, run, onSecondDelete } = await readyToDelete();
  onSecondDelete((exchange) => (relay.fault = reset)(exchange));
  await run(await preview());
  const open = async () => (await kartei.journal.unsettled()).map(({ person }) => person.id);
  expect(await open()).toEqual([leavers[1].id]);
  const parsed = vi.spyOn(JSON, 'parse');
  expect(await open()).toEqual([leavers[1].id]);
  expect(parsed.mock.calls.filter(([text]) => text.includes('leaver-a'))).toEqual([]);
  parsed.mockRestore();
  relay.fault = undefined;
  vi.setSystemTime(Date.now() + 3_600_000);
  await kartei.removals.settle();
  expect(await open()).toEqual([]);
});
