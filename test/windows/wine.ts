import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, mkdirSync, mkdtempSync, openSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { later, scratchFolder } from '../support/cleanup';

if (!process.env.WINEPREFIX) throw new Error('Run these tests with: npm test -- windows');
const DRIVE = join(process.env.WINEPREFIX, 'drive_c');
export const INSTALLATION = join(DRIVE, 'kartei');

/** How Windows names a file. Wine shows everything outside its own drive as Z:. */
export function windowsPath(path: string) {
  return (path.startsWith(DRIVE) ? `C:/${relative(DRIVE, path)}` : `Z:${path}`).replaceAll('/', '\\');
}

/** The reverse, for a path on C:. */
export const linuxPath = (path: string) => join(DRIVE, ...path.split('\\').slice(1));

/** A new folder on C:, with spaces and umlauts in its path as in many a user's profile. */
export function windowsFolder() {
  const profile = join(DRIVE, 'users', 'Jörg Müller-Weiß');
  mkdirSync(profile, { recursive: true });
  return mkdtempSync(join(profile, 'Meine Einträge '));
}

export const filesIn = (folder: string) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)));

/** Starts Windows Node. Its standard streams are files, since it cannot use Linux's pipes. */
export function windowsNode(args: string[], { input = '', env = {} as NodeJS.ProcessEnv } = {}) {
  const folder = scratchFolder();
  const read = (name: string) => readFileSync(join(folder, name), 'utf8');
  writeFileSync(join(folder, 'in'), input);
  const stdio = ['in', 'out', 'err'].map((name) => openSync(join(folder, name), name === 'in' ? 'r' : 'w'));
  const preload = windowsPath(join(import.meta.dirname, 'no-keep-alive.cjs'));
  const child = spawn('wine', [windowsPath(join(INSTALLATION, 'node.exe')), '-r', preload, ...args], {
    cwd: INSTALLATION,
    env: { ...process.env, ...env },
    stdio,
  });
  stdio.forEach((descriptor) => closeSync(descriptor));
  const done = once(child, 'exit').then(([code]) => {
    const out = read('out');
    const err = read('err');
    // Wine ends a process that has crashed with the exit code 0.
    if (/^wine: Unhandled /m.test(err)) throw new Error(`The process crashed: ${err}`);
    const json = () => {
      if (code !== 0) throw new Error(`Exit code ${code}: ${err}`);
      return JSON.parse(out);
    };
    return { code: code as number | null, out, err, json };
  });
  const kill = () => (child.kill('SIGKILL'), done);
  later(kill);
  /** Waits until `look` finds something, and fails if the process ends first. */
  const until = async <T>(look: (output: string) => T) => {
    for (; ; await sleep(10)) {
      const hasEnded = child.exitCode !== null || child.signalCode !== null;
      const found = look(read('out') + read('err'));
      if (found) return found;
      if (hasEnded) throw new Error(`The process ended early, with ${child.exitCode}: ${read('err')}`);
    }
  };
  return Object.assign(done, { kill, until });
}

/** The entries of Kartei in the Credential Manager whose names start with `prefix`. */
export async function credentials(prefix: string): Promise<Record<string, string>> {
  const script = `require('keytar').findCredentials('Kartei').then((all) => console.log(JSON.stringify(all)))`;
  const all: { account: string; password: string }[] = (await windowsNode(['-e', script])).json();
  return Object.fromEntries(
    all
      .filter(({ account }) => account.startsWith(prefix))
      .map((each) => [each.account.slice(prefix.length), each.password]),
  );
}

/** libuv's flag for sharing a file with nobody. */
const EXCLUSIVE = 0x10000000;

/**
 * Keeps a file open in another Windows process, as a virus scanner does. That stops it from being replaced, and
 * with `exclusive` from being opened or removed too.
 */
export async function holdOpen(path: string, { exclusive = false } = {}) {
  const script = `fs.openSync(process.argv[1], ${exclusive ? EXCLUSIVE : 0}); console.log('open'); setInterval(() => {}, 1e6)`;
  const holder = windowsNode(['-e', script, windowsPath(path)]);
  await holder.until((output) => output.includes('open\n'));
  return { release: holder.kill };
}

/** Bundles a script of `programs` with the product code it imports, and returns its Windows path. */
export async function windowsProgram(name: string) {
  const { build } = await import('vite');
  const outDir = join(INSTALLATION, name);
  await build({
    configFile: false,
    logLevel: 'error',
    ssr: { noExternal: true, external: ['keytar'] },
    build: {
      ssr: join(import.meta.dirname, 'programs', `${name}.ts`),
      outDir,
      rolldownOptions: { output: { format: 'cjs', entryFileNames: 'main.cjs', chunkFileNames: '[name]-[hash].cjs' } },
    },
  });
  return windowsPath(join(outDir, 'main.cjs'));
}
