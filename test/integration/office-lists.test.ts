import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { toProblem } from '../../electron/contract/errors';
import { signedIn } from '../support/kartei';
import { LISTS, startOffice } from '../support/office-people';
import { openList } from '../support/worker';

const EXPECTED = JSON.parse(readFileSync(join(LISTS, 'expected.json'), 'utf8'));
let withCopy, withoutCopy;

beforeAll(async () => {
  const studip = await startOffice();
  [withCopy, withoutCopy] = [await signedIn(studip.site), await signedIn(studip.site)];
  await withCopy.copy.run();
});

const open = (file: string) => openList(readFileSync(join(LISTS, file)), file);

/** Why the command would stop before it looks anything up. */
const stopOf = (file: string) =>
  open(file).then(
    ({ view }) => view.problem?.code,
    (error) => toProblem(error).code,
  );

async function look({ directory }, file: string) {
  const list = await open(file);
  await list.lookUpOn([directory], list.view, () => {});
  const { results } = list;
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
  const { found, may = [], offered = [], rows, why, mayAsk, mayRefuse } = EXPECTED[file];
  const allowedStops = [
    ...(mayAsk ? ['list-columns', 'list-twice', 'list-form'] : []),
    ...(mayRefuse ? ['list-damaged', 'list-quote'] : []),
  ];

  test(why, async () => {
    const stop = await stopOf(file);
    if (stop) return expect(allowedStops).toContain(stop);
    const result = await look(withCopy, file);
    expect(result.found.filter((username) => !may.includes(username)).sort()).toEqual(found.toSorted());
    expect(result.offered).toEqual(expect.arrayContaining(offered));
    if (rows) expect(result.results).toHaveLength(rows);
  });

  test('finds nobody else without a copy, and misses only whom an address alone names', async () => {
    const stop = await stopOf(file);
    if (stop) return expect(allowedStops).toContain(stop);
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
