import { homedir } from 'node:os';
import { join, resolve } from 'node:path';

/** The data folder that app and command share. On Windows it is the local one, so that no cache roams. */
export function dataFolder(env: NodeJS.ProcessEnv = process.env): string {
  if (env.KARTEI_HOME) return resolve(env.KARTEI_HOME);
  if (process.platform === 'win32') return join(env.LOCALAPPDATA || join(homedir(), 'AppData', 'Local'), 'Kartei');
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support', 'Kartei');
  return join(env.XDG_DATA_HOME || join(homedir(), '.local', 'share'), 'kartei');
}
