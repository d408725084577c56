import { join } from 'node:path';
import { bench } from './bench';
import { buildAll, buildCommand } from './bundle';
import { demo, develop, start } from './launch';
import { DIST } from './places';
import { exitCodeOf, Stop } from './processes';
import { test } from './testing';

const TASKS: Record<string, (args: string[]) => Promise<number | void>> = {
  demo,
  start,
  dev: develop,
  build: buildAll,
  prepare: buildCommand,
  test,
  bench,
  package: async (args) => (await import('./packaging')).makePackages(args),
  kartei: async (args) => {
    await buildCommand();
    // npm changes into the project's folder, but paths on the command line are meant from where it was called.
    return exitCodeOf(process.execPath, [join(DIST, 'cli', 'kartei.cjs'), ...args], { cwd: process.env.INIT_CWD });
  },
};

export async function runTask(name: string, args: string[]): Promise<void> {
  try {
    process.exitCode = (await TASKS[name]!(args)) ?? 0;
  } catch (error) {
    console.error(error instanceof Stop ? error.message : error);
    process.exitCode = 1;
  }
}
