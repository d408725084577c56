import { release } from 'node:os';
import { version } from '../../package.json';
import { toProblem } from '../contract/errors';
import type { Kartei } from './kartei';

function accountLines({ accounts }: Kartei): string[] {
  try {
    return accounts.list().map(({ record, stored, problem }, index) => {
      const { version, method, permission, fullCopy, staffDirectory, allowDelete } = record;
      return `Account ${index + 1}: ${JSON.stringify({ version, method, permission, stored, fullCopy, staffDirectory, allowDelete, problem: problem?.code })}`;
    });
  } catch (error) {
    return [`Accounts: ${toProblem(error).code}`];
  }
}

/** For a support request. It names no person, account or address. */
export function diagnostics(kartei: Kartei): string {
  const { policy, log } = kartei;
  return [
    `Kartei ${version}, Electron ${process.versions.electron ?? 'none'}, Node ${process.versions.node}`,
    `${process.platform} ${release()} ${process.arch}`,
    `Policy: ${policy.problem?.code ?? (policy.managed ? 'managed' : 'none')}`,
    ...accountLines(kartei),
    '',
    log.tail(200),
  ].join('\n');
}
