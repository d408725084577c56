import { networkInterfaces } from 'node:os';
import type { Cache } from '../cache/cache';
import { INSTITUTES } from '../cache/copied-positions';
import { hasKind, isServerUnavailable, tolerate } from '../contract/errors';
import type { Listener } from '../contract/listener';
import { isInstituteMark } from '../contract/people';
import type { Directories } from '../directory/directories';
import type { Directory } from '../directory/directory';
import { readFresh } from '../directory/resources';
import type { Removals } from '../removal/removals';
import type { Log } from '../storage/log';
import { fetchVersion } from '../studip/discovery';
import { JobSlot } from '../tasks/job-slot';
import { BackOff } from './back-off';
import type { Retention } from './retention';

const FIRST_MS = 2500;
const EVERY_MS = 10_000;
const JOURNAL_EVERY = 6;

interface Dependencies {
  directories: Directories;
  retention: Retention;
  removals: Removals;
  log: Log;
  listener: Listener;
}

/** Changes when a cable, a Wi-Fi or a VPN comes or goes. */
function localAddresses(): string {
  try {
    return Object.values(networkInterfaces())
      .flatMap((each) => each?.map(({ address }) => address) ?? [])
      .join();
  } catch {
    return '';
  }
}

/** All that the app does without being asked: reconnecting, expiry, refreshing copies, settling the journal. */
export class BackgroundTasks {
  private timer: NodeJS.Timeout | undefined;
  private round = 0;
  private addresses: string | null = null;
  private readonly slots = new Map<string, JobSlot<void>>();
  /** The caches whose server has answered since they were opened. After a wipe, the favourites are read again. */
  private readonly connected = new WeakSet<Cache>();
  private readonly backOffs = new Map<string, BackOff>();

  constructor(
    private readonly deps: Dependencies,
    private readonly readAddresses = localAddresses,
  ) {}

  start(delayMs = FIRST_MS): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      this.start(EVERY_MS);
      void this.runOnce();
    }, delayMs);
  }

  stop(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
  }

  /** For when a server may be back: the computer woke, the network changed, or the user turned to the app. */
  retryNow(): void {
    if (!this.isBackingOff()) return;
    this.backOffs.clear();
    this.runSoon();
  }

  /** Does nothing unless the tasks were started. */
  runSoon(): void {
    if (this.timer) this.start(0);
  }

  private isBackingOff(): boolean {
    return [...this.backOffs.values()].some(({ isWaiting }) => isWaiting);
  }

  async runOnce(): Promise<void> {
    const { directories, retention, listener } = this.deps;
    if (this.isBackingOff()) {
      const before = this.addresses;
      this.addresses = this.readAddresses();
      if (before !== this.addresses) this.backOffs.clear();
    }
    const tasks = this.round++ % JOURNAL_EVERY === 0 ? [this.startOrJoin('journal', () => this.settleJournal())] : [];
    if (tasks.length) tasks.push(this.startOrJoin('decisions', () => retention.enforceForDecisions()));
    tasks.push(this.startOrJoin('unlisted', () => retention.enforceForUnlisted()));
    await this.startOrJoin('accounts', async () => {
      for (const directory of directories.all()) {
        const { id } = directory.account;
        // Apart from the rest, which may be busy with a copy or a slow server for minutes.
        const expired = this.startOrJoin(`retention ${id}`, () => retention.enforceFor(directory));
        tasks.push(expired.then(() => this.startOrJoin(id, () => this.maintain(directory))));
      }
      listener.stateChanged();
    });
    await Promise.all(tasks);
  }

  /** Joins the task of that name if it is still running. Tasks run side by side, so a slow server delays no other. */
  private startOrJoin(name: string, work: () => Promise<void>): Promise<void> {
    if (!this.slots.has(name)) this.slots.set(name, new JobSlot());
    return this.slots
      .get(name)!
      .startOrJoin(() => work().catch((error: unknown) => this.deps.log.failure('background', error)));
  }

  /** Waits for a root account whose cache is open, which shows that the keychain is unlocked. */
  private async settleJournal(): Promise<void> {
    const { directories, removals } = this.deps;
    const isReady = ({ account, opened }: Directory): boolean =>
      !!opened && !account.problem && account.record.permission === 'root';
    if (directories.all().some(isReady)) await removals.settle();
  }

  private async maintain(directory: Directory): Promise<void> {
    const { account } = directory;
    // Asking a locked keychain again would bring up its dialog again.
    if (hasKind(account.problem, 'keychain', 'policy')) return;
    await directory.expire();
    // The command may have synced or deleted.
    if (directory.opened?.db.noticeOtherWriter()) this.deps.listener.peopleChanged();
    if (account.problem && !isServerUnavailable(account.problem)) return;
    const cache = await directory.use((opened) => opened);
    if (account.problem || !this.connected.has(cache)) {
      const backOff = this.backOffs.get(account.id) ?? new BackOff();
      if (backOff.isWaiting) return;
      this.backOffs.set(account.id, backOff);
      await backOff.attempt(() => this.connect(directory, cache));
    }
    this.backOffs.delete(account.id);
    const copy = this.deps.directories.copyOf(account.id);
    if (await copy.isDue()) await copy.refresh('background');
    else if (!copy.status().running) await directory.use(({ index }) => index.compactIfDue());
  }

  private async connect(directory: Directory, cache: Cache): Promise<void> {
    await directory.account.fetchSelf().catch((error: unknown) => {
      this.addresses = this.readAddresses();
      throw error;
    });
    this.connected.add(cache);
    await this.renewFavourites(directory);
    await this.renewVersion(directory).catch((error: unknown) => this.deps.log.failure('version', error));
  }

  /** The version decides what the window offers, and an installation may have been upgraded since the sign-in. */
  private async renewVersion({ account }: Directory): Promise<void> {
    if (!account.record.version) return;
    const version = await fetchVersion(account.api);
    if (version !== account.record.version) await account.change({ version });
  }

  /** A favourite outlasts a wipe and the expiry of its data, which is then read again. */
  private async renewFavourites(directory: Directory): Promise<void> {
    const lacking = await directory.use((cache) =>
      cache
        .favourites()
        .filter((id) => !(isInstituteMark(id) ? cache.resources.get(INSTITUTES) : cache.people.get(id))),
    );
    const isWithheld = tolerate('not-found', 'forbidden');
    try {
      if (lacking.some(isInstituteMark)) await readFresh(directory, INSTITUTES).catch(isWithheld);
      for (const id of lacking.filter((each) => !isInstituteMark(each))) {
        const profile = await readFresh(directory, { kind: 'profile', id }).catch(isWithheld);
        // For the room and the number in their row.
        if (profile) await readFresh(directory, { kind: 'memberships', id }).catch(isWithheld);
      }
    } finally {
      if (lacking.length) this.deps.listener.peopleChanged();
    }
  }
}
