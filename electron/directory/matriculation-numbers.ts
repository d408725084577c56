import type { Account } from '../accounts/account';
import { hasCode, KarteiError, toProblem, type Problem } from '../contract/errors';
import type { ListLayout } from '../contract/lists';
import { isBefore } from '../contract/version';
import type { OnProgress } from '../contract/views';
import { fetchMatriculationNumbers } from '../studip/matriculation';

// Matriculation numbers are fetched for one look-up or preview, and never stored.

/** By person id, without those who have none. Throws with the reason where they cannot be had. */
export async function fetchNumbers(
  account: Account,
  onProgress: OnProgress,
  signal?: AbortSignal,
): Promise<Map<string, string>> {
  const { version, permission } = account.record;
  const explained = (code: 'numbers-withheld' | 'numbers-offline'): KarteiError =>
    isBefore(version, '6.3') ? new KarteiError('numbers-old-server', version) : new KarteiError(code);
  if (permission !== 'root') throw explained('numbers-withheld');
  if (account.isOffline) throw explained('numbers-offline');
  // An old server is asked all the same, since it may have been updated since the sign-in.
  const numbers = await fetchMatriculationNumbers(account.api, onProgress, signal).catch((error: unknown) => {
    throw hasCode(error, 'numbers-withheld') ? explained('numbers-withheld') : error;
  });
  for (const [id, number] of numbers) if (!number) numbers.delete(id);
  if (!numbers.size) throw new KarteiError('numbers-none');
  return numbers;
}

export interface NumbersForList {
  /** Empty if the list has no such column, or if there is a problem. */
  numbers: Map<string, string>;
  problem: Problem | null;
}

export async function numbersFor(
  account: Account,
  { roles }: ListLayout,
  onProgress: OnProgress,
  signal?: AbortSignal,
): Promise<NumbersForList> {
  if (!roles.includes('matriculationNumber')) return { numbers: new Map(), problem: null };
  return numbersOrProblem(account, onProgress, signal);
}

export async function numbersOrProblem(
  account: Account,
  onProgress: OnProgress,
  signal?: AbortSignal,
): Promise<NumbersForList> {
  try {
    return { numbers: await fetchNumbers(account, onProgress, signal), problem: null };
  } catch (error) {
    if (hasCode(error, 'cancelled', 'unexpected')) throw error;
    return { numbers: new Map(), problem: toProblem(error) };
  }
}
