import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer as createHttpServer, type RequestListener } from 'node:http';
import { createServer } from 'node:https';
import { connect, type AddressInfo, type Server, type Socket } from 'node:net';
import { join } from 'node:path';
import { later, scratchFolder } from './cleanup';

/** A name that exists only for the test proxy, which takes it to loopback. */
export const CAMPUS_HOST = 'studip.campus.test';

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
export async function serveTls(
  listener: RequestListener,
  { days = 2, names = `IP:127.0.0.1,DNS:${CAMPUS_HOST}` } = {},
) {
  const cwd = scratchFolder();
  const openssl = (line: string) => execFileSync('openssl', line.split(' '), { cwd, stdio: 'pipe' });
  const newKey = '-newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes';
  openssl(`req -x509 ${newKey} -keyout ca.key -out ca.pem -subj /CN=Campus-CA -days 2`);
  openssl(`req ${newKey} -keyout key.pem -out request.pem -subj /CN=server -addext subjectAltName=${names}`);
  openssl(`x509 -req -in request.pem -CA ca.pem -CAkey ca.key -out cert.pem -days ${days} -copy_extensions copy`);
  openssl('x509 -in ca.pem -outform der -out ca.der');
  const port = await listen(
    createServer({ key: readFileSync(join(cwd, 'key.pem')), cert: readFileSync(join(cwd, 'cert.pem')) }, listener),
  );
  return { port, site: `https://127.0.0.1:${port}`, caFile: join(cwd, 'ca.pem'), derFile: join(cwd, 'ca.der') };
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
