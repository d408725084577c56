import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { startRelay } from '../support/relay';
import { startStudip } from '../support/studip';
import { windowsCommand, withAccount } from './command';
import { holdOpen, windowsFolder, windowsPath, type windowsNode } from './wine';

/** The file itself, and its drafts and spares. */
const versionsOf = (path: string) => readdirSync(dirname(path)).filter((name) => name.startsWith(basename(path)));

/** Runs a command while another process holds `path`, and lets go once the command has been trying to replace it. */
async function whileScanned(path: string, start: () => ReturnType<typeof windowsNode>) {
  const before = readFileSync(path);
  const scanner = await holdOpen(path);
  const command = start();
  await command.until(() => versionsOf(path).length > 1);
  await sleep(300);
  expect(readFileSync(path)).toEqual(before);
  await scanner.release();
  return command;
}

/** An account whose next command refreshes its tokens. */
async function dueForRefresh() {
  const studip = await startStudip({ size: 60 });
  const relay = await startRelay(studip.site);
  const kartei = windowsCommand();
  studip.university.tokenSeconds = 30;
  const { folder } = await kartei.addByBrowser('Uni', relay.site);
  studip.university.tokenSeconds = 3600;
  studip.requests.length = 0;
  const refreshes = () => studip.requests.filter(({ url }) => url.endsWith('/token')).length;
  return { kartei, relay, tokens: join(folder, 'tokens'), refreshes };
}

test('the settings are replaced once another program lets go of them', async () => {
  const { studip, kartei } = await withAccount();
  studip.university.deletingAllowed = true;
  const end = await whileScanned(kartei.settingsFile, () => kartei(['accounts', 'set', 'Uni', '--allow-delete']));
  expect(end).toMatchObject({ code: 0 });
  expect([kartei.records(), versionsOf(kartei.settingsFile)]).toMatchObject([
    [{ allowDelete: true }],
    ['settings.json'],
  ]);
});

test('settings that another program keeps open stay as they are, and the error names the file', async () => {
  const { studip, kartei } = await withAccount();
  studip.university.deletingAllowed = true;
  await holdOpen(kartei.settingsFile);
  expect(await kartei(['accounts', 'set', 'Uni', '--allow-delete'])).toMatchObject({
    code: 1,
    err: expect.stringContaining(windowsPath(kartei.settingsFile)),
  });
  expect([kartei.records(), versionsOf(kartei.settingsFile)]).toMatchObject([
    [{ allowDelete: false }],
    ['settings.json'],
  ]);
});

test('refreshed tokens are stored once another program lets go of the old ones', async () => {
  const { kartei, tokens, refreshes } = await dueForRefresh();
  expect(await whileScanned(tokens, () => kartei(['me']))).toMatchObject({ code: 0 });
  expect(await kartei.json('me')).toMatchObject({ username: 'sso' });
  expect([refreshes(), versionsOf(tokens)]).toEqual([1, ['tokens']]);
});

test('the only valid tokens survive when a program opens the file during the refresh and keeps it open', async () => {
  const { kartei, relay, tokens, refreshes } = await dueForRefresh();
  let scanner;
  relay.next.push(async ({ pass }) => {
    scanner = await holdOpen(tokens);
    return pass();
  });
  expect(await kartei.json('me')).toMatchObject({ username: 'sso' });
  expect([refreshes(), versionsOf(tokens).length]).toEqual([1, 2]);
  await scanner.release();
  expect([await kartei.json('me'), refreshes()]).toMatchObject([{ username: 'sso' }, 1]);
});

test('an export replaces the earlier one once another program lets go, and leaves it whole if that never happens', async () => {
  const { kartei } = await withAccount();
  const out = join(windowsFolder(), 'Prüfung März.csv');
  const lookUp = (username: string) => kartei(['lookup', '-', '--out', windowsPath(out)], `${username}\r\n`);
  writeFileSync(out, 'earlier');
  expect(await whileScanned(out, () => lookUp('dozent'))).toMatchObject({ code: 0 });
  const written = readFileSync(out, 'utf8');
  expect(written).toContain('Lindholm');

  const excel = await holdOpen(out, { exclusive: true });
  expect(await lookUp('tutor')).toMatchObject({ code: 1, err: expect.stringContaining(windowsPath(out)) });
  await excel.release();
  expect([readFileSync(out, 'utf8'), versionsOf(out)]).toEqual([written, [basename(out)]]);
});
