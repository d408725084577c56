import { batches, pace } from '../tasks/slices';

// Copying many objects between threads in one message would stall the main thread, so they travel in batches.

const BATCH = 500;

/** Gives the next batch, and an empty one at the end. */
export type Pull<T> = () => Promise<T[]>;
export type Push<T> = (batch: T[]) => Promise<void>;

/** For the main thread: lets a job pull the items. */
export function offer<T>(items: Iterable<T>, size = BATCH): Pull<T> {
  const pieces = batches(items, size);
  return async () => {
    await pace();
    return pieces.next().value ?? [];
  };
}

/** The same for items that are loaded only if the job asks for them. */
export function offerLater<T>(load: () => Promise<Iterable<T>>): Pull<T> {
  let pull: Pull<T> | undefined;
  return async () => (pull ??= offer(await load()))();
}

/** For the main thread: lets a job push items into an array. */
export function collectInto<T>(items: T[]): Push<T> {
  return async (batch) => {
    items.push(...batch);
    await pace();
  };
}

export async function pullAll<T>(pull: Pull<T>): Promise<T[]> {
  const items: T[] = [];
  for (let batch = await pull(); batch.length; batch = await pull()) items.push(...batch);
  return items;
}

export async function pushAll<T>(items: T[], push: Push<T>): Promise<void> {
  for (const batch of batches(items, BATCH)) await push(batch);
}
