import { join } from 'node:path';
import { officialElectron } from './electron-download';
import { ROOT } from './places';
import { IS_ROOT, Stop } from './processes';
import { ELECTRON_LIBRARIES, ensurePackages } from './system-packages';
import { TEST_RUNTIME_VERSION, testRuntime } from './test-runtime';

const PACKAGE = join(ROOT, 'node_modules', 'electron');

export interface Runtime {
  executable: string;
  /** Set for the test runtime. */
  folder?: string;
}

/** Chromium does not start as root with its sandbox. Nobody else gets this flag. */
export const SANDBOX_FLAGS = IS_ROOT ? ['--no-sandbox'] : [];

/** The official Electron if it can be had. Otherwise the test runtime, where the caller allows it. */
export async function findRuntime(mayFallBack: boolean): Promise<Runtime> {
  await ensurePackages(ELECTRON_LIBRARIES);
  const executable = await officialElectron(PACKAGE);
  if (executable) return { executable };
  if (process.platform !== 'linux' || process.arch !== 'x64')
    throw new Stop('Electron could not be downloaded. Check the network, or set HTTPS_PROXY or ELECTRON_MIRROR.');
  if (!mayFallBack) {
    throw new Stop(
      `Electron could not be downloaded. Set HTTPS_PROXY or ELECTRON_MIRROR, or add "-- --test-runtime" to use Electron ${TEST_RUNTIME_VERSION} from a third party, which gets no security updates.`,
    );
  }
  console.error(`The official Electron is out of reach: using the test runtime (Electron ${TEST_RUNTIME_VERSION}).`);
  const folder = await testRuntime();
  return { executable: join(folder, 'electron'), folder };
}
