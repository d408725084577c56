import type { Account } from '../accounts/account';
import { describe, type Problem } from '../contract/errors';
import { fullestInput, type RowResult } from '../contract/lists';
import { isPrivileged } from '../contract/people';
import { exporter, rowJson } from './list-commands';
import { countsText, failureIn, lookUpFile, type ListOptions, shownStatus } from './list-input';
import { printJson, printMessage, printTable } from './output';
import { UsageError, type Session } from './session';

export interface AcrossOptions extends ListOptions {
  on?: string[];
  allAccounts?: boolean;
}

function accountsOf(session: Session, { on, allAccounts }: AcrossOptions): Account[] {
  if (session.options.account !== undefined || (on && allAccounts))
    throw new UsageError('Use only one of --account, --on and --all-accounts.');
  return on ? [...new Set(on.map((name) => session.named(name)))] : session.accounts();
}

function cellOf({ status, person, candidates, problem, deleted }: RowResult): string {
  if (deleted) return `deleted on ${problem!.detail}`;
  const detail =
    person?.username ?? (status === 'error' ? problem!.code : candidates.map(({ username }) => username).join(', '));
  return detail ? `${status}${status === 'not-found' ? ', similar' : ''}: ${detail}` : status;
}

/** Says how it went in one account, and tells whether that was a failure. */
function report({ record }: Account, results: RowResult[], announced: Problem | null): boolean {
  const say = (text: string): void => printMessage(`${record.name}: ${text}`);
  say(countsText(results.map(shownStatus)));
  const errors = results.flatMap(({ status, problem }) => (status === 'error' ? [problem!] : []));
  for (const problem of new Map(errors.map((each) => [each.code, each])).values())
    if (problem.code !== announced?.code) say(describe(problem, 'en'));
  if (!isPrivileged(record) && results.some(({ status }) => status === 'not-found'))
    say(describe({ code: 'sees-only-visible' }, 'en'));
  const lacksNumbers = errors.length === results.length && errors.every(({ code }) => code.startsWith('numbers-'));
  return lacksNumbers || !!failureIn(results);
}

/** `lookup` with a column for each of several accounts. */
export async function lookupAcross(session: Session, file: string, flags: AcrossOptions): Promise<void> {
  const accounts = accountsOf(session, flags);
  const write = flags.out === undefined ? null : exporter(session, flags.out, ['xlsx', 'csv', 'vcf']);
  const directories = accounts.map(({ id }) => session.kartei.directories.get(id));
  const list = await lookUpFile(session, file, flags, directories);
  const columns = accounts.map(({ id }) => [...list.outcomeOf(id).pages]);
  const rows = columns[0]!.map(({ row }, index) => {
    const results = columns.map((column) => column[index]!);
    return { row, input: fullestInput(results), results };
  });
  if (session.options.json) {
    const inAccount = (result: RowResult, at: number): object => ({
      account: accounts[at]!.record.name,
      ...rowJson(result, accounts[at]!),
      row: undefined,
      input: undefined,
    });
    printJson(rows.map(({ row, input, results }) => ({ row, input, accounts: results.map(inAccount) })));
  } else if (!write) {
    printTable([
      ['ROW', 'INPUT', ...accounts.map(({ record }) => record.name)],
      ...rows.map(({ row, input, results }) => [String(row), input, ...results.map(cellOf)]),
    ]);
  }
  await write?.('list');
  for (const [at, account] of accounts.entries())
    if (report(account, columns[at]!, list.outcomeOf(account.id).numberProblem)) session.failed = true;
}
