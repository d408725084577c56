import { hasCode, isAway, KarteiError, toProblem, type Problem } from '../contract/errors';
import type { Profile } from '../contract/people';
import { Connection } from '../studip/connection';
import { basicHeader, type SignIn } from '../studip/sign-in';
import { fetchProfile } from '../studip/users';
import { assertAdmitted } from './policy';
import type { Secrets } from './secrets';
import type { AccountRecord, Settings } from './settings';
import type { Surroundings } from './surroundings';
import { TokenSignIn } from './token-sign-in';

/** Problems of the whole account, as opposed to those of one request. */
function concernsAccount(problem: Problem): boolean {
  return (
    isAway(problem) || /^(certificate|tls|ca-file|proxy|keychain|policy|oauth|moved|unauthorized)/.test(problem.code)
  );
}

/** An installation's address plus one login. */
export class Account {
  private trouble: Problem | null = null;
  private current: { signInId: string; connection: Connection } | null = null;

  constructor(
    readonly id: string,
    private readonly settings: Settings,
    readonly secrets: Secrets,
    private readonly around: Surroundings,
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

  get problem(): Problem | null {
    try {
      this.assertUsable();
      return this.trouble;
    } catch (error) {
      return toProblem(error);
    }
  }

  get api(): Connection {
    const { signInId, site, caFile } = this.record;
    if (this.current?.signInId !== signInId) {
      const { network, log, timing } = this.around;
      const guard = (): void => {
        this.assertUsable();
        if (this.around.offline) throw new KarteiError('offline');
      };
      const report = (problem: Problem | null): Promise<void> => this.report(problem);
      const connection = new Connection({ network, log, timing, site, caFile, guard, report, signIn: this.signIn() });
      if (this.current) this.trouble = null;
      this.current = { signInId, connection };
    }
    return this.current.connection;
  }

  private assertUsable(): void {
    const { site, refused, method } = this.record;
    assertAdmitted(this.around.policy, site);
    if (refused) throw new KarteiError(method === 'browser' ? 'oauth-refused' : 'unauthorized');
  }

  private signIn(): SignIn {
    const { method, site, caFile, clientId } = this.record;
    const { network, timing, locks } = this.around;
    if (method === 'browser') {
      return new TokenSignIn({ network, timing, site, caFile, clientId }, this.secrets, locks, `tokens-${this.id}`);
    }
    let header: string | undefined;
    return {
      header: async () => (header ??= basicHeader(await this.secrets.get('login'), await this.secrets.get('password'))),
      renew: async () => false,
    };
  }

  async report(problem: Problem | null): Promise<void> {
    if (problem?.code === 'offline') return;
    const trouble = problem && concernsAccount(problem) ? problem : null;
    if (trouble?.code === this.trouble?.code) return;
    this.trouble = trouble;
    if (trouble?.code === 'unauthorized' || trouble?.code === 'oauth-refused') {
      await this.change({ refused: true }).catch((error: unknown) => this.around.log.failure('store refusal', error));
    }
    this.around.listener.stateChanged();
  }

  async change(changes: Partial<AccountRecord>): Promise<void> {
    await this.settings.update(({ accounts }) =>
      Object.assign(accounts.find((each) => each.id === this.id) ?? {}, changes),
    );
    this.around.listener.stateChanged();
  }

  /** Lets an account that was refused send again. Only ever called because the user asked. */
  async allowRetry(): Promise<void> {
    this.trouble = null;
    await this.change({ refused: false, signInId: crypto.randomUUID() });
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
