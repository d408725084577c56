import type { AccountDraft } from '../contract/calls';
import { hasKind, toProblem, type Problem } from '../contract/errors';
import type { Profile } from '../contract/people';
import type { CheckResult } from '../contract/views';
import { parseAddress } from '../studip/address';
import type { Network } from '../studip/network';
import type { Account } from './account';
import type { Authenticator } from './authenticator';
import type { Keychain } from './keychain';

type Step = CheckResult['step'];
const STEPS: Step[] = ['address', 'proxy', 'tls', 'version', 'sign-in', 'permission', 'keychain'];

/** The step at which a failure to find the installation is reported. */
function stepOf(problem: Problem): Step {
  if (hasKind(problem, 'proxy') || problem.code === 'proxy-unreachable') return 'proxy';
  if (hasKind(problem, 'tls')) return 'tls';
  return hasKind(problem, 'address', 'network', 'moved', 'policy') || problem.code === 'offline'
    ? 'address'
    : 'version';
}

/** Tests each step from the address to the keychain. */
export class ConnectionCheck {
  constructor(
    private readonly authenticator: Authenticator,
    private readonly network: Network,
    private readonly keychain: Keychain,
  ) {}

  /** Null where there is nothing to sign in with. */
  private identify(
    draft: AccountDraft,
    site: string,
    existing?: Account,
    signal?: AbortSignal,
  ): Promise<Profile> | null {
    if (draft.method === 'password' && draft.login && draft.password)
      return this.authenticator.signIn(draft, site, existing, signal).then(({ self }) => self);
    return existing?.record.site === site ? existing.fetchSelf(signal) : null;
  }

  /** What a failure leaves untested is reported as skipped. */
  async run(draft: AccountDraft, existing?: Account, signal?: AbortSignal): Promise<CheckResult[]> {
    const results = new Map<Step, CheckResult>();
    const pass = (step: Step, value = ''): unknown => results.set(step, { step, result: 'ok', value, problem: null });
    const fail = (step: Step, problem: Problem): void => {
      const later = step === 'keychain' ? [] : STEPS.slice(STEPS.indexOf(step));
      for (const each of later) results.delete(each);
      results.set(step, { step, result: 'failed', value: '', problem });
    };
    let site: string | null = null;
    try {
      const url = parseAddress(draft.url);
      pass('address', url.origin);
      pass('proxy', (await this.network.route(url))[0]?.host);
      if (url.protocol === 'https:') pass('tls', url.hostname);
      const installation = await this.authenticator.findInstallation(draft.url, draft.caFile, signal);
      site = installation.site;
      pass('address', site);
      pass('version', installation.version);
      const self = await this.identify(draft, site, existing, signal);
      if (self) pass('sign-in', self.username);
      if (self) pass('permission', self.permission);
    } catch (error) {
      signal?.throwIfAborted();
      fail(site ? 'sign-in' : stepOf(toProblem(error)), toProblem(error));
    }
    try {
      if (draft.stored) {
        await this.keychain.probe();
        await existing?.secrets.get('key');
        pass('keychain');
      }
    } catch (error) {
      fail('keychain', toProblem(error));
    }
    return STEPS.map((step) => results.get(step) ?? { step, result: 'skipped', value: '', problem: null });
  }
}
