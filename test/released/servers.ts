import { once } from 'node:events';
import { createServer } from 'node:http';
import { connect } from 'node:net';
import { pipeline } from 'node:stream';
import { later } from '../support/cleanup';
import { startStudip, type Studip } from '../support/studip';
import { releasedJson } from './release';

/** A demo server with the people whom a release exported, whoever today's demo would invent. */
export async function startStudipOf(release: string) {
  const studip = await startStudip({ size: 14 });
  const { university } = studip;
  for (const user of [...university.users.values()]) university.remove(user);
  for (const user of releasedJson(release, 'exports.json').serverPeople) university.add({ ...user, password: 'demo' });
  return studip;
}

/** A proxy route that leads every account to this server, so a test does not need the ports in their addresses. */
export async function routeTo(studip: Studip) {
  const proxy = createServer().on('connect', (_, socket) => {
    socket.write('HTTP/1.1 200 OK\r\n\r\n');
    pipeline(socket, connect(Number(new URL(studip.site).port), '127.0.0.1'), socket, () => {});
  });
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  later(() => void proxy.close());
  return async () => [new URL(`http://127.0.0.1:${proxy.address().port}`)];
}
