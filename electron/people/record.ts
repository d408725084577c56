import type { Person, Post } from '../contract/people';

// A person as one line of text. Caches and index files store this form, so a change needs a migration of both.

/** Ends each field of a record. Text from a server has no control characters. */
export const FIELD_END = '\u0001';

export function packPerson(person: Person): string {
  const { id, username, formattedName, familyName, givenName, namePrefix, nameSuffix, permission, email, avatar } =
    person;
  const fields = [
    id,
    username,
    formattedName,
    familyName,
    givenName,
    namePrefix,
    nameSuffix,
    permission,
    email,
    avatar,
  ];
  if (person.locked !== undefined) fields.push(person.locked ? '1' : '0');
  return fields.join(FIELD_END);
}

export function unpackPerson(packed: string): Person {
  const [
    id = '',
    username = '',
    formattedName = '',
    familyName = '',
    givenName = '',
    namePrefix = '',
    nameSuffix = '',
    permission = '',
    email = '',
    avatar = '',
    lock,
  ] = packed.split(FIELD_END);
  const person = {
    id,
    username,
    formattedName,
    familyName,
    givenName,
    namePrefix,
    nameSuffix,
    permission,
    email,
    avatar,
  };
  return lock ? Object.assign(person, { locked: lock === '1' }) : person;
}

export interface IndexedPerson extends Person {
  posts?: Post[];
}

/** Stands before each post that follows a packed person. */
export const POST_START = '\u0002';

export function packIndexed(person: IndexedPerson): string {
  const posts = (person.posts ?? []).map(({ institute, room, phone }) => [institute, room, phone].join(FIELD_END));
  return [packPerson(person), ...posts].join(POST_START);
}

export function unpackWithPosts(packed: string): { person: Person; posts: Post[] } {
  if (!packed.includes(POST_START)) return { person: unpackPerson(packed), posts: [] };
  const [person, ...rest] = packed.split(POST_START);
  const posts = rest.map((post): Post => {
    const [institute = '', room = '', phone = ''] = post.split(FIELD_END);
    return { institute, room, phone };
  });
  return { person: unpackPerson(person!), posts };
}

export function unpackIndexed(packed: string): IndexedPerson & { posts: Post[] } {
  const { person, posts } = unpackWithPosts(packed);
  return Object.assign(person, { posts });
}

/** Cuts a profile down to the fields of `Person`. A private address has no place in a result, a plan or the journal. */
export function listFields(person: Person): Person {
  return unpackPerson(packPerson(person));
}

/** Each person once, in the order in which they first occur. */
export function distinctPeople(people: Person[]): Person[] {
  return [...new Map(people.map((person) => [person.id, person])).values()];
}
