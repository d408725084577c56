import { _electron, expect, type ElectronApplication, type Page } from '@playwright/test';
import { ROOT } from '../../build/places';
import { later, scratchFolder } from './cleanup';
import { startProcess } from './command';

/** On Linux, Playwright gives every user this flag. A start without Playwright needs it for the same reasons. */
const SANDBOX_FLAGS = process.platform === 'linux' ? ['--no-sandbox'] : [];

/**
 * Node's inspector interrupts a busy main process to run `evaluate`, and holds the answer only weakly until the
 * interrupted code is done. A garbage collection in between loses it. So the call and its answer each
 * wait for a new turn of the event loop.
 */
function evaluateBetweenTasks(app: ElectronApplication) {
  const evaluate = app.evaluate.bind(app);
  app.evaluate = (run, argument) =>
    evaluate(
      async (electron, [source, argument]) => {
        const nextTurn = () => new Promise((resolve) => setImmediate(resolve));
        await nextTurn();
        const result = await globalThis.eval(`(${source})`)(electron, argument);
        await nextTurn();
        return result;
      },
      [String(run), argument],
    );
}

/** The real app. What it would hand to the system (links, files to choose, menus) is noted in `outside`. */
export async function launchApp({
  home = scratchFolder(),
  args = [] as string[],
  env = {} as Record<string, string>,
  /** Null leaves it to the system. */
  language = 'en-GB' as string | null,
} = {}) {
  const executablePath = process.env.KARTEI_ELECTRON!;
  const baseArgs = [...SANDBOX_FLAGS, ...(language ? [`--lang=${language}`] : []), ROOT];
  // On Linux, `navigator.language` follows this variable and not the flag.
  const variables = { KARTEI_HOME: home, ...(language && { LANGUAGE: language.replace('-', '_') }), ...env };
  const app = await _electron.launch({
    executablePath,
    args: [...baseArgs, ...args],
    env: { ...process.env, ...variables } as Record<string, string>,
    colorScheme: null,
  });
  let closing: Promise<void> | undefined;
  const close = () => (closing ??= app.close());
  later(close);
  evaluateBetweenTasks(app);
  await app.evaluate(({ shell, dialog, Menu }) => {
    const outside = { links: [] as string[], path: '', menu: [] as string[], choice: '' };
    Object.assign(globalThis, { outside });
    shell.openExternal = async (link) => void outside.links.push(link);
    dialog.showSaveDialog = async () => ({ canceled: false, filePath: outside.path });
    dialog.showOpenDialog = async () => ({ canceled: false, filePaths: [outside.path] });
    Menu.prototype.popup = function () {
      outside.menu = this.items.map((item) => item.label);
      this.items.find((item) => item.label === outside.choice)?.click();
    };
  });
  const page = await app.firstWindow();
  page.setDefaultTimeout(20_000);
  const errors: string[] = [];
  page.on('pageerror', (error) => errors.push(error.stack ?? error.message));
  later(() => expect(errors).toEqual([]));
  await page.locator('main').waitFor();
  return {
    app,
    page,
    home,
    close,
    /** Starts a second process in the same way, which hands its arguments to the first and ends. */
    async startAgain(...args: string[]) {
      const { code, err } = await startProcess(executablePath, [...baseArgs, ...args], { env: variables });
      expect(code, err).toBe(0);
    },
    outside: (changes = {}) => app.evaluate((_, changes) => Object.assign(globalThis.outside, changes), changes),
    clipboard: () => app.evaluate(({ clipboard }) => clipboard.readText()),
    /** Calls the main process as the window would, and gives the raw reply. */
    call: (name: string, payload?: unknown) =>
      page.evaluate(([name, payload]) => window.kartei.calls[name](payload), [name, payload]),
    resize: (width: number, height: number, zoom = 1) =>
      app.evaluate(
        ({ BrowserWindow }, [width, height, zoom]) => {
          const [window] = BrowserWindow.getAllWindows();
          window.setContentSize(width, height);
          window.webContents.setZoomFactor(zoom);
        },
        [width, height, zoom],
      ),
  };
}

export const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name, exact: true });
export const searchBox = (page: Page) => page.locator('#search-box');
export const details = (page: Page) => page.getByRole('region', { name: 'Details' });
export const hits = (page: Page) => page.locator('#people').getByRole('option');

/** Zero until the picture has loaded. */
export const avatarWidth = (page: Page) =>
  details(page)
    .locator('img')
    .evaluate((image: HTMLImageElement) => image.naturalWidth);

export async function addAccount(
  page: Page,
  name: string,
  site: string,
  login = 'root',
  { password = 'demo', keeps = 'Only what I open' } = {},
) {
  await page.keyboard.press('ControlOrMeta+n');
  await page.getByLabel('Stud.IP address').fill(site);
  await page.getByLabel('Username', { exact: true }).fill(login);
  await page.getByLabel('Password', { exact: true }).fill(password);
  await page.getByLabel('Name in Kartei').fill(name);
  await page.getByRole('radio', { name: keeps }).check();
  await button(page, 'Sign in').click();
  await expect(page.getByRole('dialog')).toBeHidden();
}

export async function openPerson(page: Page, text: string, hasText: string | RegExp = text) {
  await page.keyboard.press('ControlOrMeta+f');
  await searchBox(page).fill(text);
  // Rows move while the servers' hits merge in.
  await expect(page.locator('.status')).toContainText(/complete|vollständig|more on|weitere|as stored|gespeicherter/);
  await hits(page).filter({ hasText }).first().click();
}
