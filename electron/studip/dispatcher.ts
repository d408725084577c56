import { unescape } from 'node:querystring';
import { Agent, ProxyAgent, type Dispatcher } from 'undici';
import { basicHeader } from './sign-in';
import { trustContext } from './trust';

export async function createDispatcher(secure: boolean, proxy: URL | null, caFile: string): Promise<Dispatcher> {
  // Stated outright, so that NODE_TLS_REJECT_UNAUTHORIZED cannot turn the check off.
  const tls = { rejectUnauthorized: true, ...(secure && { secureContext: await trustContext(caFile) }) };
  if (!proxy) return new Agent({ connect: tls });
  const token = proxy.username ? basicHeader(unescape(proxy.username), unescape(proxy.password)) : undefined;
  return new ProxyAgent({ uri: proxy.origin, token, requestTls: tls, proxyTls: tls });
}
