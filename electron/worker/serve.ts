import type { MessagePort } from 'node:worker_threads';
import { KarteiError, toProblem } from '../contract/errors';
import type { Callbacks, FromWorker, Jobs, Result, ToWorker } from './messages';

/** The arrays directly in a job's result are moved to the main thread, which spares it the copying. */
function movable(value: unknown): ArrayBuffer[] {
  return Object.values(value ?? {}).flatMap((field) =>
    ArrayBuffer.isView(field) && field.byteLength === field.buffer.byteLength ? (field.buffer as ArrayBuffer) : [],
  );
}

/** The worker's side of a `WorkerThread`. */
export function serveJobs(port: MessagePort, jobs: Jobs): void {
  const waiting = new Map<number, (result: Result) => void>();
  let calls = 0;
  const send = (message: FromWorker, moved?: ArrayBuffer[]): void => port.postMessage(message, moved);

  async function callMain(name: string, args: unknown[]): Promise<unknown> {
    const call = ++calls;
    const result = await new Promise<Result>((resolve) => {
      waiting.set(call, resolve);
      send({ call, name, args });
    });
    waiting.delete(call);
    if ('problem' in result) throw new KarteiError(result.problem.code, result.problem.detail);
    return result.value;
  }

  port.on('message', (message: ToWorker) => {
    if ('answerTo' in message) return waiting.get(message.answerTo)?.(message.result);
    const main: Callbacks = Object.fromEntries(
      message.callbacks.map((name) => [name, (...args) => callMain(name, args)]),
    );
    jobs[message.job]!(message.input, main).then(
      (value) => send({ result: { value } }, movable(value)),
      (error: unknown) => send({ result: { problem: toProblem(error) } }),
    );
  });
}
