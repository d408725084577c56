import { hasCode, hasKind, KarteiError, toProblem } from '../contract/errors';

const NO_NAME = /^(ENOTFOUND|EAI_AGAIN|EAI_FAIL|EAI_NODATA)$/;
const NO_ROUTE =
  /^(ECONNREFUSED|E(HOST|NET)(UNREACH|DOWN)|EADDRNOTAVAIL|EACCES|EPERM|ETIMEDOUT|UND_ERR_CONNECT_TIMEOUT)$/;

/** A time-out or a lost route can also strike while reading or writing, when the request may have arrived. */
function isBeforeConnecting({ code, syscall, errors }: NodeJS.ErrnoException & { errors?: unknown }): boolean {
  // With several addresses to try, Node reports the failed attempts together.
  return syscall === 'connect' || syscall === 'bind' || Array.isArray(errors) || code === 'UND_ERR_CONNECT_TIMEOUT';
}

/** The kinds of login that `Proxy-Authenticate` offers. Commas separate them, but also the parameters of each. */
function schemesIn(challenge: string): string[] {
  const items = challenge.replace(/"(?:[^"\\]|\\.)*"/g, '""').split(',');
  return [...new Set(items.flatMap((item) => /^([\w-]{1,20})(?:$|\s+[^\s=])/.exec(item.trim())?.[1] ?? []))];
}

/** What a 407 means. The user is asked for a login only if the proxy is a configured one and offers Basic. */
export function explainProxyChallenge(header: string | string[] | undefined, proxy: URL | null): KarteiError {
  const schemes = schemesIn([header ?? ''].flat().join(','));
  if (schemes.length && !schemes.some((scheme) => scheme.toLowerCase() === 'basic'))
    return new KarteiError('proxy-login-unsupported', schemes.slice(0, 5).join(', '));
  return proxy ? new KarteiError('proxy-login', proxy.host) : new KarteiError('proxy-refused', '407');
}

/** Names the cause of an error that came out of undici. */
export function explainNetworkError(error: unknown, url: URL, proxy: URL | null): KarteiError {
  if (error instanceof KarteiError) return error;
  const { code: rawCode, message = '', cause } = error as { code?: unknown; message?: string; cause?: unknown };
  const code = String(rawCode);
  if (cause) return explainNetworkError(cause, url, proxy);
  if (NO_NAME.test(code) || (NO_ROUTE.test(code) && isBeforeConnecting(error as Error))) {
    if (proxy) return new KarteiError('proxy-unreachable', proxy.host);
    return NO_NAME.test(code)
      ? new KarteiError('host-not-found', url.hostname)
      : new KarteiError('unreachable', url.host);
  }
  if (/^(ERR_SSL|ERR_TLS|EPROTO$)/.test(code)) return new KarteiError('tls-failed', code);
  if (/^(Z_|HPE_)/.test(code) || /does not match the HTTP/.test(message)) return new KarteiError('bad-answer');
  return new KarteiError('connection-lost');
}

/** Whether a request certainly never reached the server, because no connection to it came about. */
export function wasNotSent(error: unknown): boolean {
  // Unlike a refused certificate, `tls-failed` can strike an open connection.
  const isRefused = hasKind(toProblem(error), 'proxy', 'tls') && !hasCode(error, 'tls-failed');
  return isRefused || hasCode(error, 'unreachable', 'host-not-found', 'proxy-unreachable');
}
