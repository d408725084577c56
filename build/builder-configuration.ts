import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import type { AfterPackContext, Configuration } from 'electron-builder';
import { APP_ID } from '../electron/main/app-id';
import { EXECUTABLE, HOMEPAGE, LIBRARIES, MAINTAINER } from './debian';
import { fusesFor } from './fuses';
import { nativeFiles, packedLibsqlFolder, type Target } from './native-modules';
import { DIST, ROOT } from './places';
import { findVisualCpp, RUNTIME_DLL } from './visual-cpp';
import { windowsSigning } from './windows-signing';

export const RELEASE = join(ROOT, 'release');
export const LICENCES = join(DIST, 'THIRD-PARTY-LICENSES.txt');

function libsqlIn({ packager, appOutDir }: AfterPackContext, target: Target): string {
  return packedLibsqlFolder(packager.getResourcesDir(appOutDir), target);
}

function forWindows(target: Target, env: NodeJS.ProcessEnv): Configuration {
  const runtime = findVisualCpp(env);
  return {
    win: { target: ['nsis', 'msi'], ...windowsSigning(env) },
    nsis: { oneClick: false },
    msi: { perMachine: true },
    // Node has Windows look for a module's libraries in the module's own folder first. Added after signing, the
    // file keeps Microsoft's signature. On Windows this hook also runs when there is nothing to sign with.
    afterSign: (context) => copyFileSync(runtime, join(libsqlIn(context, target), RUNTIME_DLL)),
  };
}

/** electron-builder reads CSC_LINK, CSC_KEY_PASSWORD and the APPLE_* variables itself. */
const FOR_MAC: Configuration = {
  // Electron would run on 13, but libsql's binaries are built for 14.
  mac: { target: 'dmg', category: 'public.app-category.productivity', minimumSystemVersion: '14.0' },
};

const FOR_LINUX: Configuration = {
  linux: {
    target: ['deb', 'AppImage'],
    executableName: EXECUTABLE,
    syncDesktopName: true,
    category: 'Office',
    maintainer: MAINTAINER,
  },
  deb: { depends: LIBRARIES, recommends: ['gnome-keyring'] },
  // The default is `--no-sandbox`.
  appImage: { executableArgs: [] },
};

export function builderConfiguration(target: Target, env: NodeJS.ProcessEnv): Configuration {
  const { platform } = target;
  return {
    appId: APP_ID,
    directories: { output: RELEASE, buildResources: join(ROOT, 'build') },
    artifactName: 'kartei-${version}-${os}-${arch}.${ext}',
    extraMetadata: { homepage: HOMEPAGE },
    files: ['dist/app/*.cjs', 'dist/renderer/{index.html,assets/*}', ...nativeFiles(target)],
    extraFiles: [{ from: LICENCES, to: `${platform === 'darwin' ? 'Resources/' : ''}THIRD-PARTY-LICENSES.txt` }],
    asarUnpack: ['**/*.node'],
    npmRebuild: false,
    electronFuses: fusesFor(platform),
    electronLanguages: ['de', 'en', 'en-GB', 'en-US', 'en_GB'],
    publish: null,
    afterPack: (context) => void libsqlIn(context, target),
    ...(platform === 'win32' ? forWindows(target, env) : platform === 'darwin' ? FOR_MAC : FOR_LINUX),
  };
}
