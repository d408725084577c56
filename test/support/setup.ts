import fc from 'fast-check';
import { afterAll, afterEach, beforeEach } from 'vitest';
import { cleanUp, pendingCleanUps } from './cleanup';

fc.configureGlobal({ seed: 4711, numRuns: 200 });

let shared = 0;
beforeEach(() => void (shared = pendingCleanUps()));
afterEach(() => cleanUp(shared));
afterAll(() => cleanUp());
