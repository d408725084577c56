import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../support/cleanup';
import { commandIn } from '../support/command';
import { startStudip } from '../support/studip';

function file(name: string, content: string) {
  const path = join(scratchFolder(), name);
  writeFileSync(path, content);
  return path;
}

async function withAccount(env = {}) {
  const studip = await startStudip();
  const kartei = commandIn(undefined, env);
  await kartei.add('Uni', studip.site);
  return { studip, kartei };
}

test('people are printed as tables, or as JSON with the API’s names', async () => {
  const { studip, kartei } = await withAccount();
  const { id, phone } = studip.user('dozent');
  const listed = {
    id,
    account: 'Uni',
    username: 'dozent',
    'formatted-name': 'Prof. Dr. Dorothea Lindholm',
    'family-name': 'Lindholm',
    'given-name': 'Dorothea',
    'name-prefix': 'Prof. Dr.',
    'name-suffix': '',
    permission: 'dozent',
    email: 'dorothea.lindholm@uni-nordhafen.example',
  };
  expect((await kartei(['search', 'lindholm', '--json'])).json()).toEqual([
    { ...listed, match: 'word', institute: null, room: null, phone: null, posts: [] },
  ]);
  for (const user of ['DOZENT', id])
    expect((await kartei(['--json', 'show', user])).json()).toMatchObject({ ...listed, phone });
  expect((await kartei(['me'])).out).toMatch(/^username +root$/m);
  expect((await kartei(['memberships', 'dozent', '--json'])).json()).toMatchObject([
    { institute: { name: 'Institut für Angewandte Informatik' }, permission: 'dozent' },
    {},
  ]);
  expect((await kartei(['search', 'an', '--limit', '3'])).out.trim().split('\n')).toHaveLength(4);
  expect(await kartei(['search', 'xqzzy', '--json'])).toMatchObject({ code: 0, out: '[]\n' });
});

test('a wrong call exits with 2 and a failure with 1, with nothing on standard output', async () => {
  const { studip, kartei } = await withAccount();
  const wrong = [
    [],
    ['nope'],
    ['search'],
    ['search', 'a', '--limit', '0'],
    ['me', '--url', studip.site],
    ['accounts', 'add', 'B'],
    ['accounts', 'set', 'Uni'],
    ['lookup', 'a', '--out', 'b.pdf'],
  ];
  for (const args of wrong) expect([args, await kartei(args)]).toMatchObject([args, { code: 2, out: '' }]);
  const failing = [
    ['show', 'doz'],
    ['me', '--account', 'B'],
    ['lookup', 'no-such-file'],
    ['show', 'tutor', '--offline'],
    ['sync', '--offline'],
  ];
  for (const args of failing)
    expect([args, await kartei(args)]).toMatchObject([
      args,
      { code: 1, out: '', err: expect.not.stringContaining('unexpected') },
    ]);
  expect(await kartei(['--help'])).toMatchObject({ code: 0, out: expect.stringContaining('memberships') });
});

test('search asks all accounts and shows what it has when one fails, while the others need --account', async () => {
  const { kartei } = await withAccount();
  const other = await startStudip({ domain: 'other.example' });
  await kartei.add('Other', other.site, 'autor');
  expect(
    (await kartei(['search', 'lindholm', '--json']))
      .json()
      .map(({ account }) => account)
      .sort(),
  ).toEqual(['Other', 'Uni']);
  expect(await kartei(['me'])).toMatchObject({ code: 2, err: expect.stringContaining('Uni, Other') });
  expect((await kartei(['show', 'lriegel', '--account', 'other', '--json'])).json()['family-name']).toBe('Riegel');
  await other.stop();
  expect((await kartei(['search', 'xqzzy'])).code).toBe(1);
  expect(await kartei(['show', 'dozent', '--account', 'Other'])).toMatchObject({
    code: 0,
    out: expect.stringContaining('Lindholm'),
  });
  expect((await kartei(['show', 'tutor', '--account', 'Other'])).code).toBe(1);
  expect(await kartei(['search', 'wurzel'])).toMatchObject({
    code: 0,
    out: expect.stringContaining('Rita Wurzel'),
    err: expect.stringContaining('Other: 127.0.0.1'),
  });
  await kartei(['accounts', 'remove', 'Other']);
  expect((await kartei(['accounts', 'list', '--json'])).json()).toMatchObject([{ name: 'Uni', 'allow-delete': false }]);
});

test('after a sync everything is found offline, and a list is looked up and written', async () => {
  const { studip, kartei } = await withAccount();
  const list = file(
    'leavers.csv',
    '\uFEFFE-Mail;Grund\r\ntimo.brueckmann@uni-nordhafen.example;=1+1\r\n\r\nnobody@uni.example;x\r\n',
  );
  expect((await kartei(['lookup', list, '--json'])).json()).toMatchObject([
    { status: 'error', code: 'needs-copy', person: null },
    { status: 'error' },
  ]);
  expect((await kartei(['sync', '--json'])).json()).toEqual({ account: 'Uni', people: 300, changes: [] });
  studip.requests.length = 0;
  const out = join(scratchFolder(), 'result.csv');
  expect((await kartei(['lookup', list, '--offline', '--json', '--out', out])).json()).toMatchObject([
    { row: 2, input: 'timo.brueckmann@uni-nordhafen.example', status: 'found', person: { username: 'tutor' } },
    { row: 4, status: 'not-found', person: null },
  ]);
  expect(readFileSync(out, 'utf8')).toContain(".example;'=1+1;2;Found;;tutor;");
  expect((await kartei(['lookup', out, '--offline', '--json'])).json()[0].status).toBe('found');
  expect((await kartei(['lookup', list, '--out', list])).code).toBe(2);
  expect((await kartei(['memberships', 'dozent', '--offline'])).out).toContain('Gewässerökologie');
  expect(studip.requests).toEqual([]);
});

test('delete previews without --yes, and with it keeps the app’s rules', async () => {
  const { studip, kartei } = await withAccount();
  studip.university.deletingAllowed = true;
  const { id } = studip.user('dozent');
  expect(await kartei(['delete', 'dozent'])).toMatchObject({
    code: 0,
    out: expect.stringContaining('Loses its only lecturer'),
  });
  expect(await kartei(['delete', 'dozent', '--yes'])).toMatchObject({
    code: 1,
    err: expect.stringContaining('--allow-delete'),
  });
  expect(
    (
      await kartei(['delete', 'dozent', '--yes', '--url', studip.site, '--user', 'root'], '', {
        KARTEI_PASSWORD: 'demo',
      })
    ).code,
  ).toBe(1);
  await kartei(['accounts', 'set', 'Uni', '--allow-delete']);
  for (const user of ['root', 'dozen', '%']) expect((await kartei(['delete', user, '--yes'])).code).toBe(1);
  expect((await kartei(['delete', 'dozent', '--yes', '--json'])).json()).toMatchObject({
    outcome: 'deleted',
    person: { id },
  });
  expect([studip.deletes(), (await kartei(['journal', '--json'])).json()]).toMatchObject([
    [id],
    [{ id, by: 'root', outcome: 'deleted' }],
  ]);
});

test('a refused account stays silent until it gets a new password', async () => {
  const { studip, kartei } = await withAccount();
  studip.user('root').password = 'neu ';
  studip.requests.length = 0;
  for (const args of [['me'], ['search', 'müller'], ['sync']]) expect((await kartei(args)).code).toBe(1);
  expect(studip.requests).toHaveLength(1);
  await kartei(['accounts', 'set', 'Uni', '--password-stdin'], 'neu \r\n');
  expect((await kartei(['me'])).code).toBe(0);
});

test('a one-off call and the demo need no keychain and store nothing', async () => {
  const studip = await startStudip();
  studip.add('\u001b[2JBöse', 'Steuerzeichen\u009b');
  const kartei = commandIn(undefined, {
    DBUS_SESSION_BUS_ADDRESS: `unix:path=${scratchFolder()}/none`,
    KARTEI_PASSWORD: 'demo',
  });
  expect((await kartei(['search', 'steuerzeichen', '--url', studip.site, '--user', 'autor'])).out).toMatch(
    /^\[2JBöse Steuerzeichen /m,
  );
  expect((await kartei(['--demo', 'search', 'müller', '--json'])).json()).toHaveLength(50);
  expect(readdirSync(kartei.home)).toEqual([]);
});

test('the command obeys the policy, and does nothing under one it cannot read', async () => {
  const { studip, kartei } = await withAccount();
  const under = (policy: string, args: string[]) =>
    kartei(args, 'demo', { KARTEI_POLICY: file('policy.json', policy), KARTEI_PASSWORD: 'demo' });
  const strict = JSON.stringify({
    installations: [{ name: 'Uni', url: studip.site }],
    allowOtherInstallations: false,
    allowDelete: false,
    allowFullCopy: false,
    allowExport: false,
  });
  const other = await startStudip();
  expect((await under(strict, ['me'])).code).toBe(0);
  for (const args of [
    ['sync'],
    ['accounts', 'set', 'Uni', '--allow-delete'],
    ['lookup', '-', '--out', join(scratchFolder(), 'a.csv')],
    ['me', '--url', other.site, '--user', 'root'],
  ]) {
    expect([args, await under(strict, args)]).toMatchObject([
      args,
      { code: 1, err: expect.stringContaining('Your IT department') },
    ]);
  }
  studip.requests.length = 0;
  for (const args of [['me'], ['search', 'root', '--offline']])
    expect(await under('{', args)).toMatchObject({ code: 1, out: '', err: expect.stringContaining('policy file') });
  expect([studip.requests, other.requests]).toEqual([[], []]);
});
