import type { ResourceRef } from '../contract/calls';
import type { Comment, Conversation, Dated, HiddenPost, Person, Position, Resources } from '../contract/people';
import type { Database } from '../storage/database';
import { pace } from '../tasks/slices';
import { Meta, type StaffLists } from './meta';
import { IN_LIST } from './schema';

export type ResourceAddress<K extends keyof Resources = keyof Resources> = Omit<ResourceRef<K>, 'account'>;

export interface Picture {
  type: string;
  bytes: Buffer;
}

const HOLDS_PEOPLE = `kind IN ('contacts', 'staff', 'courseMembers')`;
/** A post that its holder hid is stored with its role alone, and only reviews read it. */
const IS_SHOWN = `data ->> 'hidden' IS NULL`;
const KEY = 'subject = ? AND kind = ? AND variant = ?';
/** An earlier release stored a time that Stud.IP does not know as it was sent. */
const UNKNOWN_TIME = /"(createdAt|at)":"(?:1970-01-01|1969-12-31)T[^"]*"/g;

function parse<T>(json: string): T {
  return JSON.parse(json.replace(UNKNOWN_TIME, '"$1":""')) as T;
}

function keyOf({ id, kind, from, type }: ResourceAddress): string[] {
  return [id, kind, `${from ?? ''} ${type ?? ''}`];
}

/** The person in a row of contacts, staff or course members. */
export function personIn(row: Person | { person: Person }): Person {
  return 'person' in row ? row.person : row;
}

/** A stored list without these people, or null if they cannot be taken out of it for certain. */
function without(gone: ReadonlySet<string>, kind: string, rows: unknown[]): unknown[] | null {
  if (kind === 'comments') {
    const comments = rows as Comment[];
    if (comments.some(({ authorId }) => authorId === undefined)) return null;
    return comments.filter(({ authorId }) => !gone.has(authorId!));
  }
  // A chat goes on without them, but its name holds theirs.
  if (kind === 'conversations')
    return (rows as Conversation[]).every(({ personIds }) => personIds?.every((id) => !gone.has(id))) ? rows : null;
  return (rows as Person[]).filter((row) => !gone.has(personIn(row).id));
}

/** Everything in the cache besides the people themselves: relations, positions, avatars and marks. */
export class ResourceStore {
  private readonly meta: Meta;

  constructor(private readonly db: Database) {
    this.meta = new Meta(db);
  }

  get<K extends keyof Resources>(address: ResourceAddress<K>): Dated<Resources[K]> | null {
    const [row] = this.db.rows<[string, number]>(`SELECT data, seen FROM resources WHERE ${KEY}`, ...keyOf(address));
    return row ? { data: parse<Resources[K]>(row[0]), at: row[1] } : null;
  }

  put<K extends keyof Resources>(address: ResourceAddress<K>, data: Resources[K]): void {
    this.db.run('REPLACE INTO resources VALUES (?, ?, ?, ?, ?)', ...keyOf(address), Date.now(), JSON.stringify(data));
  }

  drop(address: ResourceAddress): void {
    this.db.run(`DELETE FROM resources WHERE ${KEY}`, ...keyOf(address));
  }

  mentions(personId: string): boolean {
    const sql = `SELECT 1 FROM resources WHERE (${HOLDS_PEOPLE} OR kind = 'profile') AND instr(data, ?) LIMIT 1`;
    return !!this.db.value(sql, `"id":${JSON.stringify(personId)}`);
  }

  /** The ids of those who were opened, marked or shown in a relation. */
  peopleLookedAt(): Set<string> {
    const sql = `SELECT id FROM marks UNION SELECT subject FROM resources
      UNION SELECT atom FROM resources, json_tree(data) WHERE ${HOLDS_PEOPLE} AND key = 'id'`;
    return new Set(this.db.rows<[string]>(sql).flat());
  }

  /** Erases what is stored about these people. If they are `gone`, other people's lists lose them too. A favourite stays. */
  forget(ids: readonly string[], gone: boolean): void {
    const list = JSON.stringify(ids);
    this.db.run(`DELETE FROM resources WHERE subject ${IN_LIST}`, list);
    this.db.run(`DELETE FROM posts WHERE person ${IN_LIST}`, list);
    this.db.run(`DELETE FROM avatars WHERE id ${IN_LIST}`, list);
    this.db.run(`DELETE FROM marks WHERE NOT favourite AND id ${IN_LIST}`, list);
    if (gone) this.eraseTraces(new Set(ids));
  }

  dropMarks(ids: readonly string[]): void {
    this.db.run(`DELETE FROM marks WHERE id ${IN_LIST}`, JSON.stringify(ids));
  }

  private eraseTraces(gone: ReadonlySet<string>): void {
    // A feed names people in its prose, without their ids, so none can be known to be clean.
    this.db.run(`DELETE FROM resources WHERE kind = 'activities'`);
    for (const [rowid, kind, data] of this.db.rows<[number, string, string]>(
      `SELECT rowid, kind, data FROM resources WHERE ${HOLDS_PEOPLE} OR kind IN ('comments', 'conversations')`,
    )) {
      const rows = JSON.parse(data) as unknown[];
      const kept = without(gone, kind, rows);
      if (!kept) this.db.run('DELETE FROM resources WHERE rowid = ?', rowid);
      else if (kept.length < rows.length)
        this.db.run('UPDATE resources SET data = ? WHERE rowid = ?', JSON.stringify(kept), rowid);
    }
  }

  setPositions(institute: string, positions: [person: string, position: Position | HiddenPost][]): void {
    this.db.transaction(() => {
      this.db.run('DELETE FROM posts WHERE institute = ?', institute);
      this.db.run(
        'INSERT INTO posts SELECT ?, value ->> 0, ?, value -> 1 FROM json_each(?)',
        institute,
        Date.now(),
        JSON.stringify(positions),
      );
    });
  }

  /** The ids of the people on an institute's list. */
  peopleAt(institute: string): string[] {
    return this.db.rows<[string]>(`SELECT person FROM posts WHERE institute = ? AND ${IS_SHOWN}`, institute).flat();
  }

  /** The ids of the people on any institute's list. */
  peopleWithPositions(): string[] {
    return this.db.rows<[string]>(`SELECT DISTINCT person FROM posts WHERE ${IS_SHOWN}`).flat();
  }

  /** The ids of those on any institute's list whom /users has not listed, admins first. */
  unlistedHolders(): string[] {
    const sql = `SELECT person FROM posts WHERE NOT EXISTS (SELECT 1 FROM people WHERE id = person AND listed)
      ORDER BY data ->> 'role' <> 'admin'`;
    return this.db.rows<[string]>(sql).flat();
  }

  hiddenPosts(by: 'institute' | 'person', id: string): { institute: string; person: string }[] {
    const sql = `SELECT institute, person FROM posts WHERE ${by} = ? AND NOT ${IS_SHOWN} ORDER BY rowid`;
    return this.db.rows<[string, string]>(sql, id).map(([institute, person]) => ({ institute, person }));
  }

  dropHiddenPosts(): void {
    this.db.run(`DELETE FROM posts WHERE NOT ${IS_SHOWN}`);
  }

  /** The institutes that have positions, each with the time at which those were stored. */
  positionTimes(): Map<string, number> {
    return new Map(this.db.rows<[string, number]>('SELECT institute, seen FROM posts GROUP BY institute'));
  }

  /** When an institute's positions were stored, or 0 if it has none. */
  positionsSeenAt(institute: string): number {
    return this.db.value<number>('SELECT seen FROM posts WHERE institute = ? LIMIT 1', institute) ?? 0;
  }

  /** Null if no copy was made, or only by a release that did not record this. */
  staffLists(): StaffLists | null {
    return this.meta.get('staffLists');
  }

  setStaffLists(lists: StaffLists): void {
    this.meta.set('staffLists', lists);
  }

  /** Each of the other institutes loses its positions in one step, so that no list is ever seen in part. */
  async keepPositionsOf(institutes: string[]): Promise<void> {
    const sql = `SELECT DISTINCT institute FROM posts WHERE institute NOT ${IN_LIST}`;
    for (const [institute] of this.db.rows<[string]>(sql, JSON.stringify(institutes))) {
      await pace();
      this.setPositions(institute, []);
    }
  }

  positions(by: 'institute' | 'person', id: string): { institute: string; person: string; position: Position }[] {
    const rows = this.db.rows<[string, string, string]>(
      `SELECT institute, person, data FROM posts WHERE ${by} = ? AND ${IS_SHOWN} ORDER BY rowid`,
      id,
    );
    return rows.map(([institute, person, data]) => ({ institute, person, position: JSON.parse(data) as Position }));
  }

  avatar(id: string): (Picture & { address: string }) | null {
    const [row] = this.db.rows<[string, string]>('SELECT address, type FROM avatars WHERE id = ?', id);
    const bytes = row && this.db.bytes('SELECT bytes FROM avatars WHERE id = ?', id);
    return bytes ? { address: row[0], type: row[1], bytes } : null;
  }

  setAvatar(id: string, address: string, picture: Picture | null): void {
    if (picture)
      this.db.run('REPLACE INTO avatars VALUES (?, ?, ?, ?, ?)', id, address, picture.type, Date.now(), picture.bytes);
    else this.db.run('DELETE FROM avatars WHERE id = ?', id);
  }

  mark(id: string, column: 'favourite' | 'viewed', value: number): void {
    this.db.run(
      `INSERT INTO marks (id, ${column}) VALUES (?1, ?2) ON CONFLICT DO UPDATE SET ${column} = ?2`,
      id,
      value,
    );
  }

  marks(): { id: string; favourite: boolean; viewed: number }[] {
    const sql =
      'SELECT * FROM marks WHERE favourite UNION SELECT * FROM (SELECT * FROM marks WHERE viewed ORDER BY viewed DESC LIMIT 30)';
    return this.db
      .rows<[string, number, number]>(sql)
      .map(([id, favourite, viewed]) => ({ id, favourite: !!favourite, viewed }));
  }
}
