import { unescape } from 'node:querystring';
import type { Dispatcher } from 'undici';
import methods from 'undici/lib/api/index.js';
import Agent from 'undici/lib/dispatcher/agent.js';
import BaseDispatcher from 'undici/lib/dispatcher/dispatcher.js';
import Pool from 'undici/lib/dispatcher/pool.js';
import ProxyAgent from 'undici/lib/dispatcher/proxy-agent.js';
import { explainProxyChallenge } from './network-errors';
import { basicHeader } from './sign-in';
import { trustContext } from './trust';

// undici's main entry also loads fetch, WebSocket and mocks, which stalls the window. It would add `request` and `connect`
// in this way.
Object.assign(BaseDispatcher.prototype, methods);

/** Opens the tunnels. undici would report only the status of a refusal, and not which logins the proxy offers. */
function tunnelClient(proxy: URL, options: object): Dispatcher {
  const pool = new Pool(proxy.origin, options);
  const open = pool.connect.bind(pool);
  const connect = async (request: Dispatcher.ConnectOptions): Promise<Dispatcher.ConnectData> => {
    const answer = await open(request);
    if (answer.statusCode !== 407) return answer;
    answer.socket.on('error', () => undefined).destroy();
    throw explainProxyChallenge(answer.headers['proxy-authenticate'], proxy);
  };
  return Object.assign(pool, { connect });
}

export async function createDispatcher(secure: boolean, proxy: URL | null, caFile: string): Promise<Dispatcher> {
  // Stated outright, so that NODE_TLS_REJECT_UNAUTHORIZED cannot turn the check off.
  const tls = { rejectUnauthorized: true, ...(secure && { secureContext: await trustContext(caFile) }) };
  if (!proxy) return new Agent({ connect: tls });
  const token = proxy.username ? basicHeader(unescape(proxy.username), unescape(proxy.password)) : undefined;
  return new ProxyAgent({
    uri: proxy.origin,
    token,
    requestTls: tls,
    proxyTls: tls,
    clientFactory: (_, options) => tunnelClient(proxy, options),
  });
}
