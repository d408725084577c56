import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { signedIn } from '../support/kartei';
import { LISTS, startOffice } from '../support/office-people';
import { lookedUp } from '../support/worker';

const EXPECTED = JSON.parse(readFileSync(join(LISTS, 'expected.json'), 'utf8'));
let withCopy, withoutCopy;

beforeAll(async () => {
  const studip = await startOffice();
  [withCopy, withoutCopy] = [await signedIn(studip.site), await signedIn(studip.site)];
  await withCopy.copy.run();
});

async function look({ directory }, file: string) {
  const { results } = await lookedUp(directory, readFileSync(join(LISTS, file)), file);
  return {
    results,
    found: results.filter(({ status }) => status === 'found').map(({ person }) => person!.username),
    offered: results
      .flatMap(({ person, candidates }) => [person ?? [], candidates].flat())
      .map((each) => each.username),
  };
}

test('every file has its right result', () => {
  expect(
    readdirSync(LISTS)
      .filter((file) => !/\.(json|md)$/.test(file))
      .sort(),
  ).toEqual(Object.keys(EXPECTED).sort());
});

describe.each(Object.keys(EXPECTED))('%s', (file) => {
  const { found, may = [], offered = [], rows, why } = EXPECTED[file];

  test(why, async () => {
    const result = await look(withCopy, file);
    expect(result.found.filter((username) => !may.includes(username)).sort()).toEqual(found.toSorted());
    expect(result.offered).toEqual(expect.arrayContaining(offered));
    if (rows) expect(result.results).toHaveLength(rows);
  });

  test('finds nobody else without a copy, and misses only whom an address alone names', async () => {
    const result = await look(withoutCopy, file);
    expect(result.found.filter((username) => ![...found, ...may].includes(username))).toEqual([]);
    const unsearched = result.results.filter(({ problem }) => problem?.code === 'needs-copy').length;
    expect(result.found.length + unsearched).toBeGreaterThanOrEqual(found.length);
  });
});

test.each([
  ['formula-uncached.xlsx', ['row-formula', 'row-formula']],
  ['scientific.csv', ['row-rounded', 'row-rounded']],
  ['question.csv', ['row-garbled']],
])('the error rows of %s say why', async (file, codes) => {
  const { results } = await look(withCopy, file);
  expect(results.filter(({ status }) => status === 'error').map(({ problem }) => problem!.code)).toEqual(codes);
});
