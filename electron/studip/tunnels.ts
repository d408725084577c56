import type { Socket } from 'node:net';
import { unescape } from 'node:querystring';
import { Pool } from 'undici';
import { KarteiError } from '../contract/errors';
import { asProxyRefusal } from './certificate-errors';
import { forUndici, type Connector, type Peer } from './connector';
import { explainProxyChallenge } from './network-errors';
import { basicHeader } from './sign-in';

/** Asks an HTTP or HTTPS proxy for connections. */
export class Tunnels {
  private readonly pool: Pool;

  constructor(
    private readonly proxy: URL,
    connector: Connector,
  ) {
    const connect = forUndici(async (peer) => {
      // undici takes this name from the request's `host`, which is the server behind the proxy.
      const result = await connector.open({ ...peer, servername: undefined });
      return result instanceof KarteiError ? asProxyRefusal(result, proxy) : result;
    });
    this.pool = new Pool(proxy.origin, { connect });
  }

  async open({ host, port, protocol }: Peer): Promise<Socket> {
    const { username, password } = this.proxy;
    const login = username && basicHeader(unescape(username), unescape(password));
    const { socket, statusCode, headers } = await this.pool.connect({
      path: port ? host! : `${host}:${protocol === 'https:' ? 443 : 80}`,
      headers: { host, ...(login && { 'proxy-authorization': login }) },
    });
    if (statusCode === 200) return socket as Socket;
    socket.on('error', () => undefined).destroy();
    throw statusCode === 407
      ? explainProxyChallenge(headers['proxy-authenticate'], this.proxy)
      : new KarteiError('proxy-refused', String(statusCode));
  }

  destroy(): Promise<void> {
    return this.pool.destroy();
  }
}
