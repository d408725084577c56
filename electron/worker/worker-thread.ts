import { Worker } from 'node:worker_threads';
import { KarteiError, toProblem } from '../contract/errors';
import { Queue } from '../tasks/queue';
import type { Callbacks, FromWorker, Jobs, Result, ToWorker } from './messages';

const IDLE_MS = 30_000;

export interface ThreadOptions {
  /** The bundle of `core/worker-main.ts`. */
  file: string;
  /** Which table of jobs it loads. */
  table: string;
  maxMegabytes: number;
}

/**
 * Runs jobs on another thread, one after the other. The thread starts with the first job and ends when it is idle.
 * If it dies or passes its memory cap, only the current job fails, and the next one gets a new thread.
 */
export class WorkerThread<J extends Jobs> {
  private worker: Worker | null = null;
  private readonly queue = new Queue();
  private idleTimer: NodeJS.Timeout | undefined;
  private readonly closing = new AbortController();

  constructor(private readonly options: ThreadOptions) {}

  run<N extends keyof J & string>(
    job: N,
    input: Parameters<J[N]>[0],
    callbacks: Parameters<J[N]>[1],
    signal?: AbortSignal,
  ): ReturnType<J[N]> {
    const stop = signal ? AbortSignal.any([signal, this.closing.signal]) : this.closing.signal;
    return this.queue.run(() => this.execute(job, input, callbacks ?? {}, stop)) as ReturnType<J[N]>;
  }

  private start(): Worker {
    const { file, table, maxMegabytes } = this.options;
    const worker = new Worker(file, {
      workerData: table,
      execArgv: [],
      resourceLimits: { maxOldGenerationSizeMb: maxMegabytes },
    });
    // An error between jobs can be ignored, but without a listener it would end the process.
    worker.on('error', () => undefined).on('exit', () => this.worker === worker && (this.worker = null));
    return worker;
  }

  private async execute(job: string, input: unknown, callbacks: Callbacks, signal: AbortSignal): Promise<unknown> {
    signal.throwIfAborted();
    clearTimeout(this.idleTimer);
    const worker = (this.worker ??= this.start());
    const send = (message: ToWorker): void => worker.postMessage(message);
    let resolve: (value: unknown) => void;
    let reject: (error: unknown) => void;
    const done = new Promise((onValue, onFailure) => {
      resolve = onValue;
      reject = onFailure;
    });
    // The error as it was thrown here, since one that has been to the worker and back keeps only its code.
    let callbackError: unknown;

    const answer = async (name: string, args: unknown[]): Promise<Result> => {
      try {
        return { value: await callbacks[name]!(...args) };
      } catch (error) {
        return { problem: toProblem((callbackError = error)) };
      }
    };
    const onMessage = (message: FromWorker): void => {
      if ('call' in message)
        return void answer(message.name, message.args).then((result) => send({ answerTo: message.call, result }));
      if ('value' in message.result) return resolve(message.result.value);
      const { code, detail } = message.result.problem;
      reject(code === 'unexpected' && callbackError ? callbackError : new KarteiError(code, detail));
    };
    // The job fails only once the thread has ended, so that it no longer holds any file.
    let cause = new KarteiError('worker-died');
    const onError = ({ code }: NodeJS.ErrnoException): void => {
      if (code === 'ERR_WORKER_OUT_OF_MEMORY')
        cause = new KarteiError('worker-memory', String(this.options.maxMegabytes));
    };
    const onExit = (): void => reject(cause);
    const onAbort = (): void => {
      cause = new KarteiError('cancelled');
      worker.off('message', onMessage);
      void this.stop();
    };

    worker.on('message', onMessage).on('error', onError).on('exit', onExit).ref();
    signal.addEventListener('abort', onAbort);
    try {
      send({ job, input, callbacks: Object.keys(callbacks) });
      return await done;
    } finally {
      signal.removeEventListener('abort', onAbort);
      worker.off('message', onMessage).off('error', onError).off('exit', onExit).unref();
      this.idleTimer = setTimeout(() => void this.stop(), IDLE_MS).unref();
    }
  }

  private async stop(): Promise<void> {
    const { worker } = this;
    this.worker = null;
    await worker?.terminate();
  }

  /** Ends the thread once its jobs are done, which frees all that it holds. */
  release(): void {
    void this.queue.run(() => this.stop());
  }

  /** Cancels all jobs and refuses new ones. */
  async close(): Promise<void> {
    this.closing.abort();
    this.release();
    await this.queue.idle();
    clearTimeout(this.idleTimer);
  }
}
