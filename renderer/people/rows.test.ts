import fc from 'fast-check';
import { expect, test } from 'vitest';
import { rowsAt, rowsOnScreen, topOf } from './rows';

test('a heading moves its own row’s end and all later rows', () => {
  expect([0, 1, 2, 3].map((index) => topOf(index, [0, 2]))).toEqual([0, 96, 160, 256]);
});

test('the rows in the page cover all that is in view, wherever the list is scrolled to', () => {
  const headings = fc.uniqueArray(fc.nat(40), { maxLength: 2 });
  const lengths = fc.oneof(fc.integer({ min: 1, max: 60 }), fc.constant(50_000));
  const places = fc.nat(1000).map((place) => place / 1000);
  fc.assert(
    fc.property(lengths, headings, fc.integer({ min: 300, max: 2000 }), places, (length, headed, window, place) => {
      // The search box takes more than this from the window.
      const view = window - 64;
      const end = topOf(length, headed);
      const scrollTop = Math.max(0, end - view) * place;
      const rows = rowsAt(scrollTop, rowsOnScreen(window), length, headed);
      expect(topOf(rows[0], headed)).toBeLessThanOrEqual(scrollTop);
      expect(topOf(rows.at(-1)! + 1, headed)).toBeGreaterThanOrEqual(Math.min(end, scrollTop + view));
    }),
    { numRuns: 2000 },
  );
});

test('a list that has shrunk under the scroll position shows its last rows', () => {
  expect(rowsAt(64_000, 3, 10, [])).toEqual([7, 8, 9]);
  expect(rowsAt(64_000, 3, 1, [])).toEqual([0, 1, 2]);
});
