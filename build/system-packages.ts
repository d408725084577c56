import { spawnSync } from 'node:child_process';
import { IS_ROOT, run, Stop } from './processes';

export const ELECTRON_LIBRARIES = [
  'libgtk-3-0',
  'libnss3',
  'libgbm1',
  'libasound2',
  'libxss1',
  'libxtst6',
  'libnotify4',
];
export const TEST_TOOLS = [
  'xvfb',
  'xauth',
  'gnome-keyring',
  'dbus-x11',
  'libsecret-1-0',
  'openssl',
  'fonts-dejavu-core',
];

/** Newer Debian and Ubuntu add `t64` to some of the names. */
function variantsOf(name: string): string[] {
  return [`${name}t64`, name];
}

/** Installs missing Debian packages as root, and otherwise names the line to run. Other systems are left alone. */
export async function ensurePackages(names: string[]): Promise<void> {
  const listing = spawnSync('dpkg-query', ['--show', '--showformat=${db:Status-Status} ${Package}\n'], {
    encoding: 'utf8',
    maxBuffer: 1 << 26,
  });
  if (listing.error) return;
  const installed = new Set(listing.stdout.split('\n'));
  const missing = names.filter((name) => !variantsOf(name).some((variant) => installed.has(`installed ${variant}`)));
  if (!missing.length) return;
  const quietly = {
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
    stdio: ['ignore', 'ignore', 2] as ['ignore', 'ignore', number],
  };
  if (IS_ROOT) await run('apt-get', ['update', '-qq'], quietly);
  const available = missing.map(
    (name) => variantsOf(name).find((variant) => spawnSync('apt-cache', ['show', variant]).status === 0) ?? name,
  );
  if (!IS_ROOT) throw new Stop(`Some system packages are missing. Run:\n  sudo apt-get install ${available.join(' ')}`);
  console.error(`Installing ${available.join(' ')}…`);
  await run('apt-get', ['install', '-y', '-qq', '--no-install-recommends', ...available], quietly);
}
