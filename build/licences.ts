import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { libsqlFolder, type Target } from './native-modules';
import { DIST, ROOT } from './places';

/** What stays outside the bundles, because it loads a native binary or is compiled into keytar's. */
const NATIVE_PACKAGES = ['keytar', 'node-addon-api', 'libsql', '@neon-rs/load', 'detect-libc'];

/** Name, version and licence text of every package that one of these files belongs to. */
export function licenceList(files: Iterable<string>): string {
  const folders = new Set(
    [...files].flatMap((file) => /^[^\0]*[\\/]node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(file)?.[0] ?? []),
  );
  const entries = [...folders].sort().map((folder) => {
    const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Record<
      string,
      string
    >;
    const texts = readdirSync(folder)
      .filter((file) => /^(licen[cs]e|copying|notice)/i.test(file))
      .map((file) => readFileSync(join(folder, file), 'utf8').trim());
    return `${'='.repeat(80)}\n${name} ${version} (${license})\n\n${texts.join('\n\n')}\n`;
  });
  return entries.join('\n');
}

/** libsql's packages hold no notice of what is compiled into its binary, so `libsql-licences.txt` has them. */
export function nativeLicences(target: Target): string {
  const folders = NATIVE_PACKAGES.map((name) =>
    [join('libsql', 'node_modules', name), name].map((path) => join(ROOT, 'node_modules', path)).find(existsSync)!,
  );
  const compiledIn = readFileSync(join(ROOT, 'build', 'libsql-licences.txt'), 'utf8');
  return [licenceList([...folders, libsqlFolder(target)]), compiledIn].join('\n');
}

/** The notices of all that an installer ships beside Electron. The bundles must be built. */
export function appLicences(target: Target): string {
  const bundled = ['app', 'renderer'].map((folder) =>
    readFileSync(join(DIST, folder, 'THIRD-PARTY-LICENSES.txt'), 'utf8'),
  );
  return [...bundled, nativeLicences(target)].join('\n');
}
