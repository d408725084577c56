import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { ensureXvfb, onPrivateDesktop } from './desktop';
import { ROOT } from './places';
import { findRuntime } from './runtime';
import { withWine } from './wine';

const VITEST = join('node_modules', 'vitest', 'vitest.mjs');
const PLAYWRIGHT = join('node_modules', '@playwright', 'test', 'cli.js');

export interface Tally {
  passed: number;
  failed: number;
  skipped: number;
}

/** What counts for a runner that ended without writing its report. */
const CRASHED: Tally = { passed: 0, failed: 1, skipped: 0 };

type VitestReport = Record<`num${'Passed' | 'Failed' | 'Pending' | 'Todo'}Tests`, number>;
type PlaywrightReport = { stats: Record<'expected' | 'unexpected' | 'skipped', number> };

/** Removes the report of an earlier run, and returns where this run writes its own. */
function freshReport(part: string): string {
  const path = join(ROOT, 'test-results', `${part}.json`);
  rmSync(path, { force: true });
  return path;
}

function readReport<T>(path: string): T | null {
  return existsSync(path) ? (JSON.parse(readFileSync(path, 'utf8')) as T) : null;
}

/** A runner can fail outside any test, as when a file does not load. That counts as one failure. */
function failures(failedTests: number, exitCode: number): number {
  return failedTests || (exitCode === 0 ? 0 : 1);
}

export async function runVitest(part: 'unit' | 'windows', args: string[]): Promise<Tally> {
  const path = freshReport(part);
  const script = [VITEST, 'run', '--reporter=default', '--reporter=json', `--outputFile=${path}`, ...args];
  const code = part === 'windows' ? await withWine([...script, '--mode=windows']) : await onPrivateDesktop(script);
  const report = readReport<VitestReport>(path);
  if (!report) return CRASHED;
  return {
    passed: report.numPassedTests,
    failed: failures(report.numFailedTests, code),
    skipped: report.numPendingTests + report.numTodoTests,
  };
}

export async function runPlaywright(part: 'e2e' | 'installed', args: string[]): Promise<Tally> {
  const path = freshReport(part);
  const variables: NodeJS.ProcessEnv = { PLAYWRIGHT_JSON_OUTPUT_FILE: path };
  if (part === 'e2e') variables.KARTEI_ELECTRON = (await findRuntime(true)).executable;
  // The installed app runs as another user, who cannot open windows on this user's display.
  else await ensureXvfb();
  const script = [PLAYWRIGHT, 'test', `--project=${part}`, '--reporter=list,json', ...args];
  const code = await onPrivateDesktop(script, {
    variables,
    opensWindows: part === 'e2e',
    goesOnline: part === 'installed',
  });
  const stats = readReport<PlaywrightReport>(path)?.stats;
  if (!stats) return CRASHED;
  return { passed: stats.expected, failed: failures(stats.unexpected, code), skipped: stats.skipped };
}
