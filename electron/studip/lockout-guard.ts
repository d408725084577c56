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
 * Repeated wrong passwords lock a directory account. So unless the credentials worked a moment ago, one request is sent
 * first and the others wait for its answer. It is never aborted: its 401 would count on the server and go unseen here.
 */
export class LockoutGuard {
  private trustedUntil = 0;
  private firstRequest: Promise<unknown> | null = null;

  async send<T extends { status: number }>(
    request: (signal?: AbortSignal) => Promise<T>,
    signal: AbortSignal | undefined,
  ): Promise<T> {
    while (this.firstRequest) await unlessAborted(this.firstRequest, signal);
    signal?.throwIfAborted();
    const updateTrust = (answer: T): T => {
      if (answer.status === 401) this.trustedUntil = 0;
      else if (answer.status < 300) this.trustedUntil = performance.now() + TRUSTED_MS;
      return answer;
    };
    if (performance.now() < this.trustedUntil) return updateTrust(await request(signal));
    const answer = request().then(updateTrust);
    const done = (): void => void (this.firstRequest = null);
    this.firstRequest = answer.then(done, done);
    return unlessAborted(answer, signal);
  }
}
