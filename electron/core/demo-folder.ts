import { mkdtemp } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { hasCode, KarteiError } from '../contract/errors';
import { namesIn } from '../storage/files';
import { erase } from '../storage/in-use';

function hasEnded(processId: number): boolean {
  try {
    // Signal 0 only asks whether the process exists.
    return !process.kill(processId, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ESRCH';
  }
}

/** Named after the process, so that the next demo can remove the folder of one that was killed. */
export async function makeDemoFolder(): Promise<string> {
  const folder = await mkdtemp(join(tmpdir(), `kartei-demo-${process.pid}-`)).catch((error: unknown) => {
    throw hasCode(error, 'disk-full') ? error : new KarteiError('demo-folder', tmpdir());
  });
  try {
    const left = namesIn(tmpdir()).filter((name) => {
      const processId = /^kartei-demo-([1-9]\d*)-\w{6}$/.exec(name)?.[1];
      return processId && hasEnded(Number(processId));
    });
    await erase(
      left.map((name) => join(tmpdir(), name)),
      0,
    );
  } catch {
    // They may be another user's, and cannot be read without the keys that ended with their process.
  }
  return folder;
}
