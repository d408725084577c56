import type { Person } from '../../electron/contract/people';
import { inventUsers } from '../../electron/demo/university';
import { formattedName, type DemoUser } from '../../electron/demo/users';
import type { IndexedPerson } from '../../electron/people/record';
import { buildSegment } from '../../electron/search/segment-builder';
import { sortKey } from '../../electron/search/words';

export function person(givenName: string, familyName: string, rest: Partial<IndexedPerson> = {}): IndexedPerson {
  const formattedName = `${givenName} ${familyName}`;
  return {
    id: formattedName,
    username: '',
    formattedName,
    familyName,
    givenName,
    namePrefix: '',
    nameSuffix: '',
    permission: 'autor',
    email: '',
    avatar: '',
    ...rest,
  };
}

/** A demo user as a list gives them. */
export function listed(user: DemoUser): Person {
  const { id, username, permission, email } = user;
  const names = { namePrefix: user.prefix, nameSuffix: user.suffix, formattedName: formattedName(user) };
  return person(user.given, user.family, { id, username, permission, email, ...names });
}

export function inventedPeople(size: number): Person[] {
  return inventUsers('uni-nordhafen.example', size).map(listed);
}

export function inNameOrder(people: Person[]) {
  return people
    .map((each) => ({ each, key: Buffer.from(sortKey(each)) }))
    .sort((a, b) => Buffer.compare(a.key, b.key))
    .map(({ each }) => each);
}

export const segmentOf = (people: Person[]) => buildSegment(inNameOrder(people));
