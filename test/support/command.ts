import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { ROOT } from '../../build/places';
import { later, scratchFolder } from './cleanup';

export const COMMAND = join(ROOT, 'dist', 'cli', 'kartei.cjs');

export function startProcess(
  program: string,
  args: string[],
  { input = '', env = {} as NodeJS.ProcessEnv, cwd = undefined as string | undefined } = {},
) {
  const child = spawn(program, args, { env: { ...process.env, ...env }, cwd });
  later(() => child.kill('SIGKILL'));
  child.stdin.on('error', () => undefined).end(input);
  const done = Promise.all([once(child, 'exit'), text(child.stdout), text(child.stderr)]).then(
    ([[code], out, err]) => ({
      code: code as number | null,
      out,
      err,
      json: () => JSON.parse(out),
    }),
  );
  return Object.assign(done, { child });
}

/** The built command, with a data folder of its own unless given one. */
export function commandIn(home = scratchFolder(), env: NodeJS.ProcessEnv = {}, node = process.execPath) {
  const kartei = (args: string[], input = '', extra: NodeJS.ProcessEnv = {}) =>
    startProcess(node, [COMMAND, ...args], { input, env: { KARTEI_HOME: home, ...env, ...extra } });
  const add = async (name: string, site: string, login = 'root') => {
    const { code, err } = await kartei(
      ['accounts', 'add', name, '--url', site, '--user', login, '--password-stdin'],
      'demo\n',
    );
    if (code !== 0) throw new Error(err);
  };
  return Object.assign(kartei, { home, add });
}
