import type { AccountPerson } from '../contract/people';
import { sortKey } from '../search/words';
import type { Directory } from './directory';

const RECENT = 12;

/** Favourites by name and recently opened people by time, from every cache that opens. */
export async function shortlist(
  directories: Directory[],
): Promise<{ favourites: AccountPerson[]; recent: AccountPerson[] }> {
  const perAccount = await Promise.allSettled(
    directories.map((directory) =>
      directory.use(({ resources, people }) =>
        resources.marks().flatMap((mark) => {
          const person = people.get(mark.id)?.data;
          return person ? [{ ...mark, entry: { account: directory.account.id, person } }] : [];
        }),
      ),
    ),
  );
  const marks = perAccount.flatMap((result) => (result.status === 'fulfilled' ? result.value : []));
  const favourites = marks.filter((mark) => mark.favourite).map((mark) => mark.entry);
  const recent = marks.filter((mark) => !mark.favourite).sort((a, b) => b.viewed - a.viewed);
  return {
    favourites: favourites.sort((a, b) => (sortKey(a.person) < sortKey(b.person) ? -1 : 1)),
    recent: recent.slice(0, RECENT).map((mark) => mark.entry),
  };
}
