import { KarteiError } from '../contract/errors';
import { isLoopback } from './address';

/** The proxies to try for an address, in order; null is a direct connection. A login is part of the URL. */
export type ProxyRoute = (url: URL) => Promise<(URL | null)[]>;

function isExempt(url: URL, list: string): boolean {
  const port = url.port || '443';
  return list
    .toLowerCase()
    .split(/[\s,]+/)
    .some((entry) => {
      const [, host = '', entryPort] = /^\*?\.?(.*?)(?::(\d+))?$/.exec(entry) ?? [];
      if (entry === '*') return true;
      return (
        !!host && (!entryPort || entryPort === port) && (url.hostname === host || url.hostname.endsWith(`.${host}`))
      );
    });
}

/** HTTPS_PROXY, ALL_PROXY, HTTP_PROXY and NO_PROXY, in either case. Plain HTTP is loopback only and goes direct. */
export function environmentRoute(env: NodeJS.ProcessEnv): ProxyRoute {
  const read = (name: string): string => env[name.toLowerCase()] || env[name] || '';
  return async (url) => {
    const setting = read('HTTPS_PROXY') || read('ALL_PROXY') || read('HTTP_PROXY');
    if (!setting || (url.protocol === 'http:' && isLoopback(url)) || isExempt(url, read('NO_PROXY'))) return [null];
    const address = setting.includes('://') ? setting : `http://${setting}`;
    if (!URL.canParse(address)) throw new KarteiError('proxy-unsupported', 'HTTPS_PROXY');
    const proxy = new URL(address);
    if (!/^https?:$/.test(proxy.protocol)) throw new KarteiError('proxy-unsupported', proxy.protocol);
    return [proxy];
  };
}

/** Reads the answer of a PAC script, such as `PROXY a:8080; DIRECT`. */
export function parsePacResult(result: string): (URL | null)[] {
  const routes = result.split(';').flatMap((entry) => {
    const [kind, host] = entry.trim().split(/\s+/);
    if (kind === 'DIRECT') return [null];
    return kind === 'PROXY' || kind === 'HTTPS' ? [new URL(`${kind === 'PROXY' ? 'http' : 'https'}://${host}`)] : [];
  });
  if (!routes.length) throw new KarteiError('proxy-unsupported', result);
  return routes;
}
