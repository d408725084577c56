import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, chownSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses';
import { chromium } from '@playwright/test';
import { privateSession, scratchEnvironment } from '../../build/desktop';
import { ROOT } from '../../build/places';
import { expect, test } from '../e2e/fixtures';
import { addAccount, button, details, hits, openPerson, searchBox } from '../support/app';
import { later, scratchFolder } from '../support/cleanup';
import { startStudip } from '../support/studip';

const NOBODY = 65534;

test.skip(process.getuid?.() !== 0, 'Installing a .deb needs root.');

/** Starts the installed app as an ordinary user, with Chromium's sandbox on and a desktop of its own. */
async function launchInstalled(home: string) {
  const env = {
    ...scratchEnvironment(home),
    TMPDIR: home,
    LANGUAGE: 'en_GB',
    DISPLAY: undefined,
    XAUTHORITY: undefined,
  };
  const session = spawn(...privateSession(['kartei-app', '--remote-debugging-port=0'], true), {
    cwd: home,
    env,
    uid: NOBODY,
    gid: NOBODY,
    detached: true,
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  const ended = once(session, 'exit');
  later(() => session.exitCode ?? process.kill(-session.pid!, 'SIGKILL'));
  let said = '';
  session.stderr.on('data', (chunk) => (said += chunk));
  await expect.poll(() => said, { timeout: 60_000 }).toContain('DevTools listening');
  const browser = await chromium.connectOverCDP(/ws:\S+/.exec(said)![0]);
  await expect.poll(() => browser.contexts()[0].pages().length).toBe(1);
  const [page] = browser.contexts()[0].pages();
  await page.locator('main').waitFor();
  return { page, quit: () => Promise.all([page.evaluate(() => window.close()).catch(() => undefined), ended]) };
}

test('the .deb installs, and the installed app keeps an account across a restart for an ordinary user', async () => {
  const [deb] = readdirSync(join(ROOT, 'release')).filter((name) => name.endsWith('.deb'));
  const dpkg = (...args: string[]) => execFileSync('dpkg', args, { encoding: 'utf8' });
  const name = dpkg('--field', join(ROOT, 'release', deb), 'Package').trim();
  dpkg('--install', join(ROOT, 'release', deb));
  later(() => dpkg('--purge', name));

  expect(
    dpkg('--listfiles', name)
      .split('\n')
      .filter((path) => path.endsWith('.node')),
  ).toHaveLength(2);
  expect(readFileSync('/opt/Kartei/THIRD-PARTY-LICENSES.txt', 'utf8')).toMatch(/^undici [^]*^svelte [^]*^libsql /m);
  const fuses = await getCurrentFuseWire('/opt/Kartei/kartei-app');
  const { RunAsNode, EnableNodeCliInspectArguments, EnableNodeOptionsEnvironmentVariable, OnlyLoadAppFromAsar } =
    FuseV1Options;
  expect(
    String.fromCharCode(
      fuses[RunAsNode],
      fuses[EnableNodeCliInspectArguments],
      fuses[EnableNodeOptionsEnvironmentVariable],
      fuses[OnlyLoadAppFromAsar],
    ),
  ).toBe('0001');

  const home = scratchFolder();
  mkdirSync(join(home, 'run'), { mode: 0o700 });
  for (const path of [home, join(home, 'run')]) chownSync(path, NOBODY, NOBODY);
  chmodSync(join(home, '..'), 0o711);
  const studip = await startStudip();
  const first = await launchInstalled(home);
  await button(first.page, 'Try the demo').click();
  await searchBox(first.page).fill('lindholm');
  await expect(hits(first.page)).toHaveCount(2);
  // A list is read on a worker thread, which has to load from inside the archive.
  await button(first.page, 'Look up a list').click();
  await first.page.locator('textarea').fill('tutor');
  await button(first.page, 'Use these rows').click();
  await button(first.page, 'Look up 1 row').click();
  await expect(first.page.getByRole('listitem')).toContainText('Brückmann');
  await button(first.page, 'Leave the demo').click();
  await button(first.page, 'Try the demo').waitFor();
  await addAccount(first.page, 'Uni', studip.site);
  await openPerson(first.page, 'Brückmann');
  await first.quit();

  const second = await launchInstalled(home);
  await openPerson(second.page, 'Lindholm');
  await expect(details(second.page)).toContainText(studip.user('dozent').phone!);
  await second.quit();
});
