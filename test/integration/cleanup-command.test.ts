import { chmodSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { describe, expect, test } from 'vitest';
import { DAY_MS } from '../../electron/contract/time';
import { filesHolding } from '../support/cleanup';
import { ahead, inDays } from '../support/cleanups';
import { commandIn } from '../support/command';
import { office, saved } from '../support/office-command';
import { reset } from '../support/relay';
import { daysAgo } from '../support/reviews';
import { startStudip } from '../support/studip';
import { xlsx, xlsxRow } from '../support/workbooks';

const states = ({ json }) => json().people.map(({ person, state }) => `${person.username} ${state}`);
const table = (path: string) => parse(readFileSync(path), { bom: true, delimiter: ';', columns: true });

test('a clean-up goes from a list to its record', async () => {
  const { studip, kartei, gone } = await office();
  const list = saved('Abgänge.csv', 'Kennung;Name\nsgeht;\nlgeht;\npschmitz;\n;Maria Bleibt\nnnull;\nnobody1;\nsgeht;');
  const made = await kartei(['cleanup', 'new', 'Winter 26', '--list', list, '--ticket', '4711', '--json']);
  expect(states(made)).toEqual(['sgeht ready', 'lgeht ready', 'pschmitz ready', 'mbleibt held', 'nnull ready']);
  expect(made.json().people[3]).toMatchObject({ holds: ['name-only'], note: null, notified: null, due: null });
  await kartei(['cleanup', 'keep', 'winter 26', 'pschmitz', '--note', '=Elternzeit']);
  await kartei(['protect', 'nnull', '--reason', 'Technisches Konto']);
  await kartei(['cleanup', 'release', 'Winter 26', '--hold', 'name-only']);

  const text = saved('text.txt', Buffer.from('Grüß Gott, {name}!\r\nBis {due}.', 'latin1'));
  const notify = (...flags: string[]) =>
    kartei(['cleanup', 'notify', 'Winter 26', '--due', inDays(14), '--text', text, ...flags]);
  const merge = saved('merge.csv');
  expect((await notify('--out', merge)).out).toContain('Grüß Gott, Sven Geht!\nBis ');
  expect([studip.university.messages, table(merge).map((row) => row.Nutzername)]).toEqual([
    [],
    ['sgeht', 'lgeht', 'mbleibt'],
  ]);
  for (const _ of ['once', 'again']) expect((await notify('--yes')).code, _).toBe(0);
  expect(studip.university.messages).toHaveLength(3);
  expect(await kartei(['delete', 'sgeht', '--yes'])).toMatchObject({
    code: 1,
    err: expect.stringContaining(inDays(14)),
  });

  studip.user('lgeht').signedInAt = daysAgo(-2);
  studip.date = () => Date.now() + 14 * DAY_MS;
  const later = (...args: string[]) => kartei(args, '', ahead(14 * DAY_MS));
  const before = (await later('cleanup', 'show', 'Winter 26', '--json')).json().plan;
  expect([
    (await later('cleanup', 'run', 'Winter 26', '--yes')).code,
    (await later('cleanup', 'run', 'Winter 26', '--yes', '--plan', before)).code,
  ]).toEqual([2, 1]);
  const preview = await later('cleanup', 'run', 'Winter 26', '--json');
  expect([gone(), preview.json().people[0]]).toEqual([
    [],
    expect.objectContaining({ state: 'ready', due: inDays(14), notified: expect.stringMatching(/Z$/) }),
  ]);
  const done = await later('cleanup', 'run', 'Winter 26', '--yes', '--plan', preview.json().plan, '--json');
  expect([done.code, states(done), gone()]).toEqual([
    0,
    ['sgeht deleted', 'lgeht came-back', 'pschmitz kept', 'mbleibt deleted', 'nnull protected'],
    ['mbleibt', 'sgeht'],
  ]);

  const record = saved('record.csv');
  await later('cleanup', 'record', 'Winter 26', '--out', record, '--language', 'de');
  const rows = table(record);
  expect(rows.map((row) => `${row.Zeile} ${row.Ergebnis}`)).toEqual([
    '2 Gelöscht',
    '3 Zurückgekehrt',
    '4 Behalten',
    '5 Gelöscht',
    '6 Geschützt',
    '7 Nicht gefunden',
    '8 Doppelt',
  ]);
  expect(rows[2]).toMatchObject({
    Notiz: "'=Elternzeit",
    Ticket: '4711',
    Installation: expect.stringContaining('Uni (http'),
  });
  expect(rows[3].Verlauf).toMatch(
    /root: Freigegeben: .*; .*root: Für einen Serienbrief exportiert: Frist .*; .*root: Stud.IP-Nachricht gesendet, Frist .*; .*root: Gelöscht$/,
  );
  const [one, two] = (await later('journal', '--json')).json();
  expect(one).toMatchObject({ run: two.run, cleanup: 'Winter 26', ticket: '4711', posts: [], courses: [] });
  expect((await later('cleanup', 'list', '--json')).json()).toMatchObject([
    { name: 'Winter 26', finished: expect.any(String) },
  ]);
});

test('each review makes a clean-up, within a scope of several permissions', async () => {
  const { studip, kartei } = await office();
  for (const user of studip.university.users.values())
    Object.assign(user, { signedInAt: daysAgo(40), expired: false, expiresAt: undefined });
  for (const permission of ['user', 'tutor', 'dozent'])
    studip.add('Ada', `Alt${permission}`, {
      username: `alt-${permission}`,
      permission,
      signedInAt: daysAgo(900),
      expired: true,
    });
  const members = [...studip.university.users.values()]
    .map(({ username }) => username)
    .filter((name) => !name.startsWith('alt-'));
  const make = async (name: string, ...source: string[]) =>
    states(await kartei(['cleanup', 'new', name, ...source, '--permission', 'user,tutor', '--sync', '--json']));
  expect(await make('a', '--dormant', '365')).toEqual(['alt-tutor held', 'alt-user held']);
  expect(await make('b', '--expired')).toEqual(['alt-tutor ready', 'alt-user ready']);
  expect(await make('c', '--unlisted', saved('staff.csv', ['Kennung', ...members].join('\n')))).toEqual([
    'alt-tutor held',
    'alt-user held',
  ]);
  studip.user('alt-user').expired = false;
  expect(states(await kartei(['cleanup', 'run', 'b', '--json']))).toEqual(['alt-tutor ready', 'alt-user came-back']);
});

test('wrong calls are refused and change nothing', async () => {
  const { studip, kartei } = await office();
  const list = saved('list.csv', 'Kennung;Notiz\nsgeht;NICHT löschen\nlgeht;');
  await kartei(['cleanup', 'new', 'W', '--list', list]);
  const notify = ['notify', 'W', '--yes', '--due'];
  for (const [args, code, text] of [
    [['new', 'w', '--list', list], 1, 'already in use'],
    [['new', 'X'], 2, 'Name one of'],
    [['new', 'X', '--list', list, '--permission', 'autor'], 2, 'does not go with --list'],
    [['show', 'X'], 1, 'no clean-up'],
    [['keep', 'W', 'mbleibt'], 1, 'not in this clean-up'],
    [['release', 'W', '--hold', 'marked'], 2, '--cause'],
    [['release', 'W', '--hold', 'privileged'], 2, 'one USER'],
    [[...notify, '2027-02-30'], 2, 'is no day'],
    [[...notify, inDays(0)], 1, 'no time to object'],
    [[...notify, inDays(9), '--subject', 'Hallo {vorname}'], 1, '{vorname}'],
    [[...notify, inDays(9), '--text', saved('a.rtf', '{\\rtf1 Hallo}')], 1, 'no plain text'],
  ] as const)
    expect(await kartei(['cleanup', ...args]), args.join(' ')).toMatchObject({
      code,
      err: expect.stringContaining(text),
    });
  expect([states(await kartei(['cleanup', 'show', 'W', '--json'])), studip.university.messages]).toEqual([
    ['sgeht held', 'lgeht ready'],
    [],
  ]);
});

test('delete --list saves a clean-up only when it runs, and a second look-up says who was deleted', async () => {
  const { kartei } = await office();
  const list = saved('list.csv', 'Kennung;Name\nsgeht;Sven Geht\n;Lena Gehtauch\n;Maria Bleibt');
  await kartei(['delete', '--list', list]);
  await kartei(['delete', '--list', list, '--yes', '--expect', '2']);
  expect(readdirSync(kartei.home).join()).not.toContain('cleanups');
  await kartei([
    'delete',
    '--list',
    list,
    '--include',
    'name-only',
    '--where',
    'Name=Sven Geht',
    '--where',
    'Name=Lena Gehtauch',
    '--yes',
    '--expect',
    '2',
  ]);
  expect((await kartei(['cleanup', 'list', '--json'])).json()).toMatchObject([
    { counts: { deleted: 2 }, finished: expect.any(String) },
  ]);
  expect((await kartei(['lookup', list])).out).toMatch(new RegExp(`Sven Geht +deleted +Deleted on ${inDays(0)}`));
  expect((await kartei(['lookup', list, '--json'])).json().map(({ status, code }) => `${status} ${code}`)).toEqual([
    'not-found row-deleted',
    'not-found row-deleted',
    'found undefined',
  ]);
});

test('a warning goes only to those of its preview, and only those in doubt are marked afterwards', async () => {
  const { studip, relay, kartei } = await office();
  await kartei(['cleanup', 'new', 'W', '--list', '-'], 'Kennung\nsgeht\nlgeht\npschmitz\nnnull');
  const notify = (...flags: string[]) => kartei(['cleanup', 'notify', 'W', '--due', inDays(9), '--json', ...flags]);
  const { plan } = (await notify('--only', 'sgeht', '--subject', 'Eigener Betreff')).json();
  for (const flags of [
    ['--only', 'sgeht'],
    ['--subject', 'Eigener Betreff'],
  ])
    expect((await notify('--yes', '--plan', plan, ...flags)).code).toBe(1);
  expect(studip.university.messages).toEqual([]);
  relay.fault = (exchange) => (exchange.request.method === 'POST' ? reset(exchange) : exchange.pass());
  expect((await notify('--yes', '--plan', plan, '--only', 'sgeht', '--subject', 'Eigener Betreff')).err).toContain(
    '--mark --yes',
  );
  expect(states(await notify('--mark', '--yes'))).toEqual(['sgeht waiting']);
});

test('taking a keep back does not release the marks that it covered', async () => {
  const { kartei } = await office();
  await kartei(['cleanup', 'new', 'W', '--list', '-'], 'Kennung;Notiz\nsgeht;NICHT löschen\nlgeht;');
  await kartei(['cleanup', 'keep', 'W', 'sgeht']);
  expect((await kartei(['cleanup', 'release', 'W', 'sgeht'])).err).toMatch(
    /again to release: marked; Notiz: NICHT löschen\nsgeht: held/,
  );
  expect((await kartei(['cleanup', 'release', 'W', 'sgeht'])).err).toMatch(
    /Released: marked; Notiz: NICHT löschen\nsgeht: ready/,
  );
});

describe('a protected person', () => {
  test('is not left out for standing on a second sheet, nor for the server being away', async () => {
    const { studip, kartei } = await office();
    const rows = (username: string) => xlsxRow(['Nutzername', 'Grund']) + xlsxRow([username, 'x']);
    const file = saved('two.xlsx', xlsx([{ rows: rows('sgeht') }, { name: 'Technik', rows: rows('lgeht') }]));
    expect(await kartei(['protect', '--import', file])).toMatchObject({
      code: 1,
      err: expect.stringContaining('Technik'),
    });
    await kartei(['cleanup', 'new', 'W', '--list', '-'], 'Kennung\nsgeht');
    await kartei(['accounts', 'wipe', 'Uni']);
    await studip.stop();
    await kartei(['--offline', 'protect', 'sgeht', '--reason', 'Widerspruch']);
    expect(states(await kartei(['cleanup', 'show', 'W', '--json']))).toEqual(['sgeht protected']);
  });

  test('is deleted by no path, marked in reviews, and free again after the last day', async () => {
    const { studip, kartei, gone } = await office();
    studip.user('sgeht').expired = true;
    await kartei(['protect', 'sgeht', '--reason', 'Emeritus', '--until', inDays(3)]);
    studip.university.add({ ...studip.user('sgeht'), username: 'renamed' });
    studip.date = () => Date.now() + 3 * DAY_MS;
    expect(await kartei(['delete', 'renamed', '--yes'], '', ahead(3 * DAY_MS))).toMatchObject({
      code: 1,
      err: expect.stringContaining('Emeritus'),
    });
    expect(
      (await kartei(['delete', '--list', '-', '--yes', '--expect', '1', '--json'], 'renamed')).json(),
    ).toMatchObject([{ holds: ['protected'], outcome: 'held' }]);
    expect((await kartei(['review', 'expired', '--sync', '--json'])).json()).toContainEqual(
      expect.objectContaining({ username: 'renamed', protected: 'Emeritus' }),
    );
    expect(gone()).toEqual([]);
    studip.date = () => Date.now() + 4 * DAY_MS;
    expect((await kartei(['delete', 'renamed', '--yes'], '', ahead(4 * DAY_MS))).code).toBe(0);
  });

  test.each(['xlsx', 'csv'])(
    'gets to a colleague’s computer in an %s, but not to another installation',
    async (ending) => {
      const { kartei, relay } = await office();
      await kartei(['protect', 'sgeht', '--reason', 'Emeritus; „alt“']);
      await kartei(['protect', 'lgeht', '--reason', 'Widerspruch', '--until', inDays(9)]);
      const file = saved(`protected.${ending}`);
      await kartei(['protect', '--list', '--out', file]);
      const colleague = commandIn();
      await colleague.add('Ours', relay.site);
      await colleague.add('Other', (await startStudip()).site);
      await colleague(['--account', 'Ours', 'protect', 'lgeht', '--reason', 'For good']);
      expect((await colleague(['--account', 'Other', 'protect', '--import', file])).code).toBe(1);
      expect((await colleague(['--account', 'Ours', 'protect', '--import', file, '--json'])).json()).toEqual({
        read: 2,
        added: 1,
      });
      expect((await colleague(['--account', 'Ours', 'protect', '--list', '--json'])).json()).toMatchObject([
        { person: { username: 'lgeht' }, reason: 'For good', until: null },
        { person: { username: 'sgeht' }, reason: 'Emeritus; „alt“', until: null },
      ]);
    },
  );

  test('is read from a list that someone typed, all or nothing, and can be removed', async () => {
    const { kartei } = await office();
    const typed = 'Geschützte Konten\n\nBenutzername;Grund;Bis\nSGEHT;Emeritus;\nlgeht;Ticket 7;31.1.2099\n';
    const listed = async () =>
      (await kartei(['protect', '--list', '--json'])).json().map(({ person, until }) => `${person.username} ${until}`);
    expect((await kartei(['protect', '--import', '-'], `${typed}nirgends;x;`)).err).toContain('Row 6');
    expect(await listed()).toEqual([]);
    await kartei(['protect', '--import', '-'], typed);
    expect(await listed()).toEqual(['lgeht 2099-01-31', 'sgeht null']);
    await kartei(['--offline', 'protect', 'sgeht', '--remove']);
    expect(await listed()).toEqual(['lgeht 2099-01-31']);
  });
});

test('changes tells new admins, and Kartei’s own deletions from those of others', async () => {
  const { studip, kartei } = await office();
  expect((await kartei(['changes'])).code).toBe(1);
  expect((await kartei(['sync'])).err).toMatch(/nothing to compare/);
  await kartei(['delete', 'sgeht', '--yes']);
  studip.university.remove(studip.user('lgeht'));
  studip.university.add({ ...studip.user('mbleibt'), permission: 'admin' });
  const { changes } = (await kartei(['sync', '--json'])).json();
  const all = (await kartei(['changes', '--json', '--since', inDays(0)])).json();
  expect(all).toEqual(expect.arrayContaining(changes.map((change) => ({ ...change, time: expect.any(String) }))));
  expect(all.map((each) => `${each.kind} ${each.person.username} ${each['deleted-by']}`).sort()).toEqual([
    'gone lgeht undefined',
    'gone sgeht root',
    'permission mbleibt undefined',
  ]);
  expect((await kartei(['changes', '--privileged', '--json'])).json()).toMatchObject([
    { person: { username: 'mbleibt' } },
  ]);
  expect((await kartei(['changes', '--since', inDays(1), '--json'])).json()).toEqual([]);
});

describe.runIf(process.platform !== 'win32')('a key file', () => {
  const keyFile = (content = 'k'.repeat(32), mode = 0o600) => {
    const path = saved('key', content);
    chmodSync(path, mode);
    return path;
  };
  const NO_KEYCHAIN = { DBUS_SESSION_BUS_ADDRESS: 'unix:path=/nonexistent' };

  test('lets a nightly job without a keychain report a new admin, and no other key opens its folder', async () => {
    const studip = await startStudip({ size: 40 });
    const kartei = commandIn(undefined, { ...NO_KEYCHAIN, KARTEI_KEY_FILE: keyFile() });
    await kartei.add('Uni', studip.site);
    await kartei(['sync']);
    studip.add('Nora', 'Neuzugang', { permission: 'admin' });
    for (const KARTEI_KEY_FILE of [keyFile('x'.repeat(32)), ''])
      expect(await kartei(['sync'], '', { KARTEI_KEY_FILE })).toMatchObject({
        code: 1,
        err: expect.stringMatching(/key file|KARTEI_KEY_FILE/),
      });
    await kartei(['sync']);
    expect((await kartei(['changes', '--privileged'])).out).toMatch(/new +Nora Neuzugang/);
    expect(filesHolding(kartei.home, ['Neuzugang', 'root:demo'])).toEqual([]);
  });

  test('is refused if it is short, open to others, missing or forbidden, and nothing is stored', async () => {
    const studip = await startStudip({ size: 40 });
    const kartei = commandIn();
    const add = (env) =>
      kartei(['accounts', 'add', 'Uni', '--url', studip.site, '--user', 'root', '--password-stdin'], 'demo\n', env);
    for (const [env, text] of [
      [{ KARTEI_KEY_FILE: keyFile('k'.repeat(31)) }, '32'],
      [{ KARTEI_KEY_FILE: keyFile(undefined, 0o640) }, '600'],
      [{ KARTEI_KEY_FILE: join(kartei.home, 'none') }, 'none'],
      [
        { KARTEI_KEY_FILE: keyFile(), KARTEI_POLICY: saved('policy.json', '{"allowKeyFile": false}') },
        'does not allow',
      ],
    ] as const)
      expect(await add(env)).toMatchObject({ code: 1, err: expect.stringContaining(text) });
    expect((await kartei(['accounts', 'list', '--json'])).json()).toEqual([]);
  });
});

test('a one-off sync does not claim that nothing has changed', async () => {
  const { site } = await startStudip({ size: 40 });
  const { err } = await commandIn()(['--url', site, '--user', 'root', 'sync'], '', { KARTEI_PASSWORD: 'demo' });
  expect([err.includes('0 changes'), err.includes('nothing to compare with')]).toEqual([false, true]);
});
