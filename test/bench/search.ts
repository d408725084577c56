import { join } from 'node:path';
import { Cache } from '../../electron/cache/cache';
import { findPeople } from '../../electron/search/find';
import { parseSearch } from '../../electron/search/query';
import { newKey } from '../../electron/storage/seal';
import { scratchFolder } from '../support/cleanup';
import { startProcess } from '../support/command';
import { HALF_HEARD } from '../support/half-heard';
import { inNameOrder, person } from '../support/people';
import { threads } from '../support/worker';
import { benchPeople, fill } from './people';
import { keystrokes } from './queries';
import { median, percentile, report, round, timed } from './report';
import { prefixRivals, tolerantRivals, type Searcher } from './rivals';

const HARD = [...HALF_HEARD.first.queries, ...HALF_HEARD.second.queries];
const NONSENSE = ['xqzzy', 'qwrtzp lkjhg', 'mnbvcx', 'zzzzzzzzzz', 'fjfjfj dkdkdk', '0999 111111'];
const HARD_TEXTS = [...HARD.map(({ query }) => query), ...NONSENSE];

/** The people whom the hard queries mean, among enough others. */
function everyone(size: number) {
  const meant = HALF_HEARD.second.people.map(({ given, family, username, email, prefix, institute, room, phone }) => ({
    ...person(given, family, { id: username, username: `${username}.x`, email, namePrefix: prefix ?? '' }),
    posts: institute ? [{ institute, room, phone }] : [],
  }));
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

function inTopTen(search: Searcher) {
  return HARD.filter(({ query, username }) =>
    search(query)[0]
      .slice(0, 10)
      .some(({ id }) => id === username),
  ).length;
}

async function measure(size: number) {
  const people = everyone(size);
  const file = { stem: join(scratchFolder(), 'cache'), key: newKey() };
  const cache = new Cache(file, threads.index);
  await fill(cache, people);
  const building = await timed(() => cache.index.compact());
  const sources = [{ account: '', segments: await cache.index.current() }];
  const search: Searcher = (text) => {
    const { hits, total } = findPeople(sources, parseSearch(text), { offset: 0, limit: 50 });
    return [hits.map((hit) => hit.person), total];
  };
  const queries = keystrokes(people, 100);
  const loads = [];
  const script = ['--expose-gc', '--import', 'tsx', join(import.meta.dirname, 'load.ts'), file.stem, file.key];
  for (let run = 0; run < 5; run++) loads.push((await startProcess(process.execPath, script)).json());
  const figures = {
    prefix: prefixTime('Kartei', queries, search),
    hard: p95(HARD_TEXTS, search),
    load: median(loads.map(({ ms }) => ms)),
    memory: median(loads.map(({ megabytes }) => megabytes)),
    building,
  };
  return { people, queries, right: inTopTen(search), figures };
}

function compare(what: string, own: number, others: [string, number][]) {
  const detail = [['Kartei', own] as const, ...others].map(([name, ms]) => `${name} ${round(ms)} ms`).join(', ');
  report(`${what}, p95, against the fastest rival`, own / Math.min(...others.map(([, ms]) => ms)), '×', 1, detail);
}

async function againstRivals() {
  const { people, queries, right, figures } = await measure(50_000);
  const names = new Set(people.map(({ familyName }) => familyName)).size;
  if (names < 25_000) throw new Error(`Only ${names} distinct family names.`);
  console.log(`${names} family names, ${queries.length} keystrokes, ${HARD_TEXTS.length} hard queries`);
  const prefixTimes = prefixRivals(people).map(([name, search]) => [name, prefixTime(name, queries, search)]);
  compare('Prefix keystrokes', figures.prefix, prefixTimes);
  const tolerant = tolerantRivals(people);
  compare(
    'Hard queries',
    figures.hard,
    tolerant.map(([name, search]) => [name, p95(HARD_TEXTS, search)]),
  );
  const rights = tolerant.map(([name, search]) => [name, inTopTen(search)] as const);
  report(
    "  the best rival's right answers against Kartei's",
    Math.max(...rights.map(([, count]) => count)) / right,
    '×',
    0.999,
    `top ten of ${HARD.length}: ${[['Kartei', right], ...rights].map((each) => each.join(' ')).join(', ')}`,
  );
  return figures;
}

export async function benchSearch() {
  const small = await againstRivals();
  const large = (await measure(500_000)).figures;
  for (const [figure, what, unit] of [
    ['prefix', 'Prefix keystrokes', 'ms'],
    ['hard', 'Hard queries', 'ms'],
    ['load', 'Load time', 'ms'],
    ['memory', 'Memory', 'MB'],
    ['building', 'Building the index', 'ms'],
  ]) {
    const detail = `${round(large[figure])} and ${round(small[figure])} ${unit}`;
    report(`${what}, 500,000 against 50,000`, large[figure] / small[figure], '×', 12, detail);
  }
}
