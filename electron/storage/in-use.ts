import { rm } from 'node:fs/promises';
import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { KarteiError } from '../contract/errors';

/** Longer than the running app takes to notice that it should let go of a file. */
export const ERASE_WAIT_MS = 15_000;

/** Windows neither replaces nor removes a file that a virus scanner or another program has open. */
export function isInUse(error: unknown): boolean {
  const { code } = error as NodeJS.ErrnoException;
  return (
    code === 'EBUSY' || code === 'EPERM' || code === 'ENOTEMPTY' || (code === 'EACCES' && process.platform === 'win32')
  );
}

export async function retryWhileInUse(work: () => Promise<unknown>, waitMs: number): Promise<void> {
  const deadline = performance.now() + waitMs;
  for (let pause = 10; ; pause = Math.min(pause * 2, 250)) {
    try {
      return void (await work());
    } catch (error) {
      if (!isInUse(error) || performance.now() >= deadline) throw error;
      await sleep(pause);
    }
  }
}

/** Removes files or folders, as many as it can, and fails if any of them stays. */
export async function erase(paths: string[], waitMs: number): Promise<void> {
  const results = await Promise.allSettled(
    paths.map((path) => retryWhileInUse(() => rm(path, { force: true, recursive: true }), waitMs)),
  );
  const failure = results.find((result) => result.status === 'rejected');
  if (!failure) return;
  const { path = paths[0]! } = failure.reason as NodeJS.ErrnoException;
  throw new KarteiError('files-stay', dirname(path));
}
