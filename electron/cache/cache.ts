import { randomUUID } from 'node:crypto';
import type { Absence } from '../contract/changes';
import type { Person } from '../contract/people';
import { HOUR_MS } from '../contract/time';
import type { StorageView } from '../contract/views';
import { PeopleIndex, type IndexThread } from '../search/people-index';
import { Database } from '../storage/database';
import { batches, pace } from '../tasks/slices';
import { ChangeStore } from './change-store';
import { CopyState } from './copy-state';
import { Meta, type WalkState } from './meta';
import { PeopleStore, type PersonStamp } from './people-store';
import { PostStore } from './post-store';
import { ResourceStore } from './resource-store';
import { CACHE_MIGRATIONS } from './schema';
import { StaffState } from './staff-state';

/** Rows per transaction: few enough that one takes a few milliseconds. */
const BATCH = 100;
const DATED_TABLES = ['changes', 'resources', 'posts', 'searchable_posts', 'avatars'];

/** One account's encrypted database, with the search index over it. */
export class Cache {
  readonly db: Database;
  readonly copy: CopyState;
  readonly staff: StaffState;
  readonly people: PeopleStore;
  readonly changes: ChangeStore;
  readonly posts: PostStore;
  readonly resources: ResourceStore;
  readonly index: PeopleIndex;
  private readonly meta: Meta;

  /** `stem` is the files' path without an ending. Null keeps all in memory. `favourites` are for a new cache. */
  constructor(
    readonly file: { stem: string; key: string } | null,
    indexThread: IndexThread,
    favourites: string[] = [],
  ) {
    this.db = new Database({ file: file && { path: `${file.stem}.db`, key: file.key }, migrations: CACHE_MIGRATIONS });
    try {
      this.meta = new Meta(this.db);
      this.resources = new ResourceStore(this.db);
      if (!this.meta.get('origin')) {
        this.db.transaction(() => {
          this.meta.set('origin', this.meta.get('origin') ?? randomUUID());
          this.meta.set('oldest', Date.now());
          for (const id of favourites) this.resources.mark(id, 'favourite', 1);
        });
      }
      this.copy = new CopyState(this.db, this.meta);
      this.staff = new StaffState(this.meta);
      this.changes = new ChangeStore(this.db, this.meta);
      this.people = new PeopleStore(this.db, this.meta, this.copy, this.changes);
      this.posts = new PostStore(this.db, this.people);
    } catch (error) {
      this.db.close();
      throw error;
    }
    this.index = new PeopleIndex(this.people, file && { path: `${file.stem}.index`, key: file.key }, indexThread);
  }

  /** Returns how many of them the current pass had already met. */
  async putPeople(people: readonly Person[], listed: boolean): Promise<number> {
    let met = 0;
    for (const batch of batches(people, BATCH)) {
      await pace();
      met += this.people.put(batch, listed);
    }
    return met;
  }

  /**
   * Without `absence` the cache merely lets them go. With `seenBefore`, it spares whom the server has sent again since
   * the ids were chosen.
   */
  async removePeople(ids: readonly string[], absence?: Absence, seenBefore?: number): Promise<void> {
    for (const chosen of batches(ids, BATCH)) {
      await pace();
      this.index.dropSnapshot();
      this.db.transaction(() => {
        const batch = seenBefore === undefined ? chosen : this.people.seenBefore(chosen, seenBefore);
        this.people.remove(batch, absence);
        this.posts.forget(batch);
        this.resources.forget(batch, !!absence);
      });
    }
  }

  async rowsWhere(test: (row: PersonStamp) => boolean): Promise<PersonStamp[]> {
    const rows: PersonStamp[] = [];
    for (const page of this.people.pages()) {
      rows.push(...page.filter(test));
      await pace();
    }
    return rows;
  }

  favourites(): string[] {
    return this.resources.marks().flatMap(({ id, favourite }) => (favourite ? [id] : []));
  }

  /** No entry is older than this. */
  oldest(): number {
    return this.meta.get('oldest') ?? 0;
  }

  /** No entry is more than an hour newer than this. */
  latest(): number {
    return this.meta.get('latest') ?? Math.max(this.oldest(), this.copy.completedAt() ?? 0);
  }

  /**
   * A time beyond `horizon` comes from a wrong clock, and would keep its entry until then. The entry's true age is
   * unknown, so it gets the oldest that it can have. If no time in the cache is sound, it thus expires.
   */
  redate(horizon: number): void {
    const isAhead = this.latest() > horizon;
    if (!isAhead && this.meta.get('latest') && Date.now() < this.latest() + HOUR_MS) return;
    this.db.transaction(() => {
      this.meta.set('latest', isAhead ? Date.now() : Math.max(Date.now(), this.latest()));
      if (!isAhead) return;
      const bounds = [this.oldest(), this.copy.readAt() ?? 0, this.staff.readAt() ?? 0];
      const floor = Math.max(0, ...bounds.filter((at) => at <= horizon));
      const sound = (at: number): number => (at > horizon ? floor : at);
      for (const table of ['people', ...DATED_TABLES])
        this.db.run(`UPDATE ${table} SET seen = ? WHERE seen > ?`, floor, horizon);
      this.db.run('UPDATE marks SET viewed = ? WHERE viewed > ?', floor, horizon);
      this.db.run('UPDATE rights SET since = ? WHERE since > ?', Date.now(), horizon);
      this.copy.redate(sound);
      this.staff.redate(sound);
      this.meta.set('oldest', sound(this.oldest()));
    });
  }

  /** Removes all that was last seen before `cutoff`. Tells whether there was anything to look at. */
  async expire(cutoff: number): Promise<boolean> {
    if (this.oldest() >= cutoff) return false;
    this.copy.expire(cutoff);
    if (this.staff.expire(cutoff)) this.copy.interrupt();
    this.people.forgetRemovals();
    let oldest = Math.min(Date.now(), this.copy.readAt() ?? Infinity, this.staff.oldest());
    const expired = await this.rowsWhere(({ seen }) => {
      if (seen >= cutoff) oldest = Math.min(oldest, seen);
      return seen < cutoff;
    });
    await this.removePeople(
      expired.map(({ id }) => id),
      undefined,
      cutoff,
    );
    await this.posts.expire(cutoff);
    for (const table of DATED_TABLES) {
      this.db.run(`DELETE FROM ${table} WHERE seen < ?`, cutoff);
      oldest = Math.min(oldest, this.db.value<number>(`SELECT min(seen) FROM ${table}`) ?? oldest);
    }
    this.changes.followRemovals();
    this.db.run('UPDATE marks SET viewed = 0 WHERE viewed < ?', cutoff);
    this.db.run('DELETE FROM marks WHERE NOT favourite AND NOT viewed');
    this.meta.set('oldest', oldest);
    return true;
  }

  /** Removes those whom a walk brought, after it turned out that the server's pages cannot be believed. */
  async takeBack({ lastRow = Infinity, firstPass, startedAt }: WalkState): Promise<void> {
    const ids = (await this.rowsWhere(({ row, listed }) => row > lastRow && listed >= firstPass)).map(({ id }) => id);
    this.changes.dropArrivals(ids, startedAt);
    await this.removePeople(ids);
  }

  /** Lets go of the positions and posts at all other institutes. */
  async keepListsOf(institutes: string[]): Promise<void> {
    this.staff.keepListsOf(institutes);
    await this.resources.keepPositionsOf(institutes);
    await this.posts.keepOnlyAt(institutes);
  }

  /** A complete copy holds a finished staff directory, which is as old as the copy's oldest row. */
  private passListsToStaff(): void {
    this.staff.markBegun();
    const startedAt = this.copy.readAt();
    if (startedAt === null) return;
    const times = new Map(this.resources.staffLists()?.read.map((institute) => [institute, startedAt]));
    for (const [institute, at] of this.resources.positionTimes()) times.set(institute, Math.min(at, startedAt));
    this.staff.setListTimes(times);
    this.staff.markComplete(startedAt);
  }

  /** Keeps only the people who were opened, marked or shown in a relation, and with `keepsStaff` those with a post. */
  async dropCopy(keepsStaff = false): Promise<void> {
    this.db.transaction(() => {
      if (keepsStaff) this.passListsToStaff();
      else {
        this.staff.clear();
        this.db.exec('DELETE FROM posts');
      }
      this.copy.setDropping(true);
      this.db.exec('DELETE FROM changes');
      this.changes.followRemovals();
      this.resources.dropHiddenPosts();
    });
    const kept = new Set([...this.resources.peopleLookedAt(), ...this.resources.peopleWithPositions()]);
    const others = await this.rowsWhere(({ id }) => !kept.has(id));
    await this.removePeople(others.map(({ id }) => id));
    if (!keepsStaff) await this.posts.dropCopied();
    this.index.dropSnapshot();
    this.copy.setDropping(false);
  }

  /**
   * Removes those whom /users never listed and nobody looked at. Their positions stay, which tells that an institute's
   * list lacks someone.
   */
  async dropUnlisted(): Promise<void> {
    const kept = this.resources.peopleLookedAt();
    for (const batch of batches(await this.rowsWhere(({ id, listed }) => !listed && !kept.has(id)), BATCH)) {
      await pace();
      const ids = batch.map(({ id }) => id);
      this.index.dropSnapshot();
      this.db.transaction(() => {
        this.people.remove(ids);
        for (const id of ids) this.resources.setAvatar(id, '', null);
      });
    }
  }

  counts(): Omit<StorageView, 'bytes'> {
    const count = (table: string): number => this.db.value<number>(`SELECT count(*) FROM ${table}`)!;
    return { people: count('people'), details: count('resources'), avatars: count('avatars') };
  }

  /** Returns once nothing writes to the cache's files any more. */
  async close(): Promise<void> {
    this.db.close();
    await this.index.saved();
  }
}
