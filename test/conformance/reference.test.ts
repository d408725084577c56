import { expect, test } from 'vitest';
import { identify } from '../../electron/directory/identify';
import { readFresh } from '../../electron/directory/resources';
import { setAllowDelete } from '../../electron/removal/permit';
import { codeOf, signedIn, usernames } from '../support/kartei';
import { serve } from '../support/studip';

/** A server with nothing but what the official reference describes: no other routes, parameters or attributes. */
async function referenceServer() {
  const state = { deleting: false, users: ['root', 'lehrer', 'gast'] };
  const user = (name) => ({
    type: 'users',
    id: name.padEnd(32, '0'),
    attributes: {
      username: name,
      'formatted-name': `Test ${name}`,
      'family-name': name,
      'given-name': 'Test',
      'name-prefix': '',
      'name-suffix': '',
      permission: name === 'root' ? 'root' : 'dozent',
      email: `${name}@localhost`,
      phone: null,
      homepage: null,
      address: null,
    },
    relationships: {
      'blubber-postings': { links: { related: `jsonapi.php/v1/blubber-postings?filter[user]=${name}` } },
    },
    meta: [],
  });
  const site = await serve(({ url, method, headers }, response) => {
    const { pathname, searchParams } = new URL(url!, 'http://127.0.0.1');
    const send = (status, body = { errors: [{ title: 'Error' }] } as unknown) =>
      response.writeHead(status, { 'content-type': 'application/vnd.api+json' }).end(JSON.stringify(body));
    const [, resource, id, relation] =
      /^\/jsonapi\.php\/v1\/(users|blubber-postings)(?:\/(\w+))?(\/institute-memberships)?$/.exec(pathname) ?? [];
    if (!resource || (method === 'DELETE' && !state.deleting)) return response.writeHead(404).end();
    if (headers.authorization !== `Basic ${btoa('root:demo')}`) return response.writeHead(401).end();
    if (resource !== 'users')
      return send(200, { data: [{ type: 'blubber-postings', id: 'p', attributes: { content: '1 < 2' } }] });
    if ([...searchParams.keys()].some((name) => id || !/^(page\[(offset|limit)\]|filter\[search\])$/.test(name)))
      return send(400);
    const name = id === 'me' ? 'root' : state.users.find((each) => user(each).id === id);
    if (id && !name) return send(404);
    if (method === 'DELETE') return state.users.splice(state.users.indexOf(name!), 1) && response.writeHead(204).end();
    if (relation)
      return send(200, {
        data: [
          {
            type: 'institute-memberships',
            id: '1',
            attributes: { permission: 'dozent', location: 'A 1' },
            relationships: { institute: { data: { type: 'institutes', id: 'i' } } },
          },
        ],
      });
    if (id) return send(200, { data: user(name) });
    const hits = state.users.filter((each) => each.includes(searchParams.get('filter[search]') ?? ''));
    const offset = Number(searchParams.get('page[offset]'));
    const limit = Number(searchParams.get('page[limit]'));
    send(200, {
      meta: { page: { offset, limit, total: hits.length } },
      data: hits.slice(offset, offset + limit).map(user),
    });
  });
  return Object.assign(state, { site });
}

test('everything that the reference describes works on a server that offers nothing else', async () => {
  const server = await referenceServer();
  const { kartei, account, directory, copy } = await signedIn(server.site);
  await kartei.search.remote({ text: 'lehrer', accounts: [] }, account.id, false);
  expect(await usernames(kartei, 'lehrer')).toEqual(['lehrer']);
  const person = await identify(directory, 'lehrer');
  expect((await readFresh(directory, { kind: 'memberships', id: person.id })).data).toMatchObject([
    { role: 'dozent', room: 'A 1' },
  ]);
  expect((await readFresh(directory, { kind: 'conversations', id: person.id })).data).toMatchObject([
    { isPosting: true, html: '1 &lt; 2' },
  ]);
  await copy.run();
  expect(await usernames(kartei, '')).toEqual(['gast', 'lehrer', 'root']);

  expect(await codeOf(setAllowDelete(account, kartei.policy, true))).toBe('delete-disabled');
  server.deleting = true;
  await setAllowDelete(account, kartei.policy, true);
  const plan = await kartei.removals.preview(account, [person], () => {});
  expect(plan.rows[0].holds).toEqual(['unchecked']);
  await kartei.removals.run({ plan: plan.id, ticked: [person.id], confirmation: 'lehrer' }, () => {});
  expect(server.users).toEqual(['root', 'gast']);
});
