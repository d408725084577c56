import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../build/places';
import { launchApp } from '../support/app';
import { scratchFolder } from '../support/cleanup';
import { journalIn } from '../support/journal';
import { runInElectron } from './electron-as-node';
import { expect, test } from './fixtures';

const AXE = readFileSync(join(ROOT, 'node_modules/axe-core/axe.min.js'), 'utf8');
const SHOTS = join(ROOT, 'test-results', 'screens', 'journal');

const writeJournal = (...args: string[]) =>
  runInElectron(['--import', 'tsx', join(import.meta.dirname, 'journal-writer.ts'), ...args]);

const VARIANTS = [
  { language: 'en', theme: 'light', size: [1280, 800, 1] },
  { language: 'de', theme: 'dark', size: [1280, 800, 1] },
  { language: 'de', theme: 'light', size: [900, 600, 2] },
] as const;

for (const { language, theme, size } of VARIANTS) {
  const variant = `${language}-${theme}-${size.join('x')}`;
  test(`the journal says whether it is whole, and marks what is not: ${variant}`, async () => {
    const home = scratchFolder();
    await writeJournal('record', home, '6');
    const { app, page, call, resize, outside } = await launchApp({ home });
    await call('setPreferences', { language, theme });
    await resize(...size);
    await page.evaluate(AXE);
    mkdirSync(SHOTS, { recursive: true });
    const look = async (name: string) => {
      const findings = await page.evaluate(async () => {
        await new Promise((painted) => requestAnimationFrame(() => requestAnimationFrame(painted)));
        const { violations } = await window.axe.run({
          runOnly: ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'],
        });
        return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`);
      });
      const image = await app.evaluate(async ({ BrowserWindow }) =>
        (await BrowserWindow.getAllWindows()[0].capturePage()).toPNG().toString('base64'),
      );
      writeFileSync(join(SHOTS, `${variant}-${name}.png`), image, 'base64');
      expect(findings, name).toEqual([]);
    };
    const checked = page.getByText(/^\s*(Checked|Geprüft):/);
    const warning = page.getByRole('alert');
    const rows = page.locator('tbody tr:not(.run)');
    const search = page.locator('main [type=search]');

    await page.keyboard.press('ControlOrMeta+6');
    await expect(checked).toBeVisible();
    await expect(warning).toHaveCount(0);
    await look('whole');

    await writeJournal(
      'tamper',
      home,
      `UPDATE intents SET data = replace(data, 'Weg 5', 'Anders') WHERE rowid = 5;
       DELETE FROM intents WHERE rowid = 2; DELETE FROM outcomes WHERE rowid = 4`,
    );
    await search.fill('jörn');
    await expect(warning).toContainText(/1 entry is missing \(.*\d|1 Eintrag fehlt \(.*\d/);
    await expect(checked).toHaveCount(0);
    await expect(rows).toHaveCount(5);
    await expect(page.locator('tr.flawed')).toHaveText([
      /Anders.*(Entry changed|Eintrag verändert)/s,
      /Weg 4.*(Outcome may be missing|Ergebnis fehlt womöglich)/s,
    ]);
    await expect(page.getByRole('button', { name: /Ask the server|Server jetzt fragen/ })).toHaveCount(0);
    await look('changed');

    await page.getByRole('button', { name: /Show marked only|Nur markierte zeigen/ }).click();
    await expect(rows).toHaveText([/Anders/, /Weg 4/]);

    const path = join(scratchFolder(), 'journal.csv');
    await outside({ path });
    await call('exportFile', { source: { of: 'journal', text: '' }, format: 'csv' });
    expect(readFileSync(path, 'utf8')).toMatch(
      /(damaged elsewhere|Stelle beschädigt).*Anders.*(Entry changed|Eintrag verändert)/s,
    );

    await search.fill('nobody');
    await expect(page.locator('main')).toContainText(/No matching entries|Keine passenden Einträge/);
    await expect(warning).toBeVisible();

    writeFileSync(journalIn(home).path, '');
    await search.fill('');
    await expect(warning).toContainText(/6 entries|6 Einträge/);
    await expect(page.locator('main')).not.toContainText(/Nobody has been deleted|niemand gelöscht/);
    await look('emptied');
  });
}
