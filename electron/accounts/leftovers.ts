import { join } from 'node:path';
import { hasKind, KarteiError, toProblem } from '../contract/errors';
import { namesIn, storeFile } from '../storage/files';
import { erase, ERASE_WAIT_MS } from '../storage/in-use';
import type { Keychain } from './keychain';
import { Secrets } from './secrets';
import type { Settings } from './settings';

const ID = /^[0-9a-f-]{36}$/;

/**
 * The folders and keychain entries of accounts that are not in the settings. An empty file `removed/<id>` says that the
 * user removed one, and stays until all of it is erased. The others are orphans: their settings file may come back, so
 * only the user erases them.
 */
export class Leftovers {
  private isKeychainUnavailable = false;

  /** Without a data folder there are none. */
  constructor(
    private readonly home: string | null,
    private readonly settings: Settings,
    private readonly keychain: Keychain,
  ) {}

  folderOf(id: string): string {
    return join(this.home!, 'accounts', id);
  }

  private markOf(id: string): string {
    return join(this.home!, 'removed', id);
  }

  /** Whether or not the settings name them. */
  idsIn(folder: 'accounts' | 'removed'): string[] {
    return this.home ? namesIn(join(this.home, folder)).filter((name) => ID.test(name)) : [];
  }

  private unlistedIn(folder: 'accounts' | 'removed'): string[] {
    return this.idsIn(folder).filter((id) => !this.settings.read().accounts.some((account) => account.id === id));
  }

  orphans(): string[] {
    const removed = this.unlistedIn('removed');
    return this.unlistedIn('accounts').filter((id) => !removed.includes(id));
  }

  markRemoved(id: string): Promise<void> {
    return storeFile(this.markOf(id), '');
  }

  /** Erases the files of a removed account. `removed/<id>` goes last, once the secrets are erased too. */
  async eraseFiles(id: string, areSecretsErased: boolean, waitMs = ERASE_WAIT_MS): Promise<void> {
    await erase([this.folderOf(id)], waitMs);
    if (areSecretsErased) await erase([this.markOf(id)], waitMs);
  }

  /** Asks a keychain that is locked or missing only once, since asking may bring up a dialog. */
  private async finishRemoval(id: string, waitMs: number): Promise<void> {
    try {
      if (!this.isKeychainUnavailable) await new Secrets(id, this.keychain, null).erase();
    } catch (error) {
      if (!hasKind(toProblem(error), 'keychain')) throw error;
      this.isKeychainUnavailable = true;
    }
    await this.eraseFiles(id, !this.isKeychainUnavailable, waitMs);
  }

  async finishRemovals(): Promise<void> {
    await eachInTurn(this.unlistedIn('removed'), (id) => this.finishRemoval(id, 0));
  }

  /** Returns how many there were. Fails if anything stays, which `Retention` erases later. */
  async eraseOrphans(): Promise<number> {
    const ids = this.orphans();
    this.isKeychainUnavailable = false;
    for (const id of ids) await this.markRemoved(id);
    await eachInTurn(ids, (id) => this.finishRemoval(id, ERASE_WAIT_MS));
    if (this.isKeychainUnavailable) throw new KarteiError('secrets-stay', ids.join(', '));
    return ids.length;
  }
}

/** One account whose files stay must not keep the others from being erased. Ends with the first failure. */
async function eachInTurn(ids: string[], work: (id: string) => Promise<void>): Promise<void> {
  const failures: unknown[] = [];
  for (const id of ids) await work(id).catch((error: unknown) => failures.push(error));
  if (failures.length) throw failures[0];
}
