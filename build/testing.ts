import { buildAll } from './bundle';
import { Missing, Stop } from './processes';
import { runPlaywright, runVitest, type Tally } from './test-runners';

const NO_SKIPS = '--no-skips';
const PARTS = ['unit', 'e2e', 'installed', 'windows'] as const;
type Part = (typeof PARTS)[number];

const TITLES: Record<Part, string> = {
  unit: 'the unit, conformance and integration tests',
  e2e: 'the end-to-end tests',
  installed: 'the tests of the installed app',
  windows: 'the tests of the command under Wine',
};

function partsNamed(name: string | undefined): readonly Part[] {
  if (!name) return ['unit', 'e2e'];
  const parts = PARTS.filter((part) => name === part || name === 'all');
  if (!parts.length) throw new Stop(`There is no part "${name}". Choose ${PARTS.join(', ')} or all.`);
  return parts;
}

function runPart(part: Part, filters: string[], forbidsSkips: boolean): Promise<Tally> {
  if (part === 'unit' || part === 'windows') return runVitest(part, filters);
  // Playwright does not count the tests that `test.only` leaves out as skipped.
  return runPlaywright(part, forbidsSkips ? ['--forbid-only', ...filters] : filters);
}

/**
 * `npm test` runs unit and e2e. `npm test -- unit|e2e|installed|windows [filters]` runs one part, `-- all` all.
 * A part for which this computer lacks something is left out and named. With `--no-skips` that fails the run, as does
 * any skipped test.
 */
export async function test(args: string[]): Promise<number> {
  const forbidsSkips = args.includes(NO_SKIPS);
  const [name, ...filters] = args.filter((arg) => arg !== NO_SKIPS);
  const parts = partsNamed(name);
  await buildAll();
  const total: Tally = { passed: 0, failed: 0, skipped: 0 };
  const leftOut: Part[] = [];
  const reasons: string[] = [];
  for (const part of parts) {
    try {
      const { passed, failed, skipped } = await runPart(part, filters, forbidsSkips);
      total.passed += passed;
      total.failed += failed;
      total.skipped += skipped;
    } catch (error) {
      if (!(error instanceof Missing)) throw error;
      leftOut.push(part);
      reasons.push(`Left out: ${TITLES[part]}. ${error.message}`);
    }
  }
  for (const reason of reasons) console.log(reason);
  const breaksRule = forbidsSkips && (total.skipped > 0 || leftOut.length > 0);
  if (breaksRule) console.log(`With ${NO_SKIPS}, a skipped test or a part that is left out fails the run.`);
  const counts = `${total.passed} passed, ${total.failed} failed, ${total.skipped} skipped`;
  console.log(leftOut.length ? `${counts}; left out: ${leftOut.join(', ')}` : counts);
  const ranNothing = leftOut.length === parts.length;
  return total.failed > 0 || breaksRule || ranNothing ? 1 : 0;
}
