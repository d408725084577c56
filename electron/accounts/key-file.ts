import { createHash } from 'node:crypto';
import { closeSync, constants, existsSync, fstatSync, openSync, readSync, type Stats } from 'node:fs';
import { rm } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { KarteiError } from '../contract/errors';
import type { Policy } from '../contract/views';
import { namesIn, readIfPresent, storeFile } from '../storage/files';
import { seal, unseal } from '../storage/seal';
import { FolderKeychain } from './folder-keychain';
import { SystemKeychain, type Keychain } from './keychain';
import { assertAllowed } from './policy';

const MIN_BYTES = 32;
const MAX_BYTES = 65_536;
const FOLDER = 'secrets';
/** An entry that every such folder has. It tells another key from a missing entry. */
const CHECK = 'check';

function isPrivate(path: string, { mode, uid }: Stats): boolean {
  // systemd lets a service read its credential by an access list, which shows as a right of the group.
  const isCredential = uid === 0 && dirname(resolve(path)) === process.env.CREDENTIALS_DIRECTORY;
  return (uid === 0 || uid === process.getuid!()) && !(mode & (isCredential ? 0o037 : 0o077));
}

function readKey(path: string): string {
  // Node cannot read an access list there, so it cannot tell who else may read the file.
  if (process.platform === 'win32') throw new KarteiError('key-file-windows');
  let file: number | undefined;
  try {
    // Without the second flag, opening a pipe would wait for ever.
    file = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
    const stats = fstatSync(file);
    if (!stats.isFile()) throw new KarteiError('key-file-unreadable', path);
    if (!isPrivate(path, stats)) throw new KarteiError('key-file-open', path);
    if (stats.size < MIN_BYTES || stats.size > MAX_BYTES) throw new KarteiError('key-file-size', path);
    const bytes = Buffer.alloc(stats.size);
    readSync(file, bytes);
    // Editors and secret stores add or drop the last line break.
    const secret = bytes.toString('latin1').replace(/\r?\n$/, '');
    return createHash('sha256').update(secret, 'latin1').digest('hex');
  } catch (error) {
    throw error instanceof KarteiError ? error : new KarteiError('key-file-unreadable', path);
  } finally {
    if (file !== undefined) closeSync(file);
  }
}

/** Secrets as sealed files in the data folder, for a server that has no keychain. */
class FileKeychain implements Keychain {
  constructor(
    private readonly folder: string,
    private readonly key: string,
  ) {}

  private pathOf(name: string): string {
    return join(this.folder, encodeURIComponent(name));
  }

  async get(name: string): Promise<string | null> {
    const sealed = await readIfPresent(this.pathOf(name));
    const secret = sealed && unseal(this.key, `secret ${name}`, sealed);
    if (sealed && !secret) throw new KarteiError('key-file-wrong', this.pathOf(name));
    return secret?.toString() ?? null;
  }

  private write(name: string, secret: string): Promise<void> {
    return storeFile(this.pathOf(name), seal(this.key, `secret ${name}`, [Buffer.from(secret)]));
  }

  async set(name: string, secret: string): Promise<void> {
    if ((await this.get(CHECK)) === null) await this.write(CHECK, CHECK);
    await this.write(name, secret);
  }

  async delete(name: string): Promise<void> {
    await this.probe();
    await rm(this.pathOf(name), { force: true });
  }

  async probe(): Promise<void> {
    await this.get(CHECK);
  }
}

/** Stands in for the system's keychain, which would call each of the folder's secrets lost. */
function refusingKeychain(home: string): Keychain {
  const refuse = (): Promise<never> => Promise.reject(new KarteiError('key-file-needed', home));
  return { get: refuse, set: refuse, delete: refuse, probe: refuse };
}

/** A data folder keeps its secrets in the system's keychain or under a key file, never in both. */
export function keychainFor(home: string | null, policy: Policy, keyFile?: string): Keychain {
  if (!home) return new SystemKeychain();
  const folder = join(home, FOLDER);
  const hasOwn = existsSync(join(folder, CHECK));
  if (!keyFile) return hasOwn ? refusingKeychain(home) : new FolderKeychain(home);
  assertAllowed(policy, 'allowKeyFile');
  const key = readKey(keyFile);
  const usesKeychain = (): boolean =>
    namesIn(join(home, 'accounts')).length > 0 || namesIn(home).some((name) => name.endsWith('.db'));
  if (!hasOwn && usesKeychain()) throw new KarteiError('key-file-other-folder', home);
  return new FileKeychain(folder, key);
}
