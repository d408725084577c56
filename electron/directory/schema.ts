/** The cache's formats, oldest first. Append only. */
export const CACHE_MIGRATIONS = [
  `
  CREATE TABLE meta (name TEXT PRIMARY KEY, value TEXT NOT NULL);
  -- listed: the pass of the full copy in which /users last returned the person; 0 if it never did.
  CREATE TABLE people (
    id TEXT NOT NULL UNIQUE, sort TEXT NOT NULL, data TEXT NOT NULL,
    seen INTEGER NOT NULL, listed INTEGER NOT NULL, revision INTEGER NOT NULL
  );
  CREATE INDEX people_by_sort ON people (sort);
  CREATE INDEX people_by_revision ON people (revision);
  CREATE TABLE removed (id TEXT PRIMARY KEY, revision INTEGER NOT NULL);
  CREATE TABLE changes (kind TEXT NOT NULL, person TEXT NOT NULL, before TEXT NOT NULL, seen INTEGER NOT NULL);
  CREATE TABLE resources (
    subject TEXT NOT NULL, kind TEXT NOT NULL, variant TEXT NOT NULL, seen INTEGER NOT NULL, data TEXT NOT NULL,
    PRIMARY KEY (subject, kind, variant)
  );
  CREATE TABLE posts (institute TEXT NOT NULL, person TEXT NOT NULL, seen INTEGER NOT NULL, data TEXT NOT NULL);
  CREATE INDEX posts_by_institute ON posts (institute);
  CREATE INDEX posts_by_person ON posts (person);
  CREATE TABLE avatars (
    id TEXT PRIMARY KEY, address TEXT NOT NULL, type TEXT NOT NULL, seen INTEGER NOT NULL, bytes BLOB NOT NULL
  );
  CREATE TABLE marks (id TEXT PRIMARY KEY, favourite INTEGER NOT NULL DEFAULT 0, viewed INTEGER NOT NULL DEFAULT 0);
  `,
];
