import type { IncomingMessage, ServerResponse } from 'node:http';
import { request as forwardRequest } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { serve } from './studip';

export interface Exchange {
  request: IncomingMessage;
  response: ServerResponse;
  /** Sends the request on, and resolves to the real answer without passing it back. */
  fetch(): Promise<{ status: number; headers: IncomingMessage['headers']; body: Buffer }>;
  /** Sends the request on and the answer back, with its JSON changed on the way if wanted. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  pass(change?: (document: any) => unknown): Promise<void>;
}

export type Fault = (exchange: Exchange) => unknown;

export const reset: Fault = ({ request }) => request.socket.resetAndDestroy();
export const stall: Fault = () => undefined;
export const reply =
  (status: number, body = '', headers = {}): Fault =>
  ({ response }) =>
    response.writeHead(status, { 'content-type': 'application/vnd.api+json', ...headers }).end(body);

/** A server between Kartei and an installation, which does to each request what `fault` says. */
export async function startRelay(site: string) {
  const target = new URL(site);
  const origin = await serve((request, response) => {
    const fetch: Exchange['fetch'] = () =>
      new Promise((resolve, reject) => {
        const onward = forwardRequest(
          target.origin + request.url,
          { method: request.method, headers: request.headers },
          async (answer) => {
            resolve({ status: answer.statusCode!, headers: answer.headers, body: await buffer(answer) });
          },
        );
        request.pipe(onward.on('error', reject));
      });
    const pass: Exchange['pass'] = async (change) => {
      const { status, headers, body } = await fetch();
      const document = change && /json/.test(headers['content-type'] ?? '') && JSON.parse(body.toString());
      if (document) change(document);
      delete headers['content-length'];
      response.writeHead(status, headers).end(document ? JSON.stringify(document) : body);
    };
    relay.count++;
    const fault = relay.next.shift() ?? relay.fault ?? (() => pass());
    Promise.resolve(fault({ request, response, fetch, pass })).catch(() => response.destroy());
  });
  const relay = {
    site: origin + target.pathname.replace(/\/$/, ''),
    count: 0,
    fault: undefined as Fault | undefined,
    /** One each for the next requests. */
    next: [] as Fault[],
  };
  return relay;
}
