import { INSTITUTES, unreadInstitutes } from '../cache/copied-positions';
import { firstFew } from '../contract/errors';
import { canTeach, type Person } from '../contract/people';
import { fold, lower, wordsOf } from '../contract/spelling';
import { isBefore } from '../contract/version';
import { memo } from '../maps/memo';
import { familyStems } from '../people/name-words';
import { unpackPerson } from '../people/record';
import { pace } from '../tasks/slices';
import type { CopyReader } from './copy-reader';
import type { Finding, Findings } from './findings';

/** Packed people by a key. Most keys have one person, who is kept without an array. */
class Groups {
  private readonly first = new Map<string, string>();
  readonly shared = new Map<string, string[]>();

  add(key: string, packed: string): void {
    const earlier = this.first.get(key);
    if (earlier === undefined) this.first.set(key, packed);
    else if (!this.shared.get(key)?.push(packed)) this.shared.set(key, [earlier, packed]);
  }
}

function nameWords({ givenName, familyName }: Person): [given: string[], family: string[]] {
  return [wordsOf(givenName).map(fold), familyStems(familyName).map(fold)];
}

/** Each given name with each family name. */
function namePairs(person: Person): string[] {
  const [given, family] = nameWords(person);
  return given.flatMap((first) => family.map((last) => `${first} ${last}`));
}

/** Whether a mailbox is a person's username, or their name with nothing but initials: not "sekretariat.falk". */
function isNamedAfter(mailbox: string, { username, givenName, familyName }: Person): boolean {
  const name = `${givenName} ${familyName}`;
  const words = wordsOf(name)
    .map(fold)
    .sort((a, b) => b.length - a.length);
  const letters = mailbox.replace(/\P{L}/gu, '');
  const rest = words.reduce((left, word) => left.replace(word, ''), letters);
  const isShortened = words.some((word) => word.startsWith(rest));
  const areInitials = [...rest].every((letter) => words.some((word) => word.startsWith(letter)));
  return mailbox === fold(username) || (rest !== letters && (isShortened || areInitials));
}

/**
 * Of those who share an address, the ones whose own it is. For a lecturer who hides theirs, Stud.IP sends their
 * institute's, and never says which addresses those are. So a lecturer counts only with a sign that it is personal.
 */
function ownersAmong(address: string, people: Person[], mayHaveInstitute: (id: string) => boolean): Person[] {
  const surelyOwnsAddress = (person: Person): boolean => !canTeach(person) || !mayHaveInstitute(person.id);
  if (people.every(surelyOwnsAddress)) return people;
  const mailbox = fold(address.split('@')[0]!);
  const namesInMailbox = new Set(
    people
      .filter((person) => isNamedAfter(mailbox, person))
      .flatMap(nameWords)
      .flat(),
  );
  const namesOfOwners = new Set(people.filter(surelyOwnsAddress).flatMap(namePairs));
  const owners = people.filter(
    (person) =>
      surelyOwnsAddress(person) ||
      nameWords(person)
        .flat()
        .some((word) => namesInMailbox.has(word)) ||
      namePairs(person).some((pair) => namesOfOwners.has(pair)),
  );
  // If another lecturer has it too and it is named after nobody, it is an institute's, even if a secretary uses it as
  // theirs.
  return owners.length < people.length && !namesInMailbox.size ? [] : owners;
}

export async function duplicates(copy: CopyReader, withNames: boolean): Promise<Findings> {
  const byAddress = new Groups();
  const byName = new Groups();
  const folded = memo(fold);
  let hidden = 0;
  const inScope = await copy.each({}, ({ email, givenName, familyName }, packed) => {
    if (email.trim()) byAddress.add(lower(email).trim(), packed);
    else hidden++;
    if (withNames && familyName) byName.add(`${folded(givenName)}\t${folded(familyName)}`, packed);
  });

  const { cache } = copy;
  const knowsPosts = !!cache.resources.get(INSTITUTES) && !unreadInstitutes(cache).length;
  // From 6.2 on a hidden post is left out, though its institute's address is still sent.
  const hidesPosts = !isBefore(copy.directory.account.record.version, '6.2');
  const mayHaveInstitute = (id: string): boolean => !knowsPosts || hidesPosts || cache.posts.of(id).length > 0;
  const found: Finding[] = [];
  const addressOf = new Map<string, string>();
  const ofInstitutes: string[] = [];
  for (const [group, members] of byAddress.shared) {
    const people = members.map(unpackPerson);
    const owners = new Set(ownersAmong(group, people, mayHaveInstitute));
    if (owners.size < people.length) ofInstitutes.push(group);
    for (const packed of owners.size > 1 ? members.filter((_, at) => owners.has(people[at]!)) : []) {
      found.push({ packed, reason: 'same-address', group });
      addressOf.set(packed, group);
    }
    await pace();
  }
  for (const members of byName.shared.values()) {
    const address = addressOf.get(members[0]!);
    if (address && members.every((packed) => addressOf.get(packed) === address)) continue;
    const { givenName, familyName } = unpackPerson(members[0]!);
    const group = `${givenName} ${familyName}`.trim();
    for (const packed of members) found.push({ packed, reason: 'same-name', group });
    await pace();
  }

  const notes = copy.notesOn();
  if (hidden) notes.push({ code: 'review-hidden-addresses', detail: String(hidden) });
  if (ofInstitutes.length) notes.push({ code: 'review-institute-addresses', detail: firstFew(ofInstitutes, ', ') });
  return { found, inScope, notes };
}
