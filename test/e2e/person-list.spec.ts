import type { Page } from '@playwright/test';
import { button, hits, searchBox } from '../support/app';
import { launchAt, startCampus } from '../support/front-desk';
import { expect, test } from './fixtures';

const list = (page: Page) => page.locator('#people');
const row = (page: Page, position: number) => page.locator(`#people [aria-posinset="${position}"]`);

test('a row that is used again keeps nothing of the person before', async () => {
  const { studip } = await startCampus();
  const { page } = await launchAt(studip.site);
  await searchBox(page).fill('erlenbach');
  await expect(hits(page)).toHaveText([/Eva Maria Erlenbach.*798-5800/s, /Yvonne Erlenbach/]);
  for (const position of [1, 2]) await row(page, position).locator('[data-tick]').click();
  await expect(list(page).getByRole('option', { checked: true })).toHaveCount(2);

  for (const [text, marks] of [
    ['quandel', ['Quandel']],
    ['jo quan', ['Jo', 'Quan']],
    ['andel', ['andel']],
    ['quandel jost', ['Jost', 'Quandel']],
  ] as const) {
    await searchBox(page).fill(text);
    await expect(row(page, 1).locator('mark')).toHaveText([...marks]);
    await expect(row(page, 1).locator('.name')).toHaveText('Jost Quandel');
  }
  await expect(hits(page)).toHaveCount(1);
  await expect(row(page, 1)).toHaveAttribute('aria-checked', 'false');
  // This reads the hidden rows too.
  await expect(list(page)).not.toContainText(/Erlenbach|5800/);
  await expect(list(page).locator('.checked')).toHaveCount(0);
  expect(await list(page).evaluate(({ scrollHeight, clientHeight }) => scrollHeight - clientHeight)).toBe(0);
});

test('the keys keep the active row in view, scrolling keeps it in the page, and a new search starts at the top', async () => {
  const { studip } = await startCampus();
  const { page, resize, account } = await launchAt(studip.site, 'root', 'Full directory');
  await expect.poll(async () => (await account()).copy.readAt).toBeTruthy();
  await button(page, 'All people').click();
  await expect(row(page, 1)).toBeVisible();
  await list(page).focus();
  await page.keyboard.press('End');
  await expect(list(page).locator('.active')).toBeInViewport({ ratio: 1 });
  await expect(row(page, 1)).toHaveCount(0);
  for (const key of ['PageDown', 'PageDown', 'ArrowDown', 'PageUp', 'PageUp', 'Home']) {
    await page.keyboard.press(key);
    await expect(list(page).locator('.active')).toBeInViewport({ ratio: 1 });
  }

  await list(page).evaluate((element) => (element.scrollTop = 64 * 60));
  await expect(row(page, 61)).toBeInViewport({ ratio: 1 });
  await expect(row(page, 1)).toContainText(studip.university.inNameOrder()[0].family);
  const positions = await hits(page).evaluateAll((rows) => rows.map((each) => Number(each.ariaPosInSet)));
  expect(positions).toEqual(positions.toSorted((a, b) => a - b));

  // In a narrow window the card takes the list's place for a while.
  await resize(660, 1100);
  await expect(list(page)).toBeHidden();
  await button(page, 'Close details').click();
  await expect(row(page, 61)).toBeInViewport({ ratio: 1 });
  await expect(row(page, 75)).toBeInViewport();

  await searchBox(page).fill('m');
  await expect(row(page, 1).locator('mark').first()).toBeInViewport();
});
