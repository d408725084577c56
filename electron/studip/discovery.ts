import { hasCode, KarteiError, toProblem, type ErrorCode } from '../contract/errors';
import { API_PATH, candidateSites, parseAddress, siteOfScript } from './address';
import { Connection, route, type Transport } from './connection';

export interface Installation {
  site: string;
  /** Empty where the server does not tell it before sign-in. */
  version: string;
}

export type DiscoveryOptions = Transport & {
  caFile: string;
  /** Throws for a site that may not be contacted. */
  admit(site: string): void;
  signal?: AbortSignal;
};

/** Answers that only say "not here", so the next candidate is worth a try. */
const NOT_HERE: ErrorCode[] = ['no-route', 'not-found', 'forbidden', 'bad-request', 'bad-answer', 'unauthorized'];

export async function fetchVersion(api: Connection, signal?: AbortSignal): Promise<string> {
  const properties = (await api.get(route`/studip/properties`, { signal })).list();
  const version = properties.find((property) => property.id === 'studip-version');
  if (!version) throw new KarteiError('bad-answer');
  return version.text('value').slice(0, 40);
}

async function probe(site: string, options: DiscoveryOptions): Promise<Installation> {
  const { network, caFile, timing, signal } = options;
  options.admit(site);
  try {
    return { site, version: await fetchVersion(new Connection({ ...options, site }), signal) };
  } catch (error) {
    if (!hasCode(error, ...NOT_HERE)) throw error;
  }
  // The reference has no properties route. There the API shows by asking for a login on its own routes only.
  const status = async (path: string): Promise<{ status: number; challenge: string }> =>
    network.send({
      url: new URL(site + path),
      headers: { accept: 'application/vnd.api+json' },
      caFile,
      timeoutMs: timing.attemptMs,
      signal,
    });
  const me = await status(`${API_PATH}/users/me`);
  if (me.status === 401 && (/Stud\.?IP/i.test(me.challenge) || (await status('/no-such-page')).status !== 401)) {
    return { site, version: '' };
  }
  throw new KarteiError('not-studip');
}

/** The site that a front page redirects to, which is how a bare host often leads to a sub-path. */
async function redirectedSite(
  page: URL,
  { network, caFile, timing, signal }: DiscoveryOptions,
): Promise<string | null> {
  const { location } = await network.send({ url: page, caFile, timeoutMs: timing.attemptMs, signal });
  if (!location || !URL.canParse(location, page.href)) return null;
  const target = new URL(location, page);
  return target.origin === page.origin ? (siteOfScript(target) ?? candidateSites(target)[0]!) : null;
}

/** Finds the API and its version from whatever was pasted. Sends no credentials and never leaves the origin. */
export async function discover(pasted: string, options: DiscoveryOptions): Promise<Installation> {
  const page = parseAddress(pasted);
  const misses: unknown[] = [];
  const attempt = (site: string): Promise<Installation | null> =>
    probe(site, options).catch((error: unknown) => {
      if (!hasCode(error, 'not-studip', 'login-page', 'moved', 'policy-installation')) throw error;
      misses.push(error);
      return null;
    });
  const sites = candidateSites(page);
  for (const site of sites) {
    const found = await attempt(site);
    if (found) return found;
  }
  if (!siteOfScript(page) && !misses.some((miss) => hasCode(miss, 'policy-installation'))) {
    const site = await redirectedSite(page, options);
    const found = site && !sites.includes(site) && (await attempt(site));
    if (found) return found;
  }
  const byPriority: ErrorCode[] = ['moved', 'login-page', 'not-studip', 'policy-installation'];
  const weight = (miss: unknown): number => byPriority.indexOf(toProblem(miss).code);
  throw misses.sort((a, b) => weight(a) - weight(b))[0];
}
