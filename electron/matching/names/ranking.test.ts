import fc from 'fast-check';
import { expect, test } from 'vitest';
import { inNameOrder, inventedPeople, segmentOf } from '../../../test/support/people';
import { typedTexts } from '../../../test/support/typed-texts';
import { CJK, fold, lower, wordsOf } from '../../contract/spelling';
import { soundKey } from '../../search/sound-key';
import { ADDRESS, FAMILY_PART, wordsOfPerson } from '../../search/words';
import { prepareTerm } from './matching';
import { rankedHits } from './ranking';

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
  const t = fold(term);
  const w = fold(word);
  if (t === w) return term === word ? 6 : 5;
  if (w.startsWith(t)) return 4;
  if (w.includes(t) && ![t, w].some((each) => each.startsWith('@')) && CJK.test(t)) return 3;
  if (place === ADDRESS || t.length < 4 || !/^\p{L}+$/u.test(t)) return 0;
  return distance(t, w) <= 1 ? 2 : soundKey(t) === soundKey(w) ? 1 : 0;
}

/** Compares every term with every word of every person. */
function slowSearch(people, text) {
  const terms = [...new Set(wordsOf(text))];
  const exact = lower(text);
  const rankOf = (each) => {
    if (exact && [each.id, lower(each.username), lower(each.email)].includes(exact)) return 255;
    if (!terms.length) return 0;
    const points = terms.map((term) =>
      Math.max(
        ...[...wordsOfPerson(each)].map(
          ([word, place]) => levelOf(term, word, place) * 2 + Number(place >= FAMILY_PART),
        ),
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

test('the index gives the same hits in the same order as a slow search, however it is split', () => {
  const people = inNameOrder(inventedPeople(400));
  const segments = [0, 1, 2].map((part) => segmentOf(people.filter((_, index) => ((index * index) % 7) % 3 === part)));
  fc.assert(
    fc.property(typedTexts(people), (text) => {
      const question = { terms: [...new Set(wordsOf(text))].map(prepareTerm), exact: lower(text) };
      const hits = rankedHits(segments, question, 50);
      expect(hits.map((hit) => hit.person.id)).toEqual(slowSearch(people, text).slice(0, 50));
    }),
    { numRuns: 400 },
  );
});
