import { readdirSync, readlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import keytar from 'keytar';
import { scratchFolder } from './cleanup';
import { commandIn } from './command';
import { startStudip } from './studip';

/** A data folder with a full copy, which another process has filled and closed. */
export async function filledHome(size = 2000) {
  const studip = await startStudip({ size });
  const command = commandIn();
  await command.add('Uni', studip.site);
  await command(['sync']);
  const [id] = readdirSync(join(command.home, 'accounts'));
  const file = (name: string) => join(command.home, 'accounts', id, name);
  const cacheFiles = () => readdirSync(file('')).filter((name) => name.startsWith('cache-'));
  return { studip, command, home: command.home, id, file, cacheFiles };
}

export const keychainEntries = async (id: string) =>
  (await keytar.findCredentials('Kartei')).filter(({ account }) => account.startsWith(id));

/** Variables for a process that cannot reach the keyring, as over SSH. Linux only. */
export const withoutKeychain = () => ({ DBUS_SESSION_BUS_ADDRESS: `unix:path=${scratchFolder()}/none` });

export function underPolicy(policy: object | string) {
  const path = join(scratchFolder(), 'policy.json');
  writeFileSync(path, typeof policy === 'string' ? policy : JSON.stringify(policy));
  return { KARTEI_POLICY: path };
}

/** The files below a folder that this process has open. Linux only. */
export function openFilesIn(folder: string) {
  return readdirSync('/proc/self/fd').flatMap((descriptor) => {
    try {
      return [readlinkSync(`/proc/self/fd/${descriptor}`)].filter((path) => path.startsWith(folder));
    } catch {
      return [];
    }
  });
}
