import { expect, test } from 'vitest';
import type { Profile } from '../../electron/contract/people';
import { signInFacts } from './sign-in-facts';

test.each([
  ['root', {}, undefined],
  ['root', { locked: false }, false],
  ['root', { locked: true }, true],
  ['root', 'withheld', undefined],
  ['admin', {}, false],
  ['admin', 'withheld', 'perhaps'],
  ['admin', undefined, undefined],
])('%s with the profile %j knows the lock as %s', (permission, profile, locked) => {
  expect(signInFacts({ permission, version: '6.1' }, profile as Profile, {}).locked).toBe(locked);
});
