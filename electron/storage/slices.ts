import { setImmediate as nextTurn } from 'node:timers/promises';

const SLICE_MS = 4;
let sliceStart = 0;
let queue: Promise<void> = Promise.resolve();

/**
 * Long work awaits this often, which lets keystrokes through every few milliseconds.
 * All such work shares one budget and takes turns, or the slices of several jobs would add up to a stall.
 */
export function pace(): Promise<void> | undefined {
  if (performance.now() - sliceStart < SLICE_MS) return undefined;
  return (queue = queue.then(async () => {
    // The first may still belong to this round of the event loop.
    await nextTurn();
    await nextTurn();
    sliceStart = performance.now();
  }));
}

export function* batches<T>(items: readonly T[], size: number): Generator<T[]> {
  for (let at = 0; at < items.length; at += size) yield items.slice(at, at + size);
}
