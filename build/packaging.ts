import { writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Arch, build, Platform, type Configuration } from 'electron-builder';
import { builderConfiguration, LICENCES, RELEASE } from './builder-configuration';
import { buildAll } from './bundle';
import { makeDeb } from './debian';
import { appLicences } from './licences';
import { fetchLibsql, targetsOf, type Target } from './native-modules';
import { ROOT } from './places';
import { findRuntime, TEST_RUNTIME_FLAG, type Runtime } from './runtime';
import { TEST_RUNTIME_VERSION } from './test-runtime';

/** Works without GitHub, from which electron-builder downloads a tool for every target but `dir`. */
async function makeDebOnly(config: Configuration, { executable, isTestRuntime }: Runtime): Promise<void> {
  const output = isTestRuntime ? join(RELEASE, 'test-runtime') : RELEASE;
  const runtime = {
    electronDist: dirname(executable),
    ...(isTestRuntime && { electronVersion: TEST_RUNTIME_VERSION }),
  };
  await build({
    projectDir: ROOT,
    linux: ['dir'],
    publish: 'never',
    config: { ...config, ...runtime, directories: { ...config.directories, output } },
  });
  const unpacked = join(output, process.arch === 'x64' ? 'linux-unpacked' : `linux-${process.arch}-unpacked`);
  console.error(`Made ${await makeDeb(unpacked, isTestRuntime ? 'kartei-test-runtime' : 'kartei', RELEASE)}`);
}

async function makeInstallers(target: Target, runtime: Runtime): Promise<void> {
  const config = builderConfiguration(target, process.env);
  await fetchLibsql(target);
  writeFileSync(LICENCES, appLicences(target));
  if (runtime.isTestRuntime) return makeDebOnly(config, runtime);
  try {
    const targets = Platform.current().createTarget(null, Arch[target.arch]);
    await build({ projectDir: ROOT, config, targets, publish: 'never' });
  } catch (error) {
    if (process.platform !== 'linux' || !/ENOTFOUND|EAI_AGAIN|ECONN|ETIMEDOUT|download/i.test(String(error)))
      throw error;
    console.error(`The packaging tools are out of reach (${String(error)}): making the unpacked app and a .deb only.`);
    await makeDebOnly(builderConfiguration(target, process.env), runtime);
  }
}

/** Makes the installers of the system it runs on, in `release`. */
export async function makePackages(args: string[]): Promise<void> {
  const runtime = await findRuntime(args.includes(TEST_RUNTIME_FLAG));
  await buildAll();
  // One run per architecture, since each has its own native modules.
  for (const target of targetsOf(process.platform, process.arch)) await makeInstallers(target, runtime);
}
