import { causeOf, type Cause } from '../contract/causes';
import { hasCode } from '../contract/errors';
import type { Hold } from '../contract/holds';
import type { ListOrigin } from '../contract/lists';
import { canTeach, type Person } from '../contract/people';
import type { JournalEntry } from '../contract/removal';
import { lower } from '../contract/spelling';
import type { Directory } from '../directory/directory';
import { appendTo } from '../maps/append-to';
import { disagreement, hasKey, isBareWord, namesPerson } from '../matching/agreement';
import { bareUsername } from '../matching/bare-username';
import { cluesOf, numberIn, type Clues } from '../matching/clues';
import { matchNumberedRow } from '../matching/match-number';
import { matchRow } from '../matching/match-row';
import { MatriculationNumbers } from '../matching/numbers';
import { peopleWithNameWord, namesakesOf, noneIfUnsearchable } from '../matching/rivals';
import { withoutSigns } from '../matching/signs';
import type { PeopleSource } from '../matching/sources';
import { distinctPeople } from '../people/record';
import { batches, pace } from '../tasks/slices';

const NO_NUMBERS = ['numbers-old-server', 'numbers-withheld', 'numbers-none', 'numbers-unsteady'] as const;

function cluesIn(origin: ListOrigin): Clues {
  const roles = origin.cells.map(({ role }) => role);
  const written = origin.cells.map(({ text }) => text);
  return cluesOf(withoutSigns(written, roles).cells, roles);
}

interface NumberSources {
  /** Everyone's matriculation number, fresh from the server. */
  fetch(): Promise<Map<string, string>>;
  /** The journal's entries of those who are gone, whose rows may hold their number. */
  deleted: Pick<JournalEntry, 'person' | 'origin'>[];
}

/** By username in lower case. */
function formerOwnersIn(directory: Directory): Promise<Map<string, Person[]>> {
  return directory.use(async (cache) => {
    const owners = new Map<string, Person[]>();
    for (const page of cache.changes.formerOwners()) {
      for (const { username, person } of page) appendTo(owners, lower(username), person);
      await pace();
    }
    return owners;
  });
}

/** Checks that a list's row still means the person it was matched with, and holds matches that are weak. */
export class RowCheck {
  private current: Promise<MatriculationNumbers> | undefined;
  private formerOwners: Promise<Map<string, Person[]>> | undefined;
  private readonly deletedNumbers = new MatriculationNumbers();

  /** `deleted` holds those whom the journal knows to be gone from this installation. */
  constructor(
    private readonly directory: Directory,
    private readonly server: PeopleSource,
    private readonly deleted: PeopleSource,
    private readonly numbers: NumberSources,
  ) {
    for (const { person, origin } of numbers.deleted) {
      const number = numberIn(origin?.cells.find(({ role }) => role === 'matriculationNumber')?.text ?? '');
      if (number) this.deletedNumbers.add([[person.id, number.value]]);
    }
  }

  /** Fetched once for the whole preview, and only if a row needs them. */
  private currentNumbers(): Promise<MatriculationNumbers> {
    return (this.current ??= this.numbers.fetch().then(async (entries) => {
      const numbers = new MatriculationNumbers();
      for (const batch of batches(entries, 1000)) {
        numbers.add(batch);
        await pace();
      }
      return numbers;
    }));
  }

  /** `person` comes fresh from the server. */
  async holdsFor(origin: ListOrigin, person: Person): Promise<Hold[]> {
    const clues = cluesIn(origin);
    const isPicked = origin.matchedBy === 'choice';
    const confirming = isPicked
      ? this.hasNoNewCandidate(clues, person, origin.offered)
      : this.stillMatches(clues, person);
    const isConfirmed = await confirming.catch((error: unknown) =>
      hasCode(error, 'too-many-hits', ...NO_NUMBERS) ? false : Promise.reject(error),
    );
    const holds: Hold[] = isConfirmed ? [] : ['unconfirmed'];
    if (await this.fitsSomeoneDeleted(clues, person, origin.matchedBy === 'matriculation-number'))
      holds.push('namesake-gone');
    if (isPicked) holds.push('picked');
    else if (origin.matchedBy === 'name') holds.push('name-only');
    // Stud.IP sends an institute's address for a lecturer who hides their own.
    else if (origin.matchedBy === 'email' && canTeach(person) && !namesPerson(clues, person))
      holds.push('address-only');
    return holds;
  }

  /** A row with nothing but a username may mean whoever had it before. */
  async reassignments(origin: ListOrigin, person: Person): Promise<Cause[]> {
    if (bareUsername(cluesIn(origin)) !== lower(person.username)) return [];
    const owners = await (this.formerOwners ??= formerOwnersIn(this.directory));
    return (owners.get(lower(person.username)) ?? [])
      .filter(({ id }) => id !== person.id)
      .map(({ formattedName }) => causeOf('reassigned', 'former-owner', formattedName));
  }

  private async stillMatches(clues: Clues, person: Person): Promise<boolean> {
    const { server } = this;
    const find: PeopleSource['find'] = async (kind, value) => {
      const isOwn = hasKey(person, { kind, value });
      if (kind !== 'email') return isOwn ? [person] : server.find(kind, value);
      // No address can be searched for, but a second account with it most likely bears the same name.
      const name = { given: person.givenName, family: person.familyName };
      const namesakes =
        isOwn && clues.keys[0]?.value === value ? await namesakesOf(name, server).catch(noneIfUnsearchable) : [];
      return distinctPeople([...namesakes, person]).filter(({ email }) => lower(email) === value);
    };
    const source = { ...server, find };
    const verdict = clues.number
      ? await matchNumberedRow(clues, source, { numbers: await this.currentNumbers(), byId: (id) => find('id', id) })
      : await matchRow(clues, source);
    return verdict.person?.id === person.id;
  }

  /** For a row whose person the user picked: nobody fits it now who was not offered then. */
  private async hasNoNewCandidate(clues: Clues, person: Person, offered: string[]): Promise<boolean> {
    const holders = clues.number ? (await this.currentNumbers()).holdersOf(clues.number.value) : [];
    if (holders.some((id) => !offered.includes(id))) return false;
    const namesakes = clues.names[0] ? await namesakesOf(clues.names[0], this.server) : [];
    return namesakes.every((each) => each.id === person.id || offered.includes(each.id) || !!disagreement(clues, each));
  }

  /** When a list is run again, the row of someone deleted may now match a namesake, or the next holder of their key. */
  private async fitsSomeoneDeleted(clues: Clues, person: Person, isByNumber: boolean): Promise<boolean> {
    const [key] = clues.keys;
    const formerHolders = clues.number && !key ? this.deletedNumbers.possibleHoldersOf(clues.number.value) : [];
    if (formerHolders.some((id) => id !== person.id)) return true;
    if (!key && (isByNumber || !clues.names.length)) return false;
    if (
      key &&
      isBareWord(clues, person) &&
      (await peopleWithNameWord(key.value, this.deleted)).some(({ id }) => id !== person.id)
    )
      return true;
    const verdict = await matchRow({ ...clues, checks: [] }, this.deleted).catch((error: unknown) =>
      hasCode(error, 'row-garbled') ? null : Promise.reject(error),
    );
    if (verdict?.person) return verdict.person.id !== person.id;
    const fits = (other: Person): boolean =>
      !disagreement(clues, other) && (clues.keys.length > 0 || namesPerson(clues, other));
    return !!verdict?.candidates.some((other) => other.id !== person.id && fits(other));
  }
}
