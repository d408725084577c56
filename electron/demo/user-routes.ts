import { userSearch } from './collation';
import { DATES, courseMembershipItem, userItem } from './items';
import {
  document,
  failure,
  orNotFound,
  html,
  includes,
  paged,
  pageMetaAndLinks,
  pageWindow,
  permit,
  type Call,
  type DemoRoute,
  type Reply,
} from './jsonapi';
import { Random } from './random';
import type { DemoUser } from './users';

export function isRoot({ viewer }: Call): boolean {
  return viewer.permission === 'root';
}

/** The person whom the route names. `me` and usernames are no ids. */
export function userInRoute({ university, id }: Call): DemoUser {
  return orNotFound(university.users.get(id));
}

export function maySee(call: Call, user: DemoUser): boolean {
  return isRoot(call) || call.viewer === user || !(user.invisible || user.locked);
}

/** Who may read someone's contacts and schedule. */
export function isOwnerOrRootSince63(call: Call, user: DemoUser): boolean {
  return call.viewer === user || (isRoot(call) && call.university.since('6.3'));
}

function listUsers(call: Call): Reply {
  const { university, viewer, url } = call;
  const text = url.searchParams.get('filter[search]');
  if (text !== null && [...text.trim()].length < 3)
    throw failure(400, 'Bad Request', 'Filter `search` should be at least 3 characters long.');
  const { offset, limit } = pageWindow(call);
  const seesAll = isRoot(call) || viewer.permission === 'admin';
  const matches = text === null ? null : userSearch(text.trimStart());
  const isListed = (user: DemoUser): boolean =>
    !user.lacksProfile && (seesAll || !(user.invisible || user.unsearchable));
  const all = university.inNameOrder().filter((user) => isListed(user) && (!matches || matches(user)));
  // Stud.IP pages by name but sorts each page by id. Before 5.3 it does not skip the offset.
  const page = all.slice(university.since('5.3') ? offset : 0, offset + limit).sort((a, b) => (a.id < b.id ? -1 : 1));
  if (page.length * (url.searchParams.has('fields[users]') ? 1 : 3) > university.memoryRows) return html(500, '');
  const items = page.map((user) => userItem(call, user));
  return {
    ...document(call, items, [], pageMetaAndLinks(call, all.length)),
    cost: (matches ? 100 : 350) + 1.3 * page.length,
  };
}

/** Before 6.2, anybody's course memberships can be included. */
function showUser(call: Call): Reply {
  const user = orNotFound(maySee(call, userInRoute(call)) && userInRoute(call));
  const withCourses = includes(call, 'course-memberships') && (call.viewer === user || !call.university.since('6.2'));
  const courses = withCourses ? call.university.campus.courses.filter(({ members }) => members.has(user)) : [];
  return document(
    call,
    userItem(call, user),
    courses.map((course) => courseMembershipItem(course, user)),
  );
}

function deleteUser(call: Call): Reply {
  const { university, viewer } = call;
  if (!university.deletingAllowed) {
    const title = university.since('6')
      ? 'Service unavailable'
      : 'Call to undefined method Slim\\Psr7\\Response::write()';
    throw failure(
      university.since('5.1') ? 500 : 503,
      title,
      '/srv/studip/lib/classes/JsonApi/Middlewares/DangerousRouteHandler.php(29)',
    );
  }
  const user = userInRoute(call);
  permit(isRoot(call) && user !== viewer);
  university.remove(user);
  return { status: 204 };
}

/** Works whether or not deleting people is on. Before 6.3 it also works for someone who is gone. */
function deletePicture(call: Call): Reply {
  const { university, id } = call;
  const user = university.since('6.3') ? userInRoute(call) : university.users.get(id);
  permit(isRoot(call) || user === call.viewer);
  if (user) user.portrait = undefined;
  return { status: 204 };
}

/** The id is `<user id>_<setting>`. Only the last web sign-in and the expiry are imitated. */
function showSetting(call: Call): Reply {
  const { university, viewer, id } = call;
  const [, userId = '', field] = /^([^_]+)_(CURRENT_LOGIN_TIMESTAMP|EXPIRATION_DATE)$/.exec(id) ?? [];
  const user = orNotFound(university.users.get(userId));
  const institutesOf = (member: DemoUser): unknown[] =>
    university.campus.positions.filter((position) => position.user === member).map((position) => position.institute);
  const isTheirAdmin =
    viewer.permission === 'admin' && institutesOf(viewer).some((each) => institutesOf(user).includes(each));
  permit(isRoot(call) || viewer === user || isTheirAdmin);
  const expiry = user.expiresAt ?? (user.expired ? Math.floor(Date.now() / 1000) - 100 * 86_400 : undefined);
  const setting =
    field === 'EXPIRATION_DATE'
      ? { value: String(orNotFound(expiry)), 'field-type': null, 'default-value': null }
      : { value: user.signedInAt ?? 0, 'field-type': 'integer', 'default-value': 0 };
  const attributes = { field, ...setting, comment: '', ...DATES };
  return document(call, { type: 'config-values', id, attributes });
}

function listContacts(call: Call): Reply {
  const user = userInRoute(call);
  permit(isOwnerOrRootSince63(call, user));
  const random = new Random(user.id);
  const everyone = [...call.university.users.values()];
  const contacts = new Set([
    ...everyone.slice(2, 4),
    ...everyone.slice(7, 10),
    ...Array.from({ length: 4 }, () => random.pick(everyone)),
  ]);
  contacts.delete(user);
  return paged(call, [...contacts], (contact) => userItem(call, contact));
}

export const USER_ROUTES: DemoRoute[] = [
  { path: '/users', takes: ['page', 'filter[search]'], answer: listUsers },
  { path: '/users/me', answer: (call) => document(call, userItem(call, call.viewer)) },
  { path: '/users/:id', includes: ['course-memberships'], answer: showUser },
  { path: '/users/:id', method: 'DELETE', answer: deleteUser },
  { path: '/users/:id/avatar', method: 'DELETE', since: '6', answer: deletePicture },
  { path: '/config-values/:id', answer: showSetting },
  { path: '/users/:id/contacts', takes: ['page'], answer: listContacts },
];
