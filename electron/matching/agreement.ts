import type { Problem } from '../contract/errors';
import { canTeach, type Person } from '../contract/people';
import { lower } from '../contract/spelling';
import { fitOf } from '../people/written-name';
import type { Clues, Key, Name } from './clues';

export function hasKey(person: Person, { kind, value }: Pick<Key, 'kind' | 'value'>): boolean {
  if (kind === 'id') return person.id === value;
  return (
    (kind !== 'email' && lower(person.username) === value) || (kind !== 'username' && lower(person.email) === value)
  );
}

/** Whether the row gives this person's whole name. */
export function namesPerson({ names }: Clues, person: Person): boolean {
  return names.some((name) => fitOf(name, person) === 'whole');
}

/** Whether all that points to this person is one word, which may be their username or someone's name. */
export function isBareWord(clues: Clues, person: Person): boolean {
  return clues.keys.length === 1 && clues.keys[0]!.kind === 'word' && !namesPerson(clues, person);
}

/** What a principal name such as `amueller@ad.uni.example` has before its domain. Empty for any other key. */
export function principalOf({ value }: Pick<Key, 'value'>): string {
  return /^([^@]+)@[^@]+$/.exec(value)?.[1] ?? '';
}

/** The clues with this person's id as the strongest key, to check the rest of the row against them. */
export function withIdOf({ id }: Person, clues: Clues, cell = ''): Clues {
  return { ...clues, keys: [{ kind: 'id', value: id, cell }, ...clues.keys] };
}

/**
 * A principal name or an address that the person hides cannot be checked. It is no conflict if other cells confirm
 * them.
 */
function isHarmless(key: Key, clues: Clues, person: Person): boolean {
  const username = principalOf(key);
  if (!username) return false;
  const own = new Set(clues.keys.filter((each) => hasKey(person, each)).map(({ value }) => value));
  const proofs = own.size + Number(namesPerson(clues, person));
  if (key.kind !== 'email' && username === lower(person.username)) return proofs > 0;
  return key.kind !== 'username' && !person.email && proofs > 1;
}

function keyProblem(key: Key, person: Person): Problem {
  const isAddress = key.kind === 'email' || (key.kind === 'word' && key.value.includes('@'));
  if (isAddress && !person.email) return { code: 'row-address-hidden', detail: key.cell };
  return {
    code: isAddress && canTeach(person) ? 'row-address-lecturer' : 'row-conflict',
    detail: key.cell,
  };
}

/** The cell that is wrong in a name that does not fit. */
function differingPart(name: Name, person: Person): string {
  if ('whole' in name) return name.cell;
  if (fitOf({ given: name.given, family: person.familyName }, person) !== 'none') return name.family;
  return fitOf({ given: person.givenName, family: name.family }, person) !== 'none' ? name.given : name.cell;
}

/** Names the first used cell that does not agree with the person, or null if all do. */
export function disagreement(clues: Clues, person: Person): Problem | null {
  const { keys, names } = clues;
  const key = keys.find((each) => !hasKey(person, each) && !isHarmless(each, clues, person));
  if (key) return keyProblem(key, person);
  // Directories and mail programs put the username where they have no name.
  const name = names.find((each) => fitOf(each, person) === 'none' && lower(each.cell) !== lower(person.username));
  return name ? { code: 'row-conflict', detail: differingPart(name, person) } : null;
}
