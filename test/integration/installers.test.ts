import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { validateConfiguration } from 'app-builder-lib/out/util/config/config.js';
import { expect, test } from 'vitest';
import { builderConfiguration } from '../../build/builder-configuration';
import { packedLibsqlFolder, targetsOf } from '../../build/native-modules';
import { ROOT } from '../../build/places';
import { findVisualCpp } from '../../build/visual-cpp';
import { windowsSigning } from '../../build/windows-signing';
import { scratchFolder } from '../support/cleanup';

const AZURE = {
  KARTEI_AZURE_ENDPOINT: 'https://signing.example',
  KARTEI_AZURE_ACCOUNT: 'account',
  KARTEI_AZURE_PROFILE: 'profile',
  KARTEI_AZURE_PUBLISHER: 'Universität',
};
const validate = (config) => validateConfiguration(config, { isEnabled: false } as never);

/** Puts a real Windows library of that architecture at the path. */
function library(path: string, arch = 'x64') {
  mkdirSync(dirname(path), { recursive: true });
  copyFileSync(join(ROOT, 'node_modules', 'keytar', 'prebuilds', `win32-${arch}`, 'keytar.node'), path);
  return path;
}

const withRuntime = () => ({ KARTEI_VC_RUNTIME: dirname(library(join(scratchFolder(), 'vcruntime140.dll'))) });

test('the configuration of every system and way of signing fits electron-builder’s schema', async () => {
  const targets = (['win32', 'darwin', 'linux'] as const).flatMap((platform) => targetsOf(platform, 'arm64'));
  expect(targets.map(({ platform, arch }) => `${platform}-${arch}`)).toEqual([
    'win32-x64',
    'darwin-arm64',
    'darwin-x64',
    'linux-arm64',
  ]);
  for (const target of targets) {
    for (const signing of [{}, AZURE, { KARTEI_SIGN_COMMAND: 'signtool sign' }, { CSC_LINK: 'a.pfx' }])
      await validate(builderConfiguration(target, { ...withRuntime(), ...signing }));
  }
  await expect(validate({ win: { azureSignOptions: { endpoint: 'x' } } })).rejects.toThrow('azureSignOptions');
});

test('only Linux leaves Node’s variables on, and its AppImage passes no flag', () => {
  const [windows, mac, linux] = (['win32', 'darwin', 'linux'] as const).map((platform) =>
    builderConfiguration({ platform, arch: 'x64' }, withRuntime()),
  );
  expect([windows, mac, linux].map((each) => each.electronFuses!.enableNodeOptionsEnvironmentVariable)).toEqual([
    false,
    false,
    true,
  ]);
  expect(linux.appImage).toEqual({ executableArgs: [] });
});

test('signing that is set up incompletely or in two ways stops packaging, and signing that is set up must succeed', () => {
  expect(() => windowsSigning({ ...AZURE, KARTEI_AZURE_PROFILE: '' })).toThrow('needs KARTEI_AZURE_PROFILE.');
  expect(() => windowsSigning({ ...AZURE, CSC_LINK: 'a.pfx' })).toThrow('KARTEI_AZURE_ENDPOINT, CSC_LINK');
  expect(windowsSigning({ CSC_LINK: '', KARTEI_SIGN_COMMAND: '' }).forceCodeSigning).toBe(false);
  expect(windowsSigning(AZURE)).toEqual({
    forceCodeSigning: true,
    signExts: ['.dll', '.node'],
    azureSignOptions: {
      endpoint: 'https://signing.example',
      codeSigningAccountName: 'account',
      certificateProfileName: 'profile',
      publisherName: 'Universität',
    },
  });
});

test('the signing command gets the file whatever its name, and its failure stops packaging', async () => {
  const folder = scratchFolder();
  const tool = join(folder, 'tool.cjs');
  const path = join(folder, 'a b & $HOME %OS%.dll');
  writeFileSync(tool, `require('node:fs').writeFileSync(process.argv[3], process.argv[2])`);
  const env = { ...process.env, CSC_LINK: '', KARTEI_SIGN_COMMAND: `"${process.execPath}" "${tool}" signed` };
  const { sign } = windowsSigning(env).signtoolOptions!;
  await sign({ path });
  expect(readFileSync(path, 'utf8')).toBe('signed');
  writeFileSync(tool, 'process.exit(3)');
  await expect(sign({ path })).rejects.toThrow('exit code 3');
});

test('the newest Visual C++ runtime for x64 is taken from Visual Studio, and without one packaging stops', () => {
  const ProgramFiles = scratchFolder();
  const redist = join(ProgramFiles, 'Microsoft Visual Studio/2022/BuildTools/VC/Redist/MSVC');
  const add = (version: string, arch: string) =>
    library(join(redist, version, arch, 'Microsoft.VC143.CRT', 'vcruntime140.dll'), arch);
  const forArm = dirname(add('14.50.1', 'arm64'));
  expect(() => builderConfiguration({ platform: 'win32', arch: 'x64' }, { ProgramFiles })).toThrow(
    /must bring vcruntime140.dll.*KARTEI_VC_RUNTIME/,
  );
  add('14.9.1', 'x64');
  const newest = add('14.44.1', 'x64');
  expect(findVisualCpp({ ProgramFiles })).toBe(newest);
  expect(() => findVisualCpp({ ProgramFiles, KARTEI_VC_RUNTIME: forArm })).toThrow('holds no vcruntime140.dll for x64');
});

test('an app with the native modules of another architecture is not packaged', () => {
  const resources = scratchFolder();
  const modules = join(resources, 'app.asar.unpacked', 'node_modules');
  library(join(modules, 'keytar/prebuilds/darwin-x64/keytar.node'));
  library(join(modules, '@libsql/darwin-arm64/index.node'));
  expect(() => packedLibsqlFolder(resources, { platform: 'darwin', arch: 'x64' })).toThrow('holds darwin-arm64');
});
