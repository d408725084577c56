import { spawnSync, type SpawnOptions } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { IS_ROOT, Missing, run } from './processes';

export const ELECTRON_LIBRARIES = [
  'libgtk-3-0',
  'libnss3',
  'libgbm1',
  'libasound2',
  'libxss1',
  'libxtst6',
  'libnotify4',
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
  const quietly: SpawnOptions = {
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
    stdio: ['ignore', 'ignore', 2],
  };
  if (IS_ROOT) await run('apt-get', ['update', '-qq'], quietly);
  const available = missing.map(
    (name) => variantsOf(name).find((variant) => spawnSync('apt-cache', ['show', variant]).status === 0) ?? name,
  );
  if (!IS_ROOT)
    throw new Missing(`Some system packages are missing. Run:\n  sudo apt-get install ${available.join(' ')}`);
  console.error(`Installing ${available.join(' ')}…`);
  await run('apt-get', ['install', '-y', '-qq', '--no-install-recommends', ...available], quietly);
}

function isOnPath(program: string): boolean {
  return (process.env.PATH ?? '').split(delimiter).some((folder) => existsSync(join(folder, program)));
}

/**
 * For any Linux. `programs` gives the Debian package of each program, and `libraries` are further Debian packages.
 * Other distributions name their packages differently, so there the missing programs are named.
 */
export async function ensurePrograms(programs: Record<string, string>, libraries: string[]): Promise<void> {
  const missing = (): string[] => Object.keys(programs).filter((program) => !isOnPath(program));
  await ensurePackages([...missing().map((program) => programs[program]!), ...libraries]);
  if (missing().length) throw new Missing(`Some programs are missing. Install ${missing().join(' and ')}.`);
}
