import { cp, mkdir, mkdtemp, rm, symlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { scratchEnvironment, withoutProxy } from './desktop';
import { fetchLibsql, libsqlFolder, libsqlPackage, type Target } from './native-modules';
import { DIST, ROOT } from './places';
import { exitCodeOf, Missing, run } from './processes';
import { ensurePackages } from './system-packages';
import { windowsNode } from './windows-node';

const WINDOWS: Target = { platform: 'win32', arch: 'x64' };
/** Without the preloader, the heap now and then lands on an address that Wine needs, and a program fails to start. */
const PACKAGES = ['wine', 'wine64', 'wine64-preloader', 'binutils-mingw-w64-x86-64'];
/** Keeps Wine from downloading .NET and a browser engine, and from reaching the user's menus and browser. */
const DISABLED = ['mscoree', 'mshtml', 'winemenubuilder.exe', 'winebrowser.exe'];
/** What the command loads from outside its bundle. */
const MODULES = ['keytar', 'libsql', '@neon-rs/load', 'detect-libc'];
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];

function wineEnvironment(scratch: string): NodeJS.ProcessEnv {
  return {
    ...scratchEnvironment(scratch),
    ...withoutProxy(),
    DISPLAY: undefined,
    TMPDIR: scratch,
    WINEPREFIX: join(scratch, 'prefix'),
    WINEARCH: 'win64',
    WINEDEBUG: '-all',
    WINEDLLOVERRIDES: DISABLED.map((name) => `${name}=`).join(';'),
  };
}

/** Rust's standard library takes random bytes from a DLL that Wine 8 lacks. This one forwards to the older call. */
async function addRandomSource(system32: string, cwd: string): Promise<void> {
  await writeFile(join(cwd, 'random.def'), 'EXPORTS\nProcessPrng = advapi32.SystemFunction036\n');
  await run('x86_64-w64-mingw32-as', ['-o', 'empty.o', '/dev/null'], { cwd });
  const output = join(system32, 'bcryptprimitives.dll');
  await run('x86_64-w64-mingw32-ld', ['--shared', '-e', '0', '-o', output, 'empty.o', 'random.def'], { cwd });
}

/** Installs the command as npm would on Windows, with Node beside it. */
async function installCommand(folder: string, node: string): Promise<void> {
  const copy = (from: string, ...to: string[]): Promise<void> =>
    cp(from, join(folder, ...to), { recursive: true, dereference: true });
  await copy(join(DIST, 'cli'), 'cli');
  for (const name of MODULES) await copy(join(ROOT, 'node_modules', name), 'node_modules', name);
  await copy(libsqlFolder(WINDOWS), 'node_modules', libsqlPackage(WINDOWS));
  await symlink(node, join(folder, 'node.exe'));
}

/** Runs a Node script beside a new Wine that has the built command in `C:\kartei`. That Wine is then removed. */
export async function withWine(script: string[]): Promise<number> {
  if (process.platform !== 'linux' || process.arch !== 'x64')
    throw new Missing('The Windows tests run under Wine, which needs Linux on x64.');
  await ensurePackages(PACKAGES);
  const node = await windowsNode();
  await fetchLibsql(WINDOWS);
  const scratch = await mkdtemp(join(tmpdir(), 'kartei-wine-'));
  const env = wineEnvironment(scratch);
  const drive = join(env.WINEPREFIX!, 'drive_c');
  // Ctrl+C does not reach Wine's server, so it must end the current step and not this process.
  const stop = new AbortController();
  const interrupt = (): void => stop.abort();
  const quietly = { env, stdio: 'ignore', signal: stop.signal } as const;
  for (const signal of SIGNALS) process.on(signal, interrupt);
  try {
    for (const folder of [env.WINEPREFIX!, env.XDG_RUNTIME_DIR!]) await mkdir(folder, { mode: 0o700 });
    // It stays up between two commands, but ends by itself if this process is killed.
    await run('wineserver', ['-p120'], quietly);
    await run('wine', ['wineboot', '--init'], quietly);
    await run('wine', ['winecfg', '-v', 'win10'], quietly);
    await addRandomSource(join(drive, 'windows', 'system32'), scratch);
    await installCommand(join(drive, 'kartei'), node);
    return await exitCodeOf(process.execPath, script, { cwd: ROOT, env, signal: stop.signal });
  } finally {
    // Both concern only the server of this prefix.
    for (const option of ['--kill', '--wait']) await exitCodeOf('wineserver', [option], { env, stdio: 'ignore' });
    await rm(scratch, { recursive: true, force: true, maxRetries: 3 });
    for (const signal of SIGNALS) process.off(signal, interrupt);
  }
}
