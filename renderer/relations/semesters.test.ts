import { expect, test } from 'vitest';
import { bySemester } from './semesters';

test('the current semester comes first, and a course stands in each that it spans', () => {
  const semesters = [2025, 2026, 2027].map((year) => ({ id: `${year}`, start: `${year}-01-01`, end: `${year}-12-31` }));
  const courses = [
    ['two', '2026', '2027'],
    ['endless', '2025', ''],
    ['unknown', '1999', '1999'],
  ].map(([id, startSemesterId, endSemesterId]) => ({ id, startSemesterId, endSemesterId }));
  const groups = bySemester(courses, semesters, Date.parse('2026-06-01'));
  expect(groups.map(({ semester, courses }) => `${semester?.id}: ${courses.map(({ id }) => id)}`)).toEqual([
    '2026: two,endless',
    '2027: two',
    '2025: endless',
    'undefined: unknown',
  ]);
});
