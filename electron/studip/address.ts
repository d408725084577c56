import { KarteiError } from '../contract/errors';

export const API_PATH = '/jsonapi.php/v1';

export function isLoopback(url: URL): boolean {
  return url.hostname === 'localhost' || url.hostname === '[::1]' || /^127(\.\d+){3}$/.test(url.hostname);
}

/** Reads whatever was pasted as a secure address without credentials, query or fragment. */
export function parseAddress(pasted: string): URL {
  const text = pasted
    .replace(/\p{Cf}/gu, '')
    .trim()
    .replace(/^[<"']|[>"']$/g, '');
  const hasScheme = /^[a-z][a-z0-9+.-]*:\/\//i.test(text);
  const candidate = hasScheme ? text : `https://${text}`;
  if (!URL.canParse(candidate) || /^(mailto|https?):(?!\/\/)/i.test(text)) throw new KarteiError('bad-address');
  const url = new URL(candidate);
  if (!/^https?:$/.test(url.protocol)) throw new KarteiError('bad-address');
  if (url.protocol === 'http:' && !isLoopback(url)) throw new KarteiError('insecure-address');
  const scheme = !hasScheme && isLoopback(url) ? 'http:' : url.protocol;
  return new URL(`${scheme}//${url.host}${url.pathname.replace(/\/+/g, '/')}`);
}

/** The installation that a page belongs to, if the page is one of Stud.IP's scripts. */
export function siteOfScript(url: URL): string | null {
  const script = /\/[^/]*\.php(\/|$)/i.exec(url.pathname);
  return script && url.origin + url.pathname.slice(0, script.index).replace(/\/+$/, '');
}

/** Where the installation may be, likeliest first. None ends in a slash. */
export function candidateSites(url: URL): string[] {
  const certain = siteOfScript(url);
  if (certain) return [certain];
  const folders = url.pathname.split('/').filter(Boolean).slice(0, 5);
  const sites = folders.map((_, index) => [url.origin, ...folders.slice(0, index + 1)].join('/'));
  return folders.length ? [...sites.reverse(), url.origin] : [url.origin, `${url.origin}/studip`];
}
