import type { Secrets } from '../accounts/secrets';
import type { IndexThread } from '../search/people-index';
import { isDamage } from '../storage/database';
import { ERASE_WAIT_MS } from '../storage/in-use';
import type { Locks } from '../storage/locks';
import { Cache } from './cache';
import { assertSound, noteChecksum } from './check';
import { FavouritesFile } from './favourites-file';
import { CacheFiles } from './files';
import { TimesFile } from './times-file';

/** Another process may be reading a large cache through. */
const LOCK_WAIT_MS = 120_000;

/** Opens, closes and erases one account's cache on the disk, in step with other processes. */
export class CacheStore {
  readonly files: CacheFiles;
  readonly times: TimesFile;
  private readonly favourites: FavouritesFile;

  constructor(
    folder: string,
    private readonly secrets: Secrets,
    private readonly locks: Locks,
    private readonly indexThread: IndexThread,
  ) {
    this.files = new CacheFiles(folder);
    this.times = new TimesFile(folder);
    this.favourites = new FavouritesFile(folder);
  }

  private locked<T>(work: () => Promise<T>): Promise<T> {
    return this.locks.with(`cache-${this.secrets.id}`, LOCK_WAIT_MS, work);
  }

  /** `onDamage` hears of a damaged cache, in whose place an empty one is opened. */
  async open(onDamage: () => void): Promise<Cache> {
    // Read first: if the key is missing, the cache must not be mistaken for damaged and erased.
    const key = await this.secrets.get('key');
    return this.locked(async () => {
      try {
        await assertSound(this.files.stem(), key);
        return await this.load(key);
      } catch (error) {
        if (!isDamage(error)) throw error;
        this.files.retire();
        onDamage();
        return this.load(key);
      }
    });
  }

  private async load(key: string): Promise<Cache> {
    const favourites = this.files.lastWritten() === null ? await this.favourites.read(key) : [];
    return new Cache({ stem: this.files.stem(), key }, this.indexThread, favourites);
  }

  /** False once another process has erased it. */
  isCurrent(cache: Cache): boolean {
    return cache.file?.stem === this.files.stem();
  }

  /** Updates the files beside the database: the unencrypted summary and the copy of the favourites. */
  async saveSidecarFiles(cache: Cache, retentionDays: number): Promise<void> {
    if (!this.isCurrent(cache)) return;
    const favourites = cache.favourites();
    const copy = cache.copy.state();
    const staff = cache.staff.state();
    const limited = cache.copy.isLimited();
    await this.files.saveSummary({
      oldest: cache.oldest(),
      latest: cache.latest(),
      retentionDays,
      copy,
      limited,
      staff,
    });
    await this.favourites.save(cache.file!.key, favourites);
  }

  async close(cache: Cache): Promise<void> {
    await cache.close();
    if (this.isCurrent(cache)) await this.locked(() => noteChecksum(cache.file!.stem));
  }

  /** Ends a cache in which damage was found, unless another process has done that already. */
  async discard(cache: Cache): Promise<void> {
    await cache.close();
    await this.locked(async () => this.isCurrent(cache) && this.files.retire());
  }

  /** Needs no key. The caller closes its own cache first. */
  async erase(waitMs: number): Promise<void> {
    if (this.files.lastWritten() !== null) await this.locked(async () => this.files.retire());
    await this.finishErasing(waitMs, true);
  }

  /** Removes the files that are due to go, as many as it can, and fails if any of them stays. */
  async finishErasing(waitMs: number, withAllTimes: boolean): Promise<void> {
    const results = await Promise.allSettled([
      this.files.eraseRetired(waitMs),
      this.favourites.eraseIfWiped(waitMs),
      this.times.erase(withAllTimes, waitMs),
    ]);
    for (const result of results) if (result.status === 'rejected') throw result.reason;
  }

  /** `erase` at the user's wish. Favourites that are kept go into the next cache. */
  async wipe(keepFavourites: boolean): Promise<void> {
    if (!keepFavourites) await this.favourites.markWiped();
    await this.erase(ERASE_WAIT_MS);
  }
}
