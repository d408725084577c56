import type { Person } from '../../electron/contract/people';
import { inventUsers } from '../../electron/demo/university';
import { formattedName } from '../../electron/demo/users';
import { buildSegment } from '../../electron/search/segment-builder';
import { sortKey } from '../../electron/search/words';

export function person(givenName: string, familyName: string, rest: Partial<Person> = {}): Person {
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

export function inventedPeople(size: number): Person[] {
  return inventUsers('uni-nordhafen.example', size).map((user) => {
    const { id, username, permission, email } = user;
    return person(user.given, user.family, {
      id,
      username,
      permission,
      email,
      namePrefix: user.prefix,
      nameSuffix: user.suffix,
      formattedName: formattedName(user),
    });
  });
}

export function inNameOrder(people: Person[]) {
  return people
    .map((each) => ({ each, key: Buffer.from(sortKey(each)) }))
    .sort((a, b) => Buffer.compare(a.key, b.key))
    .map(({ each }) => each);
}

export const segmentOf = (people: Person[]) => buildSegment(inNameOrder(people));
