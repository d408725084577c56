import { X509Certificate } from 'node:crypto';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer as createHttpServer, type RequestListener } from 'node:http';
import { createServer } from 'node:https';
import { connect, type AddressInfo, type Server, type Socket } from 'node:net';
import { join } from 'node:path';
import { issue, type Issued } from './certificates';
import { later, scratchFolder } from './cleanup';

/** A name that exists only for the test proxy, which takes it to loopback. */
export const CAMPUS_HOST = 'studip.campus.test';

const HOSTS = ['127.0.0.1', CAMPUS_HOST];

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
export async function serveTls(listener: RequestListener, { days = 2, names = HOSTS } = {}) {
  const authority = await issue();
  const { key, cert } = await issue({ issuer: authority, hosts: names, days });
  const derFile = join(scratchFolder(), 'ca.der');
  writeFileSync(derFile, new X509Certificate(authority.cert).raw);
  const port = await listen(createServer({ key, cert }, listener));
  return { port, site: `https://127.0.0.1:${port}`, caFile: authority.file, derFile };
}

/** A root, an intermediate, and a server's certificate whose link to the intermediate counts its `downloads`. */
export async function issueChain({ intermediateDays = 2, hosts = HOSTS } = {}) {
  const root = await issue();
  const intermediate = await issue({ issuer: root, days: intermediateDays });
  const downloads: string[] = [];
  const port = await listen(
    createHttpServer(({ url }, response) => {
      downloads.push(url!);
      response.end(intermediate.cert);
    }),
  );
  const leaf = await issue({ issuer: intermediate, hosts, issuerLink: `http://127.0.0.1:${port}/issuer.crt` });
  return { root, intermediate, leaf, downloads };
}

/** HTTPS that sends these certificates, its own first. */
export async function serveChain(listener: RequestListener, ...chain: Issued[]) {
  const server = createServer({ key: chain[0].key, cert: chain.map(({ cert }) => cert).join('') }, listener);
  const port = await listen(server);
  return { server, port, site: `https://127.0.0.1:${port}` };
}

/** A proxy that wants a Basic login, and tunnels to one port on loopback and nowhere else. With a certificate it speaks HTTPS. */
export async function startProxy(login: string, targetPort: number, certificate?: Issued) {
  const tunnels: string[] = [];
  const server = certificate ? createServer({ key: certificate.key, cert: certificate.cert }) : createHttpServer();
  server.on('connect', (request, socket) => {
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
