import type { Account } from '../accounts/account';
import type { Accounts } from '../accounts/accounts';
import type { Copier } from './copy/copier';
import type { Directory } from './directory';

interface Entry {
  directory: Directory;
  copy: Copier;
}

/** The directory and the copier of each account. */
export class Directories {
  private readonly open = new Map<string, Entry>();

  constructor(
    private readonly accounts: Accounts,
    private readonly create: (account: Account) => Entry,
  ) {}

  private entry(account: Account): Entry {
    if (!this.open.has(account.id)) this.open.set(account.id, this.create(account));
    return this.open.get(account.id)!;
  }

  get(id: string): Directory {
    return this.entry(this.accounts.get(id)).directory;
  }

  copyOf(id: string): Copier {
    return this.entry(this.accounts.get(id)).copy;
  }

  all(): Directory[] {
    return this.accounts.list().map((account) => this.entry(account).directory);
  }

  async release(id: string): Promise<void> {
    const entry = this.open.get(id);
    this.open.delete(id);
    await entry?.copy.cancel();
    await entry?.directory.close();
  }

  /** Closes the caches of accounts that have left the settings. */
  async releaseUnlisted(): Promise<void> {
    const ids = new Set(this.accounts.list().map((account) => account.id));
    for (const id of this.open.keys()) if (!ids.has(id)) await this.release(id);
  }

  async close(): Promise<void> {
    await Promise.all([...this.open.keys()].map((id) => this.release(id)));
  }
}
