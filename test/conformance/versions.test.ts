import { describe, expect, test } from 'vitest';
import { Log } from '../../electron/storage/log';
import { fetchConversations } from '../../electron/studip/blubber';
import { Connection } from '../../electron/studip/connection';
import { fetchCourses } from '../../electron/studip/courses';
import { fetchPositions } from '../../electron/studip/institutes';
import { Network } from '../../electron/studip/network';
import { refreshTokens } from '../../electron/studip/oauth';
import { basicHeader } from '../../electron/studip/sign-in';
import { later } from '../support/cleanup';
import { codeOf, QUICK } from '../support/kartei';
import { serve, startStudip } from '../support/studip';
import { threads } from '../support/worker';
import { recordingsOf, VERSIONS } from './recordings';

const namesIn = (resources, part: string) =>
  [...new Set(resources.flatMap((each) => Object.keys(each[part] ?? {})))].sort();

describe.each(Object.entries({ '5.2': '5.2.9', ...VERSIONS }))(
  'what differs between versions, on Stud.IP %s',
  (folder, version) => {
    const all = recordingsOf(`more/${folder}`);
    const recorded = (name: string) => all.find((each) => each.name === name);
    const isOld = folder === '5.2';

    /** A server that gives the recorded answer, as the only page. */
    async function replaying(name: string) {
      const { status, headers, body } = recorded(name).response;
      const site = await serve((_, answer) =>
        answer
          .writeHead(status, { 'content-type': headers['content-type'] })
          .end(typeof body === 'string' ? body : JSON.stringify({ ...body, meta: undefined })),
      );
      const network = new Network(async () => [null], threads.certificates);
      later(() => network.close());
      const target = { network, site, caFile: '', log: new Log(null), timing: QUICK, clientId: '1' };
      return { target, api: new Connection(target), data: body.data };
    }

    test('the client reads an institute’s members, or knows that there is no such list', async () => {
      const { api, data } = await replaying('institute-members');
      const positions = fetchPositions(api, 'x', new AbortController().signal);
      if (isOld) expect(await codeOf(positions)).toBe('no-staff-list');
      else
        expect(await positions).toMatchObject(
          data.map(({ relationships, attributes }) => [relationships.user.data.id, { role: attributes.permission }]),
        );
    });

    test('the client reads someone’s courses as root, or is refused', async () => {
      const { api, data } = await replaying('user-courses-other-as-root');
      if (isOld) expect(await codeOf(fetchCourses(api, 'x'))).toBe('forbidden');
      else expect(await fetchCourses(api, 'x')).toMatchObject(data.map(({ id }) => ({ id })));
    });

    test('the client reads when a chat was active and who takes part', async () => {
      const { api, data } = await replaying('blubber-threads-self');
      const [{ attributes, relationships }] = data;
      const [chat] = await fetchConversations(api, 'x', false);
      expect([chat.name, chat.at, chat.personIds!.sort()]).toEqual([
        attributes.name ?? '',
        attributes['latest-activity'] ?? attributes.mkdate,
        relationships.mentions.data.map(({ id }) => id).sort(),
      ]);
    });

    test.each([
      ['institute-members', 'root', ({ university }) => university.campus.institutes[1]],
      ['user-courses-other-as-root', 'root', (studip) => studip.user('dozent')],
      ['blubber-threads-self', 'dozent', (studip) => studip.user('dozent')],
    ])('the demo server answers %s alike', async (name, login, subjectIn) => {
      const { request, response } = recorded(name);
      const studip = await startStudip({ version, size: 14 });
      const path = request.path.replace(/^\/studip/, '').replace(/[0-9a-f]{32}/, subjectIn(studip).id);
      const answer = await fetch(studip.site + path, { headers: { authorization: basicHeader(login, 'demo') } });
      const { data = [], errors } = await answer.json();
      expect([answer.status, errors?.[0].title]).toEqual([response.status, response.body.errors?.[0].title]);
      const real = response.body.data ?? [];
      expect(data.length > 0).toBe(real.length > 0);
      for (const part of ['attributes', 'relationships'])
        expect(namesIn(real, part)).toEqual(expect.arrayContaining(namesIn(data, part)));
      // Courses have many attributes that Kartei does not read.
      if (!name.includes('courses')) expect(namesIn(data, 'attributes')).toEqual(namesIn(real, 'attributes'));
    });

    test('the demo server has the same account fields in its list of people', async () => {
      const { request, response } = recorded('users-list-account-fields');
      const studip = await startStudip({ version, size: 14 });
      const path = request.path.replace(/^\/studip/, '').replace('gesperrtdoz', 'lriegel');
      const answer = await fetch(studip.site + path, { headers: { authorization: basicHeader('root', 'demo') } });
      expect(namesIn((await answer.json()).data, 'attributes')).toEqual(namesIn(response.body.data, 'attributes'));
    });

    if (!folder.startsWith('5')) return;

    test('the client takes a refresh during maintenance for that, and the demo server answers it alike', async () => {
      const { target } = await replaying('oauth-token-maintenance');
      expect(await codeOf(refreshTokens(target, 'valid'))).toBe('maintenance');
      const studip = await startStudip({ version, size: 14 });
      studip.university.maintenance = true;
      const answer = await fetch(`${studip.site}/dispatch.php/api/oauth2/token`, { method: 'POST', body: '' });
      const { status, body } = recorded('oauth-token-maintenance').response;
      expect([answer.status, await answer.text()]).toEqual([status, body]);
    });
  },
);

test.each(Object.entries(VERSIONS))(
  'neither Stud.IP %s nor the demo server lists the role user at an institute, even to root',
  async (folder, version) => {
    const { response } = recordingsOf(folder).find(({ name }) => name === 'institute-members-as-root');
    const studip = await startStudip({ version, size: 14 });
    const { institute } = studip.university.campus.positions.find(({ role }) => role === 'user')!;
    const answer = await fetch(`${studip.site}/jsonapi.php/v1/institutes/${institute.id}/memberships`, {
      headers: { authorization: basicHeader('root', 'demo') },
    });
    for (const { data } of [response.body, await answer.json()]) {
      const roles = data.map(({ attributes }) => attributes.permission);
      expect([roles.includes('dozent'), roles.includes('user')]).toEqual([true, false]);
    }
  },
);
