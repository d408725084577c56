import { join } from 'node:path';
import { Account } from '../accounts/account';
import { Accounts } from '../accounts/accounts';
import { Authenticator } from '../accounts/authenticator';
import { Clocks } from '../accounts/clocks';
import { ConnectionCheck } from '../accounts/connection-check';
import { switchesFor } from '../accounts/extent';
import { keychainFor } from '../accounts/key-file';
import type { Keychain } from '../accounts/keychain';
import { Leftovers } from '../accounts/leftovers';
import { loadPolicy, systemPolicyPath } from '../accounts/policy';
import { Settings } from '../accounts/settings';
import { Backups, type Backup } from '../backup/backups';
import { Cleanups } from '../cleanups/cleanups';
import { takeOutcomesFrom } from '../cleanups/outcomes';
import { Protections } from '../cleanups/protections';
import type { RestoreResult } from '../contract/backup';
import type { AccountDraft } from '../contract/calls';
import type { Problem } from '../contract/errors';
import type { Listener } from '../contract/listener';
import type { JournalEntry } from '../contract/removal';
import type { AccountView, Policy, Preferences } from '../contract/views';
import { Decisions } from '../decisions/decisions';
import { Expiry } from '../decisions/expiry';
import { DecisionsFile } from '../decisions/file';
import { addDecisions } from '../decisions/restoring';
import { Copier } from '../directory/copy/copier';
import { Directories } from '../directory/directories';
import { Directory } from '../directory/directory';
import { Search } from '../directory/search';
import { Journal } from '../journal/journal';
import { Lists } from '../lists/lists';
import { deletedPeople } from '../removal/listed-people';
import { Removals } from '../removal/removals';
import { Reviews } from '../review/reviews';
import { Locks } from '../storage/locks';
import { Log } from '../storage/log';
import { TIMING, type Timing } from '../studip/connection';
import { Network } from '../studip/network';
import type { Browser } from '../studip/oauth';
import { environmentRoute, type ProxyRoute } from '../studip/proxy';
import { BackgroundTasks } from './background-tasks';
import { Exports } from './exports';
import { Retention } from './retention';
import { createThreads, type Threads } from './threads';

export interface KarteiOptions {
  /** The data folder. Null stores nothing. */
  home: string | null;
  /** Recorded in the journal. */
  source: JournalEntry['source'];
  browser: Browser;
  workerFile: string;
  keychain?: Keychain;
  /** Names a secret under which the others are kept in the data folder, in place of the system's keychain. */
  keyFile?: string;
  timing?: Timing;
  policy?: Policy;
  listener?: Listener;
  route?: ProxyRoute;
  /** Send nothing. */
  offline?: boolean;
  /** Whether an account on this site can be stored. In the demo's temporary folder, a real one cannot. */
  canStore?(site: string): boolean;
}

const SILENT: Listener = { stateChanged() {}, peopleChanged() {}, notice() {} };

/** Builds all features and hands each what it uses. The app and the command each run one of these. */
export class Kartei {
  readonly policy: Policy;
  readonly keychain: Keychain;
  readonly network: Network;
  readonly log: Log;
  readonly settings: Settings;
  readonly authenticator: Authenticator;
  readonly connectionCheck: ConnectionCheck;
  readonly accounts: Accounts;
  readonly leftovers: Leftovers;
  readonly directories: Directories;
  readonly retention: Retention;
  readonly search: Search;
  readonly lists: Lists;
  readonly reviews: Reviews;
  readonly journal: Journal;
  readonly removals: Removals;
  readonly decisions: Decisions;
  readonly cleanups: Cleanups;
  readonly protections: Protections;
  readonly backups: Backups;
  readonly exports: Exports;
  /** Not started here: only the app runs them. */
  readonly background: BackgroundTasks;
  private readonly threads: Threads;
  private readonly clocks: Clocks;

  constructor({
    home,
    source,
    browser,
    timing = TIMING,
    listener = SILENT,
    canStore = () => true,
    ...options
  }: KarteiOptions) {
    const policy = (this.policy = options.policy ?? loadPolicy(systemPolicyPath(), process.env.KARTEI_POLICY));
    const keychain = (this.keychain = options.keychain ?? keychainFor(home, policy, options.keyFile));
    const log = (this.log = new Log(home && join(home, 'logs')));
    const threads = (this.threads = createThreads(options.workerFile));
    const route = options.route ?? environmentRoute(process.env);
    const network = (this.network = new Network(route, threads.certificates, options.offline));
    const locks = new Locks(home && join(home, 'locks'));
    const transport = { network, timing, log };
    const retentionDays = (): number => this.retentionDays();

    const settings = (this.settings = new Settings(home && join(home, 'settings.json'), locks));
    const authenticator = (this.authenticator = new Authenticator(transport, policy, browser));
    this.connectionCheck = new ConnectionCheck(authenticator, network, keychain);
    const leftovers = (this.leftovers = new Leftovers(home, settings, keychain));
    const loginSites = (): string[] => this.accounts.list().map(({ record }) => record.site);
    const clocks = (this.clocks = new Clocks({
      file: home && join(home, 'clocks.json'),
      sites: loginSites,
      ask: async (site) =>
        this.accounts
          .list()
          .find(({ record }) => record.site === site)
          ?.askTime(),
      notice: (problem) => listener.notice(problem),
    }));
    const accounts = (this.accounts = new Accounts({
      home,
      settings,
      keychain,
      leftovers,
      authenticator,
      canStore,
      listener,
      createAccount: (id, store, secrets) =>
        new Account(id, store, secrets, { transport, policy, locks, clocks, listener }),
      onRemoved: (id) => this.directories.release(id),
    }));
    const directories = (this.directories = new Directories(accounts, (account) => {
      const directory = new Directory(account, {
        policy,
        locks,
        log,
        listener,
        retentionDays,
        indexThread: threads.index,
      });
      return { directory, copy: new Copier(directory, { policy, locks, log, listener }) };
    }));
    const decisions = (this.decisions = new Decisions(
      new DecisionsFile({ home, keychain, locks }),
      loginSites,
      clocks,
    ));
    const expiry = new Expiry(decisions.file, policy, locks, clocks);
    const retention = (this.retention = new Retention({
      expiry,
      directories,
      leftovers,
      policy,
      log,
      listener,
      retentionDays,
    }));
    const search = (this.search = new Search(directories));
    const journal = (this.journal = new Journal({ home, keychain, locks }));
    this.lists = new Lists(threads.lists, (site) => deletedPeople(journal, site));
    const reviews = (this.reviews = new Reviews(directories, this.lists, policy));
    const removals = (this.removals = new Removals(directories, journal, { policy, decisions, locks, log, source }));
    const cleanups = (this.cleanups = new Cleanups({ accounts, decisions, expiry, journal, removals, policy, log }));
    const protections = (this.protections = new Protections(decisions, accounts));
    const backups = (this.backups = new Backups({ home, policy, journal, decisions: decisions.file, expiry, locks }));
    this.exports = new Exports({
      backups,
      policy,
      directories,
      search,
      lists: this.lists,
      reviews,
      journal,
      decisions,
      cleanups,
      protections,
      thread: threads.exports,
    });
    this.background = new BackgroundTasks({ directories, retention, removals, log, listener });
  }

  retentionDays(): number {
    return Math.min(this.settings.read().preferences.retentionDays, this.policy.maxRetentionDays);
  }

  /** A shorter retention takes effect at once. */
  async setPreferences(changes: Partial<Preferences>): Promise<void> {
    await this.settings.update((data) => Object.assign(data.preferences, changes));
    if (changes.retentionDays) await this.retention.enforce();
  }

  /** Saves an account, and starts what a new one is to keep. Where that cannot be, the sign-in still stands. */
  async saveAccount(draft: AccountDraft, signal?: AbortSignal): Promise<Account> {
    const account = await this.accounts.save(draft, signal);
    const { keeps = 'opened' } = draft;
    if (account.id !== draft.id && keeps !== 'opened') {
      const copy = this.directories.copyOf(account.id);
      await copy.keep(keeps).catch((error: unknown) => this.log.failure('first directory', error));
    }
    return account;
  }

  /** Erases an account's cache. Whatever would fill it again is stopped first. */
  async wipe(id: string, keepFavourites = false): Promise<void> {
    this.search.cancel();
    this.reviews.close();
    await this.directories.copyOf(id).cancel();
    await this.accounts.get(id).change(switchesFor('opened'));
    await this.directories.get(id).wipe(keepFavourites);
    if (keepFavourites) this.background.runSoon();
  }

  /** Tells of a journal or clean-ups whose keys have outlasted them. A keychain that is out of reach tells nothing. */
  async lostRecords(): Promise<Problem | null> {
    const isLost = await this.keychain.hasLostRecords?.().catch(() => false);
    return isLost ? { code: 'records-lost' } : null;
  }

  async restore(backup: Backup): Promise<RestoreResult> {
    const result = await this.backups.restore(backup);
    await this.keychain.acceptLoss?.();
    return result;
  }

  /** Gives a Kartei without a data folder the clean-ups of a backup, as they stood on its day. */
  async lookInto({ contents: { decisions, madeAt }, checked }: Backup): Promise<void> {
    if (!decisions) return;
    this.clocks.standsAt = madeAt;
    this.decisions.file.openInMemory(decisions);
    const { cleanups } = await this.decisions.file.write((db) => addDecisions(db, decisions));
    const journal = { stamp: () => 'backup', read: async () => checked };
    for (const id of cleanups) await takeOutcomesFrom(journal, await this.cleanups.get(id));
  }

  viewOf(account: Account): AccountView {
    const { id, name, colour, site, version, method, clientId, caFile, userId, permission, allowDelete } =
      account.record;
    return {
      id,
      name,
      colour,
      site,
      version,
      method,
      clientId,
      caFile,
      userId,
      permission,
      stored: account.stored,
      allowDelete: allowDelete && this.policy.allowDelete,
      keeps: account.keeps,
      problem: account.problem,
      copy: this.directories.copyOf(id).status(),
    };
  }

  async close(): Promise<void> {
    this.background.stop();
    this.search.cancel();
    await this.directories.close();
    await Promise.all(Object.values(this.threads).map((thread) => thread.close()));
    this.journal.close();
    this.decisions.file.close();
    await this.network.close();
    await this.clocks.close();
  }
}
