import fc from 'fast-check';
import { expect, test } from 'vitest';
import { person } from '../../test/support/people';
import { readCards } from '../lists/formats/text/vcards';
import { calendar } from './calendar';
import { encodeSheet } from './encode';

const written = (...cards) => [...encodeSheet({ rows: [], cards }, 'vcf')].join('');
const linesOf = (text: string) => text.replaceAll('\r\n ', '').split('\r\n');

test('every value beyond ASCII names its character set, and no other does', () => {
  const card = {
    person: person('Jörg', 'Müller', { email: 'jm@uni.example' }),
    organisation: 'Ökologie',
    posts: [{ room: 'Hörsaal 1', officeHours: '', phone: '0555 – 12' }],
  };
  expect(linesOf(written(card))).toEqual([
    'BEGIN:VCARD',
    'VERSION:3.0',
    'FN;CHARSET=utf-8:Jörg Müller',
    'N;CHARSET=utf-8:Müller;Jörg;;;',
    'EMAIL:jm@uni.example',
    'ORG;CHARSET=utf-8:Ökologie',
    'NOTE;CHARSET=utf-8:Hörsaal 1',
    'TEL;TYPE=work;CHARSET=utf-8:0555 – 12',
    'END:VCARD',
    '',
  ]);
});

test('a semicolon is escaped in every field, and a carriage return ends no line', () => {
  const card = {
    person: person('A;B', 'C\rD', { email: 'a;b@uni.example', formattedName: 'A;B' }),
    organisation: 'Physik; Astronomie',
    posts: [{ room: '1;2', officeHours: 'Mo\r\nDi', phone: '123;45678' }],
  };
  expect(linesOf(written(card)).slice(2, -2)).toEqual([
    'FN:A\\;B',
    'N:C\\nD;A\\;B;;;',
    'EMAIL:a\\;b@uni.example',
    'ORG:Physik\\; Astronomie',
    'NOTE:1\\;2\\nMo\\nDi',
    'TEL;TYPE=work:123',
    'TEL;TYPE=work:45678',
  ]);
  const time = '2027-01-01T00:00:00Z';
  const event = { key: '1', title: 'A\rB', description: 'C\r\nD', location: '', allDay: false, start: time, end: time };
  expect(linesOf(calendar([event]))).toEqual(expect.arrayContaining(['SUMMARY:A\\nB', 'DESCRIPTION:C\\nD']));
});

test('Kartei reads back the cards it writes', () => {
  const word = fc.string({ unit: fc.constantFrom(...'an;,:\\"ü王'), minLength: 1, maxLength: 60 });
  fc.assert(
    fc.property(word, word, word, word, (given, family, email, organisation) => {
      const card = { person: person(given, family, { email }), organisation };
      const { rows } = readCards(written(card, card).replaceAll('\r\n', '\n'));
      const cells = [`${family}, ${given}`, email, '', organisation];
      expect(rows.slice(1).map((row) => row.cells)).toEqual([cells, cells]);
    }),
    { seed: 1 },
  );
});
