import { monitorEventLoopDelay } from 'node:perf_hooks';
import { signedIn } from '../support/kartei';
import { download, takeRequests } from './copy';
import { report, round, timed } from './report';

const LOGIN = 'autor';
/** As often as the window hears of new people. */
const SEARCH_EVERY_MS = 80;

/** Makes a staff directory while "Physik" stands in the search box, and then downloads the very same addresses. */
export async function benchStaff(site: string) {
  let hasNewPeople = false;
  const listener = { stateChanged() {}, peopleChanged: () => (hasNewPeople = true), notice() {} };
  const { kartei, directory, copy } = await signedIn(site, LOGIN, { listener });
  const count = async (text: string) =>
    (await kartei.search.local({ text, accounts: [] }, 0, 50)).hits.filter(({ posts }) => posts.length).length;
  await count('Physik');
  await takeRequests(site);

  const start = performance.now();
  let firstHit = Infinity;
  const searching = setInterval(async () => {
    if (!hasNewPeople) return;
    hasNewPeople = false;
    if (await count('Physik')) firstHit = Math.min(firstHit, performance.now() - start);
  }, SEARCH_EVERY_MS);
  const delays = monitorEventLoopDelay({ resolution: 1 });
  delays.enable();
  const making = await timed(() => copy.run('staff'));
  delays.disable();
  clearInterval(searching);
  await copy.indexSaved;

  const paths = await takeRequests(site);
  const downloading = await timed(() => download(site, paths, LOGIN));
  const { people } = await directory.storage();
  if (people !== 6000) throw new Error(`The staff directory holds ${people} people.`);
  const detail = `${round(making / 1000)} and ${round(downloading / 1000)} s, ${paths.length} requests`;
  report('Staff directory of 6,000 against just downloading', making / downloading, '×', 1.1, detail);
  report('Its first institutes are searchable after', firstHit / 1000, 's', 5);
  report('Longest stall meanwhile', delays.max / 1e6, 'ms', 50);
  await kartei.close();
}
