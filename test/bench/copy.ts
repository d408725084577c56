import { once } from 'node:events';
import { Agent, get } from 'node:http';
import { finished } from 'node:stream/promises';
import { inPairs } from '../../electron/studip/paging';
import { signedIn } from '../support/kartei';
import { NEAR_FOR_REQUESTS, ratio, reportSettled, timed } from './report';

/** The addresses that the server was asked for since the last call. */
export async function takeRequests(site: string): Promise<string[]> {
  return (await fetch(`${site}/requests`)).json();
}

/** Downloads two at a time over kept connections, with Node's leanest client, and reads nothing. */
export async function download(site: string, paths: string[], login: string) {
  const agent = new Agent({ keepAlive: true });
  const headers = { accept: 'application/vnd.api+json', authorization: `Basic ${btoa(`${login}:demo`)}` };
  await inPairs(paths, async (path) => {
    const [response] = await once(get(site + path, { agent, headers }), 'response');
    if (response.statusCode !== 200) throw new Error(`${path} answered ${response.statusCode}.`);
    await finished(response.resume());
  }).finally(() => agent.destroy());
}

/** Makes a full copy, and then downloads the very same addresses. */
export async function benchCopy(site: string) {
  let session;
  await reportSettled(async () => {
    await session?.kartei.close();
    session = await signedIn(site);
    await takeRequests(site);
    const copying = await timed(() => session.copy.run());
    const paths = await takeRequests(site);
    const downloading = await timed(() => download(site, paths, 'root'));
    const what = 'Full copy of 50,000 against just downloading';
    return [ratio(what, copying / 1000, downloading / 1000, 's', 1.1, `${paths.length} requests`)];
  }, NEAR_FOR_REQUESTS);
  return session;
}
