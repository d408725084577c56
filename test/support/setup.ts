import fc from 'fast-check';
import { afterAll, afterEach, beforeEach } from 'vitest';
import { cleanUp, pendingCleanUps } from './cleanup';

fc.configureGlobal({ seed: 4711, numRuns: 200 });

// What `beforeAll` has set up stays until the file is done.
let setUpEarlier = 0;
beforeEach(() => {
  setUpEarlier = pendingCleanUps();
});
afterEach(() => cleanUp(setUpEarlier));
afterAll(() => cleanUp());
