import { join } from 'node:path';
import { ROOT } from '../../build/places';
import { button, details, launchApp, openPerson } from '../support/app';
import { commandIn } from '../support/command';
import { reply, stall, startRelay } from '../support/relay';
import { startStudip } from '../support/studip';
import { expect, test } from './fixtures';

const shotPath = (name: string) => join(ROOT, 'test-results', 'screens', 'caller', `${name}.png`);
const draft = (url: string, login: string) => ({ name: 'Uni', url, login, method: 'password', password: 'demo' });

for (const language of ['en', 'de'] as const) {
  const say = (en: string, de: string) => (language === 'en' ? en : de);

  test(`a secretary sees free office hours and taught courses without a further click (${language})`, async () => {
    const studip = await startStudip();
    const relay = await startRelay(studip.site);
    const { page, call, resize } = await launchApp({ env: { TZ: 'America/New_York' } });
    await call('setPreferences', { language });
    await call('saveAccount', draft(relay.site, 'autor'));
    await resize(1280, 800);
    const shoot = (name: string) => page.screenshot({ path: shotPath(`${language}-${name}`) });
    const hours = page.getByRole('region', { name: say('Bookable office hours', 'Buchbare Sprechstunden') });
    const teaching = page.getByRole('region', { name: say('Teaching', 'Lehre') });
    const refresh = () => page.keyboard.press('ControlOrMeta+r');
    const faultOn = (fault) =>
      (relay.fault = (exchange) =>
        /consultations|courses\?/.test(exchange.request.url!) ? fault(exchange) : exchange.pass());

    await openPerson(page, 'Timo Brückmann');
    await expect(details(page).locator('[aria-busy]')).toHaveCount(0);
    await expect(hours.or(teaching)).toHaveCount(0);
    expect(studip.requests.filter(({ url }) => url.includes('/courses'))).toEqual([]);

    await openPerson(page, 'amueller', /Dr\. Anna Müller/);
    await expect(hours.getByRole('listitem').first()).toHaveText(/14:00–14:30|14:30–15:00/);
    await expect(teaching).toContainText('ANG-101');
    for (const first of [hours.getByRole('listitem'), teaching.getByRole('listitem')])
      await expect(first.first()).toBeInViewport({ ratio: 1 });
    await expect(page.getByRole('tab')).toHaveText([say('Profile', 'Profil'), 'Blubber']);
    await expect(details(page)).toContainText(say('timetable, calendar, contacts', 'Stundenplan, Kalender, Kontakte'));
    await shoot('free');

    await openPerson(page, 'Lindholm');
    await expect(teaching).toContainText('ANG-100');
    await shoot('two-posts');
    const { positions, courses } = studip.university.campus;
    positions[1].booking!.fullDates = 6;
    for (const { members } of courses) members.delete(studip.user('dozent'));
    await refresh();
    await expect(hours).toContainText(say('Nothing is free up to', 'ist nichts frei'));
    await expect(teaching).toContainText(say('No courses this semester', 'Keine Veranstaltungen in diesem'));
    await shoot('empty');
    faultOn(reply(403, '{"errors":[{"title":"Forbidden"}]}'));
    await refresh();
    for (const part of [hours, teaching]) await expect(part).toContainText(say('does not show', 'zeigt Ihrem Konto'));
    await shoot('forbidden');

    relay.fault = undefined;
    await studip.stop();
    await refresh();
    for (const part of [hours, teaching]) await expect(part).toContainText(/offline/i);
    await shoot('not-stored');
    await details(page)
      .getByRole('button', { name: /^(Back|Zurück)$/ })
      .click();
    await expect(hours).toContainText(/Raum.*–.*(From the cache|Aus dem Cache)/s);
    await expect(teaching).toContainText(/ANG-101.*(From the cache|Aus dem Cache)/s);
    await shoot('offline');

    await studip.resume();
    faultOn(stall);
    await details(page)
      .getByRole('button', { name: /^(Forward|Vorwärts)$/ })
      .click();
    for (const part of [hours, teaching]) await expect(part.locator('[aria-busy]')).toBeVisible();
    await shoot('loading');
  });
}

test('deleting and the journal are offered only to those who can use them', async () => {
  const studip = await startStudip();
  studip.university.deletingAllowed = true;
  const { page, call, home } = await launchApp();
  const journal = button(page, 'Deletion journal');
  await call('saveAccount', draft(studip.site, 'admin'));
  await openPerson(page, 'Gastmann');
  await expect(journal.or(button(page, 'Delete…'))).toHaveCount(0);
  await page.keyboard.press('ControlOrMeta+k');
  await expect(page.getByRole('dialog')).toContainText('Changes');
  await expect(page.getByRole('dialog')).not.toContainText('journal');
  await page.keyboard.press('Escape');

  const account = (await call('saveAccount', { ...draft(studip.site, 'root'), name: 'Root' })).value;
  await expect(journal).toBeVisible();
  await openPerson(page, 'Gastmann', /Ulf Gastmann.*Root/);
  await expect(button(page, 'Delete…')).toHaveText('');
  await page.screenshot({ path: shotPath('deleting-off') });
  await call('setAllowDelete', { account, on: true });
  await expect(button(page, 'Delete…')).toHaveText('Delete…');

  const kartei = commandIn(home);
  expect((await kartei(['delete', 'user', '--yes', '--account', 'Root'])).code).toBe(0);
  await kartei(['accounts', 'remove', 'Root']);
  await expect(page.locator('nav')).not.toContainText('Root', { timeout: 40_000 });
  await journal.click();
  await expect(page.getByRole('row').nth(1)).toContainText('Gastmann');
});

test('the timetable cuts no word, and is a grid where there is room for one', async () => {
  const studip = await startStudip();
  const { page, call, resize } = await launchApp();
  await call('saveAccount', draft(studip.site, 'dozent'));
  await button(page, 'My profile').click();
  await page.getByRole('tab', { name: 'Timetable' }).click();
  const week = page.getByRole('group', { name: 'Week' });
  const cutTexts = () =>
    week
      .locator('h3, li, li :not(.visually-hidden)')
      .evaluateAll((all) =>
        all
          .filter((each) => each.scrollWidth > each.clientWidth + 1 || each.scrollHeight > each.clientHeight + 1)
          .map((each) => each.textContent),
      );
  for (const [width, height] of [
    [1280, 800],
    [900, 600],
  ]) {
    await resize(width, height);
    await expect.poll(() => page.evaluate(() => innerWidth)).toBe(width);
    await expect(week).toContainText(/Tue.*10:00–12:00\s*Sprechstunde\s*overlaps/s);
    expect(await cutTexts()).toEqual([]);
  }

  await resize(1800, 1000);
  await page.getByLabel('Semester').selectOption({ index: 2 });
  await expect(week).toContainText('17:00');
  const [left, right] = await Promise.all(
    ['Sprechstunde', 'Bibliothek'].map((hasText) => week.getByRole('listitem').filter({ hasText }).boundingBox()),
  );
  expect(left!.x + left!.width).toBeLessThanOrEqual(right!.x + 1);
  expect(await cutTexts()).toEqual([]);
  await page.screenshot({ path: shotPath('grid') });
});
