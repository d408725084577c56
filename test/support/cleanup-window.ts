import { expect, type Page } from '@playwright/test';
import { button } from './app';

export const tableRow = (page: Page, text: string | RegExp) =>
  page.getByRole('grid').getByRole('row').filter({ hasText: text });

/** The heading of a group in the table. */
export const group = (page: Page, title: string | RegExp) =>
  page.getByRole('row').filter({ has: page.getByRole('rowheader', { name: title }) });

/** Starts a clean-up from the button of a list, a review or the selection, and waits for its first check. */
export async function startCleanup(page: Page, name?: string) {
  await button(page, /^Clean up \d|bereinigen…$/).click();
  if (name) await page.getByRole('dialog').getByRole('textbox').first().fill(name);
  await page.keyboard.press('Enter');
  await expect(page.locator('main')).toContainText(/checked just now|geprüft gerade eben/, { timeout: 120_000 });
}

export async function deleteReady(page: Page, confirmation: string) {
  await button(page, /^Delete [\d,]+…$/).click();
  await page.getByLabel('To confirm').fill(confirmation);
  await page.keyboard.press('Enter');
}

/** Confirms the release of a group. */
export async function confirmRelease(page: Page) {
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /^(Release|Freigeben)$/ })
    .click();
  await expect(page.getByRole('dialog')).toBeHidden();
}
