import { unescape } from 'node:querystring';
import { Agent, Pool, ProxyAgent, type Dispatcher } from 'undici';
import { explainProxyChallenge } from './network-errors';
import { basicHeader } from './sign-in';
import { trustContext } from './trust';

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
  // Set explicitly, so that NODE_TLS_REJECT_UNAUTHORIZED cannot turn the check off.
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
