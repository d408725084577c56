import type { Account } from '../accounts/account';
import { assertAdmitted } from '../accounts/policy';
import { hasCode, hasKind, KarteiError, toProblem } from '../contract/errors';
import type { Listener } from '../contract/listener';
import type { Person } from '../contract/people';
import type { Change, Policy, StorageView } from '../contract/views';
import type { IndexThread } from '../search/people-index';
import { isDamage } from '../storage/database';
import type { Log } from '../storage/log';
import { Cache } from './cache';
import { CacheFiles } from './cache-files';

export const DAY_MS = 86_400_000;

interface Dependencies {
  policy: Policy;
  log: Log;
  listener: Listener;
  indexThread: IndexThread;
  retentionDays(): number;
}

/** One account with its cache, which is opened on first use and started afresh if it turns out to be damaged. */
export class Directory {
  /** The cache if it is open already, for callers that cannot wait. */
  opened: Cache | null = null;
  private opening: Promise<Cache> | null = null;
  private closed = false;
  private readonly files: CacheFiles | null;

  constructor(
    readonly account: Account,
    private readonly deps: Dependencies,
  ) {
    this.files = account.secrets.folder ? new CacheFiles(account.secrets.folder) : null;
  }

  private cache(afresh = false): Promise<Cache> {
    if (this.closed) return Promise.reject(new KarteiError('cancelled'));
    if (afresh) {
      this.opened?.db.close();
      this.opened = this.opening = null;
    }
    return (this.opening ??= this.open(afresh).catch(async (error: unknown) => {
      this.opening = null;
      if (hasKind(toProblem(error), 'keychain')) await this.account.report(toProblem(error));
      throw error;
    }));
  }

  private async open(afresh: boolean): Promise<Cache> {
    const { policy, listener, indexThread } = this.deps;
    assertAdmitted(policy, this.account.record.site);
    // Asking again would bring up the unlock dialog at every keystroke. The user's "try again" clears this.
    if (this.account.problem?.code === 'keychain-locked') throw new KarteiError('keychain-locked');
    // Read first: if the key is missing, the cache must not be mistaken for damaged and erased.
    const key = this.files && (await this.account.secrets.get('key'));
    if (this.closed) throw new KarteiError('cancelled');
    let cache: Cache;
    try {
      cache = new Cache(key ? { stem: this.files!.stem(afresh), key } : null, indexThread);
      if (!policy.allowFullCopy && cache.copy.isCompleteOrBegun()) await cache.dropCopy();
      await cache.expire(this.cutoff());
    } catch (error) {
      if (afresh || !isDamage(error)) throw error;
      this.noteDamage();
      return this.open(true);
    }
    this.opened = cache;
    listener.stateChanged();
    return cache;
  }

  private cutoff(): number {
    return Date.now() - this.deps.retentionDays() * DAY_MS;
  }

  private noteDamage(): void {
    this.deps.log.write('cache rebuilt');
    this.deps.listener.notice({ code: 'cache-rebuilt', detail: this.account.record.name });
  }

  async use<T>(work: (cache: Cache) => T | Promise<T>): Promise<T> {
    const cache = this.opened ?? (await this.cache());
    try {
      return await work(cache);
    } catch (error) {
      if (!isDamage(error)) throw error;
      const isFirstToNotice = cache === this.opened;
      if (isFirstToNotice) this.noteDamage();
      return work(await this.cache(isFirstToNotice));
    }
  }

  /** For what can be shown even if it cannot be stored. A full disk gives a notice instead of an error. */
  async tryToStore(work: (cache: Cache) => unknown): Promise<void> {
    try {
      await this.use(work);
    } catch (error) {
      if (!hasCode(error, 'disk-full')) throw error;
      this.deps.listener.notice({ code: 'disk-full' });
    }
  }

  /** The server no longer has these people. */
  async forget(ids: readonly string[]): Promise<void> {
    if (!ids.length) return;
    await this.tryToStore((cache) => cache.removePeople(ids, true));
    this.deps.listener.peopleChanged();
  }

  async person(id: string): Promise<Person | null> {
    return this.use((cache) => cache.people.get(id)?.data ?? null);
  }

  hasCopy(): Promise<boolean> {
    return this.use((cache) => cache.copy.isComplete());
  }

  copyCompletedAt(): Promise<number | null> {
    return this.use((cache) => cache.copy.completedAt());
  }

  changes(): Promise<Change[]> {
    return this.use((cache) => cache.people.changes());
  }

  markSeen(id: string): Promise<void> {
    return this.tryToStore((cache) => cache.resources.mark(id, 'viewed', Date.now()));
  }

  setFavourite(id: string, on: boolean): Promise<void> {
    return this.use((cache) => cache.resources.mark(id, 'favourite', Number(on)));
  }

  reportPeopleChanged(): void {
    this.deps.listener.peopleChanged();
  }

  async expire(): Promise<void> {
    if (await this.use((cache) => cache.expire(this.cutoff()))) this.deps.listener.peopleChanged();
  }

  async storage(): Promise<StorageView> {
    return { ...(await this.use((cache) => cache.counts())), bytes: this.files?.bytes() ?? 0 };
  }

  async wipe(): Promise<void> {
    await this.opening?.catch(() => undefined);
    await this.cache(true);
    this.deps.listener.peopleChanged();
  }

  close(): void {
    this.closed = true;
    this.opened?.db.close();
    this.opened = null;
  }
}
