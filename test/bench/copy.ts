import { Random } from '../../electron/demo/random';
import { inPairs } from '../../electron/studip/paging';
import { signedIn } from '../support/kartei';
import { lookedUp } from '../support/worker';
import { benchPeople } from './people';
import { report, round, timed } from './report';

/** Makes a full copy, and then downloads the very same addresses two at a time without reading them. */
export async function benchCopy(site: string) {
  const session = await signedIn(site);
  const requests = async (): Promise<string[]> => (await fetch(`${site}/requests`)).json();
  await requests();
  const copying = await timed(() => session.copy.run());
  const paths = await requests();
  const headers = { authorization: `Basic ${btoa('root:demo')}` };
  const downloading = await timed(() =>
    inPairs(paths, async (path) => void (await (await fetch(site + path, { headers })).arrayBuffer())),
  );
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
