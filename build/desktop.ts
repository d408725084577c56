import { mkdir, mkdtemp, rm } from 'node:fs/promises';
import { homedir, tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from './places';
import { exitCodeOf } from './processes';
import { ensurePrograms } from './system-packages';

const WITH_KEYRING = 'printf kartei | gnome-keyring-daemon --unlock --components=secrets >/dev/null 2>&1; exec "$@"';

/** The user's settings for Kartei, and the one that editors built on Electron leave in their terminals. */
const APP_VARIABLES = ['KARTEI_HOME', 'KARTEI_POLICY', 'KARTEI_PASSWORD', 'ELECTRON_RUN_AS_NODE'];
/** What leads a program to the user's keyring, settings and Wayland display. */
const SESSION_VARIABLES = [
  'DBUS_SESSION_BUS_ADDRESS',
  'GNOME_KEYRING_CONTROL',
  'XDG_DATA_HOME',
  'XDG_CONFIG_HOME',
  'XDG_CACHE_HOME',
  'XDG_SESSION_TYPE',
  'WAYLAND_DISPLAY',
];

interface DesktopOptions {
  variables?: NodeJS.ProcessEnv;
  opensWindows?: boolean;
  /** Keeps the user's proxy, which cannot reach the servers that tests start on loopback. */
  goesOnline?: boolean;
}

function unset(names: string[]): NodeJS.ProcessEnv {
  return Object.fromEntries(names.map((name) => [name, undefined]));
}

export function withoutProxy(): NodeJS.ProcessEnv {
  return unset(Object.keys(process.env).filter((name) => /^(https?|all|no|auto)_proxy$/i.test(name)));
}

/** The command line that runs `command` with a D-Bus and an unlocked keyring of its own, and Xvfb if asked. */
export function privateSession(command: string[], needsXvfb: boolean): [program: string, args: string[]] {
  const session = ['--', 'sh', '-c', WITH_KEYRING, 'sh', ...command];
  if (!needsXvfb) return ['dbus-run-session', session];
  return ['xvfb-run', ['-a', '-s', '-screen 0 1920x1200x24', 'dbus-run-session', ...session]];
}

/** Variables that point a session at a scratch home, away from the user's keyring and settings. */
export function scratchEnvironment(home: string): NodeJS.ProcessEnv {
  return {
    ...process.env,
    ...unset([...APP_VARIABLES, ...SESSION_VARIABLES]),
    HOME: home,
    XDG_RUNTIME_DIR: join(home, 'run'),
    NO_AT_BRIDGE: '1',
    // Electron and Wine read paths in the locale's encoding, and the user's locale may not be installed.
    LC_ALL: 'C.UTF-8',
  };
}

function ensureKeyring(): Promise<void> {
  const programs = { 'dbus-run-session': 'dbus-x11', 'gnome-keyring-daemon': 'gnome-keyring' };
  return ensurePrograms(programs, ['libsecret-1-0']);
}

export async function ensureXvfb(): Promise<void> {
  await ensurePrograms({ 'xvfb-run': 'xvfb', xauth: 'xauth' }, ['fonts-dejavu-core']);
}

/** Runs a Node script on a private desktop. macOS and Windows have only the one keychain, which is then used. */
export async function onPrivateDesktop(script: string[], options: DesktopOptions = {}): Promise<number> {
  const variables = { ...(!options.goesOnline && withoutProxy()), ...options.variables };
  if (process.platform !== 'linux') {
    const env = { ...process.env, ...unset(APP_VARIABLES), ...variables };
    return exitCodeOf(process.execPath, script, { cwd: ROOT, env });
  }
  const needsXvfb = !!options.opensWindows && !process.env.DISPLAY;
  await ensureKeyring();
  if (needsXvfb) await ensureXvfb();
  const home = await mkdtemp(join(tmpdir(), 'kartei-desktop-'));
  try {
    await mkdir(join(home, 'run'), { mode: 0o700 });
    const env: NodeJS.ProcessEnv = {
      ...scratchEnvironment(home),
      TMPDIR: home,
      KARTEI_USER_HOME: homedir(),
      ...variables,
    };
    // The key to the user's display lies in the real home.
    if (env.DISPLAY) env.XAUTHORITY ??= join(homedir(), '.Xauthority');
    const [program, args] = privateSession([process.execPath, ...script], needsXvfb);
    return await exitCodeOf(program, args, { cwd: ROOT, env });
  } finally {
    await rm(home, { recursive: true, force: true, maxRetries: 3 });
  }
}
