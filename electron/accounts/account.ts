import { hasCode, hasKind, isServerUnavailable, KarteiError, toProblem, type Problem } from '../contract/errors';
import type { Extent } from '../contract/extent';
import type { Listener } from '../contract/listener';
import type { Profile } from '../contract/people';
import type { Policy } from '../contract/views';
import type { Locks } from '../storage/locks';
import { Connection, type ConnectionOptions, type Timing, type Transport } from '../studip/connection';
import { fetchVersion } from '../studip/discovery';
import type { Tokens } from '../studip/oauth';
import { basicHeader, type SignIn } from '../studip/sign-in';
import { fetchProfile } from '../studip/users';
import type { Clock, Clocks } from './clocks';
import { extentOf } from './extent';
import { assertAdmitted } from './policy';
import type { Secrets } from './secrets';
import type { AccountRecord, Settings } from './settings';
import { TokenSignIn } from './token-sign-in';

const BRIEF: Timing = { attemptMs: 3000, deadlineMs: 3000, backOffMs: 3000 };

/** Problems of the whole account, as opposed to those of one request. */
function concernsAccount(problem: Problem): boolean {
  return isServerUnavailable(problem) || hasKind(problem, 'tls', 'proxy', 'moved', 'sign-in', 'keychain', 'policy');
}

interface Dependencies {
  transport: Transport;
  policy: Policy;
  locks: Locks;
  clocks: Clocks;
  listener: Listener;
}

/** An installation's address plus one login. */
export class Account {
  private lastProblem: Problem | null = null;
  private current: { signInId: string; connection: Connection } | null = null;

  constructor(
    readonly id: string,
    private readonly settings: Settings,
    readonly secrets: Secrets,
    private readonly deps: Dependencies,
  ) {}

  /** Read anew each time, since the command may change it while the app runs. */
  get record(): AccountRecord {
    const record = this.settings.read().accounts.find((each) => each.id === this.id);
    if (!record) throw new KarteiError('no-account', this.id);
    return record;
  }

  get stored(): boolean {
    return this.secrets.folder !== null;
  }

  /** What the user chose to keep, as far as the policy allows it. */
  get keeps(): Extent {
    return this.deps.policy.allowFullCopy ? extentOf(this.record) : 'opened';
  }

  get isOffline(): boolean {
    return this.deps.transport.network.offline;
  }

  get problem(): Problem | null {
    try {
      this.assertUsable();
      return this.lastProblem;
    } catch (error) {
      return toProblem(error);
    }
  }

  get api(): Connection {
    const { signInId } = this.record;
    if (this.current?.signInId !== signInId) {
      const guard = (): void => {
        this.assertUsable();
        if (this.isOffline) throw new KarteiError('offline');
      };
      const report = (problem: Problem | null): Promise<void> => this.report(problem);
      const connection = new Connection({ ...this.target(), guard, report, signIn: this.signIn() });
      if (this.current) this.lastProblem = null;
      this.current = { signInId, connection };
    }
    return this.current.connection;
  }

  private target(): ConnectionOptions {
    const { site, caFile } = this.record;
    return { ...this.deps.transport, site, caFile, onDate: (header) => this.deps.clocks.hear(site, header) };
  }

  /** Any answer tells the server's time, so this needs no sign-in. It is not waited for long. */
  async askTime(): Promise<void> {
    assertAdmitted(this.deps.policy, this.record.site);
    if (!this.isOffline) await fetchVersion(new Connection({ ...this.target(), timing: BRIEF }));
  }

  /** This installation's part of `Clocks`. */
  get clock(): Clock {
    return this.deps.clocks.of(this.record.site);
  }

  private assertUsable(): void {
    const { site, refused, method } = this.record;
    assertAdmitted(this.deps.policy, site);
    if (refused) throw new KarteiError(method === 'browser' ? 'oauth-refused' : 'unauthorized');
  }

  private signIn(): SignIn {
    const { method, site, caFile, clientId } = this.record;
    const { transport, locks } = this.deps;
    if (method === 'browser') {
      return new TokenSignIn({ ...transport, site, caFile, clientId }, this.secrets, locks, `tokens-${this.id}`);
    }
    let header: string | undefined;
    return {
      header: async () => (header ??= basicHeader(await this.secrets.get('login'), await this.secrets.get('password'))),
      renew: async () => false,
    };
  }

  async report(problem: Problem | null): Promise<void> {
    if (problem?.code === 'offline') return;
    const lastProblem = problem && concernsAccount(problem) ? problem : null;
    if (lastProblem?.code === this.lastProblem?.code) return;
    this.lastProblem = lastProblem;
    if (lastProblem?.code === 'unauthorized' || lastProblem?.code === 'oauth-refused') {
      await this.change({ refused: true }).catch((error: unknown) =>
        this.deps.transport.log.failure('store refusal', error),
      );
    }
    this.deps.listener.stateChanged();
  }

  async change(changes: Partial<AccountRecord>): Promise<void> {
    await this.settings.update(({ accounts }) =>
      Object.assign(accounts.find((each) => each.id === this.id) ?? {}, changes),
    );
    this.deps.listener.stateChanged();
  }

  /** Lets an account that was refused send again. Only ever called because the user asked. */
  async allowRetry(): Promise<void> {
    this.lastProblem = null;
    await this.change({ refused: false, signInId: crypto.randomUUID() });
  }

  /** Tries the stored sign-in once more. */
  async retry(): Promise<void> {
    await this.allowRetry();
    await this.fetchSelf();
  }

  /** Stores tokens under the lock that a refresh takes, so that neither overwrites the other. */
  storeTokens(tokens: Tokens): Promise<void> {
    return this.deps.locks.with(`tokens-${this.id}`, 60_000, () => this.secrets.setTokens(tokens));
  }

  /** Asks who the account is now, and notes a changed permission. */
  async fetchSelf(signal?: AbortSignal): Promise<Profile> {
    const self = await fetchProfile(this.api, 'me', signal);
    // The login now belongs to someone else, whose view must not mix with what is stored.
    if (self.id !== this.record.userId) {
      await this.report({ code: 'unauthorized' });
      throw new KarteiError('unauthorized');
    }
    if (self.permission !== this.record.permission) {
      await this.change({ permission: self.permission }).catch((error: unknown) => {
        if (!hasCode(error, 'disk-full')) throw error;
      });
    }
    return self;
  }
}
