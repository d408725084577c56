import { beforeAll, describe, expect, test } from 'vitest';
import { Log } from '../../electron/storage/log';
import { fetchActivities } from '../../electron/studip/activities';
import { fetchComments, fetchConversations } from '../../electron/studip/blubber';
import { fetchEvents, fetchSchedule } from '../../electron/studip/calendar';
import { Connection } from '../../electron/studip/connection';
import * as courses from '../../electron/studip/courses';
import { fetchVersion } from '../../electron/studip/discovery';
import { fetchInstitutes, fetchMemberships, fetchPositions, fetchStaff } from '../../electron/studip/institutes';
import { Network } from '../../electron/studip/network';
import { refreshTokens } from '../../electron/studip/oauth';
import { deletePerson, fetchContacts, fetchPeople, fetchProfile } from '../../electron/studip/users';
import { later } from '../support/cleanup';
import { codeOf, QUICK } from '../support/kartei';
import { serve } from '../support/studip';
import { threads } from '../support/worker';
import { recordingsOf, routeOf, VERSIONS } from './recordings';

const value = (resource, name) => String(resource.attributes?.[name] ?? '').trim();
const fields = (resource, names) =>
  Object.fromEntries(Object.entries(names).map(([ours, theirs]) => [ours, value(resource, theirs)]));
const related = (resource, name) => resource.relationships[name]?.data?.id;
const distinct = (resources, key = (each) => each.id) => [
  ...new Map(resources.map((each) => [key(each), each])).values(),
];
const included = (body, id) => body.included?.find((each) => each.id === id);
const person = (user) => ({
  id: user.id,
  ...fields(user, {
    username: 'username',
    familyName: 'family-name',
    givenName: 'given-name',
    namePrefix: 'name-prefix',
    nameSuffix: 'name-suffix',
    permission: 'permission',
    email: 'email',
  }),
});
const position = (each) =>
  fields(each, { role: 'permission', room: 'location', phone: 'phone', officeHours: 'office-hours' });
const course = (each) => ({
  id: each.id,
  ...fields(each, { title: 'title', number: 'course-number' }),
  startSemesterId: related(each, 'start-semester'),
});
const byStart = (a, b) => Date.parse(a.start) - Date.parse(b.start);

/** Asked for with fewer fields than the client ever asks for, so it does not say who the people are. */
function lacksNames({ request }) {
  const [, asked] = /fields\[users\]=([^&]*)/.exec(decodeURIComponent(request.path)) ?? [];
  return asked !== undefined && !['username', 'permission', 'family-name'].every((name) => asked.includes(name));
}

/** Per route: how the client reads it, and what it must make of a recorded body. */
const READERS: [RegExp, (api, id, recording) => Promise<unknown>, (body) => unknown][] = [
  [
    /^\/users$/,
    (api) => fetchPeople(api, { offset: 0, limit: 30 }),
    (body) => ({ total: body.meta.page.total, items: body.data.map(person) }),
  ],
  [
    /^\/users\/([^/]+)$/,
    (api, id, { request }) => (request.method === 'DELETE' ? deletePerson(api, id) : fetchProfile(api, id)),
    ({ data }) => ({
      ...person(data),
      ...fields(data, {
        phone: 'phone',
        homepage: 'homepage',
        address: 'address',
        lockComment: 'lock-comment',
        matriculationNumber: 'matriculation-number',
      }),
      ...('locked' in data.attributes && { locked: data.attributes.locked }),
    }),
  ],
  [/^\/users\/(\w+)\/contacts$/, fetchContacts, (body) => body.data.map(person)],
  [
    /^\/users\/(\w+)\/institute-memberships$/,
    (api, id) => fetchMemberships(api, id),
    (body) =>
      body.data
        .filter((each) => each.attributes.visible !== false)
        .map((each) => ({
          ...position(each),
          instituteName: included(body, related(each, 'institute'))?.attributes.name ?? '',
        })),
  ],
  [/^\/users\/(\w+)\/courses$/, (api, id) => courses.fetchCourses(api, id), (body) => distinct(body.data).map(course)],
  [
    /^\/users\/(\w+)\/schedule$/,
    (api, id) => fetchSchedule(api, id),
    (body) =>
      body.data.map((each) => ({
        ...fields(each, { title: 'title', start: 'start', end: 'end' }),
        weekday: each.attributes.weekday || 7,
      })),
  ],
  [
    /^\/users\/(\w+)\/events$/,
    (api, id) => fetchEvents(api, id, 1.8e9),
    (body) =>
      body.data
        .map((each) => ({
          ...fields(each, { title: 'title', start: 'start', end: 'end' }),
          allDay: /T00:00:00.*T23:59:59/.test(each.attributes.start + each.attributes.end),
        }))
        .sort(byStart),
  ],
  [
    /^\/users\/(\w+)\/activitystream$/,
    (api, id) => fetchActivities(api, id, 0),
    (body) => ({
      total: body.meta.page.total,
      items: body.data.map((each) => fields(each, { title: 'title', html: 'content', type: 'activity-type' })),
    }),
  ],
  [
    /^\/users\/(\w+)\/blubber-threads$/,
    (api, id) => fetchConversations(api, id, false),
    (body) => body.data.map((each) => fields(each, { name: 'name', at: 'latest-activity' })),
  ],
  [/^\/blubber-postings$/, (api) => fetchConversations(api, 'x', true), () => []],
  [
    /^\/blubber-threads\/(\w+)\/comments$/,
    fetchComments,
    (body) =>
      body.data.map((each) => ({
        html: value(each, 'content-html'),
        author: included(body, related(each, 'author'))?.attributes['formatted-name'] ?? '',
      })),
  ],
  [
    /^\/institutes$/,
    (api) => fetchInstitutes(api),
    (body) =>
      body.data.map((each) => ({
        ...fields(each, { name: 'name', street: 'street' }),
        facultyId: each.attributes['is-faculty'] ? '' : related(each, 'faculty'),
      })),
  ],
  [
    /^\/institutes\/(\w+)\/memberships$/,
    (api, id, { response }) =>
      response.body.included ? fetchStaff(api, id) : fetchPositions(api, id, new AbortController().signal),
    (body) =>
      body.data.map((each) =>
        body.included
          ? { ...position(each), person: person(included(body, related(each, 'user'))) }
          : [related(each, 'user'), position(each)],
      ),
  ],
  [/^\/courses\/(\w+)$/, courses.fetchCourse, (body) => course(body.data)],
  [
    /^\/courses\/(\w+)\/memberships$/,
    (api, id, { response }) =>
      response.body.included ? courses.fetchCourseMembers(api, id) : courses.fetchMemberIds(api, id, 'dozent'),
    (body) =>
      body.data.map((each) =>
        body.included
          ? { role: value(each, 'permission'), person: { id: related(each, 'user') } }
          : related(each, 'user'),
      ),
  ],
  [
    /^\/semesters$/,
    courses.fetchSemesters,
    (body) => body.data.map((each) => fields(each, { title: 'title', start: 'start', end: 'end' })),
  ],
  [
    /^\/studip\/properties$/,
    (api) => fetchVersion(api),
    (body) => body.data.find((each) => each.id === 'studip-version').attributes.value,
  ],
];

function expectedCode({ name, response }) {
  if (name.startsWith('maintenance')) return 'maintenance';
  if (name.startsWith('delete-off') && response.status === 500) return 'delete-disabled';
  if (name === 'oauth-bearer-no-keys') return 'oauth-unavailable';
  if (name.startsWith('blubber-postings')) return 'no-route';
  return {
    400: 'bad-request',
    401: 'unauthorized',
    403: 'forbidden',
    404: 'not-found',
    406: 'bad-request',
    500: 'server-error',
  }[response.status];
}

let answers: (path: string) => { status: number; headers: object; body: unknown };
let target;
const NO_ROUTE = {
  status: 404,
  headers: { 'content-type': 'application/json' },
  body: { errors: [{ title: 'Not found.' }] },
};
const NO_MORE = {
  status: 200,
  headers: { 'content-type': 'application/vnd.api+json' },
  body: { data: [], meta: { page: { total: 0 } } },
};

beforeAll(async () => {
  const site = await serve((request, response) => {
    const { status, headers, body } = answers(decodeURIComponent(request.url!));
    response.writeHead(status, headers as never).end(typeof body === 'string' ? body : JSON.stringify(body));
  });
  const network = new Network(async () => [null], threads.certificates);
  later(() => network.close());
  target = { site, network, caFile: '', log: new Log(null), timing: QUICK };
});

describe.each(Object.keys(VERSIONS))('the client and Stud.IP %s', (version) => {
  const all = recordingsOf(version);
  test('has recordings to read', () => expect(all.length).toBeGreaterThan(360));

  for (const recording of all.filter(({ request }) => /GET|DELETE/.test(request.method))) {
    const route = routeOf(recording);
    const [pattern, read, expected] = READERS.find(([pattern]) => pattern.test(route)) ?? [];
    if (!pattern) continue;
    test(`reads ${recording.name}`, async () => {
      const { response } = recording;
      answers = (path) =>
        path.startsWith('/jsonapi.php/v1/institutes/') && route.startsWith('/users')
          ? NO_ROUTE
          : /offset\]=[1-9]/.test(path)
            ? NO_MORE
            : response;
      const result = read!(new Connection(target), pattern.exec(route)![1], recording);
      if (response.status >= 300) expect(await codeOf(result)).toBe(expectedCode(recording));
      else if (lacksNames(recording)) expect(await codeOf(result)).toBe('bad-answer');
      else if (response.status === 204) expect(await codeOf(result)).toBe('ok');
      else expect({ result: await result }).toMatchObject({ result: expected!(response.body) });
    });
  }

  for (const { name, response } of all.filter(
    ({ name, request }) => /^course-memberships-/.test(name) && request.path.includes('/users/'),
  )) {
    test(`takes the roles, or does without them, from ${name}`, async () => {
      const own = all.find((each) => each.name === 'courses-self').response;
      answers = (path) => (path.includes('/course-memberships') ? response : own);
      const roleIn = (id) =>
        response.body.data?.find((each) => related(each, 'course') === id)?.attributes.permission ?? '';
      expect(await courses.fetchCoursesWithRoles(new Connection(target), 'x')).toMatchObject(
        distinct(own.body.data).map(({ id }) => ({ id, role: roleIn(id) })),
      );
    });
  }

  for (const { name, response } of all.filter(
    ({ request }) => request.method === 'POST' && request.path.endsWith('oauth2/token'),
  )) {
    test(`reads the token answer ${name}`, async () => {
      answers = () => response;
      const tokens = refreshTokens({ ...target, clientId: '1' }, 'old');
      if (response.status === 200)
        expect(await tokens).toMatchObject({
          access: response.body.access_token,
          refresh: response.body.refresh_token,
        });
      else expect(await codeOf(tokens)).toBe('oauth-refused');
    });
  }

  for (const { name, response } of all.filter(({ name }) => /^base-(dispatch|no-script|doc-api-path)$/.test(name))) {
    test(`takes ${name} for a web page`, async () => {
      answers = () => response;
      expect(await codeOf(fetchVersion(new Connection(target)))).toBe('login-page');
    });
  }
});
