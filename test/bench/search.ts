import { join } from 'node:path';
import { Cache } from '../../electron/cache/cache';
import { newKey } from '../../electron/storage/seal';
import { scratchFolder } from '../support/cleanup';
import { startProcess } from '../support/command';
import { HALF_HEARD } from '../support/half-heard';
import { inNameOrder } from '../support/people';
import { threads } from '../support/worker';
import { benchPeople, fill } from './people';
import { indexed, kartei, reportQuality } from './quality';
import { keystrokes } from './queries';
import { median, percentile, ratio, reportSettled, round, timed, type Figure } from './report';
import { prefixRivals, tolerantRivals, type Searcher } from './rivals';

/** Times of a millisecond or less vary more than others, so they count as near their limit sooner. */
const NEAR = 2;
const HARD = [...HALF_HEARD.first.queries, ...HALF_HEARD.second.queries];
const NONSENSE = ['xqzzy', 'qwrtzp lkjhg', 'mnbvcx', 'zzzzzzzzzz', 'fjfjfj dkdkdk', '0999 111111'];
const HARD_TEXTS = [...HARD.map(({ query }) => query), ...NONSENSE];

/** The people whom the hard queries mean, among enough others. */
function everyone(size: number) {
  const meant = indexed(HALF_HEARD.second.people);
  return inNameOrder([...benchPeople(size).slice(0, size - meant.length), ...meant]);
}

/** The median of three passes' 95th percentiles, after a pass to warm up. */
function p95(queries: string[], search: Searcher) {
  globalThis.gc!();
  const pass = () => {
    const times = queries.map((text) => {
      const start = performance.now();
      search(text);
      return performance.now() - start;
    });
    return percentile(times, 0.95);
  };
  pass();
  return median([pass(), pass(), pass()]);
}

/** Every keystroke is on the way to someone's name, so a searcher that finds nobody is set up wrongly. */
function prefixTime(name: string, queries: string[], search: Searcher) {
  const missed = queries.find((text) => !search(text)[0].length);
  if (missed) throw new Error(`${name} found nobody for "${missed}".`);
  return p95(queries, search);
}

/** A cache of so many people, with its index built and saved. */
async function prepare(size: number) {
  const people = everyone(size);
  const file = { stem: join(scratchFolder(), 'cache'), key: newKey() };
  const cache = new Cache(file, threads.index);
  await fill(cache, people);
  const building = await timed(() => cache.index.compact());
  const segments = await cache.index.current();
  const [typed, close] = [kartei(segments, 'typed'), kartei(segments, 'close')];
  return { people, file, building, typed, close, queries: keystrokes(people, 100) };
}

async function measure(size: number) {
  const { file, building, typed, close, queries } = await prepare(size);
  const loads = [];
  const script = ['--expose-gc', '--import', 'tsx', join(import.meta.dirname, 'load.ts'), file.stem, file.key];
  for (let run = 0; run < 5; run++) loads.push((await startProcess(process.execPath, script)).json());
  return {
    prefix: prefixTime('Kartei', queries, typed),
    hard: p95(HARD_TEXTS, close),
    load: median(loads.map(({ ms }) => ms)),
    memory: median(loads.map(({ megabytes }) => megabytes)),
    building,
  };
}

/** Kartei's time against that of the fastest of some rivals. */
function against(what: string, own: number, others: (readonly [string, number])[], limit: number): Figure {
  const detail = [['Kartei', own] as const, ...others].map(([name, ms]) => `${name} ${round(ms)} ms`).join(', ');
  return { what, value: own / Math.min(...others.map(([, ms]) => ms)), unit: '×', limit, detail };
}

async function againstRivals() {
  const { people, queries, typed, close } = await prepare(50_000);
  const names = new Set(people.map(({ familyName }) => familyName)).size;
  if (names < 25_000) throw new Error(`Only ${names} distinct family names.`);
  console.log(`${names} family names, ${queries.length} keystrokes, ${HARD_TEXTS.length} hard queries`);
  const forPrefixes = prefixRivals(people);
  await reportSettled(() => {
    const times = forPrefixes.map(([name, search]) => [name, prefixTime(name, queries, search)] as const);
    return [
      against('Prefix keystrokes, p95, against the fastest rival', prefixTime('Kartei', queries, typed), times, 1),
    ];
  }, NEAR);
  const tolerant = tolerantRivals(people);
  await reportSettled(() => {
    const times = tolerant.map(([name, search]) => [name, p95(HARD_TEXTS, search)] as const);
    const own = p95(HARD_TEXTS, close);
    const isFlex = ([name]: readonly [string, number]) => name === 'FlexSearch';
    return [
      against('Hard queries, p95, against FlexSearch', own, times.filter(isFlex), 2),
      against(
        '  against the fastest other rival',
        own,
        times.filter((each) => !isFlex(each)),
        1,
      ),
    ];
  }, NEAR);
  reportQuality(HARD, close, tolerant);
}

export async function benchSearch() {
  await againstRivals();
  await reportSettled(async () => {
    const [small, large] = [await measure(50_000), await measure(500_000)];
    return [
      ['prefix', 'Prefix keystrokes', 'ms'],
      ['hard', 'Hard queries', 'ms'],
      ['load', 'Load time', 'ms'],
      ['memory', 'Memory', 'MB'],
      ['building', 'Building the index', 'ms'],
    ].map(([figure, what, unit]) => ratio(`${what}, 500,000 against 50,000`, large[figure], small[figure], unit, 12));
  });
}
