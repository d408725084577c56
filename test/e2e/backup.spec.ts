import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { launchApp } from '../support/app';
import { scratchFolder } from '../support/cleanup';
import { commandIn } from '../support/command';
import { startStudip } from '../support/studip';
import { expect, test } from './fixtures';
import { nameOf, screenCheck, VARIANTS } from './screen-check';

const PASSPHRASE = 'grüne Äpfel im März';

for (const variant of VARIANTS) {
  test(`a backup brings back what a discarded data folder held: ${nameOf(variant)}`, async () => {
    const studip = await startStudip({ size: 40 });
    studip.university.deletingAllowed = true;
    const kartei = commandIn();
    await kartei.add('Uni', studip.site);
    await kartei(['accounts', 'set', 'Uni', '--allow-delete']);
    await kartei(['delete', 'user', '--yes']);
    await kartei(['protect', 'tutor', '--reason', 'Emeritus']);
    const path = join(scratchFolder(), 'Kartei 2027-01-31.kartei-backup');

    const first = await launchApp({ home: kartei.home });
    let { page } = first;
    const button = (name: RegExp) => page.getByRole('button', { name }).last();
    const boxes = () => page.locator('dialog input');
    let look = await screenCheck(first, variant, 'backup-a');
    await first.outside({ path });
    await button(/^(Deletion journal|Journal|Löschjournal)/).click();
    await look('journal', /Checked:|Geprüft:/);
    await button(/^(Back up|Sichern)…/).click();
    await boxes().first().fill(PASSPHRASE);
    await boxes().last().fill('a slip');
    await page.keyboard.press('Enter');
    await look('passphrase', /passphrases differ|stimmen nicht überein/);
    await boxes().last().fill(PASSPHRASE);
    await page.keyboard.press('Enter');
    await expect(page.locator('body')).toContainText(/Saved as|Gespeichert als/);
    await button(/^(Settings|Einstellungen)/).click();
    await button(/^(Open a backup|Sicherung öffnen)/).scrollIntoViewIfNeeded();
    await look('settings');
    await first.close();

    rmSync(kartei.home, { recursive: true });
    const second = await launchApp({ home: kartei.home });
    ({ page } = second);
    look = await screenCheck(second, variant, 'backup-b');
    await second.outside({ path });
    const loss = /who was deleted, warned or protected|wer gelöscht, gewarnt oder geschützt/;
    await look('loss', loss);
    await button(/^(Open a backup|Sicherung öffnen)/).click();
    await boxes().fill('something else');
    await page.keyboard.press('Enter');
    await look('wrong-passphrase', /not the passphrase|nicht die Passphrase/);
    await boxes().fill(PASSPHRASE);
    await page.keyboard.press('Enter');
    const entry = page.getByRole('rowheader', { name: studip.university.options.domain });
    await expect(entry).toHaveCount(1);
    await page.getByText(/^(Clean-ups and protected|Bereinigungen und geschützte)/).click();
    await look('opened', 'Emeritus');
    expect((await second.call('state')).value.hasJournal).toBe(false);
    await button(/^(Restore|Wiederherstellen)…/).click();
    await look('restore', /Nothing is erased|Nichts wird entfernt/);
    await page.keyboard.press('Enter');
    await look('restored', /journal is restored|Journal ist wiederhergestellt/);
    await page.keyboard.press('Enter');
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(/Deletion journal|Löschjournal/);
    await expect(entry).toHaveCount(1);
    await expect(page.locator('body')).not.toContainText(loss);
    expect((await second.call('checkJournal', { inBackup: true })).problem.code).toBe('backup-closed');
  });
}
