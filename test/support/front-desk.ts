import { expect, type Page } from '@playwright/test';
import type { DemoPosition } from '../../electron/demo/campus';
import type { DemoUser } from '../../electron/demo/users';
import { addAccount, details, launchApp } from './app';
import { startStudip } from './studip';

/** A demo installation with the invented people that a front desk is asked for. */
export async function startCampus(options = {}) {
  const studip = await startStudip(options);
  const { positions, institutes } = studip.university.campus;
  const institute = (name: string) => institutes.find((each) => each.name === `Institut für ${name}`)!;
  const post = (user: DemoUser, name: string, traits: Partial<DemoPosition>) =>
    positions.push({
      id: String(9000 + positions.length),
      user,
      institute: institute(name),
      role: 'autor',
      room: null,
      phone: null,
      hours: null,
      ...traits,
    });
  const eva = studip.add('Eva Maria', 'Erlenbach', { phone: '0555 111222', address: 'Heimweg 3', portrait: 1 });
  post(eva, 'Physik', { room: 'A14 1-112', phone: '0555 798-4711, -4712', hours: 'Mi 14–15' });
  post(eva, 'Chemie', { room: 'W03 2-210', phone: '0555 798-5800' });
  post(studip.add('Jost', 'Quandel'), 'Physik', { room: 'Raum A 14 1.112', phone: '0555 798-2208' });
  studip.add('Yvonne', 'Erlenbach');
  return { studip, institute, post, eva };
}

/** The app, signed in with a finished staff directory unless another choice is named. */
export async function launchAt(site: string, login = 'autor', keeps = 'Staff directory') {
  const running = await launchApp();
  await addAccount(running.page, 'Uni', site, login, { keeps });
  const account = async () => (await running.call('state')).value.accounts[0];
  if (keeps === 'Staff directory') await expect.poll(async () => (await account()).copy.staffReadAt).toBeTruthy();
  return { ...running, account };
}

export const cardTitle = (page: Page) => details(page).getByRole('heading', { level: 2 });

export async function typeSearch(page: Page, text: string) {
  await page.keyboard.press('ControlOrMeta+f');
  await expect(page.locator('#search-box')).toBeFocused();
  await page.keyboard.type(text);
}
