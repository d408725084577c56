import { execFileSync } from 'node:child_process';
import { chmod, cp, mkdir, mkdtemp, rm, symlink, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { APP_ID } from '../electron/main/app-id';
import manifest from '../package.json';
import { ROOT } from './places';
import { run } from './processes';
import { ELECTRON_LIBRARIES } from './system-packages';

/** Not `kartei`, which is the command. */
export const EXECUTABLE = 'kartei-app';
export const LIBRARIES = [...ELECTRON_LIBRARIES, 'libsecret-1-0'];
/** Debian packages must name both. Whoever distributes them sets their own. */
export const MAINTAINER = process.env.KARTEI_MAINTAINER ?? 'Kartei maintainers <kartei@example.org>';
export const HOMEPAGE = process.env.KARTEI_HOMEPAGE ?? 'https://example.org/kartei';

function lines(separator: string, fields: Record<string, string>): string {
  return Object.entries(fields)
    .map(([name, value]) => `${name}${separator}${value}\n`)
    .join('');
}

/** Makes a .deb of an unpacked app with dpkg-deb alone. Returns its path. */
export async function makeDeb(unpacked: string, name: string, output: string): Promise<string> {
  const root = await mkdtemp(join(output, 'deb-'));
  const place = async (path: string): Promise<string> => {
    await mkdir(dirname(join(root, path)), { recursive: true });
    return join(root, path);
  };
  const architecture = process.arch === 'x64' ? 'amd64' : process.arch;
  try {
    await cp(unpacked, await place('opt/Kartei'), { recursive: true });
    await rm(join(root, 'opt/Kartei/resources/default_app.asar'), { force: true });
    await cp(join(ROOT, 'build', 'icon.svg'), await place(`usr/share/icons/hicolor/scalable/apps/${EXECUTABLE}.svg`));
    await symlink(`/opt/Kartei/${EXECUTABLE}`, await place(`usr/bin/${EXECUTABLE}`));
    const entry = {
      Type: 'Application',
      Name: 'Kartei',
      Comment: manifest.description,
      Exec: `/opt/Kartei/${EXECUTABLE}`,
      Icon: EXECUTABLE,
      Categories: 'Office;ContactManagement;',
      StartupWMClass: APP_ID,
    };
    await writeFile(
      await place(`usr/share/applications/${manifest.desktopName}`),
      `[Desktop Entry]\n${lines('=', entry)}`,
    );
    const control = {
      Package: name,
      Version: manifest.version,
      Architecture: architecture,
      Maintainer: MAINTAINER,
      'Installed-Size': String(parseInt(execFileSync('du', ['-sk', root], { encoding: 'utf8' }))),
      Depends: LIBRARIES.join(', '),
      Recommends: 'gnome-keyring',
      Section: 'utils',
      Priority: 'optional',
      Description: manifest.description,
    };
    await writeFile(await place('DEBIAN/control'), lines(': ', control));
    await run('chmod', ['-R', 'u=rwX,go=rX', root]);
    // Chromium's sandbox needs this helper where unprivileged user namespaces are off.
    await chmod(join(root, 'opt/Kartei/chrome-sandbox'), 0o4755);
    const path = join(output, `${name}_${manifest.version}_${architecture}.deb`);
    await run('dpkg-deb', ['--root-owner-group', '-Zgzip', '--build', root, path], { stdio: ['ignore', 'ignore', 2] });
    return path;
  } finally {
    await rm(root, { recursive: true, force: true });
  }
}
