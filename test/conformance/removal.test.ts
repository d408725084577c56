import { describe, expect, test } from 'vitest';
import { Log } from '../../electron/storage/log';
import { Connection } from '../../electron/studip/connection';
import { Network } from '../../electron/studip/network';
import { basicHeader } from '../../electron/studip/sign-in';
import { fetchExpiry, fetchLastSignIn } from '../../electron/studip/account-times';
import { canDeletePictures, deletePicture } from '../../electron/studip/users';
import { later } from '../support/cleanup';
import { codeOf, QUICK } from '../support/kartei';
import { serve, startStudip } from '../support/studip';
import { threads } from '../support/worker';
import { recordingsOf, VERSIONS } from './recordings';

/** Who asks about whom, in the demo's people. Its admin shares an institute with its lecturer. */
const CASTS = {
  'config-value-last-login-as-root': ['root', 'dozent'],
  'config-value-last-login-as-admin': ['admin', 'dozent'],
  'config-value-last-login-as-autor': ['autor', 'dozent'],
  'config-value-last-login-foreign-as-admin': ['admin', 'user'],
  'config-value-last-login-never': ['root', 'user'],
  'config-value-expiration-as-root': ['root', 'dozent'],
  'config-value-expiration-none': ['root', 'dozent'],
  'avatar-delete-as-root': ['root', 'dozent'],
};

describe.each(Object.entries({ '5.2': '5.2.9', ...VERSIONS }))(
  'sign-in times and pictures on Stud.IP %s',
  (folder, version) => {
    const all = recordingsOf(`more/${folder}`);

    test.each(Object.keys(CASTS))('the client sends and reads %s', async (name) => {
      const { request, response } = all.find((each) => each.name === name);
      const [, base, id] = /^(.*)\/jsonapi.*?([0-9a-f]{32})/.exec(request.path)!;
      const sent: string[] = [];
      const origin = await serve(({ method, url }, answer) => {
        sent.push(`${method} ${url}`);
        answer.writeHead(response.status, { 'content-type': 'application/json' }).end(JSON.stringify(response.body));
      });
      const network = new Network(async () => [null], threads.certificates);
      later(() => network.close());
      const api = new Connection({ network, site: origin + base, caFile: '', log: new Log(null), timing: QUICK });
      if (request.method === 'DELETE')
        expect(await codeOf(deletePicture(api, id))).toBe(canDeletePictures(version) ? 'ok' : 'no-route');
      else if (name.includes('expiration'))
        expect(await fetchExpiry(api, id)).toBe(
          response.status === 200 ? response.body.data.attributes.value * 1000 : 0,
        );
      else
        expect(await fetchLastSignIn(api, id)).toBe(
          response.status === 200 ? response.body.data.attributes.value * 1000 : null,
        );
      expect(sent).toEqual([`${request.method} ${request.path}`]);
    });

    test.each(Object.entries(CASTS))('the demo server answers %s alike', async (name, [viewer, subject]) => {
      const { request, response } = all.find((each) => each.name === name);
      const studip = await startStudip({ version, size: 14 });
      const { positions } = studip.university.campus;
      positions.push({
        ...positions.find(({ user }) => user.username === 'dozent')!,
        user: studip.user('admin'),
        role: 'admin',
      });
      const setting = name.includes('expiration') ? 'expiresAt' : 'signedInAt';
      studip.user(subject)[setting] = response.body.data?.attributes.value || undefined;
      const path = request.path.replace(/^\/studip/, '').replace(/[0-9a-f]{32}/, studip.user(subject).id);
      const answer = await fetch(studip.site + path, {
        method: request.method,
        headers: { authorization: basicHeader(viewer, 'demo') },
      });
      const facts = ({ data, errors }) => [
        data?.type,
        { ...data?.attributes, mkdate: 0, chdate: 0 },
        errors?.[0].title,
      ];
      expect([answer.status, facts(JSON.parse((await answer.text()) || '{}'))]).toEqual([
        response.status,
        facts(response.body),
      ]);
    });
  },
);
