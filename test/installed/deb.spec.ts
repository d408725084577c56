import { copyFileSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { extractFile } from '@electron/asar';
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses';
import { expect, test } from '../e2e/fixtures';
import { addAccount, button, details, hits, openPerson, searchBox } from '../support/app';
import { serveTls } from '../support/campus-network';
import { startStudip } from '../support/studip';
import { dpkg, installDeb, launchInstalled, ordinaryHome } from './installed-app';

test.skip(process.getuid?.() !== 0, 'Installing a .deb needs root.');

test('the .deb installs, and the installed app keeps an account across a restart for an ordinary user', async () => {
  const name = installDeb();
  expect(
    dpkg('--listfiles', name)
      .split('\n')
      .filter((path) => path.endsWith('.node')),
  ).toHaveLength(2);
  expect(readFileSync('/opt/Kartei/THIRD-PARTY-LICENSES.txt', 'utf8')).toMatch(
    /^undici [^]*^svelte [^]*^libsql [^]*^tokio /m,
  );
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
  ).toBe('0011');

  const home = ordinaryHome();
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
  await expect(first.page.getByRole('grid')).toContainText('Brückmann');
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

test('the installed app trusts the authorities in NODE_EXTRA_CA_CERTS, and loads no code from NODE_OPTIONS', async () => {
  installDeb();
  const home = ordinaryHome();
  const { site, caFile } = await serveTls((await startStudip()).listener);
  const authority = join(home, 'ca.pem');
  const script = join(home, 'script.cjs');
  const trace = join(home, 'trace');
  copyFileSync(caFile, authority);
  writeFileSync(script, `require('node:fs').writeFileSync(${JSON.stringify(trace)}, '')`);

  const without = await launchInstalled(home);
  await button(without.page, 'Add login…').click();
  await without.page.getByLabel('Stud.IP address').fill(site);
  await button(without.page, 'Check connection').click();
  await expect(without.page.locator('dialog dl')).toContainText('does not trust');
  await without.quit();

  const { page, quit } = await launchInstalled(home, {
    NODE_EXTRA_CA_CERTS: authority,
    NODE_OPTIONS: `--require ${script}`,
  });
  await addAccount(page, 'Uni', site);
  await openPerson(page, 'Lindholm');
  await quit();
  expect(existsSync(trace)).toBe(false);
});

test('the desktop entry has the name by which the installed app makes itself known to Wayland', () => {
  installDeb();
  const { desktopName } = JSON.parse(extractFile('/opt/Kartei/resources/app.asar', 'package.json').toString());
  expect(desktopName).toMatch(/^\w+\.\w+\.\w+\.desktop$/);
  expect(readFileSync(`/usr/share/applications/${desktopName}`, 'utf8')).toContain(
    `StartupWMClass=${desktopName.replace('.desktop', '')}\n`,
  );
});
