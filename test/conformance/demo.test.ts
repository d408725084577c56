import { request as send } from 'node:http';
import { text } from 'node:stream/consumers';
import { beforeAll, describe, expect, test } from 'vitest';
import { chatId } from '../../electron/demo/social-routes';
import { startStudip, type Studip } from '../support/studip';
import { recordingsOf, routeOf, VERSIONS } from './recordings';

/** Kinds of request that Kartei never sends, and that the demo therefore does not imitate. */
const NEVER_SENT = [
  /^(users?|me)-include-(?!nope|course-memberships-other)|-include(-owner|-semesters|-faculty)?$/,
  /^activitystream-(context|object-type|start)|^events-ics|^news-|^discovery|^blubber-threads-(all|public)/,
  /^(contacts-relationship|course-events|course-membership-other|search-array|options|head|gzip)/,
  /cookie|^base-|^oauth-|^avatar-|^after-delete|strict$/,
];

/** What the recorded people are like, as far as the list does not tell. */
const TRAITS = {
  'invisible.no': { invisible: true },
  'invisible.never': { invisible: true },
  'invisible.dozent': { invisible: true },
  nosearch: { unsearchable: true },
  'locked.lars': { locked: true },
  'locked.dozent': { locked: true },
  'expired.eva': { expired: true },
  'sso.sam': { singleSignOn: true },
  'umlaut.pw': { password: 'pä:ßwört' },
  'profile.hidden': { hidesProfile: true },
  'profile.nosettings': { noSettings: true },
};
const CAST = {
  'root@studip': 'root',
  test_admin: 'admin',
  test_dozent: 'dozent',
  test_tutor: 'tutor',
  test_autor: 'autor',
};

const resourcesOf = (body) => [body?.data ?? [], body?.included ?? []].flat().filter((each) => each.attributes);
const kindOf = (value) => (value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value);

describe.each(Object.entries(VERSIONS))('the demo server and Stud.IP %s', (folder, version) => {
  const all = recordingsOf(folder);
  const recorded = (name) => all.find((each) => each.name === name);
  /** For the id of a recorded course, institute, semester or chat, that of its counterpart in the demo. */
  const ids = new Map<string, string>();
  /** By type of resource, the attributes with their kinds of value and the relationships that a real server sent. */
  const recordedFacts = new Map<string, Set<string>>();
  let studip: Studip;
  let chatPartner;

  test('has recordings to follow', () => expect(all.length).toBeGreaterThan(360));

  // The demo's own people make way for the recorded ones, so that even the hits of a search can be compared.
  beforeAll(async () => {
    studip = await startStudip({ version, size: 14 });
    const { university } = studip;
    const cast = new Map(Object.entries(CAST).map(([theirs, ours]) => [theirs, studip.user(ours)]));
    chatPartner = studip.user('amueller');
    for (const user of [...university.users.values()]) university.users.delete(user.id);
    for (const { id, attributes: a } of recorded('users-all-as-root').response.body.data) {
      const facts = {
        id,
        username: a.username,
        given: a['given-name'],
        family: a['family-name'],
        prefix: a['name-prefix'],
        suffix: a['name-suffix'],
        permission: a.permission,
        email: a.email,
      };
      university.add(
        Object.assign(
          cast.get(a.username) ?? {},
          facts,
          { password: 'demo', noSettings: !('phone' in a) },
          TRAITS[a.username],
        ),
      );
    }
    const { courses, institutes, semesters } = university.campus;
    const idIn = (name) =>
      /[0-9a-f]{32}/.exec(recorded(name).request.path.split('?')[Number(name.includes('semester'))])![0];
    ids
      .set(idIn('course'), courses[0].id)
      .set(idIn('course-hidden-nonmember'), courses[4].id)
      .set(idIn('blubber-thread-comments'), chatId(chatPartner));
    ids
      .set(idIn('institute'), institutes[1].id)
      .set(idIn('institute-faculty'), institutes[0].id)
      .set(idIn('courses-filter-semester'), semesters[2].id);
    for (const { type, attributes, relationships = {} } of all.flatMap(({ response }) => resourcesOf(response.body))) {
      const facts = [
        ...Object.entries(attributes).flatMap(([name, value]) => [`${name}: null`, `${name}: ${kindOf(value)}`]),
        ...Object.keys(relationships),
      ];
      recordedFacts.set(type, new Set([...(recordedFacts.get(type) ?? []), ...facts, 'cellphone: string']));
    }
  });

  async function replay({ name, request }) {
    const { university } = studip;
    const before = [...university.users.values()];
    Object.assign(university, {
      maintenance: name.startsWith('maintenance'),
      deletingAllowed: name.startsWith('delete-on'),
    });
    const extra =
      name === 'blubber-thread-comments' && university.add({ ...before[0], id: chatPartner.id, username: 'amueller' });
    const password = name.includes('wrong-password') ? 'wrong' : (TRAITS[request.as]?.password ?? 'demo');
    const basic = Buffer.from(`${request.as}:${password}`, name.endsWith('latin1') ? 'latin1' : 'utf8').toString(
      'base64',
    );
    const headers = { accept: '*/*', ...(request.as && { authorization: `Basic ${basic}` }) };
    for (const [header, value] of Object.entries(request.headers ?? {})) headers[header.toLowerCase()] = value;
    if (name === 'accept-missing') delete headers.accept;
    const path = request.path
      .replace(/[0-9a-f]{32}/g, (id) => ids.get(id) ?? id)
      .replace('1780000000', String(university.campus.semesters[1].start));
    const once = () =>
      new Promise((resolve) => send(studip.site + path, { method: request.method, headers }, resolve).end());
    if (name === 'delete-on-twice') (await once()).resume();
    const answer = await once();
    const content = await text(answer);
    if (extra) university.remove(extra);
    if (request.method === 'DELETE') for (const user of before) university.add(user);
    return {
      status: answer.statusCode,
      headers: answer.headers,
      body: /json/.test(answer.headers['content-type']) ? JSON.parse(content) : content,
    };
  }

  for (const recording of all.filter(({ name }) => !NEVER_SENT.some((pattern) => pattern.test(name)))) {
    test(`answers ${recording.name} alike`, async () => {
      const real = recording.response;
      const demo = await replay(recording);
      expect(demo.status).toBe(real.status);
      if (real.status === 204) return;
      expect(demo.headers['content-type'].split(';')[0]).toBe(real.headers['content-type'].split(';')[0]);
      if (typeof real.body === 'string') return expect(!!demo.body).toBe(!!real.body);
      if (real.body.errors) return expect(real.body.errors[0].title).toContain(demo.body.errors[0].title);
      expect([kindOf(demo.body.data), Object.keys(demo.body.meta?.page ?? {})]).toEqual([
        kindOf(real.body.data),
        Object.keys(real.body.meta?.page ?? {}),
      ]);
      for (const { type, attributes, relationships = {} } of resourcesOf(demo.body)) {
        const facts = [
          ...Object.entries(attributes).map(([name, value]) => `${name}: ${kindOf(value)}`),
          ...Object.keys(relationships),
        ];
        expect(
          facts.filter((fact) => !recordedFacts.get(type)?.has(fact)),
          `made up in ${type}`,
        ).toEqual([]);
      }
      const route = routeOf(recording);
      if (/^\/users\/[^/]+$/.test(route))
        expect(Object.keys(demo.body.data.attributes).sort()).toEqual(Object.keys(real.body.data.attributes).sort());
      if (route !== '/users') return;
      expect(demo.body.meta).toEqual(real.body.meta);
      const offsets = ({ links = {} }) =>
        Object.entries(links)
          .map(([name, link]) => `${name} ${/offset%5D=(\d+)/.exec(link)![1]}`)
          .sort();
      if (real.body.meta.page.limit) expect(offsets(demo.body)).toEqual(offsets(real.body));
      if (real.body.data.length === real.body.meta.page.total)
        expect(demo.body.data.map(({ id }) => id).sort()).toEqual(real.body.data.map(({ id }) => id).sort());
    });
  }
});
