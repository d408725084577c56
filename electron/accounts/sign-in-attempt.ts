import type { AccountDraft } from '../contract/calls';
import { hasCode, KarteiError } from '../contract/errors';
import type { Profile } from '../contract/people';
import { Connection } from '../studip/connection';
import { discover, type Installation } from '../studip/discovery';
import type { Tokens } from '../studip/oauth';
import { basicHeader, fixedSignIn } from '../studip/sign-in';
import { fetchProfile } from '../studip/users';
import type { Account } from './account';
import { assertAdmitted } from './policy';
import type { Surroundings } from './surroundings';

export interface Proof {
  self: Profile;
  password: string;
  tokens: Tokens | null;
  clientId: string;
}

export async function findInstallation(
  around: Surroundings,
  url: string,
  caFile: string,
  signal?: AbortSignal,
): Promise<Installation> {
  if (around.offline) throw new KarteiError('offline');
  return discover(url, { ...around, caFile, signal, admit: (site) => assertAdmitted(around.policy, site) });
}

async function passwordFor(draft: AccountDraft, site: string, existing: Account | undefined): Promise<string> {
  if (draft.login && draft.password) return draft.password;
  // A stored password only ever goes to the site and login it was entered for.
  const isSame = existing?.record.site === site && existing.record.method === 'password';
  if (!isSame || (await existing.secrets.get('login')) !== draft.login) throw new KarteiError('credentials-needed');
  return existing.secrets.get('password');
}

/** Tries a draft's credentials, once, and stores nothing. */
export async function attemptSignIn(
  around: Surroundings,
  draft: AccountDraft,
  site: string,
  existing: Account | undefined,
  signal?: AbortSignal,
): Promise<Proof> {
  const target = { ...around, site, caFile: draft.caFile };
  const identify = (header: string): Promise<Profile> =>
    fetchProfile(new Connection({ ...target, signIn: fixedSignIn(header) }), 'me', signal);
  if (draft.method === 'browser') {
    const clientId = around.policy.installations.find((each) => each.url === site)?.clientId ?? draft.clientId.trim();
    if (!clientId) throw new KarteiError('client-id-needed');
    const { authorize } = await import('../studip/oauth');
    const tokens = await authorize({ ...target, clientId }, around.browser, signal);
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
