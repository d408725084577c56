import { addAccount, button, hits, launchApp, searchBox } from '../support/app';
import { startStudip } from '../support/studip';
import { commandInElectron } from './electron-as-node';
import { expect, test } from './fixtures';

test('a row tells people apart, and its number is copied by keyboard, with and without a copy', async () => {
  const studip = await startStudip();
  const { phone, room } = studip.university.campus.positions.find(({ user }) => user.username === 'dozent')!;
  const { page, call, clipboard } = await launchApp();
  await addAccount(page, 'Uni', studip.site);

  await searchBox(page).fill(phone!);
  await expect(page.locator('.pane-head')).toContainText('Stud.IP searches only names.');
  await searchBox(page).fill('Frau Lindholm Theologie');
  await expect(hits(page).first()).toContainText(/Dorothea Lindholm.*Lecturer.*without “theologie”/s);
  await expect(page.locator('.status')).toContainText('more on the server');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('ControlOrMeta+Shift+C');
  await expect.poll(clipboard).toBe(phone);

  await call('copyText', '');
  await page.getByRole('button', { name: 'Make the staff directory' }).click();
  await expect.poll(async () => (await call('state')).value.accounts[0].copy.staffReadAt).toBeTruthy();
  await searchBox(page).fill(`+49 (0)${phone!.slice(1).replace('-', ' ')}`);
  await expect(hits(page).first()).toContainText(new RegExp(`${phone}.*Angewandte Informatik \\+1 · ${room}`, 's'));
  await page.keyboard.press('ControlOrMeta+Shift+C');
  await expect.poll(clipboard).toBe(phone);
});

test('near hits alone offer no export, and a list that lacks posts is not called complete', async () => {
  const studip = await startStudip({ version: '5.2.9' });
  const command = commandInElectron();
  await command.add('Uni', studip.site);
  await command(['sync']);
  const { page } = await launchApp({ home: command.home });
  const status = page.locator('.status');
  const exportButton = button(page, 'Export');
  await searchBox(page).fill('Lindholm');
  await expect(status).toContainText('· complete');
  await expect(exportButton).toBeVisible();
  await searchBox(page).fill('Lindholm Theologie');
  await expect(hits(page).first()).toContainText('without “theologie”');
  await expect(status).toContainText('· may be incomplete');
  await expect(exportButton).toBeHidden();
});

test('a short list with more on the server costs at most four requests until more is asked for', async () => {
  const studip = await startStudip({ size: 8000 });
  const { page } = await launchApp();
  await addAccount(page, 'Uni', studip.site);
  const searches = () => studip.requests.filter(({ url }) => url.includes('filter[search]')).length;
  await searchBox(page).fill('Thorsson');
  await expect(page.locator('.status')).toContainText('more on the server');
  await page.waitForTimeout(1000);
  expect(searches()).toBe(4);
  await page.getByRole('button', { name: 'Load more' }).click();
  await expect.poll(searches).toBeGreaterThan(4);
});
