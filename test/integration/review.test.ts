import { afterEach, describe, expect, test, vi } from 'vitest';
import { NO_POLICY } from '../../electron/accounts/policy';
import { codeOf, draft } from '../support/kartei';
import { daysAgo, notesOf, readyToReview, shown } from '../support/reviews';
import { startStudip } from '../support/studip';

afterEach(() => vi.useRealTimers());

test('a review needs a complete copy, and says so if the policy forbids one', async () => {
  const { open, copy } = await readyToReview();
  expect(await codeOf(open({ kind: 'privileged' }))).toBe('review-needs-copy');
  await copy.run();
  await copy.keep('opened');
  expect(await codeOf(open({ kind: 'duplicates' }))).toBe('review-needs-copy');
  const limited = await readyToReview({ policy: { ...NO_POLICY, allowFullCopy: false } });
  expect(await codeOf(limited.open({ kind: 'privileged' }))).toBe('policy-copy');
});

test('the overview counts everyone by permission', async () => {
  const { kartei, account, copy, studip } = await readyToReview();
  await copy.run();
  const expected = {};
  for (const { permission } of studip.university.users.values()) expected[permission] = (expected[permission] ?? 0) + 1;
  expect((await kartei.reviews.overview(account.id)).byPermission).toEqual(expected);
});

test('privileged shows each root and admin, and since when the right was seen', async () => {
  const { studip, ask, timeRequests } = await readyToReview();
  const first = await (await ask({ kind: 'privileged' })).rows(false);
  expect(first.map(({ person }) => person.username)).toEqual(['root', 'root2', 'admin']);
  expect(first[0]).toMatchObject({ lastSignIn: studip.user('root').signedInAt * 1000, posts: [{}] });
  expect(timeRequests()).toBe(3);

  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 3_600_000 });
  studip.university.add({ ...studip.user('tutor'), permission: 'admin' });
  studip.university.add({ ...studip.user('root'), family: 'Umbenannt' });
  studip.university.add({ ...studip.user('root2'), permission: 'autor' });
  const later = await (await ask({ kind: 'privileged' })).rows(false);
  expect(later.map(({ person, rightSince }) => [person.username, rightSince])).toEqual([
    ['root', first[0].rightSince],
    ['admin', first[2].rightSince],
    ['tutor', Date.now()],
  ]);
});

test('before 5.5, privileged asks for the institutes that a copy lacks, or says that they may be missing', async () => {
  const { kartei, account, copy, open, studip } = await readyToReview({ version: '5.2.9', size: 14 });
  await copy.run();
  const { notes } = await kartei.reviews.summary({ kind: 'privileged', account: account.id });
  expect(notes).toEqual([{ code: 'review-without-profile' }, { code: 'review-institutes-unknown', detail: '3' }]);
  const review = await open({ kind: 'privileged' });
  const { institute } = studip.university.campus.positions.find(({ user }) => user.username === 'admin');
  expect((await review.rows(false))[2].posts).toMatchObject([{ institute: institute.name }]);
  expect(notesOf(review)).toEqual(['review-without-profile']);
});

describe('dormant', () => {
  test('keeps "never" apart, and asks only about the scope', async () => {
    const { studip, ask, timeRequests } = await readyToReview();
    Object.assign(studip.user('dozent'), { signedInAt: daysAgo(101) });
    Object.assign(studip.user('amueller'), { signedInAt: 0 });
    Object.assign(studip.user('autor'), { signedInAt: daysAgo(500) });
    const lecturers = { kind: 'dormant', scope: { permissions: ['dozent'] } };
    const review = await ask({ ...lecturers, days: 100 });
    expect(await shown(review)).toEqual(['dozent dormant', 'amueller never']);
    expect(await shown(await ask({ ...lecturers, days: 102 }))).toEqual(['amueller never']);
    expect(timeRequests()).toBe(review.summary().inScope);
    const { institute } = studip.university.campus.positions.find(({ user }) => user.username === 'dozent');
    expect(await shown(await ask({ kind: 'dormant', days: 100, scope: { institute: institute.id } }))).toContain(
      'dozent dormant',
    );
  });

  test('takes a time that is withheld or not asked for as unknown, never as dormant', async () => {
    const { studip, ask, open, copy } = await readyToReview({ login: 'admin' });
    for (const user of studip.university.users.values()) user.signedInAt = 0;
    await copy.run();
    const question = { kind: 'dormant', days: 30 };
    expect((await open(question)).summary()).toMatchObject({ total: 0, times: { unknown: 60, toFetch: 60 } });
    const { total, times } = (await ask(question)).summary();
    expect([total + times.unknown, times.toFetch, times.unknown > 40]).toEqual([60, 0, true]);
  });

  test('is refused to other logins, and for an institute whose members are unknown', async () => {
    const lecturer = await readyToReview({ login: 'dozent' });
    expect(await codeOf(lecturer.ask({ kind: 'dormant', days: 30 }))).toBe('times-need-admin');
    const { ask, studip } = await readyToReview({ version: '5.2.9' });
    const scope = { institute: studip.university.campus.institutes[1].id };
    expect(await codeOf(ask({ kind: 'dormant', days: 30, scope }))).toBe('members-unknown');
  });
});

test.each([
  ['6.1', ['eablauf expired'], ['review-locks-unknown']],
  ['6.3.alpha', ['eablauf expired', 'lriegel locked'], []],
])('on %s, expired or locked shows what the version tells', async (version, expected, notes) => {
  const { studip, ask } = await readyToReview({ version, size: 14 });
  studip.user('tutor').expiresAt = daysAgo(-5);
  const review = await ask({ kind: 'expired' });
  expect([await shown(review), notesOf(review)]).toEqual([expected, notes]);
});

test('duplicates share a personal address, or with `names` only a name', async () => {
  const { studip, ask } = await readyToReview({ size: 14 });
  const { positions } = studip.university.campus;
  const add = (name: string, username: string, email: string, traits = {}) => {
    const user = studip.add(...name.split(' '), { username, email, ...traits });
    if (user.permission === 'dozent') positions.push({ ...positions[1], id: user.id, user });
  };
  const lecturer = { permission: 'dozent' };
  add('Ada Alt', 'a1', 'ada@x.example');
  add('Ada Neu', 'a2', 'Ada@X.example');
  add('Ben Bruns', 'b1', 'b7@x.example', lecturer);
  add('Ben Bruns', 'b2', 'b7@x.example');
  add('Cem Celik', 'c1', 'sekretariat@x.example', lecturer);
  add('Cora Cords', 'c2', 'sekretariat@x.example', lecturer);
  add('Cleo Clasen', 'c3', 'sekretariat@x.example');
  add('Dora Dirks', 'd1', 'physik@x.example', lecturer);
  add('Team Physik', 'd2', 'physik@x.example');
  // None of these addresses is the lecturer's own, though each has something of their name.
  add('Frida Falk', 'f1', 'sekretariat.falk@x.example', lecturer);
  add('Fritz Funke', 'f2', 'sekretariat.falk@x.example');
  add('Roman Gross', 'g1', 'romanistik@x.example', lecturer);
  add('Gerd Gans', 'g2', 'romanistik@x.example');
  add('Hanna Holm', 'h1', 'inst1@x.example', lecturer);
  add('Hanna Huber', 'h2', 'inst1@x.example');
  add('Ida Imhof', 'i1', 'i.imhof@x.example', lecturer);
  add('Ida Iltis', 'i2', 'i.imhof@x.example', lecturer);
  add('Emil Müller', 'e1', '');
  add('Emil Mueller', 'e2', 'e@x.example', { hidesMail: true });
  const groups = async (names: boolean) =>
    (await (await ask({ kind: 'duplicates', names })).rows(false))
      .map(({ person, group }) => `${person.username} ${group}`)
      .sort();
  const byAddress = ['a1 ada@x.example', 'a2 ada@x.example', 'b1 b7@x.example', 'b2 b7@x.example'];
  const married = ['i1 i.imhof@x.example', 'i2 i.imhof@x.example'];
  expect(await groups(false)).toEqual([...byAddress, ...married]);
  expect(await groups(true)).toEqual([...byAddress, 'e1 Emil Mueller', 'e2 Emil Mueller', ...married]);
  expect((await ask({ kind: 'duplicates' })).summary().notes).toContainEqual({
    code: 'review-institute-addresses',
    detail:
      'sekretariat@x.example, sekretariat.falk@x.example, romanistik@x.example, inst1@x.example, physik@x.example',
  });
});

test('two installations are compared by username, and a hidden address is no difference', async () => {
  const { kartei, studip, ask, account } = await readyToReview({ size: 14 });
  const south = await startStudip({ size: 14 });
  const other = await kartei.accounts.save(draft(south.site, { name: 'Süd' }));
  const change = (username: string, traits) => south.university.add({ ...south.user(username), ...traits });
  change('tutor', { username: 'TUTOR', permission: 'dozent', family: 'Neu' });
  change('autor', { email: 'else@x.example' });
  change('user', { hidesMail: true });
  change('sso', { email: south.user('sso').email.toUpperCase() });
  studip.add('Nur', 'Hier', { username: 'here' });
  south.add('Nur', 'Dort', { username: 'there' });
  expect(await codeOf(ask({ kind: 'compare', other: other.id }))).toBe('review-needs-copy');
  await kartei.directories.copyOf(other.id).run();
  const rows = await (await ask({ kind: 'compare', other: other.id })).rows(false);
  expect(rows.map((row) => [row.person.username, row.account, row.evidence, row.differences])).toEqual([
    ['tutor', account.id, { reason: 'differs', detail: 'Süd' }, ['name', 'permission']],
    ['autor', account.id, { reason: 'differs', detail: 'Süd' }, ['email']],
    ['here', account.id, { reason: 'only-first', detail: 'Süd' }, undefined],
    ['there', other.id, { reason: 'only-second', detail: 'Uni' }, undefined],
  ]);
  expect(notesOf(await ask({ kind: 'compare', other: other.id }))).toEqual([]);
  change('dozent', { hidesMail: false, email: 'sekretariat@x.example' });
  await kartei.directories.copyOf(other.id).run();
  expect(notesOf(await ask({ kind: 'compare', other: other.id }))).toEqual(['review-lecturer-addresses']);
});
