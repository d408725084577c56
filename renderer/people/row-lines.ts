import type { Person, Post } from '../../electron/contract/people';
import { fold } from '../../electron/contract/spelling';
import { roleName } from './roles';

export function roleLine({ permission }: Person, [post, ...others]: Post[] = []): string {
  const role = roleName(permission, post && 'institute');
  return post?.institute ? `${role} · ${post.institute}${others.length ? ` +${others.length}` : ''}` : role;
}

/** The terms that are not in someone's name. They are marked elsewhere in the row, to explain the match. */
export function termsBeyondName({ formattedName }: Person, terms: readonly string[]): string[] {
  const name = fold(formattedName);
  return terms.map(fold).filter((term) => !name.includes(term));
}

/** How to reach someone, for a line that may be cut off: the phone number, then whatever explains the match. */
export function contactLine(person: Person, post: Post | undefined, unexplained: readonly string[]): string {
  const explains = (text: string): number => Number(unexplained.some((term) => fold(text).includes(term)));
  const others = [post?.room ?? '', person.username, person.email];
  if (unexplained.length) others.sort((a, b) => explains(b) - explains(a));
  return [post?.phone, ...others].filter(Boolean).join(' · ');
}
