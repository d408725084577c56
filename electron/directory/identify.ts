import { KarteiError, tolerate } from '../contract/errors';
import type { Person } from '../contract/people';
import { isId, lower } from '../contract/spelling';
import { literalPattern } from '../search/patterns';
import { fetchPeople, fetchProfile } from '../studip/users';
import type { Directory } from './directory';

const PAGE = 500;
const MAX_HITS = 3000;

/** Everyone the server finds for a pattern, or those up to the page on which `isEnough` holds. */
export async function everyoneMatching(
  { account }: Directory,
  pattern: string,
  signal?: AbortSignal,
  isEnough: (person: Person) => boolean = () => false,
): Promise<Person[]> {
  const found = new Map<string, Person>();
  for (let offset = 0; offset < MAX_HITS; offset += PAGE) {
    const { items, total } = await fetchPeople(account.api, { pattern, offset, limit: PAGE, signal });
    for (const person of items) found.set(person.id, person);
    if (offset + PAGE >= total || items.some(isEnough)) return [...found.values()];
  }
  throw new KarteiError('too-many-hits');
}

/** Asks the server's list for a username, in any letter case. */
export async function listedByUsername(
  directory: Directory,
  username: string,
  signal?: AbortSignal,
): Promise<Person[]> {
  const fits = (person: Person): boolean => lower(person.username) === lower(username);
  const people = (await everyoneMatching(directory, literalPattern(username), signal, fits)).filter(fits);
  await directory.tryToStore((cache) => directory.storeListed(cache, people, false));
  return people;
}

async function onServer(directory: Directory, text: string): Promise<Person | null> {
  const byId =
    isId(text) && (await fetchProfile(directory.account.api, text.toLowerCase()).catch(tolerate('not-found')));
  if (byId) return byId;
  const [listed] = isId(text) ? [] : await listedByUsername(directory, text);
  if (listed) return listed;
  // Someone invisible is missing from their own list, and a locked person's id only answers there.
  if (lower(await directory.account.secrets.get('login')) === lower(text)) return directory.account.fetchSelf();
  const known = await directory.person(text.toLowerCase());
  return (
    (await listedByUsername(directory, known?.username ?? text)).find((person) => !known || person.id === known.id) ??
    null
  );
}

/** The one person with this username or id. Never a near match. */
export async function identify(directory: Directory, input: string): Promise<Person> {
  const text = input.trim();
  if (!text) throw new KarteiError('no-person', text);
  if (directory.account.isOffline) {
    const [cached] = await directory.use(async ({ index }) => [
      ...(await index.find('id', lower(text))),
      ...(await index.find('username', lower(text))),
    ]);
    if (!cached) throw new KarteiError('not-cached');
    return cached;
  }
  const person = await onServer(directory, text);
  if (!person) throw new KarteiError('no-person', text);
  return person;
}
