import { expect, test } from 'vitest';
import { officeNumbersIn, withoutPrivate } from './office-phone';

test.each([
  ['0171 5550123 (privat) / 0555 798-4724', '0555 798-4724'],
  ['0555 798-4724, 0171 5550123 privat', '0555 798-4724'],
  ['0555 798-7376, privat: 04401 55512', '0555 798-7376'],
  ['798-7376 (priv. 04401 55512)', '798-7376'],
  ['privat: 04401 77701, 0171 777702', ''],
  ['798-4711, Privat-Tel. 04401 77701', '798-4711'],
  ['0171 5550123 (privates Handy), 0555 798-4724', '0555 798-4724'],
  ['0171 5550123 (mobil, privat), 0555 798-4724', '0555 798-4724'],
  ['0171 5550123 - privat; 0555 798-4724', '0555 798-4724'],
  ['0171 5550123, privat', ''],
  ['privat (nur dienstags): 04401 77701', ''],
  ['privat 04401 77701, Tel. 798-4711', 'Tel. 798-4711'],
  ['0555 798-4724 (dienstl.) 0171 5550123 (privat)', '0555 798-4724 (dienstl.)'],
  ['798-4711 (privat) 0171 5550123', ''],
  ['(0555) 798-4711 (Privatrecht)', '(0555) 798-4711 (Privatrecht)'],
  ['Tel. privat 04401 77701', ''],
  ['privat 04401 77701, Büro 798-4711', 'Büro 798-4711'],
  ['privat: 0555 111222; 798-4711 (vormittags)', '798-4711 (vormittags)'],
  ['798-4711 (auch im Home-Office)', '798-4711 (auch im Home-Office)'],
])('of %j, %j may be handed out', (field, shown) => {
  expect(withoutPrivate(field)).toBe(shown);
});

test.each([
  ['798-4711, 798-4709 (Fax)', ['798-4711']],
  ['798-4711 Fax: -4709', ['798-4711']],
  ['Fax 798-4709, Tel. 798-4716', ['798-4716']],
  ['Tel./Fax 798-4711', ['798-4711']],
])('in %j, %j can be called', (field, numbers) => {
  expect(officeNumbersIn(field)).toEqual(numbers);
});
