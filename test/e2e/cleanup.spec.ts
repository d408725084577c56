import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { addAccount, button, details, launchApp, openPerson } from '../support/app';
import { filesHolding, scratchFolder } from '../support/cleanup';
import { confirmRelease, deleteReady, group, startCleanup, tableRow } from '../support/cleanup-window';
import { commandIn } from '../support/command';
import { saved } from '../support/office-command';
import { daysAgo } from '../support/reviews';
import { startStudip } from '../support/studip';
import { expect, test } from './fixtures';
import { nameOf, screenCheck, VARIANTS } from './screen-check';

const FAMILIES = ['Ahrweiler', 'Bergfeld', 'Claßen', 'Dornbusch', 'Eschendorf', 'Falkenau', 'Gerstner', 'Holtkamp'];
const LIST = [
  'Kennung;Vorname;Nachname;Bemerkung',
  ...FAMILIES.slice(0, 5).map((family, n) => `weg${n};Lea;${family};${n === 4 ? 'Widerspruch' : ''}`),
  'weg5;Lena;Falkenau;',
  'weg6;Lea;Kerstner;',
  ';Lea;Holtkamp;',
  'nirgends;Niemand;Nirgends;',
].join('\n');

/** A list of nine rows: four plain ones, a remark, two with one wrong cell, a bare name, and nobody. */
async function withList() {
  const studip = await startStudip({ size: 60 });
  studip.university.deletingAllowed = true;
  const people = FAMILIES.map((family, n) =>
    studip.add('Lea', family, { username: `weg${n}`, signedInAt: daysAgo(400 + n * 30) }),
  );
  studip.university.campus.courses[0].members.set(people[0], 'tutor');
  const running = await launchApp();
  await addAccount(running.page, 'Uni', studip.site);
  const account = (await running.call('state')).value.accounts[0].id;
  await running.call('setAllowDelete', { account, on: true });
  await running.outside({ path: saved('Abgänge.csv', LIST) });
  const lookUp = async () => {
    await running.page.keyboard.press('ControlOrMeta+3');
    await button(running.page, /Open file|Datei öffnen/).click();
    await button(running.page, /Look up \d|Zeilen nachschlagen/).click();
  };
  const left = () => people.filter(({ id }) => studip.university.users.has(id)).map(({ username }) => username);
  return { ...running, studip, people, lookUp, left };
}

test('a clean-up is decided and warned, outlasts quitting, spares whoever came back, and ends in a record', async () => {
  const { page, home, close, studip, people, lookUp, left } = await withList();
  await lookUp();
  await startCleanup(page, 'Winter');
  await expect(tableRow(page, 'weg5').locator('mark')).toHaveText(['Lena']);
  await group(page, 'With candidates').getByRole('checkbox').check();
  await page.getByRole('group', { name: 'Ticked rows' }).getByRole('button', { name: 'Accept' }).click();
  await button(page, 'Check now').click();
  await group(page, 'Picked from candidates').getByRole('button', { name: 'Release all' }).click();
  await confirmRelease(page);
  await tableRow(page, 'weg1').getByRole('button', { name: /^Keep/ }).click();
  await page.getByLabel('Note for the record').fill('Elternzeit');
  await page.keyboard.press('Enter');
  await button(page, 'Warn 5…').click();
  await expect(page.getByRole('region', { name: 'As Lea Ahrweiler gets it' })).toContainText('account “weg0”');
  await button(page, 'Send me a test').click();
  await expect(page.getByRole('dialog')).toContainText('your own Stud.IP inbox');
  await button(page, 'Send 5 messages').click();
  await expect(page.getByRole('dialog')).toContainText('5 of 5 messages sent');
  await button(page, 'Done').click();
  await expect(button(page, 'Delete…')).toBeDisabled();
  expect(studip.university.messages.flatMap(({ recipients }) => recipients).sort()).toEqual(
    [studip.user('root'), ...[0, 2, 3, 5, 6].map((n) => people[n])].map(({ id }) => id).sort(),
  );
  await close();
  expect(filesHolding(home, ['Ahrweiler', 'Elternzeit', 'Winter'])).toEqual([]);

  studip.date = () => Date.now() + 29 * 86_400_000;
  const later = await launchApp({ home });
  await later.app.evaluate(() => {
    const { now } = Date;
    Date.now = () => now() + 29 * 86_400_000;
  });
  people[2].signedInAt = daysAgo(-3);
  await later.page.keyboard.press('ControlOrMeta+r');
  await button(later.page, /^Clean-ups\s+1\s+due$/).click();
  await button(later.page, /^Winter/).click();
  await button(later.page, 'Delete 5…').click();
  await expect(later.page.getByRole('dialog')).toContainText('taken 1 person out');
  await later.page.getByLabel('To confirm').fill('4 Uni');
  await button(later.page, 'Delete 4 people').click();
  await expect(later.page.getByRole('dialog')).toContainText('4 of 4 deleted');
  expect(left()).toEqual(['weg1', 'weg2', 'weg4', 'weg7']);

  const path = join(scratchFolder(), 'record.pdf');
  await later.outside({ path });
  await button(later.page, 'Save the record…').click();
  await button(later.page, 'Save…').click();
  await expect.poll(() => existsSync(path)).toBe(true);
  expect(readFileSync(path, 'latin1')).toMatch(/^%PDF[^]*\/Title \(Record of a clean-up: Winter\)/);
  expect(await later.app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows().length)).toBe(1);
  await later.page.keyboard.press('ControlOrMeta+6');
  await expect(later.page.getByRole('rowheader', { name: /^Winter 4 entries/ })).toBeVisible();
  const entry = later.page.getByRole('row', { name: /Ahrweiler/ });
  await entry.getByText('Former posts and courses').click();
  await expect(entry).toContainText(/Courses: .*\(tutor\)/);
});

test('the window shows what the command has decided, and a deleted row says so', async () => {
  const { page, home, lookUp, left } = await withList();
  await lookUp();
  await startCleanup(page, 'Winter');
  const kartei = commandIn(home);
  await kartei(['cleanup', 'keep', 'winter', 'weg0']);
  await kartei(['protect', 'weg1', '--reason', 'Emerita']);
  await deleteReady(page, '2 Uni');
  await expect(page.getByRole('dialog')).toContainText('2 of 2 deleted');
  expect(left()).toEqual(['weg0', 'weg1', 'weg4', 'weg5', 'weg6', 'weg7']);
  await button(page, 'Done').click();
  await openPerson(page, 'weg1');
  await expect(details(page)).toContainText('protected');
  await button(page, 'Delete…').click();
  await expect(page.getByRole('dialog')).toContainText('Protected: Emerita');
  await expect(page.getByLabel('To confirm')).toBeHidden();
  await page.keyboard.press('Escape');
  await page.keyboard.press('ControlOrMeta+3');
  await button(page, 'Change columns').click();
  await button(page, /Look up \d/).click();
  await expect(tableRow(page, 'weg2')).toContainText(/Deleted on \d/);
});

test('the table is sorted, searched and worked with the keys, and a double click decides about one person', async () => {
  const { page, lookUp } = await withList();
  await lookUp();
  await startCleanup(page);
  const names = () => page.locator('[data-column=person] .link').allTextContents();
  await button(page, 'Ready 4').click();
  await button(page, 'Last sign-in').click();
  await expect.poll(names).toEqual(['Lea Dornbusch', 'Lea Claßen', 'Lea Bergfeld', 'Lea Ahrweiler']);
  await page.getByLabel('Search the rows').fill('classen');
  await expect.poll(names).toEqual(['Lea Claßen']);
  for (const key of ['Enter', 'ArrowDown', 'ArrowDown', 'Space', 'Enter']) await page.keyboard.press(key);
  await expect(details(page)).toContainText('Lea Claßen');
  await expect(page.getByRole('group', { name: 'Ticked rows' })).toContainText('1 ticked');
  await page.getByLabel('Search the rows').fill('');
  await button(page, 'Clear the ticks').click();
  await button(page, 'Held 2').click();
  await page
    .getByRole('button', { name: /^Release :/ })
    .first()
    .dblclick({ delay: 150 });
  await expect(button(page, 'Ready 5')).toBeVisible();
  await expect(button(page, 'Held 1')).toBeVisible();
});

test('ticks outlast a search, and the last look before deleting leads with whoever is new', async () => {
  const { page, home, lookUp } = await withList();
  await lookUp();
  await startCleanup(page, 'Winter');
  for (const username of ['weg0', 'weg1']) {
    await page.getByLabel('Search the rows').fill(username);
    await expect(page.locator('[data-column=person]')).toHaveCount(1);
    await tableRow(page, username).getByRole('checkbox').check();
  }
  await page.getByRole('group', { name: 'Ticked rows' }).getByRole('button', { name: 'Keep…' }).click();
  await page.keyboard.press('Enter');
  await page.getByLabel('Search the rows').fill('');
  await tableRow(page, 'weg5')
    .getByRole('button', { name: /^Reject/ })
    .focus();
  await page.keyboard.press('Enter');
  await expect(group(page, 'Candidates rejected (1)')).toBeAttached();
  await expect(page.getByRole('grid').locator(':focus')).toHaveCount(1);
  await commandIn(home)(['cleanup', 'release', 'Winter', 'weg7']);
  await button(page, 'Delete 2…').click();
  await expect(page.getByRole('dialog').getByRole('listitem')).toHaveText([
    /Holtkamp.*newly ready/s,
    /Claßen/,
    /Dornbusch/,
  ]);
});

test('the demo has a clean-up in progress', async () => {
  const { page } = await launchApp({ args: ['--demo'] });
  await button(page, /^Clean-ups\s+1\s+due$/).click();
  await expect(button(page, /^Demo/)).toContainText(
    'Ready 10 · Held 5 · Waiting 6 · Came back 1 · Kept 1 · Protected 1',
  );
});

for (const variant of VARIANTS) {
  test(`the screens of a clean-up meet WCAG 2.2 AA and fit the window: ${nameOf(variant)}`, async () => {
    const running = await withList();
    const { page, lookUp } = running;
    const check = await screenCheck(running, variant, 'cleanup-');
    const click = (name: RegExp) => page.getByRole('button', { name }).first().click();
    const press = (key: string) => page.keyboard.press(key);
    await press('ControlOrMeta+8');
    await check('none', /Start from a list|Mit einer Liste/);
    await lookUp();
    await check('results', /Ambiguous|Mehrdeutig/);
    await click(/^Clean up \d|bereinigen…$/);
    await page.getByLabel(/^Ticket/).fill('4711');
    await check('new');
    await press('Enter');
    await check('table', /checked just now|geprüft gerade eben/);
    await click(/^(Keep|Behalten)… :/);
    await page.keyboard.type('Elternzeit bis Juni');
    await check('keep');
    await press('Enter');
    await tableRow(page, 'weg1').getByRole('checkbox').check();
    await check('ticked', /1 ticked|1 angehakt/);
    await click(/^(Protect|Schützen)…/);
    await page.keyboard.type('Emerita');
    await check('protect');
    await press('Enter');
    await click(/^Lea Claßen$/);
    await check('card', /Last web sign-in|Letzte Web-Anmeldung|weg2/);
    await click(/Close details|Details schließen/);
    await click(/^Warn \d|\d warnen/);
    await check('warn', /weg2[”“]/);
    await press('Escape');
    await click(/^Delete \d|\d löschen/);
    await page.getByLabel(/To confirm|zur Bestätigung/).fill('2 Uni');
    await check('delete');
    await press('Enter');
    await check('deleted', /2 (of|von) 2/);
    await click(/Save the record|Protokoll speichern/);
    await check('record', 'PDF');
    await press('Escape');
    await check('afterwards');
    await press('ControlOrMeta+8');
    await check('all', '4711');
    await click(/Protected people|Geschützte Personen/);
    await check('protected', 'Emerita');
    await press('ControlOrMeta+6');
    await check('journal', 'Dornbusch');
  });
}
