import type { Account } from '../accounts/account';
import { assertAllowed } from '../accounts/policy';
import { isFresh, type StoredTimes, type TimesFile } from '../cache/times-file';
import { hasCode, KarteiError } from '../contract/errors';
import type { AccountTimes } from '../contract/review';
import type { Policy, Progress } from '../contract/views';
import { fetchExpiry, fetchLastSignIn } from '../studip/account-times';
import { inPairs } from '../studip/paging';
import { assertServing, fetchProfile } from '../studip/users';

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
  private running: { stop: AbortController; done: Promise<unknown> } | null = null;
  /** What a run under way adds to and saves. */
  private growing: StoredTimes | null = null;
  /** When the times that a review was last given were first fetched. */
  private givenSince: number | null = null;

  constructor(
    private readonly account: Account,
    private readonly file: TimesFile | null,
    private readonly policy: Policy,
  ) {}

  private get isTold(): boolean {
    return ['root', 'admin'].includes(this.account.record.permission);
  }

  get isAvailable(): boolean {
    return this.policy.allowSignInTimes && this.isTold;
  }

  assertAvailable(): void {
    assertAllowed(this.policy, 'allowSignInTimes');
    if (!this.isTold) throw new KarteiError('times-need-admin');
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
    if (times.byPerson.size && (this.givenSince === null || isFresh(this.givenSince))) this.givenSince = times.since;
    return times;
  }

  async known(): Promise<ReadonlyMap<string, AccountTimes>> {
    return (await this.stored()).byPerson;
  }

  /** Drops expired times from memory. Tells, once, that a review may still show them. */
  expire(): boolean {
    if (this.unstored && !isFresh(this.unstored.since)) this.unstored = null;
    if (this.givenSince === null || isFresh(this.givenSince)) return false;
    this.givenSince = null;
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

  secondsFor(people: number, name: TimeName): number {
    const each = name === 'expiresAt' && this.account.record.permission !== 'root' ? 2 : 1;
    return Math.ceil((people * each * (this.requestMs ?? USUAL_REQUEST_MS)) / 2000);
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
  async fetch(
    ids: readonly string[],
    name: TimeName,
    onProgress: (progress: Progress) => void,
    signal?: AbortSignal,
  ): Promise<void> {
    this.assertAvailable();
    await this.stop();
    const stop = new AbortController();
    const done = this.fetchMissing(ids, name, onProgress, AbortSignal.any([stop.signal, ...(signal ? [signal] : [])]));
    this.running = { stop, done: done.catch(() => undefined) };
    return done;
  }

  private async fetchMissing(
    ids: readonly string[],
    name: TimeName,
    onProgress: (progress: Progress) => void,
    signal: AbortSignal,
  ): Promise<void> {
    const times = (this.growing = await this.load());
    let isOnDisk = !!this.file?.exists && times.byPerson.size > 0;
    // A file that is gone was wiped by another process, and must not come back.
    const isErased = (): boolean => isOnDisk && !this.file!.exists;
    const keep = async (): Promise<void> => {
      if (isErased()) return;
      await this.save(times);
      isOnDisk = !!this.file?.exists;
    };
    const missing = ids.filter((id) => times.byPerson.get(id)?.[name] === undefined);
    const startedAt = Date.now();
    let [done, savedAt, saving] = [0, startedAt, Promise.resolve()];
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
        saving = saving.then(keep).catch(() => undefined);
      });
    } finally {
      if (done >= 10) this.requestMs = ((Date.now() - startedAt) * 2) / done;
      await saving;
      this.growing = null;
      if (done) await keep();
    }
  }

  /** Returns once a run under way has saved what it has. */
  async stop(): Promise<void> {
    this.running?.stop.abort();
    await this.running?.done;
  }

  async forget(ids: readonly string[]): Promise<void> {
    const times = this.growing ?? (await this.load());
    if (ids.filter((id) => times.byPerson.delete(id)).length) await this.save(times);
  }

  /** The file is erased with the cache. */
  async dropFromMemory(): Promise<void> {
    await this.stop();
    this.unstored = null;
  }
}
