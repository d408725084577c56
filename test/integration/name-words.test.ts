import { beforeAll, describe, expect, test } from 'vitest';
import { signedIn } from '../support/kartei';
import { verdictsOf } from '../support/matching';
import { startStudip } from '../support/studip';

let withCopy;
let withoutCopy;

beforeAll(async () => {
  const studip = await startStudip({ size: 40 });
  studip.add('Annika', 'Zwirbel', { username: 'azwirbel' });
  studip.add('Pavla', 'Doktor', { username: 'pdoktor' });
  studip.add('Luca Ben', 'Quast', { username: 'lquast' });
  studip.add('Jost', 'von dem Knick', { username: 'jknick' });
  studip.add('Tereza', 'dos Quintos', { username: 'tquintos' });
  withCopy = await signedIn(studip.site);
  withoutCopy = await signedIn(studip.site);
  await withCopy.copy.run();
});

describe.each([true, false])('with a full copy: %s', (hasCopy) => {
  const installation = () => (hasCopy ? withCopy : withoutCopy);

  async function bestHit(text: string) {
    const { kartei, account } = installation();
    const query = { text, accounts: [] };
    await kartei.search.remote(query, account.id, false);
    const [hit] = (await kartei.search.local(query, 0, 1)).hits;
    return `${hit?.match} ${hit?.person.username}`;
  }

  test.each([
    ...['Frl.', 'Fräulein', 'Hrn.', 'Kollegin', 'Mme', 'Madame', 'Doktor', 'OStR', 'StD', 'Mx', 'Frau Prof.'].map(
      (salutation) => [`${salutation} Annika Zwirbel`, 'azwirbel'],
    ),
    ['Fr.Annika Zwirbel', 'azwirbel'],
    ['Zwirbel, Frl. Annika', 'azwirbel'],
    ['Doktor Pavla', 'pdoktor'],
    ['Frau Pavla Doktor', 'pdoktor'],
    ['Knick, Jost von dem', 'jknick'],
    ['tereza dos quintos', 'tquintos'],
  ])('the search and a list both take "%s" for %s', async (name, username) => {
    expect(await bestHit(name)).toBe(`word ${username}`);
    expect(await verdictsOf(installation().directory, `Name\n${name}`)).toEqual([`found ${username}`]);
  });

  test('a list takes no last given name for a particle', async () => {
    expect(await verdictsOf(installation().directory, 'Kennung;Nachname\nlquast;Quast')).toEqual(['found lquast']);
  });
});
