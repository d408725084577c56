import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { Queue } from './queue';

test('work runs in order, and a failure reaches only its own caller', async () => {
  const queue = new Queue();
  const ended: string[] = [];
  const slow = queue.run(async () => {
    await sleep(10);
    ended.push('slow');
    throw new Error('slow failed');
  });
  const quick = queue.run(() => ended.push('quick'));
  await queue.idle();
  expect(ended).toEqual(['slow', 'quick']);
  await expect(slow).rejects.toThrow('slow failed');
  expect(await quick).toBe(2);
});
