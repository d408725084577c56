import { describe, expect, test } from 'vitest';
import { inventedPeople, person, segmentOf } from '../../test/support/people';
import { isNear } from '../contract/views';
import { findPeople } from './find';
import { parseSearch } from './query';

const named = (names: string[]) => names.map((name) => person(...name.split(' ')));
const search = (people, text, rest = {}, reach = undefined) =>
  findPeople([{ account: 'a', segments: [segmentOf(people)], ...rest }], parseSearch(text), {
    offset: 0,
    limit: Infinity,
    reach,
  });
const namesOf = ({ hits }) => hits.map((hit) => hit.person.formattedName);

const others = inventedPeople(400).slice(100, 160);
const selmas = [...new Set(others.map(({ familyName }) => familyName))].map((family) => person('Selma', family));

describe('one measure of closeness', () => {
  test.each([
    ['Selma Ebert', 'Selma Eckert'],
    ['Selma Bauder', 'Selma Bender'],
    ['Selma Wu', 'Selma Woo'],
    ['Selma Hinrichsmeyer', 'Selma Hinrichs'],
  ])('ranks a word that no typo explains: "%s" is %s', (text, name) => {
    const { hits } = search([...selmas, ...named([name])], text);
    expect(hits[0].person.formattedName).toBe(name);
    expect(isNear(hits[0].match)).toBe(true);
  });

  test('lets no weak hit strike out a better one', () => {
    const people = named(['Maria Köhler', 'Marius Keller', 'Anna Keller']);
    expect(namesOf(search(people, 'Mario Keller')).slice(0, 2)).toEqual(['Marius Keller', 'Maria Köhler']);
  });

  test('puts a like sound before the middle of a longer name', () => {
    const people = named(['Bea Rutterford', 'Cem Otter', 'Dag Utterback']);
    expect(search(people, 'Utter').hits.map(({ person, match }) => `${person.familyName} ${match}`)).toEqual([
      'Utterback prefix',
      'Otter typo',
      'Rutterford part',
    ]);
  });

  test('does not let two words fit the same name', () => {
    const people = named(['Martin Abel', 'Martin Mertens']);
    expect(search(people, 'Martin Marten').hits.filter(({ leftOut }) => !leftOut)).toMatchObject([
      { person: { familyName: 'Mertens' } },
    ]);
  });

  test('leaves the family name to the other word if an initial fits both names', () => {
    expect(namesOf(search(named(['Georg Gräbner', 'Anna Gräbner']), 'G. Grävbner'))).toEqual(['Georg Gräbner']);
  });

  test('forgives a typo in another script', () => {
    expect(namesOf(search(named(['Иван Кузнецов', 'Олег Смирнов']), 'Кузницов'))).toEqual(['Иван Кузнецов']);
  });

  test.each(['xqzzy', 'qwrtzp lkjhg', 'mnbvcx', 'zzzzzzzzzz', 'fjfjfj dkdkdk', 'asdfgh', 'x'.repeat(70)])(
    'finds nobody for %s',
    (text) => expect(search(inventedPeople(2000), text, {}, 'far').total).toBe(0),
  );
});

describe('a name that nobody has', () => {
  test('gives ten guesses at most, and tells how many more there are', () => {
    expect(search(selmas, 'Selma Xqzzy')).toMatchObject({ total: 10, near: 10, farther: selmas.length - 10 });
    expect(search(selmas, 'Selma Xqzzy', {}, 'far')).toMatchObject({ total: selmas.length, farther: 0 });
  });

  test('gives everyone whom a typo or a sound explains, however many', () => {
    const meiers = others.map(({ id, givenName }) => person(givenName, 'Meier', { id }));
    expect(search(meiers, 'Mayr')).toMatchObject({ total: meiers.length, farther: 0 });
  });

  test('gives no guesses that are far behind the best', () => {
    expect(namesOf(search([...selmas, ...named(['Selma Quandt'])], 'Selma Qwandt'))).toEqual(['Selma Quandt']);
  });
});

describe('a name with the wrong institute', () => {
  const posts = [{ institute: 'Institut für Informatik', room: '', phone: '' }];
  const staff = [...others, ...named(['Anna Hoffmann', 'Marie Neumann'])].map((each) => ({ ...each, posts }));
  const people = [...staff, ...named(['Anna Zwirn', 'Udo Zwirn'])];

  test.each([
    ['Zwirn Informatik', ['Anna Zwirn', 'Udo Zwirn']],
    ['Zwirm Informatik', ['Anna Zwirn', 'Udo Zwirn']],
    ['Anna Zwirn Informatik', ['Anna Zwirn']],
  ])('"%s" has those of that name first', (text, names) => {
    const { hits } = search(people, text);
    expect(hits.slice(0, names.length)).toMatchObject(names.map((id) => ({ person: { id }, leftOut: ['informatik'] })));
  });
});

describe('for a list', () => {
  const strictly = (people, text) => namesOf(search(people, text, { isStrict: true }, 'far'));

  test('someone with both names stays, however well another person fits', () => {
    const posts = [{ institute: 'Institut für Germanistik', room: '', phone: '' }];
    const people = [person('Paul', 'Meyer'), person('Paul', 'Maier', { posts }), person('Ute', 'Meier', { posts })];
    expect(strictly(people, 'Paul Meier Germanistik')).toEqual(['Paul Maier', 'Paul Meyer']);
  });

  test.each([
    ['M. Käthe Müller-Lüdenscehid', 'Marie Müller-Lüdenscheid'],
    ['Zeo Sören Sørrensen', 'Zoë Sørensen'],
  ])('a word that fits two names costs nobody their place: "%s"', (text, name) => {
    expect(strictly(named([name, 'Käthe Müller-Lüdenscheid']), text)).toContain(name);
  });

  test('the halves of a double name do not bring in the whole family', () => {
    const family = named(['Lena Müller-Lüdenscheid', 'Uwe Müller-Lüdenscheid']);
    expect(strictly(family, 'Lena Müler-Lüdenscheid')).toEqual(['Lena Müller-Lüdenscheid']);
  });

  test.each([
    ['Mia Huf', 'Mia Houf'],
    ['Mia Ell', 'Mia Hehl'],
  ])('a short name is found by its sound: "%s"', (text, name) => {
    expect(strictly(named([name]), text)).toEqual([name]);
  });

  const people = [...selmas, ...named(['Selma Eckert', 'Selma Ebbert'])];

  test('a merely similar name does not fit, and neither does one word of two', () => {
    expect(strictly(people, 'Selma Ebert')).toEqual(['Selma Ebbert']);
  });

  test('two words make up for a third', () => {
    expect(strictly(people, 'Selma Xqzzy Eckert')).toContain('Selma Eckert');
  });
});
