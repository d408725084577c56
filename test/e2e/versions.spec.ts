import { join } from 'node:path';
import { ROOT } from '../../build/places';
import { addAccount, button, details, launchApp, openPerson, searchBox } from '../support/app';
import { reply, startRelay } from '../support/relay';
import { startStudip } from '../support/studip';
import { expect, test } from './fixtures';

for (const language of ['en', 'de'] as const) {
  const say = (en: string, de: string) => (language === 'en' ? en : de);

  async function launchOn(site: string) {
    const { page, call } = await launchApp();
    await addAccount(page, 'Uni', site);
    await call('setPreferences', { language });
    const state = async () => (await call('state')).value.accounts[0];
    await call('setExtent', { account: (await state()).id, keeps: 'everyone' });
    await expect.poll(async () => (await state()).copy.readAt).toBeTruthy();
    return {
      page,
      shoot: (name: string) =>
        page.screenshot({ path: join(ROOT, 'test-results', 'screens', `versions-${language}`, `${name}.png`) }),
      async filterBy(institute: string) {
        await searchBox(page).fill('');
        await button(page, say('Filters', 'Filter')).click();
        await page.getByLabel(say('Institute', 'Einrichtung'), { exact: true }).fill(institute);
        await page.locator('#filter-institutes').getByRole('option', { name: institute }).click();
      },
    };
  }

  test(`what Stud.IP 5.2 cannot tell is shown as unknown (${language})`, async () => {
    const studip = await startStudip({ version: '5.2.9' });
    const { name } = studip.university.campus.institutes[1];
    const { page, shoot, filterBy } = await launchOn(studip.site);
    await openPerson(page, 'Lindholm');
    await expect(page.getByRole('tab', { name: say('Courses', 'Veranstaltungen') })).toHaveCount(0);
    await details(page).getByText(say('Account', 'Konto'), { exact: true }).click();
    await expect(details(page)).toContainText(say('Stud.IP: Courses', 'privat: Veranstaltungen'));
    await expect(details(page)).toContainText(/\d:30–\d.*ANG-100/s);
    await shoot('courses');
    await page.getByRole('tab', { name: 'Blubber' }).click();
    await expect(details(page).locator('summary')).toContainText('Dorothea Lindholm');
    await shoot('chats');
    await page.getByRole('tab', { name: say('Profile', 'Profil') }).click();
    await details(page).getByRole('button', { name, exact: true }).click();
    await expect(details(page)).toContainText(say('only from version 5.5', 'erst ab Version 5.5'));
    await filterBy(name);
    await expect(page.locator('.status')).toHaveText(say('Members unknown', 'Mitglieder unbekannt'));
    await shoot('members');
  });

  test(`a phone list is in name order and without hidden posts, and a failed one is named (${language})`, async () => {
    const studip = await startStudip({ version: '6.3.alpha', size: 14 });
    const { positions, institutes } = studip.university.campus;
    const post = positions.find(({ user }) => user.username === 'dozent')!;
    for (const [given, family] of [
      ['Anna', 'Müller-Lüdenscheid'],
      ['Zoe', 'Müller'],
      ['Hugo', 'Versteck'],
    ])
      positions.push({ ...post, id: family, user: studip.add(given, family), hidden: family === 'Versteck' });
    const relay = await startRelay(studip.site);
    relay.fault = (exchange) =>
      exchange.request.url!.includes(`${institutes[2].id}/memberships`) ? reply(500, 'x')(exchange) : exchange.pass();
    const { page, shoot, filterBy } = await launchOn(relay.site);
    await openPerson(page, 'Zweig');
    await details(page).getByText(say('Account', 'Konto'), { exact: true }).click();
    await expect(details(page)).toContainText(say('Stud.IP password', 'Stud.IP-Passwort'));
    await expect(details(page)).not.toContainText('1970');
    await openPerson(page, 'Lindholm');
    await details(page).getByRole('button', { name: post.institute.name, exact: true }).click();
    await expect(details(page).locator('tbody')).toContainText(/Müller, Zoe.*Müller-Lüdenscheid, Anna/s);
    await expect(details(page)).not.toContainText('Versteck');
    await filterBy(post.institute.name);
    await expect(page.locator('.status')).toContainText(say('staff only', 'nur Mitarbeitende'));
    await shoot('phone-list');
    await page.keyboard.press('ControlOrMeta+,');
    await expect(page.getByRole('alert')).toContainText(institutes[2].name);
    await shoot('failed-institute');
  });
}
