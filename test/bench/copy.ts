import { once } from 'node:events';
import { Agent, get } from 'node:http';
import { finished } from 'node:stream/promises';
import { Random } from '../../electron/demo/random';
import { inPairs } from '../../electron/studip/paging';
import { signedIn } from '../support/kartei';
import { lookedUp } from '../support/worker';
import { benchPeople } from './people';
import { report, round, timed } from './report';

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
  const session = await signedIn(site);
  await takeRequests(site);
  const copying = await timed(() => session.copy.run());
  const paths = await takeRequests(site);
  const downloading = await timed(() => download(site, paths, 'root'));
  report(
    'Full copy of 50,000 against just downloading',
    copying / downloading,
    '×',
    1.1,
    `${round(copying / 1000)} and ${round(downloading / 1000)} s, ${paths.length} requests`,
  );
  return session;
}

/** One row in ten names nobody, which is the slow case. */
export async function benchLookUp(directory) {
  const people = benchPeople(50_000);
  const random = new Random('list');
  const columns = {
    Nutzername: (each) => each.username,
    'E-Mail': (each) => each.email,
    'Vorname;Nachname': (each) => `${each.givenName};${each.familyName}`,
  };
  for (const [header, cell] of Object.entries(columns)) {
    const rows = Array.from({ length: 10_000 }, (_, row) => cell(random.pick(people)) + (row % 10 ? '' : 'qx'));
    let found = 0;
    const ms = await timed(async () => {
      const { results } = await lookedUp(directory, [header, ...rows].join('\r\n'));
      found = results.filter(({ person }) => person).length;
    });
    report(`List of 10,000 rows by ${header}`, ms / 1000, 's', 2, `${found} rows name one person`);
  }
}
