import { app } from 'electron';
import { HIDDEN_FLAG } from '../app/command-line';
import type { LoginItem } from '../app/host';
import { isInAppImage, programPath } from './program';
import { MacLoginItem, WindowsLoginItem } from './system-login-items';
import { XdgAutostart } from './xdg-autostart';

function loginArgs(): string[] {
  return app.isPackaged ? [HIDDEN_FLAG] : [app.getAppPath(), HIDDEN_FLAG];
}

export function loginItem(): LoginItem {
  if (process.platform === 'win32') return new WindowsLoginItem(app, programPath(), loginArgs());
  return process.platform === 'darwin' ? new MacLoginItem(app) : new XdgAutostart(programPath(), loginArgs());
}

/** Brings an item up to date that an earlier release made, or an AppImage in another place. */
export async function updateLoginItem(): Promise<void> {
  const item = loginItem();
  if (item instanceof WindowsLoginItem) item.renameEarlierItem();
  if (item instanceof XdgAutostart && isInAppImage()) await item.followProgram();
}

/** macOS passes no arguments to a login item. */
export function wasOpenedAtLogin(): boolean {
  return process.platform === 'darwin' && app.getLoginItemSettings().wasOpenedAtLogin;
}
