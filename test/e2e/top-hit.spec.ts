import { button, details, hits, searchBox } from '../support/app';
import { commandIn } from '../support/command';
import { cardTitle, launchAt, startCampus, typeSearch } from '../support/front-desk';
import { reset, startRelay } from '../support/relay';
import { expect, test } from './fixtures';

/** Keeps back the requests with this in their address, until the function that it returns is called. */
function hold(relay, part: string) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  relay.fault = async (exchange) => {
    if (exchange.request.url!.includes(part)) await released;
    return exchange.pass();
  };
  return release;
}

test('Enter waits for the search it belongs to, and never opens a near hit unseen', async () => {
  const { studip } = await startCampus();
  const { page, call, clipboard } = await launchAt(studip.site);
  studip.university.slowness = 5;
  await typeSearch(page, 'Yvonne Erlenbach\n');
  await expect(cardTitle(page)).toHaveText('Yvonne Erlenbach');
  const recent = async () => (await call('shortlist')).value.recent.map(({ person }) => person.givenName);
  await expect.poll(recent).toEqual(['Yvonne']);

  await call('copyText', 'before');
  await typeSearch(page, 'Ottilie Erlenbach\n');
  await expect(page.getByText('No exact hit.')).toBeVisible();
  await expect(hits(page).first()).toContainText('without “ottilie”');
  await expect(cardTitle(page)).toHaveCount(0);

  await typeSearch(page, 'Quandel');
  await page.keyboard.press('ControlOrMeta+Shift+C');
  await expect.poll(clipboard).toBe('0555 798-2208');
  expect(await recent()).toEqual(['Yvonne']);
});

test('the card follows the top hit without asking the server, and only opening makes someone recent', async () => {
  const { studip, eva } = await startCampus();
  const { page, call } = await launchAt(studip.site);
  await typeSearch(page, 'Lindholm\n');
  await expect(cardTitle(page)).toContainText('Lindholm');
  await expect(page.locator('[aria-busy]')).toHaveCount(0);
  // The card's last request shows no sign of work.
  await expect.poll(() => studip.requests.some(({ url }) => url.includes('blubber-threads'))).toBe(true);

  // The window's timers stand still between the steps, so that a slow machine cannot turn typing into a pause.
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  studip.requests.length = 0;
  await searchBox(page).fill('Eva Maria Erl');
  for (const letter of 'enbach') {
    await expect(hits(page).first()).toContainText('Eva Maria Erlenbach');
    await page.clock.runFor(100);
    await expect(details(page).locator('#contact')).toContainText(/798-4711|798-5800/);
    await page.keyboard.type(letter);
  }
  await expect(details(page)).not.toContainText('Lindholm');
  // The main process checks its login a few seconds after the launch, whatever is typed.
  expect(studip.requests.filter(({ url }) => !/\/(users\/me|studip\/properties)$/.test(url))).toEqual([]);
  await page.clock.resume();
  const asked = () => studip.requests.flatMap(({ url }) => (url.includes(eva.id) ? [url.split(/\?|v1/)[1]] : []));
  await expect.poll(asked).toEqual([`/users/${eva.id}/institute-memberships`]);
  await expect(page.locator('[aria-busy]')).toHaveCount(0);
  await expect(details(page)).not.toContainText(eva.phone!);

  await searchBox(page).fill('xqzzy');
  await expect(cardTitle(page)).toHaveCount(0);
  await searchBox(page).fill('Erlenbach');
  await expect(hits(page)).toHaveCount(2);
  await expect(cardTitle(page)).toHaveText('Eva Maria Erlenbach');
  await page.keyboard.press('ArrowDown');
  await expect(cardTitle(page)).toHaveText('Yvonne Erlenbach');
  await expect(page.locator('[aria-busy]')).toHaveCount(0);
  expect((await call('shortlist')).value.recent.map(({ person }) => person.familyName)).toEqual(['Lindholm']);
  await button(page, 'Back').click();
  await expect(cardTitle(page)).toContainText('Lindholm');
});

test('the number that is copied is the one on the card, at the post that was searched for', async () => {
  const { studip } = await startCampus();
  const { page, clipboard } = await launchAt(studip.site);
  for (const [institute, number] of [
    ['Chemie', '0555 798-5800'],
    ['Physik', '0555 798-4711'],
  ]) {
    await typeSearch(page, `Erlenbach ${institute}`);
    await expect(details(page).locator('#contact')).toContainText(number);
    await page.keyboard.press('ControlOrMeta+Shift+C');
    await expect.poll(clipboard).toBe(number);
  }
  await button(page, 'Jost Quandel').click();
  await searchBox(page).focus();
  await expect(hits(page).first()).toContainText('Erlenbach');
  await page.keyboard.press('ControlOrMeta+Shift+C');
  await expect.poll(clipboard).toBe('0555 798-2208');
});

test('quick access asks the server too, and tells namesakes apart', async () => {
  const { studip } = await startCampus();
  for (const username of ['nz1', 'nz2']) studip.add('Nele', 'Zwirbel', { username });
  const { page } = await launchAt(studip.site, 'autor', 'Only what I open');
  const options = page.getByRole('dialog').getByRole('option');
  await page.keyboard.press('ControlOrMeta+k');
  await page.keyboard.type('Nele Zwirbel');
  await expect(options).toHaveText([/nz1 · nz1@/, /nz2 · nz2@/]);
  await page.keyboard.press('Escape');
  await page.keyboard.press('ControlOrMeta+k');
  await page.keyboard.type('Yvonne Erlenbach\n');
  await expect(cardTitle(page)).toHaveText('Yvonne Erlenbach');
});

test('keys that are pressed ahead all wait, and nothing is copied from someone who lacks a word', async () => {
  const { studip } = await startCampus();
  const { page, clipboard } = await launchAt(studip.site);
  studip.university.slowness = 5;
  await typeSearch(page, 'Lindholm\n');
  await expect(cardTitle(page)).toContainText('Lindholm');
  await typeSearch(page, 'Quandel');
  await page.keyboard.press('ControlOrMeta+Shift+C');
  await page.keyboard.press('ControlOrMeta+e');
  await expect(cardTitle(page)).toHaveText('Institut für Physik');
  await expect.poll(clipboard).toBe('0555 798-2208');

  await typeSearch(page, 'Ottilie Erlenbach');
  await expect(hits(page).first()).toContainText('without “ottilie”');
  await expect(page.locator('.status')).toContainText('Nobody is called that');
  await page.keyboard.press('ControlOrMeta+Shift+C');
  await expect(page.getByText('No exact hit.')).toBeVisible();
  expect(await clipboard()).toBe('0555 798-2208');
});

test('a server that hangs keeps nobody from a card that is stored, and a key that waits says so', async () => {
  const { studip } = await startCampus();
  const relay = await startRelay(studip.site);
  const { page, clipboard } = await launchAt(relay.site);
  relay.fault = (exchange) => (exchange.request.url!.includes('search') ? undefined : exchange.pass());
  await typeSearch(page, 'Kwandel');
  await expect(cardTitle(page)).toContainText('Jost Quandel');
  await page.keyboard.press('ControlOrMeta+Shift+C');
  await expect.poll(clipboard).toBe('0555 798-2208');
  await typeSearch(page, 'Yvonne Erlenbach\n');
  await expect(page.getByText('Waiting for the server…')).toBeVisible();
  await expect(cardTitle(page)).toHaveCount(0);
});

test('a number that has changed is corrected in the row too, and a private one in it is left out', async () => {
  const { studip } = await startCampus();
  const { page } = await launchAt(studip.site);
  studip.university.campus.positions.at(-1)!.phone = '0171 5550123 (privat) / 0555 798-9999';
  await typeSearch(page, 'Quandel');
  await expect(details(page).locator('#contact')).toContainText('0555 798-9999');
  await expect(hits(page).first()).toContainText('0555 798-9999');
  await expect(page.getByText('5550123')).toBeHidden();
});

test('a late answer neither selects, opens nor copies behind the user’s back', async () => {
  const { studip, post } = await startCampus();
  for (const given of ['Quirin', 'Xaver']) post(studip.add(given, 'Zwirbelbach'), 'Chemie', {});
  const late = studip.add('Zora', 'Zwirbel');
  const relay = await startRelay(studip.site);
  const { page, clipboard } = await launchAt(relay.site);
  let release = hold(relay, 'search');
  await typeSearch(page, 'Zwirbel');
  await expect(cardTitle(page)).toHaveText('Quirin Zwirbelbach');
  await page.keyboard.press('ControlOrMeta+Enter');
  await page.keyboard.press('Enter');
  await hits(page).filter({ hasText: 'Xaver' }).click();
  release();
  await expect(hits(page).first()).toContainText('Zora');
  await expect(page.locator('.status')).toContainText('· complete');
  await expect(cardTitle(page)).toHaveText('Xaver Zwirbelbach');
  await expect(page.getByRole('option', { checked: true })).toHaveText([/Quirin/]);

  post(late, 'Chemie', { phone: '0555 798-1111' });
  release = hold(relay, late.id);
  await hits(page).first().click();
  await page.keyboard.press('ControlOrMeta+Shift+C');
  await page.keyboard.press('ControlOrMeta+e');
  await typeSearch(page, 'Quandel');
  await page.keyboard.press('ControlOrMeta+Shift+C');
  release();
  await expect.poll(clipboard).toBe('0555 798-2208');
  await page.keyboard.press('Enter');
  await expect(page.locator('[aria-busy]')).toHaveCount(0);
  await expect(cardTitle(page)).toHaveText('Jost Quandel');
  expect(await clipboard()).toBe('0555 798-2208');
});

test('a copy that waits survives Alt+Tab, says so if it is dropped, and gives way to a newer one', async () => {
  const { studip, post } = await startCampus();
  const late = studip.add('Yrsa', 'Yxkull');
  const relay = await startRelay(studip.site);
  const { page, clipboard } = await launchAt(relay.site);
  post(late, 'Chemie', { phone: '0555 798-1111' });

  let release = hold(relay, 'search');
  await typeSearch(page, 'Quand');
  await expect(cardTitle(page)).toContainText('Quandel');
  await page.keyboard.press('ControlOrMeta+Shift+C');
  await page.keyboard.press('Alt');
  release();
  await expect.poll(clipboard).toBe('0555 798-2208');

  release = hold(relay, 'search');
  await typeSearch(page, 'Wanda Quandel');
  await expect(hits(page).first()).toContainText('without “wanda”');
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(page.getByText('No exact hit.')).toBeVisible();
  await expect(page.getByRole('option', { checked: true })).toHaveCount(0);
  await page.keyboard.press('ControlOrMeta+Shift+C');
  await searchBox(page).click();
  await expect(page.getByText('Nothing was copied.')).toBeVisible();
  release();

  release = hold(relay, late.id);
  await typeSearch(page, 'Yxkull\n');
  await expect(cardTitle(page)).toHaveText('Yrsa Yxkull');
  await page.keyboard.press('ControlOrMeta+Shift+C');
  await typeSearch(page, 'Lindholm\n');
  await expect(cardTitle(page)).toContainText('Lindholm');
  release();
  await expect(page.getByText('Nothing was copied.')).toBeVisible();
  expect(await clipboard()).toBe('0555 798-2208');
});

test('a copy says that it waits, ends with a card from quick access, and is not cancelled by Enter', async () => {
  const { studip, post } = await startCampus();
  const late = studip.add('Yrsa', 'Yxkull');
  const relay = await startRelay(studip.site);
  const { page, call, clipboard } = await launchAt(relay.site);
  post(late, 'Chemie', { phone: '0555 798-1111' });
  await call('copyText', 'before');

  const release = hold(relay, late.id);
  await typeSearch(page, 'Yxkull\n');
  await expect(cardTitle(page)).toHaveText('Yrsa Yxkull');
  await page.keyboard.press('ControlOrMeta+Shift+C');
  await expect(page.getByText('Waiting for the server…')).toBeVisible();
  await page.keyboard.press('ControlOrMeta+k');
  await page.getByRole('dialog').getByRole('combobox').pressSequentially('Lindholm\n');
  await expect(cardTitle(page)).toContainText('Lindholm');
  release();
  await expect(page.getByText('Nothing was copied.')).toBeVisible();
  expect(await clipboard()).toBe('before');

  hold(relay, 'search');
  await typeSearch(page, 'Quand');
  await page.keyboard.press('ControlOrMeta+Shift+C');
  await expect(page.getByText('Waiting for the server…')).toBeVisible();
  await page.keyboard.press('Enter');
  await expect.poll(clipboard).toBe('0555 798-2208');
});

test.describe('after the command has synced', () => {
  async function launchWithCopy() {
    const { studip } = await startCampus({ size: 1500 });
    const relay = await startRelay(studip.site);
    const app = await launchAt(relay.site, 'root', 'Full directory');
    const { page, home, account } = app;
    await expect.poll(async () => (await account()).copy.readAt, { timeout: 60_000 }).toBeTruthy();
    await typeSearch(page, 'Jost Quandel');
    await expect(cardTitle(page)).toHaveText('Jost Quandel');
    await searchBox(page).fill('');
    // So many changes take the window's index a while. Among them, the name passes to someone else.
    const sync = async () => {
      for (const user of studip.university.users.values()) {
        user.suffix = 'M.A.';
        user.family = { Quandel: 'Lorenz', Erlenbach: 'Quandel' }[user.family] ?? user.family;
      }
      expect((await commandIn(home)(['sync'])).code).toBe(0);
    };
    return { ...app, relay, sync };
  }

  for (const state of ['online', 'offline']) {
    test(`a key that is pressed ahead waits for the changes, ${state}`, async () => {
      const { page, call, account, clipboard, relay, sync } = await launchWithCopy();
      await sync();
      if (state === 'offline') {
        relay.fault = reset;
        await call('retryAccount', { account: (await account()).id });
        await expect(page.getByText(/is offline/)).toBeVisible();
      }
      await searchBox(page).fill('Quandel');
      await page.keyboard.press('ControlOrMeta+Shift+C');
      await expect.poll(clipboard).toMatch(/798-4711|798-5800/);
    });
  }

  test('nobody is selected unseen from a list that lacks the changes', async () => {
    const { app, page, sync } = await launchWithCopy();
    // The background tasks would catch up with the changes at some moment, so their next round is their last.
    await app.evaluate(
      () =>
        new Promise<void>((ended) => {
          const { setTimeout } = globalThis;
          globalThis.setTimeout = (work, ms, ...rest) =>
            ms === 10_000 ? void setTimeout(ended, 1000) : setTimeout(work, ms, ...rest);
        }),
    );
    await sync();
    // The typing never pauses, so the list stays as the key was answered.
    await page.clock.install();
    await page.clock.pauseAt(Date.now() + 1000);
    await searchBox(page).fill('Quandel');
    await expect(hits(page).first()).toContainText('Quandel');
    await page.keyboard.press('ControlOrMeta+Enter');
    await expect(page.getByText('No exact hit.')).toBeVisible();
  });

  test('an open quick access shows the changes', async () => {
    const { page, sync } = await launchWithCopy();
    await page.keyboard.press('ControlOrMeta+k');
    await page.getByRole('dialog').getByRole('combobox').fill('Quandel');
    const options = page.getByRole('dialog').getByRole('option');
    await expect(options.first()).toContainText('Jost');
    await expect(page.getByText('Asking the server…')).toBeHidden();
    await sync();
    await expect(options.filter({ hasText: 'Yvonne' })).toBeVisible({ timeout: 30_000 });
  });
});
