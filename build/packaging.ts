import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, type Configuration } from 'electron-builder';
import { buildAll } from './bundle';
import { EXECUTABLE, HOMEPAGE, LIBRARIES, MAINTAINER, makeDeb } from './debian';
import { FUSES } from './fuses';
import { licenceList } from './licences';
import { DIST, ROOT } from './places';
import { findRuntime } from './runtime';
import { TEST_RUNTIME_VERSION } from './test-runtime';

const RELEASE = join(ROOT, 'release');
const PLATFORM = `${process.platform}-${process.arch}`;
const LIBSQL_BINARY = `@libsql/${PLATFORM}${{ linux: '-gnu', win32: '-msvc' }[process.platform as string] ?? ''}`;
/** What stays outside the bundles, because it loads a native binary. */
const SHIPPED_PACKAGES = ['keytar', 'libsql', LIBSQL_BINARY, '@neon-rs/load', 'detect-libc'];

function writeLicences(): string {
  const bundled = ['app', 'renderer'].map((folder) =>
    readFileSync(join(DIST, folder, 'THIRD-PARTY-LICENSES.txt'), 'utf8'),
  );
  const folders = SHIPPED_PACKAGES.map((name) =>
    [join('libsql', 'node_modules', name), name].map((path) => join(ROOT, 'node_modules', path)).find(existsSync)!,
  );
  const path = join(DIST, 'THIRD-PARTY-LICENSES.txt');
  writeFileSync(path, [...bundled, licenceList(folders)].join('\n'));
  return path;
}

function otherBinaries(): string[] {
  const others = (folder: string, own: string): string[] =>
    readdirSync(join(ROOT, 'node_modules', folder))
      .map((name) => `${folder}/${name}`)
      .filter((path) => path !== own);
  return [
    ...others('keytar/prebuilds', `keytar/prebuilds/${PLATFORM}`),
    ...others('@libsql', LIBSQL_BINARY),
    'keytar/{build,src}',
    'node-addon-api',
  ];
}

/** Signing needs nothing here: electron-builder reads CSC_LINK, CSC_KEY_PASSWORD and the APPLE_* variables. */
function configuration(): Configuration {
  return {
    appId: 'org.kartei.app',
    directories: { output: RELEASE, buildResources: join(ROOT, 'build') },
    artifactName: 'kartei-${version}-${os}-${arch}.${ext}',
    extraMetadata: { homepage: HOMEPAGE },
    files: [
      'dist/app/*.cjs',
      'dist/renderer/{index.html,assets/*}',
      ...otherBinaries().map((path) => `!**/node_modules/${path}{,/**}`),
    ],
    extraFiles: [
      {
        from: writeLicences(),
        to: process.platform === 'darwin' ? 'Resources/THIRD-PARTY-LICENSES.txt' : 'THIRD-PARTY-LICENSES.txt',
      },
    ],
    asarUnpack: ['**/*.node'],
    npmRebuild: false,
    electronFuses: FUSES,
    electronLanguages: ['de', 'en', 'en-GB', 'en-US', 'en_GB'],
    publish: null,
    win: { target: ['nsis', 'msi'] },
    nsis: { oneClick: false },
    msi: { perMachine: true },
    mac: { target: 'dmg', category: 'public.app-category.productivity' },
    linux: { target: ['deb', 'AppImage'], executableName: EXECUTABLE, category: 'Office', maintainer: MAINTAINER },
    deb: { depends: LIBRARIES, recommends: ['gnome-keyring'] },
  };
}

/** Makes the installers of the system it runs on, in `release`. */
export async function makePackages(args: string[]): Promise<void> {
  const { folder, executable } = await findRuntime(args.includes('--test-runtime'));
  await buildAll();
  const config = configuration();
  if (!folder) {
    try {
      return void (await build({ projectDir: ROOT, config, publish: 'never' }));
    } catch (error) {
      if (process.platform !== 'linux' || !/ENOTFOUND|EAI_AGAIN|ECONN|ETIMEDOUT|download/i.test(String(error)))
        throw error;
      console.error('The packaging tools are out of reach: making the unpacked app and a .deb only.');
    }
  }
  // Every target but `dir` downloads a tool from GitHub.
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
