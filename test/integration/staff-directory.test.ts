import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { MemoryKeychain } from '../../electron/accounts/keychain';
import { NO_POLICY } from '../../electron/accounts/policy';
import { INSTITUTES } from '../../electron/cache/copied-positions';
import { instituteMark } from '../../electron/contract/people';
import { DAY_MS, HOUR_MS } from '../../electron/contract/time';
import { isNear } from '../../electron/contract/views';
import { readCached, readFresh } from '../../electron/directory/resources';
import { shortlist } from '../../electron/directory/shortlist';
import { commandIn } from '../support/command';
import { underPolicy } from '../support/data-folder';
import { codeOf, draft, openKartei, signedIn, usernames } from '../support/kartei';
import { reply, startRelay, type Fault } from '../support/relay';
import { startStudip } from '../support/studip';
import { lookedUp } from '../support/worker';

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

const NO_COPIES = { ...NO_POLICY, allowFullCopy: false };
const FAILURE = reply(500, '{"errors":[{"title":"Oops"}]}');
const FORBIDDEN = reply(403, '{"errors":[{"title":"Forbidden"}]}');
const later = (ms: number) => vi.setSystemTime(Date.now() + ms);
const stored = async (kartei) => (await usernames(kartei, '')).sort();

/** A university with Quirin Zwirnbach in physics and the student Zoe Zwirnbach, as an ordinary login sees it. */
async function office({ version = '6.1', login = 'autor', options = {} } = {}) {
  const studip = await startStudip({ version });
  const { campus } = studip.university;
  const physics = campus.institutes.find(({ name }) => name === 'Institut für Physik')!;
  const user = studip.add('Quirin', 'Zwirnbach', { username: 'qz', email: 'quirin@uni.example' });
  studip.add('Zoe', 'Zwirnbach', { username: 'zz', email: 'stud4711@uni.example' });
  const desk = { room: 'Z9 1-112', phone: '0555 0399-47110', hours: 'Mi 14–15' };
  const post = { id: '9999', user, institute: physics, role: 'autor', ...desk };
  campus.positions.push(post);
  const relay = await startRelay(studip.site);
  const session = await signedIn(relay.site, login, options);
  const { kartei, account, directory } = session;
  const search = (text: string) => kartei.search.local({ text, accounts: [] }, 0, 50);
  return {
    ...session,
    studip,
    campus,
    relay,
    physics,
    user,
    post,
    search,
    command: commandIn(kartei.home),
    view: () => kartei.viewOf(account),
    staff: () => [
      ...new Set(
        campus.positions
          .filter((each) => each.role !== 'user' && (login === 'root' || !each.user.invisible))
          .map((each) => each.user.username)
          .sort(),
      ),
    ],
    found: async (text: string) =>
      (await search(text)).hits.filter(({ match }) => !isNear(match)).map((hit) => hit.person.username),
    coverageOf: async (text: string) => {
      await kartei.search.remote({ text, accounts: [] }, account.id, false);
      return (await search(text)).coverage[0];
    },
    listOf: ({ id }) => readCached(directory, { kind: 'staff', id }),
    on: (part: string, fault: Fault) =>
      (relay.fault = (exchange) => (exchange.request.url!.includes(part) ? fault(exchange) : exchange.pass())),
    listsAsked: () => studip.requests.splice(0).filter(({ url }) => url.includes('/memberships')).length,
  };
}

test.each(['5.5.8', '6.1', '6.3.alpha'])(
  'the staff directory of Stud.IP %s holds those with a post and nobody else, and answers offline',
  async (version) => {
    const { studip, campus, kartei, copy, physics, user, staff, found, view } = await office({ version });
    studip.university.slowness = 0.1;
    studip.requests.length = 0;
    await copy.run('staff');
    expect([studip.requests.length, studip.mostAtOnce]).toEqual([campus.institutes.length + 3, 2]);
    expect(await stored(kartei)).toEqual(staff());
    for (const text of ['47110', 'Z9 1-112', 'Zwirnbach Physik']) expect(await found(text)).toEqual(['qz']);
    expect(view()).toMatchObject({
      keeps: 'staff',
      copy: { readAt: null, staffReadAt: expect.any(Number), running: null, problem: null },
    });

    const [offline] = openKartei({ home: kartei.home, offline: true }).directories.all();
    expect((await readCached(offline, INSTITUTES))!.data).toHaveLength(campus.institutes.length);
    const list = (await readCached(offline, { kind: 'staff', id: physics.id }))!;
    expect([list.isPartial, list.data.at(-1)]).toMatchObject([
      undefined,
      { room: 'Z9 1-112', person: { id: user.id } },
    ]);
    expect((await readCached(offline, { kind: 'memberships', id: user.id }))!.data).toMatchObject([
      { instituteName: physics.name, officeHours: 'Mi 14–15' },
    ]);
  },
);

test('while it is made, the institutes read so far can be searched and shown, and the search says that more is to come', async () => {
  const listener = { stateChanged() {}, peopleChanged: vi.fn(), notice() {} };
  const { campus, directory, copy, physics, user, search, found, listOf, on, view, command } = await office({
    options: { listener },
  });
  const last = campus.institutes.at(-1)!;
  expect((await search('47110')).coverage[0].isBeingMade).toBeUndefined();
  let release!: () => void;
  const released = new Promise<void>((resolve) => (release = resolve));
  on(last.id, ({ pass }) => released.then(() => pass()));
  const run = copy.run('staff');
  expect(view().copy.running).toMatchObject({ phase: 'institutes' });
  await expect.poll(() => view().copy.running?.done, { timeout: 20_000 }).toBe(campus.institutes.length - 1);
  await expect.poll(() => listener.peopleChanged.mock.calls.length, { timeout: 20_000 }).toBeGreaterThan(1);
  expect([await found('47110'), (await search('47110')).coverage[0].isBeingMade]).toEqual([['qz'], true]);
  expect([!!(await readCached(directory, INSTITUTES)), !!(await listOf(physics)), await listOf(last)]).toEqual([
    true,
    true,
    null,
  ]);
  expect((await readCached(directory, { kind: 'memberships', id: user.id }))!.data).toHaveLength(1);

  const { code, err } = await command(['search', 'xyzzyq']);
  expect([code, err]).toEqual([0, expect.stringMatching(/^Uni: the staff directory is still being made[^\n]*\n$/)]);
  expect(await command(['sync', '--staff'])).toMatchObject({ code: 1, err: expect.stringContaining('already doing') });
  release();
  await run;
  expect((await search('47110')).coverage[0].isBeingMade).toBeUndefined();
  expect((await command(['search', 'xyzzyq'])).err).toBe('Nobody found.\n');
});

test('the server is still searched for names, and only an address calls for the full copy', async () => {
  const { copy, found, coverageOf } = await office();
  await copy.run('staff');
  const states = [];
  for (const text of ['Physik', '47110', 'xyzzyq', 'quirin@uni.example', 'stud4711@uni.example'])
    states.push((await coverageOf(text)).state);
  expect(states).toEqual(['complete', 'complete', 'complete', 'names-only', 'names-only']);
  await coverageOf('Zwirnbach');
  expect(await found('Zwirnbach')).toEqual(['qz', 'zz']);
});

describe('a refresh', () => {
  test.each([
    ['loses their post', ({ campus }) => campus.positions.pop()],
    ['hides their post', ({ post }) => (post.hidden = true)],
    ['becomes invisible', ({ user }) => (user.invisible = true)],
    ['is deleted', ({ studip, user }) => studip.university.remove(user)],
    [
      'is at an institute that is closed',
      ({ campus, physics }) => campus.institutes.splice(campus.institutes.indexOf(physics), 1),
    ],
    ['is on a list that is now withheld', ({ on, physics }) => on(physics.id, FORBIDDEN)],
  ])('removes someone who %s, even if their institute was opened', async (_, change) => {
    const scene = await office({ version: '6.3.alpha' });
    const { directory, copy, physics, user, found } = scene;
    await copy.run('staff');
    await readFresh(directory, { kind: 'staff', id: physics.id });
    change(scene);
    await copy.run('staff');
    expect([await found('47110'), await directory.person(user.id), await directory.changes()]).toEqual([[], null, []]);
    expect(JSON.stringify(await scene.listOf(physics))).not.toContain('Zwirnbach');
  });

  test('keeps someone who moved or has another post, and a favourite without their post', async () => {
    const { campus, kartei, directory, copy, post, user, staff, found } = await office();
    await copy.run('staff');
    campus.positions = campus.positions.filter((each) => each !== campus.positions[1]);
    for (const institute of [campus.institutes.at(-1)!, campus.institutes[0]]) {
      post.institute = institute;
      await copy.run('staff');
      expect([await stored(kartei), await found('47110')]).toEqual([staff(), ['qz']]);
    }
    await directory.setFavourite(user.id, true);
    campus.positions.pop();
    await copy.run('staff');
    expect([await found('47110'), (await shortlist([directory])).favourites]).toMatchObject([[], [{ posts: [] }]]);
  });

  test('keeps a list that fails and says so, and never calls an unread one empty', async () => {
    const { relay, copy, physics, found, coverageOf, listOf, on, view } = await office();
    on(physics.id, FAILURE);
    await copy.run('staff');
    expect(view().copy.problem).toEqual({ code: 'staff-unread', detail: physics.name });
    expect([await listOf(physics), (await coverageOf('47110')).lacksPosts]).toEqual([null, true]);
    relay.fault = undefined;
    await copy.run('staff');
    const list = await listOf(physics);
    expect([view().copy.problem, (await coverageOf('47110')).lacksPosts]).toEqual([null, undefined]);
    on(physics.id, FAILURE);
    await copy.run('staff');
    expect([await listOf(physics), await found('47110')]).toEqual([list, ['qz']]);
  });

  test('fails without the list of institutes, and keeps the staff unless that is withheld', async () => {
    const { kartei, copy, physics, staff, listOf, on, view } = await office();
    await copy.run('staff');
    on('/institutes?', FAILURE);
    expect([await codeOf(copy.run('staff')), await stored(kartei)]).toEqual(['server-error', staff()]);
    on('/institutes?', FORBIDDEN);
    expect([await codeOf(copy.run('staff')), await stored(kartei)]).toEqual(['forbidden', []]);
    expect([view().copy.staffReadAt, await listOf(physics)]).toEqual([null, null]);
  });
});

test('someone who opted out of the search or whose profile is withheld stays on their institute’s list', async () => {
  const { directory, copy, user, found, coverageOf } = await office();
  user.unsearchable = true;
  await copy.run('staff');
  await coverageOf('Zwirnbach');
  await readFresh(directory, { kind: 'profile', id: user.id });
  user.locked = true;
  expect(await codeOf(readFresh(directory, { kind: 'profile', id: user.id }))).toBe('not-found');
  expect(await codeOf(readFresh(directory, { kind: 'memberships', id: user.id }))).toBe('forbidden');
  expect(await found('47110')).toEqual(['qz']);
});

test('the user’s own institute is read first', async () => {
  const { studip, campus, copy, post } = await office();
  const institute = campus.institutes.at(-1)!;
  campus.positions = campus.positions.filter(({ user }) => user.username !== 'autor');
  campus.positions.push({ ...post, id: '9998', user: studip.user('autor'), institute });
  await copy.run('staff');
  const firstTwo = studip.requests.filter(({ url }) => url.includes('/memberships')).slice(0, 2);
  expect(firstTwo.map(({ url }) => url).join()).toContain(institute.id);
});

test('a member of staff who was deleted leaves when their card is opened', async () => {
  const { studip, directory, copy, user, found } = await office({ login: 'admin' });
  await copy.run('staff');
  studip.university.remove(user);
  expect(await codeOf(readFresh(directory, { kind: 'profile', id: user.id }))).toBe('not-found');
  expect(await found('Quirin')).toEqual([]);
});

test('a directory without a single list is not finished, and is tried again within the hour', async () => {
  const { copy, on, view } = await office();
  on('/memberships', FAILURE);
  expect([await codeOf(copy.run('staff')), view().copy.staffReadAt]).toEqual(['no-staff-read', null]);
  later(HOUR_MS);
  expect(await copy.isDue()).toBe(true);
});

test('a directory that is three weeks old is refreshed within ten minutes', async () => {
  const { copy } = await office();
  await copy.run('staff');
  later(21 * DAY_MS);
  vi.spyOn(Math, 'random').mockReturnValue(0.99);
  let minutes = 0;
  for (; !(await copy.isDue()); minutes++) later(60_000);
  expect(minutes).toBe(9);
});

test('a run that was killed is due at once, and goes on where it was', async () => {
  const { studip, campus, kartei, copy, staff, search, command, listsAsked } = await office();
  const sync = command(['sync', '--staff']);
  studip.before = ({ url }) => url!.includes(campus.institutes[12].id) && sync.child.kill('SIGKILL');
  await sync;
  studip.before = undefined;
  expect([(await search('x')).coverage[0].isBeingMade, await copy.isDue()]).toEqual([true, true]);
  expect((await command(['accounts', 'list'])).out).toContain('staff, unfinished');
  listsAsked();
  await kartei.background.runOnce();
  expect(listsAsked()).toBeLessThan(12);
  expect([await stored(kartei), await copy.isDue()]).toEqual([staff(), false]);
});

test('lists and reviews go as without any copy', async () => {
  const { studip, relay, kartei, account, directory, copy, on, command } = await office({ login: 'root' });
  studip.add('Quirin', 'Zwirnbach', { username: 'qz2' });
  const plain = await signedIn(relay.site);
  await copy.run('staff');
  const lists = [
    'Nutzername\nqz\nzz\nniemand',
    'E-Mail\nquirin@uni.example\nstud4711@uni.example',
    'Vorname;Nachname\nQuirin;Zwirnbach\nZoe;Zwirnbach',
    'Vorname;Nachname;Abteilung\nQuirin;Zwirnbach;Physik',
  ];
  for (const fault of [undefined, FORBIDDEN]) {
    if (fault) on('institute-memberships', fault);
    for (const list of lists)
      expect((await lookedUp(directory, list)).results).toEqual((await lookedUp(plain.directory, list)).results);
  }
  expect(await command(['review', 'privileged'])).toMatchObject({ code: 1, err: expect.stringContaining('--sync') });
  expect([await directory.hasCopy(), kartei.viewOf(account).copy.readAt]).toEqual([false, null]);
});

describe('changing what is kept', () => {
  test('to everyone leaves the staff searchable meanwhile, and ends with the same as a full copy alone', async () => {
    const { relay, kartei, directory, copy, physics, user, found, listOf, on, view } = await office();
    user.unsearchable = true;
    await copy.run('staff');
    let meanwhile;
    on('/users?', async ({ pass }) => {
      meanwhile ??= [await found('47110'), !!(await listOf(physics)), view().copy.staffReadAt];
      await pass();
    });
    await copy.keep('everyone');
    await copy.refresh();
    expect(meanwhile).toEqual([['qz'], true, null]);
    const plain = await signedIn(relay.site, 'autor');
    await plain.copy.run();
    expect([await stored(kartei), await directory.changes()]).toEqual([await stored(plain.kartei), []]);
    expect(await listOf(physics)).toMatchObject({ isPartial: true });
  });

  test('to the staff drops the others and the changes, and works without the server', async () => {
    const { studip, relay, kartei, directory, copy, physics, staff, found, listOf, view } = await office();
    await copy.run();
    studip.add('Nora', 'Neu');
    await copy.run();
    await directory.markSeen(studip.user('zz').id);
    relay.fault = FAILURE;
    await copy.keep('staff');
    await codeOf(copy.refresh());
    expect([await stored(kartei), await directory.changes()]).toEqual([[...staff(), 'zz'].sort(), []]);
    expect([await found('47110'), !!(await listOf(physics))]).toEqual([['qz'], true]);
    expect(view()).toMatchObject({ keeps: 'staff', copy: { readAt: null, staffReadAt: expect.any(Number) } });
  });

  test('to what is opened drops the staff, and nothing starts again', async () => {
    const { kartei, directory, copy, physics, user, listOf, view } = await office();
    await copy.run('staff');
    await directory.markSeen(user.id);
    await copy.keep('opened');
    await copy.refresh();
    await kartei.background.runOnce();
    expect([await stored(kartei), await listOf(physics), view().keeps]).toEqual([['qz'], null, 'opened']);
  });

  test('several times in quick succession ends with the last choice', async () => {
    const { kartei, copy, staff, view } = await office();
    await Promise.all((['everyone', 'staff', 'opened', 'everyone', 'staff'] as const).map((each) => copy.keep(each)));
    await copy.refresh();
    expect([await stored(kartei), view().keeps, view().copy.problem]).toEqual([staff(), 'staff', null]);
  });

  test('to the staff is refused before 5.5, and the full copy stays', async () => {
    const { directory, copy, view } = await office({ version: '5.4.11' });
    await copy.run();
    expect([await codeOf(copy.keep('staff')), view().keeps]).toEqual(['no-staff-list', 'everyone']);
    expect(await directory.hasCopy()).toBe(true);
  });

  test.each([
    ['turning it off', ({ copy }) => copy.keep('opened')],
    ['a wipe', ({ kartei, account }) => kartei.wipe(account.id)],
  ])('by %s ends the command’s run and leaves nobody', async (_, end) => {
    const scene = await office();
    let ending;
    scene.relay.fault = async ({ request, pass }) => {
      if (ending || request.url!.includes(scene.physics.id)) await (ending ??= end(scene));
      await pass();
    };
    expect(await scene.command(['sync', '--staff'])).toMatchObject({ code: 1 });
    expect([await stored(scene.kartei), await scene.directory.use(({ staff }) => staff.state())]).toEqual([[], 'none']);
  });

  test('to the staff while the command copies everyone leaves only the staff', async () => {
    const { kartei, copy, staff, on, command } = await office();
    on('/users?', async ({ pass }) => {
      await copy.keep('staff');
      await codeOf(copy.refresh());
      await pass();
    });
    expect(await command(['sync'])).toMatchObject({ code: 1 });
    await kartei.background.runOnce();
    expect([await stored(kartei), copy.status().problem]).toEqual([staff(), null]);
  });

  test('by "kartei sync" takes over from the app’s staff directory', async () => {
    const { account, directory, copy, physics, on, command } = await office();
    let sync;
    on(physics.id, async ({ pass }) => {
      sync ??= command(['sync']);
      await vi.waitUntil(() => account.keeps === 'everyone', 20_000);
      await pass();
    });
    expect(await codeOf(copy.run('staff'))).toBe('copy-interrupted');
    expect([(await sync).code, await directory.hasCopy(), copy.status().problem]).toEqual([0, true, null]);
  });
});

describe('a new account', () => {
  test.each([
    ['staff', '6.1', NO_POLICY, 'staff'],
    ['everyone', '5.4.11', NO_POLICY, 'everyone'],
    ['staff', '5.4.11', NO_POLICY, 'opened'],
    ['staff', '6.1', NO_COPIES, 'opened'],
    [undefined, '6.1', NO_POLICY, 'opened'],
  ] as const)(
    'that is to keep %s on %s starts that at once where it can (%#)',
    async (keeps, version, policy, kept) => {
      const { site } = await startStudip({ version });
      const kartei = openKartei({ policy });
      const account = await kartei.saveAccount(draft(site, { login: 'autor', keeps }));
      const { copy } = kartei.viewOf(account);
      expect([account.keeps, !!copy.running, copy.problem]).toEqual([kept, kept !== 'opened', null]);
      await kartei.saveAccount(draft(site, { id: account.id, login: 'autor', keeps: 'everyone' }));
      expect(openKartei({ home: kartei.home }).accounts.get(account.id).keeps).toBe(kept);
    },
  );
});

describe('the staff directory goes', () => {
  test('when the policy forbids copies', async () => {
    const { kartei, copy, command } = await office();
    await copy.run('staff');
    await kartei.close();
    const { code, err } = await command(['sync', '--staff'], '', underPolicy({ allowFullCopy: false }));
    expect([code, err]).toEqual([1, expect.stringContaining('IT department')]);
    expect(await stored(openKartei({ home: kartei.home }))).toEqual([]);
  });

  test('when it expires, and is then made anew at once', async () => {
    const { kartei, directory, copy, campus, listOf, search, view } = await office();
    await copy.run('staff');
    later(31 * DAY_MS);
    await directory.expire();
    expect([await stored(kartei), view().copy.staffReadAt, await copy.isDue()]).toEqual([[], null, true]);
    expect([...new Set(await Promise.all(campus.institutes.map(listOf)))]).toEqual([null]);
    expect((await search('Physik')).coverage[0].isBeingMade).toBe(true);
  });

  test('without the key, if it was turned off and not dropped', async () => {
    const { kartei, copy } = await office();
    await copy.run('staff');
    await kartei.close();
    const path = join(kartei.home, 'settings.json');
    writeFileSync(path, readFileSync(path, 'utf8').replace('"staffDirectory": true', '"staffDirectory": false'));
    const locked = openKartei({ home: kartei.home, keychain: new MemoryKeychain() });
    await locked.retention.enforce();
    expect(locked.notices).toEqual([{ code: 'cache-erased', detail: 'Uni' }]);
  });
});

test.each(['staff', 'everyone'] as const)(
  'the daily refresh of %s waits a random time, in which sleep does not count',
  async (extent) => {
    const { kartei, account, copy } = await office();
    await copy.run(extent);
    later(19 * HOUR_MS);
    expect(await copy.isDue()).toBe(false);
    later(2 * DAY_MS);
    const waited = [];
    for (const share of [0.1, 0.9]) {
      vi.spyOn(Math, 'random').mockReturnValue(share);
      const desk = openKartei({ home: kartei.home }).directories.copyOf(account.id);
      expect(await desk.isDue()).toBe(false);
      later(15 * HOUR_MS);
      let minutes = 0;
      for (; !(await desk.isDue()); minutes++) later(60_000);
      waited.push(minutes);
    }
    expect(waited).toEqual([23, 215]);
  },
);

test('the command makes the staff directory, and does not give up a full copy for it', async () => {
  const { campus, directory, staff, command } = await office();
  const counts = { people: staff().length, staff: staff().length, institutes: campus.institutes.length };
  expect((await command(['search', 'Physik'])).err).toContain('"kartei sync --staff"');
  expect((await command(['sync', '--staff', '--json'])).json()).toEqual({ account: 'Uni', ...counts, changes: [] });
  expect((await command(['accounts', 'list', '--json'])).json()).toMatchObject([
    { 'full-copy': false, 'copy-state': 'off', 'staff-state': 'complete' },
  ]);
  expect((await command(['search', '47110', '--offline'])).out).toContain('Zwirnbach');
  await command(['sync']);
  expect(await command(['sync', '--staff'])).toMatchObject({ code: 2, err: expect.stringContaining('keeps a full') });
  expect(await directory.hasCopy()).toBe(true);
});

test.each([
  ['the app', {}, ({ kartei, account }) => kartei.wipe(account.id, true)],
  ['the command', {}, ({ command }) => command(['accounts', 'wipe', 'Uni', '--keep-favourites'])],
  ['a login that stores nothing', { home: null }, ({ kartei, account }) => kartei.wipe(account.id, true)],
])('favourites that a wipe by %s keeps show again without a restart', async (_, options, wipe) => {
  const scene = await office({ options });
  const { studip, kartei, account, directory, copy, physics, user, view } = scene;
  await copy.run('staff');
  await kartei.background.runOnce();
  await directory.markSeen(studip.user('dozent').id);
  for (const id of [user.id, instituteMark(physics.id)]) await directory.setFavourite(id, true);
  await wipe(scene);
  expect([await stored(kartei), view().keeps]).toEqual([[], 'opened']);
  await kartei.background.runOnce();
  expect(await shortlist([directory])).toMatchObject({
    favourites: [{ person: { username: 'qz' }, posts: [{ room: 'Z9 1-112' }] }],
    recent: [],
  });
  expect(await directory.use((cache) => cache.favourites())).toContain(instituteMark(physics.id));
  expect((await readCached(directory, INSTITUTES))!.data).toContainEqual(expect.objectContaining({ id: physics.id }));
  await kartei.wipe(account.id);
  expect(await directory.use((cache) => cache.favourites())).toEqual([]);
});
