import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { ExtendedKeyUsage, ExtendedKeyUsageExtension } from '@peculiar/x509';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { sendRemoval } from '../../electron/removal/send';
import { Network } from '../../electron/studip/network';
import { CAMPUS_HOST, issueChain, listen, serveChain, startProxy } from '../support/campus-network';
import { issue, type Issued } from '../support/certificates';
import { later, scratchFolder } from '../support/cleanup';
import { commandIn } from '../support/command';
import { answerConsent } from '../support/consent';
import { codeOf, draft, openKartei } from '../support/kartei';
import { startStudip } from '../support/studip';
import { threads } from '../support/worker';

const builtIn = vi.hoisted(() => [] as string[]);
// Node's list of roots cannot be changed in place.
vi.mock('node:tls', async (original) => ({ default: { ...(await original()).default, rootCertificates: builtIn } }));

beforeEach(() => {
  for (const name of ['SSL_CERT_FILE', 'NODE_EXTRA_CA_CERTS']) vi.stubEnv(name, '');
  later(() => vi.unstubAllEnvs());
});

/** A test cannot add to the system's store everywhere, so `readStore` stands in for the thread that reads it. */
function openNetwork(readStore = async (): Promise<Issued[]> => [], proxy: string | null = null) {
  const run = vi.fn(async () => (await readStore()).map(({ cert }) => cert));
  const network = new Network(async () => [proxy ? new URL(proxy) : null], { run });
  later(() => network.close());
  const send = (site: string, caFile = '', rest = {}) =>
    codeOf(network.send({ url: new URL(site), method: 'DELETE', caFile, timeoutMs: 20_000, ...rest }));
  return { network, send, storeReads: run.mock.calls };
}

/** It closes each connection, so that every request needs a handshake. */
async function serveCounted(...chain: Issued[]) {
  const requests: string[] = [];
  const served = await serveChain(
    ({ method }, response) => {
      requests.push(method!);
      response.writeHead(204, { connection: 'close' }).end();
    },
    ...chain,
  );
  return { ...served, requests };
}

function buildIn({ cert }: Issued) {
  builtIn.push(cert);
  later(() => builtIn.pop());
}

describe('a server that leaves out its intermediate certificate', () => {
  test.each(['built in', 'in the system', 'in a variable', 'unknown'])(
    'is named as such, and works with it as the CA file, when the root is %s',
    async (where) => {
      const { root, intermediate, leaf, downloads } = await issueChain();
      if (where === 'built in') buildIn(root);
      if (where === 'in a variable') vi.stubEnv('SSL_CERT_FILE', root.file);
      const { site, requests } = await serveCounted(leaf);
      const { send } = openNetwork(async () => (where === 'in the system' ? [root] : []));
      expect([await send(site), requests]).toEqual(['certificate-incomplete', []]);
      expect([await send(site, intermediate.file), requests, downloads]).toEqual(['ok', ['DELETE'], []]);
    },
  );

  test('is told from one with a full chain to an unknown root, and is named when it sends the wrong one', async () => {
    const { root, intermediate, leaf } = await issueChain();
    const { send } = openNetwork();
    expect(await send((await serveCounted(leaf, intermediate)).site)).toBe('certificate-unknown');
    const { site } = await serveCounted(leaf, await issue({ issuer: root }));
    expect([await send(site, root.file), await send(site, intermediate.file)]).toEqual([
      'certificate-incomplete',
      'ok',
    ]);
  });

  test('works as soon as the CA file is put right', async () => {
    const { root, intermediate, leaf } = await issueChain();
    const { site } = await serveCounted(leaf);
    const { send } = openNetwork();
    expect(await send(site, root.file)).toBe('certificate-incomplete');
    writeFileSync(root.file, root.cert + intermediate.cert);
    expect(await send(site, root.file)).toBe('ok');
  });

  test('gets the cause and the next step from the command, which then signs in', async () => {
    const { intermediate, leaf } = await issueChain();
    const { site } = await serveChain((await startStudip()).listener, leaf);
    const kartei = commandIn(undefined, { KARTEI_PASSWORD: 'demo', no_proxy: '*' });
    const advice = new RegExp(`chain is incomplete.*“${intermediate.name}”.*--ca-file`);
    const me = ['me', '--url', site, '--user', 'root'];
    expect((await kartei(['doctor', site])).out).toMatch(advice);
    expect((await kartei(me)).err).toMatch(advice);
    expect((await kartei([...me, '--ca-file', intermediate.file])).code).toBe(0);
  });

  test('is mended for a stored account by the command', async () => {
    const { root, intermediate, leaf } = await issueChain();
    const { site, server } = await serveChain((await startStudip()).listener, leaf, intermediate);
    const kartei = commandIn(undefined, { SSL_CERT_FILE: root.file, no_proxy: '*' });
    await kartei.add('Uni', site);
    server.setSecureContext({ key: leaf.key, cert: leaf.cert });
    expect((await kartei(['doctor'])).out).toContain('chain is incomplete');
    await kartei(['accounts', 'set', 'Uni', '--ca-file', intermediate.file, '--password-stdin'], 'demo\n');
    expect((await kartei(['doctor'])).code).toBe(0);
  });

  test('takes a browser sign-in and the renewal of its token with the CA file', async () => {
    const { intermediate, leaf } = await issueChain();
    const studip = await startStudip();
    studip.university.tokenSeconds = 30;
    const { site } = await serveChain(studip.listener, leaf);
    // The browser has trust of its own, so its stand-in goes to the same installation without TLS.
    const open = async (url: string) => void (await answerConsent(url.replace(site, studip.site), 'sso'));
    const { accounts } = openKartei({ browser: { open, waitMs: 20_000 } });
    const signIn = { method: 'browser', login: '', password: '', clientId: '1', caFile: intermediate.file } as const;
    const account = await accounts.save(draft(site, signIn));
    studip.requests.length = 0;
    expect((await account.fetchSelf()).username).toBe('sso');
    expect(studip.requests[0].url).toMatch(/token$/);
  });

  test('cannot put control characters or a link into the message', async () => {
    const issuer = await issue({ name: 'CA\u001b[2J https://x.test/' });
    const { site } = await serveCounted(await issue({ issuer, hosts: ['127.0.0.1'], issuerLink: 'http://127.0.0.1/' }));
    const { network } = openNetwork();
    await expect(network.send({ url: new URL(site), caFile: '', timeoutMs: 20_000 })).rejects.toMatchObject({
      detail: 'CA2J httpsx.test',
    });
  });
});

describe('an intermediate as the CA file', () => {
  test('vouches for no other host, no other issuer, and nothing once it has expired', async () => {
    const { send } = openNetwork();
    const elsewhere = await issueChain({ hosts: ['other.test'] });
    expect(await send((await serveCounted(elsewhere.leaf)).site, elsewhere.intermediate.file)).toBe('certificate-host');
    const expired = await issueChain({ intermediateDays: -1 });
    expect(await send((await serveCounted(expired.leaf)).site, expired.intermediate.file)).toBe('certificate-expired');
    const { root, intermediate, leaf } = await issueChain();
    const { site } = await serveCounted(leaf, intermediate);
    expect(await send(site, (await issue({ issuer: root })).file)).toBe('certificate-unknown');
    expect(await send(site, (await issue({ issuer: root, name: intermediate.name })).file)).not.toBe('ok');
  });

  test('does not let a server’s certificate sign others', async () => {
    const { intermediate, leaf } = await issueChain();
    const { site, requests } = await serveCounted(await issue({ issuer: leaf, hosts: ['127.0.0.1'] }), leaf);
    const { send } = openNetwork();
    expect([await send(site, intermediate.file), await send(site, leaf.file)]).not.toContain('ok');
    expect(requests).toEqual([]);
  });

  test('does not make the intermediates of the system or a variable trusted without their root', async () => {
    const { intermediate, leaf } = await issueChain();
    vi.stubEnv('SSL_CERT_FILE', intermediate.file);
    const { send } = openNetwork(async () => [intermediate]);
    const other = await issueChain();
    expect(await send((await serveCounted(leaf)).site, other.intermediate.file)).toBe('certificate-unknown');
  });
});

test('a certificate for another purpose is named as refused, not as a broken connection', async () => {
  const issuer = await issue();
  const extensions = [new ExtendedKeyUsageExtension([ExtendedKeyUsage.emailProtection])];
  const { site } = await serveCounted(await issue({ issuer, hosts: ['127.0.0.1'], extensions }));
  expect(await openNetwork().send(site, issuer.file)).toBe('certificate-invalid');
});

describe('an HTTPS proxy', () => {
  async function behindProxy(readStore?: (proxyChain) => Issued[], proxyHosts = ['127.0.0.1']) {
    const ofServer = await issueChain();
    const ofProxy = await issueChain({ hosts: proxyHosts });
    const { port, requests } = await serveCounted(ofServer.leaf);
    const { host } = await startProxy('me:secret', port, ofProxy.leaf);
    const { send } = openNetwork(async () => readStore?.(ofProxy) ?? [], `https://me:secret@${host}`);
    return { ofServer, ofProxy, requests, send: (caFile: string) => send(`https://${CAMPUS_HOST}:${port}`, caFile) };
  }

  test('with an incomplete chain is told from a server with one, and one CA file mends both', async () => {
    const { ofServer, ofProxy, requests, send } = await behindProxy();
    expect(await send('')).toBe('proxy-certificate-incomplete');
    expect(await send(ofProxy.intermediate.file)).toBe('certificate-incomplete');
    const both = join(scratchFolder(), 'both.pem');
    writeFileSync(both, [ofProxy, ofServer].map(({ intermediate }) => readFileSync(intermediate.file)).join(''));
    expect([await send(both), requests]).toEqual(['ok', ['DELETE']]);
  });

  test('can be trusted by the system while the server needs the CA file', async () => {
    const { ofServer, requests, send } = await behindProxy(({ root, intermediate }) => [root, intermediate]);
    expect([await send(ofServer.intermediate.file), requests]).toEqual(['ok', ['DELETE']]);
  });

  test('is refused if its certificate is for the server behind it', async () => {
    const { ofServer, send } = await behindProxy(({ root, intermediate }) => [root, intermediate], [CAMPUS_HOST]);
    expect(await send(ofServer.intermediate.file)).toBe('proxy-certificate');
  });

  test('is named if its authority is unknown', async () => {
    const { send } = await behindProxy(({ intermediate }) => [intermediate]);
    expect(await send('')).toBe('proxy-certificate');
  });
});

test('a proxy that drops the request for a tunnel is asked once, and one that never answers is let go of', async () => {
  const proxy = createServer();
  const { network, send } = openNetwork(undefined, `http://127.0.0.1:${await listen(proxy)}`);
  const dropped = send(`https://${CAMPUS_HOST}`);
  const [{ url }, socket] = await once(proxy, 'connect');
  socket.destroy();
  expect([url, await dropped]).toEqual([`${CAMPUS_HOST}:443`, 'connection-lost']);
  void send(`https://${CAMPUS_HOST}`);
  const [, silent] = await once(proxy, 'connect');
  await Promise.all([once(silent.resume(), 'end'), network.close()]);
});

describe('the system’s store', () => {
  async function serveOfSystem() {
    const { root, intermediate, leaf } = await issueChain();
    return { root, ...(await serveCounted(leaf, intermediate)) };
  }

  test.each(['built in', 'in the CA file', 'in a variable'])('is not read for a root that is %s', async (where) => {
    const { root, site } = await serveOfSystem();
    if (where === 'built in') buildIn(root);
    if (where === 'in a variable') vi.stubEnv('NODE_EXTRA_CA_CERTS', root.file);
    const { send, storeReads } = openNetwork();
    expect([await send(site, where === 'in the CA file' ? root.file : ''), storeReads]).toEqual(['ok', []]);
  });

  test('is read once, each request is sent once, and later ones need one handshake', async () => {
    const { root, site, server, requests } = await serveOfSystem();
    const { send, storeReads } = openNetwork(async () => [root]);
    expect(await Promise.all([send(site), send(site)])).toEqual(['ok', 'ok']);
    let connections = 0;
    server.on('connection', () => connections++);
    expect([await send(site), connections, requests.length, storeReads.length]).toEqual(['ok', 1, 3, 1]);
  });

  test('leads to no second try once a request has left', async () => {
    const { root, intermediate, leaf } = await issueChain();
    const listener = vi.fn(({ socket }) => socket.destroy());
    const { site } = await serveChain(listener, leaf, intermediate);
    const { send, storeReads } = openNetwork(async () => [root]);
    expect([await send(site, root.file), listener.mock.calls.length, storeReads]).toEqual(['connection-lost', 1, []]);
  });

  test('may take longer than a request is given', async () => {
    const { root, site } = await serveOfSystem();
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    later(() => vi.useRealTimers());
    const { send } = openNetwork(async () => {
      await vi.advanceTimersByTimeAsync(48_000);
      return [root];
    });
    expect(await send(site)).toBe('ok');
  });

  test('leaves the time limit in force for a server that then says nothing', async () => {
    const { root, intermediate, leaf } = await issueChain();
    const { site } = await serveChain(() => undefined, leaf, intermediate);
    const { send } = openNetwork(() => sleep(600, [root]));
    expect(await send(site, '', { timeoutMs: 500 })).toBe('timeout');
  });

  test('does not let a request leave that was cancelled while it was read', async () => {
    const { root, site, server, requests } = await serveOfSystem();
    const cancel = new AbortController();
    const { send } = openNetwork(async () => {
      cancel.abort();
      return [root];
    });
    expect(await send(site, '', { signal: cancel.signal })).toBe('cancelled');
    await once(server, 'connection');
    expect([await send(site, '', { method: 'GET' }), requests]).toEqual(['ok', ['GET']]);
  });

  test('is not taken for empty when it cannot be read, and is asked again', async () => {
    const { root, site } = await serveOfSystem();
    const { send } = openNetwork(vi.fn(async () => [root]).mockRejectedValueOnce(new Error()));
    expect([await send(site), await send(site)]).toEqual(['certificate-store', 'ok']);
  });

  test.runIf(process.platform === 'linux')('is read by a worker thread', async () => {
    expect((await threads.certificates.run('systemCertificates'))[0]).toContain('BEGIN CERTIFICATE');
  });
});

test('a DELETE that a refused certificate kept from leaving is not left open', async () => {
  const { root, intermediate, leaf } = await issueChain();
  const studip = await startStudip();
  const closing = (request, response) => studip.listener(request, response.setHeader('connection', 'close'));
  const { site, server } = await serveChain(closing, leaf, intermediate);
  const account = await openKartei().accounts.save(draft(site, { caFile: root.file }));
  server.setSecureContext({ key: leaf.key, cert: leaf.cert });
  expect(await sendRemoval(account, studip.user('user').id, false)).toMatchObject({
    outcome: 'kept',
    problem: { code: 'certificate-incomplete' },
  });
});

describe('a CA file', () => {
  function fileOf(certificates: Issued[], encoding: BufferEncoding = 'latin1') {
    const path = join(scratchFolder(), 'ca.pem');
    writeFileSync(path, certificates.map(({ cert }) => cert).join(''), encoding);
    return path;
  }

  test('with two authorities that have signed each other does not freeze the command', async () => {
    const { root, intermediate, leaf } = await issueChain();
    const other = await issue();
    const pair = [
      await issue({ name: root.name, keys: root.keys, issuer: other }),
      await issue({ name: other.name, keys: other.keys, issuer: root }),
    ];
    const { site } = await serveChain((await startStudip()).listener, leaf, intermediate);
    const doctor = (file: string) => commandIn(undefined, { no_proxy: '*' })(['doctor', site, '--ca-file', file]);
    expect([(await doctor(fileOf(pair))).code, (await doctor(fileOf([...pair, root, other]))).code]).toEqual([1, 0]);
  });

  test('that holds the root too is bound by the root’s dates', async () => {
    const root = await issue({ days: -1 });
    const intermediate = await issue({ issuer: root });
    const { site } = await serveCounted(await issue({ issuer: intermediate, hosts: ['127.0.0.1'] }));
    expect(await openNetwork().send(site, fileOf([intermediate, root]))).toBe('certificate-expired');
  });

  test('may be saved as UTF-16', async () => {
    const { intermediate, leaf } = await issueChain();
    expect(await openNetwork().send((await serveCounted(leaf)).site, fileOf([intermediate], 'utf16le'))).toBe('ok');
  });
});
