import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { inventedPeople, person, segmentOf } from '../../test/support/people';
import { typedTexts } from '../../test/support/typed-texts';
import { fold } from '../contract/spelling';
import { isNear } from '../contract/views';
import { findPeople } from './find';
import { parseSearch } from './query';
import { wordsOfPerson } from './words';

const search = (segments, text, offset = 0, limit = Infinity, filter = {}, reach = undefined) =>
  findPeople([{ account: 'a', segments, ...filter }], parseSearch(text), { offset, limit, reach });
const reaching = (reach, segments, text) => search(segments, text, 0, Infinity, {}, reach);
const idsOf = ({ hits }) => hits.map((hit) => hit.person.id);
const at = (institute, room = '', phone = '') => ({ institute, room, phone });

describe('what people type', () => {
  const segment = segmentOf([
    person('Anna', 'Müller', { username: 'amueller', email: 'anna.mueller@uni.example' }),
    person('Jörg', 'Weiß'),
    person('Łukasz', 'Wójcik'),
    person('Çağla', 'Yılmaz'),
    person('Đức', 'Trần'),
    person('İbrahim', 'Şahin'),
    person('Seán', "O'Brien"),
    person('Eva', 'Leutheusser-Berg'),
    person('小明', '王'),
    person('Wei', 'Li'),
    person('Hans', 'Schulze', { username: 'hp_schulze' }),
    person('Xaver', 'Schulze', { username: 'hpxschulze' }),
    person('Uta', 'Meier'),
    person('Udo', 'Mayer'),
    person('Ute', 'Maier'),
    person('Ulf', 'Meierhoff'),
    person('Urs', 'Obermeier'),
    person('Ida', 'Zander', { username: 'meier' }),
    person('Ole', 'Moor'),
  ]);

  test.each([
    [
      'Anna Müller',
      [
        'Mueller',
        'muller',
        'MÜLLER anna',
        'Müller, Anna',
        'Müller,Anna',
        '  anna   mül ',
        'Mu\u0308ller',
        'Prof. Dr. Anna Müller',
        'Frau Müller',
        'anna.mueller@uni.example',
        '"Müller, A." <Anna.Mueller@uni.example>',
        'Somebody Else <anna.mueller@uni.example>',
        'amueller',
      ],
    ],
    ['Jörg Weiß', ['Weiss', 'joerg weiß', 'JORG WEISS']],
    ['Łukasz Wójcik', ['lukasz wojcik']],
    ['Çağla Yılmaz', ['cagla yilmaz', 'YILMAZ']],
    ['Đức Trần', ['duc tran']],
    ['İbrahim Şahin', ['ibrahim sahin', 'İBRAHİM']],
    ["Seán O'Brien", ['O’Brien', 'obrien', 'O´Brien', 'o brien']],
    ['Eva Leutheusser-Berg', ['Leutheusser Berg', 'leutheusserberg', 'berg eva', 'Leutheusser–Berg']],
    ['小明 王', ['王小明', '王 小明', '小明王', '王', '明']],
    ['Wei Li', ['li']],
  ])('finds %s first, and not as a near match', (name, queries) => {
    for (const query of queries)
      expect([query, search([segment], query).hits[0]]).toMatchObject([
        query,
        { person: { id: name }, match: expect.not.stringMatching(/typo|sound|short-form|partial/) },
      ]);
  });

  test('ranks an exact username, whole words and prefixes, then the rest by closeness', () => {
    const ranked = search([segment], 'meier').hits.map((hit) => `${hit.person.familyName} ${hit.match}`);
    expect(ranked).toEqual([
      'Zander exact',
      'Meier word',
      'Meierhoff prefix',
      'Maier typo',
      'Mayer sound',
      'Obermeier part',
    ]);
  });

  test('takes % and _ literally', () => {
    expect(search([segment], 'hp_schulze').hits.map((hit) => hit.person.username)).toEqual(['hp_schulze']);
    expect(['%', 'm%r', 'm_ller', '\\', '.*'].map((text) => search([segment], text).total)).toEqual([0, 0, 0, 0, 0]);
  });
});

describe('institutes, rooms and phone numbers', () => {
  const segment = segmentOf([
    person('Uta', 'Meier', {
      posts: [at('Bibliothek', '', '0441 798-2000'), at('Institut für Physik', 'A14 1-112', '0441 798-4711')],
    }),
    person('Udo', 'Meier', { posts: [at('Prüfungsamt', 'A14 1-113', '+49 (0)441 / 798 47 12')] }),
    person('Ute', 'Meier'),
    person('Ole', 'Oltmanns', { posts: [at('Institut für Physik', 'W2 0-001', '3300')] }),
  ]);

  test.each([
    ['Uta Meier', ['Frau Meier Physik', 'meier aus der physik', 'A14 1-112', 'a14 1.112', 'Raum A14-1-112']],
    [
      'Uta Meier',
      ['0441 798-4711', '+494417984711', '+49 (0) 441 798 4711', '0049 441/7984711', '4711', 'Tel. 798 4711'],
    ],
    ['Udo Meier', ['04417984712', '4712', 'Meier Pruefungsamt', 'prüfungsamt']],
    ['Ole Oltmanns', ['+49 441 798 3300', 'Oltmanns 3300']],
  ])('find %s alone and exactly', (name, queries) => {
    for (const query of queries) {
      const exact = search([segment], query).hits.filter(({ match }) => !isNear(match));
      expect([query, idsOf({ hits: exact })]).toEqual([query, [name]]);
    }
  });

  test('a hit shows the post that was asked for first', () => {
    const first = (text) => search([segment], text).hits[0].posts[0].institute;
    expect(['Uta Physik', '4417984711', 'Uta Bibliothek', 'A14 1-112'].map(first)).toEqual([
      'Institut für Physik',
      'Institut für Physik',
      'Bibliothek',
      'Institut für Physik',
    ]);
  });

  test('when not all words fit, those who fit the most are shown with the word that was left out', () => {
    expect(search([segment], 'Ute Meier Chemie').hits[0]).toMatchObject({
      person: { id: 'Ute Meier' },
      match: 'partial',
      leftOut: ['chemie'],
    });
    expect(idsOf(search([segment], 'Meier Oltmanns'))[0]).toBe('Ole Oltmanns');
  });

  test.each(['xqzzy', 'qwrtz plkjh', '0441 555 99999', 'Z99 9-999'])('%s finds nobody', (text) => {
    expect(search([segment], text).total).toBe(0);
  });
});

describe('a word that may be a particle or a name', () => {
  const segment = segmentOf([
    person('Anna', 'Müller'),
    person('Ben', 'Müller'),
    person('Benjamin', 'Müller'),
    person('Vera', 'Müller'),
    person('Thi', 'Le'),
    person('Thi', 'Pham'),
    person('Rana', 'Masri'),
    person('Gesche', 'von der Heide'),
    person('Heide', 'Vogel'),
    person('Karl', 'Doktor'),
    person('Karl', 'Abel'),
  ]);

  test.each([
    ['Ben Müller', ['Ben Müller', 'Benjamin Müller']],
    ['V. Müller', ['Vera Müller']],
    ['Le Thi', ['Thi Le']],
    ['v. d. Heide', ['Gesche von der Heide']],
  ])('"%s" is exact only for those who have it', (text, names) => {
    expect(idsOf({ hits: search([segment], text).hits.filter(({ match }) => !isNear(match)) })).toEqual(names);
  });

  test('those who lack it follow, marked, and it finds nobody by itself', () => {
    expect(search([segment], 'El Masri').hits).toMatchObject([{ person: { id: 'Rana Masri' }, leftOut: ['el'] }]);
    expect(search([segment], 'Ben Müller').hits[2]).toMatchObject({ match: 'partial', leftOut: ['ben'] });
    expect(search([segment], 'Ben Xqzzy').total).toBe(0);
  });

  test('a family name that is also a title comes first', () => {
    expect(idsOf(search([segment], 'Doktor, Karl'))[0]).toBe('Karl Doktor');
  });
});

describe('a caller’s number', () => {
  const withPhone = (phone, room = '') =>
    person('Uta', phone, { familyName: 'Meier', id: phone, posts: [at('Physik', room, phone)] });
  const matches = (segments, text) => search(segments, text).hits.map(({ person, match }) => [person.id, match]);

  test.each([
    ['0555/798-8821/8822', ['05557988821', '8821', '+49 555 7988822']],
    ['798-8821/8822', ['05557988821', '05557988822']],
    ['0555 798-8811, -8812', ['05557988811', '05557988812']],
    ['0555 798-8851 / 0171 7654321', ['8851', '+495557988851', '+491717654321']],
    ['798-8871 (9-12 Uhr)', ['8871', '05557988871']],
    ['+49 555 798-8861 (Sekr.: 8862)', ['05557988861', '05557988862']],
    ['+49 (0)555 / 798 / 8881', ['05557988881']],
  ])('is found whole in the field "%s"', (field, numbers) => {
    const segments = [segmentOf([withPhone(field)])];
    for (const number of numbers) expect([number, matches(segments, number)]).toEqual([number, [[field, 'word']]]);
  });

  test('fits a bare extension exactly only if its other digits are the university’s', () => {
    const segments = [segmentOf([withPhone('8831')]), segmentOf([withPhone('0555 798-4711')])];
    expect(matches(segments, '+49 555 798 8831')).toEqual([['8831', 'part']]);
    expect(matches(segments, '0171 999 8831')).toEqual([['8831', 'typo']]);
  });

  test('that nobody has does not find the rooms that its groups of digits name', () => {
    const segments = [segmentOf([withPhone('4711', 'A30 1-112'), withPhone('4712', '02.108.011.10')])];
    expect(['+49 30 5550123', '0555 1 112 999'].map((text) => matches(segments, text))).toEqual([[], []]);
    expect(matches(segments, '02.108.011.10')).toEqual([['4712', 'word']]);
  });
});

test('a slip that happens to spell an umlaut counts as one typo', () => {
  const segment = segmentOf([person('Kai', 'Feldhaus'), person('Ute', 'Feldhusen'), person('Ina', 'Rosen')]);
  expect(['Feldhsuen', 'Rsoen'].map((text) => idsOf(search([segment], text))[0])).toEqual([
    'Ute Feldhusen',
    'Ina Rosen',
  ]);
});

test('a French "au" before d sounds like o', () => {
  expect(idsOf(search([segmentOf([person('Luc', 'Gaudry')])], 'Godri'))).toEqual(['Luc Gaudry']);
});

test('among equal matches come favourites, recent people, a whole family name and people with a post', () => {
  const segment = segmentOf([
    person('Ada', 'Goldbauer-Müller', { posts: [at('Physik')] }),
    person('Ben', 'Müller'),
    person('Cem', 'Müller', { posts: [at('Physik')] }),
    person('Dora', 'Müller'),
    person('Emil', 'Müller'),
    person('Finn', 'Möller'),
  ]);
  const liked = new Map([
    ['Emil Müller', 2],
    ['Dora Müller', 1],
    ['Finn Möller', 2],
  ]);
  expect(search([segment], 'müller', 0, 9, { liked }).hits.map((hit) => hit.person.givenName)).toEqual([
    'Emil',
    'Dora',
    'Cem',
    'Ben',
    'Ada',
    'Finn',
  ]);
});

describe('for any text', () => {
  const people = inventedPeople(400);
  const whole = [segmentOf(people)];
  const split = [0, 1, 2].map((part) => segmentOf(people.filter((_, index) => ((index * index) % 7) % 3 === part)));

  test('the hits and their order do not depend on how the index is split or paged', () => {
    fc.assert(
      fc.property(typedTexts(people), fc.nat(30), (text, offset) => {
        const expected = idsOf(search(whole, text));
        const page = search(split, text, offset, 50);
        expect([page.total, idsOf(page)]).toEqual([expected.length, expected.slice(offset, offset + 50)]);
      }),
      { numRuns: 400 },
    );
  });

  test('everyone whose words begin with the typed ones is an exact hit, and no near hit precedes them', () => {
    fc.assert(
      fc.property(typedTexts(people), (text) => {
        const required = parseSearch(text).words.filter(({ isOptional }) => !isOptional);
        const fits = (each) =>
          required.every(({ folded }) => [...wordsOfPerson(each).keys()].some((word) => fold(word).startsWith(folded)));
        const { hits } = search(whole, text);
        const exact = hits.filter(({ match }) => !isNear(match) && match !== 'part');
        expect(idsOf({ hits: exact })).toEqual(
          expect.arrayContaining(required.length ? people.filter(fits).map(({ id }) => id) : []),
        );
        expect(hits.slice(0, exact.length)).toEqual(exact);
      }),
      { numRuns: 400 },
    );
  });

  test('a search that reaches further only adds rows below, and the counts tell how many', () => {
    fc.assert(
      fc.property(typedTexts(people), (text) => {
        const [typed, close, far] = ['typed', 'close', 'far'].map((reach) => reaching(reach, split, text));
        expect(close.hits.slice(0, typed.total)).toEqual(typed.hits);
        if (!typed.mayGrow) expect(typed).toEqual(close);
        expect(far.hits.slice(0, close.total)).toEqual(close.hits);
        expect(far.total).toBe(close.total + close.farther);
        expect(close.near).toBe(close.hits.filter(({ match }) => isNear(match)).length);
      }),
      { numRuns: 200 },
    );
  });

  test('a full name comes first', () => {
    for (const { givenName, familyName } of people)
      expect(search(whole, `${givenName} ${familyName}`, 0, 1).hits[0].person).toMatchObject({ givenName, familyName });
  });
});
