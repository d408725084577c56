import { launchApp } from '../support/app';
import { expect, test } from './fixtures';

test('a test’s call into a busy main process is answered, and never runs in the middle of the app’s code', async () => {
  const { app } = await launchApp();
  await app.evaluate(() => {
    globalThis.work = setInterval(() => {
      globalThis.isWorking = true;
      for (let round = 0; round < 100; round++) globalThis.garbage = Array.from({ length: 5000 }, (_, at) => ({ at }));
      globalThis.isWorking = false;
    });
  });
  const interrupted = [];
  for (let call = 0; call < 30; call++) interrupted.push(await app.evaluate(() => globalThis.isWorking === true));
  await app.evaluate(() => clearInterval(globalThis.work));
  expect(interrupted).toEqual(Array(30).fill(false));
});
