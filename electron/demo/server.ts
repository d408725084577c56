import { once } from 'node:events';
import { createServer, type IncomingMessage, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { answerApi } from './api';
import { html, Refusal, studipPage, type Reply } from './jsonapi';
import { DemoOAuth } from './oauth';
import { PORTRAITS } from './portraits';
import type { University } from './university';

/** What checking a password costs a real server, in milliseconds. */
const BASE_COST = 70;

async function answer(
  university: University,
  oauth: DemoOAuth,
  base: string,
  request: IncomingMessage,
): Promise<Reply> {
  const url = new URL(`${'encrypted' in request.socket ? 'https' : 'http'}://${request.headers.host}${request.url}`);
  if (!`${url.pathname}/`.startsWith(`${base}/`)) return html(404, '<h1>Not Found</h1>');
  const path = url.pathname.slice(base.length);
  if (university.databaseDown && path.includes('.php')) return html(500, 'database connection failed');
  const body = request.method === 'POST' ? await text(request) : '';
  if (/^\/jsonapi\.php(\/|$)/.test(path)) return answerApi(university, oauth, request, url, base, body);
  const picture = /^\/(?:pictures\/user\/\w+|assets\/images\/avatars\/user)\/([0-9a-f]+|nobody)_\w+\.webp$/.exec(path);
  if (picture)
    return {
      status: 200,
      headers: { 'content-type': 'image/webp' },
      body: PORTRAITS[university.users.get(picture[1]!)?.portrait ?? 0],
    };
  const form = request.method === 'POST' ? new URLSearchParams(body) : null;
  if (university.since('5.2') && path === '/dispatch.php/api/oauth2/authorize')
    return oauth.authorize(url.searchParams, form);
  if (university.since('5.2') && path === '/dispatch.php/api/oauth2/token' && form) return oauth.exchange(form);
  if (university.since('6') && path !== '/dispatch.php/login')
    return html(302, '', { location: `${url.origin}${base}/dispatch.php/login` });
  return studipPage(
    200,
    'Demo',
    '<p>Diese erfundene Installation hat nur eine API. This invented installation has an API only.</p>',
  );
}

/** An installation as a request handler. `base` is its sub-path, or empty. */
export function demoListener(university: University, base: string): RequestListener {
  const oauth = new DemoOAuth(university);
  return async (request, response) => {
    const started = performance.now();
    const {
      status,
      headers,
      body = '',
      cost = BASE_COST,
    } = await answer(university, oauth, base, request).catch((error: unknown) =>
      error instanceof Refusal ? error.reply : studipPage(500, 'Fehler'),
    );
    const content = typeof body === 'string' || body instanceof Buffer ? body : JSON.stringify(body);
    if (university.slowness) await sleep(Math.max(0, cost * university.slowness - (performance.now() - started)));
    const cookie = `${university.since('6') ? 'Studip' : 'Seminar'}_Session=demo; HttpOnly`;
    response.writeHead(status, { 'cache-control': 'no-store', 'set-cookie': cookie, ...headers }).end(content);
  };
}

export interface LoopbackServer {
  origin: string;
  close(): Promise<void>;
}

export async function listenOnLoopback(listener: RequestListener, port = 0): Promise<LoopbackServer> {
  const server = createServer(listener).listen(port, '127.0.0.1');
  await once(server, 'listening');
  return {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () => new Promise((resolve) => server.close(() => resolve()).closeAllConnections()),
  };
}
