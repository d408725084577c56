import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { describe } from '../../electron/contract/errors';
import { version } from '../../package.json';
import { windowsCommand, withAccount } from './command';
import { credentials, INSTALLATION, windowsFolder, windowsNode } from './wine';

const NO_RUNTIME = { WINEDLLOVERRIDES: `${process.env.WINEDLLOVERRIDES};vcruntime140=` };
const RUNTIME_MISSING = { code: 1, out: '', err: `${describe({ code: 'runtime-missing' }, 'en')}\n` };

test('without the Visual C++ runtime, the version and the help are still printed', async () => {
  const kartei = windowsCommand(NO_RUNTIME);
  expect(await kartei(['--version'])).toMatchObject({ code: 0, out: `${version}\n`, err: '' });
  expect(await kartei(['--help'])).toMatchObject({ code: 0, out: expect.stringContaining('memberships'), err: '' });
});

test('without the Visual C++ runtime, a command names it before it sends or changes anything', async () => {
  const { studip, kartei, id } = await withAccount();
  studip.requests.length = 0;
  for (const args of [
    ['search', 'lindholm'],
    ['accounts', 'remove', 'Uni'],
    ['--demo', 'me'],
  ])
    expect([args, await kartei(args, '', NO_RUNTIME)]).toMatchObject([args, RUNTIME_MISSING]);
  expect(studip.requests).toEqual([]);
  expect(await credentials(`${id}/`)).toMatchObject({ login: 'root', password: 'demo' });
});

test('the keychain’s addon needs no Visual C++ runtime, so a missing one is never taken for a missing keychain', async () => {
  const script = `require('keytar').getPassword('Kartei', 'absent').then(console.log)`;
  expect(await windowsNode(['-e', script], { env: NO_RUNTIME })).toMatchObject({ code: 0, out: 'null\n' });
});

test.each([
  ['is absent, as on arm64', (binary: string) => rmSync(binary, { recursive: true })],
  ['is damaged', (binary: string) => writeFileSync(join(binary, 'index.node'), 'not a DLL')],
])('the runtime is not blamed when libsql’s binary %s', async (_, spoil) => {
  const installation = windowsFolder();
  for (const part of ['cli', 'node_modules'])
    cpSync(join(INSTALLATION, part), join(installation, part), { recursive: true });
  spoil(join(installation, 'node_modules', '@libsql', 'win32-x64-msvc'));
  for (const env of [{}, NO_RUNTIME]) {
    const { code, err } = await windowsCommand(env, installation)(['accounts', 'list']);
    expect([code, err]).toEqual([1, expect.stringMatching(/^.*(MODULE_NOT_FOUND|ERR_DLOPEN_FAILED).*\n$/)]);
    expect(err).not.toContain('Visual C++');
  }
});
