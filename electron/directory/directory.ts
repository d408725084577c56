import type { Account } from '../accounts/account';
import { extentOf } from '../accounts/extent';
import { assertAdmitted } from '../accounts/policy';
import { Cache } from '../cache/cache';
import { extentHeld } from '../cache/files';
import { CacheStore } from '../cache/store';
import { UnstoredPeople } from '../cache/unstored-people';
import type { Absence, Change } from '../contract/changes';
import { hasCode, hasKind, KarteiError, toProblem, tolerate } from '../contract/errors';
import { isLess } from '../contract/extent';
import type { Listener } from '../contract/listener';
import { isPrivileged, type Person } from '../contract/people';
import { DAY_MS } from '../contract/time';
import type { Policy, StorageView } from '../contract/views';
import type { IndexThread, IndexView } from '../search/people-index';
import { isDamage } from '../storage/database';
import type { Locks } from '../storage/locks';
import type { Log } from '../storage/log';
import { Queue } from '../tasks/queue';
import { absenceIn, assertAbsent } from './absence';
import { SignInTimes } from './sign-in-times';

/** Where the policy forbids full copies, new hits are stored only while the cache holds fewer people than this. */
const MAX_WITHOUT_COPY = 1000;

interface Dependencies {
  policy: Policy;
  locks: Locks;
  log: Log;
  listener: Listener;
  indexThread: IndexThread;
  retentionDays(): number;
}

/** One account with its cache, which is opened on first use and started afresh if it turns out to be damaged. */
export class Directory {
  /** The cache if it is open already, for callers that cannot wait. */
  opened: Cache | null = null;
  /** Null for an account that stores nothing. */
  readonly store: CacheStore | null;
  readonly unstored: UnstoredPeople;
  readonly times: SignInTimes;
  private opening: Promise<Cache> | null = null;
  /** Opening, closing and erasing take turns. */
  private readonly queue = new Queue();
  /** Two drops at once would interrupt the run that follows the first. */
  private readonly drops = new Queue();
  /** For an account that stores nothing: the favourites that outlast a wipe. */
  private keptFavourites: string[] = [];
  private closed = false;

  constructor(
    readonly account: Account,
    private readonly deps: Dependencies,
  ) {
    const { secrets } = account;
    this.store = secrets.folder ? new CacheStore(secrets.folder, secrets, deps.locks, deps.indexThread) : null;
    this.unstored = new UnstoredPeople(deps.indexThread);
    this.times = new SignInTimes(account, this.store?.times ?? null, deps.policy);
  }

  private cache(): Promise<Cache> {
    if (this.closed) return Promise.reject(new KarteiError('cancelled'));
    return (this.opening ??= this.queue.run(() => this.open()).finally(() => (this.opening = null)));
  }

  private async open(): Promise<Cache> {
    if (this.opened) return this.opened;
    const { policy, listener, indexThread } = this.deps;
    assertAdmitted(policy, this.account.record.site);
    // Asking again would bring up the unlock dialog at every keystroke. The user's "try again" clears this.
    if (this.account.problem?.code === 'keychain-locked') throw new KarteiError('keychain-locked');
    const cache = this.store
      ? await this.store
          .open(() => this.noteDamage())
          .catch(async (error: unknown) => {
            if (hasKind(toProblem(error), 'keychain')) await this.account.report(toProblem(error));
            throw error;
          })
      : new Cache(null, indexThread, this.keptFavourites);
    try {
      await this.trim(cache);
    } catch (error) {
      if (!this.store || !isDamage(error)) throw await cache.close().then(() => error);
      await this.store.discard(cache);
      this.noteDamage();
      return this.open();
    }
    // Files that cannot be erased now are tried again, and reported, by `Retention`.
    await this.store?.files.eraseRetired(0).catch(() => undefined);
    this.opened = cache;
    listener.stateChanged();
    return cache;
  }

  /** Data that was last seen before this time has expired. */
  cutoff(): number {
    return Date.now() - this.deps.retentionDays() * DAY_MS;
  }

  /**
   * Data that is dated after this time was stored under a wrong clock. If the server has told a later time, it is the
   * clock now that is behind, and the data may stay until its `oldest` entry has expired by the server's.
   */
  horizon(oldest: number): number {
    const told = this.account.clock.told();
    return Math.max(Date.now(), told - oldest < this.deps.retentionDays() * DAY_MS ? told : 0) + DAY_MS;
  }

  private drop(cache: Cache): Promise<void> {
    return cache.dropCopy(this.account.keeps === 'staff');
  }

  private mustDrop({ copy, staff }: Cache): boolean {
    const isTurnedOff = isLess(extentOf(this.account.record), extentHeld({ copy: copy.state(), staff: staff.state() }));
    return copy.isBeingDropped() || isTurnedOff || (!this.deps.policy.allowFullCopy && !copy.isLimited());
  }

  /** Removes what the cache may no longer hold. Tells whether there was any. */
  private async trim(cache: Cache): Promise<boolean> {
    const hasDropped = await this.drops.run(async () => {
      if (!this.mustDrop(cache)) return false;
      await this.drop(cache);
      return true;
    });
    if (cache.copy.sawEveryone() === null) cache.copy.setSawEveryone(isPrivileged(this.account.record));
    cache.copy.setLimited(!this.deps.policy.allowFullCopy);
    cache.redate(this.horizon(cache.oldest()));
    const hadExpired = await cache.expire(this.cutoff());
    await this.saveSidecarFiles(cache);
    return hasDropped || hadExpired;
  }

  /** To be called when the copy's state or the favourites have changed. A failure must not fail that work. */
  async saveSidecarFiles(cache: Cache): Promise<void> {
    await this.store
      ?.saveSidecarFiles(cache, this.deps.retentionDays())
      .catch((error: unknown) => this.deps.log.failure('cache notes', error));
  }

  private noteDamage(): void {
    this.deps.log.write('cache rebuilt');
    this.deps.listener.notice({ code: 'cache-rebuilt', detail: this.account.record.name });
  }

  /** Closes the cache if another process has erased it. */
  async releaseIfErased(): Promise<void> {
    const cache = this.opened;
    if (!cache || this.isCurrent(cache)) return;
    this.opened = null;
    await this.queue.run(() => cache.close());
    this.deps.listener.peopleChanged();
  }

  isCurrent(cache: Cache): boolean {
    return cache === this.opened && (this.store?.isCurrent(cache) ?? true);
  }

  async use<T>(work: (cache: Cache) => T | Promise<T>): Promise<T> {
    await this.releaseIfErased();
    const cache = this.opened ?? (await this.cache());
    try {
      return await work(cache);
    } catch (error) {
      if (!this.store || !isDamage(error)) throw error;
      if (cache === this.opened) {
        this.opened = null;
        this.noteDamage();
        await this.queue.run(() => this.store!.discard(cache));
      }
      return work(await this.cache());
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

  /**
   * Stores people whom the server has listed, and returns those whom the policy keeps off the disk. Browsing or a broad
   * search (`isBroad`) would otherwise amount to a full copy.
   */
  async storeListed(cache: Cache, people: Person[], isBroad: boolean): Promise<Person[]> {
    const mayAdd = this.deps.policy.allowFullCopy || (!isBroad && cache.counts().people < MAX_WITHOUT_COPY);
    const refused = new Set(mayAdd ? [] : people.filter(({ id }) => !cache.people.get(id)));
    await cache.putPeople(
      people.filter((person) => !refused.has(person)),
      true,
    );
    return [...refused];
  }

  /** Everyone who can be searched right now. With `mayLag`, a large change is not waited for. */
  searchable(mayLag = false): Promise<IndexView> {
    return this.use(async (cache) => {
      const { segments, isBehind } = await cache.index.view(mayLag);
      return { segments: [...segments, ...(await this.unstored.segmentsBeside(cache))], isBehind };
    });
  }

  /** The server no longer has these people for certain, so they are no favourites any more. */
  async forget(ids: readonly string[]): Promise<void> {
    await this.tryToStore(({ resources }) => resources.dropMarks(ids));
    await this.remove(ids, 'gone');
  }

  /** Removes people whom the server's list lacks, unless that turns out to be the list's fault. */
  async dropMissing(ids: readonly string[]): Promise<void> {
    if (!ids.length) return;
    const absence = await this.use((cache) => absenceIn(cache, this.account));
    const isAbsent = await assertAbsent(this.account, ids).then(() => true, tolerate('list-lacks-people'));
    if (isAbsent) await this.remove(ids, absence);
  }

  private async remove(ids: readonly string[], absence: Absence): Promise<void> {
    await this.unstored.remove(ids);
    await this.tryToStore(async (cache) => {
      await cache.removePeople(ids, absence);
      await this.times.forget(ids);
      await this.saveSidecarFiles(cache);
    });
    this.deps.listener.peopleChanged();
  }

  async person(id: string): Promise<Person | null> {
    return this.use((cache) => cache.people.get(id)?.data ?? this.unstored.get(id));
  }

  hasCopy(): Promise<boolean> {
    return this.use((cache) => cache.copy.isComplete());
  }

  copyReadAt(): Promise<number | null> {
    return this.use((cache) => cache.copy.readAt());
  }

  changes(since?: number): Promise<Change[]> {
    return this.use((cache) => cache.changes.since(since));
  }

  private mark(cache: Cache, id: string, column: 'favourite' | 'viewed', value: number): void {
    const unstored = this.unstored.get(id);
    if (unstored) cache.people.put([unstored], true);
    cache.resources.mark(id, column, value);
  }

  markSeen(id: string): Promise<void> {
    return this.tryToStore((cache) => this.mark(cache, id, 'viewed', Date.now()));
  }

  setFavourite(id: string, on: boolean): Promise<void> {
    return this.use((cache) => {
      this.mark(cache, id, 'favourite', Number(on));
      return this.saveSidecarFiles(cache);
    });
  }

  reportPeopleChanged(): void {
    this.deps.listener.peopleChanged();
  }

  /** Drops everyone beyond what the account keeps, the hits of searches too. */
  dropCopy(): Promise<void> {
    return this.use(async (cache) => {
      await this.drops.run(() => this.drop(cache));
      await this.saveSidecarFiles(cache);
    });
  }

  /** Opens the cache, and removes what has expired and a copy that is turned off. */
  async expire(): Promise<void> {
    if (await this.use((cache) => this.trim(cache))) this.deps.listener.peopleChanged();
  }

  async storage(): Promise<StorageView> {
    return { ...(await this.use((cache) => cache.counts())), bytes: this.store?.files.bytes() ?? 0 };
  }

  /** Closes the cache and runs `erase` before it can be opened again. */
  async eraseWith(erase: (store: CacheStore) => Promise<void>): Promise<void> {
    const erased = this.queue.run(async () => {
      const cache = this.opened;
      this.opened = null;
      this.unstored.clear();
      await this.times.dropFromMemory();
      await cache?.close();
      if (this.store) await erase(this.store);
    });
    await erased.finally(() => this.deps.listener.peopleChanged());
  }

  /** Erases the cache and, unless kept, the favourites. It needs neither the keychain nor the policy's consent. */
  wipe(keepFavourites = false): Promise<void> {
    if (!this.store) this.keptFavourites = keepFavourites ? (this.opened?.favourites() ?? this.keptFavourites) : [];
    return this.eraseWith((store) => store.wipe(keepFavourites));
  }

  close(): Promise<void> {
    this.closed = true;
    return this.queue
      .run(async () => {
        const cache = this.opened;
        this.opened = null;
        await this.times.stop();
        if (cache) await (this.store?.close(cache) ?? cache.close());
      })
      .catch((error: unknown) => this.deps.log.failure('close cache', error));
  }
}
