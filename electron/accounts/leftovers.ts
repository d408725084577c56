import { join } from 'node:path';
import { hasKind, toProblem } from '../contract/errors';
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
  private isKeychainShut = false;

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

  private unlistedIn(folder: 'accounts' | 'removed'): string[] {
    const ids = this.home ? namesIn(join(this.home, folder)).filter((name) => ID.test(name)) : [];
    return ids.filter((id) => !this.settings.read().accounts.some((account) => account.id === id));
  }

  orphans(): string[] {
    const removed = this.unlistedIn('removed');
    return this.unlistedIn('accounts').filter((id) => !removed.includes(id));
  }

  markRemoved(id: string): Promise<void> {
    return storeFile(this.markOf(id), '');
  }

  /** Erases the files of a removed account. The mark stays for as long as anything else does. */
  async eraseFiles(id: string, areSecretsErased: boolean, waitMs = ERASE_WAIT_MS): Promise<void> {
    await erase([this.folderOf(id)], waitMs);
    if (areSecretsErased) await erase([this.markOf(id)], waitMs);
  }

  /** Asks a keychain that is locked or missing only once, since asking may bring up a dialog. */
  async finishRemovals(): Promise<void> {
    for (const id of this.unlistedIn('removed')) {
      try {
        if (!this.isKeychainShut) await new Secrets(id, this.keychain, null).erase();
      } catch (error) {
        if (!hasKind(toProblem(error), 'keychain')) throw error;
        this.isKeychainShut = true;
      }
      await this.eraseFiles(id, !this.isKeychainShut, 0);
    }
  }

  /** Returns how many there were. */
  async eraseOrphans(): Promise<number> {
    const ids = this.orphans();
    for (const id of ids) {
      await new Secrets(id, this.keychain, null).erase();
      await this.markRemoved(id);
      await this.eraseFiles(id, true);
    }
    return ids.length;
  }
}
