import { setImmediate as nextTurn } from 'node:timers/promises';
import { isMainThread } from 'node:worker_threads';
import { Queue } from './queue';

const SLICE_MS = 4;
let sliceStart = 0;
const pauses = new Queue();

/**
 * For long work that has to stay on the main thread, which owns the databases and the network. Awaiting this often
 * lets keystrokes through every few milliseconds.
 * All such work shares one budget and takes turns, or the slices of several jobs would add up to a stall.
 */
export function pace(): Promise<void> | undefined {
  if (!isMainThread || performance.now() - sliceStart < SLICE_MS) return undefined;
  return pauses.run(async () => {
    // The first may still belong to this round of the event loop.
    await nextTurn();
    await nextTurn();
    sliceStart = performance.now();
  });
}

export function* batches<T>(items: Iterable<T>, size: number): Generator<T[]> {
  let batch: T[] = [];
  for (const item of items) {
    if (batch.push(item) < size) continue;
    yield batch;
    batch = [];
  }
  if (batch.length) yield batch;
}

/** Up to `size` items, at even distances. */
export function spreadSample<T>(items: readonly T[], size: number): T[] {
  const length = Math.min(size, items.length);
  return Array.from({ length }, (_, at) => items[Math.floor((at * items.length) / length)]!);
}
