import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../support/cleanup';
import { commandIn } from '../support/command';
import { underPolicy } from '../support/data-folder';
import { daysAgo } from '../support/reviews';
import { startStudip } from '../support/studip';

async function campus() {
  const studip = await startStudip({ size: 14 });
  const kartei = commandIn();
  await kartei.add('Uni', studip.site);
  const json = async (...args: string[]) => (await kartei([...args, '--json'])).json();
  return { studip, kartei, json };
}

test('a review asks for a copy, makes one with --sync, and then works offline', async () => {
  const { kartei, json, studip } = await campus();
  expect(await kartei(['review', 'privileged'])).toMatchObject({
    code: 1,
    out: '',
    err: expect.stringContaining('--sync'),
  });
  expect((await kartei(['review', 'privileged'], '', underPolicy({ allowFullCopy: false }))).err).toContain(
    'turned stored directories off',
  );
  studip.user('root').signedInAt = 1_700_000_000;
  const online = await json('review', 'privileged', '--sync');
  expect(online).toMatchObject([
    {
      username: 'root',
      reason: 'privileged',
      'last-sign-in': '2023-11-14T22:13:20.000Z',
      institutes: [expect.any(String)],
    },
    { username: 'root2', 'last-sign-in': null, 'never-signed-in': true },
    { username: 'admin' },
  ]);
  await studip.stop();
  expect(await json('review', 'privileged', '--offline')).toEqual(online);
  expect(await kartei(['review', 'dormant', '--days', '9', '--permission', 'tutor', '--offline'])).toMatchObject({
    code: 1,
    out: '',
  });
  expect(await kartei(['review', 'expired', '--offline', '--json'])).toMatchObject({ code: 1, out: '' });
});

test('dormant gives an estimate first, takes a scope by name, and refuses a wrong call', async () => {
  const { kartei, json, studip } = await campus();
  studip.user('dozent').signedInAt = daysAgo(400);
  await kartei(['sync']);
  const { err, json: printed } = await kartei([
    'review',
    'dormant',
    '--days',
    '365',
    '--institute',
    'angewandte',
    '--permission',
    'dozent',
    '--json',
  ]);
  expect(err).toMatch(/Asking for the web sign-in times of \d people, about 1 s/);
  expect(printed()).toMatchObject([
    { username: 'dozent', reason: 'dormant', 'last-sign-in': expect.stringMatching(/^20/) },
  ]);
  expect(await json('show', 'eablauf')).toMatchObject({
    'never-signed-in': true,
    expires: expect.stringMatching(/^20/),
  });
  for (const wrong of [
    [],
    ['--days', '0'],
    ['--days', '9', '--permission', 'boss'],
    ['--days', '9', '--institute', 'Institut'],
    ['--days', '9', '--institute', ''],
  ])
    expect([wrong, (await kartei(['review', 'dormant', ...wrong])).code]).toEqual([wrong, 2]);
});

test('unlisted reads standard input, warns first, and keeps candidates out of its result', async () => {
  const { kartei } = await campus();
  const args = ['review', 'unlisted', '-', '--permission', 'autor', '--sync'];
  const list = 'Name\nAlina Sommerkamp\nLars Rigel\nNiemand Nirgends\n';
  const { code, err, json } = await kartei([...args, '--json'], list);
  expect([
    code,
    json()
      .map(({ username, reason }) => `${username} ${reason}`)
      .sort(),
  ]).toEqual([0, ['eablauf', 'hstill', 'iverborgen', 'sso', 'umlaut'].map((name) => `${name} unlisted`)]);
  expect(err).toMatch(
    /3 rows: 0 unreadable, 2 unmatched \(rows 3, 4\).*5 of 7 people, more than a fifth.*Lars Riegel \(lriegel\)/s,
  );

  const out = join(scratchFolder(), 'result.csv');
  await kartei([...args, '--out', out], list);
  expect(readFileSync(out, 'utf8')).toMatch(/Found: Username.*Reason.*iverborgen.*Not on/s);
});

test('compare prints those who differ', async () => {
  const { kartei, json } = await campus();
  const south = await startStudip({ size: 14 });
  south.university.add({ ...south.user('tutor'), permission: 'dozent' });
  south.add('Nur', 'Dort', { username: 'there' });
  await kartei.add('Süd', south.site);
  expect(await json('compare', 'Uni', 'Süd', '--sync')).toMatchObject([
    {
      username: 'tutor',
      status: 'differs',
      differences: ['permission'],
      first: { permission: 'tutor', account: 'Uni' },
      second: { permission: 'dozent', account: 'Süd' },
    },
    { username: 'there', status: 'only-second', differences: [], first: null, second: { 'family-name': 'Dort' } },
  ]);
  expect((await kartei(['compare', 'Uni', 'uni'])).code).toBe(2);
});

test('the demo has people for each review', async () => {
  const kartei = commandIn();
  for (const args of [
    ['review', 'dormant', '--days', '365', '--permission', 'dozent'],
    ['review', 'expired', '--permission', 'dozent'],
    ['review', 'duplicates'],
    ['compare', 'Nordhafen', 'Südtal'],
  ])
    expect((await kartei(['--demo', '--json', ...args])).json().length, args.join(' ')).toBeGreaterThan(1);
});
