import type { Page } from '@playwright/test';
import { addAccount, button, details, hits, launchApp, openPerson, searchBox } from '../support/app';
import { startCleanup } from '../support/cleanup-window';
import { startStudip } from '../support/studip';
import { expect, test } from './fixtures';

const failure = (page: Page) => page.getByRole('alert').filter({ hasText: /could not be shown|nicht anzeigen/ });

async function launchDemo() {
  const launched = await launchApp({ args: ['--demo'] });
  await searchBox(launched.page).waitFor();
  // These tests cause errors on purpose. Any other test fails on one.
  launched.page.removeAllListeners('pageerror');
  return launched;
}

/** Makes a built-in method throw, for every receiver or only for those that match. Returns a function that undoes this. */
async function breakMethod(page: Page, type: string, method: string, receiver = '') {
  const repair = await page.evaluateHandle(
    ([type, method, receiver]) => {
      const { prototype } = globalThis[type];
      const original = prototype[method];
      prototype[method] = function (...args: unknown[]) {
        if (!receiver || String(this).startsWith(receiver)) throw new RangeError('Dorothea Geheim');
        return original.apply(this, args);
      };
      return () => void (prototype[method] = original);
    },
    [type, method, receiver],
  );
  return () => repair.evaluate((run) => run());
}

/** Every text is split at its plural forms, so this breaks the views that show this one. */
const breakText = (page: Page, text: string) => breakMethod(page, 'String', 'split', text);

test('details that throw show the kind of error, not its message, and can be tried again', async () => {
  const { page } = await launchDemo();
  const reported = page.waitForEvent('pageerror');
  const repair = await breakText(page, 'About this person');
  await openPerson(page, 'Lindholm');
  await expect(details(page).getByRole('alert')).toContainText('RangeError');
  await expect(page.locator('body')).not.toContainText('Geheim');
  expect((await reported).name).toBe('RangeError');
  await expect(hits(page)).toHaveCount(2);
  await page.screenshot({ path: 'test-results/screens/failing-details.png' });

  await button(page, 'Try again').click();
  await expect(failure(page)).toBeVisible();
  await repair();
  await button(page, 'Try again').click();
  await expect(details(page)).toContainText('Lindholm');
  await expect(failure(page)).toBeHidden();
});

test('going to another person or place clears the error', async () => {
  const { page } = await launchDemo();
  let repair = await breakText(page, 'About this person');
  await openPerson(page, 'Lindholm');
  await expect(failure(page)).toBeVisible();
  await repair();
  await hits(page).nth(1).click();
  await expect(details(page)).toContainText('Lindholm');

  for (const [place, text] of [
    ['Settings', 'Network and support'],
    ['Institutes', 'Find an institute'],
  ]) {
    repair = await breakText(page, text);
    await button(page, place).click();
    await expect(failure(page)).toBeVisible();
    await button(page, 'Search people').click();
    await expect(searchBox(page)).toBeFocused();
    await expect(failure(page)).toBeHidden();
    await repair();
    await page.keyboard.press(process.platform === 'darwin' ? 'Meta+[' : 'Alt+ArrowLeft');
    await expect(page.getByRole('heading', { name: place, level: 1 })).toBeVisible();
  }
});

test('a sidebar that throws leaves the rest usable, and says so in German too', async () => {
  const { page, call } = await launchDemo();
  const repair = await breakText(page, 'Bereiche und Installationen');
  await call('setPreferences', { language: 'de', theme: 'dark' });
  await expect(failure(page)).toContainText('Diese Ansicht lässt sich nicht anzeigen');
  await searchBox(page).fill('Lindholm');
  await expect(hits(page)).toHaveCount(2);
  await expect(page.locator('#card')).toContainText('Lindholm');
  await page.screenshot({ path: 'test-results/screens/failing-sidebar.png' });
  // A failed view is tried again whenever the card follows a new answer, so the search ends before the repair.
  await searchBox(page).fill('');
  await expect(page.locator('#card')).toHaveCount(0);
  await repair();
  await button(page, 'Erneut versuchen').click();
  await expect(page.getByRole('navigation')).toBeVisible();
});

test('a dialog that throws can be closed and tried again', async () => {
  const { page } = await launchDemo();
  const dialog = page.getByRole('dialog');
  const repair = await breakText(page, 'Name in Kartei');
  for (const close of [() => page.keyboard.press('Escape'), () => button(page, 'Close').click()]) {
    await button(page, 'Add login…').click();
    await expect(dialog).toContainText('RangeError');
    await close();
    await expect(dialog).toBeHidden();
  }
  await button(page, 'Add login…').click();
  await expect(button(page, 'Try again')).toBeFocused();
  await page.screenshot({ path: 'test-results/screens/failing-dialog.png' });
  await repair();
  await button(page, 'Try again').click();
  await expect(dialog.getByLabel('Stud.IP address')).toBeVisible();
});

test('an error that no view catches fills the window, and trying again brings the window back', async () => {
  const { page } = await launchDemo();
  await breakMethod(page, 'HTMLDialogElement', 'showModal');
  await button(page, 'Add login…').click();
  await expect(page.getByRole('navigation')).toBeHidden();
  await button(page, 'Try again').click();
  await openPerson(page, 'Lindholm');
  await expect(details(page)).toContainText('Lindholm');
});

test('a window that cannot load its state says so', async () => {
  const { app, page, call } = await launchDemo();
  const reply = await call('state');
  await app.evaluate(({ ipcMain }, reply) => {
    const replies = [{ ok: false, problem: { code: 'disk-full' } }, reply];
    ipcMain.removeHandler('kartei:state');
    ipcMain.handle('kartei:state', () => replies.shift());
  }, reply);
  await page.reload();
  await expect(failure(page)).toContainText('The disk is full');
  await page.screenshot({ path: 'test-results/screens/failing-start.png' });
  await button(page, 'Try again').click();
  await expect(searchBox(page)).toBeVisible();
});

test('deleting stops when its dialog throws', async () => {
  const studip = await startStudip();
  studip.university.deletingAllowed = true;
  const usernames = Array.from({ length: 40 }, () => studip.add('Lea', 'Geht').username);
  const { app, page, call } = await launchApp();
  await addAccount(page, 'Uni', studip.site);
  await call('setAllowDelete', { account: (await call('state')).value.accounts[0].id, on: true });
  await button(page, 'Look up a list').click();
  await page.locator('textarea').fill(['username', ...usernames].join('\n'));
  await button(page, 'Use these rows').click();
  await button(page, 'Look up 40 rows').click();
  await startCleanup(page);
  await button(page, 'Delete 40…').click();
  await page.getByLabel('To confirm').fill('40 Uni');

  page.removeAllListeners('pageerror');
  await breakText(page, '{done} of {total}');
  await button(page, 'Delete 40 people').click();
  await expect(failure(page)).toBeVisible();
  // The computer is kept awake for as long as the run lasts.
  await expect.poll(() => app.evaluate(({ powerSaveBlocker }) => powerSaveBlocker.isStarted(0))).toBe(false);
  expect(studip.deletes().length).toBeLessThan(usernames.length);
});
