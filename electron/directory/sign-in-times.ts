import type { Account } from '../accounts/account';
import { assertAllowed } from '../accounts/policy';
import { isFresh, type StoredTimes, type TimesFile } from '../cache/times-file';
import { hasCode, KarteiError } from '../contract/errors';
import { isPrivileged } from '../contract/people';
import type { AccountTimes } from '../contract/review';
import type { OnProgress, Policy } from '../contract/views';
import { fetchExpiry, fetchLastSignIn } from '../studip/account-times';
import { inPairs } from '../studip/paging';
import { assertServing, fetchProfile } from '../studip/users';
import { JobSlot } from '../tasks/job-slot';
import { Queue } from '../tasks/queue';

const SAVE_MS = 3000;
/** What a request takes on a real server, until one has been timed. */
const USUAL_REQUEST_MS = 100;
const TIMING_MS = 1000;

export type TimeName = keyof AccountTimes;

/** Last web sign-ins and expiry dates of one account's people: fetched on request, and kept for less than a day. */
export class SignInTimes {
  /** For an account that stores nothing. */
  private unstored: StoredTimes | null = null;
  private requestMs: number | null = null;
  private readonly job = new JobSlot();
  /** The times to which the running job adds, and which it saves. */
  private beingFetched: StoredTimes | null = null;
  /** When the oldest times that a review may still show were fetched. */
  private shownTimesFetchedAt: number | null = null;

  constructor(
    private readonly account: Account,
    private readonly file: TimesFile | null,
    private readonly policy: Policy,
  ) {}

  get isAvailable(): boolean {
    return this.policy.allowSignInTimes && isPrivileged(this.account.record);
  }

  assertAvailable(): void {
    assertAllowed(this.policy, 'allowSignInTimes');
    if (!isPrivileged(this.account.record)) throw new KarteiError('times-need-admin');
  }

  private async load(): Promise<StoredTimes> {
    const stored = this.file?.exists ? await this.file.read(await this.account.secrets.get('key')) : this.unstored;
    return stored && isFresh(stored.since) ? stored : { since: Date.now(), byPerson: new Map() };
  }

  private async save(times: StoredTimes): Promise<void> {
    if (this.file) await this.file.save(await this.account.secrets.get('key'), times);
    else this.unstored = times;
  }

  async stored(): Promise<StoredTimes> {
    const times = this.isAvailable ? await this.load() : { since: Date.now(), byPerson: new Map() };
    if (times.byPerson.size && (this.shownTimesFetchedAt === null || isFresh(this.shownTimesFetchedAt)))
      this.shownTimesFetchedAt = times.since;
    return times;
  }

  /** Drops expired times from memory. Returns true once if a review may still show them, so that it is reloaded. */
  expire(): boolean {
    if (this.unstored && !isFresh(this.unstored.since)) this.unstored = null;
    if (this.shownTimesFetchedAt === null || isFresh(this.shownTimesFetchedAt)) return false;
    this.shownTimesFetchedAt = null;
    return true;
  }

  /** For the estimate: times the account's own profile, once. The first of two requests also opens the connection. */
  async timeServer(): Promise<void> {
    if (this.requestMs !== null || this.account.isOffline || this.account.problem) return;
    const signal = AbortSignal.timeout(TIMING_MS);
    try {
      await fetchProfile(this.account.api, 'me', signal);
      const start = performance.now();
      await fetchProfile(this.account.api, 'me', signal);
      this.requestMs = performance.now() - start;
    } catch {
      this.requestMs = signal.aborted ? TIMING_MS / 2 : USUAL_REQUEST_MS;
    }
  }

  /** An estimate, for two requests at a time. */
  secondsFor(people: number, name: TimeName): number {
    const requestsEach = name === 'expiresAt' && this.account.record.permission !== 'root' ? 2 : 1;
    return Math.ceil((people * requestsEach * (this.requestMs ?? USUAL_REQUEST_MS)) / 2000);
  }

  private async ask(id: string, name: TimeName, signal?: AbortSignal): Promise<number | null> {
    const { api, record } = this.account;
    if (name === 'lastSignIn') return fetchLastSignIn(api, id, signal);
    // "Does not expire" is a 404, which is believed only where the person's settings can be read at all.
    const mayRead = record.permission === 'root' || (await fetchLastSignIn(api, id, signal)) !== null;
    return mayRead ? fetchExpiry(api, id, signal) : null;
  }

  /** For a profile. Nothing is stored. Empty where the login or the policy rules them out. */
  async of(id: string): Promise<AccountTimes> {
    const isOwn = id === this.account.record.userId && this.policy.allowSignInTimes;
    const lastSignIn = this.isAvailable || isOwn ? await fetchLastSignIn(this.account.api, id) : null;
    return lastSignIn === null ? {} : { lastSignIn, expiresAt: await fetchExpiry(this.account.api, id) };
  }

  /** Asks for those not yet known, two at a time. What has arrived is kept if the run is cancelled or fails. */
  async fetch(ids: readonly string[], name: TimeName, onProgress: OnProgress, signal?: AbortSignal): Promise<void> {
    this.assertAvailable();
    await this.stop();
    return this.job.start((stopped) =>
      this.fetchMissing(ids, name, onProgress, signal ? AbortSignal.any([stopped, signal]) : stopped),
    );
  }

  private async fetchMissing(
    ids: readonly string[],
    name: TimeName,
    onProgress: OnProgress,
    signal: AbortSignal,
  ): Promise<void> {
    const times = (this.beingFetched = await this.load());
    let isOnDisk = !!this.file?.exists && times.byPerson.size > 0;
    // A file that is gone was wiped by another process, and must not come back.
    const isErased = (): boolean => isOnDisk && !this.file!.exists;
    const saveUnlessErased = async (): Promise<void> => {
      if (isErased()) return;
      await this.save(times);
      isOnDisk = !!this.file?.exists;
    };
    const missing = ids.filter((id) => times.byPerson.get(id)?.[name] === undefined);
    const startedAt = Date.now();
    const saves = new Queue();
    let done = 0;
    let savedAt = startedAt;
    try {
      await inPairs(missing, async (id) => {
        signal.throwIfAborted();
        try {
          times.byPerson.set(id, { ...times.byPerson.get(id), [name]: await this.ask(id, name, signal) });
        } catch (error) {
          // One person's fault leaves them unknown, to be asked for again. The whole server's ends the run.
          if (!hasCode(error, 'server-error', 'bad-answer')) throw error;
          await assertServing(this.account.api, signal);
        }
        onProgress({ done: ++done, total: missing.length });
        if (Date.now() - savedAt < SAVE_MS) return;
        savedAt = Date.now();
        if (isErased()) throw new KarteiError('cancelled');
        // A failure shows at the last save.
        saves.run(saveUnlessErased).catch(() => undefined);
      });
    } finally {
      if (done >= 10) this.requestMs = ((Date.now() - startedAt) * 2) / done;
      await saves.idle();
      this.beingFetched = null;
      if (done) await saveUnlessErased();
    }
  }

  /** Returns once a run under way has saved what it has. */
  stop(): Promise<void> {
    return this.job.cancel();
  }

  async forget(ids: readonly string[]): Promise<void> {
    const times = this.beingFetched ?? (await this.load());
    if (ids.filter((id) => times.byPerson.delete(id)).length) await this.save(times);
  }

  /** The file is erased with the cache. */
  async dropFromMemory(): Promise<void> {
    await this.stop();
    this.unstored = null;
  }
}
