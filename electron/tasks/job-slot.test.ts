import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { JobSlot } from './job-slot';

test('a running job is joined, and one that has ended is not', async () => {
  const slot = new JobSlot<number>();
  let runs = 0;
  const work = async () => ++runs;
  expect(await Promise.all([slot.startOrJoin(work), slot.startOrJoin(work)])).toEqual([1, 1]);
  expect(slot.isRunning).toBe(false);
  expect(await slot.startOrJoin(work)).toBe(2);
});

test('a job that was replaced counts as running, and is waited for, until it has ended', async () => {
  const slot = new JobSlot();
  const replaced = slot.start(async (signal) => {
    await once(signal, 'abort');
    await sleep(10);
    throw new Error('stopped');
  });
  expect(await slot.start(async (signal) => signal.aborted)).toBe(false);
  expect(slot.isRunning).toBe(true);
  await slot.cancel();
  expect(slot.isRunning).toBe(false);
  await expect(replaced).rejects.toThrow('stopped');
});
