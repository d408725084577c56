import { expect, test } from 'vitest';
import { INSTITUTES } from '../../electron/cache/copied-positions';
import { isNear } from '../../electron/contract/views';
import { readFresh } from '../../electron/directory/resources';
import { shortlist } from '../../electron/directory/shortlist';
import { commandIn } from '../support/command';
import { signedIn } from '../support/kartei';
import { startStudip } from '../support/studip';

async function campusWithCaller(version = '6.1') {
  const studip = await startStudip({ version });
  const { campus } = studip.university;
  const institute = campus.institutes.find(({ name }) => name === 'Institut für Physik');
  const user = studip.add('Quirin', 'Zwirnbach', { username: 'qz' });
  const post = { id: '9999', user, institute, role: 'autor', room: 'Z9 1-112', phone: '0555 0399-47110', hours: null };
  campus.positions.push(post);
  const session = await signedIn(studip.site);
  const search = (text) => session.kartei.search.local({ text, accounts: [] }, 0, 50);
  const found = async (text) =>
    (await search(text)).hits.filter(({ match }) => !isNear(match)).map((hit) => hit.person.username);
  return { studip, institute, user, post, search, found, ...session };
}

test('a copy finds people by their posts, and follows each change to them', async () => {
  const { studip, institute, post, copy, found } = await campusWithCaller('6.3.alpha');
  await copy.run();
  expect([await found('47110'), await found('Z9 1-112'), await found('Zwirnbach Physik')]).toEqual([
    ['qz'],
    ['qz'],
    ['qz'],
  ]);
  post.phone = '0555 0399-58220';
  institute.name = 'Institut für Astronomie';
  await copy.run();
  expect([await found('47110'), await found('58220'), await found('Zwirnbach Astronomie')]).toEqual([
    [],
    ['qz'],
    ['qz'],
  ]);
  Object.assign(studip.university.campus.positions.at(-1), { hidden: true });
  await copy.run();
  expect([await found('58220'), await found('Zwirnbach')]).toEqual([[], ['qz']]);
});

test('without a copy, what a profile or a phone list has shown can be searched, and the later answer counts', async () => {
  const { studip, institute, user, directory, found } = await campusWithCaller();
  await readFresh(directory, INSTITUTES);
  await readFresh(directory, { kind: 'staff', id: institute.id });
  expect(await found('Physik 47110')).toEqual(['qz']);
  await directory.setFavourite(user.id, true);
  expect((await shortlist([directory])).favourites[0].posts).toEqual([
    { institute: 'Institut für Physik', room: 'Z9 1-112', phone: '0555 0399-47110' },
  ]);
  studip.university.campus.positions.pop();
  await readFresh(directory, { kind: 'memberships', id: user.id });
  expect(await found('47110')).toEqual([]);
});

test('posts go with the copy, with the person, and when they expire', async () => {
  const { user, copy, directory, found } = await campusWithCaller();
  const count = () => directory.use(({ posts }) => posts.of(user.id).length);
  await directory.setFavourite(user.id, true);
  for (const end of [
    () => copy.keep('opened'),
    () => directory.use((cache) => cache.expire(Date.now() + 1)),
    () => directory.forget([user.id]),
  ]) {
    await copy.run();
    expect([await count(), await found('47110')]).toEqual([1, ['qz']]);
    await end();
    expect([await count(), await found('47110')]).toEqual([0, []]);
  }
});

test('the posts of a large institute are written and removed in steps, so that the window is served in between', async () => {
  const { studip, post, copy, directory, found } = await campusWithCaller();
  const { positions } = studip.university.campus;
  for (let at = 0; at < 200; at++)
    positions.push({ ...post, id: `9999${at}`, user: studip.add('Viele', `Leute${at}`), room: 'Y8 2-223' });
  const largestStep = () =>
    directory.use(({ db }) =>
      db.value("SELECT count(*) FROM people WHERE data LIKE '%Viele%' GROUP BY revision ORDER BY 1 DESC"),
    );
  await copy.run();
  expect(await found('Y8 2-223')).toHaveLength(50);
  expect(await largestStep()).toBeLessThanOrEqual(40);
  await directory.use(({ posts }) => posts.keepOnlyAt([]));
  expect(await found('Y8 2-223')).toEqual([]);
  expect(await largestStep()).toBeLessThanOrEqual(40);
});

test('a copy of a version that lists no members says so when nobody fits', async () => {
  const { copy, search } = await campusWithCaller('5.2.9');
  await copy.run();
  const lacks = async (text) => !!(await search(text)).coverage[0].lacksPosts;
  expect([await lacks('47110'), await lacks('Zwirnbach Physik'), await lacks('Zwirnbach')]).toEqual([
    true,
    true,
    false,
  ]);
});

test('hits by post are not called complete while only some posts are known', async () => {
  const { studip, user, kartei, account, directory, copy, search } = await campusWithCaller('5.2.9');
  studip.add('Paul', 'Physikus');
  studip.add('Nora', 'Nummer', { username: 'nn58220' });
  await kartei.search.remote({ text: 'Zwirnbach', accounts: [] }, account.id, false);
  await readFresh(directory, { kind: 'memberships', id: user.id });
  const coverageOf = async (text) => {
    await kartei.search.remote({ text, accounts: [] }, account.id, false);
    return (await search(text)).coverage[0];
  };
  const states = [];
  for (const text of ['Physik', '58220', 'nn58220', 'Physikus']) states.push((await coverageOf(text)).state);
  expect(states).toEqual(['names-only', 'names-only', 'complete', 'complete']);
  await copy.run();
  const lacks = [];
  for (const text of ['Physik', '58220', 'nn58220', 'Physikus']) lacks.push(!!(await coverageOf(text)).lacksPosts);
  expect(lacks).toEqual([true, true, false, false]);
});

test('the command shows institute, room and phone, and which word was left out', async () => {
  const { studip } = await campusWithCaller();
  const command = commandIn();
  await command.add('Uni', studip.site);
  await command(['sync']);
  const post = { institute: 'Institut für Physik', room: 'Z9 1-112', phone: '0555 0399-47110' };
  expect((await command(['search', '+49 555 039947110', '--json'])).json()).toMatchObject([
    { username: 'qz', match: 'word', ...post, posts: [post] },
  ]);
  expect((await command(['search', 'Zwirnbach', 'Theologie', '--json'])).json()[0]).toMatchObject({
    username: 'qz',
    match: 'typo',
    'left-out': ['theologie'],
  });
  expect((await command(['search', 'Zwirnbach', 'Theologie'])).out).toMatch(
    /qz .*Institut für Physik +Z9 1-112 +0555 0399-47110 +similar, without "theologie"/,
  );
  const messages = [await command(['search', 'Zwirnbusch']), await command(['search', 'Zwirnbach'])];
  expect(messages.map(({ err }) => err)).toEqual(['No exact hit. These are close:\n', '']);
});

test('the command says when it leaves guesses out, and --limit brings them', async () => {
  const studip = await startStudip({ size: 30 });
  for (let number = 0; number < 14; number++) studip.add('Udo', 'Zwirnbach', { username: `zw${number}` });
  const command = commandIn();
  await command.add('Uni', studip.site);
  await command(['sync']);
  expect((await command(['search', 'Zwirnbach', 'Xqzzy'])).err).toContain('10 of 14 shown. Use --limit for more.');
  expect((await command(['search', 'Zwirnbach', 'Xqzzy', '--limit', '50', '--json'])).json()).toHaveLength(14);
});

test('someone who was opened comes first in the next search, but does not move in this one', async () => {
  const { studip, copy, directory, found } = await campusWithCaller();
  const zoe = studip.add('Zoe', 'Zwirnbach', { username: 'zz' });
  await copy.run();
  expect(await found('Zwirnbach')).toEqual(['qz', 'zz']);
  await directory.markSeen(zoe.id);
  expect([await found('Zwirnbach'), await found('zwirnbach')]).toEqual([
    ['qz', 'zz'],
    ['zz', 'qz'],
  ]);
});
