import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { launchApp } from '../support/app';
import { scratchFolder } from '../support/cleanup';
import { expect, test } from './fixtures';
import { screenCheck, VARIANTS } from './screen-check';

const STANDARD = 'CmdOrCtrl+Shift+Space';
const CHOSEN = 'CmdOrCtrl+Shift+K';
const TAKEN = 'CmdOrCtrl+Shift+J';

async function openSettings(preferences = {}) {
  const home = scratchFolder();
  const file = join(home, 'settings.json');
  writeFileSync(file, JSON.stringify({ version: 1, preferences }));
  const launched = await launchApp({ home });
  const { app, page } = launched;
  const recorder = page.getByRole('button', { name: /Change…|Press the new keys/ });
  return {
    ...launched,
    recorder,
    show: () => page.keyboard.press('ControlOrMeta+,'),
    async record(keys: string) {
      await recorder.press('Enter');
      await page.keyboard.press(keys);
    },
    stored: () => JSON.parse(readFileSync(file, 'utf8')).preferences,
    held: () =>
      app.evaluate(
        ({ globalShortcut }, all) => all.filter((keys) => globalShortcut.isRegistered(keys)),
        [STANDARD, CHOSEN, TAKEN],
      ),
  };
}

/** Another program on the same desktop. */
async function takeElsewhere(keys: string) {
  const other = await launchApp();
  const take = ({ globalShortcut }, keys) => globalShortcut.register(keys, () => undefined);
  expect(await other.app.evaluate(take, keys)).toBe(true);
  return other;
}

test('the user records other keys, which replace the old ones and last', async () => {
  const { page, show, record, recorder, held, stored, home, close } = await openSettings({ globalShortcut: true });
  await show();
  expect(await held()).toEqual([STANDARD]);
  await record('ControlOrMeta+Shift+K');
  await expect(recorder).toHaveText(/\+K\s+Change…/);
  await expect.poll(held).toEqual([CHOSEN]);
  expect(stored()).toMatchObject({ globalShortcut: true, shortcutKeys: CHOSEN });
  await page.keyboard.press('F1');
  await expect(page.getByRole('dialog').locator('kbd').last()).toHaveText(/\+K$/);
  await close();
  const { app } = await launchApp({ home });
  expect(await app.evaluate(({ globalShortcut }, keys) => globalShortcut.isRegistered(keys), CHOSEN)).toBe(true);
});

test('recording pauses the shortcut, and every way out of it brings the shortcut back', async () => {
  const { page, show, record, recorder, held } = await openSettings({ globalShortcut: true });
  const press = (keys: string) => () => page.keyboard.press(keys);
  for (const leave of [press('Escape'), press('Tab'), press('ControlOrMeta+Shift+Space'), () => page.reload()]) {
    await show();
    await record('Shift');
    await expect.poll(held).toEqual([]);
    await leave();
    await expect.poll(held).toEqual([STANDARD]);
    await expect(recorder.filter({ hasText: 'Press the new keys' })).toHaveCount(0);
  }
});

test('a combination is registered only once it is let go, so that its repeats do not set it off', async () => {
  const { page, show, recorder, stored, call } = await openSettings();
  await show();
  await recorder.press('Enter');
  for (const key of ['ControlOrMeta', 'Shift', 'K']) await page.keyboard.down(key);
  // Saving goes in turn, so any earlier change is in the file after this one.
  await call('setPreferences', { theme: 'light' });
  expect(stored().shortcutKeys).toBeUndefined();
  await page.keyboard.up('K');
  await expect.poll(stored).toMatchObject({ globalShortcut: true, shortcutKeys: CHOSEN });
});

test('keys that type, edit or run a command are refused with the reason', async () => {
  const { page, show, recorder, held, stored, call } = await openSettings({ globalShortcut: true });
  await show();
  await recorder.press('Enter');
  for (const [keys, reason] of [
    [process.platform === 'darwin' ? 'Alt+L' : 'Control+Alt+Q', /can type a character/],
    ['ControlOrMeta+N', /Other programs need/],
    ['ControlOrMeta+Shift+F', /Kartei already uses/],
    ['ControlOrMeta+Shift+Enter', /Use a letter/],
    ['ControlOrMeta+Shift', /No key arrived/],
  ] as const) {
    await page.keyboard.press(keys);
    await expect(recorder).toHaveAccessibleDescription(reason);
  }
  await page.keyboard.press('Escape');
  expect((await call('setPreferences', { shortcutKeys: 'A' })).problem.code).toBe('shortcut-unusable');
  await expect.poll(held).toEqual([STANDARD]);
  expect(stored()).toEqual({ globalShortcut: true });
});

test('keys that another program holds are named as taken, and the working ones stay', async () => {
  test.skip(process.platform === 'darwin', 'macOS grants the same keys to several programs.');
  await takeElsewhere(TAKEN);
  const settings = await openSettings({ globalShortcut: true });
  const { page, show, record, recorder, held, stored } = settings;
  const picture = async (name: string) => {
    for (const variant of [...VARIANTS].reverse()) await (await screenCheck(settings, variant, 'shortcut-'))(name);
  };
  await show();
  await picture('setting');
  await record('Control+Shift+J');
  await expect(recorder).toHaveAccessibleDescription(/^Ctrl\+Shift\+J is taken/);
  await picture('taken');
  await page.keyboard.press('Escape');
  await expect.poll(held).toEqual([STANDARD]);
  expect(stored().shortcutKeys).toBeUndefined();
});

test('keys that are taken at the start get a notice, and are granted once they are free', async () => {
  test.skip(process.platform === 'darwin', 'macOS grants the same keys to several programs.');
  const other = await takeElsewhere(TAKEN);
  const { page, show, recorder, held, stored } = await openSettings({ globalShortcut: true, shortcutKeys: TAKEN });
  await expect(page.getByText('The global shortcut is taken')).toBeVisible();
  await show();
  await expect(recorder).toHaveAccessibleDescription(/is taken/);
  await expect(page.getByText('is taken')).toHaveCount(1);
  const toggle = page.getByRole('switch', { name: 'Global shortcut' });
  await toggle.click();
  await expect(recorder).toHaveAccessibleDescription('');
  await toggle.click();
  await expect(recorder).toHaveAccessibleDescription(/is taken/);
  expect(stored().globalShortcut).toBe(false);
  await other.close();
  await toggle.click();
  await expect.poll(held).toEqual([TAKEN]);
});

test('keys from an edited settings file that would swallow typing are not taken', async () => {
  const { app, page } = await openSettings({ globalShortcut: true, shortcutKeys: 'A' });
  await expect(page.getByText('cannot be used')).toBeVisible();
  expect(await app.evaluate(({ globalShortcut }) => globalShortcut.isRegistered('A'))).toBe(false);
});
