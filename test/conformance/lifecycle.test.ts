import { describe, expect, test } from 'vitest';
import { Log } from '../../electron/storage/log';
import { fetchCommenterIds, fetchCourseChats } from '../../electron/studip/blubber';
import { Connection } from '../../electron/studip/connection';
import { fetchCourseRoles } from '../../electron/studip/courses';
import { sendMessage } from '../../electron/studip/messages';
import { Network } from '../../electron/studip/network';
import { later } from '../support/cleanup';
import { codeOf, QUICK, signedIn } from '../support/kartei';
import { serve, startStudip } from '../support/studip';
import { threads } from '../support/worker';
import { recordingsOf } from './recordings';

const VERSIONS = { '5.0': '5.0.9', '5.3': '5.3.12', '6.1': '6.1', '6.2': '6.2.beta', '6.3-alpha': '6.3.alpha' };
const VERSIONS_WITH_RECORDED_CHAT = ['5.3', '6.1', '6.2'];

/** A connection that gets the recorded answer to everything. */
async function replaying(folder: string, name: string) {
  const { request, response } = recordingsOf(`lifecycle/${folder}`).find((each) => each.name === name);
  const site = await serve((_, answer) =>
    answer.writeHead(response.status, { 'content-type': 'application/json' }).end(JSON.stringify(response.body)),
  );
  const network = new Network(async () => [null], threads.certificates);
  later(() => network.close());
  const api = new Connection({ network, site, caFile: '', log: new Log(null), timing: QUICK });
  return { api, id: /[0-9a-f]{32}/.exec(request.path)?.[0], body: response.body, request };
}

describe.each(Object.entries(VERSIONS))('before a deletion on Stud.IP %s', (folder, version) => {
  test('the client reads the roles where they are told, and so does the demo server tell them', async () => {
    const { api, id, body } = await replaying(folder, 'user-course-roles-other-as-root');
    const hasRoles = !!body.included;
    expect(hasRoles).toBe(folder === '5.3' || folder === '6.1');
    if (hasRoles)
      expect([...(await fetchCourseRoles(api, id)).values()]).toEqual(
        body.included.map(({ attributes }) => attributes.permission),
      );
    else expect(await codeOf(fetchCourseRoles(api, id))).toMatch(/forbidden|bad-request/);
    const studip = await startStudip({ version, size: 14 });
    const { account } = await signedIn(studip.site);
    expect((await codeOf(fetchCourseRoles(account.api, studip.user('dozent').id))) === 'ok').toBe(hasRoles);
  });

  test('a message is sent in the recorded form, and the client and the demo server agree with the answers', async () => {
    const studip = await startStudip({ version, size: 14 });
    const { account } = await signedIn(studip.site);
    const message = { subject: 'Betreff', text: 'Text' };
    const created = await replaying(folder, 'message-create-as-root');
    await sendMessage(created.api, 'a'.repeat(32), message);
    const { data } = created.request.body;
    data.relationships.recipients.data = [{ type: 'users', id: studip.user('autor').id }];
    await account.api.create({ pattern: '', path: '/messages' }, data);
    await sendMessage(account.api, studip.user('autor').id, message);
    expect(studip.university.messages).toMatchObject([
      { ...data.attributes, recipients: [studip.user('autor').id] },
      { subject: 'Betreff', recipients: [studip.user('autor').id] },
    ]);
    const refusing = folder === '5.0' ? [] : [(await replaying(folder, 'message-create-unknown-recipient')).api];
    for (const api of [account.api, ...refusing])
      expect(await codeOf(sendMessage(api, 'f'.repeat(32), message))).toBe('not-found');
  });

  if (!VERSIONS_WITH_RECORDED_CHAT.includes(folder)) return;
  test('the client reads who owns a course’s chat and who wrote in it', async () => {
    const chats = await replaying(folder, 'course-chat-as-root');
    const [chat] = chats.body.data;
    expect(await fetchCourseChats(chats.api, chats.id)).toEqual([
      { id: chat.id, ownerId: chat.relationships.author.data.id },
    ]);
    const comments = await replaying(folder, 'course-chat-comments-before-delete');
    expect(await fetchCommenterIds(comments.api, comments.id)).toEqual([
      comments.body.data[0].relationships.author.data.id,
    ]);
  });
});
