import type { Account } from '../accounts/account';
import type { Cleanup } from '../cleanups/cleanup';
import { isNamed } from '../cleanups/cleanups';
import { hasLeft, type CleanupRow } from '../contract/cleanup';
import { KarteiError } from '../contract/errors';
import type { Person } from '../contract/people';
import { lower } from '../contract/spelling';
import type { StoredCleanup } from '../decisions/cleanup-table';
import { UsageError, type Session } from './session';

// Which clean-up, login and row a call means.

/** Those on the installation of --account, or else all. */
export async function cleanupsMeant(session: Session): Promise<StoredCleanup[]> {
  const { kartei, options } = session;
  if (options.url !== undefined) throw new KarteiError('cleanups-need-storage');
  await session.seedDemo();
  const infos = await kartei.cleanups.infos();
  const { account } = options;
  if (account === undefined) return infos;
  // A backup has no logins, but knows the name of the one that made each clean-up.
  if (kartei.backups.isOpen) return infos.filter(({ accountName }) => lower(accountName) === lower(account));
  const { site } = session.named(account).record;
  return infos.filter((each) => each.site === site);
}

export async function findCleanup(session: Session, name: string): Promise<Cleanup> {
  const named = (await cleanupsMeant(session)).filter((each) => isNamed(each, name));
  if (!named.length) throw new KarteiError('no-cleanup', name);
  if (named.length > 1)
    throw new UsageError(`Choose an installation with --account: ${named.map((each) => each.accountName).join(', ')}`);
  if (!session.options.offline) await session.kartei.removals.settle();
  return session.kartei.cleanups.open(named[0]!.id);
}

export async function loginFor(session: Session, cleanup: Cleanup): Promise<Account> {
  const { account } = session.options;
  if (account === undefined) return session.kartei.cleanups.loginFor(cleanup);
  if (session.named(account).record.permission !== 'root') throw new KarteiError('needs-root');
  return session.named(account);
}

export function isMeant(user: string, { id, username }: Pick<Person, 'id' | 'username'>): boolean {
  return [id, lower(username)].includes(lower(user.trim()));
}

export function rowOfUser(rows: CleanupRow[], user: string): CleanupRow {
  const own = rows.filter(({ person, state }) => person && state !== 'unmatched' && isMeant(user, person));
  const row = own.find((each) => !hasLeft(each)) ?? own[0];
  if (!row) throw new KarteiError('not-in-cleanup', user);
  return row;
}

/** For a hint that can be pasted into a shell. A name that one could read as a command is left for the user to type. */
export function commandFor(verb: string, { name }: Pick<Cleanup, 'name'>): string {
  const quoted = /^[\p{L}\d][\p{L}\d ,.:()_+-]*$/u.test(name) ? `"${name}"` : 'NAME';
  return `kartei cleanup ${verb} ${quoted}`;
}
