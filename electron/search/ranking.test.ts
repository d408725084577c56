import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { inNameOrder, inventedPeople, person, segmentOf } from '../../test/support/people';
import { CJK, fold, lower, parseQuery } from '../contract/spelling';
import { questionOf } from './matching';
import { soundKey } from './near';
import { rankedHits } from './ranking';
import { ADDRESS, FAMILY, wordsOfPerson } from './words';

const search = (segments, text, offset = 0, limit = Infinity) =>
  rankedHits([{ account: 'a', segments }], questionOf(parseQuery(text)), { offset, limit });

describe('what people type', async () => {
  const segment = await segmentOf([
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
        { person: { id: name }, match: expect.not.stringMatching(/typo|sound/) },
      ]);
  });

  test('ranks an exact username, whole words, prefixes, parts, then typos and sounds', () => {
    const ranked = search([segment], 'meier').hits.map((hit) => `${hit.person.familyName} ${hit.match}`);
    expect(ranked).toEqual([
      'Zander exact',
      'Meier word',
      'Meierhoff prefix',
      'Obermeier part',
      'Maier typo',
      'Mayer sound',
    ]);
  });

  test('takes % and _ literally', () => {
    expect(search([segment], 'hp_schulze').hits.map((hit) => hit.person.username)).toEqual(['hp_schulze']);
    expect(['%', 'm%r', 'm_ller', '\\', '.*'].map((text) => search([segment], text).total)).toEqual([0, 0, 0, 0, 0]);
  });
});

/** Edit distance with swaps, the slow way. */
function distance(a: string, b: string, budget = 2): number {
  if (!a || !b) return a.length + b.length;
  if (a[0] === b[0]) return distance(a.slice(1), b.slice(1), budget);
  if (!budget) return 9;
  const rests = [
    [a.slice(1), b],
    [a, b.slice(1)],
    [a.slice(1), b.slice(1)],
    ...(a[0] === b[1] && a[1] === b[0] ? [[a.slice(2), b.slice(2)]] : []),
  ];
  return 1 + Math.min(...rests.map(([x, y]) => distance(x, y, budget - 1)));
}

function levelOf(term: string, word: string, place: number) {
  const [t, w] = [fold(term), fold(word)];
  if (t === w) return term === word ? 6 : 5;
  if (w.startsWith(t)) return 4;
  if (w.includes(t) && ![t, w].some((each) => each.startsWith('@')) && (t.length >= 3 || CJK.test(t))) return 3;
  if (place === ADDRESS || t.length < 4 || !/^\p{L}+$/u.test(t)) return 0;
  return distance(t, w) <= 1 ? 2 : soundKey(t) === soundKey(w) ? 1 : 0;
}

/** Compares every term with every word of every person. */
function slowSearch(people, text) {
  const { terms, exact } = parseQuery(text);
  const rankOf = (each) => {
    if (exact && [each.id, lower(each.username), lower(each.email)].includes(exact)) return 255;
    if (!terms.length) return exact ? 0 : 1;
    const points = terms.map((term) =>
      Math.max(
        ...[...wordsOfPerson(each)].map(([word, place]) => levelOf(term, word, place) * 2 + Number(place === FAMILY)),
      ),
    );
    const worst = Math.min(...points) >> 1;
    return (
      worst &&
      worst * 32 +
        Math.min(
          31,
          points.reduce((sum, value) => sum + value - worst * 2, 0),
        )
    );
  };
  return people
    .map((each) => ({ id: each.id, rank: rankOf(each) }))
    .filter(({ rank }) => rank)
    .sort((a, b) => b.rank - a.rank)
    .map(({ id }) => id);
}

test('the index gives the same hits in the same order as a slow search, however it is split and paged', async () => {
  const people = inNameOrder(inventedPeople(400));
  const segments = await Promise.all(
    [0, 1, 2].map((part) => segmentOf(people.filter((_, index) => ((index * index) % 7) % 3 === part))),
  );
  const word = fc.constantFrom(
    ...people.flatMap((each) => [each.givenName, each.familyName, each.username, each.email]),
  );
  const mangled = fc
    .tuple(word, fc.nat(8), fc.nat(3), fc.constantFrom('', 'e', 'y', 'ß', '_', ' '))
    .map(([text, at, cut, put]) => text.slice(0, at) + put + text.slice(at + cut));
  const term = fc.oneof(
    word,
    mangled,
    fc.tuple(word, fc.nat(2), fc.nat(7)).map(([text, from, length]) => text.slice(from, from + length)),
    fc.string({ unit: 'grapheme', maxLength: 4 }),
  );
  fc.assert(
    fc.property(fc.array(term, { maxLength: 2 }), fc.nat(30), (terms, offset) => {
      const expected = slowSearch(people, terms.join(' '));
      const { hits, total } = search(segments, terms.join(' '), offset % (expected.length + 1), 50);
      expect([total, hits.map((hit) => hit.person.id)]).toEqual([
        expected.length,
        expected.slice(offset % (expected.length + 1)).slice(0, 50),
      ]);
    }),
    { numRuns: 400 },
  );
});
