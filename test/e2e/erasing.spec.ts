import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { addAccount, button, launchApp } from '../support/app';
import { withoutKeychain } from '../support/data-folder';
import { startStudip } from '../support/studip';
import { expect, test } from './fixtures';

async function homeWithAccount() {
  const { page, home, close, call } = await launchApp();
  await addAccount(page, 'Uni', (await startStudip()).site);
  const { id } = (await call('state')).value.accounts[0];
  await close();
  return { home, folder: join(home, 'accounts', id) };
}

test('data that the settings no longer name stays until the user erases it', async () => {
  const { home, folder } = await homeWithAccount();
  rmSync(join(home, 'settings.json'));
  const { page } = await launchApp({ home });
  await page.keyboard.press('ControlOrMeta+,');
  const card = page.getByRole('region', { name: 'Data of earlier logins' });
  await expect(card).toContainText('of 1 login that is missing');
  await button(page, 'Erase…').click();
  await page.screenshot({ path: 'test-results/screens/earlier-accounts.png' });
  expect(existsSync(folder)).toBe(true);
  await button(page, 'Erase data').click();
  await expect(card).toBeHidden();
  expect(existsSync(folder)).toBe(false);
});

test('without a keychain an account is removed only after a second question', async () => {
  test.skip(process.platform !== 'linux', 'Only there can the keychain be put out of reach.');
  const { home, folder } = await homeWithAccount();
  const { page } = await launchApp({ home, env: withoutKeychain() });
  await page.keyboard.press('ControlOrMeta+,');
  const card = page.getByRole('region', { name: 'Uni' });
  await button(page, 'Remove…').click();
  await button(page, 'Remove login').click();
  await expect(card).toContainText('“Uni” was not removed');
  await expect(card).toContainText('stay in the keychain');
  await page.screenshot({ path: 'test-results/screens/remove-anyway.png' });
  expect(existsSync(folder)).toBe(true);
  await button(page, 'Remove anyway').click();
  await expect(card).toBeHidden();
  await expect.poll(() => existsSync(folder)).toBe(false);
});
