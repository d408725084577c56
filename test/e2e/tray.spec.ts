import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { addAccount, button, details, hits, launchApp, openPerson, searchBox } from '../support/app';
import { scratchFolder } from '../support/cleanup';
import { startRelay } from '../support/relay';
import { startStudip } from '../support/studip';
import { commandInElectron } from './electron-as-node';
import { expect, test } from './fixtures';

/** The app, with the ways in which a desktop acts on it. */
async function launch(options: Parameters<typeof launchApp>[0] = {}) {
  const launched = await launchApp(options);
  const { app } = launched;
  return {
    ...launched,
    isVisible: () => app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].isVisible()),
    closeWindow: () => app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].close()),
    quit: () =>
      Promise.all([once(app.process(), 'exit'), app.evaluate(({ app }) => void setTimeout(() => app.quit()))]),
  };
}

/** An app that stays in the tray and is deleting Dorothea Lindholm. The server answers on `release`. */
async function deleting() {
  const studip = await startStudip();
  studip.university.deletingAllowed = true;
  const relay = await startRelay(studip.site);
  const launched = await launch();
  const { page, call } = launched;
  await addAccount(page, 'Uni', relay.site);
  await call('setPreferences', { tray: true });
  await call('setAllowDelete', { account: (await call('state')).value.accounts[0].id, on: true });
  await openPerson(page, 'Lindholm');
  await button(page, 'Delete…').click();
  await page.getByLabel('To confirm').fill('dozent');
  const { id } = studip.user('dozent');
  const held = new Promise<() => Promise<void>>((resolve) => {
    relay.fault = ({ request, pass }) =>
      request.method === 'DELETE' && request.url!.endsWith(id) ? resolve(pass) : pass();
  });
  await button(page, 'Delete 1 person').click();
  return { ...launched, studip, release: await held };
}

test('a second start shows its search as text, without the filters and the person of before', async () => {
  const { page, startAgain } = await launch();
  await addAccount(page, 'Uni', (await startStudip()).site);
  await openPerson(page, 'Timo Brückmann');
  await button(page, 'Filters').click();
  await page.locator('.pane-head select').first().selectOption('tutor');
  await startAgain('--search', 'Lindholm');
  await expect(hits(page).first()).toContainText('Dorothea');
  await expect(details(page)).not.toContainText('Brückmann');
  await button(page, 'Settings').click();
  for (const [text, ...args] of [
    ['+49 441 798-1234', '--search', '+49 441 798-1234'],
    ['+49-441-798-99', '--search=tel:%2B49-441-798-99'],
    ['Łukasz <b>Żak</b> $& "x"', '--search', 'Łukasz <b>Żak</b> $& "x"'],
    ['-1234', '--search', '-1234'],
    ['--demo', '--search', '--demo'],
  ]) {
    await startAgain(...args);
    await expect(searchBox(page)).toHaveValue(text);
    await expect(searchBox(page)).toBeFocused();
  }
});

test('a first start shows its search, and a start at login shows no window only with the tray on', async () => {
  const kartei = commandInElectron();
  await kartei.add('Uni', (await startStudip()).site);
  const { home } = kartei;
  const plain = await launch({ home, args: ['--hidden'] });
  expect(await plain.isVisible()).toBe(true);
  await plain.call('setPreferences', { tray: true });
  await plain.close();

  const searching = await launch({ home, args: ['--search', 'Lindholm'] });
  await expect(hits(searching.page).first()).toContainText('Dorothea');
  await searching.close();

  const { page, isVisible, startAgain } = await launch({ home, args: ['--hidden'] });
  await startAgain('--hidden');
  expect(await isVisible()).toBe(false);
  await startAgain();
  await expect.poll(isVisible).toBe(true);
  await expect(searchBox(page)).toBeFocused();
});

test('a search waits for a half-filled dialog or login, and the latest one follows', async () => {
  const { page, startAgain } = await launch();
  await addAccount(page, 'Uni', (await startStudip()).site);
  await page.keyboard.press('ControlOrMeta+n');
  await page.getByLabel('Username', { exact: true }).fill('half');
  await startAgain('--search', 'Brückmann');
  await startAgain('--search', '<i>Lindholm');
  await expect(page.getByText('The search for “<i>Lindholm” follows')).toBeVisible();
  await expect(page.getByLabel('Username', { exact: true })).toHaveValue('half');
  await expect(page.getByLabel('Username', { exact: true })).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(searchBox(page)).toHaveValue('<i>Lindholm');

  await button(page, 'Settings').click();
  await page.getByLabel('Proxy password').fill('half');
  await startAgain('--search', 'Timo');
  await expect(page.getByText('The search for “Timo” follows')).toBeVisible();
  await expect(page.getByLabel('Proxy password')).toBeFocused();
  await page.keyboard.press('ControlOrMeta+f');
  await expect(searchBox(page)).toHaveValue('Timo');
});

test('closing to the tray leaves no search, selection or list behind, and without the tray it quits', async () => {
  const { app, page, call, isVisible, closeWindow, startAgain } = await launch();
  await addAccount(page, 'Uni', (await startStudip()).site);
  await button(page, 'Settings').click();
  await expect(page.getByRole('switch', { name: /^Stay in the/ })).not.toBeChecked();
  await page.getByRole('switch', { name: /^Stay in the/ }).click();
  await page.keyboard.press('ControlOrMeta+f');
  await searchBox(page).fill('Lindholm');
  await hits(page)
    .first()
    .click({ modifiers: ['ControlOrMeta'] });
  await page.evaluate(() => window.kartei.calls.readList({ name: 'a.csv', bytes: new TextEncoder().encode('dozent') }));
  expect((await call('listResults', { account: '', offset: 0 })).ok).toBe(true);

  await Promise.all([page.waitForEvent('load'), closeWindow()]);
  expect(await isVisible()).toBe(false);
  await expect(searchBox(page)).toHaveValue('');
  expect((await call('listResults', { account: '', offset: 0 })).ok).toBe(false);
  await page.keyboard.press('ControlOrMeta+4');
  await expect(searchBox(page)).toBeHidden();
  await expect(page.locator('body')).not.toContainText('Lindholm');

  await startAgain('--search', 'Timo');
  await expect(searchBox(page)).toHaveValue('Timo');
  expect(await isVisible()).toBe(true);
  await call('setPreferences', { tray: false });
  const exited = once(app.process(), 'exit');
  // The app may end before it has answered.
  await closeWindow().catch(() => {});
  const [code, signal] = await exited;
  expect(signal ?? code).toBe(0);
});

test('neither a search nor closing the window disturbs a deletion', async () => {
  const { app, page, studip, release, isVisible, closeWindow, startAgain } = await deleting();
  await app.evaluate(({ BrowserWindow }) => {
    BrowserWindow.getAllWindows()[0].focus = () => void (globalThis.tookFocus = true);
  });
  await startAgain('--search', 'Timo');
  await expect(page.getByText('The search for “Timo” follows')).toBeVisible();
  await closeWindow();
  await expect(page.getByText('The window stays open while deleting.')).toBeVisible();
  expect([await isVisible(), await app.evaluate(() => globalThis.tookFocus)]).toEqual([true, undefined]);
  await release();
  await expect(page.getByRole('dialog').getByRole('status')).toContainText('Deleted');
  expect(studip.user('dozent')).toBeUndefined();
  await button(page, 'Done').click();
  await expect(searchBox(page)).toHaveValue('Timo');
  await closeWindow();
  await expect.poll(isVisible).toBe(false);
});

test('quitting ends an app that stays in the tray, once the deletion is recorded', async () => {
  const { app, page, home, release, quit } = await deleting();
  const ended = quit();
  await page.waitForEvent('close');
  // A second request to quit must not cut the wait short.
  await app.evaluate(({ app }) => app.quit());
  await release();
  await ended;
  const { call } = await launch({ home });
  expect((await call('journal', { text: '' })).value.entries).toMatchObject([{ outcome: 'deleted' }]);
});

test('starting at login is an autostart entry, which the demo does not touch', async () => {
  test.skip(process.platform !== 'linux', 'Elsewhere it would change the user’s own login items.');
  const XDG_CONFIG_HOME = scratchFolder();
  const entry = join(XDG_CONFIG_HOME, 'autostart', 'org.kartei.app.desktop');
  const { page, call } = await launch({ env: { XDG_CONFIG_HOME } });
  await page.keyboard.press('ControlOrMeta+,');
  const toggle = page.getByRole('switch', { name: 'Start at login' });
  await toggle.click();
  await expect(toggle).toBeChecked();
  expect(readFileSync(entry, 'utf8')).toMatch(/^Exec=.*electron.* --hidden$/m);
  await toggle.click();
  await expect(toggle).not.toBeChecked();
  expect(existsSync(entry)).toBe(false);
  await call('setDemo', true);
  await expect(toggle).toBeDisabled();
});
