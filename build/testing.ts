import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { buildAll } from './bundle';
import { onPrivateDesktop } from './desktop';
import { ROOT } from './places';
import { findRuntime } from './runtime';

const RESULTS = join(ROOT, 'test-results');
const VITEST = join('node_modules', 'vitest', 'vitest.mjs');
const PLAYWRIGHT = join('node_modules', '@playwright', 'test', 'cli.js');

type Tally = [passed: number, failed: number, skipped: number];

function report<T>(name: string): T | null {
  return existsSync(join(RESULTS, name)) ? (JSON.parse(readFileSync(join(RESULTS, name), 'utf8')) as T) : null;
}

async function runVitest(filters: string[]): Promise<Tally> {
  const code = await onPrivateDesktop(
    [VITEST, 'run', '--reporter=default', '--reporter=json', `--outputFile=${join(RESULTS, 'unit.json')}`, ...filters],
    {},
  );
  const counts = report<Record<`num${'Passed' | 'Failed' | 'Pending'}Tests`, number>>('unit.json');
  return [counts?.numPassedTests ?? 0, counts?.numFailedTests || Number(code !== 0), counts?.numPendingTests ?? 0];
}

async function runPlaywright(project: string, filters: string[]): Promise<Tally> {
  const env: Record<string, string> =
    project === 'installed' ? {} : { KARTEI_ELECTRON: (await findRuntime(true)).executable };
  const code = await onPrivateDesktop([PLAYWRIGHT, 'test', `--project=${project}`, ...filters], env);
  const stats = report<{ stats: Record<'expected' | 'unexpected' | 'skipped', number> }>('e2e.json')?.stats;
  return [stats?.expected ?? 0, stats?.unexpected || Number(code !== 0), stats?.skipped ?? 0];
}

/** `npm test` runs unit and e2e. `npm test -- unit|e2e|installed [filters]` runs one part, `-- all` all three. */
export async function test([part, ...filters]: string[]): Promise<number> {
  const parts = part === 'all' ? ['unit', 'e2e', 'installed'] : part ? [part] : ['unit', 'e2e'];
  await buildAll();
  const tallies: Tally[] = [];
  for (const each of parts) {
    rmSync(join(RESULTS, each === 'unit' ? 'unit.json' : 'e2e.json'), { force: true });
    tallies.push(await (each === 'unit' ? runVitest(filters) : runPlaywright(each, filters)));
  }
  const [passed, failed, skipped] = [0, 1, 2].map((column) => tallies.reduce((sum, tally) => sum + tally[column]!, 0));
  console.log(`${passed} passed, ${failed} failed, ${skipped} skipped`);
  return failed ? 1 : 0;
}

export async function bench(filters: string[]): Promise<number> {
  await buildAll();
  const { executable } = await findRuntime(true);
  return onPrivateDesktop(
    ['--expose-gc', '--max-old-space-size=8192', '--import', 'tsx', join('test', 'bench', 'main.ts'), ...filters],
    { KARTEI_ELECTRON: executable },
  );
}
