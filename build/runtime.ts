import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './places';
import { exitCodeOf, IS_ROOT, Stop } from './processes';
import { ELECTRON_LIBRARIES, ensurePackages } from './system-packages';
import { TEST_RUNTIME_VERSION, testRuntime } from './test-runtime';

const PACKAGE = join(ROOT, 'node_modules', 'electron');
const PROBE_MS = 5000;
const DOWNLOAD_MS = 600_000;

export interface Runtime {
  executable: string;
  /** Set for the test runtime. */
  folder?: string;
}

/** Chromium does not start as root with its sandbox. Nobody else gets this flag. */
export const SANDBOX_FLAGS = IS_ROOT ? ['--no-sandbox'] : [];

function installedElectron(): string | null {
  const note = join(PACKAGE, 'path.txt');
  const path = existsSync(note) ? join(PACKAGE, 'dist', readFileSync(note, 'utf8')) : null;
  return path && existsSync(path) ? path : null;
}

async function officialElectron(): Promise<string | null> {
  if (installedElectron()) return installedElectron();
  const source = process.env.ELECTRON_MIRROR ?? 'https://github.com/electron/electron/releases';
  const isNear = await fetch(source, { method: 'HEAD', signal: AbortSignal.timeout(PROBE_MS) }).then(
    (answer) => answer.status < 500,
    () => false,
  );
  if (isNear) console.error('Downloading Electron…');
  // Where the source does not answer, the installer still gets a moment: it may have the download in its cache.
  await exitCodeOf(process.execPath, [join(PACKAGE, 'install.js')], {
    stdio: 'ignore',
    timeout: isNear ? DOWNLOAD_MS : PROBE_MS * 2,
  });
  return installedElectron();
}

/** The official Electron if it can be had. Otherwise the test runtime, where the caller allows it. */
export async function findRuntime(mayFallBack: boolean): Promise<Runtime> {
  await ensurePackages(ELECTRON_LIBRARIES);
  const executable = await officialElectron();
  if (executable) return { executable };
  if (process.platform !== 'linux' || process.arch !== 'x64')
    throw new Stop('Electron could not be downloaded from GitHub. Check the network, or set ELECTRON_MIRROR.');
  if (!mayFallBack) {
    throw new Stop(
      `Electron could not be downloaded from GitHub. Set ELECTRON_MIRROR, or add "-- --test-runtime" to use Electron ${TEST_RUNTIME_VERSION} from a third party, which gets no security updates.`,
    );
  }
  console.error(`The official Electron is out of reach: using the test runtime (Electron ${TEST_RUNTIME_VERSION}).`);
  const folder = await testRuntime();
  return { executable: join(folder, 'electron'), folder };
}
