import { cpSync, existsSync, mkdirSync, readdirSync, symlinkSync, utimesSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { ROOT } from '../../build/places';
import { scratchFolder } from './cleanup';
import { startProcess } from './command';
import { serve } from './studip';

const COPIED = ['build', 'package.json', 'vitest.config.js', 'playwright.config.js', 'dist'];
const DESKTOP_PROGRAMS = ['sh', 'dbus-run-session', 'dbus-daemon', 'gnome-keyring-daemon'];

/** Unsets the user's own proxies, mirrors and authorities, and the settings that npm passes on. */
export function withoutDownloadSettings(): NodeJS.ProcessEnv {
  const names = Object.keys(process.env).filter((name) => /proxy|electron|^npm_config_|_CERT/i.test(name));
  return Object.fromEntries(names.map((name) => [name, undefined]));
}

function pathOf(program: string) {
  return process.env
    .PATH!.split(delimiter)
    .map((folder) => join(folder, program))
    .find(existsSync)!;
}

/** Links every package but `electron`, of which only the installer is copied. */
function addPackages(folder: string) {
  const modules = join(folder, 'node_modules');
  mkdirSync(join(modules, 'electron'), { recursive: true });
  for (const name of readdirSync(join(ROOT, 'node_modules'))) {
    if (name !== 'electron' && !name.startsWith('.'))
      symlinkSync(join(ROOT, 'node_modules', name), join(modules, name));
  }
  for (const name of ['install.js', 'package.json', 'checksums.json'])
    cpSync(join(ROOT, 'node_modules', 'electron', name), join(modules, 'electron', name));
}

/**
 * The built project without its tests, on a Linux desktop that has no Electron and no micromamba. Electron's mirror
 * answers 404.
 */
export async function scratchClone({ programs = DESKTOP_PROGRAMS } = {}) {
  const folder = scratchFolder();
  const tools = scratchFolder();
  const cache = scratchFolder();
  const write = (path: string, text: string) => {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  };
  addPackages(folder);
  cpSync(join(ROOT, 'electron'), join(folder, 'electron'), {
    recursive: true,
    filter: (path) => !path.endsWith('.test.ts'),
  });
  mkdirSync(join(folder, 'renderer'));
  for (const name of COPIED) cpSync(join(ROOT, name), join(folder, name), { recursive: true });
  // Stamps that are newer than the copied source keep the clone from building again.
  const soon = new Date(Date.now() + 60_000);
  for (const name of ['app', 'cli', 'renderer']) utimesSync(join(folder, 'dist', name, '.built'), soon, soon);
  write('test/support/setup.ts', '');
  for (const program of programs) symlinkSync(pathOf(program), join(tools, program));
  const env = {
    ...withoutDownloadSettings(),
    PATH: tools,
    DISPLAY: 'unused',
    XDG_CACHE_HOME: cache,
    ELECTRON_MIRROR: `${await serve((_, response) => response.writeHead(404).end())}/`,
  };
  return {
    cache,
    write,
    addProgram: (name: string, script: string) =>
      writeFileSync(join(tools, name), `#!/bin/sh\n${script}\n`, { mode: 0o755 }),
    /** Makes the official Electron count as downloaded, for tests that never start it. */
    addElectron() {
      write('node_modules/electron/path.txt', 'electron');
      write('node_modules/electron/dist/electron', '');
    },
    /** Runs an npm script. */
    run: (args: string[], variables = {}) =>
      startProcess(process.execPath, [join(folder, 'build', 'run.mjs'), ...args], { env: { ...env, ...variables } }),
  };
}
