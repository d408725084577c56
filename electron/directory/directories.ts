import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Account } from '../accounts/account';
import type { Accounts } from '../accounts/accounts';
import { isAbandoned, removeIfPossible } from './cache-files';
import type { Directory } from './directory';
import type { FullCopy } from './full-copy';

interface Entry {
  directory: Directory;
  copy: FullCopy;
}

/** The directory and the full copy of each account. */
export class Directories {
  private readonly open = new Map<string, Entry>();

  constructor(
    private readonly accounts: Accounts,
    private readonly home: string | null,
    private readonly create: (account: Account) => Entry,
  ) {}

  private entry(account: Account): Entry {
    if (!this.open.has(account.id)) this.open.set(account.id, this.create(account));
    return this.open.get(account.id)!;
  }

  get(id: string): Directory {
    return this.entry(this.accounts.get(id)).directory;
  }

  copyOf(id: string): FullCopy {
    return this.entry(this.accounts.get(id)).copy;
  }

  all(): Directory[] {
    return this.accounts.list().map((account) => this.entry(account).directory);
  }

  private async release(id: string): Promise<void> {
    const entry = this.open.get(id);
    this.open.delete(id);
    await entry?.copy.cancel();
    entry?.directory.close();
  }

  async erase(id: string): Promise<void> {
    await this.release(id);
    if (this.home) removeIfPossible(join(this.home, 'accounts', id));
  }

  /** Erases what is left of accounts that another process removed, or whose files were in use at the time. */
  async sweep(): Promise<void> {
    const ids = new Set(this.accounts.list().map((account) => account.id));
    for (const id of this.open.keys()) if (!ids.has(id)) await this.erase(id);
    const folder = this.home && join(this.home, 'accounts');
    for (const id of folder && existsSync(folder) ? readdirSync(folder) : []) {
      if (!ids.has(id) && /^[0-9a-f-]{36}$/.test(id) && isAbandoned(join(folder!, id))) await this.erase(id);
    }
  }

  async close(): Promise<void> {
    await Promise.all([...this.open.keys()].map((id) => this.release(id)));
  }
}
