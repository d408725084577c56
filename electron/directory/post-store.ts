import type { Position, Post } from '../contract/people';
import type { Database } from '../storage/database';
import { IN_LIST, wellFormed, type PeopleStore } from './people-store';

export interface HeldPosition extends Position {
  person: string;
  instituteId: string;
  instituteName: string;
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

  /** Replaces all posts of one person or one institute. Those who are only affiliated have none. */
  replace(by: 'person' | 'institute', id: string, positions: readonly HeldPosition[]): void {
    const rows = positions
      .filter(({ role }) => role !== 'user')
      .map((each) => [each.person, each.instituteId, each.instituteName, each.room, each.phone].map(wellFormed));
    this.db.transaction(() => {
      const before = this.db.rows<string[]>(
        `SELECT person, institute, name, room, phone FROM searchable_posts WHERE ${by} = ?`,
        id,
      );
      this.db.run(`DELETE FROM searchable_posts WHERE ${by} = ?`, id);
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

  keepOnlyAt(institutes: readonly string[]): void {
    this.removeWhere(`institute NOT ${IN_LIST}`, JSON.stringify(institutes));
  }

  forget(people: readonly string[]): void {
    this.removeWhere(`person ${IN_LIST}`, JSON.stringify(people));
  }

  expire(cutoff: number): void {
    this.removeWhere('seen < ?', cutoff);
  }

  /** Keeps only what was asked for on its own: a person's memberships or an institute's list. */
  dropCopied(): void {
    this.removeWhere(
      `person NOT IN (SELECT subject FROM resources WHERE kind = 'memberships')
       AND institute NOT IN (SELECT subject FROM resources WHERE kind = 'staff')`,
    );
  }

  private removeWhere(condition: string, ...values: (string | number)[]): void {
    this.db.transaction(() => {
      const holders = this.db.rows<[string]>(`SELECT person FROM searchable_posts WHERE ${condition}`, ...values);
      this.db.run(`DELETE FROM searchable_posts WHERE ${condition}`, ...values);
      this.people.touch(holders.flat());
    });
  }
}
