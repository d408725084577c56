import type { Account } from '../accounts/account';
import { assertAdmitted } from '../accounts/policy';
import type { Surroundings } from '../accounts/surroundings';
import { hasCode, KarteiError, toProblem } from '../contract/errors';
import type { Person } from '../contract/people';
import type { StorageView } from '../contract/views';
import { isDamage } from '../storage/database';
import { Cache } from './cache';
import { CacheFiles } from './cache-files';

export const DAY_MS = 86_400_000;

/** One account with its cache, which is opened on first use and started afresh if it turns out to be damaged. */
export class Directory {
  /** The cache if it is open already, for callers that cannot wait. */
  opened: Cache | null = null;
  private opening: Promise<Cache> | null = null;
  private closed = false;
  private readonly files: CacheFiles | null;

  constructor(
    readonly account: Account,
    readonly around: Surroundings,
    private readonly retentionDays: () => number,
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
      if (hasCode(error, 'keychain-lost', 'keychain-locked', 'keychain-missing'))
        await this.account.report(toProblem(error));
      throw error;
    }));
  }

  private async open(afresh: boolean): Promise<Cache> {
    const { policy, listener } = this.around;
    assertAdmitted(policy, this.account.record.site);
    // Asking again would bring up the unlock dialog at every keystroke. The user's "try again" clears this.
    if (this.account.problem?.code === 'keychain-locked') throw new KarteiError('keychain-locked');
    // A key that cannot be read ends here, before anything could be taken for damage.
    const key = this.files && (await this.account.secrets.get('key'));
    if (this.closed) throw new KarteiError('cancelled');
    let cache: Cache;
    try {
      cache = new Cache(key ? { stem: this.files!.stem(afresh), key } : null);
      if (!policy.allowFullCopy && (cache.meta.get('copy') || cache.meta.get('walk'))) await cache.dropCopy();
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
    return Date.now() - this.retentionDays() * DAY_MS;
  }

  private noteDamage(): void {
    this.around.log.write('cache rebuilt');
    this.around.listener.notice({ code: 'cache-rebuilt', detail: this.account.record.name });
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

  /** Stores something that can be shown without being stored, so a full disk only earns a notice. */
  async keep(work: (cache: Cache) => unknown): Promise<void> {
    try {
      await this.use(work);
    } catch (error) {
      if (!hasCode(error, 'disk-full')) throw error;
      this.around.listener.notice({ code: 'disk-full' });
    }
  }

  /** The server no longer has these people. */
  async forget(ids: readonly string[]): Promise<void> {
    if (!ids.length) return;
    await this.keep((cache) => cache.removePeople(ids, true));
    this.around.listener.peopleChanged();
  }

  async person(id: string): Promise<Person | null> {
    return this.use((cache) => cache.people.get(id)?.data ?? null);
  }

  hasCopy(): Promise<boolean> {
    return this.use((cache) => cache.meta.get('copy') !== null);
  }

  async expire(): Promise<void> {
    if (await this.use((cache) => cache.expire(this.cutoff()))) this.around.listener.peopleChanged();
  }

  async storage(): Promise<StorageView> {
    return { ...(await this.use((cache) => cache.counts())), bytes: this.files?.bytes() ?? 0 };
  }

  async wipe(): Promise<void> {
    await this.opening?.catch(() => undefined);
    await this.cache(true);
    this.around.listener.peopleChanged();
  }

  close(): void {
    this.closed = true;
    this.opened?.db.close();
    this.opened = null;
  }
}
