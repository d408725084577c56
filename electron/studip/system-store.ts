import { KarteiError } from '../contract/errors';
import type { CertificateThread } from './jobs';

const READ_LIMIT_MS = 120_000;

/** The system's authorities. They are read once, on another thread, when a connection first needs them. */
export class SystemStore {
  private content: Promise<string[]> | null = null;
  private isReading = false;
  private readonly onRead = new Set<() => void>();

  constructor(private readonly thread: CertificateThread) {}

  certificates(): Promise<string[]> {
    return (this.content ??= this.read());
  }

  private async read(): Promise<string[]> {
    let timer: NodeJS.Timeout | undefined;
    // A thread cannot be stopped while it waits for the system, so the limit only ends the waiting here.
    const tooLate = new Promise<never>((_, reject) => (timer = setTimeout(reject, READ_LIMIT_MS).unref()));
    this.isReading = true;
    try {
      return await Promise.race([this.thread.run('systemCertificates', undefined, undefined), tooLate]);
    } catch {
      this.content = null;
      throw new KarteiError('certificate-store');
    } finally {
      clearTimeout(timer);
      this.isReading = false;
      for (const restart of this.onRead) restart();
    }
  }

  /**
   * A time limit that stands still while the store is read and then starts again, since that wait is not the server's
   * fault. Returns what cancels it.
   */
  setTimeLimit(expire: () => void, ms: number): () => void {
    const timer = setTimeout(() => this.isReading || expire(), ms);
    const restart = (): void => void timer.refresh();
    this.onRead.add(restart);
    return () => {
      clearTimeout(timer);
      this.onRead.delete(restart);
    };
  }
}
