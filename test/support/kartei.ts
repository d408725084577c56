import * as v from 'valibot';
import { NO_POLICY } from '../../electron/accounts/policy';
import { accountDraft } from '../../electron/contract/calls';
import { toProblem, type Problem } from '../../electron/contract/errors';
import { Kartei, type KarteiOptions } from '../../electron/core/kartei';
import { later, scratchFolder } from './cleanup';
import { answerConsent } from './consent';
import { WORKER_FILE } from './worker';

export const QUICK = { attemptMs: 20_000, deadlineMs: 40_000, backOffMs: 5 };

export const draft = (url: string, rest: Partial<v.InferInput<typeof accountDraft>> = {}) =>
  v.parse(accountDraft, { name: 'Uni', url, method: 'password', login: 'root', password: 'demo', ...rest });

/** A Kartei on real files and the real keyring. */
export function openKartei({ home = scratchFolder(), ...options }: Partial<KarteiOptions> = {}) {
  const notices: Problem[] = [];
  const kartei = new Kartei({
    home,
    source: 'app',
    workerFile: WORKER_FILE,
    timing: QUICK,
    policy: NO_POLICY,
    route: async () => [null],
    browser: { open: async (url) => void (await answerConsent(url, 'sso')), waitMs: 20_000 },
    listener: { stateChanged() {}, peopleChanged() {}, notice: (problem) => notices.push(problem) },
    ...options,
  });
  later(() => kartei.close());
  return Object.assign(kartei, { home: home!, notices });
}

export async function signedIn(site: string, login = 'root', options: Partial<KarteiOptions> = {}) {
  const kartei = openKartei(options);
  const account = await kartei.accounts.save(draft(site, { login }));
  return {
    kartei,
    account,
    directory: kartei.directories.get(account.id),
    copy: kartei.directories.copyOf(account.id),
  };
}

/** The error code that some work ends with, or "ok". */
export async function codeOf(work: Promise<unknown> | (() => unknown)) {
  try {
    await (typeof work === 'function' ? work() : work);
    return 'ok';
  } catch (error) {
    if (toProblem(error).code === 'unexpected') throw error;
    return toProblem(error).code;
  }
}

export async function usernames(kartei: Kartei, text: string) {
  return (await kartei.search.local({ text, accounts: [] }, 0, Infinity)).hits.map((hit) => hit.person.username);
}
