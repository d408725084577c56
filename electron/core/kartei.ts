import { join } from 'node:path';
import type { Account } from '../accounts/account';
import { Accounts } from '../accounts/accounts';
import { SystemKeychain } from '../accounts/keychain';
import { loadPolicy, systemPolicyPath } from '../accounts/policy';
import { Settings } from '../accounts/settings';
import type { Surroundings } from '../accounts/surroundings';
import type { AccountView } from '../contract/views';
import { Directories } from '../directory/directories';
import { Search } from '../directory/search';
import { Journal } from '../removal/journal';
import { Removals } from '../removal/removals';
import { Locks } from '../storage/locks';
import { Log } from '../storage/log';
import { TIMING } from '../studip/connection';
import { Network } from '../studip/network';
import { environmentRoute, type ProxyRoute } from '../studip/proxy';

export type KarteiOptions = Pick<Surroundings, 'home' | 'source' | 'browser'> &
  Partial<Pick<Surroundings, 'keychain' | 'timing' | 'policy' | 'listener' | 'offline' | 'keeps'>> & {
    route?: ProxyRoute;
  };

const SILENT: Surroundings['listener'] = { stateChanged() {}, peopleChanged() {}, notice() {} };

/** All features, wired together. The app and the command are shells around one of these. */
export class Kartei {
  readonly around: Surroundings;
  readonly settings: Settings;
  readonly accounts: Accounts;
  readonly directories: Directories;
  readonly search: Search;
  readonly journal: Journal;
  readonly removals: Removals;

  constructor({ home, route = environmentRoute(process.env), ...options }: KarteiOptions) {
    this.around = {
      home,
      keychain: new SystemKeychain(),
      network: new Network(route),
      timing: TIMING,
      policy: loadPolicy(systemPolicyPath(), process.env.KARTEI_POLICY),
      locks: new Locks(home && join(home, 'locks')),
      log: new Log(home && join(home, 'logs')),
      listener: SILENT,
      offline: false,
      keeps: () => true,
      ...options,
    };
    this.settings = new Settings(home && join(home, 'settings.json'), this.around.locks);
    this.accounts = new Accounts(this.settings, this.around, (id) => this.directories.erase(id));
    this.directories = new Directories(this.accounts, this.around, () => this.retentionDays());
    this.search = new Search(this.directories);
    this.journal = new Journal(this.around);
    this.removals = new Removals(this.directories, this.journal, this.around);
  }

  retentionDays(): number {
    return Math.min(this.settings.read().preferences.retentionDays, this.around.policy.maxRetentionDays);
  }

  viewOf(account: Account): AccountView {
    const { id, name, colour, site, version, method, clientId, caFile, userId, permission, allowDelete, fullCopy } =
      account.record;
    const { policy } = this.around;
    return {
      ...{ id, name, colour, site, version, method, clientId, caFile, userId, permission },
      stored: account.stored,
      allowDelete: allowDelete && policy.allowDelete,
      fullCopy: fullCopy && policy.allowFullCopy,
      problem: account.problem,
      copy: this.directories.copyOf(id).status(),
    };
  }

  async close(): Promise<void> {
    this.search.cancel();
    await this.directories.close();
    this.journal.close();
    await this.around.network.close();
  }
}
