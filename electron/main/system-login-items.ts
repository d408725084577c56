import type { App, LaunchItems } from 'electron';
import type { LoginItem } from '../app/host';
import { KarteiError } from '../contract/errors';

type LoginApi = Pick<App, 'isPackaged' | 'getLoginItemSettings' | 'setLoginItemSettings'>;

/** Starting at login on Windows: a registry value that is named after the app's user model id. */
export class WindowsLoginItem implements LoginItem {
  private readonly command: { path: string; args: string[] };

  constructor(
    private readonly app: LoginApi,
    program: string,
    args: string[],
  ) {
    // Electron quotes the arguments itself. But it looks for a program's items only up to the first unquoted space.
    this.command = { path: `"${program}"`, args };
  }

  private items(): LaunchItems[] {
    return this.app.getLoginItemSettings(this.command).launchItems.filter(({ scope }) => scope === 'user');
  }

  /** The Task Manager turns an item off without removing it. */
  async isOn(): Promise<boolean> {
    return this.app.getLoginItemSettings(this.command).openAtLogin && this.items().some(({ enabled }) => enabled);
  }

  /** Electron reports no failure, so the result is read back. */
  async set(on: boolean): Promise<void> {
    this.app.setLoginItemSettings({ ...this.command, openAtLogin: on });
    if ((await this.isOn()) !== on) throw new KarteiError('login-item-refused', 'Windows');
  }

  /** Earlier releases set no id. Their item has Electron's default name, under which `set` would not find it. */
  renameEarlierItem(): void {
    for (const { name, enabled } of this.items().filter(({ name }) => name.startsWith('electron.app.'))) {
      this.app.setLoginItemSettings({ ...this.command, openAtLogin: true, enabled });
      this.app.setLoginItemSettings({ name, openAtLogin: false });
    }
  }
}

/** Starting at login on macOS, which opens the app's bundle and passes no arguments. */
export class MacLoginItem implements LoginItem {
  constructor(private readonly app: LoginApi) {}

  async isOn(): Promise<boolean> {
    return this.app.getLoginItemSettings().openAtLogin;
  }

  async set(on: boolean): Promise<void> {
    // Started from source, the bundle is a bare Electron.
    if (on && !this.app.isPackaged) throw new KarteiError('login-item-not-installed');
    this.app.setLoginItemSettings({ openAtLogin: on });
    if ((await this.isOn()) !== on) throw new KarteiError('login-item-refused', 'macOS');
  }
}
