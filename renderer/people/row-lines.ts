import type { Person, PersonWithPosts } from '../../electron/contract/people';
import { fold } from '../../electron/contract/spelling';
import { firstNumber, officeWithNumber } from './office';

/** The number in a row: that of the first post, or else of another one. */
export function rowNumber({ posts = [] }: PersonWithPosts): string {
  return firstNumber(officeWithNumber(posts)?.phone ?? '');
}

/** Where someone sits. "Institut für" is left out, since it stands in nearly every row. */
export function placeLine({ posts: [post, ...others] = [] }: PersonWithPosts): string {
  const name = post?.institute.replace(/^(Institut für|Institute (of|for)) /, '');
  return [name && others.length ? `${name} +${others.length}` : name, post?.room].filter(Boolean).join(' · ');
}

/** The terms that are not in someone's name. They are marked elsewhere in the row, to explain the match. */
export function termsBeyondName({ formattedName }: Person, terms: readonly string[]): string[] {
  const name = fold(formattedName);
  return terms.map(fold).filter((term) => !name.includes(term));
}

/** Username and address, where they tell look-alikes apart or are why the person was found. */
export function identityLine(entry: PersonWithPosts, beyondName: readonly string[], hasLookAlike: boolean): string {
  const { username, email } = entry.person;
  const post = fold(entry.posts?.map(({ institute, room, phone }) => `${institute} ${room} ${phone}`).join() ?? '');
  const unexplained = beyondName.filter((term) => !post.includes(term));
  const matched = [username, email].filter((text) => unexplained.some((term) => fold(text).includes(term)));
  return [...new Set([...matched, ...(hasLookAlike ? [username, email] : [])])].filter(Boolean).join(' · ');
}

/** Those whose row would read like another one of the same installation. */
export function lookAlikes(entries: readonly PersonWithPosts[]): Set<PersonWithPosts> {
  const first = new Map<string, PersonWithPosts>();
  const alike = new Set<PersonWithPosts>();
  for (const entry of entries) {
    const { account, person, posts } = entry;
    const key = `${account} ${person.givenName} ${person.familyName} ${posts?.[0]?.institute}`;
    if (first.has(key)) alike.add(entry).add(first.get(key)!);
    else first.set(key, entry);
  }
  return alike;
}
