import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { readCached, readFresh } from '../../electron/directory/resources';
import { codeOf, signedIn } from '../support/kartei';
import { reply, reset, stall, startRelay, type Fault } from '../support/relay';
import { startStudip } from '../support/studip';

const MEGABYTE = Buffer.alloc(1 << 20, ' ');
const JSON_TYPE = { 'content-type': 'application/vnd.api+json' };
const cutOff: Fault = ({ response }) =>
  response.writeHead(200, { ...JSON_TYPE, 'content-length': 999 }).write('{"data":', () => response.destroy());
const dribble: Fault = ({ response }) => response.writeHead(200, JSON_TYPE).write('{');
const endless: Fault = ({ response }) => {
  const more = () => response.destroyed || response.write(MEGABYTE, more);
  response.writeHead(200, JSON_TYPE);
  more();
};
const attributes = { username: 'next', 'family-name': 'Next', permission: 'autor' };
let serial = 0;
const neverEnding: Fault = ({ response }) =>
  response.writeHead(200, JSON_TYPE).end(
    JSON.stringify({
      meta: { page: { total: ++serial + 1 } },
      data: [{ type: 'users', id: `id${serial}`, attributes }],
    }),
  );

async function behindRelay(timing = { attemptMs: 20_000, deadlineMs: 40_000, backOffMs: 5 }) {
  const relay = await startRelay((await startStudip()).site);
  const { account, directory } = await signedIn(relay.site, 'root', { timing });
  const address = { kind: 'contacts', id: account.record.userId } as const;
  const stored = await readFresh(directory, address);
  relay.count = 0;
  return {
    relay,
    account,
    stored: stored.data,
    read: () => codeOf(readFresh(directory, address)),
    cached: async () => (await readCached(directory, address))?.data,
  };
}

test.each([
  ['a reset', reset, 'connection-lost', 4],
  ['a body that is cut off', cutOff, 'connection-lost', 4],
  ['429', reply(429), 'busy', 4],
  ['503', reply(503), 'busy', 4],
  ['503 with a wait beyond the deadline', reply(503, '', { 'retry-after': '3600' }), 'busy', 1],
  ['malformed JSON', reply(200, '{"data": ['), 'bad-answer', 1],
  ['JSON of another shape', reply(200, '{"data": [1]}'), 'bad-answer', 1],
  ['broken compression', reply(200, 'x', { 'content-encoding': 'gzip' }), 'bad-answer', 1],
  ['a portal’s page', reply(200, '<html>', { 'content-type': 'text/html' }), 'login-page', 1],
  ['a 500 with a server path', reply(500, '{"errors":[{"title":"/srv/secret"}]}'), 'server-error', 1],
  ['an answer without end', endless, 'too-large', 1],
  [
    'an answer that unpacks to more than 64 MB',
    reply(200, gzipSync(Buffer.alloc(65 << 20)) as never, { 'content-encoding': 'gzip' }),
    'too-large',
    1,
  ],
  [
    'the same page again and again',
    ({ pass }) => pass((document) => (document.meta.page.total = 5000)),
    'endless-paging',
    2,
  ],
  ['paging that always has one more', neverEnding, 'endless-paging', 200],
] as [string, Fault, string, number][])(
  '%s ends in a true message, and the cache keeps what it had',
  async (_, fault, code, requests) => {
    const { relay, stored, read, cached } = await behindRelay();
    relay.fault = fault;
    expect([await read(), relay.count, await cached()]).toEqual([code, requests, stored]);
    relay.fault = undefined;
    expect(await read()).toBe('ok');
  },
);

test.each([
  ['before its answer', stall],
  ['in the middle of it', dribble],
])('a server that stalls %s runs into the deadline, and the account comes back by itself', async (_, fault) => {
  const timing = { attemptMs: 20_000, deadlineMs: 40_000, backOffMs: 5 };
  const { relay, account, read } = await behindRelay(timing);
  Object.assign(timing, { attemptMs: 150, deadlineMs: 500 });
  relay.fault = fault;
  expect([await read(), account.problem?.code]).toEqual(['timeout', 'timeout']);
  Object.assign(timing, { attemptMs: 20_000, deadlineMs: 40_000 });
  relay.fault = undefined;
  expect([await read(), account.problem]).toEqual(['ok', null]);
});

test('a read gets through passing faults, and waits as long as Retry-After says', async () => {
  const { relay, read } = await behindRelay();
  const times: number[] = [];
  const noted =
    (fault: Fault): Fault =>
    (exchange) => (times.push(performance.now()), fault(exchange));
  relay.next = [reset, cutOff, noted(reply(429, '', { 'retry-after': '1' })), noted(({ pass }) => pass())];
  expect([await read(), relay.count]).toEqual(['ok', 4]);
  expect(times[1] - times[0]).toBeGreaterThan(950);
});
