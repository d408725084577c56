import { KarteiError } from '../contract/errors';

const TRUSTED_MS = 15_000;

function unlessAborted<T>(work: Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  if (!signal) return work;
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(new KarteiError('cancelled'));
    signal.addEventListener('abort', abort);
    void work.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort));
  });
}

/**
 * Wrong passwords lock directory accounts. So unless the credentials worked a moment ago, one request goes
 * ahead alone. That scout is never aborted, since its 401 would count on the server without being seen here.
 */
export class Gate {
  private trustedUntil = 0;
  private scout: Promise<unknown> | null = null;

  async pass<T extends { status: number }>(
    send: (signal?: AbortSignal) => Promise<T>,
    signal: AbortSignal | undefined,
  ): Promise<T> {
    while (this.scout) await unlessAborted(this.scout, signal);
    signal?.throwIfAborted();
    const noted = (answer: T): T => {
      if (answer.status === 401) this.trustedUntil = 0;
      else if (answer.status < 300) this.trustedUntil = Date.now() + TRUSTED_MS;
      return answer;
    };
    if (Date.now() < this.trustedUntil) return noted(await send(signal));
    const answer = send().then(noted);
    const done = (): void => void (this.scout = null);
    this.scout = answer.then(done, done);
    return unlessAborted(answer, signal);
  }
}
