import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, chownSync, mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { chromium, expect } from '@playwright/test';
import { privateSession, scratchEnvironment } from '../../build/desktop';
import { ROOT } from '../../build/places';
import { later, scratchFolder } from '../support/cleanup';

const NOBODY = 65534;

export const dpkg = (...args: string[]) => execFileSync('dpkg', args, { encoding: 'utf8' });

/** Installs the package in `release` until the test is over, and returns its name. */
export function installDeb() {
  const [deb] = readdirSync(join(ROOT, 'release')).filter((name) => name.endsWith('.deb'));
  const name = dpkg('--field', join(ROOT, 'release', deb), 'Package').trim();
  dpkg('--install', join(ROOT, 'release', deb));
  later(() => dpkg('--purge', name));
  return name;
}

export function ordinaryHome() {
  const home = scratchFolder();
  mkdirSync(join(home, 'run'), { mode: 0o700 });
  for (const path of [home, join(home, 'run')]) chownSync(path, NOBODY, NOBODY);
  chmodSync(join(home, '..'), 0o711);
  return home;
}

/** Starts the app as an ordinary user, with a desktop of its own. */
export function startInstalled(home: string, variables = {}, program = 'kartei-app') {
  const env = {
    ...scratchEnvironment(home),
    TMPDIR: home,
    DISPLAY: undefined,
    XAUTHORITY: undefined,
    NODE_EXTRA_CA_CERTS: undefined,
    ...variables,
  };
  const session = spawn(...privateSession([program, '--lang=en-GB', '--remote-debugging-port=0'], true), {
    cwd: home,
    env,
    uid: NOBODY,
    gid: NOBODY,
    detached: true,
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  const ended = once(session, 'exit');
  later(() => session.exitCode ?? process.kill(-session.pid!, 'SIGKILL'));
  let printed = '';
  session.stderr.on('data', (chunk) => (printed += chunk));
  return { ended, stderr: () => printed };
}

/** The window of the started app. Chromium's sandbox is on. */
export async function launchInstalled(...args: Parameters<typeof startInstalled>) {
  const { ended, stderr } = startInstalled(...args);
  await expect.poll(stderr, { timeout: 60_000 }).toContain('DevTools listening');
  const browser = await chromium.connectOverCDP(/ws:\S+/.exec(stderr())![0]);
  await expect.poll(() => browser.contexts()[0].pages().length).toBe(1);
  const [page] = browser.contexts()[0].pages();
  await page.locator('main').waitFor();
  return { page, quit: () => Promise.all([page.evaluate(() => window.close()).catch(() => undefined), ended]) };
}
