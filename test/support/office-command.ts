import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from './cleanup';
import { commandIn } from './command';
import { startOffice } from './office-people';
import { startRelay } from './relay';

/** The command with an account that may delete the people of `test/lists`. */
export async function office(version?: string) {
  const studip = await startOffice(version);
  const relay = await startRelay(studip.site);
  const kartei = commandIn();
  await kartei.add('Uni', relay.site);
  await kartei(['accounts', 'set', 'Uni', '--allow-delete']);
  const everyone = [...studip.university.users.values()];
  const gone = () =>
    everyone
      .filter(({ id }) => !studip.university.users.has(id))
      .map(({ username }) => username)
      .sort();
  return { studip, relay, kartei, gone };
}

export function saved(name: string, content: string | Buffer = '') {
  const path = join(scratchFolder(), name);
  writeFileSync(path, content);
  return path;
}

/** The usernames that a preview would delete. */
export const going = ({ json }) =>
  json()
    .filter(({ outcome }) => outcome === 'preview')
    .map(({ person }) => person.username);
