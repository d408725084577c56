import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { addAccount, button, details, launchApp, openPerson } from '../support/app';
import { CAMPUS_HOST, serveTls, startProxy } from '../support/campus-network';
import { filesHolding, scratchFolder } from '../support/cleanup';
import { serve, startStudip } from '../support/studip';
import { restoreSecretLater } from './electron-as-node';
import { expect, test } from './fixtures';

test('the app follows a PAC script to a proxy with a login, and trusts an account’s CA file', async () => {
  await restoreSecretLater('proxy');
  const studip = await startStudip();
  const { port, caFile } = await serveTls(studip.listener);
  const proxy = await startProxy('me:pröxy%secret', port);
  const pac = await serve((_, response) =>
    response.end(`function FindProxyForURL() { return "PROXY ${proxy.host}"; }`),
  );
  const { page, home, outside } = await launchApp({ args: [`--proxy-pac-url=${pac}/proxy.pac`] });
  const site = `https://${CAMPUS_HOST}:${port}`;
  const check = async () => {
    await page.keyboard.press('ControlOrMeta+n');
    await page.getByLabel('Stud.IP address').fill(site);
    await button(page, 'Check connection').click();
  };
  await check();
  await expect(page.locator('dialog dl')).toContainText(`The proxy ${proxy.host} wants a valid login`);
  await page.keyboard.press('Escape');
  await page.keyboard.press('ControlOrMeta+,');
  await page.getByLabel('Proxy username').fill('me');
  await page.getByLabel('Proxy password').fill('pröxy%secret');
  await button(page, 'Save').click();
  await page.getByText('Proxy login saved').waitFor();
  await check();
  await expect(page.locator('dialog dl')).toContainText('does not trust');
  await outside({ path: caFile });
  await button(page, 'Choose…').click();
  await expect(page.getByLabel('CA file')).toHaveValue(caFile);
  await addAccount(page, 'Campus', site);
  await openPerson(page, 'Lindholm');
  await expect(details(page)).toContainText(studip.user('dozent').phone!);
  expect([proxy.tunnels.length > 0, filesHolding(join(home, 'logs'), ['secret'])]).toEqual([true, []]);
});

test('a policy presets the installation, is shown as managed, and binds the main process', async () => {
  const studip = await startStudip();
  const policy = join(scratchFolder(), 'policy.json');
  const installations = [{ name: 'Produktiv', url: studip.site }];
  writeFileSync(
    policy,
    JSON.stringify({
      installations,
      allowOtherInstallations: false,
      allowDelete: false,
      allowFullCopy: false,
      allowExport: false,
      maxRetentionDays: 7,
    }),
  );
  const { page, call, home, close } = await launchApp({ env: { KARTEI_POLICY: policy } });
  await button(page, 'Add login…').click();
  await page.getByLabel('Installations preset').selectOption('Produktiv');
  await expect(page.getByLabel('Stud.IP address')).not.toBeEditable();
  await page.getByLabel('Username').fill('root');
  await page.getByLabel('Password', { exact: true }).fill('demo');
  await button(page, 'Sign in').click();
  await button(page, 'Settings').click();
  await expect(page.locator('.note')).toContainText(
    /Managed by your IT department.*deleting off.*stored directories off.*exporting off.*7 days/s,
  );
  await expect(page.getByLabel('Keep stored data for').locator('option')).toHaveText(['1 day', '7 days']);
  await expect(page.getByRole('switch', { name: 'Allow deleting people' })).toBeDisabled();
  await expect(page.getByRole('radio')).toHaveAccessibleName(/^Only what I open/);
  await page.screenshot({ path: 'test-results/screens/managed.png' });
  const account = (await call('state')).value.accounts[0].id;
  const replies = [
    await call('setAllowDelete', { account, on: true }),
    await call('setExtent', { account, keeps: 'everyone' }),
    await call('setExtent', { account, keeps: 'staff' }),
    await call('copyAddresses', { of: 'people', people: [] }),
    await call('print'),
  ];
  expect(replies.map(({ problem }) => problem.code)).toEqual([
    'policy-delete',
    'policy-copy',
    'policy-copy',
    'policy-export',
    'policy-export',
  ]);
  await close();

  writeFileSync(policy, '{"allowDelet": false}');
  studip.requests.length = 0;
  const closed = await launchApp({ home, env: { KARTEI_POLICY: policy } });
  await expect(closed.page.getByText(/policy file .*allowDelet.* cannot be read/)).toBeVisible();
  expect([(await closed.call('retryAccount', { account })).problem.code, studip.requests]).toEqual([
    'policy-unreadable',
    [],
  ]);
});
