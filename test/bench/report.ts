export function percentile(values: number[], share: number) {
  return values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(values.length * share))];
}

export const median = (values: number[]) => percentile(values, 0.5);
export const round = (value: number) => Number(value.toPrecision(3));

export async function timed(work: () => unknown) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** Prints a figure, with its target if it has one. A missed target makes the run fail. */
export function report(what: string, value: number, unit: string, limit?: number, detail = '') {
  const verdict = limit === undefined ? '' : `${value <= limit ? 'holds' : 'MISSED'}: at most ${limit}`;
  if (limit !== undefined && !(value <= limit)) process.exitCode = 1;
  console.log(`${what.padEnd(58)} ${`${round(value)} ${unit}`.padEnd(11)} ${verdict.padEnd(21)} ${detail}`.trimEnd());
}

export interface Figure {
  what: string;
  value: number;
  unit: string;
  limit?: number;
  detail?: string;
}

/** Up to this factor above or below its limit, a figure could come out on the other side in the next run. */
const NEAR = 1.25;
/** The same for a time that is mostly the demo server's waiting, which hardly varies. */
export const NEAR_FOR_REQUESTS = 1.05;
const RUNS_WHEN_NEAR = 3;

/**
 * Measures and reports one or more figures. If one is near its limit, on either side, all are measured twice more and
 * each one's median counts. `measure` gives the same figures in the same order each time.
 */
export async function reportSettled(measure: () => Promise<Figure[]> | Figure[], near = NEAR): Promise<Figure[]> {
  const isNearLimit = ({ value, limit }: Figure) =>
    limit !== undefined && value >= limit / near && value <= limit * near;
  const runs = [await measure()];
  if (runs[0].some(isNearLimit)) while (runs.length < RUNS_WHEN_NEAR) runs.push(await measure());
  return runs[0].map((_, index) => {
    const figures = runs.map((run) => run[index]);
    const values = figures.map(({ value }) => value);
    // A run that gave no number is not outvoted.
    const middle = figures.find(({ value }) => Number.isNaN(value)) ?? figures[values.indexOf(median(values))];
    const spread = runs.length > 1 ? `median of ${values.map(round).join(', ')}` : '';
    report(middle.what, middle.value, middle.unit, middle.limit, [middle.detail, spread].filter(Boolean).join('; '));
    return middle;
  });
}

/** Kartei's figure against a baseline's, both in `unit`. */
export function ratio(what: string, own: number, baseline: number, unit: string, limit?: number, note = ''): Figure {
  const detail = `${round(own)} and ${round(baseline)} ${unit}${note && `, ${note}`}`;
  return { what, value: own / baseline, unit: '×', limit, detail };
}

/** The longest time for which a thread did not answer. */
export const stall = (what: string, value: number, detail = ''): Figure => ({
  what,
  value,
  unit: 'ms',
  limit: 50,
  detail,
});
