import type { Cache } from '../cache/cache';
import { instituteOfMark, isInstituteMark, type Shortlist } from '../contract/people';
import { inOrderOfInterest } from '../search/post-order';
import { sortKey } from '../search/words';
import type { Directory } from './directory';

const RECENT = 12;

/** For the ranking: 2 for a favourite and 1 for someone who was opened lately, by id. */
export function likedIn({ resources }: Cache): Map<string, number> {
  return new Map(resources.marks().map(({ id, favourite }) => [id, favourite ? 2 : 1]));
}

/** Favourites by name and recently opened people by time, from every cache that opens. */
export async function shortlist(directories: Directory[]): Promise<Shortlist> {
  const perAccount = await Promise.allSettled(
    directories.map((directory) =>
      directory.use(({ resources, people, posts }) =>
        resources.marks().map((mark) => ({
          ...mark,
          account: directory.account.id,
          person: people.get(mark.id)?.data,
          posts: inOrderOfInterest(posts.of(mark.id)),
        })),
      ),
    ),
  );
  const marks = perAccount.flatMap((result) => (result.status === 'fulfilled' ? result.value : []));
  const peopleOf = (chosen: typeof marks): Shortlist['recent'] =>
    chosen.flatMap(({ account, person, posts }) => (person ? [{ account, person, posts }] : []));
  const favourites = peopleOf(marks.filter((mark) => mark.favourite));
  const recent = peopleOf(marks.filter((mark) => !mark.favourite).sort((a, b) => b.viewed - a.viewed));
  return {
    favourites: favourites.sort((a, b) => (sortKey(a.person) < sortKey(b.person) ? -1 : 1)),
    recent: recent.slice(0, RECENT),
    institutes: marks
      .filter(({ id, favourite }) => favourite && isInstituteMark(id))
      .map(({ account, id }) => ({ account, id: instituteOfMark(id) })),
  };
}
