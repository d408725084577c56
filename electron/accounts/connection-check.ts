import type { AccountDraft } from '../contract/calls';
import { toProblem, type Problem } from '../contract/errors';
import type { Profile } from '../contract/people';
import type { CheckResult } from '../contract/views';
import { parseAddress } from '../studip/address';
import type { Account } from './account';
import { attemptSignIn, findInstallation } from './sign-in-attempt';
import type { Surroundings } from './surroundings';

type Step = CheckResult['step'];
const STEPS: Step[] = ['address', 'proxy', 'tls', 'version', 'sign-in', 'permission', 'keychain'];

/** The step at which a failure to find the installation is reported. */
function stepOf({ code }: Problem): Step {
  if (/^proxy/.test(code)) return 'proxy';
  if (/^(certificate|tls|ca-file)/.test(code)) return 'tls';
  return /address|host-not-found|unreachable|timeout|connection-lost|moved|policy|offline/.test(code)
    ? 'address'
    : 'version';
}

/** Null where there is nothing to sign in with. */
function identify(
  around: Surroundings,
  draft: AccountDraft,
  site: string,
  existing?: Account,
  signal?: AbortSignal,
): Promise<Profile> | null {
  if (draft.method === 'password' && draft.login && draft.password) {
    return attemptSignIn(around, draft, site, existing, signal).then((proof) => proof.self);
  }
  return existing?.record.site === site ? existing.fetchSelf(signal) : null;
}

/** Walks from the address to the permission. What a failure leaves untested is reported as skipped. */
export async function checkConnection(
  around: Surroundings,
  draft: AccountDraft,
  existing?: Account,
  signal?: AbortSignal,
): Promise<CheckResult[]> {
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
    pass('proxy', (await around.network.route(url))[0]?.host);
    if (url.protocol === 'https:') pass('tls', url.hostname);
    const installation = await findInstallation(around, draft.url, draft.caFile, signal);
    site = installation.site;
    pass('address', site);
    pass('version', installation.version);
    const self = await identify(around, draft, site, existing, signal);
    if (self) pass('sign-in', self.username);
    if (self) pass('permission', self.permission);
  } catch (error) {
    signal?.throwIfAborted();
    fail(site ? 'sign-in' : stepOf(toProblem(error)), toProblem(error));
  }
  try {
    if (draft.stored) {
      await around.keychain.probe();
      await existing?.secrets.get('key');
      pass('keychain');
    }
  } catch (error) {
    fail('keychain', toProblem(error));
  }
  return STEPS.map((step) => results.get(step) ?? { step, result: 'skipped', value: '', problem: null });
}
