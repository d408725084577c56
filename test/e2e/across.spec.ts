import { button, details, launchApp, openPerson } from '../support/app';
import { deleteReady, startCleanup, tableRow } from '../support/cleanup-window';
import { startStudip } from '../support/studip';
import { expect, test } from './fixtures';
import { nameOf, screenCheck, VARIANTS } from './screen-check';

const LIST =
  'Matrikelnummer;Name\n5550001;Quirin Quast\n5550002;Zora Zwilling\n5550003;\n5550009;Nora Nordlicht\n5550010;Niemand Nirgends';

/** Nordhafen runs 6.1, Südtal 6.3 with some of the same ids, and Partner is seen by a lecturer. */
async function threeInstallations() {
  const north = await startStudip({ size: 60 });
  const south = await startStudip({ size: 60, version: '6.3.alpha', domain: 'hs-suedtal.example' });
  const partner = await startStudip({ size: 60, domain: 'partner.example' });
  const quirin = north.add('Quirin', 'Quast', { username: 'qquast', email: 'quirin.quast@uni-nordhafen.example' });
  south.university.add({ ...quirin, permission: 'tutor', locked: true, matriculationNumber: '5550001' });
  south.add('Quirin', 'Quast', { username: 'qquast2' });
  north.add('Nora', 'Nordlicht', { username: 'nnordlicht' });
  for (const n of [1, 2]) north.add('Zora', 'Zwilling', { username: `zwilling${n}` });
  south.add('Zora', 'Zwilling', { username: 'zzwilling', matriculationNumber: '5550002' });
  for (const given of ['Tara', 'Theo']) south.add(given, 'Teiler', { matriculationNumber: '5550003' });
  const running = await launchApp();
  const signIn = async (name: string, url: string, login: string, colour: string) =>
    (await running.call('saveAccount', { name, url, login, colour, method: 'password', password: 'demo' })).value;
  for (const [name, studip, colour] of [
    ['Nordhafen', north, 'blue'],
    ['Südtal', south, 'green'],
  ] as const) {
    studip.university.deletingAllowed = true;
    await running.call('setAllowDelete', { account: await signIn(name, studip.site, 'root', colour), on: true });
  }
  await signIn('Partner', partner.site, 'dozent', 'amber');
  const click = (name: RegExp) => running.page.getByRole('button', { name }).first().click();
  const chooseAccounts = async (list = LIST) => {
    await running.page.keyboard.press('ControlOrMeta+3');
    await running.page.locator('textarea').fill(list);
    await click(/Use these rows|Diese Zeilen/);
    for (const name of ['Südtal', 'Partner']) await running.page.locator('.further').getByLabel(name).check();
  };
  return { ...running, north, south, partner, quirin, click, chooseAccounts };
}

test('a profile tells no other server whom one looks at, until the user asks', async () => {
  const { page, south, partner, click } = await threeInstallations();
  await page.keyboard.press('ControlOrMeta+3');
  await page.locator('textarea').fill('qquast');
  await click(/Use these rows/);
  await click(/Look up 1 row/);
  await button(page, 'Quirin Quast').click();
  await expect(details(page)).toContainText('Sends the name and username to Südtal, Partner.');
  const asked = () => [south, partner].map(({ requests }) => requests.some(({ url }) => /quast/i.test(url)));
  await expect(page.locator('[aria-busy]')).toHaveCount(0);
  expect(asked()).toEqual([false, false]);
  await click(/Check other installations/);
  const table = details(page).getByRole('table');
  await expect(table.getByRole('columnheader')).toHaveText([/Nordhafen\s+This account/, /Südtal\s+Same person/]);
  expect(asked()).toEqual([true, true]);
  await expect(table.getByRole('row', { name: /Permission/ }).getByRole('img', { name: 'differs:' })).toHaveCount(1);
  await expect(table.getByRole('row', { name: /Locked/ })).toHaveText(/unknown\s*yes/);
  await expect(details(page)).toContainText(/Only the name is the same:\s+Quirin Quast\s+qquast2/);
  await expect(details(page)).toContainText(/Partner\s+Unknown\.\s+This login does not see/);
  await table.getByRole('button', { name: 'Quirin Quast' }).click();
  await expect(details(page)).toContainText('This account is locked.');
  await expect(details(page).getByRole('table')).toBeHidden();
});

test('a list gets a column per installation, and is deleted from one at a time', async () => {
  const { page, north, south, quirin, click, chooseAccounts } = await threeInstallations();
  await chooseAccounts();
  await click(/Look up 5 rows/);
  const cells = (text: string) => page.getByRole('row').filter({ hasText: text }).getByRole('cell');
  await expect(cells('5550002')).toHaveText(['3', /Ambiguous\s+2 candidates/, /Found.*zzwilling/s, /Not found/]);
  await expect(page.locator('main')).toContainText(/Nordhafen, Partner: Matched without the numbers.*6\.3/);
  await expect(page.getByRole('button', { name: /^Delete/ })).toBeHidden();
  const installation = (name: string) =>
    page.getByRole('group', { name: 'Installation' }).getByRole('button', { name });
  await expect(cells('5550001')).toHaveText(['2', /qquast\s*$/, /qquast\s+locked/, /Not found/]);
  await installation('Südtal').click();
  await expect(tableRow(page, '5550001')).toContainText('locked');
  await startCleanup(page);
  await deleteReady(page, '2 Südtal');
  await expect(page.getByRole('dialog')).toContainText('2 of 2 deleted');
  await page.keyboard.press('Escape');
  expect([north.deletes(), south.deletes().length, south.deletes()[0]]).toEqual([[], 2, quirin.id]);
  await page.keyboard.press('ControlOrMeta+3');
  await installation('Side by side').click();
  await expect(cells('5550001')).toHaveText(['2', /Found/, /Deleted/, /Not found/]);
  await installation('Nordhafen').click();
  await expect(button(page, 'Clean up 2 found…')).toBeVisible();
});

test('a row that finds two different people differs, and its candidates open at that row', async () => {
  const { page, north, south, partner, click, chooseAccounts } = await threeInstallations();
  for (const studip of [north, partner]) studip.add('Karl', 'Meier', { username: 'kmeier9' });
  south.add('Katja', 'Meier', { username: 'kmeier9' });
  const absent = Array.from({ length: 60 }, (_, n) => `nobody${n};`);
  await chooseAccounts(['Kennung;Name', 'kmeier9;', ...absent, ';Zora Zwilling', ...absent].join('\n'));
  await click(/Look up 122 rows/);
  await page.getByLabel('Only rows whose results differ (2)').check();
  await click(/2 candidates/);
  await expect(page.getByLabel('Person for row 63')).toBeInViewport();
});

for (const variant of VARIANTS) {
  test(`the screens across installations meet WCAG 2.2 AA and fit the window: ${nameOf(variant)}`, async () => {
    const running = await threeInstallations();
    const { page, click, chooseAccounts } = running;
    const check = await screenCheck(running, variant, 'across-');

    await openPerson(page, 'qquast', /Nordhafen/);
    await page.locator('#elsewhere').scrollIntoViewIfNeeded();
    await check('profile', /Sends the name|Sendet Name/);
    await click(/Check other installations|Andere Installationen prüfen/);
    await details(page).getByRole('table').waitFor();
    await page.locator('#elsewhere').evaluate((section) => section.scrollIntoView());
    await check('person', /Same person|Dieselbe Person/);
    await chooseAccounts();
    await check('columns', /Stud\.IP 6\.3/);
    await click(/Look up \d|Zeilen nachschlagen/);
    await check('list', /Side by side|Nebeneinander/);
    await page.getByRole('group', { name: 'Installation' }).getByRole('button', { name: 'Südtal' }).click();
    await check('list-one', /Clean up 2|2 Gefundene/);
  });
}
