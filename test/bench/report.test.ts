import { afterEach, expect, test, vi } from 'vitest';
import { reportSettled } from './report';

afterEach(() => {
  process.exitCode = undefined;
  vi.restoreAllMocks();
});

test.each([
  { values: [5, 20, 20], runs: 1, counts: 5, exitCode: undefined },
  { values: [20, 5, 5], runs: 1, counts: 20, exitCode: 1 },
  { values: [11, 9, 8, 1], runs: 3, counts: 9, exitCode: undefined },
  { values: [9, 11, 12, 1], runs: 3, counts: 11, exitCode: 1 },
  { values: [9, NaN, 9], runs: 3, counts: NaN, exitCode: 1 },
])('of $values with a limit of 10, $counts counts', async ({ values, runs, counts, exitCode }) => {
  vi.spyOn(console, 'log').mockReturnValue();
  let run = 0;
  const [figure] = await reportSettled(() => [{ what: 'Time', value: values[run++], unit: 'ms', limit: 10 }]);
  expect([run, figure.value, process.exitCode]).toEqual([runs, counts, exitCode]);
});

test('each figure of a repeated measurement is printed once, with the detail of its own median run', async () => {
  const log = vi.spyOn(console, 'log').mockReturnValue();
  let run = -1;
  await reportSettled(() => [
    { what: 'Size', value: [3, 1, 2][++run], unit: 'MB', detail: `run ${run}` },
    { what: 'Time', value: [9, 8, 10][run], unit: 'ms', limit: 10, detail: `run ${run}` },
  ]);
  expect(log.mock.calls.map(([line]) => line.replace(/ +/g, ' '))).toEqual([
    'Size 2 MB run 2; median of 3, 1, 2',
    'Time 9 ms holds: at most 10 run 0; median of 9, 8, 10',
  ]);
});
