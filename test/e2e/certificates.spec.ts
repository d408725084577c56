import { dirname } from 'node:path';
import { addAccount, avatarWidth, button, launchApp, openPerson } from '../support/app';
import { CAMPUS_HOST, issueChain, serveChain, startProxy } from '../support/campus-network';
import { startStudip } from '../support/studip';
import { commandInElectron } from './electron-as-node';
import { expect, test } from './fixtures';
import { screenCheck, VARIANTS } from './screen-check';

test('the login form names an incomplete chain, and signs in with the missing certificate', async () => {
  const { intermediate, leaf, downloads } = await issueChain();
  const { site } = await serveChain((await startStudip()).listener, leaf);
  const launched = await launchApp();
  const { page, outside } = launched;
  await page.keyboard.press('ControlOrMeta+n');
  await page.getByLabel('Stud.IP address').fill(site);
  await page.getByLabel('Username', { exact: true }).fill('root');
  await page.getByLabel('Password', { exact: true }).fill('demo');
  await expect(page.getByLabel('CA file')).toBeVisible();
  await button(page, 'Sign in').click();
  await expect(page.getByLabel('Stud.IP address')).toBeFocused();
  await expect(page.getByText('chain is incomplete')).toHaveText(new RegExp(intermediate.name));
  for (const variant of VARIANTS.slice(0, 3).reverse()) await (await screenCheck(launched, variant, 'chain-'))('form');
  await outside({ path: intermediate.file });
  await button(page, 'Choose…').click();
  await expect(page.getByText(`Stud.IP 6.1 at ${site}`)).toBeVisible();
  await button(page, 'Sign in').click();
  await expect(page.getByRole('dialog')).toBeHidden();
  await openPerson(page, 'Lindholm');
  await expect.poll(() => avatarWidth(page)).toBeGreaterThan(0);
  expect(downloads).toEqual([]);
});

test('a login whose server stops sending its intermediate is mended from the notice', async () => {
  const { root, intermediate, leaf } = await issueChain();
  const { site, server } = await serveChain((await startStudip()).listener, leaf, intermediate);
  const env = { SSL_CERT_FILE: root.file };
  const first = await launchApp({ env });
  await addAccount(first.page, 'Uni', site);
  await first.close();
  server.setSecureContext({ key: leaf.key, cert: leaf.cert });
  const launched = await launchApp({ home: first.home, env });
  const { page, outside } = launched;
  await page.locator('#search-box').fill('Lindholm');
  await expect(page.getByText(/^Uni: The server’s certificate chain is incomplete/).first()).toBeVisible();
  for (const variant of VARIANTS.slice(0, 3).reverse())
    await (
      await screenCheck(launched, variant, 'chain-')
    )('notice');
  await button(page, 'Edit login…').click();
  await outside({ path: intermediate.file });
  await button(page, 'Choose…').click();
  await button(page, 'Save').click();
  await expect(page.getByRole('dialog')).toBeHidden();
  await openPerson(page, 'Lindholm');
  await expect(page.getByText('chain is incomplete')).toHaveCount(0);
});

test('the system’s store is read off the main thread', async () => {
  test.skip(process.platform !== 'linux', 'Only there can a test point the system’s store at a folder.');
  const { root, intermediate, leaf } = await issueChain();
  const { site } = await serveChain((await startStudip()).listener, leaf, intermediate);
  const { app, call } = await launchApp({ env: { SSL_CERT_DIR: dirname(root.file) } });
  await app.evaluate(() => {
    process.getBuiltinModule('node:tls').getCACertificates = () => {
      throw new Error('Read on the main thread');
    };
  });
  expect((await call('findInstallation', { url: site, caFile: '' })).value).toEqual({ site, version: '6.1' });
});

test('Electron’s own TLS library trusts no more than Node’s, also behind an HTTPS proxy', async () => {
  const { listener } = await startStudip();
  const sound = await issueChain();
  const expired = await issueChain({ intermediateDays: -1 });
  const { site, port } = await serveChain(listener, sound.leaf);
  const failure = async (args: string[], env = {}) =>
    (await commandInElectron()(['doctor', ...args, '--json'], '', { no_proxy: '127.0.0.1', ...env }))
      .json()
      .find(({ step, code }) => code && step !== 'keychain')?.code;
  const { host } = await startProxy('me:secret', port, sound.leaf);
  const proxied = [`https://${CAMPUS_HOST}:${port}`];
  const proxy = { https_proxy: `https://me:secret@${host}` };
  expect([
    await failure([(await serveChain(listener, expired.leaf)).site, '--ca-file', expired.intermediate.file]),
    await failure([site], { SSL_CERT_FILE: sound.intermediate.file }),
    await failure([site, '--ca-file', expired.intermediate.file]),
    await failure(proxied, proxy),
    await failure([...proxied, '--ca-file', sound.intermediate.file], proxy),
  ]).toEqual([
    'certificate-expired',
    'certificate-unknown',
    'certificate-incomplete',
    'proxy-certificate-incomplete',
    undefined,
  ]);
});
