import type { IncomingMessage, RequestListener } from 'node:http';
import { demoListener, listenOnLoopback } from '../../electron/demo/server';
import { University } from '../../electron/demo/university';
import type { DemoUser } from '../../electron/demo/users';
import { later } from './cleanup';

export async function serve(listener: RequestListener) {
  const server = await listenOnLoopback(listener);
  later(server.close);
  return server.origin;
}

let added = 0;

/** A demo installation that notes its requests, and can be stopped and started again on the same port. */
export async function startStudip({ version = '6.1', size = 300, base = '', domain = 'uni-nordhafen.example' } = {}) {
  const university = new University({ domain, version, size });
  const answer = demoListener(university, base);
  let inFlight = 0;
  const listener: RequestListener = (request, response) => {
    studip.requests.push({
      method: request.method!,
      url: decodeURIComponent(request.url!),
      authorization: request.headers.authorization,
    });
    studip.mostAtOnce = Math.max(studip.mostAtOnce, ++inFlight);
    response.on('close', () => inFlight--);
    response.setHeader('date', new Date(studip.date()).toUTCString());
    studip.before?.(request);
    answer(request, response);
  };
  let server = await listenOnLoopback(listener);
  later(() => server.close());
  const studip = {
    university,
    listener,
    site: server.origin + base,
    requests: [] as { method: string; url: string; authorization?: string }[],
    mostAtOnce: 0,
    before: undefined as ((request: IncomingMessage) => void) | undefined,
    /** The time in its `Date` header. Node's own would ignore a test's clock. */
    date: () => Date.now(),
    stop: () => server.close(),
    resume: async () => void (server = await listenOnLoopback(listener, Number(new URL(server.origin).port))),
    user: (username: string) => university.named(username)!,
    /** Adds an invented person. */
    add(given: string, family: string, traits: Partial<DemoUser> = {}) {
      const id = (++added).toString(16).padStart(6, '0').padStart(32, 'a0');
      const username = traits.username ?? `u${added}x`;
      return university.add({
        id,
        username,
        given,
        family,
        prefix: '',
        suffix: '',
        permission: 'autor',
        email: `${username}@${domain}`,
        ...traits,
      });
    },
    /** The ids that a DELETE was sent for, without the probe for an id that cannot exist. */
    deletes: () =>
      studip.requests
        .filter(({ method, url }) => method === 'DELETE' && !/0{41}/.test(url))
        .map(({ url }) => url.split('/').at(-1)!),
  };
  return studip;
}

export type Studip = Awaited<ReturnType<typeof startStudip>>;
