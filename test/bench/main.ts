// `npm run bench [-- search copy staff list wide launch typing stalls review cleanup]`, or
// `npm run bench -- queries FOLDER`. The method is in docs/performance.md.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { constants, cpus, setPriority } from 'node:os';
import { join } from 'node:path';
import { cleanUp, later } from '../support/cleanup';
import { signedIn } from '../support/kartei';
import { inNameOrder } from '../support/people';
import { benchCleanups } from './cleanup';
import { benchCopy } from './copy';
import { benchRebuilds, benchStalls, benchUnknownNames, benchWideSheets } from './heavy';
import { benchLaunch } from './launch';
import { benchLookUp } from './look-up';
import { benchPeople, fill } from './people';
import { benchOwnQueries } from './quality';
import { benchReviews, benchSignInTimes } from './review';
import { benchSearch } from './search';
import { benchStaff } from './staff';
import { benchTyping } from './typing';

const wanted = (...parts: string[]) => process.argv.length === 2 || parts.some((part) => process.argv.includes(part));

async function startServer(...options: string[]): Promise<string> {
  const server = fork(join(import.meta.dirname, 'server.ts'), options);
  later(() => server.kill());
  // It stands for another computer, so it must not take a core from what is measured.
  setPriority(server.pid!, constants.priority.PRIORITY_LOW);
  return (await once(server, 'message'))[0];
}

/** The same cache as a full copy leaves, without waiting for the server. */
async function filled(site: string) {
  const session = await signedIn(site);
  await session.account.change({ fullCopy: true });
  await session.directory.use(async (cache) => {
    await fill(cache, inNameOrder(benchPeople(50_000)));
    cache.copy.markComplete(Date.now());
    await cache.index.compact();
  });
  return session;
}

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}`);
try {
  if (process.argv[2] === 'queries') benchOwnQueries(process.argv[3]);
  if (wanted('staff')) await benchStaff(await startServer('staff'));
  const site = await startServer();
  if (wanted('copy', 'list', 'wide', 'launch', 'typing', 'stalls')) {
    const { kartei, directory } = await (wanted('copy') ? benchCopy(site) : filled(site));
    if (wanted('list')) {
      await benchLookUp(directory);
      await benchUnknownNames(directory);
      await benchRebuilds({ kartei, directory });
    }
    await directory.use((cache) => cache.index.compact());
    await kartei.close();
    if (wanted('wide')) await benchWideSheets(kartei.home);
    if (wanted('launch')) await benchLaunch(kartei.home);
    if (wanted('typing')) {
      const half = await signedIn(site);
      await half.kartei.search.remote({ text: 'müller', accounts: [] }, half.account.id, false);
      await half.kartei.close();
      await benchTyping(kartei.home, half.kartei.home);
    }
    if (wanted('stalls')) await benchStalls(kartei.home);
  }
  if (wanted('review')) {
    await benchSignInTimes(site);
    await benchReviews(site);
  }
  if (wanted('cleanup')) await benchCleanups(site, await filled(site));
  if (wanted('search')) await benchSearch();
} finally {
  await cleanUp();
}
