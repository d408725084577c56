import { expect, test } from 'vitest';
import { isAtLeast, isBefore } from './version';

test.each([
  ['6.2', true, false],
  ['6.3.alpha', true, false],
  ['6.10.1', true, false],
  ['7', true, false],
  ['6.1.12', false, true],
  ['5.5.8', false, true],
  ['', false, false],
  ['trunk', false, false],
])('"%s" is at least 6.2: %s, and before it: %s', (version, atLeast, before) => {
  expect([isAtLeast(version, '6.2'), isBefore(version, '6.2')]).toEqual([atLeast, before]);
});
