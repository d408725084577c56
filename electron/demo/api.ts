import type { IncomingMessage } from 'node:http';
import { CALENDAR_ROUTES } from './calendar-routes';
import { CAMPUS_ROUTES } from './campus-routes';
import { CONSULTATION_ROUTES } from './consultation-routes';
import {
  failure,
  html,
  MAINTENANCE,
  parameterFailure,
  Refusal,
  studipPage,
  type DemoRoute,
  type Reply,
} from './jsonapi';
import { MESSAGE_ROUTES } from './message-routes';
import type { DemoOAuth } from './oauth';
import { SOCIAL_ROUTES } from './social-routes';
import type { University } from './university';
import { USER_ROUTES } from './user-routes';
import type { DemoUser } from './users';

const ROUTES = [
  ...USER_ROUTES,
  ...CAMPUS_ROUTES,
  ...CALENDAR_ROUTES,
  ...CONSULTATION_ROUTES,
  ...SOCIAL_ROUTES,
  ...MESSAGE_ROUTES,
].map((route) => ({
  ...route,
  pattern: new RegExp(`^/v1${route.path.replace(':id', '([^/]+)')}$`),
}));

function authenticate(university: University, oauth: DemoOAuth, header = ''): DemoUser {
  const [scheme, secret = ''] = header.split(' ');
  if (scheme === 'Bearer' && !university.hasOAuthKeys)
    throw failure(500, 'Invalid key supplied', '/srv/studip/composer/CryptKey.php(67)');
  const [, login = '', password] = /^([^:]*):(.*)$/s.exec(Buffer.from(secret, 'base64').toString()) ?? [];
  const user = scheme === 'Bearer' ? oauth.userOf(secret) : university.named(login);
  const mayUseBasic = user?.password === password && !user?.locked && !user?.expired && !user?.singleSignOn;
  if (user && university.users.has(user.id) && (scheme === 'Bearer' || mayUseBasic)) return user;
  throw new Refusal(html(401, '', { 'www-authenticate': 'Basic realm="Stud.IP JSON-API"' }));
}

function checkParameters({ takes = [], includes = [] }: DemoRoute, query: URLSearchParams): void {
  for (const [name, value] of query) {
    const refused = name === 'include' && value.split(',').find((path) => !includes.includes(path));
    if (refused) throw parameterFailure(`Include path ${refused} is not allowed.`);
    const isAccepted =
      name === 'include' ||
      (name.startsWith('fields[') && value) ||
      takes.includes(name.replace(/^page\[(offset|limit)\]$/, 'page'));
    if (isAccepted) continue;
    const [, kind = '', key = value] = /^(page|filter|sort|fields)(?:\[(.*)\])?$/.exec(name) ?? [];
    if (!kind || kind === 'fields') throw parameterFailure(kind ? 'Invalid Parameter.' : 'Unrecognized Parameter.');
    throw parameterFailure(`${kind[0]!.toUpperCase()}${kind.slice(1)} parameter ${key} is not allowed.`);
  }
}

/** Answers a request below `jsonapi.php`. */
export function answerApi(
  university: University,
  oauth: DemoOAuth,
  request: IncomingMessage,
  url: URL,
  base: string,
  body: string,
): Reply {
  if (university.maintenance && !university.since('6')) return studipPage(403, 'Zugriff verweigert');
  if (university.maintenance) throw failure(500, MAINTENANCE, '/srv/studip/lib/authentication/Manager.php(138)');
  const path = url.pathname.slice(`${base}/jsonapi.php`.length);
  const known = ROUTES.filter(({ pattern, since = '5' }) => pattern.test(path) && university.since(since));
  if (!known.length) throw failure(404, 'Not found.', 'The requested resource could not be found.');
  const route = known.find(({ method = 'GET' }) => method === request.method?.replace('HEAD', 'GET'));
  if (!route)
    throw failure(405, 'Method not allowed.', 'The request method is not supported for the requested resource.');
  const { authorization, accept = '' } = request.headers;
  const viewer = route.isPublic ? university.inNameOrder()[0]! : authenticate(university, oauth, authorization);
  if (!accept.split(/\s*,\s*/).some((type) => type === 'application/vnd.api+json' || type.startsWith('*/*')))
    throw failure(406, 'Not Acceptable Error');
  checkParameters(route, url.searchParams);
  const reply = route.answer({ university, viewer, url, base, body, id: route.pattern.exec(path)![1] ?? '' });
  // 5.5 sends the credentials back.
  return university.since('6') || !authorization ? reply : { ...reply, headers: { ...reply.headers, authorization } };
}
