import type { Person } from '../contract/people';
import type { IndexThread } from '../search/people-index';
import type { Segment } from '../search/segment';
import { Cache } from './cache';

/** Hits of the current search that the policy keeps off the disk. Nobody is both here and in the stored cache. */
export class UnstoredPeople {
  private memory: Cache | null = null;
  private comparedAt = -1;

  constructor(private readonly indexThread: IndexThread) {}

  async add(people: Person[]): Promise<void> {
    this.comparedAt = -1;
    if (people.length) await (this.memory ??= new Cache(null, this.indexThread)).putPeople(people, true);
  }

  get(id: string): Person | null {
    return this.memory?.people.get(id)?.data ?? null;
  }

  async remove(ids: readonly string[]): Promise<void> {
    await this.memory?.removePeople(ids.filter((id) => this.get(id)));
  }

  async segmentsBeside(stored: Cache): Promise<readonly Segment[]> {
    if (!this.memory) return [];
    const revision = stored.people.revision();
    if (revision !== this.comparedAt) await this.remove((await stored.rowsWhere(() => true)).map(({ id }) => id));
    this.comparedAt = revision;
    return this.memory?.index.current() ?? [];
  }

  clear(): void {
    this.memory = null;
  }
}
