import type { Absence } from '../contract/changes';
import type { Dated, Person } from '../contract/people';
import { packPerson, unpackIndexed, unpackPerson, type IndexedPerson } from '../people/record';
import type { IndexedStore } from '../search/people-index';
import { sortKey } from '../search/words';
import type { Database } from '../storage/database';
import type { ChangeStore } from './change-store';
import type { CopyState } from './copy-state';
import type { Meta } from './meta';
import { IN_LIST } from './schema';

const PAGE = 500;
/** A person in the form that `unpackIndexed` reads. */
const WITH_POSTS = `data || coalesce((
  SELECT group_concat(char(2) || name || char(1) || room || char(1) || phone, '')
  FROM searchable_posts WHERE person = people.id
), '')`;

interface StoredPerson {
  data: string;
  lastPass: number;
}

export interface PersonStamp {
  /** Whoever is stored later has a higher one. */
  row: number;
  id: string;
  seen: number;
  listed: number;
}

/** SQLite would turn half a surrogate pair in JSON into bytes that are not UTF-8, which count as damage. */
export function wellFormed(text: string): string {
  return text.replace(/\p{Cs}/gu, '\ufffd');
}

/** The people in the cache. */
export class PeopleStore implements IndexedStore {
  readonly origin: string;

  constructor(
    private readonly db: Database,
    private readonly meta: Meta,
    private readonly copy: CopyState,
    private readonly changes: ChangeStore,
  ) {
    this.origin = meta.get('origin')!;
  }

  revision(): number {
    return this.meta.get('revision') ?? 0;
  }

  get(id: string): (Dated<Person> & { listed: boolean }) | null {
    const [row] = this.db.rows<[string, number, number]>('SELECT data, seen, listed FROM people WHERE id = ?', id);
    return row ? { data: unpackPerson(row[0]), at: row[1], listed: row[2] > 0 } : null;
  }

  /** Those of these people who are stored, by id. */
  among(ids: readonly string[]): Map<string, Person> {
    const rows = this.db.rows<[string, string]>(`SELECT id, data FROM people WHERE id ${IN_LIST}`, JSON.stringify(ids));
    return new Map(rows.map(([id, data]) => [id, unpackPerson(data)]));
  }

  /** `listed` says that they come from /users. Returns how many of them this pass had already met. */
  put(people: readonly Person[], listed: boolean): number {
    return this.db.transaction(() => {
      const now = Date.now();
      const pass = listed ? this.copy.pass() : 0;
      const revision = this.revision() + 1;
      const ids = JSON.stringify(people.map((person) => person.id));
      const rows = this.db.rows<[string, string, number]>(
        `SELECT id, data, listed FROM people WHERE id ${IN_LIST}`,
        ids,
      );
      const known = new Map(rows.map(([id, data, lastPass]) => [id, { data, lastPass }]));
      const changed = people.filter((person) => known.get(person.id)?.data !== packPerson(person));
      const arrivals = new Set(listed ? people.filter(({ id }) => !known.get(id)?.lastPass) : []);
      this.noteChanges(arrivals, changed, known);
      if (rows.length)
        this.db.run(
          `UPDATE people SET seen = max(seen, ?), listed = max(listed, ?) WHERE id ${IN_LIST}`,
          now,
          pass,
          ids,
        );
      if (changed.length) {
        const values = changed.map((person) => [person.id, sortKey(person), packPerson(person)].map(wellFormed));
        this.db.run(
          `INSERT INTO people SELECT value ->> 0, value ->> 1, value ->> 2, ?, ?, ? FROM json_each(?) WHERE true
           ON CONFLICT (id) DO UPDATE SET sort = excluded.sort, data = excluded.data, revision = excluded.revision`,
          now,
          pass,
          revision,
          JSON.stringify(values),
        );
        this.meta.set('revision', revision);
      }
      return rows.filter(([, , lastPass]) => lastPass === pass).length;
    });
  }

  /** `arrivals` are listed for the first time, or again after an absence. */
  private noteChanges(arrivals: Set<Person>, changed: Person[], known: Map<string, StoredPerson>): void {
    const { changes } = this;
    const isCompared = this.copy.isComplete();
    const people = [...new Set([...arrivals, ...changed])];
    const absences = changes.lastAbsences(people.map(({ id }) => id).filter((id) => !known.get(id)?.lastPass));
    for (const person of people) {
      const stored = known.get(person.id);
      const absence = absences.get(person.id);
      const before = stored ? unpackPerson(stored.data) : absence?.person;
      changes.noteRight(person, before?.permission);
      if (!isCompared) continue;
      if (stored?.lastPass) changes.noteDifferences(before!, person);
      else if (arrivals.has(person) && absence?.kind === 'no-longer-visible') {
        changes.note('visible-again', person);
        changes.noteDifferences(absence.person, person);
      } else if (arrivals.has(person)) changes.note('new', person);
    }
  }

  /** Marks these people as changed, so that the index reads them again. */
  touch(ids: readonly string[]): void {
    if (!ids.length) return;
    const revision = this.revision() + 1;
    this.db.run(`UPDATE people SET revision = ? WHERE id ${IN_LIST}`, revision, JSON.stringify(ids));
    this.meta.set('revision', revision);
  }

  seenBefore(ids: readonly string[], cutoff: number): string[] {
    return this.db
      .rows<[string]>(`SELECT id FROM people WHERE seen < ? AND id ${IN_LIST}`, cutoff, JSON.stringify(ids))
      .flat();
  }

  /** Without `absence` the cache merely lets them go. */
  remove(ids: readonly string[], absence?: Absence): void {
    this.db.transaction(() => {
      const list = JSON.stringify(ids);
      const revision = this.revision() + 1;
      if (absence && this.copy.isComplete()) this.changes.noteAbsent(ids, absence);
      else this.changes.dropRights(ids);
      this.db.run(`DELETE FROM people WHERE id ${IN_LIST}`, list);
      this.db.run('REPLACE INTO removed SELECT value, ? FROM json_each(?)', revision, list);
      this.meta.set('revision', revision);
    });
  }

  /** Drops the record of who was removed. An index older than this is rebuilt instead of catching up. */
  forgetRemovals(): void {
    this.meta.set(
      'forgottenUpTo',
      this.db.value<number>('SELECT max(revision) FROM removed') ?? this.meta.get('forgottenUpTo'),
    );
    this.db.run('DELETE FROM removed');
  }

  /** Everyone's id, age and pass, in pages, since one scan of a large table would stall the process. */
  *pages(): Generator<PersonStamp[]> {
    for (let after = 0; ;) {
      const sql = `SELECT rowid, id, seen, listed FROM people WHERE rowid > ? ORDER BY rowid LIMIT ${PAGE}`;
      const rows = this.db.rows<[number, string, number, number]>(sql, after);
      if (!rows.length) return;
      after = rows.at(-1)![0];
      yield rows.map(([row, id, seen, listed]) => ({ row, id, seen, listed }));
    }
  }

  private *inNameOrder(column: string, condition: string): Generator<string[]> {
    for (let after = ''; ;) {
      const rows = this.db.rows<[string, string]>(
        `SELECT sort, ${column} FROM people WHERE sort > ? AND ${condition} ORDER BY sort LIMIT ${PAGE}`,
        after,
      );
      if (!rows.length) return;
      after = rows.at(-1)![0];
      yield rows.map(([, packed]) => packed);
    }
  }

  *packedInNameOrder(): Generator<string> {
    for (const page of this.inNameOrder(WITH_POSTS, 'true')) yield* page;
  }

  /** Pages of the packed people whom /users has listed, which in a full copy is everyone. */
  listedInNameOrder(): Generator<string[]> {
    return this.inNameOrder('data', 'listed');
  }

  changesSince(revision: number, max: number): { people: IndexedPerson[]; removed: string[] } | null {
    if (revision < (this.meta.get('forgottenUpTo') ?? 0)) return null;
    const count = this.db.value<number>(
      'SELECT count(*) FROM (SELECT 1 FROM people WHERE revision > ? LIMIT ?)',
      revision,
      max + 1,
    )!;
    const removed = this.db
      .rows<[string]>('SELECT id FROM removed WHERE revision > ? LIMIT ?', revision, max + 1)
      .flat();
    if (count + removed.length > max) return null;
    const rows = this.db.rows<[string]>(
      `SELECT ${WITH_POSTS} FROM people INDEXED BY people_by_revision WHERE revision > ? ORDER BY sort`,
      revision,
    );
    return { people: rows.map(([data]) => unpackIndexed(data)), removed };
  }
}
