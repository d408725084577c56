import { expect, test } from 'vitest';
import { signedIn } from '../support/kartei';
import { startStudip } from '../support/studip';
import { exportedRows, lookedUp } from '../support/worker';

test('picks and deletions reach the rows on every page of a long list, its targets and its export', async () => {
  const studip = await startStudip({ size: 300 });
  for (let count = 0; count < 2; count++) studip.add('Quirin', 'Quastenflosser');
  const { directory, copy } = await signedIn(studip.site);
  await copy.run();
  const lines = Array.from({ length: 4000 }, (_, index) => `Niemand Qzx${index}`);
  const first = 499;
  const second = 500;
  const third = 3999;
  for (const at of [first, second, third]) lines[at] = 'Quirin Quastenflosser';
  const list = await lookedUp(directory, ['Name', ...lines].join('\n'));
  const [one, other] = list.results[first].candidates;
  const rowOf = (at: number) => list.results[at].row;
  const states = () =>
    [first, second, third].map((at) => {
      const { status, person, duplicateOf } = list.results[at];
      return [status, person?.id, duplicateOf];
    });

  list.pick(rowOf(third), one.id);
  expect(list.pick(rowOf(first), one.id).map(({ row }) => row)).toEqual([rowOf(first), rowOf(third)]);
  list.pick(rowOf(second), other.id);
  expect(states()).toEqual([
    ['found', one.id, null],
    ['found', other.id, null],
    ['duplicate', one.id, rowOf(first)],
  ]);
  list.pick(rowOf(first), '');
  expect(states()).toEqual([
    ['ambiguous', undefined, null],
    ['found', other.id, null],
    ['found', one.id, null],
  ]);

  expect(await list.markGone([one.id])).toHaveLength(3);
  expect(() => list.pick(rowOf(first), one.id)).toThrow();
  expect((await list.targets()).map(({ id, origin }) => [id, origin?.row])).toEqual([[other.id, rowOf(second)]]);
  const rows = (await exportedRows(list, 'en')).slice(1);
  expect(rows.map((cells, at) => cells.includes(lines[at]))).toEqual(lines.map(() => true));
  expect([rows[second], rows[third]]).toEqual([
    expect.arrayContaining([other.username]),
    expect.arrayContaining([one.username]),
  ]);
});
