import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { filesHolding } from '../support/cleanup';
import { withAccount } from './command';
import { credentials, filesIn, windowsFolder, windowsPath } from './wine';

async function readyToDelete() {
  const context = await withAccount();
  const { studip, kartei } = context;
  studip.university.deletingAllowed = true;
  expect(await kartei.json('accounts', 'set', 'Uni', '--allow-delete')).toMatchObject({ 'allow-delete': true });
  const leavers = ['a', 'b'].map((name) => studip.add('Jürgen', 'Fortgänger', { username: `leaver-${name}` }));
  return { ...context, leavers };
}

test('a person is deleted only with --yes, leaves the cache, and stays in a journal that outlives the account', async () => {
  const { studip, kartei, leavers } = await readyToDelete();
  await kartei.json('sync');
  expect([await kartei.json('delete', 'leaver-a'), studip.deletes()]).toMatchObject([{ outcome: 'preview' }, []]);
  expect(await kartei.json('delete', 'leaver-a', '--yes')).toMatchObject({ outcome: 'deleted' });
  expect(studip.deletes()).toEqual([leavers[0].id]);
  expect(await kartei.json('search', 'fortgänger', '--offline')).toMatchObject([{ username: 'leaver-b' }]);

  expect(await kartei(['accounts', 'remove', 'Uni'])).toMatchObject({ code: 0 });
  expect(await kartei.json('journal', 'fortgänger')).toMatchObject([
    { username: 'leaver-a', by: 'root', account: 'Uni', outcome: 'deleted' },
  ]);
  const id = /journal-([\w-]+)\.db/.exec(filesIn(kartei.home).join())![1];
  expect(Object.keys(await credentials('journal/'))).toContain(id);
  expect(filesHolding(kartei.home, ['leaver-a', 'Fortgänger'])).toEqual([]);
});

test('a list from Excel is deleted, and the outcome and the journal are written beside it', async () => {
  const { studip, kartei, leavers } = await readyToDelete();
  const folder = windowsFolder();
  const list = join(folder, 'Abgänge März.csv');
  const outcome = join(folder, 'Ergebnis ü.csv');
  const journal = join(folder, 'Journal ß.csv');
  const rows = ['Nutzername;Vorname;Nachname', ...leavers.map(({ username }) => `${username};Jürgen;Fortgänger`)];
  writeFileSync(list, `${rows.join('\r\n')}\r\n`, 'latin1');
  const args = ['delete', '--list', windowsPath(list), '--sync', '--yes', '--expect', '2'];
  expect(await kartei.json(...args, '--out', windowsPath(outcome))).toMatchObject([
    { row: 2, outcome: 'deleted' },
    { row: 3, outcome: 'deleted' },
  ]);
  expect(studip.deletes()).toEqual(leavers.map(({ id }) => id));
  expect(await kartei.json('journal', '--out', windowsPath(journal))).toMatchObject([
    { username: 'leaver-b', file: 'Abgänge März.csv', row: 3 },
    { username: 'leaver-a', file: 'Abgänge März.csv', row: 2 },
  ]);
  for (const path of [outcome, journal])
    for (const text of ['leaver-a', 'leaver-b', 'Fortgänger']) expect(readFileSync(path, 'utf8')).toContain(text);
});

test('a deletion whose command was killed is in the journal, and is settled without a second request', async () => {
  const { studip, kartei, leavers, pausedAt } = await readyToDelete();
  const deleting = await pausedAt(new RegExp(`^DELETE .*${leavers[0].id}`), ['delete', 'leaver-a', '--yes']);
  await deleting.reachServerOnly();
  await deleting.command.kill();
  expect(await kartei.json('journal', '--offline')).toMatchObject([{ username: 'leaver-a', outcome: 'open' }]);
  expect(await kartei.json('journal')).toMatchObject([{ outcome: 'deleted', evidence: 'lookup' }]);
  expect(studip.deletes()).toEqual([leavers[0].id]);
});
