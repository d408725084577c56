import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../build/places';
import { addAccount, button, details, hits, launchApp, openPerson, searchBox } from '../support/app';
import { scratchFolder } from '../support/cleanup';
import { reply, startRelay } from '../support/relay';
import { startStudip } from '../support/studip';
import { expect, test } from './fixtures';

test('back and forward lead through people, courses and institutes, and a phone list prints on its own', async () => {
  const { app, page, outside, clipboard } = await launchApp();
  await addAccount(page, 'Uni', (await startStudip()).site, 'dozent');
  const title = details(page).getByRole('heading', { level: 2 });
  await button(page, 'My profile').click();
  await page.getByRole('tab', { name: 'Courses' }).click();
  await page.getByRole('button', { name: /ANG-101/ }).click();
  await page
    .getByRole('button', { name: /Anna Müller/ })
    .first()
    .click();
  await details(page)
    .getByRole('button', { name: /^Institut für/ })
    .click();
  await expect(page.getByRole('row', { name: /Müller, Anna/ })).toContainText('Raum');

  await page.emulateMedia({ media: 'print' });
  await expect(page.locator('nav:visible, #search-box:visible, .button:visible')).toHaveCount(0);
  await expect(page.getByRole('table')).toBeVisible();
  await page.emulateMedia({ media: null });
  const pdf = await app.evaluate(async ({ BrowserWindow }) =>
    (await BrowserWindow.getAllWindows()[0].webContents.printToPDF({ pageSize: 'A4' })).toString('base64'),
  );
  writeFileSync(join(ROOT, 'test-results', 'phone-list.pdf'), pdf, 'base64');

  for (const expected of [/Anna Müller/, /Angewandte Informatik/, /Lindholm/]) {
    await button(page, 'Back').click();
    await expect(title).toHaveText(expected);
  }
  await expect(page.getByRole('tab', { selected: true })).toHaveText('Courses');
  await app.evaluate(({ Menu }) => Menu.getApplicationMenu()!.getMenuItemById('forward')!.click());
  await expect(title).toHaveText(/Angewandte Informatik/);

  await page.keyboard.press('ControlOrMeta+f');
  await searchBox(page).fill('Timo Brückmann');
  await outside({ choice: 'Copy username' });
  await hits(page).first().click({ button: 'right' });
  await expect.poll(clipboard).toBe('tutor');
  expect((await outside()).menu).not.toContain('Delete…');
});

test('relations page, filter and save, and one that fails leaves the others alone', async () => {
  const relay = await startRelay((await startStudip()).site);
  relay.fault = (exchange) =>
    exchange.request.url!.includes('/contacts') ? reply(500, 'x')(exchange) : exchange.pass();
  const { page, outside } = await launchApp({ env: { TZ: 'America/New_York' } });
  await addAccount(page, 'Uni', relay.site, 'dozent');
  const panel = page.getByRole('tabpanel');
  const open = (name: string) => page.getByRole('tab', { name }).click();
  await button(page, 'My profile').click();
  await open('Contacts');
  await expect(panel).toContainText('HTTP 500');

  await open('Timetable');
  await expect(panel).toContainText(/ANG-100.*Sun.*Chorprobe/s);
  await page.getByLabel('Semester').selectOption({ index: 2 });
  await expect(panel.getByText(/ANG-/)).toHaveText([/ANG-103/]);

  await open('Calendar');
  await button(page, 'Two weeks later').click();
  await expect(panel.locator('.event').filter({ hasText: 'Jour fixe' })).toHaveText([/0[34]:00–/, /0[34]:00–/]);
  await expect(panel.locator('.event').filter({ hasText: 'offenen Tür' })).toHaveText([/All day/]);
  const path = join(scratchFolder(), 'events.ics');
  await outside({ path });
  await button(page, 'Save as .ics').click();
  await expect.poll(() => existsSync(path) && readFileSync(path, 'utf8').match(/SUMMARY:Jour fixe/g)).toHaveLength(2);

  await open('Activity');
  await expect(panel).toContainText('1–20 of 45');
  await button(page, 'Older').click();
  await expect(panel).toContainText('21–40 of 45');
  await page.getByLabel('Kind of activity').selectOption('news');
  await expect(panel).not.toContainText('hochgeladen');
  await page.getByRole('link', { name: 'Raumplan' }).first().click();
  await expect.poll(async () => (await outside()).links).toEqual(['https://www.example.org/raeume']);

  await openPerson(page, 'Timo Brückmann');
  await details(page).getByText('Account', { exact: true }).click();
  await expect(details(page)).toContainText('Private in Stud.IP: Courses, Timetable, Calendar, Contacts and Activity.');
  await expect(page.locator('[aria-busy]')).toHaveCount(0);
  await expect(page.getByRole('tab')).toHaveCount(0);
});

test('language follows the system until it is chosen, and a second start brings up the first window', async () => {
  test.skip(process.platform !== 'linux', 'Only there can a test set the language of the system.');
  const { app, page, startAgain } = await launchApp({ language: null, env: { LANGUAGE: 'de_DE' } });
  const menu = () => app.evaluate(({ Menu }) => Menu.getApplicationMenu()!.items[0].label);
  await button(page, 'Sprache und Einstellungen').click();
  expect(await menu()).toBe('&Datei');
  await page.getByLabel('Sprache').selectOption('en');
  await page.getByLabel('Appearance').selectOption('dark');
  await page.getByRole('switch', { name: 'Global shortcut' }).click();
  await expect
    .poll(() => app.evaluate(({ globalShortcut }) => globalShortcut.isRegistered('CmdOrCtrl+Shift+Space')))
    .toBe(true);
  expect([
    await menu(),
    await page.evaluate(() => [document.documentElement.lang, matchMedia('(prefers-color-scheme: dark)').matches]),
  ]).toEqual(['&File', ['en', true]]);

  await addAccount(page, 'Uni', (await startStudip()).site);
  await startAgain();
  await expect(searchBox(page)).toBeFocused();
});
