import { app } from 'electron';
import { HIDDEN_FLAG } from '../app/command-line';
import type { LoginItem } from '../app/host';
import { KarteiError } from '../contract/errors';
import { isInAppImage, programPath } from './program';
import { XdgAutostart } from './xdg-autostart';

function loginArgs(): string[] {
  return app.isPackaged ? [HIDDEN_FLAG] : [app.getAppPath(), HIDDEN_FLAG];
}

/** Windows and macOS. Electron reports no failure, so the result is read back. */
function systemLoginItem(): LoginItem {
  const args = loginArgs().map((arg) => (arg.includes(' ') ? `"${arg}"` : arg));
  const isOn = async (): Promise<boolean> => {
    // Only Windows has `launchItems`. Its Task Manager turns an item off without removing it.
    const { openAtLogin, launchItems = [] } = app.getLoginItemSettings({ args });
    return openAtLogin && launchItems.every(({ scope, enabled }) => scope !== 'user' || enabled);
  };
  return {
    isOn,
    set: async (on) => {
      app.setLoginItemSettings({ openAtLogin: on, args });
      if ((await isOn()) !== on)
        throw new KarteiError('login-item-refused', process.platform === 'darwin' ? 'macOS' : 'Windows');
    },
  };
}

export function loginItem(): LoginItem {
  return process.platform === 'linux' ? new XdgAutostart(programPath(), loginArgs()) : systemLoginItem();
}

export async function followAppImage(): Promise<void> {
  if (isInAppImage()) await new XdgAutostart(programPath(), loginArgs()).followProgram();
}

/** macOS passes no arguments to a login item. */
export function wasOpenedAtLogin(): boolean {
  return process.platform === 'darwin' && app.getLoginItemSettings().wasOpenedAtLogin;
}
