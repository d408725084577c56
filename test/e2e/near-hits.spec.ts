import { button, hits, searchBox } from '../support/app';
import { cardTitle, launchAt, startCampus } from '../support/front-desk';
import { startRelay } from '../support/relay';
import { expect, test } from './fixtures';

test('near hits follow below the exact ones once the typing pauses, and are counted apart', async () => {
  const { studip } = await startCampus();
  studip.add('Udo', 'Kwandel');
  const { page } = await launchAt(studip.site, 'root', 'Full directory');
  await searchBox(page).fill('Kwandel');
  await expect(page.locator('.status')).toContainText('1 person · complete');
  await searchBox(page).fill('');
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  await searchBox(page).fill('Quandel');
  await expect(hits(page)).toHaveText([/Jost Quandel/]);
  await expect(page.locator('.status p')).toHaveText('1 person');
  await page.clock.resume();
  await expect(hits(page)).toHaveText([/Jost Quandel/, /Udo Kwandel.*sounds alike/s]);
  await expect(page.locator('.status p')).toHaveText('1 person · complete · 1 similar');
});

test('a name that nobody has is said to be so, above the few who are close', async () => {
  const { studip } = await startCampus();
  for (const letter of 'BCDFGHKLMNPRS') studip.add('Zelma', `${letter}ookoo`);
  studip.add('Zelma', 'Eckert');
  const { page } = await launchAt(studip.site, 'root', 'Full directory');
  const status = page.locator('.status p');
  await searchBox(page).fill('Zelma Ebert');
  await expect(status).toContainText('Nobody is called that');
  await expect(hits(page).first()).toHaveText(/Zelma Eckert.*similar/s);

  await searchBox(page).fill('Zelma Xqzzy');
  await expect(status).toHaveText('Nobody is called that · 10 similar');
  await page.screenshot({ path: 'test-results/screens/nobody-is-called-that.png' });
  const first = await hits(page).allTextContents();
  await button(page, 'Show more').click();
  await expect(status).toHaveText('Nobody is called that · 14 similar');
  await expect(searchBox(page)).toBeFocused();
  expect((await hits(page).allTextContents()).slice(0, 10)).toEqual(first);

  // Somebody is called that, but not at this institute.
  await searchBox(page).fill('Quandel Chemie');
  await expect(status).toContainText('No exact hit · complete');

  await studip.stop();
  await searchBox(page).fill('Zelma Ebert');
  await expect(status).toContainText('No exact hit · as stored');
});

test('nobody is denied before the server has answered, and the card leaves a guess that its answer strikes out', async () => {
  const { studip } = await startCampus();
  for (const letter of 'BCDF') studip.add('Zelma', `${letter}ookoo`);
  const relay = await startRelay(studip.site);
  const { page, account } = await launchAt(relay.site, 'root', 'Full directory');
  await expect.poll(async () => (await account()).copy.readAt).toBeTruthy();
  studip.add('Zelma', 'Xqzzy');
  let release;
  const released = new Promise((resolve) => (release = resolve));
  const asked = new Promise((resolve) => {
    relay.fault = async (exchange) => {
      if (/xqzzy/i.test(exchange.request.url!)) {
        resolve(null);
        await released;
      }
      return exchange.pass();
    };
  });
  await searchBox(page).fill('Zelma Xqzzy');
  await asked;
  for (let step = 0; step < 3; step++) await searchBox(page).press('ArrowDown');
  await expect(cardTitle(page)).toContainText('ookoo');
  await expect(page.locator('.status p')).toContainText('No exact hit');
  release();
  await expect(hits(page)).toHaveText([/Zelma Xqzzy/]);
  await expect(cardTitle(page)).toHaveText('Zelma Xqzzy');
});
