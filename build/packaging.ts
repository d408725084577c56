import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Arch, build, Platform, type Configuration } from 'electron-builder';
import { builderConfiguration, LICENCES, RELEASE } from './builder-configuration';
import { buildAll } from './bundle';
import { makeDeb } from './debian';
import { licenceList } from './licences';
import { fetchLibsql, libsqlFolder, targetsOf, type Target } from './native-modules';
import { DIST, ROOT } from './places';
import { findRuntime, type Runtime } from './runtime';
import { TEST_RUNTIME_VERSION } from './test-runtime';

/** What stays outside the bundles, because it loads a native binary. */
const SHIPPED_PACKAGES = ['keytar', 'libsql', '@neon-rs/load', 'detect-libc'];

function writeLicences(target: Target): void {
  const bundled = ['app', 'renderer'].map((folder) =>
    readFileSync(join(DIST, folder, 'THIRD-PARTY-LICENSES.txt'), 'utf8'),
  );
  const folders = SHIPPED_PACKAGES.map((name) =>
    [join('libsql', 'node_modules', name), name].map((path) => join(ROOT, 'node_modules', path)).find(existsSync)!,
  );
  writeFileSync(LICENCES, [...bundled, licenceList([...folders, libsqlFolder(target)])].join('\n'));
}

/** Every target but `dir` downloads a tool from GitHub. */
async function makeDebAlone(config: Configuration, { folder, executable }: Runtime): Promise<void> {
  const output = folder ? join(RELEASE, 'test-runtime') : RELEASE;
  const runtime = { electronDist: join(executable, '..'), ...(folder && { electronVersion: TEST_RUNTIME_VERSION }) };
  await build({
    projectDir: ROOT,
    linux: ['dir'],
    publish: 'never',
    config: { ...config, ...runtime, directories: { ...config.directories, output } },
  });
  const unpacked = join(output, process.arch === 'x64' ? 'linux-unpacked' : `linux-${process.arch}-unpacked`);
  console.error(`Made ${await makeDeb(unpacked, folder ? 'kartei-test-runtime' : 'kartei', RELEASE)}`);
}

async function makeInstallers(target: Target, runtime: Runtime): Promise<void> {
  const config = builderConfiguration(target, process.env);
  await fetchLibsql(target);
  writeLicences(target);
  if (runtime.folder) return makeDebAlone(config, runtime);
  try {
    const targets = Platform.current().createTarget(null, Arch[target.arch]);
    await build({ projectDir: ROOT, config, targets, publish: 'never' });
  } catch (error) {
    if (process.platform !== 'linux' || !/ENOTFOUND|EAI_AGAIN|ECONN|ETIMEDOUT|download/i.test(String(error)))
      throw error;
    console.error(`The packaging tools are out of reach (${String(error)}): making the unpacked app and a .deb only.`);
    await makeDebAlone(builderConfiguration(target, process.env), runtime);
  }
}

/** Makes the installers of the system it runs on, in `release`. */
export async function makePackages(args: string[]): Promise<void> {
  const runtime = await findRuntime(args.includes('--test-runtime'));
  await buildAll();
  // One run per architecture, since each has its own native modules.
  for (const target of targetsOf(process.platform, process.arch)) await makeInstallers(target, runtime);
}
