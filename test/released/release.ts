import { cpSync, readdirSync, readFileSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import keytar from 'keytar';
import { vi } from 'vitest';
import { ROOT } from '../../build/places';
import { later, scratchFolder } from '../support/cleanup';
import { COMMAND, startProcess } from '../support/command';
import { openKartei } from '../support/kartei';

const CLOCK = join(ROOT, 'test', 'support', 'clock.cjs');

export const releasedPath = (release: string, ...names: string[]) => join(ROOT, 'test', 'released', release, ...names);

export const releasedJson = (release: string, name: string) =>
  JSON.parse(readFileSync(releasedPath(release, name), 'utf8'));

async function restoreKeychain(release: string) {
  const secrets: Record<string, string> = releasedJson(release, 'keychain.json');
  const owners = Object.keys(secrets).map((name) => /[0-9a-f-]{36}/.exec(name)![0]);
  // Today's code adds entries of its own, which the next copy must not find.
  later(async () => {
    for (const { account } of await keytar.findCredentials('Kartei'))
      if (owners.some((id) => account.includes(id))) await keytar.deletePassword('Kartei', account);
  });
  for (const [name, secret] of Object.entries(secrets)) await keytar.setPassword('Kartei', name, secret);
}

/**
 * A copy of a release's data folder with its keychain entries, and the clock set to `laterByMs` after it was written.
 * Test files run side by side and share the keychain, so only one of them may restore a release.
 */
export async function restore(release: string, laterByMs = 0) {
  const { writtenAt } = releasedJson(release, 'expected.json');
  const now = writtenAt + laterByMs;
  const home = scratchFolder();
  cpSync(releasedPath(release, 'data'), home, { recursive: true });
  // Git keeps no times, and Kartei reads a file's age.
  for (const name of readdirSync(home, { recursive: true, encoding: 'utf8' }))
    utimesSync(join(home, name), new Date(writtenAt), new Date(writtenAt));
  await restoreKeychain(release);
  vi.useFakeTimers({ toFake: ['Date'], now, shouldAdvanceTime: true });
  later(() => vi.useRealTimers());
  const command = (args: string[], input = '') =>
    startProcess(process.execPath, ['--require', CLOCK, COMMAND, ...args], {
      input,
      env: { KARTEI_HOME: home, KARTEI_TEST_NOW: String(now) },
    });
  return { home, command, open: () => openKartei({ home, offline: true }) };
}
