import type { Position, Post } from '../contract/people';
import { appendTo } from '../maps/append-to';
import type { Database } from '../storage/database';
import { batches, pace } from '../tasks/slices';
import { wellFormed, type PeopleStore } from './people-store';
import { IN_LIST } from './schema';

export interface PersonPosition extends Position {
  person: string;
  instituteId: string;
  instituteName: string;
}

/** People per transaction. Their rows lie all over the file, so each costs a page to encrypt. */
const BATCH = 40;

type Condition = [sql: string, ...values: (string | number)[]];

function ofPeople([sql, ...values]: Condition, people: readonly string[]): Condition {
  return [`person ${IN_LIST} AND ${sql}`, JSON.stringify(people), ...values];
}

/**
 * The institute, room and phone number by which people are found. A full copy, an institute's list and a person's
 * memberships all write here, and the latest answer counts. Whoever's posts change is indexed again.
 */
export class PostStore {
  constructor(
    private readonly db: Database,
    private readonly people: PeopleStore,
  ) {}

  of(person: string): Post[] {
    return this.db
      .rows<[string, string, string]>('SELECT name, room, phone FROM searchable_posts WHERE person = ?', person)
      .map(([institute, room, phone]) => ({ institute, room, phone }));
  }

  /** Replaces all posts of one person or one institute. */
  replace(by: 'person' | 'institute', id: string, positions: readonly PersonPosition[]): void {
    this.replaceWhere([`${by} = ?`, id], positions);
  }

  /** The same for a full copy, in which everyone's posts may be new. */
  async replaceInSteps(institute: string, positions: readonly PersonPosition[]): Promise<void> {
    const there: Condition = ['institute = ?', institute];
    const held = new Map(this.holders(there).map((person): [string, PersonPosition[]] => [person, []]));
    for (const each of positions) appendTo(held, each.person, each);
    for (const people of batches(held.keys(), BATCH)) {
      await pace();
      this.replaceWhere(
        ofPeople(there, people),
        people.flatMap((person) => held.get(person)!),
      );
    }
  }

  private holders([condition, ...values]: Condition): string[] {
    return this.db.rows<[string]>(`SELECT DISTINCT person FROM searchable_posts WHERE ${condition}`, ...values).flat();
  }

  /** Those who are only affiliated have no post. */
  private replaceWhere([condition, ...values]: Condition, positions: readonly PersonPosition[]): void {
    const rows = positions
      .filter(({ role }) => role !== 'user')
      .map((each) => [each.person, each.instituteId, each.instituteName, each.room, each.phone].map(wellFormed));
    this.db.transaction(() => {
      const before = this.db.rows<string[]>(
        `SELECT person, institute, name, room, phone FROM searchable_posts WHERE ${condition}`,
        ...values,
      );
      this.db.run(`DELETE FROM searchable_posts WHERE ${condition}`, ...values);
      this.db.run(
        `INSERT INTO searchable_posts
         SELECT value ->> 0, value ->> 1, ?, value ->> 2, value ->> 3, value ->> 4 FROM json_each(?)`,
        Date.now(),
        JSON.stringify(rows),
      );
      const lacking = (some: string[][], others: string[][]): string[][] => {
        const known = new Set(others.map((row) => JSON.stringify(row)));
        return some.filter((row) => !known.has(JSON.stringify(row)));
      };
      this.people.touch([...lacking(before, rows), ...lacking(rows, before)].map(([person]) => person!));
    });
  }

  async keepOnlyAt(institutes: readonly string[]): Promise<void> {
    const sql = `SELECT DISTINCT institute FROM searchable_posts WHERE institute NOT ${IN_LIST}`;
    for (const [institute] of this.db.rows<[string]>(sql, JSON.stringify(institutes)))
      await this.replaceInSteps(institute, []);
  }

  forget(people: readonly string[]): void {
    this.replaceWhere([`person ${IN_LIST}`, JSON.stringify(people)], []);
  }

  expire(cutoff: number): Promise<void> {
    return this.removeInSteps(['seen < ?', cutoff]);
  }

  /** Keeps only what was asked for on its own: a person's memberships or an institute's list. */
  dropCopied(): Promise<void> {
    return this.removeInSteps([
      `person NOT IN (SELECT subject FROM resources WHERE kind = 'memberships')
       AND institute NOT IN (SELECT subject FROM resources WHERE kind = 'staff')`,
    ]);
  }

  private async removeInSteps(condition: Condition): Promise<void> {
    for (const people of batches(this.holders(condition), BATCH)) {
      await pace();
      this.replaceWhere(ofPeople(condition, people), []);
    }
  }
}
