import { KarteiError } from '../contract/errors';
import { API_PATH } from './address';
import { Document } from './document';
import type { RawAnswer } from './network';

export function parseJson(answer: RawAnswer): unknown {
  if (!answer.contentType.includes('json')) return undefined;
  try {
    return JSON.parse(answer.body.toString('utf8').replace(/^\uFEFF/, ''));
  } catch {
    return undefined;
  }
}

/** The title of a JSON:API error, or null if the body is none. Never shown: it may hold SQL or server paths. */
function errorTitle(answer: RawAnswer): string | null {
  const errors = (parseJson(answer) as { errors?: { title?: unknown }[] } | null | undefined)?.errors;
  if (!Array.isArray(errors)) return null;
  return typeof errors[0]?.title === 'string' ? errors[0].title : '';
}

function redirectError(answer: RawAnswer, url: URL): KarteiError {
  if (!answer.location || !URL.canParse(answer.location, url.href)) return new KarteiError('bad-answer');
  const target = new URL(answer.location, url);
  const api = target.pathname.indexOf(API_PATH);
  // A relative "dispatch.php/login" also resolves to somewhere below the API, and is no move.
  if (api >= 0 && target.pathname.slice(api) === url.pathname.slice(url.pathname.indexOf(API_PATH)))
    return new KarteiError('moved', target.origin + target.pathname.slice(0, api));
  const forGood = (answer.status === 301 || answer.status === 308) && target.origin !== url.origin;
  return forGood ? new KarteiError('moved', target.origin + target.pathname) : new KarteiError('login-page');
}

const MAINTENANCE = /Wartungsmodus|maintenance mode/i;

/** A web page of Stud.IP's own, as opposed to a proxy's. */
export function isStudipPage(answer: RawAnswer): boolean {
  return answer.body.includes('window.STUDIP');
}

/**
 * 6.x says so in a JSON 500. 5.x sends its own web page with a 403, whereas the API's refusals are JSON, and answers
 * a token request with a 500 and the bare sentence.
 */
function isMaintenance(answer: RawAnswer, title: string | null): boolean {
  if (title !== null) return MAINTENANCE.test(title);
  if (isStudipPage(answer)) return answer.status === 403;
  return answer.status === 500 && MAINTENANCE.test(answer.body.toString('utf8'));
}

/** What an answer that is no success means. */
export function errorOf(answer: RawAnswer, url: URL): KarteiError {
  const { status } = answer;
  const title = errorTitle(answer);
  if (status >= 300 && status < 400) return redirectError(answer, url);
  if (status === 401) return new KarteiError('unauthorized');
  if (isMaintenance(answer, title)) return new KarteiError('maintenance');
  if (status === 403) return new KarteiError('forbidden');
  // Only Stud.IP's own "Not Found" speaks of a record. With a full stop, or from anything else, it is the route.
  if (status === 404) return new KarteiError(title === null || title === 'Not found.' ? 'no-route' : 'not-found');
  if (status === 405) return new KarteiError('no-route');
  if (status === 429 || (status >= 502 && status <= 504)) return new KarteiError('busy', String(status));
  if (status === 500 && answer.body.length === 0) return new KarteiError('out-of-memory');
  if (/^Service unavailable$|Response::write\(\)/.test(title ?? '')) return new KarteiError('delete-disabled');
  if (/^Invalid key supplied|^Unable to read key/.test(title ?? '')) return new KarteiError('oauth-unavailable');
  if (status >= 400) return new KarteiError(status < 500 ? 'bad-request' : 'server-error', String(status));
  return new KarteiError(answer.contentType.includes('html') ? 'login-page' : 'bad-answer');
}

export function documentOf(answer: RawAnswer, url: URL): Document {
  const body = answer.status === 200 ? parseJson(answer) : undefined;
  if (body === undefined) throw errorOf(answer, url);
  return new Document(body);
}
