import { expect, test } from 'vitest';
import { officeNumbersIn, writtenNumbersIn } from './phone';

test.each([
  ['0555 798-4711', ['0555 798-4711']],
  ['0555 798-4711, -4712', ['0555 798-4711', '0555 798-4712']],
  ['0555/798-4711 / 4712', ['0555/798-4711', '0555/798-4712']],
  ['(0555) 798-4711 (Sekr. -4700)', ['(0555) 798-4711', '(0555) 798-4700']],
  ['Tel.: +49 (0)555 798-4711 oder 0171 5550123', ['+49 (0)555 798-4711', '0171 5550123']],
  ['0555 798-4711\n0555 798-2208', ['0555 798-4711', '0555 798-2208']],
  ['4711 (nur 9-12 Uhr)', ['4711']],
  ['über das Sekretariat', []],
])('the field %j holds %j', (field, numbers) => {
  expect(writtenNumbersIn(field)).toEqual(numbers);
});

test('a number that is labelled as private or as a fax is no office number', () => {
  expect(officeNumbersIn('privat: 0555 111222; 798-4711, 798-4709 (Fax)')).toEqual(['798-4711']);
});
