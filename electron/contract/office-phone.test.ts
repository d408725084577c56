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
  ['privat: Mobil 0171 5550123, Tel. 04401 77701', ''],
  ['0555 798-4724 (dienstl.) 0171 5550123 (privat)', '0555 798-4724 (dienstl.)'],
  ['798-4711 (privat) 0171 5550123', ''],
  ['(0555) 798-4711 (Privatrecht)', '(0555) 798-4711 (Privatrecht)'],
  ['4711, vormittags, 4712, privat 04401 77701', '4711, vormittags, 4712'],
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
  ['Fax/Tel. 798-4711', ['798-4711']],
  ['Phone/Fax: 798-4711', ['798-4711']],
  ['798-4711 (Tel. u. Fax)', ['798-4711']],
  ['798-4711 (auch Fax)', ['798-4711']],
  ['798-4711, Fax -99', ['798-4711']],
  ['798-4711, Fax: -', ['798-4711']],
  ['798-4709 (Fax) 798-4711', ['798-4711']],
  ['Fax 798-4709 Tel. 798-4711', ['798-4711']],
  ['798-4711, privat auf Anfrage', ['798-4711']],
  ['dienstlich: 798-4711, privat: keine Angabe', ['798-4711']],
  ['798-4711 (auch zu Hause erreichbar)', ['798-4711']],
  ['798-4711 (Privat- und Wirtschaftsrecht)', ['798-4711']],
  ['04401 55512 (privat, bis 20.00 Uhr)', []],
  ['04401 55512 (privat, ab 1800)', []],
  ['04401 55512, 0171 5550123 (beide privat)', []],
  ['04401 55512 privat 0555 798-4711 dienstlich', []],
  ['privat, Tel. 04401 55512', []],
  ['P: 044 381 56 78, G: 044 634 12 34', ['044 634 12 34']],
  ['0345 55-21234 (d), 0345 6801234 (p)', ['0345 55-21234']],
  ['T +43 1 4277-12345, F +43 1 4277-9123', ['+43 1 4277-12345']],
  ['Haus P: 0555 798-4711', ['0555 798-4711']],
  ['privat über das Handy: 0171 5550123', []],
  ['798-4711, auch privat: 04401 55512', ['798-4711']],
  ['Privatanschrift: Heimweg 3, 26129 Oldenburg, Tel. 04401 55512', []],
  ['privat:\n04401 55512', []],
])('in %j, %j can be called', (field, numbers) => {
  expect(officeNumbersIn(field)).toEqual(numbers);
});

test('a labelled home number is left out and the office’s stays, in any order, wording and punctuation', () => {
  const words = ['privat', 'priv.', 'Privatrufnummer', 'Privatanschluß', 'home', 'zu Hause'];
  const homes = words.flatMap((word) => [`${word}: 04401 55512`, `04401 55512 (${word})`]);
  const offices = ['Büro: 0555 798-4711', '0555 798-4711 (dienstl.)', 'office +49 555 798-4711', 'Uni: 798-4711'];
  const fields = homes.flatMap((home) =>
    offices.flatMap((office) =>
      [' ', ', ', '; ', '\n', '/', ' / ', ' - ', ' bzw. ', ' und ', ' or '].flatMap((between) => [
        home + between + office,
        office + between + home,
      ]),
    ),
  );
  const isRight = (field) =>
    !withoutPrivate(field).includes('55512') && /^[^,]*798-4711$/.test(officeNumbersIn(field).join());
  expect(fields.filter((field) => !isRight(field))).toEqual([]);
});
