import type { Account } from '../accounts/account';
import type { DeletedPerson } from '../contract/lists';
import type { JournalEntry, Target } from '../contract/removal';
import { lower } from '../contract/spelling';
import type { Journal } from '../journal/journal';
import type { OpenList } from '../lists/open-list';

// The way from an open list into a preview.

/** The entries of those who are gone from an account's installation, or may be. */
export function deletedOn({ record }: Account, entries: JournalEntry[]): JournalEntry[] {
  return entries.filter(({ site, outcome }) => site === record.site && outcome !== 'kept');
}

export async function deletedUsernames(account: Account, journal: Journal): Promise<string[]> {
  return deletedOn(account, await journal.entries()).map(({ person }) => lower(person.username));
}

/** For look-ups, which say so of a row whose person Kartei has deleted. */
export async function deletedPeople(journal: Journal, site: string): Promise<DeletedPerson[]> {
  return (await journal.deletedOn(site)).map(({ person, at, actor, origin }) => ({
    person,
    at,
    by: actor.username,
    number: origin?.cells.find(({ role }) => role === 'matriculationNumber')?.text,
  }));
}

/** The people whom a list has found on one account, with the doubts about them. */
export async function listedPeople(
  list: OpenList,
  account: Account,
  journal: Journal,
  signal?: AbortSignal,
): Promise<Target[]> {
  await account.clock.confirmToday();
  return list.targets(account.id, () => deletedUsernames(account, journal), signal, account.clock.now());
}

/** Someone who was opened from a list, or searched for beside it, has its doubts too. */
export async function withDoubtsIn(
  list: OpenList | undefined,
  targets: Target[],
  account: Account,
  journal: Journal,
  signal?: AbortSignal,
): Promise<Target[]> {
  if (!list?.isLookedUpOn(account.id) || targets.every(({ origin }) => origin)) return targets;
  const listed = await listedPeople(list, account, journal, signal);
  const doubts = new Map(
    listed.map(({ id, origin }) => [id, origin!.doubts?.map((cause) => ({ row: origin!.row, ...cause }))]),
  );
  return targets.map((target) =>
    target.origin ? target : { ...target, doubts: [...(target.doubts ?? []), ...(doubts.get(target.id) ?? [])] },
  );
}
