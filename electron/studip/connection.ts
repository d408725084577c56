import { setTimeout as sleep } from 'node:timers/promises';
import { hasCode, KarteiError, toProblem, type Problem } from '../contract/errors';
import type { Log } from '../storage/log';
import { API_PATH } from './address';
import { documentOf, errorOf } from './answer';
import type { Document } from './document';
import { LockoutGuard } from './lockout-guard';
import type { Exchange, Network, RawAnswer } from './network';
import type { SignIn } from './sign-in';

export interface Timing {
  attemptMs: number;
  deadlineMs: number;
  backOffMs: number;
}

export const TIMING: Timing = { attemptMs: 15_000, deadlineMs: 30_000, backOffMs: 300 };
const ATTEMPTS = 4;
const SLOW_FACTOR = 6;
const JSON_API = 'application/vnd.api+json';
const IMAGE = /^image\/(png|jpeg|gif|webp)$/;

/** What every connection is made with. */
export interface Transport {
  network: Network;
  timing: Timing;
  log: Log;
}

export interface ConnectionOptions extends Transport {
  site: string;
  caFile: string;
  signIn?: SignIn;
  /** Throws if nothing may be sent. Asked before every request. */
  guard?(): void;
  /** Hears how each request ended. Awaited, so that a refusal is stored before the next request leaves. */
  report?(problem: Problem | null): Promise<void>;
  /** Hears the `Date` header of each answer. */
  onDate?(header: string): void;
}

export interface ReadOptions {
  query?: Record<string, string | number>;
  /** Parameters that real servers take but the reference does not list. Dropped for a route that refuses them. */
  optional?: Record<string, string | number>;
  signal?: AbortSignal;
  /** A page of a full copy, which may take a while. */
  slow?: boolean;
}

/** A route with its ids apart, so that they are encoded in the request and left out of the log. */
export interface Route {
  pattern: string;
  path: string;
}

export function route(parts: TemplateStringsArray, ...ids: string[]): Route {
  if (ids.some((id) => /^\.*$/.test(id))) throw new KarteiError('not-found');
  return { pattern: parts.join(':id'), path: String.raw(parts, ...ids.map(encodeURIComponent)) };
}

/** A time is on the server's clock. */
function retryAfterMs({ retryAfter, date }: RawAnswer): number {
  if (/^\d+$/.test(retryAfter)) return Number(retryAfter) * 1000;
  return Date.parse(retryAfter) - (Date.parse(date) || Date.now()) || 0;
}

/** One installation as one login sees it. */
export class Connection {
  private readonly lockoutGuard = new LockoutGuard();
  private readonly strictRoutes = new Set<string>();
  private refused = false;

  constructor(private readonly options: ConnectionOptions) {}

  async get(target: Route, { query, optional, ...rest }: ReadOptions = {}): Promise<Document> {
    if (!optional || this.strictRoutes.has(target.pattern)) return this.read(target, { query, ...rest });
    try {
      return await this.read(target, { query: { ...query, ...optional }, ...rest });
    } catch (error) {
      if (!hasCode(error, 'bad-request')) throw error;
      const document = await this.read(target, { query, ...rest });
      this.strictRoutes.add(target.pattern);
      return document;
    }
  }

  /** Sent exactly once, whatever happens. */
  async delete(target: Route): Promise<void> {
    const url = this.url(target, {});
    const timeoutMs = this.options.timing.attemptMs * SLOW_FACTOR;
    const answer = await this.send(target, { url, method: 'DELETE', timeoutMs });
    if (answer.status !== 204) throw errorOf(answer, url);
  }

  /** Like `delete`, it is not repeated after a failure, since the server may have carried it out. */
  async create(target: Route, data: object): Promise<void> {
    const url = this.url(target, {});
    const timeoutMs = this.options.timing.attemptMs * SLOW_FACTOR;
    const answer = await this.send(target, { url, method: 'POST', body: JSON.stringify({ data }), timeoutMs });
    if (answer.status !== 201) throw errorOf(answer, url);
  }

  /** A picture from this installation's own origin, fetched without credentials. */
  async picture(address: string): Promise<{ type: string; bytes: Buffer }> {
    const { network, site, caFile, timing } = this.options;
    const url = URL.canParse(address, `${site}/`) ? new URL(address, `${site}/`) : null;
    if (url?.origin !== new URL(site).origin) throw new KarteiError('not-found');
    this.options.guard?.();
    const answer = await network.send({ url, caFile, timeoutMs: timing.attemptMs, maxMegabytes: 4 });
    const type = answer.contentType.split(';')[0]!;
    if (answer.status !== 200 || !IMAGE.test(type)) throw new KarteiError('not-found');
    return { type, bytes: answer.body };
  }

  private url(target: Route, query: Record<string, string | number>): URL {
    const pairs = Object.entries(query).map(([name, value]) => [name, String(value)]);
    return new URL(
      `${this.options.site}${API_PATH}${target.path}${pairs.length ? `?${new URLSearchParams(pairs)}` : ''}`,
    );
  }

  private async read(target: Route, { query = {}, signal, slow }: ReadOptions): Promise<Document> {
    const { attemptMs, deadlineMs, backOffMs } = this.options.timing;
    const factor = slow ? SLOW_FACTOR : 1;
    const deadline = performance.now() + deadlineMs * factor;
    const url = this.url(target, query);
    for (let attempt = 1; ; attempt++) {
      let answer: RawAnswer | undefined;
      try {
        answer = await this.send(target, {
          url,
          signal,
          timeoutMs: Math.min(attemptMs * factor, deadline - performance.now()),
        });
        const document = documentOf(answer, url);
        await this.options.report?.(null);
        return document;
      } catch (error) {
        const backOff = backOffMs * 2 ** (attempt - 1) * (1 + Math.random() / 2);
        const pause = Math.max(backOff, answer ? retryAfterMs(answer) : 0);
        if (
          !hasCode(error, 'connection-lost', 'timeout', 'busy') ||
          attempt === ATTEMPTS ||
          performance.now() + pause >= deadline
        ) {
          if (!hasCode(error, 'cancelled', 'unauthorized')) await this.options.report?.(toProblem(error));
          throw error;
        }
        await sleep(pause, undefined, { signal });
      }
    }
  }

  private send(target: Route, exchange: Omit<Exchange, 'caFile'>): Promise<RawAnswer> {
    const { signIn, guard, report, timing } = this.options;
    const queuedAt = performance.now();
    return this.lockoutGuard.send(async (signal) => {
      guard?.();
      if (this.refused) throw new KarteiError('unauthorized');
      // Waiting for the lockout guard counts towards the time-out. Otherwise queued reads would time out one by one.
      const timeoutMs = exchange.timeoutMs - (performance.now() - queuedAt);
      if (timeoutMs < timing.attemptMs / 100) throw new KarteiError('timeout');
      const request = { ...exchange, signal, timeoutMs };
      const header = await signIn?.header();
      let answer = await this.transmit(target, request, header);
      if (!signIn || answer.status !== 401) return answer;
      if (await signIn.renew(header!)) {
        // Only the token was stale. A DELETE is not repeated even then.
        if (exchange.method === 'DELETE') return answer;
        answer = await this.transmit(target, request, await signIn.header());
      }
      if (answer.status === 401) {
        this.refused = true;
        await report?.({ code: 'unauthorized' });
      }
      return answer;
    }, exchange.signal);
  }

  private async transmit(
    target: Route,
    exchange: Omit<Exchange, 'caFile'>,
    authorization?: string,
  ): Promise<RawAnswer> {
    const { network, caFile, log } = this.options;
    const event = `${exchange.method ?? 'GET'} ${target.pattern}`;
    const started = performance.now();
    try {
      const headers = {
        accept: JSON_API,
        ...(exchange.body && { 'content-type': JSON_API }),
        ...(authorization && { authorization }),
      };
      const answer = await network.send({ ...exchange, caFile, headers });
      log.write(event, answer.status, `${Math.round(performance.now() - started)}ms`);
      this.options.onDate?.(answer.date);
      return answer;
    } catch (error) {
      log.failure(event, error);
      throw error;
    }
  }
}
