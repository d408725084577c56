import type { AccountDraft } from '../contract/calls';
import { hasCode, KarteiError } from '../contract/errors';
import type { Profile } from '../contract/people';
import type { Policy } from '../contract/views';
import { Connection, type Transport } from '../studip/connection';
import { discover, type Installation } from '../studip/discovery';
import type { Browser, Tokens } from '../studip/oauth';
import { basicHeader, fixedSignIn } from '../studip/sign-in';
import { fetchProfile } from '../studip/users';
import type { Account } from './account';
import { assertAdmitted } from './policy';

export interface SignInResult {
  self: Profile;
  password: string;
  tokens: Tokens | null;
  clientId: string;
}

async function passwordFor(draft: AccountDraft, site: string, existing: Account | undefined): Promise<string> {
  if (draft.login && draft.password) return draft.password;
  // A stored password only ever goes to the site and login it was entered for.
  const isSame = existing?.record.site === site && existing.record.method === 'password';
  if (!isSame || (await existing.secrets.get('login')) !== draft.login) throw new KarteiError('credentials-needed');
  return existing.secrets.get('password');
}

/** Finds an installation and tries credentials on it. It stores nothing. */
export class Authenticator {
  constructor(
    private readonly transport: Transport,
    private readonly policy: Policy,
    private readonly browser: Browser,
  ) {}

  async findInstallation(url: string, caFile: string, signal?: AbortSignal): Promise<Installation> {
    if (this.transport.network.offline) throw new KarteiError('offline');
    return discover(url, { ...this.transport, caFile, signal, admit: (site) => assertAdmitted(this.policy, site) });
  }

  /** Tries a draft's credentials, once. */
  async signIn(
    draft: AccountDraft,
    site: string,
    existing: Account | undefined,
    signal?: AbortSignal,
  ): Promise<SignInResult> {
    const target = { ...this.transport, site, caFile: draft.caFile };
    const identify = (header: string): Promise<Profile> =>
      fetchProfile(new Connection({ ...target, signIn: fixedSignIn(header) }), 'me', signal);
    if (draft.method === 'browser') {
      const clientId = this.policy.installations.find((each) => each.url === site)?.clientId ?? draft.clientId.trim();
      if (!clientId) throw new KarteiError('client-id-needed');
      const { authorize } = await import('../studip/oauth');
      const tokens = await authorize({ ...target, clientId }, this.browser, signal);
      return { self: await identify(`Bearer ${tokens.access}`), password: '', tokens, clientId };
    }
    const password = await passwordFor(draft, site, existing);
    try {
      return { self: await identify(basicHeader(draft.login, password)), password, tokens: null, clientId: '' };
    } catch (error) {
      if (!draft.password && hasCode(error, 'unauthorized')) await existing?.report({ code: 'unauthorized' });
      throw error;
    }
  }
}
