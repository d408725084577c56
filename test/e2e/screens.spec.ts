import { join } from 'node:path';
import { ROOT } from '../../build/places';
import { addReviewCases } from '../../electron/demo/review-cast';
import { details, hits, launchApp, openPerson, searchBox } from '../support/app';
import { startCleanup } from '../support/cleanup-window';
import { startStudip } from '../support/studip';
import { expect, test } from './fixtures';
import { nameOf, screenCheck, VARIANTS } from './screen-check';

const LONG = 'Wolfeschlegelsteinhausenbergerdorff-Schwarzenberg-Hohenlohe';
const LIST =
  'Abgänge Dezember\n\nVorname;Nachname;Abteilung;Kennung\nTimo;Brückmann;IT\nAnna;Müller;Physik\nDorothea;Lindholm;IT\nAdrian;Amtmann;IT\nRita;Wurzel;IT\nTimo;Brueckmann;IT\nNiemand;Nirgends;IT\nUlf;Gastmann;Gäste;user\n;;Leer';

for (const variant of VARIANTS) {
  test(`every screen meets WCAG 2.2 AA and fits the window: ${nameOf(variant)}`, async () => {
    test.setTimeout(400_000);
    const north = await startStudip({ size: 1500 });
    const south = await startStudip({ size: 900, version: '6.3.alpha', base: '/studip', domain: 'hs-suedtal.example' });
    north.university.deletingAllowed = true;
    addReviewCases(north.university);
    north.user('root').signedInAt = 1_790_000_000;
    north.add('Maximiliane Friederike', LONG, { username: LONG.toLowerCase(), prefix: 'Prof. Dr. Dr. h. c. mult.' });
    const running = await launchApp();
    const { page, call, outside } = running;
    const check = await screenCheck(running, variant);
    const press = (keys: string) => page.keyboard.press(keys.replace('Mod', 'ControlOrMeta'));
    const click = (name: RegExp) => page.getByRole('button', { name }).first().click();

    await check('welcome');
    await press('Mod+n');
    await page.locator('#address').fill(north.site);
    await page.locator('[autocomplete=username]').fill('root');
    await page.locator('[type=password]').fill('wrong');
    await check('account', 'Stud.IP 6.1');
    await click(/Check connection|Verbindung prüfen/);
    await check('connection-check', 'Authorization');
    await press('Escape');
    const signIn = async (name: string, url: string, login: string, colour: string) =>
      (await call('saveAccount', { name, url, login, colour, method: 'password', password: 'demo' })).value;
    const account = await signIn('Nordhafen', north.site, 'root', 'blue');
    await signIn('Südtal', south.site, 'dozent', 'green');
    await check('start', 'Südtal');

    await searchBox(page).fill('Lindholm');
    await expect(hits(page).filter({ hasText: 'Dorothea' })).toHaveCount(2);
    await openPerson(page, 'amueller', /Anna Müller.*Nordhafen.*amueller(?!\d)/s);
    await check('search', /Raum \d/);
    await page.locator('#teaching').scrollIntoViewIfNeeded();
    await check('office-hours', /\d:30–\d.*ANG-101/s);
    await openPerson(page, 'Eva Fristler', 'Nordhafen');
    await check('expired', /expired on|abgelaufen/);
    await click(/Check other|Andere Installationen/);
    await details(page).getByRole('table').scrollIntoViewIfNeeded();
    await check('side-by-side', /Last web sign-in|Letzte Web-Anmeldung/);
    await openPerson(page, 'wolfeschlegel');
    await check('long-name');
    await openPerson(page, 'Lindholm', 'Südtal');
    await details(page)
      .getByRole('button', { name: /^Favou?rite?$/ })
      .click();
    await press('Mod+i');
    await details(page).getByRole('combobox').selectOption('Südtal');
    await details(page)
      .getByText(/^(Account|Konto)$/)
      .click();
    await details(page)
      .getByText(/^Private (contact|Kontakt)/)
      .click();
    await check('own-profile', /Stud.IP.(password|Passwort)/);
    for (const [index, name] of ['courses', 'timetable', 'calendar', 'contacts', 'activity', 'blubber'].entries()) {
      await page
        .getByRole('tab')
        .nth(index + 1)
        .click();
      if (name === 'blubber') await page.locator('summary').first().click();
      await check(name, { blubber: 'Belegungsliste', activity: 'Folien.pdf' }[name]);
    }
    await page.getByRole('tab').nth(1).click();
    await page
      .getByRole('tabpanel')
      .getByRole('button', { name: /ANG-100/ })
      .click();
    await check('course', 'Alina Sommerkamp');
    await press('Mod+2');
    await check('institutes', 'Fakultät für');
    await page.getByRole('option', { name: /Fakultät für Natur/ }).click();
    await check('faculty', 'Institut für Geographie');
    await press('Mod+2');
    await page.getByRole('option', { name: /Institut für Angewandte/ }).click();
    await check('institute', /Raum \d/);
    await click(/^Export/);
    await check('export', 'vCard');
    await press('Escape');

    await call('setExtent', { account, keeps: 'everyone' });
    await press('Mod+,');
    await expect(page.locator('body')).toContainText(/Last read|Stand: /);
    await call('setAllowDelete', { account, on: true });
    await check('settings');
    north.add('Nora', 'Neuzugang', { permission: 'root' });
    north.add('Nils', 'Nachzügler');
    north.university.remove(north.user('eablauf'));
    north.university.add({ ...north.user('hstill'), family: 'Laut', permission: 'tutor' });
    await call('refreshCopy', { account });
    await press('Mod+5');
    await check('changes', 'Fristler');
    await press('Mod+f');
    await searchBox(page).fill('meier');
    await click(/^Filter/);
    await hits(page).first().locator('[data-tick]').click();
    await hits(page)
      .nth(1)
      .click({ modifiers: ['ControlOrMeta'] });
    await page.locator('#institute-filter').fill('ge');
    await check('filters', 'Institut für Geographie');
    await page.locator('#institute-filter').fill('physik');
    await press('Enter');
    await check('filtered', /(Only|Nur) Institut für Physik/);
    await press('Escape');
    await searchBox(page).fill('Physik');
    await check('institute-hit', 'Institut für Physik');
    await searchBox(page).fill('Frau Lindholm Theologie');
    await check('word-left-out', /[“„]theologie/);
    await searchBox(page).fill('Zebulon Müller');
    await check('no-exact-hit', /No exact hit|Kein genauer Treffer/);
    await searchBox(page).fill('müller');
    await check('posts', /0555 0300/);
    await searchBox(page).fill('');
    await check('favourites', 'Lindholm');
    await searchBox(page).fill('xqzzy');
    await check('nobody', /Nobody found|Niemand gefunden/i);
    await press('Mod+4');
    await check('selection');

    await press('Mod+7');
    await check('review', /Compare with|vergleichen/);
    await click(/^(Privileged|Mit besonderen)/);
    await click(/Ask the server|Server fragen/);
    await check('review-privileged', '2026');
    await press('Mod+7');
    await click(/^(Dormant|Inaktiv)/);
    await check('review-dormant', /Asking takes|Abfrage dauert/);
    await press('Mod+7');
    await click(/^(Duplicates|Doppelt)/);
    await page.getByLabel(/only a name|nur gleich/).check();
    await page.locator('[data-column=person] .link').first().click();
    await check('review-duplicates', /Same address|Gleiche Adresse/);
    await press('Mod+7');
    await click(/^(Not on this|Nicht auf dieser)/);
    await page.locator('textarea').fill(LIST);
    await click(/Use these rows|Diese Zeilen/);
    await check('review-list', /should the list cover|Liste abdecken/);
    await click(/Show who|Zeigen, wer/);
    await check('review-unlisted', /a fifth|ein Fünftel/);
    await press('Mod+3');
    await outside({ path: join(ROOT, 'test/lists/autofilter.xlsx') });
    await click(/Open file|Datei öffnen/);
    await check('list-filtered', /filtered out|weggefiltert/);
    await outside({ path: join(ROOT, 'test/lists/hidden-sheet.xlsx') });
    await click(/Close list|Liste schließen/);
    await click(/Open file|Datei öffnen/);
    await check('list-sheets', /Hidden sheets|ausgeblendete Blätter/);
    await click(/Close list|Liste schließen/);
    await page.locator('textarea').fill(LIST);
    await check('list-intake');
    await click(/Use these rows|Diese Zeilen/);
    await check('list-columns', 'Abteilung');
    await click(/Look up \d|Zeilen nachschlagen/);
    await check('list-results', /Ambiguous|Mehrdeutig/);
    await startCleanup(page);
    await click(/^(Release|Freigeben) :/);
    await click(/^Delete 2|^2 löschen/);
    await page.locator('dialog .field input').fill('2 Nordhafen');
    await press('Enter');
    await check('delete-results', /2 of 2 deleted|2 von 2 gelöscht/);
    await press('Escape');
    await press('Mod+3');
    await check('list-afterwards', /Deleted|Gelöscht/);
    await press('Mod+6');
    await check('journal', 'Gastmann');
    await openPerson(page, 'Lindholm', 'Nordhafen');
    await click(/^(Delete|Löschen)…/);
    await check('delete-one', 'ANG-100');
    await press('Escape');
    await press('Mod+k');
    await check('palette');
    await page.keyboard.type('Anna Müller');
    await check('palette-hits', 'Germanistik');
    await press('Escape');
    await press('F1');
    await check('shortcuts');
    await press('Escape');

    await north.stop();
    south.user('dozent').password = 'changed';
    await openPerson(page, 'amueller', /Anna Müller.*Nordhafen.*amueller(?!\d)/s);
    await check('offline', /Last read|Stand: /);
    await click(/Enter password|Passwort eingeben/);
    await check('password', 'dozent?');
  });
}
