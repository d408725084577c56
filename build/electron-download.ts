import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT } from './places';
import { exitCodeOf } from './processes';

const FETCH = pathToFileURL(join(ROOT, 'build', 'download-fetch.mjs')).href;

function installedElectron(folder: string): string | null {
  const note = join(folder, 'path.txt');
  const path = existsSync(note) ? join(folder, 'dist', readFileSync(note, 'utf8')) : null;
  return path && existsSync(path) ? path : null;
}

/** The executable of the `electron` package in `folder`, downloaded if need be. A failure is printed, and gives null. */
export async function officialElectron(folder: string): Promise<string | null> {
  if (!installedElectron(folder))
    await exitCodeOf(process.execPath, ['--import', FETCH, join(folder, 'install.js')], { stdio: ['ignore', 2, 2] });
  return installedElectron(folder);
}
