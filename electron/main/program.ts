import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';

export function isInAppImage(): boolean {
  return existsSync(join(dirname(process.execPath), 'AppRun'));
}

/** The file that starts this app. An AppImage's executable lies in a mount that ends with the run. */
export function programPath(): string {
  // Any program that an AppImage has started inherits the variable.
  return (isInAppImage() && process.env.APPIMAGE) || process.execPath;
}

/** Not `app.relaunch`, which in some versions of Electron keeps an AppImage from mounting itself. */
export function startAgain(args: string[]): void {
  spawn(programPath(), args, { detached: true, stdio: 'ignore' }).unref();
}
