import { addAccount, button, launchApp } from '../support/app';
import { confirmRelease, deleteReady, group, startCleanup, tableRow } from '../support/cleanup-window';
import { saved } from '../support/office-command';
import { startOffice } from '../support/office-people';
import { xlsx, xlsxCell, xlsxRow } from '../support/workbooks';
import { expect, test } from './fixtures';
import { nameOf, screenCheck, VARIANTS } from './screen-check';

const STYLES = `<fills><fill/><fill/><fill><patternFill patternType="solid"><fgColor rgb="FFFFFF00"/></patternFill></fill></fills>
  <cellXfs><xf/><xf fillId="2"/></cellXfs>`;

/** Forty leavers. The first two stay, the third is yellow, the fourth has a remark, and the fifth owns a chat. */
async function markedOffice() {
  const studip = await startOffice();
  const people = Array.from({ length: 40 }, (_, n) => studip.add('Lea', `Weg-${n}`, { username: `weg${n}` }));
  const [course] = studip.university.campus.courses;
  course.members.set(people[4], 'autor');
  course.chat = { owner: people[4], commenters: [people[0]] };
  const rows = people.map(({ username, family }, n) => {
    const cells = [username, family, n < 2 ? 'bleibt' : 'ausgeschieden', n === 3 ? 'Widerspruch vom 3.11.' : ''];
    return `<row>${cells.map((text) => xlsxCell(text, n === 2 ? 's="1"' : '')).join('')}</row>`;
  });
  const top = [['Abgänge Winter'], ['Kennung', 'Nachname', 'Status', 'Bemerkung']].map((cells) => xlsxRow(cells));
  const content = xlsx([{ rows: [...top, ...rows, xlsxRow(['Rückfragen an das Dezernat 2'])].join('') }], {
    styles: STYLES,
  });
  const running = await launchApp();
  await addAccount(running.page, 'Uni', studip.site);
  const account = (await running.call('state')).value.accounts[0].id;
  await running.call('setAllowDelete', { account, on: true });
  await running.outside({ path: saved('Abgänge.xlsx', content) });
  return { ...running, account, studip, people };
}

test('the ticked rows go, marks hold per cause, and whoever was kept stays kept', async () => {
  const { page, studip, people } = await markedOffice();
  await button(page, 'Look up a list').click();
  await button(page, 'Open file…').click();
  await expect(page.getByRole('region', { name: 'Also in the file' })).toContainText(
    /Abgänge Winter.*Rückfragen an das Dezernat 2/s,
  );
  await expect(page.getByRole('group', { name: 'Status' })).toContainText(/ausgeschieden 38.*bleibt 2/s);
  await page.getByLabel('ausgeschieden').check();
  await button(page, 'Look up 39 rows').click();
  await startCleanup(page, 'First');
  await tableRow(page, 'weg5').getByRole('button', { name: /^Keep/ }).click();
  await page.keyboard.press('Enter');
  await expect(button(page, 'Kept 1')).toBeVisible();

  await page.keyboard.press('ControlOrMeta+3');
  await startCleanup(page, 'Second');
  await button(page, 'Held 3').click();
  await expect(group(page, 'Bemerkung: Widerspruch vom 3.11. (1)')).toBeVisible();
  await expect(tableRow(page, 'weg5')).toContainText('Kept in “First”');
  await tableRow(page, 'weg2')
    .getByRole('button', { name: /^Release/ })
    .click();
  await expect(button(page, 'Ready 36')).toBeVisible();
  await deleteReady(page, '36 Uni');
  await expect(page.getByRole('dialog')).toContainText('35 of 36 deleted');
  const left = () => people.filter(({ id }) => studip.university.users.has(id)).map(({ username }) => username);
  expect(left()).toEqual(['weg0', 'weg1', 'weg3', 'weg4', 'weg5']);

  await button(page, 'Done').click();
  await expect(group(page, /chat would be erased/)).toBeVisible();
  await tableRow(page, 'weg4')
    .getByRole('button', { name: /^Release/ })
    .click();
  await deleteReady(page, 'weg4');
  await expect(page.getByRole('dialog')).toContainText('1 of 1 deleted');
  await button(page, 'Done').click();
  await page.keyboard.press('ControlOrMeta+6');
  await expect(page.getByRole('row', { name: /Weg-2 / })).toContainText('Fill: yellow #ffff00');
});

test('releasing a group does not take back a decision to keep one of it', async () => {
  const { page } = await markedOffice();
  await button(page, 'Look up a list').click();
  await button(page, 'Open file…').click();
  await button(page, 'Look up 41 rows').click();
  await startCleanup(page);
  await page.getByLabel('Search the rows').fill('weg9');
  await tableRow(page, 'weg9').getByRole('button', { name: /^Keep/ }).click();
  await page.keyboard.press('Enter');
  await page.getByLabel('Search the rows').fill('');
  await group(page, 'Status: ausgeschieden (35)').getByRole('button', { name: 'Release all' }).click();
  await confirmRelease(page);
  await expect(page.getByRole('group', { name: 'Show only' })).toContainText(/Ready 35.*Kept 1/s);
});

test('a list of members does not wait under "Look up a list", and the admins are not offered for deleting', async () => {
  const { page, call, account } = await markedOffice();
  await call('setExtent', { account, keeps: 'everyone' });
  await page.keyboard.press('ControlOrMeta+7');
  await button(page, /^Privileged/).click();
  await expect(button(page, 'Select all')).toBeVisible();
  await expect(button(page, /^Clean up/)).toHaveCount(0);
  await page.keyboard.press('ControlOrMeta+7');
  await button(page, /^Not on this/).click();
  await button(page, 'Open file…').click();
  await page.getByLabel('bleibt').check();
  await button(page, 'Show who is not on the list').click();
  // Two are ticked, and one whose row speaks of an objection is set apart.
  await expect(page.locator('main')).toContainText('81 of 84 people');
  await expect(page.locator('main')).toContainText('38 rows without a ticked value name nobody.');
  await button(page, 'Look up a list').click();
  await expect(button(page, 'Open file…')).toBeVisible();
});

for (const variant of VARIANTS) {
  test(`the screens of a marked list meet WCAG 2.2 AA and fit the window: ${nameOf(variant)}`, async () => {
    const running = await markedOffice();
    const { page } = running;
    const check = await screenCheck(running, variant, 'marked-');
    await page.keyboard.press('ControlOrMeta+3');
    await button(page, /Open file|Datei öffnen/).click();
    await page.getByLabel('ausgeschieden').check();
    await page.locator('#also-in-file').scrollIntoViewIfNeeded();
    await check('rows', /2 rows are left out|2 Zeilen werden ausgelassen/);
    await button(page, /Look up \d|Zeilen nachschlagen/).click();
    await startCleanup(page);
    await button(page, /^(Held|Mit Vorbehalt) 2/).click();
    await check('held');
  });
}
