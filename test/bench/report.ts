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
