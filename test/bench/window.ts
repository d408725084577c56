import { join } from 'node:path';
import { SANDBOX_FLAGS } from '../../build/runtime';
import { startProcess } from '../support/command';

/** Starts the app in `folder` with `probe.cjs` inside, and gives what that measured. */
export async function probe(folder: string, home: string, options = {}) {
  const env = { KARTEI_HOME: home, KARTEI_PROBE: JSON.stringify({ ...options, startedAt: Date.now() }) };
  const args = ['-r', join(import.meta.dirname, 'probe.cjs'), ...SANDBOX_FLAGS, folder];
  const { out, err, json } = await startProcess(process.env.KARTEI_ELECTRON!, args, { env });
  if (!out) throw new Error(`The probe measured nothing:\n${err}`);
  return json();
}
