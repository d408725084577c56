import { spawn, type SpawnOptions } from 'node:child_process';

/** Ends a task with a message and no stack trace. */
export class Stop extends Error {}

/** This computer lacks something that a task needs. A task that has other work may go on with that. */
export class Missing extends Stop {}

export const IS_ROOT = process.getuid?.() === 0;

/** Resolves to the exit code, which is 127 if the program could not be started. */
export function exitCodeOf(command: string, args: string[], options: SpawnOptions = {}): Promise<number> {
  return new Promise((resolve) => {
    const shell = process.platform === 'win32' && command === 'npm';
    spawn(command, args, { stdio: 'inherit', shell, ...options })
      .on('error', () => resolve(127))
      .on('exit', (code) => resolve(code ?? 1));
  });
}

export async function run(command: string, args: string[], options: SpawnOptions = {}): Promise<void> {
  const code = await exitCodeOf(command, args, options);
  if (code !== 0) throw new Stop(`${command} ${args.slice(0, 2).join(' ')} failed with exit code ${code}.`);
}
