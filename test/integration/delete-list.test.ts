import { chmodSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../support/cleanup';
import { office } from '../support/office-command';
import { LISTS, startOffice } from '../support/office-people';
import { reset } from '../support/relay';

const FILTERED = join(LISTS, 'autofilter.xlsx');

test('a filtered workbook is previewed, and deleted only with the right count', async () => {
  const { kartei, gone } = await office();
  const preview = await kartei(['delete', '--list', FILTERED]);
  expect([preview.code, preview.err]).toEqual([
    0,
    expect.stringMatching(/2 filtered or hidden rows are left out[^]*--yes --expect 2/),
  ]);
  expect((await kartei(['delete', '--list', FILTERED, '--yes'])).code).toBe(2);
  for (const flags of [
    ['--expect', '1'],
    ['--expect', '3'],
    ['--expect', '2', '--include-hidden'],
  ])
    expect(await kartei(['delete', '--list', FILTERED, '--yes', ...flags])).toMatchObject({
      code: 1,
      err: expect.stringContaining('Nobody was deleted'),
    });
  expect(gone()).toEqual([]);
  const done = await kartei(['delete', '--list', FILTERED, '--yes', '--expect', '2', '--json']);
  expect([done.code, gone()]).toEqual([0, ['lgeht', 'sgeht']]);
  expect(done.json()[0]).toMatchObject({
    row: 2,
    status: 'found',
    person: { username: 'sgeht' },
    'matched-by': 'username',
    holds: [],
    outcome: 'deleted',
  });
  expect((await kartei(['journal', '--json'])).json()[1]).toMatchObject({
    username: 'sgeht',
    file: 'autofilter.xlsx',
    row: 2,
    'matched-by': 'username',
  });
  expect((await kartei(['delete', '--list', FILTERED, '--yes', '--expect', '2'])).code).toBe(1);
  expect((await kartei(['delete', '--list', FILTERED, '--yes', '--expect', '0'])).code).toBe(0);
});

test('--include releases a row only if it names all its holds, and never an admin', async () => {
  const { studip, kartei, gone } = await office();
  studip.user('lgeht').signedInAt = Math.floor(Date.now() / 1000);
  studip.user('chefin').permission = 'admin';
  const text = 'Sven Geht\nLena Gehtauch\nUte Obenauf\nKim Doppelt\npschmitz\nPetra Schmitz\nroot';
  const out = join(scratchFolder(), 'preview.csv');
  const rows = async (...flags: string[]) =>
    (await kartei(['delete', '--list', '-', '--json', ...flags], text))
      .json()
      .map(({ status, holds, outcome }) => `${status} ${holds} ${outcome}`);
  expect(await rows('--out', out)).toEqual([
    'found name-only held',
    'found recently-active,name-only held',
    'found privileged,name-only held',
    'ambiguous  null',
    'found  preview',
    'duplicate  null',
    'found self held',
  ]);
  expect(readFileSync(out, 'utf8')).toMatch(/^Held back;Matched by name alone;.*;1;Sven Geht;Name;sgeht;/m);
  expect((await kartei(['delete', '--list', '-', '--include', 'privileged'], text)).code).toBe(2);
  await rows('--include', 'name-only', '--yes', '--expect', '2');
  expect(gone()).toEqual(['pschmitz', 'sgeht']);
  await rows('--include', 'name-only,recently-active', '--yes', '--expect', '1');
  expect(gone()).toEqual(['lgeht', 'pschmitz', 'sgeht']);
});

test('a look-up or a run that the server cuts short fails', async () => {
  const { relay, kartei, gone } = await office();
  const remove = (count: string) =>
    kartei(['delete', '--list', '-', '--yes', '--expect', count], 'Kennung\nsgeht\nlgeht');
  relay.fault = (exchange) => (exchange.request.url!.includes('lgeht') ? reset(exchange) : exchange.pass());
  expect([(await remove('1')).code, gone()]).toEqual([1, []]);
  relay.fault = (exchange) =>
    exchange.request.method === 'DELETE' && gone().length ? reset(exchange) : exchange.pass();
  expect([(await remove('2')).code, gone()]).toEqual([1, ['sgeht']]);
});

test('wrong calls are refused', async () => {
  const { kartei, gone } = await office();
  for (const args of [
    [],
    ['sgeht', '--list', FILTERED],
    ['sgeht', '--yes', '--expect', '1'],
    ['--list', FILTERED, '--yes', '--expect', 'two'],
  ])
    expect((await kartei(['delete', ...args])).code, args.join(' ')).toBe(2);
  const unwritable = await kartei([
    'delete',
    '--list',
    FILTERED,
    '--yes',
    '--expect',
    '2',
    '--out',
    join(scratchFolder(), 'no', 'a.csv'),
  ]);
  expect([unwritable.code, gone()]).toEqual([1, []]);
});

test('--sheet reads another sheet, and the sheets left out are named', async () => {
  const { kartei } = await office();
  const file = join(LISTS, 'hidden-sheet.xlsx');
  const { err } = await kartei(['lookup', file]);
  const [, hidden] = /Hidden sheets left out: 1 \(“(.+)”\)/.exec(err)!;
  expect((await kartei(['lookup', file, '--sheet', hidden])).out).toContain('mbleibt');
  expect(await kartei(['lookup', file, '--sheet', 'nope'])).toMatchObject({
    code: 1,
    err: expect.stringContaining(hidden),
  });
});

test('journal --account shows one account’s entries, also after it is removed', async () => {
  const { kartei } = await office();
  await kartei.add('Test', (await startOffice()).site);
  await kartei(['accounts', 'set', 'Test', '--allow-delete']);
  await kartei(['--account', 'Uni', 'delete', 'sgeht', '--yes']);
  await kartei(['--account', 'Test', 'delete', 'lgeht', '--yes']);
  await kartei(['accounts', 'remove', 'Test']);
  const deleted = async (...flags: string[]) =>
    (await kartei(['journal', '--json', ...flags])).json().map(({ username }) => username);
  expect([await deleted('--account', 'uni'), await deleted('--account', 'Test'), await deleted()]).toEqual([
    ['sgeht'],
    ['lgeht'],
    ['lgeht', 'sgeht'],
  ]);
  expect((await kartei(['journal', '--account', 'nope'])).code).toBe(1);
});

test.runIf(process.platform === 'linux')('the system is asked to stay awake for as long as the run lasts', async () => {
  const { relay, kartei } = await office();
  const folder = scratchFolder();
  const log = join(folder, 'log');
  writeFileSync(log, '');
  writeFileSync(join(folder, 'systemd-inhibit'), `#!/bin/sh\necho "$1" >> '${log}'; cat; echo ended >> '${log}'`);
  chmodSync(join(folder, 'systemd-inhibit'), 0o755);
  relay.fault = async ({ request, pass }) => {
    if (request.method === 'DELETE' && !/0{41}/.test(request.url!))
      await expect.poll(() => readFileSync(log, 'utf8'), { timeout: 20_000 }).toBe('--what=idle:sleep\n');
    await pass();
  };
  const { code } = await kartei(['delete', '--list', FILTERED, '--yes', '--expect', '2'], '', {
    PATH: folder + delimiter + process.env.PATH,
  });
  expect(code).toBe(0);
  await expect.poll(() => readFileSync(log, 'utf8'), { timeout: 20_000 }).toContain('ended');
});
