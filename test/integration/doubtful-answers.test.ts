import { randomBytes } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { HOUR_MS } from '../../electron/contract/time';
import { readCached } from '../../electron/directory/resources';
import { ahead, fakeClock } from '../support/cleanups';
import { commandIn } from '../support/command';
import { codeOf, signedIn, usernames } from '../support/kartei';
import { reply, startRelay, type Fault } from '../support/relay';
import { startStudip } from '../support/studip';

const isListOfPeople = (url = '') => url.includes('/users?');
/** Changes each answer whose address passes the test. */
const changing =
  (fits: (url: string) => boolean, change): Fault =>
  ({ request, pass }) =>
    pass(fits(request.url!) ? change : undefined);
const listingOnly = (count: number) => (document) => {
  document.data = document.data.slice(0, count);
  document.meta.page.total = document.data.length;
};

async function copied(options = {}, login = 'root') {
  const studip = await startStudip(options);
  const relay = await startRelay(studip.site);
  const session = await signedIn(relay.site, login);
  const { kartei, directory, copy } = session;
  await copy.run();
  const held = async () => ({
    people: (await usernames(kartei, '')).sort(),
    changes: await directory.changes(),
    readAt: copy.status().readAt,
  });
  const kinds = async () => (await directory.changes()).map(({ kind, person }) => `${kind} ${person.username}`);
  const lasting = () => directory.use((cache) => [cache.favourites(), cache.changes.rightsSince()]);
  return { ...session, studip, relay, held, kinds, lasting, before: await held() };
}

describe('the copy stays as it was', () => {
  const newIds = ({ data }) => data.forEach((user) => (user.id = randomBytes(16).toString('hex')));
  const blank = (names?: string[]) => (document) => {
    for (const { attributes } of document.data)
      for (const name of names ?? Object.keys(attributes)) attributes[name] = null;
  };

  test.each([
    ['lists nobody', 300, listingOnly(0), 'list-empty-answer'],
    ['lists four in five', 300, listingOnly(240), 'list-lacks-people'],
    ['makes up new ids for its one page', 300, newIds, 'list-lacks-people'],
    ['makes up new ids for each page', 1500, newIds, 'endless-paging'],
    ['sends null for every attribute', 300, blank(), 'bad-answer'],
    ['sends null for the names', 300, blank(['given-name', 'family-name']), 'bad-answer'],
  ])('if the server %s', async (_, size, change, code) => {
    const { relay, copy, held, before } = await copied({ size });
    relay.fault = changing(isListOfPeople, change);
    expect([await codeOf(copy.run()), await held()]).toEqual([code, before]);
    relay.fault = undefined;
    await copy.run();
    expect(await held()).toMatchObject({ people: before.people, changes: [] });
  });

  test('if the list of an ordinary login lacks people who can be seen', async () => {
    const { relay, copy, held, before } = await copied({}, 'autor');
    relay.fault = changing(isListOfPeople, listingOnly(200));
    expect([await codeOf(copy.run()), await held()]).toEqual(['list-lacks-people', before]);
  });

  test.each(['root', 'autor'])('if a search of %s meets a server that lists nobody', async (login) => {
    const { kartei, relay, held, before } = await copied({}, login);
    relay.fault = changing(isListOfPeople, listingOnly(0));
    await kartei.search.remote({ text: 'Sommerkamp', accounts: [] }, kartei.accounts.list()[0].id, false);
    expect([relay.count > 0, await held()]).toEqual([true, before]);
  });
});

test('a first copy of nobody is not complete', async () => {
  const relay = await startRelay((await startStudip()).site);
  const { directory, copy } = await signedIn(relay.site);
  relay.fault = changing(isListOfPeople, listingOnly(0));
  expect([await codeOf(copy.run()), await directory.hasCopy()]).toEqual(['list-empty-answer', false]);
});

test('the command says why it keeps the copy, and exits with 1', async () => {
  const relay = await startRelay((await startStudip()).site);
  const kartei = commandIn();
  await kartei.add('Uni', relay.site);
  await kartei(['sync']);
  relay.fault = changing(isListOfPeople, listingOnly(100));
  expect(await kartei(['sync'])).toMatchObject({
    code: 1,
    out: '',
    err: expect.stringContaining('lacks 200 people, but a sample of them still exists'),
  });
});

test('a real purge goes through, at the cost of a sample', async () => {
  const { studip, copy, kinds } = await copied();
  const leavers = studip.university.inNameOrder().filter(({ permission }) => permission === 'autor');
  for (const user of leavers) studip.university.remove(user);
  studip.requests.length = 0;
  await copy.run();
  expect((await kinds()).sort()).toEqual(leavers.map(({ username }) => `gone ${username}`).sort());
  expect(studip.requests.filter(({ url }) => /\/users\/[0-9a-f]{32}$/.test(url))).toHaveLength(20);
});

describe('a login that loses root', () => {
  async function demoted() {
    const session = await copied();
    const { studip, directory, copy } = session;
    const unseen = studip.add('Ute', 'Unsichtbar', { username: 'ute', permission: 'admin', invisible: true });
    await copy.run();
    await directory.setFavourite(unseen.id, true);
    const lasting = await session.lasting();
    const known = (await session.kinds()).length;
    studip.user('root').permission = 'autor';
    const news = async () => (await session.kinds()).slice(0, -known);
    return { ...session, unseen, lastingBefore: lasting, news };
  }

  test('calls nobody gone, and gets favourites and rights back with its permission', async () => {
    const { studip, account, copy, unseen, news, lasting, lastingBefore } = await demoted();
    const hidden = studip.university.inNameOrder().filter((user) => user.invisible || user.unsearchable);
    await copy.run();
    expect(account.record.permission).toBe('autor');
    expect((await news()).sort()).toEqual(
      [...hidden.map(({ username }) => `no-longer-visible ${username}`), 'permission root'].sort(),
    );
    studip.user('root').permission = 'root';
    await copy.run();
    expect((await news()).filter((line) => line.endsWith(' ute'))).toEqual([
      'visible-again ute',
      'no-longer-visible ute',
    ]);
    const [favourites, rights] = await lasting();
    expect([favourites, rights.get(unseen.id)]).toEqual([[unseen.id], lastingBefore[1].get(unseen.id)]);
  });

  test('tells of a right that someone got while it could not see them', async () => {
    const { studip, copy, unseen, news } = await demoted();
    await copy.run();
    studip.user('root').permission = unseen.permission = 'root';
    await copy.run();
    expect(await news()).toContain('permission ute');
  });

  test('calls nobody gone whom a search misses', async () => {
    const { kartei, news } = await demoted();
    await kartei.search.remote({ text: 'Unsichtbar', accounts: [] }, kartei.accounts.list()[0].id, false);
    expect(await news()).toEqual(['no-longer-visible ute']);
  });
});

test('a favourite outlasts its person’s absence, but not their deletion with Kartei', async () => {
  const { studip, directory, copy, lasting } = await copied();
  const admin = studip.user('admin');
  await directory.setFavourite(admin.id, true);
  const before = await lasting();
  studip.university.remove(admin);
  await copy.run();
  studip.university.add(admin);
  await copy.run();
  expect(await lasting()).toEqual(before);
  await directory.forget([admin.id]);
  expect((await lasting())[0]).toEqual([]);
});

describe.each(['staff', 'everyone'] as const)('the institutes of the directory of %s stay', (extent) => {
  test.each([
    ['lists none', /\/institutes\?/, { staff: 'list-lacks-institutes', everyone: 'institutes-unread' }],
    ['lists no members', /\/memberships\?/, { staff: 'staff-unread', everyone: 'staff-unread' }],
  ])('if the server %s', async (_, route, codes) => {
    const studip = await startStudip();
    const relay = await startRelay(studip.site);
    const { directory, copy } = await signedIn(relay.site);
    await copy.run(extent);
    const { id } = studip.university.campus.positions[1].institute;
    const staff = async () => (await readCached(directory, { kind: 'staff', id }))?.data;
    const before = await staff();
    relay.fault = changing((url) => route.test(url), listingOnly(0));
    await copy.run(extent).catch(() => undefined);
    expect([copy.status().problem?.code, before!.length > 0, await staff()]).toEqual([codes[extent], true, before]);
  });
});

describe('after an interrupted refresh', () => {
  const failingAt =
    (part: string): Fault =>
    (exchange) =>
      exchange.request.url!.includes(part)
        ? reply(500, '{"errors":[{"title":"Wartungsmodus"}]}')(exchange)
        : exchange.pass();

  test.each([
    ['among the people', '=1980'],
    ['among the institutes', '/institutes'],
  ])('that ended %s, the command prints what both runs have found', async (_, part) => {
    const studip = await startStudip({ size: 2500 });
    const relay = await startRelay(studip.site);
    const kartei = commandIn();
    await kartei.add('Uni', relay.site);
    await kartei(['sync']);
    studip.add('Anna', 'Aaa', { username: 'early' });
    relay.fault = failingAt(part);
    expect((await kartei(['sync'])).code).toBe(1);
    relay.fault = undefined;
    studip.university.inNameOrder()[1].permission = 'root';
    const synced = async () => (await kartei(['sync', '--json'], '', ahead(20 * HOUR_MS))).json().changes;
    expect((await synced()).map(({ kind }) => kind)).toEqual(['permission', 'new']);
    expect(await synced()).toEqual([]);
  });

  test('the app goes on within a day, and the copy is as old as its oldest page', async () => {
    const clock = fakeClock();
    const { studip, relay, copy } = await copied();
    relay.fault = failingAt('/institutes');
    const startedAt = Date.now();
    expect(await codeOf(copy.run())).toBe('maintenance');
    relay.fault = undefined;
    clock.ms += 10 * HOUR_MS;
    studip.requests.length = 0;
    await copy.refresh('background');
    expect(studip.requests.filter(({ url }) => isListOfPeople(url))).toEqual([]);
    expect(copy.status().readAt).toBeCloseTo(startedAt, -4);
  });
});
