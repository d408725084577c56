// Loaded ahead of Electron's installer, whose `fetch` would ignore the proxy and report any failure as "fetch failed".
import { Agent, EnvHttpProxyAgent, Pool, fetch } from 'undici';

/** Short, since a computer without a route to the server waits this long before every fallback. */
const CONNECT_MS = 8000;
/** A proxy that scans a download holds it back meanwhile. While bytes arrive, there is no limit. */
const SILENCE_MS = 300_000;

const UNKNOWN_AUTHORITY = /SELF_SIGNED|^UNABLE_TO_(GET|VERIFY)/;
const CERTIFICATE_ADVICE =
  'If a proxy inspects TLS, get its certificate as a PEM file from your IT department and run: npm config set cafile FILE';

/** The usual variables, or else npm's own setting, through which the packages have just come. */
function setting(...names) {
  return names.map((name) => process.env[name] || process.env[name.toUpperCase()]).find(Boolean);
}

const address = setting('https_proxy', 'all_proxy', 'http_proxy', 'npm_config_https_proxy', 'npm_config_proxy');
const proxy = address && (address.includes('://') ? address : `http://${address}`);

function createDispatcher() {
  const connect = { timeout: CONNECT_MS };
  const limits = { connect, headersTimeout: SILENCE_MS, bodyTimeout: SILENCE_MS };
  if (!proxy) return new Agent(limits);
  return new EnvHttpProxyAgent({
    ...limits,
    httpProxy: proxy,
    httpsProxy: proxy,
    noProxy: setting('no_proxy', 'npm_config_noproxy') ?? '',
    proxyTls: connect,
    requestTls: connect,
    clientFactory: (origin, options) => new Pool(origin, { ...options, headersTimeout: 2 * CONNECT_MS }),
  });
}

function reasonOf(error) {
  const inner = error.cause ?? error.errors?.[0];
  if (inner instanceof Error) return reasonOf(inner);
  return UNKNOWN_AUTHORITY.test(error.code) ? `${error.message}. ${CERTIFICATE_ADVICE}` : error.message;
}

/** The installer prints an error's stack, so the stack is made the message. It names hosts only, never a login. */
function failure(url, error) {
  const way = proxy ? `proxy setting: ${URL.canParse(proxy) ? new URL(proxy).host : 'no address'}` : 'no proxy is set';
  const message = `Downloading Electron from ${new URL(url).host} failed (${way}): ${reasonOf(error)}`;
  return Object.assign(new Error(message), { stack: message });
}

async function* chunksOf(url, body) {
  try {
    yield* body;
  } catch (error) {
    throw failure(url, error);
  }
}

globalThis.fetch = async (url, options) => {
  try {
    const response = await fetch(url, { ...options, dispatcher: createDispatcher() });
    if (!response.ok) throw new Error(`HTTP ${response.status}`);
    console.error(`Downloading Electron from ${new URL(url).host}…`);
    return new Response(ReadableStream.from(chunksOf(url, response.body)), { headers: [...response.headers] });
  } catch (error) {
    throw failure(url, error);
  }
};
