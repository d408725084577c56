import { addAccount, button, details, hits, launchApp } from '../support/app';
import { group, startCleanup } from '../support/cleanup-window';
import { daysAgo } from '../support/reviews';
import { startStudip } from '../support/studip';
import { expect, test } from './fixtures';

const names = (page) => page.locator('[data-column=person] .link');
const BACK = process.platform === 'darwin' ? 'Meta+[' : 'Alt+ArrowLeft';

async function openReviews(version = '6.1') {
  const studip = await startStudip({ version, size: 400 });
  studip.university.deletingAllowed = true;
  for (const user of studip.university.users.values()) user.signedInAt = daysAgo(40);
  const running = await launchApp();
  const { page, call } = running;
  await addAccount(page, 'Uni', studip.site);
  await call('setAllowDelete', { account: (await call('state')).value.accounts[0].id, on: true });
  await page.keyboard.press('ControlOrMeta+7');
  await expect(page.getByRole('region', { name: 'Uni' })).toContainText('needs the full directory');
  const copy = async () => {
    await button(page, 'Make the full directory').click();
    await expect(page.getByRole('region', { name: 'Uni' })).toContainText(/40\d people/);
  };
  return { ...running, studip, copy, open: (name: RegExp) => page.getByRole('button', { name }).click() };
}

test('a dormant person reaches the preview held back, also from their profile, and leaves the review once deleted', async () => {
  const { page, studip, copy, open } = await openReviews();
  const { id } = studip.add('Ada', 'Alt', { username: 'alt', permission: 'tutor', signedInAt: daysAgo(800) });
  await copy();
  await expect(page.getByRole('button', { name: /^Dormant/ })).toContainText('unknown');
  await open(/^Dormant/);
  await page.getByRole('checkbox', { name: 'Tutor' }).check();
  await expect(page.locator('.pane-head')).toContainText(
    /sign-in of \d\d people is unknown.\s+Asking takes about \d s/,
  );
  expect(studip.requests.filter(({ url }) => url.includes('config-values'))).toEqual([]);
  await button(page, 'Ask the server').click();
  await expect(names(page)).toHaveText(['Ada Alt']);

  await names(page).first().click();
  await expect(details(page)).toContainText(/Last web sign-in\s+\d+ \w+ 20/);
  await details(page).getByRole('button', { name: 'Delete…' }).click();
  const dialog = page.getByRole('dialog');
  await expect(dialog).toContainText(/No web sign-in for a long time.*No web sign-in for 365 days/s);
  await expect(dialog.getByLabel('To confirm')).toBeHidden();
  await dialog.getByLabel('Delete all the same').check();
  await dialog.getByLabel('To confirm').fill('alt');
  await button(page, 'Delete 1 person').click();
  await button(page, 'Done').click();
  expect(studip.deletes()).toEqual([id]);
  await expect(names(page)).toHaveCount(0);
  await page.keyboard.press('ControlOrMeta+6');
  await expect(page.locator('main')).toContainText('No web sign-in for 365 days');
});

test('all who are not on a list keep their reason in the selection, beyond the rows on screen', async () => {
  const { page, studip, copy, open } = await openReviews();
  await copy();
  await open(/^Not on this list/);
  await page.locator('textarea').fill('Name\nAlina Sommerkamp\nLars Rigel');
  await button(page, 'Use these rows').click();
  await page.locator('[value=autor]').check();
  await button(page, 'Show who is not on the list').click();
  const count = [...studip.university.users.values()].filter(({ permission }) => permission === 'autor').length - 2;
  await expect(page.getByRole('alert')).toContainText(`${count} of ${count + 2} people, more than a fifth`);
  await button(page, 'Select all').click();
  await expect(button(page, /^Selection/)).toContainText(`${count}`);
  await page.getByLabel(/Show instead the 1 person/).check();
  await expect(names(page)).toHaveText([/Lars Riegel/]);
  await page.keyboard.press('ControlOrMeta+4');
  await startCleanup(page);
  await expect(button(page, `Held ${count}`)).toBeVisible();
  await expect(group(page, /^Not on the list of members \(/)).toBeVisible();
});

test('a wipe empties an open review, which then offers a new copy', async () => {
  const { page, call, copy, open } = await openReviews();
  await copy();
  await open(/^Privileged/);
  await expect(names(page).first()).toBeVisible();
  await call('wipe', { account: (await call('state')).value.accounts[0].id });
  await expect(names(page)).toHaveCount(0);
  await button(page, 'Make the full directory').click();
  await expect(names(page).first()).toBeVisible();
});

test('on 6.3 a locked person is marked in the search too', async () => {
  const { page, copy, open } = await openReviews('6.3.alpha');
  await copy();
  await open(/^Expired or locked/);
  await expect(names(page).filter({ hasText: 'Lars Riegel' })).toHaveCount(1);
  await page.keyboard.press('ControlOrMeta+f');
  await page.keyboard.type('Lars Riegel');
  await expect(hits(page).first()).toContainText(/Lars Riegel.*locked/s);
});

test('choosing someone again in another review keeps their hold, and going back shows the review that was there', async () => {
  const { page, studip, copy, open } = await openReviews();
  studip.add('Ada', 'Alt', { username: 'alt', permission: 'user', signedInAt: daysAgo(800), expired: true });
  await copy();
  for (const name of [/^Dormant/, /^Expired or locked/]) {
    await open(name);
    await page.locator('[value=user]').check();
    await button(page, 'Ask the server').click();
    await expect(names(page)).toHaveText([/Ada Alt/]);
    await button(page, 'Select all').click();
    await expect(button(page, /^Selection/)).toContainText('1');
    await button(page, 'All reviews').click();
  }
  await open(/^Not on this list/);
  const back = async (times: number) => {
    for (let step = 0; step < times; step++) await page.keyboard.press(BACK);
  };
  await back(2);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Expired or locked');
  await back(2);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Dormant');
  await expect(names(page)).toHaveText([/Ada Alt/]);
  await page.keyboard.press('ControlOrMeta+4');
  await startCleanup(page);
  await expect(group(page, 'No web sign-in for a long time (1)')).toBeVisible();
});

test('in the demo, both overviews fill by themselves', async () => {
  const { page } = await launchApp({ args: ['--demo'] });
  await button(page, 'Review').click();
  for (const name of ['Nordhafen', 'Südtal'])
    await expect(page.getByRole('region', { name })).toContainText(/Duplicates.*12.*Compare with.*\d,\d{3}/s, {
      timeout: 60_000,
    });
});

test('a clean-up from a review takes only whom the search shows', async () => {
  const { page, studip, copy, open } = await openReviews();
  for (const family of ['Alt', 'Greis']) studip.add('Ada', family, { permission: 'user', signedInAt: daysAgo(800) });
  await copy();
  await open(/^Dormant/);
  await page.locator('[value=user]').check();
  await button(page, 'Ask the server').click();
  await expect(button(page, 'Clean up 2…')).toBeVisible();
  await page.getByLabel('Search the result').fill('greis');
  await startCleanup(page);
  await expect(names(page)).toHaveText(['Ada Greis']);
});

test('Compare and Changes count and filter by kind', async () => {
  const { page, call, studip, copy, open } = await openReviews();
  const clone = await startStudip({ size: 400 });
  clone.university.add({ ...clone.user('tutor'), email: 'other@uni.example' });
  clone.add('Nora', 'Nurdort');
  await copy();
  await addAccount(page, 'Test', clone.site);
  const [uni, other] = (await call('state')).value.accounts.map(({ id }) => id);
  await call('setExtent', { account: other, keeps: 'everyone' });
  await expect.poll(async () => (await call('state')).value.accounts[1].copy.readAt).toBeTruthy();
  await page.keyboard.press('ControlOrMeta+7');
  await open(/^Compare with Test/);
  await button(page, 'E-mail differs 1').click();
  await expect(page.locator('[data-column=differences]')).toHaveText([/E-mail: .* → other@uni.example/]);
  await button(page, 'Not on Uni 1').click();
  await expect(names(page)).toHaveText(['Nora Nurdort']);

  const { id, username } = studip.user('user');
  const plan = (await call('previewRemoval', { account: uni, person: { id, username } })).value;
  await call('runRemoval', { plan: plan.id, ticked: [id], confirmation: username });
  studip.university.remove(studip.user('tutor'));
  await call('refreshCopy', { account: uni });
  await page.keyboard.press('ControlOrMeta+5');
  await expect(button(page, 'No longer listed 1')).toBeVisible();
  await button(page, 'Deleted with Kartei 1').click();
  await expect(page.locator('[data-column=change]')).toHaveText(['Deleted with Kartei by root']);
});
