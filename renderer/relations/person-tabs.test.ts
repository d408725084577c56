import { expect, test } from 'vitest';
import type { Person } from '../../electron/contract/people';
import { isPrivate } from './person-tabs';

const TABS = ['profile', 'courses', 'schedule', 'events', 'contacts', 'activities', 'conversations'] as const;

function offered(version: string, permission: string, person = { id: 'other', permission: 'dozent' }) {
  return TABS.filter((tab) => !isPrivate(tab, person as Person, { userId: 'self', permission, version })).join(' ');
}

test.each([
  ['5.2.9', 'root', 'profile activities conversations'],
  ['5.4.11', 'root', 'profile courses activities conversations'],
  ['6.1', 'root', 'profile courses activities conversations'],
  ['6.3.alpha', 'root', 'profile courses schedule contacts activities conversations'],
  ['5.5.8', 'autor', 'profile conversations'],
  ['6.1', 'admin', 'profile conversations'],
  ['6.3.1', 'autor', 'profile courses conversations'],
])('on %s, %s is offered these tabs of a lecturer: %s', (version, permission, tabs) => {
  expect(offered(version, permission)).toBe(tabs);
});

test('the courses of a student are offered to root alone', () => {
  const student = { id: 'other', permission: 'autor' };
  expect(offered('6.3', 'dozent', student)).not.toContain('courses');
  expect(offered('6.3', 'root', student)).toContain('courses');
});

test('nothing is hidden of oneself, or on a version that is unknown or newer', () => {
  expect(offered('5.2', 'autor', { id: 'self', permission: 'autor' })).toBe(TABS.join(' '));
  for (const version of ['', 'trunk', '6.4', '6.10', '7.0']) expect(offered(version, 'autor')).toBe(TABS.join(' '));
});
