import type { Account } from '../accounts/account';
import { describe, hasKind, KarteiError, toProblem, tolerate } from '../contract/errors';
import { STEP_LABELS } from '../contract/labels';
import { setAllowDelete } from '../removal/permit';
import { printJson, printTable, printMessage } from './output';
import { readSecret } from './secret-input';
import { draftOf, UsageError, type Session } from './session';

export interface SignInOptions {
  passwordStdin?: boolean;
  browser?: boolean;
  clientId?: string;
}

/** Of whichever directory the account keeps. Read from the cache's summary, so it needs no keychain. */
function keptState({ kartei }: Session, { id, keeps }: Account): 'unfinished' | 'complete' | 'unknown' {
  const files = kartei.directories.get(id).store?.files;
  if (!files || files.lastWritten() === null) return 'unfinished';
  const state = files.summary()?.[keeps === 'staff' ? 'staff' : 'copy'];
  return !state ? 'unknown' : state === 'complete' ? 'complete' : 'unfinished';
}

function accountJson(session: Session, account: Account): Record<string, unknown> {
  const { name, site, version, method, permission, allowDelete } = account.record;
  const copy = account.keeps === 'everyone' ? keptState(session, account) : 'off';
  return {
    name,
    url: site,
    version,
    method,
    permission,
    'allow-delete': allowDelete,
    'full-copy': copy === 'complete',
    'copy-state': copy,
    ...(account.keeps === 'staff' && { 'staff-state': keptState(session, account) }),
    problem: account.problem?.code ?? null,
  };
}

export async function addAccount(
  session: Session,
  name: string,
  { passwordStdin, browser, clientId }: SignInOptions,
): Promise<void> {
  const { url, user, caFile, json } = session.options;
  if (!url || (browser ? passwordStdin : !user || !passwordStdin))
    throw new UsageError('Give --url, and either --user with --password-stdin, or --browser.');
  const password = browser ? '' : await readSecret('password');
  const account = await session.kartei.accounts.save(
    draftOf({ name, url, caFile, clientId, password, login: user, method: browser ? 'browser' : 'password' }),
  );
  printMessage(
    `Added "${account.record.name}": Stud.IP ${account.record.version} at ${account.record.site}, as ${account.record.permission}.`,
  );
  if (json) printJson(accountJson(session, account));
}

export async function listAccounts(session: Session): Promise<void> {
  const { kartei, options } = session;
  const orphans = kartei.leftovers.orphans().length;
  if (orphans)
    printMessage(
      `The data folder holds data of ${countOf(orphans)} missing from the settings. Restore settings.json, or erase that data with "kartei accounts prune".`,
    );
  const accounts = kartei.accounts.list().map((account) => accountJson(session, account));
  if (options.json) return printJson(accounts);
  if (!accounts.length) return printMessage('There is no account yet.');
  const rows = accounts.map(({ 'copy-state': copy, 'staff-state': staff, ...account }) => {
    const staffOnly = staff && (staff === 'complete' ? 'staff' : `staff, ${String(staff)}`);
    const kept = staffOnly || (copy !== 'off' && (account['full-copy'] || copy));
    return Object.values({ ...account, 'full-copy': kept }).map((value) =>
      value === true ? 'yes' : String(value || '-'),
    );
  });
  printTable([['NAME', 'ADDRESS', 'VERSION', 'SIGN-IN', 'PERMISSION', 'DELETING', 'FULL COPY', 'PROBLEM'], ...rows]);
}

function countOf(accounts: number): string {
  return accounts === 1 ? '1 account' : `${accounts} accounts`;
}

export async function removeAccount(session: Session, name: string, { force }: { force?: boolean }): Promise<void> {
  const account = session.named(name);
  try {
    const { areSecretsErased } = await session.kartei.accounts.remove(account, force);
    printMessage(
      areSecretsErased ? `Removed "${name}" with its secrets and its cache.` : `Removed "${name}" and its cache.`,
    );
  } catch (error) {
    const problem = toProblem(error);
    if (problem.code === 'files-stay')
      printMessage(`"${name}" is no longer an account, but its files are still there.`);
    if (!hasKind(problem, 'keychain')) throw error;
    printMessage(`${describe(problem, 'en')} To remove it anyway, add --force.`);
    session.failed = true;
  }
}

export async function wipeAccount(
  session: Session,
  name: string,
  { keepFavourites }: { keepFavourites?: boolean },
): Promise<void> {
  const { id, keeps } = session.named(name);
  await session.kartei.wipe(id, keepFavourites);
  const but = keepFavourites ? ', except for its favourites' : '';
  const directory = keeps === 'staff' ? 'staff directory' : 'full copy';
  printMessage(`Erased the cache of "${name}"${but}. Its ${directory} is turned off.`);
}

export async function pruneAccounts({ kartei }: Session): Promise<void> {
  await kartei.keychain.acceptLoss?.();
  const count = await kartei.leftovers.eraseOrphans();
  printMessage(count ? `Erased the caches and secrets of ${countOf(count)}.` : 'There is nothing to erase.');
}

async function storedLogin({ secrets }: Account): Promise<string> {
  const login = await secrets.get('login').catch(tolerate('keychain-lost'));
  if (login === null) throw new KarteiError('login-lost');
  return login;
}

export async function setAccount(
  session: Session,
  name: string,
  options: SignInOptions & { allowDelete?: boolean; retry?: boolean },
): Promise<void> {
  const { allowDelete, passwordStdin, browser, retry } = options;
  if (allowDelete === undefined && !passwordStdin && !browser && !retry)
    throw new UsageError('Say what to set. See "kartei accounts set --help".');
  const { kartei, options: globals } = session;
  let account = session.named(name);
  if (passwordStdin || browser) {
    const { id, site, caFile, clientId } = account.record;
    const credentials = browser
      ? { clientId: options.clientId ?? clientId }
      : { login: globals.user ?? (await storedLogin(account)), password: await readSecret('password') };
    const method = browser ? 'browser' : 'password';
    account = await kartei.accounts.save(
      draftOf({
        id,
        name: account.record.name,
        url: globals.url ?? site,
        caFile: globals.caFile ?? caFile,
        method,
        signIn: true,
        ...credentials,
      }),
    );
  } else if (retry) await account.retry();
  if (allowDelete !== undefined) await setAllowDelete(account, kartei.policy, allowDelete);
  printMessage(`"${account.record.name}" ${account.record.allowDelete ? 'may delete people' : 'is read-only'}.`);
  if (globals.json) printJson(accountJson(session, account));
}

export async function doctor(session: Session, address?: string): Promise<void> {
  const { kartei, options } = session;
  const given = address ?? options.url;
  const existing = given === undefined || options.account !== undefined ? session.directory().account : undefined;
  const url = given ?? existing!.record.site;
  if (options.user && !process.env.KARTEI_PASSWORD)
    throw new UsageError('--user needs the password in KARTEI_PASSWORD.');
  const credentials = options.user ? { login: options.user, password: process.env.KARTEI_PASSWORD } : {};
  const draft = draftOf({
    name: 'doctor',
    url,
    method: 'password',
    caFile: options.caFile ?? existing?.record.caFile,
    ...credentials,
  });
  const results = await kartei.connectionCheck.run(draft, existing);
  // Without an account, a missing keychain is worth knowing but no failure: one-off calls work without it.
  session.failed = results.some(({ step, result }) => result === 'failed' && (step !== 'keychain' || existing));
  const rows = results.map(({ step, result, value, problem }) => ({
    step,
    result,
    value,
    code: problem?.code ?? null,
    message: problem && describe(problem, 'en'),
  }));
  if (options.json) return printJson(rows);
  printTable(
    rows.map(({ step, result, value, message }) => [
      STEP_LABELS[step][0],
      result,
      message ?? (value || (step === 'proxy' && result === 'ok' ? 'direct' : '')),
    ]),
  );
}
