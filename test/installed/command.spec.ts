import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT } from '../../build/places';
import { expect, test } from '../e2e/fixtures';
import { scratchFolder } from '../support/cleanup';
import { startProcess } from '../support/command';
import { startStudip } from '../support/studip';

/** npm needs the user's own configuration and cache, which the scratch home of the tests lacks. */
const npm = (cwd: string, ...args: string[]) =>
  execFileSync('npm', [...args, '--loglevel=error'], {
    cwd,
    env: { ...process.env, HOME: process.env.KARTEI_USER_HOME },
    encoding: 'utf8',
  });

const SOURCES = {
  'npm pack': (folder: string) =>
    join(folder, npm(ROOT, 'pack', '--pack-destination', folder).trim().split('\n').at(-1)!),
  'a git URL': () => `git+${pathToFileURL(ROOT)}`,
};

for (const [name, source] of Object.entries(SOURCES)) {
  test(`the command installs from ${name} and works without Electron or a display`, async () => {
    const prefix = scratchFolder();
    npm(prefix, 'install', '--global', '--install-links', '--prefix', prefix, source(prefix));
    const kartei = (args: string[], input = '') =>
      startProcess(join(prefix, 'bin', 'kartei'), args, {
        input,
        cwd: prefix,
        env: { DISPLAY: undefined, KARTEI_HOME: join(prefix, 'data') },
      });
    expect(await kartei(['--demo', 'search', 'müller'])).toMatchObject({
      code: 0,
      out: expect.stringContaining('Anna Müller'),
    });
    await kartei(
      ['accounts', 'add', 'Uni', '--url', (await startStudip()).site, '--user', 'root', '--password-stdin'],
      'demo',
    );
    expect((await kartei(['me', '--json'])).json().username).toBe('root');
    expect((await kartei(['lookup', '-', '--json'], 'tutor')).json()[0].status).toBe('found');
    const modules = join(prefix, 'lib', 'node_modules', 'kartei', 'node_modules');
    expect([readdirSync(modules).includes('libsql'), existsSync(join(modules, 'electron'))]).toEqual([true, false]);
  });
}
