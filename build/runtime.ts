import { join } from 'node:path';
import { officialElectron } from './electron-download';
import { ROOT } from './places';
import { IS_ROOT, Missing } from './processes';
import { ELECTRON_LIBRARIES, ensurePackages } from './system-packages';
import { TEST_RUNTIME_VERSION, testRuntime } from './test-runtime';

const PACKAGE = join(ROOT, 'node_modules', 'electron');
const NO_DOWNLOAD =
  "Electron could not be downloaded. Check the network, or set HTTPS_PROXY or ELECTRON_MIRROR. If a proxy inspects TLS, name its certificate in npm's cafile setting.";

export const TEST_RUNTIME_FLAG = '--test-runtime';

export interface Runtime {
  executable: string;
  isTestRuntime: boolean;
}

/** Chromium does not start as root with its sandbox. Nobody else gets this flag. */
export const SANDBOX_FLAGS = IS_ROOT ? ['--no-sandbox'] : [];

async function fallBack(isAllowed: boolean): Promise<string> {
  if (process.platform !== 'linux' || process.arch !== 'x64') throw new Missing(NO_DOWNLOAD);
  if (!isAllowed) {
    throw new Missing(
      `${NO_DOWNLOAD}\nOr add "-- ${TEST_RUNTIME_FLAG}" to use conda-forge's Electron ${TEST_RUNTIME_VERSION}, which gets no security updates.`,
    );
  }
  const executable = await testRuntime().catch((error: unknown) => {
    throw error instanceof Missing
      ? new Missing(`${NO_DOWNLOAD}\nThere is no fallback either: ${error.message}`)
      : error;
  });
  console.error(`The official Electron is out of reach: using the test runtime (Electron ${TEST_RUNTIME_VERSION}).`);
  return executable;
}

/** The official Electron if it can be had. Otherwise the test runtime, where the caller allows it. */
export async function findRuntime(mayFallBack: boolean): Promise<Runtime> {
  await ensurePackages(ELECTRON_LIBRARIES);
  const official = await officialElectron(PACKAGE);
  if (official) return { executable: official, isTestRuntime: false };
  return { executable: await fallBack(mayFallBack), isTestRuntime: true };
}
