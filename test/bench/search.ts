import { join } from 'node:path';
import { parseQuery } from '../../electron/contract/spelling';
import { Cache } from '../../electron/directory/cache';
import { questionOf } from '../../electron/search/matching';
import { rankedHits } from '../../electron/search/ranking';
import { newKey } from '../../electron/storage/seal';
import { scratchFolder } from '../support/cleanup';
import { startProcess } from '../support/command';
import { inNameOrder, inventedPeople } from '../support/people';
import { threads } from '../support/worker';
import { keystrokes } from './queries';
import { median, percentile, report, round, timed } from './report';
import { rivals } from './rivals';

/** The 95th percentile over all keystrokes, after a warm-up. Every query is someone's name, so each must find someone. */
function p95(name: string, queries: string[], search: (text: string) => [unknown[], number]) {
  queries.slice(0, 100).forEach(search);
  const times = queries.map((text) => {
    const start = performance.now();
    const [hits] = search(text);
    if (!hits.length) throw new Error(`${name} found nobody for "${text}".`);
    return performance.now() - start;
  });
  return percentile(times, 0.95);
}

async function measure(size: number) {
  const people = inNameOrder(inventedPeople(size));
  const file = { stem: join(scratchFolder(), 'cache'), key: newKey() };
  const cache = new Cache(file, threads.index);
  await cache.putPeople(people, true);
  const building = await timed(() => cache.index.compact());
  const sources = [{ account: '', segments: await cache.index.current() }];
  const queries = keystrokes(people, 100);
  globalThis.gc!();
  const own = p95('Kartei', queries, (text) => {
    const { hits, total } = rankedHits(sources, questionOf(parseQuery(text)), { offset: 0, limit: 50 });
    return [hits, total];
  });
  const loads = [];
  for (let run = 0; run < 5; run++)
    loads.push(
      (
        await startProcess(process.execPath, [
          '--expose-gc',
          '--import',
          'tsx',
          join(import.meta.dirname, 'load.ts'),
          file.stem,
          file.key,
        ])
      ).json(),
    );
  return {
    people,
    queries,
    own,
    building,
    ms: median(loads.map(({ ms }) => ms)),
    megabytes: median(loads.map(({ megabytes }) => megabytes)),
  };
}

export async function benchSearch() {
  const small = await measure(50_000);
  const others = Object.entries(rivals(small.people)).map(
    ([name, search]) => [name, p95(name, small.queries, search)] as const,
  );
  report('Search, 50,000 people, p95', small.own, 'ms', 5, `${small.queries.length} keystrokes`);
  report(
    '  against the fastest other library',
    small.own / Math.min(...others.map(([, ms]) => ms)),
    '×',
    1,
    others.map(([name, ms]) => `${name} ${round(ms)} ms`).join(', '),
  );
  const large = await measure(500_000);
  report('Search, 500,000 people, p95', large.own, 'ms', 40);
  report('  load time against 50,000', large.ms / small.ms, '×', 12, `${round(large.ms)} and ${round(small.ms)} ms`);
  report(
    '  memory against 50,000',
    large.megabytes / small.megabytes,
    '×',
    12,
    `${round(large.megabytes)} and ${round(small.megabytes)} MB`,
  );
  report(
    '  building the index anew against 50,000',
    large.building / small.building,
    '×',
    undefined,
    `${round(large.building)} and ${round(small.building)} ms`,
  );
}
