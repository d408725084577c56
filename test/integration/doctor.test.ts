import dns from 'node:dns';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { privateSession, scratchEnvironment } from '../../build/desktop';
import { environmentRoute, parsePacResult } from '../../electron/studip/proxy';
import { CAMPUS_HOST, serveTls, startProxy } from '../support/campus-network';
import { later, scratchFolder } from '../support/cleanup';
import { COMMAND, commandIn, startProcess } from '../support/command';
import { draft, openKartei } from '../support/kartei';
import { reply, startRelay } from '../support/relay';
import { serve, startStudip } from '../support/studip';

const NO_PROXIES = Object.fromEntries(
  ['https_proxy', 'http_proxy', 'all_proxy', 'no_proxy'].flatMap((name) => [
    [name, ''],
    [name.toUpperCase(), ''],
  ]),
);
const failures = (results) =>
  results
    .filter(({ result }) => result === 'failed')
    .map(({ step, problem, code }) => `${step}: ${problem?.code ?? code}`);
const check = async (url: string, rest = {}, options = {}) =>
  failures(await openKartei(options).connectionCheck.run(draft(url, rest)));
const answering = async (fault) => Object.assign(await startRelay('http://127.0.0.1'), { fault }).site;

test('a sound installation passes every step', async () => {
  const { site, caFile } = await serveTls((await startStudip()).listener);
  const results = await openKartei().connectionCheck.run(draft(site, { caFile }));
  expect(results.map(({ result, value }) => `${result} ${value}`)).toEqual([
    `ok ${site}`,
    'ok ',
    'ok 127.0.0.1',
    'ok 6.1',
    'ok root',
    'ok root',
    'ok ',
  ]);
});

test('a typo in the host is named as one', async () => {
  // Answered here, so that no name server is asked.
  const lookup = vi
    .spyOn(dns, 'lookup')
    .mockImplementation(((_host, _options, done) => done(Object.assign(new Error(), { code: 'ENOTFOUND' }))) as never);
  later(() => lookup.mockRestore());
  expect(await check('stupid.campus.test')).toEqual(['address: host-not-found']);
});

test('each wrong kind of server gets its own message', async () => {
  const stopped = await startStudip();
  await stopped.stop();
  expect(await check(stopped.site)).toEqual(['address: unreachable']);
  expect(await check(await serve((_, response) => response.writeHead(404).end('nginx')))).toEqual([
    'version: not-studip',
  ]);
  expect(await check(await answering(reply(200, '<html>', { 'content-type': 'text/html' })))).toEqual([
    'version: login-page',
  ]);
  expect(await check(await answering(reply(302, '', { location: `${stopped.site}/portal` })))).toEqual([
    'version: login-page',
  ]);
  expect(
    await check(await answering(reply(301, '', { location: `${stopped.site}/new/jsonapi.php/v1/studip/properties` }))),
  ).toEqual(['address: moved']);
  expect(await check((await startStudip()).site.replace('http', 'https'))).toEqual(['tls: tls-failed']);
});

test.each(['5.5.8', '6.1'])('maintenance of %s is told from a refusal', async (version) => {
  const { site, university } = await startStudip({ version });
  for (const login of ['lriegel', 'sso', 'Root'])
    expect(await check(site, { login })).toEqual(['sign-in: unauthorized']);
  university.maintenance = true;
  expect(await check(site)).toEqual(['version: maintenance']);
});

test('a certificate must be trusted, valid and for the host, and no variable turns that off', async () => {
  const { listener } = await startStudip();
  const good = await serveTls(listener);
  const expired = await serveTls(listener, { days: -1 });
  const foreign = await serveTls(listener, { names: ['other.test'] });
  expect(await check(good.site)).toEqual(['tls: certificate-unknown']);
  expect(await check(good.site, { caFile: good.derFile })).toEqual([]);
  expect(await check(good.site, { caFile: foreign.caFile })).toEqual(['tls: certificate-unknown']);
  expect(await check(good.site, { caFile: COMMAND })).toEqual(['tls: ca-file']);
  expect(await check(expired.site, { caFile: expired.caFile })).toEqual(['tls: certificate-expired']);
  expect(await check(foreign.site, { caFile: foreign.caFile })).toEqual(['tls: certificate-host']);
  const doctor = async (env) =>
    failures((await commandIn()(['doctor', good.site, '--json'], '', { ...NO_PROXIES, ...env })).json());
  expect(await doctor({ NODE_TLS_REJECT_UNAUTHORIZED: '0' })).toEqual(['tls: certificate-unknown']);
  expect(await doctor({ SSL_CERT_FILE: good.caFile })).toEqual([]);
});

test('the command goes through the proxy of the usual variables, with its login', async () => {
  const { port, caFile } = await serveTls((await startStudip()).listener);
  const proxy = await startProxy('me:p@ss wört', port);
  const run = (args: string[], login: string) =>
    commandIn()([...args, '--ca-file', caFile, '--json'], '', {
      ...NO_PROXIES,
      KARTEI_PASSWORD: 'demo',
      HTTPS_PROXY: `http://${login}${proxy.host}`,
    });
  const site = `https://${CAMPUS_HOST}:${port}`;
  const login = `me:${encodeURIComponent('p@ss wört')}@`;
  expect((await run(['me', '--url', site, '--user', 'root'], login)).json().username).toBe('root');
  expect(proxy.tunnels).not.toEqual([]);
  expect(failures((await run(['doctor', site], '')).json())).toEqual(['proxy: proxy-login']);
  expect(failures((await run(['doctor', 'other.campus.test'], login)).json())).toEqual(['proxy: proxy-refused']);
});

test('a dead proxy is named, and the next one of a PAC answer is tried', async () => {
  const studip = await startStudip();
  const { site, caFile } = await serveTls(studip.listener);
  await studip.stop();
  const dead = `PROXY ${new URL(studip.site).host}`;
  expect(await check(site, { caFile }, { route: async () => parsePacResult(dead) })).toEqual([
    'proxy: proxy-unreachable',
  ]);
  expect(await check(site, { caFile }, { route: async () => parsePacResult(`${dead}; DIRECT`) })).toEqual([]);
});

test('NO_PROXY exempts hosts and their sub-domains', async () => {
  const route = environmentRoute({ https_proxy: 'proxy.test:3128', NO_PROXY: '.uni.example, other.example:8443' });
  const hosts = ['a.uni.example', 'uni.example', 'xuni.example', 'other.example', 'other.example:8443'];
  expect(await Promise.all(hosts.map(async (host) => (await route(new URL(`https://${host}`)))[0]?.host))).toEqual([
    undefined,
    undefined,
    'proxy.test:3128',
    'proxy.test:3128',
    undefined,
  ]);
});

describe.runIf(process.platform === 'linux')('the keychain', () => {
  test('is reported as missing where there is none, and nothing is stored', async () => {
    const { site } = await startStudip();
    const kartei = commandIn(undefined, { DBUS_SESSION_BUS_ADDRESS: `unix:path=${scratchFolder()}/none` });
    expect(failures((await kartei(['doctor', site, '--json'])).json())).toEqual(['keychain: keychain-missing']);
    await expect(kartei.add('Uni', site)).rejects.toThrow('no usable keychain');
    expect((await kartei(['accounts', 'list', '--json'])).json()).toEqual([]);
  });

  test('is reported as locked, not as lost, while it is locked', async () => {
    const { site } = await startStudip();
    const home = scratchFolder();
    mkdirSync(join(home, 'run'), { mode: 0o700 });
    const lock =
      'dbus-send --print-reply --dest=org.freedesktop.secrets /org/freedesktop/secrets org.freedesktop.Secret.Service.Lock array:objpath:/org/freedesktop/secrets/collection/login';
    const script = `printf demo | "$0" "$1" accounts add Uni --url "$2" --user root --password-stdin && ${lock} && "$0" "$1" me; "$0" "$1" accounts remove Uni; "$0" "$1" accounts list`;
    const { out, err } = await startProcess(
      ...privateSession(['sh', '-c', script, process.execPath, COMMAND, site], false),
      { env: { ...scratchEnvironment(home), DISPLAY: undefined } },
    );
    expect(err).toMatch(/^The keychain is locked.*^“Uni” was not removed: the keychain is locked/ms);
    expect(out).toContain(site);
  });
});
