import { addAccount, avatarWidth, button, details, hits, launchApp, openPerson, searchBox } from '../support/app';
import { startStudip } from '../support/studip';
import { expect, test } from './fixtures';

test('a root user signs in, stays signed in, finds people, and deletes only where it is allowed', async () => {
  const production = await startStudip({ version: '5.5.8', base: '/studip', domain: 'hs-suedtal.example' });
  const staging = await startStudip();
  staging.university.deletingAllowed = true;
  const first = await launchApp();
  await expect(button(first.page, 'Try the demo')).toBeVisible();
  await addAccount(first.page, 'Production', `${production.site}/dispatch.php/start?x=1`);
  await addAccount(first.page, 'Staging', staging.site.replace('http://', ''));
  await first.resize(1110, 700);
  await first.close();

  const { page, outside, clipboard } = await launchApp({ home: first.home });
  expect(await page.evaluate(() => innerWidth)).toBe(1110);
  await expect(searchBox(page)).toBeFocused();
  await openPerson(page, 'Lindholm', 'Production');
  await expect(details(page).getByRole('heading', { name: 'Prof. Dr. Dorothea Lindholm' })).toBeVisible();
  await expect(details(page)).toContainText(production.user('dozent').phone!);
  await expect(details(page)).toContainText(/Lecturer · Institut für Angewandte Informatik.*Room.*Geb\./s);
  await expect(details(page)).toContainText(/Possibly the same person on other installations.*Staging.*E-mail there/s);
  await expect.poll(() => avatarWidth(page)).toBe(128);
  await button(page, 'Copy E-mail').click();
  await expect.poll(clipboard).toBe('dorothea.lindholm@hs-suedtal.example');
  await button(page, 'Open in Stud.IP').click();
  await expect
    .poll(async () => (await outside()).links)
    .toEqual([`${production.site}/dispatch.php/profile?username=dozent`]);

  await button(page, 'Delete…').click();
  await expect(page.getByRole('alert')).toContainText('“Production” is read-only');
  await button(page, 'Open settings').click();
  const allow = (name: string) =>
    page.getByRole('region', { name }).getByRole('switch', { name: 'Allow deleting people' });
  await allow('Production').click();
  await expect(page.getByRole('alert')).toContainText('JSONAPI_DANGEROUS_ROUTES_ALLOWED');
  await expect(allow('Production')).not.toBeChecked();
  await allow('Staging').click();
  await expect(allow('Staging')).toBeChecked();

  const { id } = staging.user('dozent');
  await openPerson(page, 'Lindholm', 'Staging');
  await button(page, 'Delete…').click();
  const dialog = page.getByRole('dialog');
  await expect(dialog).toContainText(
    new RegExp(
      `Staging.*Dorothea Lindholm.*no lecturer.*${staging.university.campus.courses[0].title}.*stay behind`,
      's',
    ),
  );
  await dialog.getByLabel('To confirm').fill('Dozent');
  await expect(button(page, 'Delete 1 person')).toBeDisabled();
  await dialog.getByLabel('To confirm').fill('dozent');
  await button(page, 'Delete 1 person').click();
  await expect(dialog.getByRole('status')).toContainText('Deleted');
  await button(page, 'Done').click();
  await expect(hits(page).filter({ hasText: 'Dorothea Lindholm' })).toHaveText([/Production/]);
  expect([staging.deletes(), production.deletes()]).toEqual([[id], []]);
  await button(page, 'Deletion journal').click();
  await expect(page.locator('tbody')).toContainText(/Staging.*root.*Dorothea Lindholm.*Deleted/s);
});

test('the main job can be done by keyboard alone', async () => {
  const studip = await startStudip();
  studip.university.deletingAllowed = true;
  const { page } = await launchApp();
  const { keyboard } = page;
  const tabTo = async (target) => {
    await target.waitFor();
    for (
      let presses = 0;
      presses < 60 && !(await target.evaluate((element) => element === document.activeElement));
      presses++
    )
      await keyboard.press('Tab');
    await expect(target).toBeFocused();
    expect(await target.evaluate((element) => getComputedStyle(element).outlineStyle)).toBe('solid');
  };
  await tabTo(button(page, 'Add login…'));
  await keyboard.press('Enter');
  await expect(page.getByLabel('Stud.IP address')).toBeFocused();
  await keyboard.type(studip.site);
  await tabTo(page.getByLabel('Username'));
  await keyboard.type('root');
  await keyboard.press('Tab');
  await keyboard.type('demo\n');
  await expect(searchBox(page)).toBeFocused();

  await keyboard.press('ControlOrMeta+k');
  await keyboard.type('settings\n');
  await tabTo(page.getByRole('switch', { name: 'Allow deleting people' }));
  await keyboard.press('Space');
  await expect(page.getByRole('switch', { name: 'Allow deleting people' })).toBeChecked();

  await keyboard.press('ControlOrMeta+f');
  await keyboard.type('brueckmann timo');
  await expect(page.getByRole('status').filter({ hasText: '1 person · complete' })).toBeVisible();
  await keyboard.press('ArrowDown');
  await tabTo(page.getByRole('tab', { name: 'Profile' }));
  await keyboard.press('ArrowRight');
  await expect(page.getByRole('tabpanel')).toContainText('current');
  await tabTo(button(page, 'Delete…'));
  await keyboard.press('Enter');
  await expect(page.getByLabel('To confirm')).toBeFocused();
  await keyboard.type('tutor\n');
  await expect(button(page, 'Done')).toBeFocused();
  await keyboard.press('Enter');
  await expect(page.getByRole('dialog')).toBeHidden();
  expect(studip.user('tutor')).toBeUndefined();
});

test('the list of all people goes on in name order, and a locked person shows what the list knew', async () => {
  const studip = await startStudip({ size: 450 });
  const { page } = await launchApp();
  await addAccount(page, 'Uni', studip.site, 'admin');
  await button(page, 'All people').click();
  await expect(page.locator('.status')).toContainText('450 people · more on the server');
  await expect(async () => {
    await page.locator('#people').evaluate((list) => (list.scrollTop = list.scrollHeight));
    await expect(hits(page).last()).toHaveAttribute('aria-posinset', '450', { timeout: 300 });
  }).toPass();
  await expect(page.locator('.status')).toContainText('450 people · complete');
  await expect(hits(page).last()).toContainText(studip.university.inNameOrder().at(-1)!.family);
  expect(await hits(page).count()).toBeLessThan(40);

  await openPerson(page, 'Lars Riegel');
  await expect(details(page)).toContainText(/locked or invisible.*lars\.riegel@/s);
});

test('hits that arrive late do not move the selection, and a stalled server holds no other up', async () => {
  const quick = await startStudip();
  const slow = await startStudip({ domain: 'hs-suedtal.example' });
  quick.add('Zoe', 'Quastenflosser');
  slow.add('Adam', 'Quastenflosser');
  const { page } = await launchApp();
  await addAccount(page, 'Quick', quick.site);
  await addAccount(page, 'Slow', slow.site);
  slow.university.slowness = 30;
  await searchBox(page).fill('quastenflosser');
  await expect(hits(page)).toHaveText([/Zoe/]);
  await expect(page.locator('.status')).toContainText('asking the server');
  await page.keyboard.press('ArrowDown');
  await expect(hits(page)).toHaveText([/Adam/, /Zoe/]);
  await expect(page.getByRole('option', { selected: true })).toContainText('Zoe');
  await expect(searchBox(page)).toHaveAttribute('aria-activedescendant', 'person-1');
});
