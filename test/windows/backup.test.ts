import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { commandIn } from '../support/command';
import { windowsCommand, withAccount } from './command';
import { filesIn, windowsFolder, windowsPath } from './wine';

const PASSPHRASE = 'grüne Äpfel im März\r\n';

async function backedUp() {
  const { studip, kartei } = await withAccount();
  studip.university.deletingAllowed = true;
  await kartei.json('accounts', 'set', 'Uni', '--allow-delete');
  await kartei.json('delete', 'user', '--yes');
  await kartei.json('protect', 'tutor', '--reason', 'Emeritus');
  const file = join(windowsFolder(), 'Sicherung März.kartei-backup');
  const made = await kartei(['journal', '--backup', windowsPath(file), '--passphrase-stdin', '--json'], PASSPHRASE);
  expect(made.json()).toMatchObject({ entries: 1, protected: [{ username: 'tutor' }] });
  const from = ['journal', '--from', windowsPath(file), '--passphrase-stdin', '--json'];
  return { studip, kartei, file, from };
}

test('a backup is read on Linux, and restored into a new data folder', async () => {
  const { file, from } = await backedUp();
  const onLinux = await commandIn()(['journal', '--from', file, '--passphrase-stdin', '--json'], PASSPHRASE);
  expect(onLinux.json()).toMatchObject([{ username: 'user', outcome: 'deleted' }]);

  const other = windowsCommand();
  expect((await other([...from, '--verify'], PASSPHRASE)).json()).toMatchObject({ ok: true, entries: 1 });
  expect(filesIn(other.home)).toEqual([]);
  expect((await other([...from, '--restore'], PASSPHRASE)).json()).toMatchObject({ journal: 'restored', protected: 1 });
  expect(await other.json('journal', '--verify')).toMatchObject({ ok: true, entries: 1 });
});

test('a restore replaces damaged files, and the protection holds again', async () => {
  const { studip, kartei, from } = await backedUp();
  for (const name of filesIn(kartei.home).filter((each) => /^(journal|cleanups)-.*\.db$/.test(each)))
    writeFileSync(join(kartei.home, name), readFileSync(join(kartei.home, name)).reverse());
  expect((await kartei([...from, '--restore'], PASSPHRASE)).json()).toMatchObject({
    journal: 'restored',
    'set-aside': expect.stringContaining('replaced-'),
  });
  expect(await kartei(['delete', 'tutor', '--yes'])).toMatchObject({
    code: 1,
    err: expect.stringContaining('Emeritus'),
  });
  await kartei.json('delete', 'autor', '--yes');
  expect([await kartei.json('journal', '--verify'), studip.deletes().length]).toMatchObject([
    { ok: true, entries: 2 },
    2,
  ]);
});
