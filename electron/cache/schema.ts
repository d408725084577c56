/** Takes its values as one JSON array. */
export const IN_LIST = 'IN (SELECT value FROM json_each(?))';

/** The cache's formats, oldest first. Append only. */
export const CACHE_MIGRATIONS = [
  `
  CREATE TABLE store.meta (name TEXT PRIMARY KEY, value TEXT NOT NULL);
  -- listed: the pass of the full copy in which /users last returned the person; 0 if it never did.
  CREATE TABLE store.people (
    id TEXT NOT NULL UNIQUE, sort TEXT NOT NULL, data TEXT NOT NULL,
    seen INTEGER NOT NULL, listed INTEGER NOT NULL, revision INTEGER NOT NULL
  );
  CREATE INDEX store.people_by_sort ON people (sort);
  CREATE INDEX store.people_by_revision ON people (revision);
  CREATE TABLE store.removed (id TEXT PRIMARY KEY, revision INTEGER NOT NULL);
  CREATE TABLE store.changes (kind TEXT NOT NULL, person TEXT NOT NULL, before TEXT NOT NULL, seen INTEGER NOT NULL);
  CREATE TABLE store.resources (
    subject TEXT NOT NULL, kind TEXT NOT NULL, variant TEXT NOT NULL, seen INTEGER NOT NULL, data TEXT NOT NULL,
    PRIMARY KEY (subject, kind, variant)
  );
  CREATE TABLE store.posts (institute TEXT NOT NULL, person TEXT NOT NULL, seen INTEGER NOT NULL, data TEXT NOT NULL);
  CREATE INDEX store.posts_by_institute ON posts (institute);
  CREATE INDEX store.posts_by_person ON posts (person);
  CREATE TABLE store.avatars (
    id TEXT PRIMARY KEY, address TEXT NOT NULL, type TEXT NOT NULL, seen INTEGER NOT NULL, bytes BLOB NOT NULL
  );
  CREATE TABLE store.marks (id TEXT PRIMARY KEY, favourite INTEGER NOT NULL DEFAULT 0, viewed INTEGER NOT NULL DEFAULT 0);
  `,
  `
  CREATE TABLE store.searchable_posts (
    person TEXT NOT NULL, institute TEXT NOT NULL, seen INTEGER NOT NULL,
    name TEXT NOT NULL, room TEXT NOT NULL, phone TEXT NOT NULL
  );
  CREATE INDEX store.searchable_posts_by_person ON searchable_posts (person);
  CREATE INDEX store.searchable_posts_by_institute ON searchable_posts (institute);
  WITH names AS MATERIALIZED (
    SELECT value ->> 'id' AS id, value ->> 'name' AS name FROM resources, json_each(data) WHERE kind = 'institutes'
  )
  INSERT INTO searchable_posts
  SELECT person, institute, seen, name, data ->> 'room', data ->> 'phone'
  FROM posts JOIN names ON names.id = institute WHERE data ->> 'role' != 'user';
  INSERT INTO searchable_posts
  SELECT subject, value ->> 'instituteId', seen, value ->> 'instituteName', value ->> 'room', value ->> 'phone'
  FROM resources, json_each(data)
  WHERE kind = 'memberships' AND value ->> 'role' != 'user' AND subject NOT IN (SELECT person FROM posts);
  `,
  `
  CREATE TABLE store.rights (id TEXT PRIMARY KEY, since INTEGER NOT NULL);
  WITH granted AS MATERIALIZED (
    SELECT substr(person, 1, instr(person, char(1)) - 1) AS id, max(seen) AS at
    FROM changes WHERE kind IN ('new', 'permission') GROUP BY 1
  )
  INSERT INTO rights SELECT id, coalesce(at, seen) FROM people LEFT JOIN granted USING (id)
  WHERE instr(data, char(1) || 'root' || char(1)) OR instr(data, char(1) || 'admin' || char(1));
  `,
];
