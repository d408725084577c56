import { describe, expect, test } from 'vitest';
import { builderConfiguration } from '../../build/builder-configuration';
import { appUserModelId } from './app-id';
import { MacLoginItem, WindowsLoginItem } from './system-login-items';

const PROGRAM = 'C:\\Program Files\\Kartei\\Kartei.exe';
const ID = appUserModelId(true);

/** A model of what Electron does with the registry's Run key. */
function windows(run: Record<string, { line: string; enabled: boolean }> = {}) {
  const quote = (arg: string) => (/[ \\"]/.test(arg) ? `"${arg.replaceAll('"', '\\"')}"` : arg);
  const lineOf = ({ path = PROGRAM, args = [] }) => [path.replace(/^"(.*)"$/, '$1'), ...args].map(quote).join(' ');
  const programOf = (line: string) => /^"(.*?)"/.exec(line)?.[1] ?? line.split(' ')[0];
  return {
    run,
    getLoginItemSettings: (command) => ({
      openAtLogin: run[ID]?.line === lineOf(command),
      launchItems: Object.entries(run)
        .filter(([, { line }]) => programOf(line) === programOf(command.path ?? PROGRAM))
        .map(([name, { enabled }]) => ({ name, enabled, scope: 'user' })),
    }),
    setLoginItemSettings: ({ name = ID, openAtLogin, enabled = true, ...command }) => {
      if (openAtLogin) run[name] = { line: lineOf(command), enabled };
      else delete run[name];
    },
  };
}

describe('on Windows', () => {
  test('a path with a space is quoted once', async () => {
    const app = windows();
    const item = new WindowsLoginItem(app, PROGRAM, ['C:\\Users\\Anna Meier\\kartei', '--hidden']);
    await item.set(true);
    expect(app.run[ID].line).toBe(`"${PROGRAM}" "C:\\Users\\Anna Meier\\kartei" --hidden`);
    await item.set(false);
    expect(app.run).toEqual({});
  });

  test('an item that the Task Manager turned off counts as off, also under Program Files', async () => {
    const app = windows({ [ID]: { line: `"${PROGRAM}" --hidden`, enabled: false } });
    const item = new WindowsLoginItem(app, PROGRAM, ['--hidden']);
    expect(await item.isOn()).toBe(false);
    await item.set(true);
    expect(await item.isOn()).toBe(true);
  });

  test.each([true, false])('an earlier release’s item is renamed, and stays enabled: %s', (enabled) => {
    const own = { line: `"${PROGRAM}" --hidden`, enabled };
    const other = { line: '"C:\\Other\\Other.exe"', enabled: true };
    const app = windows({ 'electron.app.Kartei': own, 'electron.app.Other': other });
    new WindowsLoginItem(app, PROGRAM, ['--hidden']).renameEarlierItem();
    expect(app.run).toEqual({ [ID]: own, 'electron.app.Other': other });
  });

  test('a registry that does not take the item is reported', async () => {
    const item = new WindowsLoginItem({ ...windows(), setLoginItemSettings() {} }, PROGRAM, []);
    await expect(item.set(true)).rejects.toMatchObject({ code: 'login-item-refused' });
  });

  test('the installed app has the id that the installer gives its shortcuts, and a start from source another', () => {
    const { appId } = builderConfiguration({ platform: 'linux', arch: 'x64' }, {});
    expect([true, false].map((isPackaged) => appUserModelId(isPackaged) === appId)).toEqual([true, false]);
  });
});

test('on macOS only the installed app can start at login, but any can stop doing so', async () => {
  let settings = { openAtLogin: false };
  const app = { getLoginItemSettings: () => settings, setLoginItemSettings: (next) => (settings = next) };
  const fromSource = new MacLoginItem({ ...app, isPackaged: false });
  await expect(fromSource.set(true)).rejects.toMatchObject({ code: 'login-item-not-installed' });
  expect(settings).toEqual({ openAtLogin: false });
  await new MacLoginItem({ ...app, isPackaged: true }).set(true);
  expect(settings).toEqual({ openAtLogin: true });
  await fromSource.set(false);
  expect(settings).toEqual({ openAtLogin: false });
});
