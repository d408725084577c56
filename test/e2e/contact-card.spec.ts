import { addAccount, button, details, hits, openPerson } from '../support/app';
import { cardTitle, launchAt, startCampus, typeSearch } from '../support/front-desk';
import { reply, startRelay } from '../support/relay';
import { expect, test } from './fixtures';

test('the card leads with the office, names the way on, and folds the private number away', async () => {
  const { studip, institute, eva } = await startCampus();
  const { page, clipboard, outside } = await launchAt(studip.site);
  await typeSearch(page, 'Erlenbach Physik\n');
  await expect(hits(page).first()).toContainText(/Eva Maria Erlenbach.*Physik \+1 · A14 1-112/s);
  await expect(hits(page).first()).not.toContainText(eva.username);
  await expect(details(page).locator('#contact')).toHaveText(
    /^Office phone\s*0555 798-4711\s*0555 798-4712\s*Room\s*A14 1-112\s*Office hours\s*Mi 14–15\s*E-mail/,
  );
  await expect(details(page).locator('#way-on li')).toHaveText([
    new RegExp(`Institut für Physik\\s*${institute('Physik').phone}`),
    /Jost Quandel\s*in the same room\s*0555 798-2208/,
  ]);
  await expect(details(page)).toContainText(/Further institutes.*Chemie.*798-5800/s);
  await expect(page.locator('[aria-busy]')).toHaveCount(0);
  await expect(page.getByRole('tab')).toHaveCount(0);
  await expect(page.getByText(eva.id)).toHaveCount(0);

  await expect(page.getByText(eva.phone!)).toBeHidden();
  await details(page).locator('summary').last().click();
  await expect(details(page).locator('details').last()).toContainText(/Private phone\s*0555 111222.*Home address/s);
  await button(page, '0555 798-4712').click();
  await expect.poll(async () => (await outside()).links).toEqual(['tel:05557984712']);

  const copyRoom = button(page, 'Copy Room');
  await expect(copyRoom).toHaveCSS('opacity', '0');
  await copyRoom.focus();
  await expect(copyRoom).toHaveCSS('opacity', '1');
  await page.keyboard.press('Enter');
  await expect.poll(clipboard).toBe('A14 1-112');

  await typeSearch(page, 'Yvonne Erlenbach\n');
  await expect(details(page).locator('dt')).toHaveText(['E-mail']);
});

test('without a directory, colleagues are read only when asked for', async () => {
  const { studip, institute } = await startCampus();
  const { page } = await launchAt(studip.site, 'autor', 'Only what I open');
  await typeSearch(page, 'Quandel\n');
  await expect(details(page).locator('#way-on')).toContainText(institute('Physik').phone);
  expect(studip.requests.filter(({ url }) => /institutes\/\w+\/memberships/.test(url))).toEqual([]);
  await button(page, 'Who else is in this room?').click();
  await expect(details(page).locator('#way-on')).toContainText('Eva Maria Erlenbach');
});

test('an institute is a hit with its number, can be a favourite, and a faculty shows its institutes', async () => {
  const { studip, institute } = await startCampus();
  const { phone, faculty } = institute('Physik');
  const { page, clipboard } = await launchAt(studip.site, 'autor', 'Only what I open');
  await typeSearch(page, 'Physik\n');
  await expect(hits(page).first()).toContainText(new RegExp(`Institut für Physik.*${phone}`, 's'));
  await expect(details(page).getByRole('row', { name: /Quandel/ })).toBeVisible();
  await page.keyboard.press('ControlOrMeta+Shift+C');
  await expect.poll(clipboard).toBe(phone);
  await button(page, 'Favourite').click();
  await button(page, faculty!.name).click();
  await expect(details(page).getByRole('listitem')).toHaveText([/Chemie/, /Geographie/, /Gewässer/, /Physik/]);

  await page.keyboard.press('ControlOrMeta+,');
  await button(page, 'Erase stored data…').click();
  await expect(page.getByLabel('Keep the favourites')).toBeChecked();
  await button(page, 'Erase data').click();
  await expect(page.getByText('people 0')).toBeVisible();
  await typeSearch(page, '');
  await page.keyboard.press('Escape');
  await expect(hits(page)).toHaveText([/Institut für Physik/]);
});

test('the top of the card says why someone cannot sign in, and what this version or login is not told', async () => {
  const { studip: old } = await startCampus();
  const { studip: recent } = await startCampus({ version: '6.3.alpha' });
  const { page, outside } = await launchAt(old.site, 'root', 'Only what I open');
  const status = page.getByRole('region', { name: 'Signing in' });
  await openPerson(page, 'Eva Fristler');
  await expect(status).toContainText('This account expired on');
  await openPerson(page, 'Lars Riegel');
  await expect(status).toContainText(/does not expire.*Stud.IP 6.1 does not report locks or the sign-in method/s);
  await expect(status).not.toContainText('not locked');
  await button(page, 'Manage in Stud.IP').click();
  await expect
    .poll(async () => (await outside()).links)
    .toEqual([`${old.site}/dispatch.php/admin/user/edit/${old.user('lriegel').id}`]);

  await addAccount(page, 'Recent', recent.site);
  await button(page, 'Check other installations').click();
  const row = (name: string) => details(page).getByRole('row', { name }).getByRole('cell');
  await expect(row('Locked')).toHaveText(['unknown', 'yes']);
  await expect(row('Sign-in method')).toHaveText(['unknown', 'Stud.IP password']);
  await expect(row('Expires')).toHaveText(['never', 'never']);
  recent.user('lriegel').locked = false;
  await button(page, 'Check again').click();
  await expect(row('Locked')).toHaveText(['unknown', 'no']);
  recent.user('lriegel').locked = true;
  await openPerson(page, 'Lars Riegel', 'Recent');
  await expect(status).toContainText('This account is locked.');
  await openPerson(page, 'Sam Einmal', 'Recent');
  await expect(status).toContainText(/not locked.*single sign-on/s);
  await expect(cardTitle(page)).toHaveText('Sam Einmal');
});

test('a locked colleague keeps their office on the card, and a profile that fails is not called healthy', async () => {
  const { studip, eva } = await startCampus();
  const relay = await startRelay(studip.site);
  const { page } = await launchAt(relay.site, 'admin');
  const status = page.getByRole('region', { name: 'Signing in' });
  eva.locked = true;
  await typeSearch(page, 'Erlenbach Physik');
  await expect(status).toContainText('Enter checks whether this person can sign in.');
  await page.keyboard.press('Enter');
  await expect(status).toContainText('locked or invisible');
  await expect(page.locator('[aria-busy]')).toHaveCount(0);
  await expect(details(page).locator('#contact')).toContainText(/798-4711.*Mi 14–15/s);

  relay.fault = (exchange) => (exchange.request.url!.endsWith(eva.id) ? reply(500, 'x')(exchange) : exchange.pass());
  await page.keyboard.press('ControlOrMeta+r');
  await expect(status).toContainText('Whether the account is locked is unknown.');
});
