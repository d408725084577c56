import type { AccountsOfPerson, Counterpart, Elsewhere, Likeness } from '../contract/elsewhere';
import { hasCode, KarteiError, toProblem, type Problem } from '../contract/errors';
import { canTeach, COMPARED_FIELDS, isPrivileged, type Person } from '../contract/people';
import { fold, lower } from '../contract/spelling';
import type { Directory } from '../directory/directory';
import { everyoneMatching } from '../directory/identify';
import { differencesIn } from '../people/differences';
import { fitOf, searchableName } from '../people/written-name';
import { literalPattern, patternsForName } from '../search/patterns';
import { MAX_SHARING } from './cached-matches';
import { hasSimilarName, patternsForShorterNames } from './similar-names';

function hasAddressOf(person: Person, other: Person): boolean {
  return !!person.email && lower(person.email) === lower(other.email);
}

/**
 * Only an address makes sure, and only beside the username or the name. Usernames are made from names, so namesakes at
 * two universities often have the same one. `sharing` is how many people there have the person's address.
 */
function likenessOf(person: Person, other: Person, sharing: number): Likeness | null {
  const name = fitOf({ given: person.givenName, family: person.familyName }, other) === 'whole';
  const username = lower(person.username) === lower(other.username);
  const address = hasAddressOf(person, other);
  const givenName = fold(person.givenName) === fold(other.givenName);
  // Stud.IP sends an institute's address for a lecturer who hides their own.
  const isOwnAddress = sharing === 1 && !canTeach(person) && !canTeach(other);
  if (address && ((username && (name || givenName)) || (name && isOwnAddress))) return 'same';
  const similar = hasSimilarName(person, other);
  if (username && (name || givenName || similar)) return 'possible';
  if (address && (name || username || sharing <= MAX_SHARING)) return 'possible';
  return name ? 'namesake' : similar ? 'similar' : username ? 'other' : null;
}

async function checkOne(person: Person, directory: Directory, signal?: AbortSignal): Promise<Elsewhere> {
  const { account } = directory;
  const met = new Map<string, Person>();
  const ask = async (pattern: string, isEnough?: (other: Person) => boolean): Promise<void> => {
    for (const other of await everyoneMatching(directory, pattern, signal, isEnough)) met.set(other.id, other);
  };
  const askFor = (username: string): Promise<void> =>
    ask(literalPattern(username), (other) => lower(other.username) === lower(username));
  let copied: Person[] = [];
  let problem: Problem | null = null;
  try {
    const self = await account.fetchSelf(signal);
    await askFor(person.username);
    // No server searches addresses, so the cache says whom to ask for.
    if (person.email) copied = await directory.use(({ index }) => index.find('email', lower(person.email)));
    for (const { id, username } of copied.length > MAX_SHARING ? [] : copied) if (!met.has(id)) await askFor(username);
    const patterns = patternsForName(searchableName({ given: person.givenName, family: person.familyName }));
    if (!patterns) throw new KarteiError('too-many-hits');
    const shorter = patternsForShorterNames(person);
    for (const pattern of new Set([...patterns, ...shorter.patterns])) await ask(pattern);
    if (!shorter.areAll) throw new KarteiError('too-many-hits');
    if (!isPrivileged(self)) problem = { code: 'sees-only-visible' };
  } catch (error) {
    if (hasCode(error, 'cancelled')) throw error;
    problem = toProblem(error);
  }
  const people = [...met.values()];
  const holders = people.filter((other) => hasAddressOf(person, other)).length;
  const sharing = copied.length > MAX_SHARING ? copied.length : holders;
  const counterparts = people.flatMap((other): Counterpart[] => {
    const likeness = likenessOf(person, other, sharing);
    const differences = differencesIn(COMPARED_FIELDS, person, other);
    return likeness ? [{ person: other, likeness, differences }] : [];
  });
  const those = (...kinds: Likeness[]): Counterpart[] =>
    kinds.flatMap((kind) => counterparts.filter(({ likeness }) => likeness === kind));
  const matches = those('same', 'possible');
  // As after a search, so that they can be opened. The answer stands even if that fails.
  const shown = matches.map((match) => match.person);
  if (shown.length) await directory.use((cache) => directory.storeListed(cache, shown, false)).catch(() => undefined);
  // One person often has another username and address at each university, so a namesake may well be them.
  const isUndecided = !!problem || those('namesake', 'similar').length > 0;
  const status = those('same').length ? 'found' : matches.length ? 'possible' : isUndecided ? 'unknown' : 'none';
  return { account: account.id, status, problem, matches, others: those('other', 'namesake', 'similar') };
}

/** Of several logins to one installation, the one that works and sees the most. */
function onePerInstallation(directories: Directory[]): Directory[] {
  const rank = ({ account: { problem, record } }: Directory): number =>
    (problem ? 0 : 4) + (record.permission === 'root' ? 2 : Number(isPrivileged(record)));
  const best = new Map<string, Directory>();
  for (const directory of directories) {
    const before = best.get(directory.account.record.site);
    if (!before || rank(directory) > rank(before)) best.set(directory.account.record.site, directory);
  }
  return [...best.values()];
}

/** Asks the other installations' servers for a person. That tells them the name, so only the user may start it. */
export async function checkElsewhere(
  person: Person,
  own: Directory,
  all: Directory[],
  signal?: AbortSignal,
): Promise<AccountsOfPerson> {
  const others = onePerInstallation(all.filter(({ account }) => account.record.site !== own.account.record.site));
  const elsewhere = await Promise.all(others.map((other) => checkOne(person, other, signal)));
  return { account: own.account.id, person, elsewhere };
}
