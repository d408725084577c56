import { expect, test } from 'vitest';
import { readCached } from '../../electron/directory/resources';
import { commandIn } from '../support/command';
import { usernames } from '../support/kartei';
import { daysAgo, notesOf, readyToReview, shown } from '../support/reviews';
import { startStudip } from '../support/studip';

async function withPosts(options = {}) {
  const session = await readyToReview({ version: '6.2.beta', ...options });
  const { studip } = session;
  const { positions } = studip.university.campus;
  const { institute } = positions[1];
  const employ = (username: string, permission: string, traits = {}, post = {}) => {
    const user = studip.add('Hanna', `Zz${username}`, { username, permission, signedInAt: daysAgo(900), ...traits });
    positions.push({ ...positions[1], id: `9${positions.length}`, user, role: permission, room: 'Z9 47', ...post });
    return user;
  };
  return { ...session, institute, employ };
}

test('a hidden post counts in reviews, and nowhere else', async () => {
  const { kartei, directory, institute, employ, ask } = await withPosts();
  const admin = employ('hadmin', 'admin', {}, { hidden: true });
  employ('hdozent', 'dozent', {}, { hidden: true });
  const rows = await (await ask({ kind: 'privileged' })).rows(false);
  expect(rows.find(({ person }) => person.id === admin.id)!.posts).toEqual([
    { institute: institute.name, room: '', phone: '' },
  ]);
  const scope = { institute: institute.id, permissions: ['dozent'] };
  expect(await shown(await ask({ kind: 'dormant', days: 365, scope }))).toEqual(['hdozent dormant']);

  const phoneList = await readCached(directory, { kind: 'staff', id: institute.id });
  expect([phoneList!.isPartial, phoneList!.data.filter(({ person }) => /^Zz/.test(person.familyName))]).toEqual([
    undefined,
    [],
  ]);
  expect(await readCached(directory, { kind: 'memberships', id: admin.id })).toBeNull();
  expect(await usernames(kartei, `Zzhadmin ${institute.name}`)).not.toContain('hdozent');
  expect(JSON.stringify(await directory.use(({ db }) => db.rows('SELECT data FROM posts')))).not.toContain('Z9 47');
});

test('hidden posts go with the full copy', async () => {
  const { directory, copy, employ } = await withPosts();
  const { id } = employ('hadmin', 'admin', {}, { hidden: true });
  await copy.run();
  const stored = () => directory.use(({ db }) => db.value('SELECT count(*) FROM posts WHERE person = ?', id));
  expect(await stored()).toBe(1);
  await directory.account.change({ fullCopy: false, staffDirectory: true });
  await directory.expire();
  expect([await stored(), await directory.person(id)]).toEqual([0, null]);
});

test('an admin without a profile row is found through their institute, and followed like anyone else', async () => {
  const { kartei, studip, directory, copy, employ, ask } = await withPosts();
  await copy.run();
  const user = employ('rowless', 'admin', { lacksProfile: true });
  const review = await ask({ kind: 'privileged' });
  expect([await shown(review), notesOf(review)]).toEqual([
    expect.arrayContaining(['rowless privileged']),
    ['review-without-profile'],
  ]);
  await kartei.search.remote({ text: 'Zzrowless', accounts: [] }, kartei.accounts.list()[0].id, false);
  await copy.run();
  user.permission = 'root';
  await copy.run();
  studip.university.remove(user);
  await copy.run();
  expect((await directory.changes()).map(({ kind }) => kind)).toEqual(['gone', 'permission', 'new']);
});

test('an ordinary login’s copy does not gain those who opted out of the search', async () => {
  const { directory, copy, employ } = await withPosts({ login: 'autor' });
  const { id } = employ('shy', 'dozent', { unsearchable: true });
  await copy.run();
  expect(await directory.person(id)).toBeNull();
});

test('on 5.0 the command says that office hours and teaching cannot be had', async () => {
  const kartei = commandIn();
  await kartei.add('Uni', (await startStudip({ version: '5.0.9', size: 40 })).site, 'user');
  expect([await kartei(['office-hours', 'dozent']), await kartei(['teaching', 'dozent'])]).toMatchObject([
    { code: 1, err: expect.stringContaining('only from version 5.1 on') },
    { code: 1, err: expect.stringContaining('version 5.0 tells it only to root') },
  ]);
});
