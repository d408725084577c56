import { monitorEventLoopDelay } from 'node:perf_hooks';
import { signedIn } from '../support/kartei';
import { download, takeRequests } from './copy';
import { ratio, reportSettled, stall, timed, type Figure } from './report';

const LOGIN = 'autor';
/** As often as the window hears of new people. */
const SEARCH_EVERY_MS = 80;

/** Makes a staff directory while "Physik" stands in the search box, and then downloads the very same addresses. */
async function makeStaffDirectory(site: string): Promise<Figure[]> {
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
  await kartei.close();
  const what = 'Staff directory of 6,000 against just downloading';
  return [
    ratio(what, making / 1000, downloading / 1000, 's', 1.1, `${paths.length} requests`),
    { what: 'Its first institutes are searchable after', value: firstHit / 1000, unit: 's', limit: 5 },
    stall('Longest stall meanwhile', delays.max / 1e6),
  ];
}

export const benchStaff = (site: string) => reportSettled(() => makeStaffDirectory(site));
