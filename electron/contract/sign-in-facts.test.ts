import { expect, test } from 'vitest';
import type { Profile } from './people';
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

test('a missing sign-in method is a preliminary account only where methods are told', () => {
  const methodOf = (profile) => signInFacts({ permission: 'root', version: '' }, profile, {}).method;
  expect([methodOf({ authPlugin: '', locked: false }), methodOf({ authPlugin: '' })]).toEqual(['', undefined]);
});
