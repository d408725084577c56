import { cpSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { describe } from '../../electron/contract/errors';
import { version } from '../../package.json';
import { windowsCommand, withAccount } from './command';
import { credentials, INSTALLATION, windowsFolder, windowsNode, windowsPath } from './wine';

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

test('the keychain and the worker thread load without the Visual C++ runtime', async () => {
  const worker = JSON.stringify(windowsPath(join(INSTALLATION, 'cli', 'worker.cjs')));
  const inWorker = `require(${worker}); require('worker_threads').parentPort.postMessage(Object.keys(require.cache))`;
  const script = `require('keytar');
    const thread = new worker_threads.Worker(${JSON.stringify(inWorker)}, { eval: true });
    thread.on('message', (modules) => { console.log(JSON.stringify(modules)); thread.terminate() })`;
  expect((await windowsNode(['-e', script], { env: NO_RUNTIME })).json()).toContain(JSON.parse(worker));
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

test('the demo works in TEMP and leaves nothing there', async () => {
  const temp = join(windowsFolder(), 'Temp');
  mkdirSync(temp);
  // Wine overwrites TEMP with the value in its registry, so it is set inside the process.
  const preload = join(windowsFolder(), 'temp.cjs');
  writeFileSync(preload, `process.env.TEMP = ${JSON.stringify(windowsPath(temp))}`);
  const kartei = windowsCommand({ NODE_OPTIONS: `-r ${JSON.stringify(windowsPath(preload))}` });
  const demo = kartei(['--demo', 'search', 'lindholm', '--json']);
  await demo.until(() => readdirSync(temp).length);
  expect((await demo).json()[0]).toMatchObject({ username: 'dozent' });
  expect([readdirSync(temp), readdirSync(kartei.home)]).toEqual([[], []]);
});
