import { addAccount, button, details, hits, launchApp, openPerson, searchBox } from '../support/app';
import { filesHolding } from '../support/cleanup';
import { answerConsent } from '../support/consent';
import { startRelay } from '../support/relay';
import { serve, startStudip } from '../support/studip';
import { expect, test } from './fixtures';

/** Attributes that steer the client. All others are text that it shows. */
const STRUCTURAL = /^(permission|start|end|start_time|end_time|mkdate|value)$/;

test('markup and javascript: links in every field stay text, and nothing runs or loads', async () => {
  let loads = 0;
  const bait = await serve((_, response) => response.end(String(++loads)));
  const markup = `<img src="${bait}/i" onerror="window.ran=1"><script>window.ran=1</script><a href="javascript:window.ran=1">evil</a><iframe src="${bait}/f"></iframe><link rel=stylesheet href="${bait}/s"><p style="background:url(${bait}/b)">p</p><svg onload="window.ran=1"></svg>`;
  const relay = await startRelay((await startStudip({ version: '6.3.alpha' })).site);
  relay.fault = ({ pass }) =>
    pass(({ data = [], included = [] }) => {
      for (const { attributes = {}, meta } of [data, included].flat()) {
        for (const [name, value] of Object.entries(attributes)) {
          if (/homepage|url|phone|email/.test(name)) attributes[name] = 'javascript:window.ran=1';
          else if ((typeof value === 'string' || value === null) && !STRUCTURAL.test(name))
            attributes[name] = `${value ?? ''} ${markup}`;
        }
        if (meta?.avatar?.normal) meta.avatar.normal = `${bait}/avatar.webp`;
      }
    });
  const { page, outside, call } = await launchApp();
  await addAccount(page, '<b>Uni</b>', relay.site, 'dozent');
  const isClean = async (sign: string) => {
    await expect(details(page)).toContainText(sign);
    await expect(
      page.locator(
        'body :is(script, iframe, link, [onerror], [onload], [href^=javascript], img:not([src^="kartei:"]), .rich [style])',
      ),
    ).toHaveCount(0);
    await expect(details(page).getByRole('button', { name: /^javascript:/ })).toHaveCount(0);
  };
  await openPerson(page, 'Lindholm');
  await isClean('Gewässerökologie <img');
  for (const [tab, sign] of [
    ['Timetable', 'Chorprobe <img'],
    ['Calendar', 'Jour fixe <img'],
    ['Contacts', 'Brückmann, B.Sc. <img'],
    ['Blubber', 'ich <img'],
    ['Activity', 'evil'],
    ['Courses', 'ANG-100 <img'],
  ]) {
    await page.getByRole('tab', { name: tab }).click();
    if (tab === 'Blubber') await page.locator('summary').click();
    if (/Blubber|Activity/.test(tab)) await page.locator('.rich').getByText('evil').first().click();
    await isClean(sign);
  }
  await page.getByRole('button', { name: /ANG-100/ }).click();
  await isClean('Sommerkamp <img');
  await button(page, 'Institutes').click();
  await page.getByRole('option', { name: /^Institut für Angewandte/ }).click();
  await isClean('Phone list');
  expect(await call('openLink', 'javascript:window.ran=1')).toMatchObject({ ok: false });
  expect([await page.evaluate(() => window.ran), loads, (await outside()).links]).toEqual([undefined, 0, []]);
});

test('the window has no way out, and the main process keeps its rules whatever the window asks', async () => {
  let loads = 0;
  const bait = await serve((_, response) => response.end(String(++loads)));
  const studip = await startStudip();
  studip.university.deletingAllowed = true;
  const { app, page, call } = await launchApp();
  await addAccount(page, 'Uni', studip.site);
  const account = (await call('state')).value.accounts[0].id;
  const codeOf = async (name: string, payload: unknown) => (await call(name, payload)).problem?.code;
  const { id, username } = studip.user('user');
  expect(await codeOf('previewRemoval', { account, person: { id, username } })).toBe('read-only');
  expect(await codeOf('runRemoval', { plan: 'x', ticked: [id], confirmation: username })).toBe('plan-expired');
  expect(await codeOf('setAllowDelete', { account, on: 'yes' })).toBe('bad-input');
  expect(await codeOf('exportFile', { source: { of: 'list' }, format: 'csv', path: 'x' })).toBe('bad-input');
  expect(await codeOf('openLink', 'file:///')).toBe('bad-input');

  const fromAnotherWindow = await app.evaluate(async ({ BrowserWindow, app }) => {
    const [own] = BrowserWindow.getAllWindows();
    const other = new BrowserWindow({
      show: false,
      webPreferences: { session: own.webContents.session, preload: `${app.getAppPath()}/dist/app/preload.cjs` },
    });
    await other.loadURL('kartei://app/assets/none.svg').catch(() => other.loadURL('about:blank'));
    return other.webContents.executeJavaScript('window.kartei.calls.state()').finally(() => other.destroy());
  });
  expect(fromAnotherWindow).toEqual({ ok: false, problem: { code: 'bad-input', detail: 'sender' } });

  const escapes = await page.evaluate(async (bait) => {
    const fetched = await fetch(bait, { mode: 'no-cors' }).then(
      () => true,
      () => false,
    );
    document.head.append(Object.assign(document.createElement('script'), { textContent: 'window.ran = 1' }));
    const opened = window.open(bait);
    location.href = bait;
    await new Promise((resolve) => setTimeout(resolve, 300));
    return [fetched, opened, window.ran, typeof require, typeof process, location.href];
  }, bait);
  expect([escapes, loads, studip.deletes()]).toEqual([
    [false, null, undefined, 'undefined', 'undefined', 'kartei://app/index.html'],
    0,
    [],
  ]);
  expect(
    await app.evaluate(({ BrowserWindow }) =>
      BrowserWindow.getAllWindows().map((each) => each.webContents.getLastWebPreferences()),
    ),
  ).toMatchObject([{ sandbox: true, contextIsolation: true }]);
});

test('signing in with the browser works, and no password or token reaches the window, the log or a file', async () => {
  const studip = await startStudip({ version: '5.5.8' });
  const password = (studip.user('root').password = 'Geheim-ä-4711');
  const { app, page, home, outside, clipboard, close } = await launchApp();
  await app.evaluate(({ ipcMain, BrowserWindow }) => {
    const heard = (globalThis.heard = []);
    for (const [channel, handler] of ipcMain._invokeHandlers)
      ipcMain._invokeHandlers.set(channel, (...args) => handler(...args).then((reply) => (heard.push(reply), reply)));
    const { webContents } = BrowserWindow.getAllWindows()[0];
    const send = webContents.send.bind(webContents);
    webContents.send = (...args) => (heard.push(args), send(...args));
  });
  await addAccount(page, 'Basic', studip.site, 'root', { password });
  await button(page, 'Add login…').click();
  await page.getByLabel('Stud.IP address').fill(studip.site);
  await page.getByLabel('Sign in with the browser').check();
  await page.getByLabel('Client id').fill('1');
  for (const [index, answer] of (['deny', 'allow'] as const).entries()) {
    await button(page, 'Sign in').click();
    await expect.poll(async () => (await outside()).links.length).toBe(index + 1);
    await answerConsent((await outside()).links[index], 'sso', answer);
    if (answer === 'deny') await button(page, 'Cancel').click();
    await expect(page.getByText('Waiting for the browser')).toBeHidden();
  }
  await searchBox(page).fill('Lindholm');
  await expect(hits(page)).toHaveCount(2);
  await button(page, 'Settings').click();
  await page.getByRole('region', { name: 'Basic' }).getByRole('button', { name: 'Edit…' }).click();
  await expect(page.getByLabel('Username', { exact: true })).toHaveValue('root');
  await expect(page.getByLabel('Password', { exact: true })).toHaveValue('');
  await button(page, 'Check connection').click();
  await expect(page.getByRole('dialog')).toContainText('System administrator');
  await page.keyboard.press('Escape');
  await button(page, 'Copy diagnostics').click();
  await expect.poll(clipboard).toContain('GET /users 200');

  const headers = [
    ...new Set(studip.requests.flatMap(({ authorization }) => authorization?.split(' ')[1].slice(0, 24) ?? [])),
  ];
  const secrets = [password, ...headers];
  const shown = (await app.evaluate(() => JSON.stringify(globalThis.heard))) + (await page.content());
  const diagnostics = await clipboard();
  expect([headers.length, shown.includes('Lindholm')]).toEqual([2, true]);
  expect(secrets.filter((secret) => (shown + diagnostics).includes(secret))).toEqual([]);
  expect(diagnostics).not.toMatch(/lindholm|127\.0|[0-9a-f]{32}/i);
  await close();
  expect(filesHolding(home, secrets)).toEqual([]);
});
