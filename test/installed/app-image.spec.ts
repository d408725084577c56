import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { generateAppRunScript } from 'app-builder-lib/out/targets/appimage/appImageUtil.js';
import { expect, test } from '../e2e/fixtures';
import { button } from '../support/app';
import { installDeb, launchInstalled, ordinaryHome, startInstalled } from './installed-app';

test.skip(process.getuid?.() !== 0, 'Installing a .deb needs root.');

/** What an AppImage holds: the app and electron-builder's start script, which asks `unshare` about user namespaces. */
function unpackedAppImage(hasNamespaces: boolean) {
  installDeb();
  const home = ordinaryHome();
  const folder = join(home, 'image');
  const tools = join(home, 'tools');
  execFileSync('cp', ['-a', '/opt/Kartei', folder]);
  const script = generateAppRunScript({ ExecutableName: 'kartei-app', ProductName: 'Kartei' } as never);
  writeFileSync(join(folder, 'AppRun'), script, { mode: 0o755 });
  mkdirSync(tools);
  writeFileSync(join(tools, 'unshare'), `#!/bin/sh\nexit ${hasNamespaces ? 0 : 1}\n`, { mode: 0o755 });
  return [home, { PATH: `${tools}:${process.env.PATH}` }, join(folder, 'AppRun')] as const;
}

test('an AppImage starts where it can have its sandbox', async () => {
  const { page, quit } = await launchInstalled(...unpackedAppImage(true));
  await expect(button(page, 'Try the demo')).toBeVisible();
  await quit();
});

test('an AppImage whose start script turns the sandbox off refuses to start, and says why', async () => {
  const { stderr } = startInstalled(...unpackedAppImage(false));
  await expect.poll(stderr, { timeout: 60_000 }).toContain('does not run without its sandbox');
});
