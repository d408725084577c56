import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Locator } from '@playwright/test';
import { addAccount, button, details, launchApp } from '../support/app';
import { scratchFolder } from '../support/cleanup';
import { startOffice } from '../support/phone-list';
import { expect, test } from './fixtures';
import { nameOf, screenCheck, VARIANTS } from './screen-check';

type Office = Awaited<ReturnType<typeof startOffice>>;

async function openPhoneList({ studip }: Office, env = {}) {
  const running = await launchApp({ env });
  const { app, page } = running;
  const folder = scratchFolder();
  await app.evaluate(({ dialog }, folder) => {
    const path = process.getBuiltinModule('node:path');
    dialog.showSaveDialog = async (_, { defaultPath }) => ({
      canceled: false,
      filePath: path.join(folder, path.basename(defaultPath)),
    });
  }, folder);
  await addAccount(page, 'Uni', studip.site, 'autor');
  await button(page, 'Institutes').click();
  await page.getByRole('option', { name: /^Institut für Optik/ }).click();
  const list = page.getByRole('region', { name: /Phone list|Telefonliste/ });
  await expect(list.getByRole('table')).toBeVisible();
  return {
    ...running,
    list,
    filter: list.getByRole('searchbox'),
    /** Saves under the name that Kartei suggests. */
    async save(ending: string, name: string) {
      const path = join(folder, `${name} ${new Date().toLocaleDateString('sv')}.${ending}`);
      rmSync(path, { force: true });
      await list.getByRole('button', { name: 'Export' }).click();
      await list.getByRole('button', { name: `(.${ending})` }).click();
      await expect.poll(() => existsSync(path)).toBe(true);
      return readFileSync(path);
    },
  };
}

/** Presses Esc, and tells whether the box kept it for itself. */
async function keepsEscape(box: Locator) {
  await box.evaluate((input) =>
    addEventListener('keydown', (event) => (window.kept = event.target === input && event.defaultPrevented), {
      once: true,
    }),
  );
  await box.press('Escape');
  return box.page().evaluate(() => window.kept);
}

test('a phone list has one line per person, and its filter narrows the table, the print and the exports', async () => {
  const { page, list, filter, save, outside } = await openPhoneList(await startOffice());
  await expect(list.getByRole('rowheader')).toHaveText([/Leer, Lars/, /Möllenkamp, Anke/, /O’Brien, Sean/]);
  await expect(list.getByRole('row').last()).toContainText('0555 798-2208; 0555 798-3300');
  await list.getByRole('button', { name: '0555 798-4711, -4712' }).click();
  await expect.poll(async () => (await outside()).links).toEqual(['tel:05557984711']);

  await filter.fill('obrien');
  await expect(list.getByRole('columnheader')).toHaveText(['Name', 'Phone', 'Room']);
  const table = (await save('csv', 'Phone list Institut für Optik (extract)')).toString();
  expect(table.trim().split('\r\n')).toEqual([
    expect.stringMatching(/^Family name;Given name;Phone;/),
    expect.stringMatching(/^O’Brien;Sean;.*Filtered by “obrien”$/),
  ]);
  await page.emulateMedia({ media: 'print' });
  await expect(list.getByText('Filtered by “obrien”: 1 of 3 people')).toBeVisible();
  await expect(list.locator('input:visible, .button:visible')).toHaveCount(0);
  await page.emulateMedia({ media: null });

  await filter.fill('xyz');
  await expect(list).toContainText('0 of 3 people');
  await expect(list.getByRole('button')).toHaveCount(0);
  expect(await keepsEscape(filter)).toBe(true);
  await expect(list.getByRole('rowheader')).toHaveCount(3);
  expect(await keepsEscape(filter)).toBe(false);
});

test('the PDF is the same A4 sheet in any theme, window size and zoom', async () => {
  const office = await startOffice();
  office.institute.name = 'Institut für Optik/"Laser"';
  for (let n = 10; n < 70; n++)
    office.employ(office.studip.add('Pia', `Probe${n}`), { phone: `0555 798-10${n}`, room: `A14 2-0${n}` });
  const { page, call, resize, save, filter } = await openPhoneList(office);
  const name = 'Phone list Institut für Optik Laser';
  const light = (await save('pdf', name)).toString('latin1');
  writeFileSync(test.info().outputPath('phone-list.pdf'), light, 'latin1');
  expect(light.match(/\/MediaBox \[0 0 59[45][.\d]* 84[12][.\d]*\]/g)).toHaveLength(2);
  await expect(page).toHaveTitle('Kartei');

  const drawingOf = (pdf: string) => pdf.match(/stream\n.*?endstream/gs);
  await filter.fill('probe');
  const before = (await save('pdf', `${name} (extract)`)).toString('latin1');
  await call('setPreferences', { theme: 'dark' });
  await resize(700, 500, 1.5);
  const after = (await save('pdf', `${name} (extract)`)).toString('latin1');
  writeFileSync(test.info().outputPath('after.pdf'), after, 'latin1');
  expect(drawingOf(after)!.join() === drawingOf(before)!.join()).toBe(true);
  expect(drawingOf(before)!.join() === drawingOf(light)!.join()).toBe(false);
});

test('Print warns of hidden posts before Stud.IP 6.2 only, and says when there is no printer', async () => {
  const { app, page, list, close } = await openPhoneList(await startOffice('6.1'));
  await expect(button(page, 'Print')).toHaveAccessibleDescription(/before 6\.2.*hidden/);
  // A computer that does have a printer must not open its dialog.
  await app.evaluate(async ({ BrowserWindow }) => {
    const { webContents } = BrowserWindow.getAllWindows()[0];
    if ((await webContents.getPrintersAsync()).length) webContents.getPrintersAsync = async () => [];
  });
  for (const print of [() => button(page, 'Print').click(), () => page.keyboard.press('ControlOrMeta+p')]) {
    await print();
    await expect(page.getByRole('alert')).toContainText(/No printer is set up.*PDF/);
    await page.getByRole('alert').getByRole('button').click();
  }
  await page.emulateMedia({ media: 'print' });
  await expect(list.getByText(/before 6\.2/)).toBeHidden();
  await close();

  const newer = await openPhoneList(await startOffice('6.3.alpha'));
  await expect(button(newer.page, 'Print')).toBeVisible();
  await expect(newer.list).not.toContainText('6.2');
});

test('a policy against exports leaves the phone list without PDF and Print', async () => {
  const policy = join(scratchFolder(), 'policy.json');
  writeFileSync(policy, '{"allowExport": false}');
  const { list, call } = await openPhoneList(await startOffice(), { KARTEI_POLICY: policy });
  await list.getByRole('button', { name: 'Export' }).click();
  await expect(list.getByRole('button', { name: /pdf|Print/ })).toHaveCount(0);
  expect(await call('exportPhoneListPdf', { name: 'Optik' })).toMatchObject({ problem: { code: 'policy-export' } });
});

test('a phone list is accessible, and fits its pane without scrolling sideways', async () => {
  const running = await openPhoneList(await startOffice());
  for (const variant of VARIANTS) {
    const check = await screenCheck(running, variant, 'phone-');
    await check('list', variant.language === 'de' ? 'Telefonliste' : 'Phone list');
    const spill = await running.list.locator('.scroll-x').evaluate((box) => box.scrollWidth - box.clientWidth);
    expect(spill, nameOf(variant)).toBe(0);
  }
});

test('a long list of courses is filtered by number or title, and a short one has no filter', async () => {
  const { studip } = await startOffice();
  const { page } = await launchApp();
  const { courses } = studip.university.campus;
  const filter = details(page).getByRole('searchbox', { name: 'Filter by number or title' });
  const shown = details(page).getByRole('button', { name: /[A-Z]{3}-\d{3}/ });
  await addAccount(page, 'Uni', studip.site, 'dozent');
  await button(page, 'My profile').click();
  await page.getByRole('tab', { name: 'Courses' }).click();
  await expect(shown.first()).toBeVisible();
  await expect(filter).toHaveCount(0);

  for (let n = 0; n < 10; n++)
    courses.push({
      ...courses[0],
      id: String(n).repeat(32),
      number: `OPT-90${n}`,
      title: n ? 'Linsen' : 'Prismenübung',
    });
  await page.keyboard.press('ControlOrMeta+r');
  await filter.fill('prismenuebung');
  await expect(shown).toHaveText([/OPT-900/]);
  await filter.fill('linsen opt903');
  await expect(shown).toHaveText([/OPT-903/]);
  await filter.fill('xyz');
  await expect(details(page)).toContainText(/0 of \d+ courses/);
  expect(await keepsEscape(filter)).toBe(true);
  await expect(shown.filter({ hasText: 'OPT-' })).toHaveCount(10);
  expect(await keepsEscape(filter)).toBe(false);
});
