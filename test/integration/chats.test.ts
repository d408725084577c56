import { expect, test } from 'vitest';
import { readFresh } from '../../electron/directory/resources';
import { signedIn } from '../support/kartei';
import { reply, startRelay } from '../support/relay';
import { startStudip } from '../support/studip';

async function chatOn(version: string) {
  const studip = await startStudip({ version });
  const relay = await startRelay(studip.site);
  const { directory } = await signedIn(relay.site);
  const chats = async () =>
    (await readFresh(directory, { kind: 'conversations', id: studip.user('amueller').id })).data;
  const [{ id }] = await chats();
  return { relay, chats, comments: async () => (await readFresh(directory, { kind: 'comments', id })).data };
}

const numbered = (length: number) =>
  Array.from({ length }, (_, index) => ({
    type: 'blubber-comments',
    id: `c${index}`,
    attributes: { content: `Nr. ${index + 1}` },
  }));

test.each([500, 501, 1000, 1234])('a chat of %i comments is read to its end', async (total) => {
  const { relay, comments } = await chatOn('6.1');
  // As on real servers, only the last page has a total.
  relay.fault = (exchange) => {
    const query = new URL(exchange.request.url!, relay.site).searchParams;
    const offset = Number(query.get('page[offset]'));
    const limit = Number(query.get('page[limit]'));
    const page = { offset, limit, ...(offset + limit >= total && { total }) };
    reply(200, JSON.stringify({ meta: { page }, data: numbered(total).slice(offset, offset + limit) }))(exchange);
  };
  const read = await comments();
  expect([read.length, read.at(-1)!.html]).toEqual([total, `Nr. ${total}`]);
});

test('a list that is not paged is read whole, even if it is exactly as long as a page', async () => {
  const { relay, comments } = await chatOn('6.1');
  relay.fault = reply(200, JSON.stringify({ data: numbered(500) }));
  expect(await comments()).toHaveLength(500);
});

test('chats and comments are shown without names where Stud.IP 5.2 fails to include someone who is gone', async () => {
  const { relay, chats, comments } = await chatOn('5.2.9');
  const [{ id, personIds }] = await chats();
  const named = await comments();
  relay.fault = (exchange) =>
    exchange.request.url!.includes('include=')
      ? reply(500, '{"errors":[{"title":"Oops"}]}')(exchange)
      : exchange.pass();
  expect(await chats()).toMatchObject([{ id, personIds, name: '' }]);
  expect(await comments()).toEqual(named.map((each) => ({ ...each, author: '' })));
});
