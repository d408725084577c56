import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readSheet } from 'read-excel-file/node';
import writeWorkbook from 'write-excel-file/node';
import { addAccount, button, hits, launchApp, searchBox } from '../support/app';
import { scratchFolder } from '../support/cleanup';
import { startCleanup, tableRow } from '../support/cleanup-window';
import { startStudip } from '../support/studip';
import { expect, test } from './fixtures';

async function exportAs({ page, outside }, choice: RegExp, name: string, scope = page) {
  const path = join(scratchFolder(), name);
  await outside({ path });
  await scope.getByRole('button', { name: 'Export', exact: true }).click();
  await scope.getByRole('button', { name: choice }).click();
  await expect.poll(() => existsSync(path)).toBe(true);
  return path;
}

test('a workbook of leavers is looked up, settled, exported and deleted, with proof', async () => {
  const studip = await startStudip();
  studip.university.deletingAllowed = true;
  const twins = [1, 2].map((n) =>
    studip.add('Zora', 'Zwilling', { username: `zwilling${n}`, email: 'office@uni.example' }),
  );
  const mail = (username: string) => studip.user(username).email;
  const tutor = studip.user('tutor').id;
  const admin = studip.user('admin').id;
  const path = join(scratchFolder(), 'leavers.xlsx');
  await writeWorkbook([
    ['Abgänge'],
    [],
    ['Grund', 'E-Mail'],
    ...[mail('tutor'), 'office@uni.example', mail('admin'), mail('root2'), 'nobody@uni.example'].map((address) => [
      'Ende',
      address,
    ]),
  ]).toFile(path);
  const running = await launchApp();
  const { page, outside, call } = running;
  await addAccount(page, 'Uni', studip.site);
  await call('setAllowDelete', { account: (await call('state')).value.accounts[0].id, on: true });
  await button(page, 'Look up a list').click();
  await outside({ path });
  await button(page, 'Open file…').click();
  await button(page, 'Look up 5 rows').click();
  await expect(button(page, 'Error 5')).toBeVisible();
  await button(page, 'Make the full directory').click();
  await button(page, 'Look up again').click();
  await page.getByLabel('Person for row 5').selectOption(twins[1].id);
  await expect(button(page, 'Found 4')).toBeVisible();
  const rows = await readSheet(await exportAs(running, /xlsx/, 'result.xlsx'));
  expect(rows.map((row) => [row[0], row[2], row[3], row[5]].join())).toEqual([
    'Grund,Row,Result,Found: Username',
    'Ende,4,Found,tutor',
    'Ende,5,Found,zwilling2',
    'Ende,6,Found,admin',
    'Ende,7,Found,root2',
    'Ende,8,Not found,',
  ]);

  await startCleanup(page);
  for (const name of ['zwilling2', 'Amtmann'])
    await tableRow(page, name)
      .getByRole('button', { name: /^Release/ })
      .click();
  await button(page, 'Delete 3…').click();
  await page.getByLabel('To confirm').fill('2 Uni');
  await expect(button(page, 'Delete 3 people')).toBeDisabled();
  await page.getByLabel('To confirm').fill('3 Uni');
  await button(page, 'Delete 3 people').click();
  await expect(page.getByRole('dialog')).toContainText('3 of 3 deleted');
  expect(studip.deletes()).toEqual([tutor, twins[1].id, admin]);
  await button(page, 'Done').click();
  await button(page, 'Look up a list').click();
  await expect(button(page, 'Deleted 3')).toBeVisible();
  await expect(button(page, 'Clean up 1 found…')).toBeVisible();
  await button(page, 'Deletion journal').click();
  await page.getByLabel('Search the journal').fill('brueckmann');
  await expect(page.getByRole('row')).toHaveCount(3);
  expect(
    readFileSync(await exportAs(running, /csv/, 'journal.csv'), 'utf8')
      .trim()
      .split('\n'),
  ).toEqual([expect.any(String), expect.stringContaining(tutor)]);
});

test('a dropped file is read, its columns can be corrected, and a bad one is refused by name', async () => {
  const { page, outside } = await launchApp();
  await addAccount(page, 'Uni', (await startStudip()).site);
  const path = join(scratchFolder(), 'big.csv');
  writeFileSync(path, Buffer.alloc(21 << 20, 'a'));
  await page.evaluate(() => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(['tutor;autor\nadmin;user'], 'pairs.csv'));
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
  });
  await expect(page.getByRole('alert')).toContainText('More than one column');
  await page.getByRole('combobox', { name: 'Column 1' }).selectOption('ignore');
  await button(page, 'Look up 2 rows').click();
  await expect(page.locator('[data-column=person]')).toHaveText([/Sommerkamp/, /Gastmann/]);
  await button(page, 'Close list').click();
  await outside({ path });
  await button(page, 'Open file…').click();
  await expect(page.getByRole('alert')).toContainText('larger than 20 MB');
});

test('a selection survives new searches, and it, a search and an institute can be exported', async () => {
  const studip = await startStudip();
  const running = await launchApp();
  const { page, clipboard } = running;
  await addAccount(page, 'Uni', studip.site);
  for (const name of ['Lindholm', 'Timo Brückmann']) {
    await searchBox(page).fill(name);
    await expect(hits(page).first()).toContainText(name);
    await page.keyboard.press('ControlOrMeta+Enter');
  }
  await page.getByRole('button', { name: /^Selection/ }).click();
  expect(readFileSync(await exportAs(running, /vCard/, 'a.vcf'), 'utf8').match(/^N[;:].+/gm)).toHaveLength(2);
  await button(page, 'Export').click();
  await button(page, 'Copy e-mail addresses').click();
  await expect.poll(clipboard).toBe(`${studip.user('dozent').email}; ${studip.user('tutor').email}`);

  await button(page, 'All people').click();
  await expect(page.locator('.status')).toContainText('more on the server');
  expect(await readSheet(await exportAs(running, /xlsx/, 'all.xlsx'))).toHaveLength(301);
  await button(page, 'Institutes').click();
  await page.getByRole('option', { name: 'Institut für Gewässerökologie' }).click();
  expect(readFileSync(await exportAs(running, /csv/, 'staff.csv'), 'utf8')).toMatch(/^Lindholm;Dorothea;0555.*Raum/m);
});
