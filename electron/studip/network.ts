import { promisify } from 'node:util';
import { gunzip } from 'node:zlib';
import type { Dispatcher } from 'undici';
import { hasCode, KarteiError } from '../contract/errors';
import { isLoopback } from './address';
import type { HttpClient } from './dispatcher';
import type { CertificateThread } from './jobs';
import { explainNetworkError, explainProxyChallenge } from './network-errors';
import type { ProxyRoute } from './proxy';
import { SystemStore } from './system-store';

const MEGABYTE = 1024 * 1024;

export interface Exchange {
  url: URL;
  method?: 'GET' | 'POST' | 'DELETE';
  headers?: Record<string, string>;
  body?: string;
  caFile: string;
  timeoutMs: number;
  maxMegabytes?: number;
  signal?: AbortSignal;
}

/** Only these headers are kept: Stud.IP 5.5 echoes the Authorization header in its answers. */
export interface RawAnswer {
  status: number;
  contentType: string;
  location: string;
  retryAfter: string;
  challenge: string;
  date: string;
  body: Buffer;
}

async function readBody(response: Dispatcher.ResponseData, megabytes: number): Promise<Buffer> {
  const tooLarge = (): KarteiError => new KarteiError('too-large', `${megabytes} MB`);
  const maxOutputLength = megabytes * MEGABYTE;
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of response.body as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (Math.max(size, Number(response.headers['content-length']) || 0) > maxOutputLength) throw tooLarge();
    chunks.push(chunk);
  }
  const body = Buffer.concat(chunks);
  if (response.headers['content-encoding'] !== 'gzip' || !size) return body;
  return promisify(gunzip)(body, { maxOutputLength }).catch((error: unknown) => {
    throw error instanceof RangeError ? tooLarge() : error;
  });
}

/**
 * Loading undici blocks the thread once. That happens with the first request, so a command that sends none is spared
 * it. The app calls this earlier, before anyone can type.
 */
export function loadHttpClient(): Promise<typeof import('./dispatcher')> {
  return import('./dispatcher');
}

/** Sends every request that Kartei makes. It keeps no cookies, follows no redirects and repeats nothing. */
export class Network {
  private readonly dispatchers = new Map<string, Promise<HttpClient>>();
  private readonly systemStore: SystemStore;

  constructor(
    readonly route: ProxyRoute,
    certificateThread: CertificateThread,
    /** The user asked for nothing to be sent. */
    public offline = false,
  ) {
    this.systemStore = new SystemStore(certificateThread);
  }

  async send(exchange: Exchange): Promise<RawAnswer> {
    if (exchange.url.protocol !== 'https:' && !isLoopback(exchange.url)) throw new KarteiError('insecure-address');
    const proxies = await this.route(exchange.url);
    for (const proxy of proxies.slice(0, -1)) {
      try {
        return await this.sendThrough(proxy, exchange);
      } catch (error) {
        // These mean that nothing was sent, so even a DELETE may take the next route.
        if (!hasCode(error, 'proxy-unreachable', 'unreachable', 'host-not-found')) throw error;
      }
    }
    return this.sendThrough(proxies.at(-1) ?? null, exchange);
  }

  private async sendThrough(proxy: URL | null, exchange: Exchange): Promise<RawAnswer> {
    const { url, method = 'GET', signal } = exchange;
    const dispatcher = await this.dispatcher(proxy, exchange.caFile);
    const limit = new AbortController();
    const stop = (): void => limit.abort();
    // undici notices an abort only once it is connected, so a stalled handshake is raced against it.
    const stopped = new Promise<never>((_, reject) => limit.signal.addEventListener('abort', reject));
    const clearLimit = this.systemStore.setTimeLimit(stop, exchange.timeoutMs);
    signal?.addEventListener('abort', stop);
    try {
      signal?.throwIfAborted();
      const request = dispatcher.request({
        origin: url.origin,
        path: url.pathname + url.search,
        method,
        headers: { 'user-agent': 'Kartei', 'accept-encoding': 'gzip', ...exchange.headers },
        body: exchange.body,
        idempotent: method === 'GET',
        signal: limit.signal,
      });
      const response = await Promise.race([request, stopped]);
      if (response.statusCode === 407) {
        await response.body.dump();
        // Outside a CONNECT, this comes from a proxy on the way that no setting names and that gets no login.
        throw explainProxyChallenge(response.headers['proxy-authenticate'], null);
      }
      const header = (name: string): string => [response.headers[name] ?? ''].flat().join(', ');
      return {
        status: response.statusCode,
        contentType: header('content-type').toLowerCase(),
        location: header('location'),
        retryAfter: header('retry-after'),
        challenge: header('www-authenticate'),
        date: header('date'),
        body: await readBody(response, exchange.maxMegabytes ?? 64),
      };
    } catch (error) {
      if (signal?.aborted) throw new KarteiError('cancelled');
      throw limit.signal.aborted ? new KarteiError('timeout') : explainNetworkError(error, url, proxy);
    } finally {
      clearLimit();
      signal?.removeEventListener('abort', stop);
    }
  }

  private dispatcher(proxy: URL | null, caFile: string): Promise<HttpClient> {
    const key = JSON.stringify([proxy, caFile]);
    let dispatcher = this.dispatchers.get(key);
    if (!dispatcher) {
      dispatcher = loadHttpClient().then((module) => module.createDispatcher(proxy, caFile, this.systemStore));
      this.dispatchers.set(key, dispatcher);
      dispatcher.catch(() => this.dispatchers.delete(key));
    }
    return dispatcher;
  }

  async close(): Promise<void> {
    await Promise.allSettled([...this.dispatchers.values()].map(async (each) => (await each).destroy()));
    this.dispatchers.clear();
  }
}
