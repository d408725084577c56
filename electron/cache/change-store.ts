import type { Absence, Change } from '../contract/changes';
import { isPrivileged, PERMISSIONS, type Person } from '../contract/people';
import { packPerson, unpackPerson } from '../people/record';
import type { Database } from '../storage/database';
import type { Meta } from './meta';
import { IN_LIST } from './schema';

const PAGE = 500;
const MAX_CHANGES = 5000;
// These two are for the packed person of a change.
const ID = 'substr(person, 1, instr(person, char(1)) - 1)';
const IS_PRIVILEGED = PERMISSIONS.filter((permission) => isPrivileged({ permission }))
  .map((permission) => `instr(person, char(1) || '${permission}' || char(1))`)
  .join(' OR ');

/** How people changed while a full copy existed, and since when each root and admin has been seen as such. */
export class ChangeStore {
  constructor(
    private readonly db: Database,
    private readonly meta: Meta,
  ) {}

  note(kind: Change['kind'], person: Person, before = ''): void {
    this.db.run('INSERT INTO changes VALUES (?, ?, ?, ?)', kind, packPerson(person), before, Date.now());
  }

  noteDifferences(before: Person, after: Person): void {
    const label = (person: Person): string => `${person.givenName} ${person.familyName} (${person.username})`;
    if (label(before) !== label(after)) this.note('renamed', after, label(before));
    if (before.permission !== after.permission) this.note('permission', after, before.permission);
  }

  /** To be called while the people are still stored. */
  noteAbsent(ids: readonly string[], absence: Absence): void {
    const sql = `INSERT INTO changes SELECT ?, data, '', ? FROM people WHERE listed AND id ${IN_LIST}`;
    this.db.run(sql, absence, Date.now(), JSON.stringify(ids));
  }

  /** By id, how each of these people last left the copy, and who they were then. */
  lastAbsences(ids: readonly string[]): Map<string, { kind: Absence; person: Person }> {
    if (!ids.length) return new Map();
    const rows = this.db.rows<[string, Absence, string]>(
      `SELECT ${ID}, kind, person FROM changes
       WHERE kind IN ('gone', 'no-longer-visible') AND ${ID} ${IN_LIST} ORDER BY rowid`,
      JSON.stringify(ids),
    );
    return new Map(rows.map(([id, kind, packed]) => [id, { kind, person: unpackPerson(packed) }]));
  }

  /** Takes back that these people are new. */
  dropArrivals(ids: readonly string[], since: number): void {
    const sql = `DELETE FROM changes WHERE kind IN ('new', 'visible-again') AND seen >= ? AND ${ID} ${IN_LIST}`;
    this.db.run(sql, since, JSON.stringify(ids));
    this.followRemovals();
  }

  private lastRow(): number {
    return this.db.value<number | null>('SELECT max(rowid) FROM changes') ?? 0;
  }

  /** To be called as a sync finishes. It goes by rows, since a clock may jump. An earlier release noted only the time. */
  markReported(lastSync: number | null): void {
    const byTime = (): number =>
      this.db.value<number | null>('SELECT max(rowid) FROM changes WHERE seen <= ?', lastSync ?? Date.now()) ?? 0;
    this.meta.set('reported', [this.meta.get('reported')?.[1] ?? byTime(), this.lastRow()]);
  }

  /** What was noticed between the last two finished syncs, by whichever run or search. Newest first. */
  ofLastSync(): Change[] {
    return this.where('rowid > ? AND rowid <= ?', ...(this.meta.get('reported') ?? [0, 0]));
  }

  /** Newest first. Those that concern a root or admin are never cut off by the limit. */
  since(time?: number): Change[] {
    const latest = `rowid > (SELECT max(rowid) FROM changes) - ${MAX_CHANGES} OR ${IS_PRIVILEGED}`;
    return time === undefined ? this.where(latest) : this.where('seen >= ?', time);
  }

  private where(condition: string, ...values: number[]): Change[] {
    const sql = `SELECT * FROM changes WHERE ${condition} ORDER BY rowid DESC`;
    const rows = this.db.rows<[Change['kind'], string, string, number]>(sql, ...values);
    return rows.map(([kind, person, before, at]) => ({ kind, person: unpackPerson(person), before, at }));
  }

  /** Pages of those who may have given up a username, by leaving the copy or by being renamed. */
  *formerOwners(): Generator<{ username: string; person: Person }[]> {
    for (let after = 0; ;) {
      const rows = this.db.rows<[number, string, string]>(
        `SELECT rowid, person, before FROM changes WHERE rowid > ? AND kind IN ('gone', 'no-longer-visible', 'renamed')
         ORDER BY rowid LIMIT ${PAGE}`,
        after,
      );
      if (!rows.length) return;
      after = rows.at(-1)![0];
      yield rows.map(([, packed, before]) => {
        const person = unpackPerson(packed);
        return { username: /\(([^()]*)\)$/.exec(before)?.[1] ?? person.username, person };
      });
    }
  }

  /** `former` is the permission with which the person was last seen, if they were. */
  noteRight({ id, permission }: Person, former?: string): void {
    if (isPrivileged({ permission }))
      this.db.run(
        `INSERT OR ${former === permission ? 'IGNORE' : 'REPLACE'} INTO rights VALUES (?, ?)`,
        id,
        Date.now(),
      );
    else if (former && isPrivileged({ permission: former })) this.dropRights([id]);
  }

  /** When each root and admin was first seen with the permission that they have now. */
  rightsSince(): Map<string, number> {
    return new Map(this.db.rows<[string, number]>('SELECT id, since FROM rights'));
  }

  dropRights(ids: readonly string[]): void {
    this.db.run(`DELETE FROM rights WHERE id ${IN_LIST}`, JSON.stringify(ids));
  }

  /** To be called once changes were removed. */
  followRemovals(): void {
    // SQLite gives the numbers of the last rows out again.
    const [after, upTo] = (this.meta.get('reported') ?? []).map((row) => Math.min(row, this.lastRow()));
    if (after !== undefined) this.meta.set('reported', [after, upTo!]);
    // An absent person's right is remembered for as long as their absence is.
    this.db.run(
      `DELETE FROM rights WHERE NOT EXISTS (SELECT 1 FROM people WHERE people.id = rights.id)
       AND id NOT IN (SELECT ${ID} FROM changes)`,
    );
  }
}
