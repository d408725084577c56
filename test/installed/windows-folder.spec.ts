import { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { listPackage } from '@electron/asar';
import { ROOT } from '../../build/places';
import { expect, test } from '../e2e/fixtures';
import { scratchFolder } from '../support/cleanup';
import { startProcess } from '../support/command';

/** Packs the folder that NSIS and MSI both wrap. No Electron for Windows is at hand, so fuses and checksum stay out. */
const PACK = `
  const { build } = await import('electron-builder');
  const { builderConfiguration } = await import('./build/builder-configuration.ts');
  const { fetchLibsql } = await import('./build/native-modules.ts');
  const [electronDist, output, icon] = process.argv.slice(1);
  const target = { platform: 'win32', arch: 'x64' };
  await fetchLibsql(target);
  const config = { ...builderConfiguration(target, process.env), electronDist, electronFuses: null };
  config.win.icon = icon;
  config.disableAsarIntegrity = true;
  await build({ win: ['dir'], x64: true, publish: 'never', config: { ...config, directories: { output } } });`;

/** The PNG in an icon file of one entry, which spares electron-builder the download of its converter. */
function iconIn(folder: string) {
  const picture = readFileSync(join(ROOT, 'build', 'icon.png'));
  const header = Buffer.from('000001000100' + '0000000001002000' + '00000000' + '16000000', 'hex');
  header.writeUInt32LE(picture.length, 14);
  writeFileSync(join(folder, 'icon.ico'), Buffer.concat([header, picture]));
  return join(folder, 'icon.ico');
}

for (const signs of [true, false]) {
  test(`the Windows app has the Visual C++ runtime beside libsql, with ${signs ? 'every other' : 'no'} binary signed`, async () => {
    const work = scratchFolder();
    const electron = join(work, 'electron');
    const output = join(work, 'output');
    const signed = join(work, 'signed');
    for (const name of ['resources', 'locales']) mkdirSync(join(electron, name), { recursive: true });
    // Any Windows binary does in place of Electron's and Microsoft's.
    for (const path of ['electron/electron.exe', 'electron/ffmpeg.dll', 'vcruntime140.dll'])
      copyFileSync(join(ROOT, 'node_modules/keytar/prebuilds/win32-x64/keytar.node'), join(work, path));
    for (const path of [signed, join(electron, 'locales', 'de.pak')]) writeFileSync(path, '');
    const env = {
      HOME: process.env.KARTEI_USER_HOME,
      KARTEI_VC_RUNTIME: work,
      KARTEI_SIGN_COMMAND: signs ? `>>${signed} basename` : '',
    };
    const args = ['--import', 'tsx', '--input-type=module', '--eval', PACK, electron, output, iconIn(work)];
    const { code, out, err } = await startProcess(process.execPath, args, { cwd: ROOT, env });
    expect(code, out + err).toBe(0);

    const resources = join(output, 'win-unpacked', 'resources');
    const libsql = 'node_modules/@libsql/win32-x64-msvc';
    expect(readdirSync(join(resources, 'app.asar.unpacked', libsql))).toEqual(
      expect.arrayContaining(['index.node', 'vcruntime140.dll']),
    );
    expect(listPackage(join(resources, 'app.asar'))).toEqual(
      expect.arrayContaining([`/${libsql}/package.json`, '/dist/app/main.cjs']),
    );
    expect(readFileSync(signed, 'utf8').split('\n').filter(Boolean).sort()).toEqual(
      signs ? ['Kartei.exe', 'ffmpeg.dll', 'index.node', 'keytar.node'] : [],
    );
  });
}
