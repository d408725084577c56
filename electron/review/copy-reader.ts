import type { Cache } from '../cache/cache';
import { INSTITUTES, unreadInstitutes } from '../cache/copied-positions';
import { KarteiError, type Problem } from '../contract/errors';
import { isPrivileged, type Person } from '../contract/people';
import type { Scope } from '../contract/review';
import type { Directory } from '../directory/directory';
import { unpackPerson } from '../people/record';
import { pace } from '../tasks/slices';

/** One installation's complete copy, read page by page so that the main thread never stalls. */
export class CopyReader {
  readonly copiedAt: number;

  constructor(
    readonly directory: Directory,
    readonly cache: Cache,
    private readonly signal?: AbortSignal,
  ) {
    this.copiedAt = this.readAt();
  }

  private readAt(): number {
    const at = this.directory.isCurrent(this.cache) ? this.cache.copy.readAt() : null;
    if (at === null) throw new KarteiError('review-needs-copy', this.directory.account.record.name);
    return at;
  }

  private membersOf(institute: string): Set<string> {
    const isKnown = (each: { id: string }): boolean => each.id === institute;
    if (!this.cache.resources.get(INSTITUTES)?.data.some(isKnown) || unreadInstitutes(this.cache).some(isKnown))
      throw new KarteiError('members-unknown');
    const { resources } = this.cache;
    const hidden = resources.hiddenPosts('institute', institute).map(({ person }) => person);
    return new Set([...resources.peopleAt(institute), ...hidden]);
  }

  /** Visits the people of a scope in name order, and returns their number. `packed` is the cheap form to keep. */
  async each({ permissions = [], institute }: Scope, visit: (person: Person, packed: string) => void): Promise<number> {
    const members = institute === undefined ? null : this.membersOf(institute);
    let count = 0;
    for (const page of this.cache.people.listedInNameOrder()) {
      for (const packed of page) {
        const person = unpackPerson(packed);
        if (permissions.length && !permissions.includes(person.permission)) continue;
        if (members?.has(person.id) === false) continue;
        count++;
        visit(person, packed);
      }
      await pace();
      this.signal?.throwIfAborted();
      // A copy that is dropped meanwhile must not pass for one with fewer people.
      this.readAt();
    }
    return count;
  }

  notesOn(scope: Scope = {}): Problem[] {
    const { record } = this.directory.account;
    const notes: Problem[] = scope.institute ? [{ code: 'review-staff-only' }] : [];
    if (!isPrivileged(record)) notes.push({ code: 'review-partial-view', detail: record.name });
    return notes;
  }
}
