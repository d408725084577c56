import { readdirSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { releasedJson, releasedPath } from '../released/release';
import { startStudipOf } from '../released/servers';
import { commandIn } from '../support/command';

const RELEASE = 'b1b7c19';

/** The hold that each row of a review's export must bring into a preview. */
const REVIEW_HOLDS = {
  'review-dormant': /dormant|never-signed-in/,
  'review-duplicates': /duplicate/,
  'review-unlisted': /unlisted/,
  // One row is the signed-in account, which is barred before any other hold is looked at.
  'review-compare': /compared|self/,
};

/** A row of a look-up, as `exports.json` has it. */
const summaryOf = (row) => (row.person ? `${row.status} ${row.person.username} by ${row['matched-by']}` : row.status);

describe(`the exports of release ${RELEASE}`, () => {
  const files = releasedJson(RELEASE, 'exports.json').exports.flatMap(({ files, ...facts }) =>
    Object.entries(files).map(([file, rows]) => ({ file, rows, ...facts })),
  );
  const tables = files.filter(({ file }) => !file.endsWith('.vcf'));
  let command: ReturnType<typeof commandIn>;

  beforeAll(async () => {
    command = commandIn();
    await command.add('Uni', (await startStudipOf(RELEASE)).site);
    await command(['sync']);
  });

  async function read(args: string[], { file, columns }) {
    const roles = file.endsWith('.vcf') ? undefined : columns;
    const path = releasedPath(RELEASE, 'exports', file);
    const { code, err, json } = await command([...args, path, '--json', ...(roles ? ['--columns', roles] : [])]);
    expect(code, err).toBe(0);
    return json();
  }

  test('are all described', () => {
    expect(files.map(({ file }) => file).sort()).toEqual(readdirSync(releasedPath(RELEASE, 'exports')).sort());
  });

  test.each(files)('$file names the people whom the release wrote into it', async (exported) => {
    const rows = await read(['lookup'], exported);
    expect(rows.map(summaryOf)).toEqual(exported.rows);
    // A vCard has no username, so two people with one name and address come back as candidates.
    const peopleIn = ({ person, candidates }) => person ?? (exported.file.endsWith('.vcf') ? candidates : []);
    const named = rows.flatMap(peopleIn).map(({ username }) => username);
    expect(named).toEqual(expect.arrayContaining(exported.people));
  });

  test.each(tables.filter(({ staying }) => staying))('$file still holds whoever was to stay', async (exported) => {
    const rows = await read(['delete', '--list'], exported);
    const outcomes = Object.fromEntries(rows.map(({ person, outcome }) => [person.username, outcome]));
    expect(outcomes).toMatchObject(Object.fromEntries(exported.staying.map((username) => [username, 'held'])));
    expect(outcomes.jfortgang).toBe('preview');
  });

  test.each(tables.filter(({ kind }) => kind in REVIEW_HOLDS))('$file keeps its reason as a hold', async (exported) => {
    const rows = await read(['delete', '--list'], exported);
    const withoutHold = rows.filter(({ holds }) => !REVIEW_HOLDS[exported.kind].test(holds.join()));
    expect(rows).toHaveLength(exported.rows.length);
    expect(withoutHold).toEqual([]);
  });
});
