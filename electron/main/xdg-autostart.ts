import { rm } from 'node:fs/promises';
import { homedir } from 'node:os';
import { isAbsolute, join } from 'node:path';
import { desktopName } from '../../package.json';
import type { LoginItem } from '../app/host';
import { KarteiError } from '../contract/errors';
import { readIfPresent, storeFile } from '../storage/files';

/** Escapes a value of a desktop entry. */
function escaped(value: string): string {
  return value.replaceAll('\\', '\\\\').replaceAll('\n', '\\n').replaceAll('\r', '\\r');
}

/** One argument of `Exec`, where a percent sign starts a placeholder. */
function quoted(arg: string): string {
  return /^[\w/.-]+$/.test(arg) ? arg : `"${arg.replace(/["`$\\]/g, '\\$&').replaceAll('%', '%%')}"`;
}

/** Starting at login on Linux: a desktop entry in the user's autostart folder. */
export class XdgAutostart implements LoginItem {
  private readonly path: string;

  constructor(
    private readonly program: string,
    private readonly args: string[],
    { XDG_CONFIG_HOME = '' }: NodeJS.ProcessEnv = process.env,
  ) {
    this.path = join(
      isAbsolute(XDG_CONFIG_HOME) ? XDG_CONFIG_HOME : join(homedir(), '.config'),
      'autostart',
      desktopName,
    );
  }

  private async lines(): Promise<string[]> {
    const content = await readIfPresent(this.path).catch(() => {
      throw new KarteiError('file-unreadable', this.path);
    });
    return content?.toString().split('\n') ?? [];
  }

  /** A desktop's own settings turn an entry off by adding a line to it. */
  async isOn(): Promise<boolean> {
    const lines = await this.lines();
    return (
      lines.length > 0 && !lines.some((line) => /^(Hidden\s*=\s*true|X-GNOME-Autostart-enabled\s*=\s*false)/.test(line))
    );
  }

  async set(on: boolean): Promise<void> {
    await (on ? storeFile(this.path, this.entry()) : rm(this.path, { force: true })).catch(() => {
      throw new KarteiError('login-item-refused', this.path);
    });
  }

  /** Points the entry at this program, as is needed after an AppImage was moved or replaced by a newer one. */
  async followProgram(): Promise<void> {
    if ((await this.isOn()) && !(await this.lines()).includes(this.tryExec())) await this.set(true);
  }

  /** Makes the desktop skip the entry once Kartei is uninstalled. */
  private tryExec(): string {
    return `TryExec=${escaped(this.program)}`;
  }

  private entry(): string {
    const exec = escaped([this.program, ...this.args].map(quoted).join(' '));
    return `[Desktop Entry]\nType=Application\nName=Kartei\nIcon=kartei-app\nExec=${exec}\n${this.tryExec()}\n`;
  }
}
