import { cpSync } from 'node:fs';
import { ROOT } from '../../build/places';
import { draftOfList } from '../../electron/cleanups/sources';
import { sendWarnings } from '../../electron/cleanups/warning';
import { DAY_MS, dayOf } from '../../electron/contract/time';
import { messageFor, TEMPLATES } from '../../electron/contract/warning-text';
import { listFileOf } from '../../electron/lists/list-file';
import { setAllowDelete } from '../../electron/removal/permit';
import { inPairs } from '../../electron/studip/paging';
import { scratchFolder } from '../support/cleanup';
import { benchPeople } from './people';
import { median, report, round, timed } from './report';
import { probe } from './window';

const HEADERS = { authorization: `Basic ${btoa('root:demo')}`, 'content-type': 'application/vnd.api+json' };

/** From a list in which every tenth row has a remark, and every twentieth a wrong given name. */
async function cleanupOf({ kartei, account, directory }, name: string, size: number) {
  const rows = benchPeople(50_000)
    .slice(100, 100 + size)
    .map(({ username, givenName, familyName, email }, row) =>
      [username, row % 20 === 7 ? 'Xaver' : givenName, familyName, email, row % 10 === 3 ? 'ruht' : ''].join(';'),
    );
  const text = ['Kennung;Vorname;Nachname;E-Mail;Bemerkung', ...rows].join('\n');
  const list = await kartei.lists.open(listFileOf('leavers.csv', Buffer.from(text)));
  await list.lookUpOn([directory], list.view, () => {});
  return kartei.cleanups.create(account, name, '', await draftOfList(list, directory, kartei.journal));
}

function bare<T>(items: T[], request: (item: T) => Promise<Response>) {
  return timed(() => inPairs(items, async (item) => void (await (await request(item)).arrayBuffer())));
}

/** `session` has a full copy. The bare requests are the same ones, two at a time, with the answers thrown away. */
export async function benchCleanups(site: string, session) {
  const { kartei, account } = session;
  const requests = async (): Promise<string[]> => (await fetch(`${site}/requests`)).json();
  const ratio = (what: string, own: number, bareMs: number, count: number) =>
    report(
      `${what} against the bare requests`,
      own / bareMs,
      '×',
      1.1,
      `${round(own / 1000)} and ${round(bareMs / 1000)} s, ${count} requests`,
    );
  await setAllowDelete(account, kartei.policy, true);
  const small = await cleanupOf(session, 'Small', 400);
  await requests();
  const checking = await timed(() => kartei.cleanups.check(small, account, false, () => {}));
  const urls = await requests();
  ratio('Checking 400 rows', checking, await bare(urls, (url) => fetch(site + url, { headers: HEADERS })), urls.length);

  const due = dayOf(Date.now() + 14 * DAY_MS);
  const warn = async (cleanup) => {
    const ready = (await cleanup.rows()).filter(({ state }) => state === 'ready');
    const order = { numbers: ready.map(({ number }) => number), due, template: TEMPLATES.de };
    return { ready, ms: await timed(() => sendWarnings(cleanup, account, kartei.policy, order, () => {})) };
  };
  const { ready, ms } = await warn(small);
  const post = ({ person }) => {
    const { subject, text: message } = messageFor(TEMPLATES.de, person, due);
    const data = {
      type: 'messages',
      attributes: { subject, message },
      relationships: { recipients: { data: [{ type: 'users', id: person.id }] } },
    };
    return fetch(`${site}/jsonapi.php/v1/messages`, {
      method: 'POST',
      headers: HEADERS,
      body: JSON.stringify({ data }),
    });
  };
  ratio('Warning', ms, await bare(ready, post), ready.length);

  await fetch(`${site}/slowness/0`);
  const large = await cleanupOf(session, 'Large', 10_000);
  await kartei.cleanups.check(large, account, false, () => {});
  await warn(large);
  await fetch(`${site}/slowness/1`);
  await kartei.close();
  const runs = [];
  while (runs.length < 5) {
    const home = scratchFolder();
    cpSync(kartei.home, home, { recursive: true });
    runs.push((await probe(ROOT, home, { cleanup: 'Large' })).cleanup);
  }
  const middle = (step: string, figure: string) => median(runs.map((each) => each[step][figure]));
  report('Opening a clean-up of 10,000', middle('open', 'ms'), 'ms', 1000, 'median of 5 launches');
  for (const [step, what] of [
    ['open', 'opening'],
    ['sort', 'sorting'],
    ['search', 'searching'],
    ['release', 'releasing a group'],
  ]) {
    const [main, window] = [middle(step, 'main'), middle(step, 'window')];
    report(
      `  longest stall while ${what}`,
      Math.max(main, window),
      'ms',
      50,
      `main process ${round(main)} ms, window ${round(window)} ms`,
    );
  }
}
