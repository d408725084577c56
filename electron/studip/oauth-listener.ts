import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { KarteiError } from '../contract/errors';

const PAGE = `<!doctype html><meta charset="utf-8"><title>Kartei</title>
<body style="font: 16px system-ui; text-align: center; margin-top: 20vh"><h1>Kartei</h1>
<p lang="de">Sie können dieses Fenster schließen und zu Kartei zurückkehren.</p>
<p lang="en">You can close this window and return to Kartei.</p>`;

interface RedirectListener {
  uri: string;
  redirect: Promise<URLSearchParams>;
  close(): void;
}

/** Waits on 127.0.0.1 for the browser to come back. Requests without the right `state` are ignored. */
export async function listenForRedirect(
  state: string,
  waitMs: number,
  signal?: AbortSignal,
): Promise<RedirectListener> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  let timer: NodeJS.Timeout;
  const redirect = new Promise<URLSearchParams>((resolve, reject) => {
    const cancel = (): void => reject(new KarteiError('cancelled'));
    timer = setTimeout(() => reject(new KarteiError('oauth-timeout')), waitMs);
    if (signal?.aborted) cancel();
    signal?.addEventListener('abort', cancel);
    server.on('request', (request, response) => {
      const [path, query] = (request.url ?? '').split('?');
      const parameters = new URLSearchParams(query);
      if (path !== '/callback' || parameters.get('state') !== state) return void response.writeHead(404).end();
      response.writeHead(200, { 'content-type': 'text/html', 'cache-control': 'no-store', connection: 'close' });
      response.end(PAGE, () => resolve(parameters));
    });
  });
  redirect.catch(() => undefined);
  return {
    uri: `http://127.0.0.1:${(server.address() as AddressInfo).port}/callback`,
    redirect,
    close: () => {
      clearTimeout(timer);
      server.close().closeAllConnections();
    },
  };
}
