import { beforeAll, describe, expect, test } from 'vitest';
import { HALF_HEARD, studipWith } from '../support/half-heard';
import { signedIn, usernames } from '../support/kartei';

describe.each(Object.entries(HALF_HEARD))('the %s set of half-heard names', (name, { people, queries }) => {
  let studip;
  beforeAll(async () => void (studip = await studipWith(people)));

  function sharesOf(places: number[], way: string) {
    const [first, topTen] = [1, 10].map((count) => places.filter((at) => at >= 0 && at < count).length);
    console.log(`${name} set, ${way}: first ${first}, top ten ${topTen}, of ${places.length}`);
    return { first: first / places.length, topTen: topTen / places.length };
  }

  test('with a copy, the person meant is first for 75% and in the top ten for 90%', async () => {
    const { kartei, copy } = await signedIn(studip.site);
    await copy.run();
    const places = [];
    for (const { query, username } of queries) places.push((await usernames(kartei, query)).indexOf(username));
    const { first, topTen } = sharesOf(places, 'with a copy');
    expect(first).toBeGreaterThanOrEqual(0.75);
    expect(topTen).toBeGreaterThanOrEqual(0.9);
  });

  test('with an empty cache, four requests put them in the top ten for 50%', { timeout: 240_000 }, async () => {
    const { kartei, account, directory } = await signedIn(studip.site);
    const places = [];
    for (const { query: text, username } of queries) {
      await directory.wipe();
      const before = studip.requests.length;
      await kartei.search.remote({ text, accounts: [] }, account.id, false);
      expect(studip.requests.length - before, text).toBeLessThanOrEqual(4);
      places.push((await usernames(kartei, text)).indexOf(username));
    }
    expect(sharesOf(places, 'with an empty cache').topTen).toBeGreaterThanOrEqual(0.5);
  });
});
