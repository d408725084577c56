import { mkdir, mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from './places';
import { exitCodeOf } from './processes';
import { ensurePackages, TEST_TOOLS } from './system-packages';

const WITH_KEYRING = 'printf kartei | gnome-keyring-daemon --unlock --components=secrets >/dev/null 2>&1; exec "$@"';

/** The command line that runs `command` with a D-Bus and an unlocked keyring of its own, and Xvfb if asked. */
export function privateSession(command: string[], needsDisplay: boolean): [string, string[]] {
  const display = needsDisplay ? ['xvfb-run', '-a', '-s', '-screen 0 1920x1200x24'] : [];
  const [program, ...args] = [...display, 'dbus-run-session', '--', 'sh', '-c', WITH_KEYRING, 'sh', ...command];
  return [program!, args];
}

/** Variables that point a session at a scratch home, away from the user's keyring and settings. */
export function scratchEnvironment(home: string): NodeJS.ProcessEnv {
  const unset = [
    'DBUS_SESSION_BUS_ADDRESS',
    'GNOME_KEYRING_CONTROL',
    'XDG_DATA_HOME',
    'XDG_CONFIG_HOME',
    'XDG_CACHE_HOME',
    'WAYLAND_DISPLAY',
    'KARTEI_HOME',
    'KARTEI_POLICY',
    'KARTEI_PASSWORD',
    'ELECTRON_RUN_AS_NODE',
  ];
  return {
    ...process.env,
    ...Object.fromEntries(unset.map((name) => [name, undefined])),
    HOME: home,
    XDG_RUNTIME_DIR: join(home, 'run'),
    NO_AT_BRIDGE: '1',
  };
}

/** Runs a Node script on a private desktop. macOS and Windows have only the one keychain, which is then used. */
export async function onPrivateDesktop(script: string[], extra: Record<string, string>): Promise<number> {
  if (process.platform !== 'linux')
    return exitCodeOf(process.execPath, script, { cwd: ROOT, env: { ...process.env, ...extra } });
  await ensurePackages(TEST_TOOLS);
  const home = await mkdtemp(join(tmpdir(), 'kartei-desktop-'));
  try {
    await mkdir(join(home, 'run'), { mode: 0o700 });
    const { DISPLAY, XAUTHORITY = join(process.env.HOME ?? '', '.Xauthority'), HOME = '' } = process.env;
    const env = {
      ...scratchEnvironment(home),
      ...(DISPLAY && { XAUTHORITY }),
      TMPDIR: home,
      KARTEI_USER_HOME: HOME,
      ...extra,
    };
    return await exitCodeOf(...privateSession([process.execPath, ...script], !DISPLAY), { cwd: ROOT, env });
  } finally {
    await rm(home, { recursive: true, force: true, maxRetries: 3 });
  }
}
