import { existsSync, rmSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { DAY_MS, dayOf, HOUR_MS } from '../../electron/contract/time';
import { scratchFolder } from '../support/cleanup';
import { ahead, fakeClock, inDays, readyToCleanUp, statesOf } from '../support/cleanups';
import { commandIn } from '../support/command';
import { holdsOf } from '../support/deleting';
import { codeOf, openKartei, usernames } from '../support/kartei';
import { reply, reset } from '../support/relay';
import { startStudip } from '../support/studip';

/** The command on a computer whose clock is off by so many days. The server's stays right. */
const commandOffBy =
  (home: string) =>
  (days: number, ...args: string[]) =>
    commandIn(home)(args, '', ahead(days * DAY_MS));

/** A root login whose server keeps the real time, whatever this process's clock says. */
async function withTwoClocks(options = {}) {
  const clock = fakeClock();
  const session = await readyToCleanUp(options);
  const server = { ms: 0 };
  session.studip.date = () => Date.now() - clock.ms + server.ms;
  return { ...session, clock, server };
}

describe('the cache', () => {
  async function synced() {
    const home = scratchFolder();
    await commandIn(home).add('Uni', (await startStudip({ size: 40 })).site);
    const at = commandOffBy(home);
    await at(0, 'sync');
    const foundAt = async (days: number) =>
      (await at(days, 'search', 'Sommerkamp', '--offline', '--json')).json().length;
    const stateAt = async (days: number) => (await at(days, 'accounts', 'list', '--json')).json()[0]['copy-state'];
    return { home, at, foundAt, stateAt };
  }

  test.each([0, 200])('that was filled with the clock a year ahead has expired %i days later', async (days) => {
    const { at, foundAt } = await synced();
    expect(await at(365, 'sync')).toMatchObject({ code: 0, err: expect.stringContaining('clock differs') });
    expect(await foundAt(days)).toBe(0);
  });

  test('stays whole after a smaller jump, and expires on time', async () => {
    const { at, foundAt, stateAt } = await synced();
    await at(20, 'search', 'Sommerkamp');
    expect([await foundAt(1), await stateAt(1), await foundAt(31)]).toEqual([1, 'complete', 0]);
  });

  test('serves a computer whose clock has fallen back by years, and is whole afterwards', async () => {
    const { at, foundAt, stateAt } = await synced();
    expect(await foundAt(-9000)).toBe(1);
    await at(-9000, 'search', 'Sommerkamp');
    expect([await foundAt(1), await stateAt(1), await foundAt(31)]).toEqual([1, 'complete', 0]);
  });

  test('of a login that is missing from the settings does not outlast a wrong clock either', async () => {
    const { home, at } = await synced();
    await at(365, 'sync');
    const [{ store }] = openKartei({ home }).directories.all();
    const database = `${store!.files.stem()}.db`;
    const nextYear = new Date(Date.now() + 365 * DAY_MS);
    utimesSync(database, nextYear, nextYear);
    rmSync(join(home, 'settings.json'));
    await at(200, 'accounts', 'list');
    expect(existsSync(database)).toBe(false);
  });

  test('expires by the server’s clock while this computer’s stays behind, and is refreshed', async () => {
    const { kartei, account, directory, copy, clock, server } = await withTwoClocks();
    await copy.run();
    clock.pass(-400);
    await directory.expire();
    expect(await usernames(kartei, 'Sommerkamp')).toEqual(['autor']);
    for (let minutes = 0; minutes < 5 && !(await copy.isDue()); minutes++) clock.ms += 60_000;
    expect(await copy.isDue()).toBe(true);
    server.ms = 31 * DAY_MS;
    await account.fetchSelf();
    await directory.expire();
    expect(await usernames(kartei, 'Sommerkamp')).toEqual([]);
  });
});

test('the nightly job hears of each new admin, however the clock jumps', async () => {
  const studip = await startStudip({ size: 40 });
  const home = scratchFolder();
  await commandIn(home).add('Uni', studip.site);
  const at = commandOffBy(home);
  await at(0, 'sync');
  for (const [night, days] of [-1, 0, 1, 0, 3, 0].entries()) {
    studip.add('Neu', 'Admin', { username: `admin${night}`, permission: 'admin' });
    studip.add('Neu', 'Student');
    const { out } = await at(days, 'sync', '--privileged');
    expect(out.trim().split('\n')).toEqual([expect.stringContaining(`admin${night}`)]);
  }
});

test('the nightly job hears of a new admin whom an interrupted run found with the clock behind', async () => {
  const { kartei, studip, on, relay } = await withTwoClocks();
  await kartei.close();
  const at = commandOffBy(kartei.home);
  await at(0, 'sync');
  studip.user('tutor').permission = 'admin';
  on(/institutes/, reply(500, '{"errors":[{"title":"Wartungsmodus"}]}'));
  expect((await at(-0.9, 'sync')).code).toBe(1);
  relay.fault = undefined;
  expect((await at(0, 'sync', '--privileged')).out).toContain('tutor');
});

describe('a clean-up', () => {
  async function warned() {
    const session = await withTwoClocks();
    const cleanup = await session.start();
    await session.warn(cleanup, 14);
    return { ...session, cleanup };
  }
  const WAITING = ['waiting', 'waiting', 'waiting'];

  test.each(['this computer', 'the server'])('is not due because the clock of %s is ahead', async (whose) => {
    const { kartei, studip, cleanup, clock, server, finish, preview } = await warned();
    if (whose === 'the server') server.ms = 20 * DAY_MS;
    else clock.pass(20);
    expect([await statesOf(cleanup), await kartei.cleanups.dueCount()]).toEqual([WAITING, 0]);
    await finish(cleanup);
    expect([(await preview()).rows.every(({ barred }) => barred), studip.deletes()]).toEqual([true, []]);
    expect(kartei.notices.map(({ code }) => code)).toEqual(['clocks-differ']);
    server.ms = clock.ms = 20 * DAY_MS;
    await finish(cleanup);
    expect(studip.deletes()).toHaveLength(3);
  });

  test('waits, and says why, while the server cannot be asked for the date', async () => {
    const { kartei, cleanup } = await warned();
    await kartei.close();
    const shown = await commandOffBy(kartei.home)(20, 'cleanup', 'show', cleanup.name, '--offline', '--json');
    expect(shown.json().people.map(({ state }) => state)).toEqual(WAITING);
    expect(shown.err).toContain('could not be asked for today’s date');
  });

  test('gets no due date that has passed on the server', async () => {
    const { start, warn, clock, studip } = await withTwoClocks();
    const cleanup = await start();
    clock.pass(-30);
    expect([await codeOf(warn(cleanup, 14)), studip.university.messages]).toEqual(['due-too-early', []]);
  });

  test('and a protection are not erased by a clock that is ahead, but once the server agrees', async () => {
    const { kartei, directory, studip, start, finish, leavers, server } = await withTwoClocks();
    await finish(await start('Winter', leavers.slice(1)));
    await kartei.protections.add(directory, [{ ...leavers[0], formattedName: 'Lea' }], 'Elternzeit', inDays(100));
    await kartei.close();
    const at = commandOffBy(kartei.home);
    const left = async (...flags: string[]) => [
      (await at(365, 'cleanup', 'list', '--json', ...flags)).json().length,
      (await at(365, 'protect', '--list', '--json', ...flags)).json().length,
    ];
    expect([await left('--offline'), await left()]).toEqual([
      [1, 1],
      [1, 1],
    ]);
    expect([(await at(365, 'delete', 'leaver-a', '--yes')).code, studip.deletes().length]).toEqual([1, 2]);
    server.ms = 365 * DAY_MS;
    expect(await left()).toEqual([0, 0]);
  });

  test('that is run while the server’s clock is behind keeps its record', async () => {
    const { kartei, account, leavers, start, finish, server } = await withTwoClocks();
    server.ms = -365 * DAY_MS;
    await finish(await start());
    server.ms = 0;
    await account.fetchSelf();
    await kartei.retention.enforce();
    const { size } = await kartei.decisions.membershipsOf(account.record.site, [leavers[0].id]);
    expect([(await kartei.cleanups.infos()).length, size]).toEqual([1, 1]);
    expect((await kartei.journal.entries())[0].computerAt).toBeCloseTo(Date.now(), -5);
  });

  test('that no server can confirm as expired stays, with a notice', async () => {
    const { kartei, start, finish } = await withTwoClocks();
    await finish(await start());
    await kartei.close();
    const at = commandOffBy(kartei.home);
    await at(0, 'accounts', 'remove', 'Uni');
    expect(await at(400, 'cleanup', 'list')).toMatchObject({
      out: expect.stringContaining('Winter'),
      err: expect.stringContaining('It stays until a server confirms the date'),
    });
  });

  test.each([-365, 365])('that is finished with the clock off by %i days is kept for 90 days', async (days) => {
    const { kartei, leavers, start, server } = await withTwoClocks();
    await start('Winter', leavers.slice(2));
    await kartei.close();
    const at = commandOffBy(kartei.home);
    await at(days, 'cleanup', 'keep', 'Winter', 'leaver-c', '--offline');
    const countAt = async (day: number) => {
      server.ms = day * DAY_MS;
      return (await at(day, 'cleanup', 'list', '--json')).json().filter(({ finished }) => finished).length;
    };
    expect([await countAt(0), await countAt(89), await countAt(91)]).toEqual([1, 1, 0]);
  });
});

describe('a clock that is ahead lifts no hold', () => {
  test('for a recent sign-in', async () => {
    const { leavers, clock, preview } = await withTwoClocks();
    leavers[0].signedInAt = Math.floor(Date.now() / 1000);
    clock.pass(365);
    expect(holdsOf(await preview(leavers.slice(0, 1)))).toEqual(['leaver-a recently-active']);
  });

  test('for a date to come in a list', async () => {
    const { kartei, studip } = await withTwoClocks();
    await kartei.close();
    const list = `Username;Austritt\nleaver-a;${inDays(-9)}\nleaver-b;${inDays(-5)}\nleaver-c;${inDays(60)}`;
    const run = (...args: string[]) =>
      commandIn(kartei.home)([...args, '--list', '-', '--json'], list, ahead(365 * DAY_MS));
    const saved = (await run('cleanup', 'new', 'Winter')).json();
    expect(saved.people.map(({ holds }) => holds)).toEqual([[], [], ['future-date']]);
    await run('delete', '--yes', '--expect', '2');
    expect(studip.deletes()).toHaveLength(2);
  });

  test.each(['this computer', 'the server'])(
    'and makes nobody dormant or expired, if it is that of %s',
    async (whose) => {
      const { kartei, account, copy, leavers, clock, server, start } = await withTwoClocks();
      Object.assign(leavers[0], {
        signedInAt: Math.floor(Date.now() / 1000),
        expiresAt: Math.floor(Date.now() / 1000) + 86_400,
      });
      if (whose === 'the server') server.ms = 20 * DAY_MS;
      else clock.pass(20);
      await copy.run();
      const reviewed = await start('Expired', leavers.slice(0, 1), { reason: 'expired', detail: '' });
      expect(await statesOf(reviewed)).toEqual([expect.stringMatching(/^held .*reason-gone/)]);
      for (const question of [{ kind: 'dormant', days: 10 }, { kind: 'expired' }]) {
        const open = () => kartei.reviews.open({ account: account.id, scope: {}, ...question });
        await (await open()).fetchTimes(() => {});
        const shown = (await (await open()).rows(false)).map(({ person }) => person.username);
        expect([shown.length > 0, shown.includes('leaver-a')]).toEqual([true, false]);
      }
    },
  );
});

describe('the journal', () => {
  test.each([
    ['before the request', -HOUR_MS],
    ['to just after it', 60_000],
  ])('does not claim a colleague’s deletion when the clock is set back %s', async (_, ms) => {
    const { kartei, studip, relay, leavers, clock, server, preview, run, journal } = await withTwoClocks();
    const plan = await preview(leavers.slice(0, 1));
    relay.fault = (exchange) =>
      exchange.request.method === 'DELETE' ? (relay.fault = reset)(exchange) : exchange.pass();
    expect(await run(plan, 'leaver-a')).toEqual([expect.stringMatching(/^open/)]);
    relay.fault = undefined;
    studip.university.remove(leavers[0]);
    server.ms = 3 * DAY_MS;
    clock.ms = ms;
    await kartei.removals.settle();
    expect(await journal()).toEqual(['gone lookup']);
  });

  test('has the server’s time where the clocks differ', async () => {
    const { kartei, clock, preview, run } = await withTwoClocks();
    const day = dayOf(Date.now());
    clock.pass(365);
    await run(await preview());
    expect((await kartei.journal.entries()).map(({ at, settledAt }) => [dayOf(at), dayOf(settledAt!)])).toEqual(
      Array(3).fill([day, day]),
    );
  });
});

test('a preview does not last longer because the clock is set back', async () => {
  const { clock, preview, run } = await withTwoClocks();
  const plan = await preview();
  clock.ms = -HOUR_MS;
  expect(await codeOf(run(plan))).toBe('plan-expired');
});
