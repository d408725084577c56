import { describe, expect, test } from 'vitest';
import { errorPage } from '../../electron/demo/jsonapi';
import { readCached, readFresh } from '../../electron/directory/resources';
import { codeOf, draft, openKartei, QUICK, signedIn } from '../support/kartei';
import { verdictsOf } from '../support/matching';
import { reply, reset, stall, startRelay, type Fault } from '../support/relay';
import { startStudip } from '../support/studip';

const HTML = { 'content-type': 'text/html' };
const proxyPage = (status: number) => reply(status, `<h1>${status}</h1><hr><center>nginx</center>`, HTML);
const limitOf = (url = '') => Number(/\/users\?.*limit%5D=(\d+)/.exec(url)?.[1] ?? 0);

describe('the pages of a full copy and of matriculation numbers', () => {
  async function copyThrough(options = {}, version?: string) {
    const studip = await startStudip({ size: 1100, ...(version && { version }) });
    const relay = await startRelay(studip.site);
    return { studip, relay, ...(await signedIn(relay.site, 'root', options)) };
  }

  const OF_LARGE_PAGES: [string, Fault][] = [
    ['a proxy’s page with a 500', proxyPage(500)],
    ['a 502', proxyPage(502)],
    ['a 503', proxyPage(503)],
    ['a 504', proxyPage(504)],
    ['PHP’s own report with a 200', reply(200, '<b>Fatal error</b>: Allowed memory size exhausted', HTML)],
    ['an answer that is cut off', reply(200, '{"data":[{"type":"us')],
    ['a broken connection', reset],
    ['a time-out', stall],
  ];

  test.each(OF_LARGE_PAGES)('shrink when large ones end in %s', async (_, fault) => {
    const timing = fault === stall ? { ...QUICK, attemptMs: 1500, deadlineMs: 1500 } : QUICK;
    const { relay, directory, copy } = await copyThrough({ timing });
    relay.fault = (exchange) => (limitOf(exchange.request.url) > 500 ? fault(exchange) : exchange.pass());
    await copy.run();
    expect([await directory.hasCopy(), (await directory.storage()).people]).toEqual([true, 1100]);
  });

  test.each(OF_LARGE_PAGES)('shrink for the numbers too when large ones end in %s', async (_, fault) => {
    const timing = fault === stall ? { ...QUICK, attemptMs: 1500, deadlineMs: 1500 } : QUICK;
    const { studip, relay, directory } = await copyThrough({ timing }, '6.3.alpha');
    studip.add('Zeno', 'Zzletzter', { username: 'last', matriculationNumber: '8800001' });
    relay.fault = (exchange) => (limitOf(exchange.request.url) > 500 ? fault(exchange) : exchange.pass());
    expect(await verdictsOf(directory, 'Matrikelnummer\n8800001')).toEqual(['found last']);
  });

  test.each<[string, object, Fault | undefined, string]>([
    ['maintenance', { maintenance: true }, undefined, 'maintenance'],
    ['a database outage', { databaseDown: true }, undefined, 'server-error'],
    ['a proxy’s 502 for everything', {}, proxyPage(502), 'busy'],
    ['a sign-in page for everything', {}, reply(200, '<form>', HTML), 'login-page'],
    ['a rate limit', {}, (each) => (limitOf(each.request.url) > 1 ? reply(429)(each) : each.pass()), 'busy'],
    [
      'an error of any size',
      {},
      (each) => (limitOf(each.request.url) > 1 ? proxyPage(500)(each) : each.pass()),
      'server-error',
    ],
  ])('keep their size after %s', async (_, switches, fault, code) => {
    const { studip, relay, copy } = await copyThrough();
    Object.assign(studip.university, switches);
    relay.fault = fault;
    expect(await codeOf(copy.run())).toBe(code);
    Object.assign(studip.university, { maintenance: false, databaseDown: false });
    relay.fault = undefined;
    studip.requests.length = 0;
    await copy.run();
    expect(studip.requests.find(({ url }) => url.includes('/users?'))!.url).toContain('page[limit]=1000');
  });
});

describe.each(['5.2.9', '5.5.8', '6.1'])('a token refresh on %s', (version) => {
  test.each<[string, object, Fault | undefined, string]>([
    ['maintenance', { maintenance: true }, undefined, 'maintenance'],
    ['a database outage', { databaseDown: true }, undefined, 'server-error'],
    ['a proxy’s error page', {}, proxyPage(500), 'server-error'],
    [
      'an exception of another cause',
      {},
      reply(500, errorPage('Unable to read key').body as string, HTML),
      'server-error',
    ],
  ])('that meets %s leaves the account signed in', async (_, switches, fault, code) => {
    const studip = await startStudip({ version });
    const relay = await startRelay(studip.site);
    const kartei = openKartei();
    const { id, secrets } = await kartei.accounts.save(
      draft(relay.site, { method: 'browser', login: '', password: '', clientId: '1' }),
    );
    await secrets.setTokens({ ...(await secrets.tokens()), expiresAt: 0 });
    const afterRestart = () => codeOf(openKartei({ home: kartei.home }).accounts.get(id).fetchSelf());
    Object.assign(studip.university, switches);
    relay.fault = fault;
    expect(await afterRestart()).toBe(code);
    Object.assign(studip.university, { maintenance: false, databaseDown: false });
    relay.fault = undefined;
    expect(await afterRestart()).toBe('ok');
  });
});

test('a proxy’s 403 for a token refresh is not taken for Stud.IP withholding what was asked for', async () => {
  const studip = await startStudip();
  const relay = await startRelay(studip.site);
  const kartei = openKartei();
  const { id, secrets } = await kartei.accounts.save(
    draft(relay.site, { method: 'browser', login: '', password: '', clientId: '1' }),
  );
  const address = { kind: 'memberships', id: studip.user('dozent').id } as const;
  const { data } = await readFresh(kartei.directories.get(id), address);
  await secrets.setTokens({ ...(await secrets.tokens()), expiresAt: 0 });
  relay.fault = proxyPage(403);
  const directory = openKartei({ home: kartei.home }).directories.get(id);
  expect(await codeOf(readFresh(directory, address))).toBe('server-error');
  expect((await readCached(directory, address))?.data).toEqual(data);
});
