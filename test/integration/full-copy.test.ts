import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { NO_POLICY } from '../../electron/accounts/policy';
import { Random } from '../../electron/demo/random';
import { readCached, readFresh } from '../../electron/directory/resources';
import { Locks } from '../../electron/storage/locks';
import { commandIn } from '../support/command';
import { codeOf, openKartei, signedIn, usernames } from '../support/kartei';
import { reply, startRelay } from '../support/relay';
import { startStudip, type Studip } from '../support/studip';

const everyone = (studip: Studip) => [...studip.university.users.values()].map((user) => user.username).sort();
const copied = async (kartei) => (await usernames(kartei, '')).sort();
const pages = (studip: Studip) => studip.requests.filter(({ url }) => url.includes('/users?'));

test.each(['5.0.9', '5.2.3', '5.4.11', '5.5.8', '6.1', '6.3.alpha'])(
  'a copy of Stud.IP %s holds everyone and the institutes that it lists, at most two requests at a time',
  async (version) => {
    const studip = await startStudip({ version, size: 3500 });
    studip.university.slowness = 0.1;
    const { kartei, directory, copy } = await signedIn(studip.site);
    await copy.run();
    expect(await copied(kartei)).toEqual(everyone(studip));
    expect(studip.mostAtOnce).toBeLessThanOrEqual(2);
    expect(studip.requests.length).toBeLessThan(30);
    const { id, address } = studip.user('dozent');
    expect((await readCached(directory, { kind: 'memberships', id }))?.data).toEqual(
      studip.university.since('5.5') ? (await readFresh(directory, { kind: 'memberships', id })).data : undefined,
    );
    expect(JSON.stringify(await directory.use(({ db }) => db.rows('SELECT data FROM people')))).not.toContain(address);
  },
);

test('pages shrink when the server runs out of memory, which does not help before 5.3', async () => {
  for (const [version, code] of [
    ['6.1', 'ok'],
    ['5.2.3', 'copy-too-old'],
  ]) {
    const studip = await startStudip({ version, size: 1200 });
    studip.university.memoryRows = 300;
    const { kartei, copy } = await signedIn(studip.site);
    expect(await codeOf(copy.run())).toBe(code);
    if (code === 'ok') expect(await copied(kartei)).toEqual(everyone(studip));
  }
});

test.each([
  ['someone is removed behind the walk', 1, 0],
  ['more are removed than pages overlap', 60, 0],
  ['as many are added ahead as are removed behind', 60, 60],
  ['one is added ahead and one removed behind', 1, 1],
  ['people are added', 0, 30],
])('the copy is right when %s', async (_, removed, added) => {
  const studip = await startStudip({ size: 4000 });
  const { kartei, directory, copy } = await signedIn(studip.site);
  await copy.run();
  studip.before = ({ url }) => {
    if (!url!.includes('offset%5D=1980')) return;
    studip.before = undefined;
    for (const user of studip.university.inNameOrder().slice(0, removed)) studip.university.remove(user);
    for (let count = 0; count < added; count++) studip.add('Neu', removed ? 'Zzyzx' : 'Aaaron');
  };
  await copy.run();
  expect([studip.before, await copied(kartei)]).toEqual([undefined, everyone(studip)]);
  expect(await directory.use((cache) => cache.changes.since())).toHaveLength(removed + added);
});

test('a server that never holds still is copied without losing anyone', async () => {
  const studip = await startStudip({ size: 2500 });
  const { kartei, copy } = await signedIn(studip.site);
  await copy.run();
  studip.before = ({ url }) => url!.includes('/users?') && studip.university.remove(studip.university.inNameOrder()[0]);
  await copy.run();
  expect(await copied(kartei)).toEqual(expect.arrayContaining(everyone(studip)));
});

test('a refresh tells who is new, gone, renamed or has another permission', async () => {
  const studip = await startStudip();
  const { directory, copy } = await signedIn(studip.site);
  await copy.run();
  studip.add('Nora', 'Neu', { username: 'neu', permission: 'root' });
  studip.university.remove(studip.user('user'));
  studip.university.add({ ...studip.user('autor'), family: 'Winter' });
  studip.user('tutor').permission = 'admin';
  await copy.run();
  const changes = await directory.use((cache) => cache.changes.since());
  expect(changes.map(({ kind, person, before }) => `${kind} ${person.username} ${before}`).sort()).toEqual([
    'gone user ',
    'new neu ',
    'permission tutor tutor',
    'renamed autor Alina Sommerkamp (autor)',
  ]);
});

test('a walk that is broken off or goes round in circles removes nobody, and a cancelled one resumes', async () => {
  const studip = await startStudip({ size: 5000 });
  const relay = await startRelay(studip.site);
  const { kartei, copy } = await signedIn(relay.site);
  await copy.run();
  const before = everyone(studip);
  studip.university.remove(studip.user('user'));
  relay.fault = (exchange) => (exchange.request.url!.includes('=1980') ? reply(500, 'x')(exchange) : exchange.pass());
  expect([await codeOf(copy.run()), await copied(kartei)]).toEqual(['server-error', before]);
  relay.fault = ({ request, pass }) => ((request.url = request.url!.replace(/offset%5D=\d+/, 'offset%5D=0')), pass());
  expect([await codeOf(copy.run()), await copied(kartei)]).toEqual(['endless-paging', before]);
  relay.fault = ({ pass }) => pass((document) => Array.isArray(document.data) && (document.data = []));
  expect([await codeOf(copy.run()), await copied(kartei)]).toEqual(['endless-paging', before]);

  relay.fault = ({ request, pass }) => (request.url!.includes('=3960') ? copy.cancel() : pass());
  expect(await codeOf(copy.run())).toBe('cancelled');
  relay.fault = undefined;
  studip.requests.length = 0;
  await copy.run();
  expect([pages(studip).some(({ url }) => url.includes('offset]=0')), await copied(kartei)]).toEqual([
    false,
    everyone(studip),
  ]);
});

test('turning the copy off, or a policy against it, keeps only those who were looked at', async () => {
  const studip = await startStudip();
  const { kartei, account, directory, copy } = await signedIn(studip.site);
  await readFresh(directory, { kind: 'profile', id: studip.user('tutor').id });
  await copy.run();
  await copy.keep('opened');
  expect(await copied(kartei)).toEqual(['tutor']);
  await copy.run();
  const managed = openKartei({ home: kartei.home, policy: { ...NO_POLICY, allowFullCopy: false } });
  expect([await copied(managed), await codeOf(managed.directories.copyOf(account.id).run())]).toEqual([
    ['tutor'],
    'policy-copy',
  ]);
});

test('killed at random points of a sync, the cache opens whole, loses nobody and is finished later', async () => {
  const studip = await startStudip({ size: 9000 });
  const command = commandIn();
  await command.add('Uni', studip.site);
  const random = new Random('kills');
  let count = 0;
  let kills = 0;
  for (let round = 0; round < 10; round++) {
    const run = command(['sync']);
    let requestsLeft = random.between(2, round < 7 ? 4 : 20);
    studip.before = () =>
      void (--requestsLeft === 0 && sleep(random.between(0, 60)).then(() => run.child.kill('SIGKILL')));
    kills += Number((await run).code !== 0);
    const kartei = openKartei({ home: command.home });
    const [directory] = kartei.directories.all();
    expect(await directory.use(({ db }) => db.value('SELECT * FROM pragma_integrity_check'))).toBe('ok');
    const now = (await copied(kartei)).length;
    expect([now >= count, now, kartei.notices]).toEqual([true, (await directory.storage()).people, []]);
    count = now;
    await kartei.close();
  }
  studip.before = undefined;
  expect([kills > 5, (await command(['sync'])).code]).toEqual([true, 0]);
  expect(await copied(openKartei({ home: command.home }))).toEqual(everyone(studip));
});

test('a copy that another process was making is due as soon as that one ends, and no failure once it is done', async () => {
  const { kartei, account, copy } = await signedIn((await startStudip()).site);
  const elsewhere = openKartei({ home: kartei.home }).directories.copyOf(account.id);
  await account.change({ fullCopy: true });
  await new Locks(join(kartei.home, 'locks')).with(`copy-${account.id}`, 0, async () => {
    expect(await codeOf(copy.run())).toBe('in-use');
  });
  expect(await copy.isDue()).toBe(true);
  await elsewhere.run();
  expect([await copy.isDue(), copy.status().problem]).toEqual([false, null]);
});
