import { randomUUID, X509Certificate } from 'node:crypto';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer as createHttpServer, type RequestListener } from 'node:http';
import { createServer } from 'node:https';
import { connect, isIP, type AddressInfo, type Server, type Socket } from 'node:net';
import { join } from 'node:path';
import { generate } from 'selfsigned';
import { later, scratchFolder } from './cleanup';

/** A name that exists only for the test proxy, which takes it to loopback. */
export const CAMPUS_HOST = 'studip.campus.test';

/** X.509's numbers for the kinds of name in a certificate. */
const DNS_NAME = 2;
const IP_ADDRESS = 7;

const inDays = (days: number) => new Date(Date.now() + days * 86_400_000);

export async function listen(server: Server) {
  const sockets = new Set<Socket>();
  server.on('connection', (socket) => sockets.add(socket)).listen(0, '127.0.0.1');
  await once(server, 'listening');
  later(() => {
    server.close();
    for (const socket of sockets) socket.destroy();
  });
  return (server.address() as AddressInfo).port;
}

/** HTTPS with a certificate from an authority of its own. Negative `days` make it expired. */
export async function serveTls(listener: RequestListener, { days = 2, names = ['127.0.0.1', CAMPUS_HOST] } = {}) {
  const shared = { keyType: 'ec', algorithm: 'sha256', notBeforeDate: inDays(-7) } as const;
  // OpenSSL looks an authority up by its name, so two that are trusted at once must not share one.
  const authority = await generate([{ name: 'commonName', value: `Campus-CA ${randomUUID()}` }], {
    ...shared,
    notAfterDate: inDays(2),
    extensions: [{ name: 'basicConstraints', cA: true, critical: true }],
  });
  const altNames = names.map((name) => (isIP(name) ? { type: IP_ADDRESS, ip: name } : { type: DNS_NAME, value: name }));
  const own = await generate([{ name: 'commonName', value: 'server' }], {
    ...shared,
    notAfterDate: inDays(days),
    extensions: [{ name: 'subjectAltName', altNames }],
    ca: { key: authority.private, cert: authority.cert },
  });
  const folder = scratchFolder();
  const caFile = join(folder, 'ca.pem');
  const derFile = join(folder, 'ca.der');
  writeFileSync(caFile, authority.cert);
  writeFileSync(derFile, new X509Certificate(authority.cert).raw);
  const port = await listen(createServer({ key: own.private, cert: own.cert }, listener));
  return { port, site: `https://127.0.0.1:${port}`, caFile, derFile };
}

/** A proxy that wants a Basic login, and tunnels to one port on loopback and nowhere else. */
export async function startProxy(login: string, targetPort: number) {
  const tunnels: string[] = [];
  const server = createHttpServer().on('connect', (request, socket) => {
    socket.on('error', () => undefined);
    if (request.headers['proxy-authorization'] !== `Basic ${Buffer.from(login).toString('base64')}`)
      return void socket.end('HTTP/1.1 407 Login\r\nProxy-Authenticate: Basic\r\n\r\n');
    if (request.url !== `${CAMPUS_HOST}:${targetPort}`) return void socket.end('HTTP/1.1 502 No such host\r\n\r\n');
    tunnels.push(request.url);
    const onward = connect(targetPort, '127.0.0.1', () => {
      socket.write('HTTP/1.1 200 OK\r\n\r\n');
      socket.pipe(onward).pipe(socket);
    });
    onward.on('error', () => socket.destroy());
  });
  return { tunnels, host: `127.0.0.1:${await listen(server)}` };
}

/** A proxy that answers every request, CONNECT or not, with a 407 that offers these logins. */
export async function startChallenger(...challenges: string[]) {
  const lines = challenges.map((challenge) => `Proxy-Authenticate: ${challenge}\r\n`).join('');
  const server = createHttpServer((_, response) =>
    response.writeHead(407, { 'proxy-authenticate': challenges }).end('<html>Login</html>'),
  ).on('connect', (_, socket) => socket.on('error', () => undefined).end(`HTTP/1.1 407 Login\r\n${lines}\r\n`));
  return `127.0.0.1:${await listen(server)}`;
}
