import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { mkdir, readFile, rm } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import type { FileSet } from 'electron-builder';
import { DIST, ROOT } from './places';
import { run, Stop } from './processes';

export interface Target {
  platform: NodeJS.Platform;
  arch: 'x64' | 'arm64';
}

/** What a system's installers are made for. libsql has no build for Windows on ARM, which runs x64 programs. */
export function targetsOf(platform: NodeJS.Platform, arch: string): Target[] {
  if (platform === 'darwin') return (['arm64', 'x64'] as const).map((each) => ({ platform, arch: each }));
  return [{ platform, arch: platform === 'linux' && arch === 'arm64' ? 'arm64' : 'x64' }];
}

export function libsqlPackage({ platform, arch }: Target): string {
  return `@libsql/${platform}-${arch}${{ linux: '-gnu', win32: '-msvc' }[platform as string] ?? ''}`;
}

function isInstalled(target: Target): boolean {
  return existsSync(join(ROOT, 'node_modules', libsqlPackage(target)));
}

export function libsqlFolder(target: Target): string {
  return join(isInstalled(target) ? ROOT : join(DIST, 'native'), 'node_modules', libsqlPackage(target));
}

/** npm installs only this computer's binary. Another is fetched in the version and with the checksum of the lock file. */
export async function fetchLibsql(target: Target): Promise<void> {
  if (isInstalled(target)) return;
  const name = libsqlPackage(target);
  const cwd = libsqlFolder(target);
  const lock = JSON.parse(readFileSync(join(ROOT, 'package-lock.json'), 'utf8')) as {
    packages: Record<string, { version: string; integrity: string }>;
  };
  const { version, integrity } = lock.packages[`node_modules/${name}`]!;
  await rm(cwd, { recursive: true, force: true });
  await mkdir(cwd, { recursive: true });
  await run('npm', ['pack', `${name}@${version}`, '--loglevel=error'], { cwd, stdio: ['ignore', 'ignore', 2] });
  const archive = readdirSync(cwd)[0]!;
  const checksum = createHash('sha512').update(await readFile(join(cwd, archive)));
  if (`sha512-${checksum.digest('base64')}` !== integrity) throw new Stop(`${name} does not match its checksum.`);
  await run('tar', ['-xzf', archive, '--strip-components=1'], { cwd });
  await rm(join(cwd, archive));
}

/** electron-builder's `files` that leave out every binary but the target's, and add one that was fetched. */
export function nativeFiles(target: Target): (string | FileSet)[] {
  const others = (folder: string, own: string): string[] =>
    readdirSync(join(ROOT, 'node_modules', folder))
      .map((name) => `${folder}/${name}`)
      .filter((path) => path !== own);
  const unwanted = [
    ...others('keytar/prebuilds', `keytar/prebuilds/${target.platform}-${target.arch}`),
    ...others('@libsql', libsqlPackage(target)),
    'keytar/{build,src}',
    'node-addon-api',
  ];
  return [
    ...unwanted.map((path) => `!**/node_modules/${path}{,/**}`),
    ...(isInstalled(target) ? [] : [{ from: libsqlFolder(target), to: `node_modules/${libsqlPackage(target)}` }]),
  ];
}

/** The folder of libsql's binary in a packed app. Stops unless the app holds the target's two binaries and no others. */
export function packedLibsqlFolder(resources: string, target: Target): string {
  const unpacked = join(resources, 'app.asar.unpacked');
  const folders = readdirSync(unpacked, { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.node'))
    .map((path) => join(unpacked, dirname(path)));
  const libsql = basename(libsqlPackage(target));
  const wanted = [libsql, `${target.platform}-${target.arch}`].sort().join(', ');
  const found = folders
    .map((folder) => basename(folder))
    .sort()
    .join(', ');
  if (found !== wanted) throw new Stop(`The app needs the native modules ${wanted}, but holds ${found || 'none'}.`);
  return folders.find((folder) => folder.endsWith(join('@libsql', libsql)))!;
}
