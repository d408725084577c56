import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { addAccount, avatarWidth, button, details, hits, launchApp, openPerson, searchBox } from '../support/app';
import { filesHolding, scratchFolder } from '../support/cleanup';
import { commandIn } from '../support/command';
import { withoutKeychain } from '../support/data-folder';
import { startStudip } from '../support/studip';
import { commandInElectron } from './electron-as-node';
import { expect, test } from './fixtures';

test('what was looked up is there after a restart without the server, in no readable file, and the app comes back online', async () => {
  const studip = await startStudip();
  const person = studip.user('dozent');
  const first = await launchApp();
  await addAccount(first.page, 'Uni', studip.site);
  await openPerson(first.page, 'Lindholm');
  await expect(details(first.page)).toContainText(/Ahornweg|Markt|Linden|Ufer/);
  await expect(details(first.page)).toContainText('Gewässerökologie');
  await button(first.page, 'Favourite').click();
  await expect(button(first.page, 'Favourite')).toHaveAttribute('aria-pressed', 'true');
  await first.close();
  expect(
    filesHolding(first.home, ['Lindholm', 'lindholm', 'Dorothea', 'Beispielstadt', 'uni-nordhafen', person.phone!]),
  ).toEqual([]);

  await studip.stop();
  const { page } = await launchApp({ home: first.home });
  await expect(hits(page)).toHaveText([/Lindholm/]);
  await openPerson(page, 'lintholm', 'Lindholm');
  await expect(hits(page)).toHaveText([/similar/]);
  await expect(page.getByText('Uni is offline')).toBeVisible();
  await expect(details(page)).toContainText(new RegExp(`Last read.*Gewässerökologie.*${person.address}`, 's'));
  await expect.poll(() => avatarWidth(page)).toBe(128);
  await page.getByRole('tab', { name: 'Courses' }).click();
  await expect(details(page)).toContainText('not been stored for offline use');

  await studip.resume();
  await expect(details(page)).toContainText('ANG-100');
  await expect(page.getByText('Uni is offline')).toBeHidden();
});

test('the app sees the command’s work while it runs, resumes a copy unasked, and wipes on request', async () => {
  const studip = await startStudip({ size: 3000 });
  const { page, home } = await launchApp();
  // On Node, as users run it, wherever the keychain allows that without a question.
  const kartei = process.platform === 'darwin' ? commandInElectron(home) : commandIn(home);
  await kartei.add('Uni', studip.site);
  const sync = kartei(['sync']);
  studip.before = ({ url }) => url!.includes('=2970') && sync.child.kill('SIGKILL');
  expect((await sync).code).not.toBe(0);
  studip.before = undefined;
  await button(page, 'Settings').click();
  await expect(page.getByText('Last read')).toBeVisible({ timeout: 40_000 });
  await expect(page.getByText('people 3,000')).toBeVisible();

  studip.add('Nora', 'Neuzugang', { email: 'post@elsewhere.example' });
  await kartei(['sync']);
  await page.keyboard.press('ControlOrMeta+f');
  await searchBox(page).fill('Irgendwer <post@elsewhere.example>');
  await expect(hits(page)).toHaveText([/Neuzugang/]);

  await button(page, 'Settings').click();
  await button(page, 'Erase stored data…').click();
  await button(page, 'Erase data').click();
  await expect(page.getByText('people 0')).toBeVisible();
  await button(page, 'Remove…').click();
  await button(page, 'Remove login').click();
  await expect(page.getByText('No logins yet.')).toBeVisible();
});

test('without a keychain the demo works, and a sign-in is offered for this run only', async () => {
  test.skip(process.platform !== 'linux', 'Only there can the keychain be put out of reach.');
  const env = withoutKeychain();
  const demo = await launchApp({ env, args: ['--demo'] });
  await searchBox(demo.page).fill('lindholm');
  await expect(hits(demo.page)).toHaveCount(2);
  await demo.close();

  const { page, home, close } = await launchApp({ env });
  await button(page, 'Add login…').click();
  await expect(page.getByRole('alert')).toContainText('no usable keychain');
  await expect(page.getByLabel('until Kartei is closed')).toBeChecked();
  await addAccount(page, 'Uni', (await startStudip()).site);
  await openPerson(page, 'Lindholm');
  await close();
  await expect(button((await launchApp({ env, home })).page, 'Try the demo')).toBeVisible();
});

test('settings that cannot be read are reported', async () => {
  const home = scratchFolder();
  writeFileSync(join(home, 'settings.json'), '{');
  await expect((await launchApp({ home })).page.getByText('cannot be read and were left untouched')).toBeVisible();
});
