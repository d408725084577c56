import { addAccount, button, details, hits, launchApp, searchBox } from '../support/app';
import { cardTitle, launchAt, startCampus, typeSearch } from '../support/front-desk';
import { startRelay } from '../support/relay';
import { expect, test } from './fixtures';

const notices = '.banner, .note, [role=alert], .remark, #gaps, p.warning';

test('a new login gets a staff directory, and the search says that it is being made', async () => {
  const { studip } = await startCampus();
  const relay = await startRelay(studip.site);
  let release;
  const released = new Promise((resolve) => (release = resolve));
  relay.fault = async (exchange) => {
    if (exchange.request.url!.includes('/memberships')) await released;
    return exchange.pass();
  };
  const { page } = await launchApp();
  await page.keyboard.press('ControlOrMeta+n');
  await page.keyboard.type(relay.site);
  await page.getByLabel('Username').fill('autor');
  await expect(page.getByRole('radio', { name: 'Staff directory' })).toBeChecked();
  await page.getByLabel('Password', { exact: true }).fill('demo');
  await page.keyboard.press('Enter');
  await searchBox(page).fill('798-2208');
  await expect(page.getByText('The directory is still being made.')).toBeVisible();
  await expect(page.getByText('Nobody found')).toHaveCount(0);
  release();
  await expect(cardTitle(page)).toHaveText('Jost Quandel');
  await expect(page.locator('.status')).toContainText('· complete');

  await page.keyboard.press('ControlOrMeta+,');
  await page.getByRole('radio', { name: 'Staff directory' }).press('ArrowUp');
  await expect(page.getByText('This erases the staff directory')).toBeVisible();
  await expect(page.getByText(/people [1-9]\d+/)).toBeVisible();
  await button(page, 'Apply').click();
  await expect(page.getByText(/people \d /)).toBeVisible();
});

test('a version that cannot list staff is not offered that', async () => {
  const { studip } = await startCampus({ version: '5.2.9' });
  const { page } = await launchApp();
  await page.keyboard.press('ControlOrMeta+n');
  await page.keyboard.type(studip.site);
  await page.keyboard.press('Tab');
  await expect(page.getByRole('radio', { name: 'Staff directory' })).toBeDisabled();
  await expect(page.getByRole('radio', { name: 'Only what I open' })).toBeChecked();
});

test('two servers that are away get one notice, and the card one line with its age', async () => {
  const { studip } = await startCampus();
  const { studip: other } = await startCampus({ domain: 'hs-suedtal.example' });
  const { page } = await launchAt(studip.site);
  await addAccount(page, 'Other', other.site, 'autor');
  await Promise.all([studip.stop(), other.stop()]);
  await typeSearch(page, 'Lindholm\n');
  await expect(page.locator(notices)).toHaveText(
    [
      /Uni and Other are offline/,
      /^\s*Last read just now\. Not available for now: profile, bookable office hours and teaching\.$/,
    ],
    { timeout: 40_000 },
  );
  await expect(details(page).locator('#contact')).toContainText('0555 0300');
  await expect(page.locator('.status')).toContainText('1 person · as stored');
});

test('a changed password gets one question, and the old one is not sent again', async () => {
  const { studip } = await startCampus();
  const { page } = await launchAt(studip.site);
  studip.user('autor').password = 'new';
  await typeSearch(page, 'Quandel\n');
  await expect(page.locator(notices)).toHaveText([/Uni no longer accepts your password/, /^\s*Last read/]);
  await expect(page.getByText('Authorization')).toHaveCount(0);
  await button(page, 'Enter password…').click();
  const dialog = page.getByRole('dialog');
  await expect(dialog.locator('input')).toHaveCount(1);
  await expect(dialog.getByLabel('What is the current password of autor?')).toBeFocused();
  studip.requests.length = 0;
  await page.keyboard.type('\nwrong\n');
  await expect(dialog.getByRole('alert')).toHaveText('Stud.IP did not accept the username and password.');
  await page.keyboard.type('\nnew\n');
  await expect(page.locator(notices)).toHaveCount(0);
  const sent = studip.requests.flatMap(({ authorization }) => (authorization ? [atob(authorization.slice(6))] : []));
  expect([...new Set(sent)]).toEqual(['autor:wrong', 'autor:new']);
  expect(sent.filter((each) => each === 'autor:wrong')).toHaveLength(1);
});

test('the sidebar offers what this login can do, and the shortcuts stay', async () => {
  const { studip } = await startCampus();
  const { page, call } = await launchAt(studip.site);
  const places = page.locator('nav > .entry .label');
  const everyday = ['Search people', 'All people', 'Institutes', 'Look up a list', 'My profile'];
  await expect(places).toHaveText([...everyday, 'Settings']);
  await typeSearch(page, 'Quandel');
  await expect(page.locator('.status')).toContainText('1 person · complete');
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(places.nth(4)).toHaveText('Selection');
  await page.keyboard.press('ControlOrMeta+,');
  await expect(page.getByRole('radio', { name: 'Staff directory' })).toBeChecked();
  await expect(page.getByRole('switch', { name: 'Allow deleting people' })).toHaveCount(0);
  await page.keyboard.press('ControlOrMeta+7');
  await expect(page.getByRole('heading', { name: 'Review', level: 1 })).toBeVisible();

  await page.keyboard.press('ControlOrMeta+i');
  await expect(cardTitle(page)).toHaveText('Alina Sommerkamp');
  await expect(button(page, 'My profile')).toHaveAttribute('aria-current', 'page');
  await expect(searchBox(page)).toHaveCount(0);

  await addAccount(page, 'Root', studip.site);
  await expect(places).toContainText(['My profile', 'Review', 'Changes', 'Deletion journal']);
  expect((await call('state')).value.accounts.map(({ colour }) => colour)).toEqual(['blue', 'green']);
});

test('the keyboard reaches institutes, filters by one, clears that, and leaves a card in a narrow window', async () => {
  const { studip } = await startCampus();
  const { page, resize } = await launchAt(studip.site);
  const { keyboard } = page;
  await keyboard.press('ControlOrMeta+2');
  await expect(page.getByRole('option', { name: 'Institut für Chemie' })).toBeVisible();
  await keyboard.type('chem\n');
  await expect(cardTitle(page)).toHaveText('Institut für Chemie');

  await typeSearch(page, 'Quandel');
  await expect(cardTitle(page)).toHaveText('Jost Quandel');
  await keyboard.press('F6');
  await keyboard.press('Tab');
  await expect(button(page, 'Institut für Physik')).toBeFocused();
  await keyboard.press('Escape');
  await expect(searchBox(page)).toBeFocused();
  await keyboard.press('ControlOrMeta+e');
  await expect(cardTitle(page)).toHaveText('Institut für Physik');

  await keyboard.press('ControlOrMeta+Shift+F');
  await expect(page.getByRole('combobox', { name: 'Institute', exact: true })).toBeFocused();
  await keyboard.type('chem\n');
  await expect(page.getByRole('button', { name: /Only Institut für Chemie/ })).toBeVisible();
  await expect(page.getByText('Esc searches everywhere.')).toBeVisible();
  await keyboard.press('Escape');
  await expect(hits(page).first()).toContainText('Quandel');

  await resize(600, 700);
  await expect(details(page)).toBeHidden();
  await typeSearch(page, 'Eva Maria Erlenbach');
  await expect(hits(page).first()).toContainText('Eva Maria');
  await keyboard.press('Enter');
  await expect(searchBox(page)).toBeHidden();
  await keyboard.press('Escape');
  await expect(searchBox(page)).toBeFocused();
  await expect(searchBox(page)).toHaveValue('Eva Maria Erlenbach');
  await keyboard.press('Enter');
  await expect(searchBox(page)).toBeHidden();
  await keyboard.type('Quandel');
  await expect(searchBox(page)).toHaveValue('Quandel');
});
