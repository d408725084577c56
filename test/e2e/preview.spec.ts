import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { addAccount, button, launchApp } from '../support/app';
import { scratchFolder } from '../support/cleanup';
import { confirmRelease, group, startCleanup } from '../support/cleanup-window';
import { LISTS, startOffice } from '../support/office-people';
import { startRelay } from '../support/relay';
import { xlsx, xlsxRow } from '../support/workbooks';
import { expect, test } from './fixtures';

async function inOffice(studip) {
  const running = await launchApp();
  const { page, call } = running;
  await addAccount(page, 'Uni', studip.site);
  const account = (await call('state')).value.accounts[0].id;
  await call('setAllowDelete', { account, on: true });
  await button(page, 'Look up a list').click();
  const paste = async (text: string) => {
    // `fill` types line by line, which takes seconds for a long list.
    await page.locator('textarea').evaluate((box: HTMLTextAreaElement, text) => {
      box.value = text;
      box.dispatchEvent(new Event('input', { bubbles: true }));
    }, text);
    await button(page, 'Use these rows').click();
    await button(page, /^Look up [\d,]+ rows?$/).click();
  };
  return { ...running, account, paste };
}

test('a filtered workbook deletes only whom it shows, with the computer kept awake', async () => {
  const studip = await startOffice();
  const leavers = [studip.user('sgeht').id, studip.user('lgeht').id];
  studip.user('sgeht').portrait = 1;
  const relay = await startRelay(studip.site);
  const { app, page, outside } = await inOffice(relay);
  await outside({ path: join(LISTS, 'autofilter.xlsx') });
  await button(page, 'Open file…').click();
  await page.getByLabel('Include hidden rows').check();
  await expect(button(page, 'Look up 4 rows')).toBeVisible();
  await page.getByLabel('Include hidden rows').uncheck();
  await button(page, 'Look up 2 rows').click();
  await startCleanup(page);
  await button(page, 'Delete 2…').click();
  await page.getByLabel('Remove the picture too').check();
  await page.getByLabel('To confirm').fill('2 Uni');
  const isAwake = () => app.evaluate(({ powerSaveBlocker }) => powerSaveBlocker.isStarted(0));
  const awake: boolean[] = [];
  relay.fault = async ({ request, pass }) => {
    if (request.method === 'DELETE') awake.push(await isAwake());
    await pass();
  };
  await button(page, 'Delete 2 people').click();
  await expect(page.getByRole('dialog')).toContainText('2 of 2 deleted');
  expect([studip.deletes(), awake, await isAwake()]).toEqual([['avatar', ...leavers], [true, true, true], false]);
});

test('another sheet can be chosen', async () => {
  const { page, outside } = await inOffice(await startOffice());
  await outside({ path: join(LISTS, 'active-second-sheet.xlsx') });
  await button(page, 'Open file…').click();
  await expect(page.getByRole('table')).toContainText('sgeht');
  await page.getByRole('combobox', { name: 'Sheet' }).selectOption({ index: 0 });
  await expect(page.getByRole('table')).toContainText('mbleibt');
});

test('a sheet that is refused does not stay in the box, and a closed list selects nobody', async () => {
  const { app, page, outside, call } = await inOffice(await startOffice());
  const path = join(scratchFolder(), 'two.xlsx');
  const sheets = [
    { name: 'Stay', rows: xlsxRow(['mbleibt']) },
    { name: 'Wide', rows: xlsxRow(Array(300).fill('a')) },
  ];
  writeFileSync(path, xlsx(sheets));
  await outside({ path });
  await button(page, 'Open file…').click();
  const box = page.getByRole('combobox', { name: 'Sheet' });
  await box.selectOption('Wide');
  await expect(page.getByRole('alert')).toContainText('256 columns');
  await expect(box).toHaveValue('Stay');
  await button(page, 'Look up 1 row').click();
  await expect(button(page, 'Select found')).toBeEnabled();
  expect((await call('listTargets', { list: 'another list', account: '' })).problem.code).toBe('list-replaced');

  // The answer is held up, as it is when a large file has to be read again.
  await app.evaluate(({ ipcMain }) => {
    const handle = ipcMain._invokeHandlers.get('kartei:listTargets');
    ipcMain._invokeHandlers.set('kartei:listTargets', async (...args) => {
      const answer = await handle(...args);
      await new Promise((resolve) => (globalThis.release = resolve));
      return answer;
    });
  });
  await button(page, 'Select found').click();
  await expect(page.locator('[inert] > [role=grid]')).toHaveCount(1);
  await expect.poll(() => app.evaluate(() => !!globalThis.release)).toBe(true);
  await button(page, 'Close list').click();
  await app.evaluate(() => globalThis.release());
  await page.locator('textarea').fill('sgeht');
  await button(page, 'Use these rows').click();
  await expect(button(page, 'Look up 1 row')).toBeVisible();
  await expect(page.getByRole('button', { name: /^Selection/ })).toBeHidden();
});

test('one row of a list does not arrive released, not even by way of the selection', async () => {
  const { page, paste } = await inOffice(await startOffice());
  await paste('Sven Geht');
  await button(page, 'Select found').click();
  await page.getByRole('button', { name: /^Selection/ }).click();
  await startCleanup(page);
  await expect(group(page, 'Matched by name alone (1)')).toBeVisible();
  await expect(button(page, 'Delete…')).toBeDisabled();
});

test('a clean-up of 1,000 is grouped, searched and recorded, and a group’s release reaches only whom the search shows', async () => {
  test.setTimeout(240_000);
  const studip = await startOffice();
  const people = Array.from({ length: 1000 }, (_, n) =>
    studip.add('Gerd', `Gruppe${'abcdefghij'[n % 10]}`, {
      username: `g${n}x`,
      signedInAt: n % 10 < 2 ? Math.floor(Date.now() / 1000) : 0,
      permission: n === 999 ? 'admin' : 'autor',
    }),
  );
  const { page, paste, outside, call, account } = await inOffice(studip);
  await call('setExtent', { account, keeps: 'everyone' });
  await expect.poll(async () => (await call('state')).value.accounts[0].copy.readAt).toBeTruthy();
  await paste(['Kennung', ...people.map(({ username }) => username)].join('\n'));
  await startCleanup(page);
  await expect(page.getByRole('group', { name: 'Show only' })).toContainText(/Ready 799\s*Held 201/);
  await expect(group(page, 'Ready to be deleted (799)')).toBeInViewport();
  await page
    .getByRole('button', { name: /^Keep… :/ })
    .first()
    .click();
  await page.keyboard.press('Enter');
  await page.getByLabel('Search the rows').fill('gruppeb');
  await button(page, 'Release those shown').click();
  await confirmRelease(page);
  await expect(button(page, 'Delete 898…')).toBeVisible();
  const path = join(scratchFolder(), 'record.csv');
  await outside({ path });
  await button(page, 'Record…').click();
  await page.getByLabel('Format').selectOption('csv');
  await button(page, 'Save…').click();
  await expect.poll(() => existsSync(path)).toBe(true);
  expect([/;Ready;/g, /;Held;/g, /;Kept;/g].map((state) => readFileSync(path, 'utf8').match(state)!.length)).toEqual([
    898, 101, 1,
  ]);
  expect(studip.deletes()).toEqual([]);
});
