import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { buildAll } from './bundle';
import { onPrivateDesktop } from './desktop';
import { ROOT } from './places';
import { findRuntime } from './runtime';
import { withWine } from './wine';

const RESULTS = join(ROOT, 'test-results');
const VITEST = join('node_modules', 'vitest', 'vitest.mjs');
const PLAYWRIGHT = join('node_modules', '@playwright', 'test', 'cli.js');

type Tally = [passed: number, failed: number, skipped: number];

function report<T>(name: string): T | null {
  return existsSync(join(RESULTS, name)) ? (JSON.parse(readFileSync(join(RESULTS, name), 'utf8')) as T) : null;
}

async function runVitest(part: 'unit' | 'windows', filters: string[]): Promise<Tally> {
  const name = `${part}.json`;
  rmSync(join(RESULTS, name), { force: true });
  const reporters = ['--reporter=default', '--reporter=json', `--outputFile=${join(RESULTS, name)}`];
  const script = [VITEST, 'run', ...reporters, ...filters];
  const code = await (part === 'windows' ? withWine([...script, '--mode=windows']) : onPrivateDesktop(script, {}));
  const counts = report<Record<`num${'Passed' | 'Failed' | 'Pending'}Tests`, number>>(name);
  return [counts?.numPassedTests ?? 0, counts?.numFailedTests || Number(code !== 0), counts?.numPendingTests ?? 0];
}

async function runPlaywright(project: string, filters: string[]): Promise<Tally> {
  rmSync(join(RESULTS, 'e2e.json'), { force: true });
  const env: Record<string, string> =
    project === 'installed' ? {} : { KARTEI_ELECTRON: (await findRuntime(true)).executable };
  const code = await onPrivateDesktop([PLAYWRIGHT, 'test', `--project=${project}`, ...filters], env);
  const stats = report<{ stats: Record<'expected' | 'unexpected' | 'skipped', number> }>('e2e.json')?.stats;
  return [stats?.expected ?? 0, stats?.unexpected || Number(code !== 0), stats?.skipped ?? 0];
}

/** `npm test` runs unit and e2e. `npm test -- unit|e2e|installed|windows [filters]` runs one part, `-- all` all. */
export async function test([part, ...filters]: string[]): Promise<number> {
  const parts = part === 'all' ? ['unit', 'e2e', 'installed', 'windows'] : part ? [part] : ['unit', 'e2e'];
  await buildAll();
  const tallies: Tally[] = [];
  for (const each of parts) {
    tallies.push(
      await (each === 'unit' || each === 'windows' ? runVitest(each, filters) : runPlaywright(each, filters)),
    );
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
