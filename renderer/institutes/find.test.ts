import { expect, test } from 'vitest';
import type { Institute } from '../../electron/contract/people';
import type { Hit } from '../../electron/contract/views';
import { withInstitutes } from './find';

const ALL = ['Institut für Biophysik', 'Institut für Physik', 'Institut für Kunst', 'Prüfungsamt'].map(
  (name, index) => ({
    account: 'a',
    institute: { id: name, name, phone: `0555 798-470${index}` } as Institute,
  }),
);

function order(text: string, ...people: [name: string, match?: string, phone?: string][]) {
  const hits = people.map(([formattedName, match = 'word', phone = '']) => ({
    posts: [{ phone, room: 'A14 4-701' }],
    match,
    person: { formattedName, username: 'x' },
  }));
  return withInstitutes(hits as Hit[], ALL, text).map((each) =>
    'person' in each ? each.person.formattedName : each.institute.name.replace('Institut für ', '*'),
  );
}

test('an institute leads where the text is all about it, the whole word first', () => {
  expect(order('physik', ['Anna Meier'])).toEqual(['*Physik', '*Biophysik', 'Anna Meier']);
  expect(order('pruefungsamt')).toEqual(['Prüfungsamt']);
  expect(order('Kunst', ['Uwe Kunz', 'sound'])).toEqual(['*Kunst', 'Uwe Kunz']);
});

test('a person of that name, or one named beside the institute, comes first', () => {
  expect(order('Kunst', ['Uwe Kunst'])).toEqual(['Uwe Kunst', '*Kunst']);
  expect(order('Frau Meier Kunst', ['Anna Meier'])).toEqual(['Anna Meier', '*Kunst']);
  expect(order('Uwe Kunst', ['Uwe Kunst'])).toEqual(['Uwe Kunst']);
});

test('its number finds it, and two letters do not', () => {
  expect(order('+49 555 798 4703')).toEqual(['Prüfungsamt']);
  expect(order('4701', ['Anna Meier', 'word', '798-4701'])).toEqual(['Anna Meier', '*Physik']);
  expect(order('Durchwahl 4701', ['Fits by room', 'prefix', '798-6817'])).toEqual(['*Physik', 'Fits by room']);
  expect(order('Sekretariat 4701')).toEqual(['*Physik']);
  expect(order('4-701', ['Jens Meier'])).toEqual(['Jens Meier', '*Physik']);
  expect(order('Meier 701', ['Jens Meier'])).toEqual(['Jens Meier']);
  expect(order('ph')).toEqual([]);
});

test('near hits that come later do not move an institute', () => {
  const hits = [['Anna Meier'], ['Udo Maier', 'typo'], ['Ute Obermeier', 'part']];
  expect(order('Meier Kunst', ...hits)).toEqual(['Anna Meier', '*Kunst', 'Udo Maier', 'Ute Obermeier']);
});
