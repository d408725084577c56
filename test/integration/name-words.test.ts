import { beforeAll, describe, expect, test } from 'vitest';
import { signedIn } from '../support/kartei';
import { verdictsOf } from '../support/matching';
import { startStudip } from '../support/studip';
import { lookedUp } from '../support/worker';

let withCopy;
let withoutCopy;

beforeAll(async () => {
  const studip = await startStudip({ size: 40 });
  studip.add('Annika', 'Zwirbel', { username: 'azwirbel' });
  studip.add('Pavla', 'Doktor', { username: 'pdoktor' });
  studip.add('Luca Ben', 'Quast', { username: 'lquast' });
  studip.add('Jost', 'von dem Knick', { username: 'jknick' });
  studip.add('Tereza', 'dos Quintos', { username: 'tquintos' });
  studip.add('Karl Otto', 'Kollege', { username: 'kkollege' });
  studip.add('Karl', 'Otto', { username: 'kotto' });
  studip.add('Gerda', 'Fräulein', { username: 'gfraeulein' });
  studip.add('Arnd von dem', 'Bussche', { username: 'abussche' });
  studip.add('Mai', 'Do-Kranich', { username: 'mkranich' });
  studip.add('Yuna', 'Im-Sperling', { username: 'ysperling' });
  studip.add('sora', 'o-falkner', { username: 'sfalkner' });
  studip.add('Hoa', 'do Nguyen', { username: 'hnguyen9' });
  studip.add('Urs', 'Im Obersteg', { username: 'uobersteg' });
  studip.add('Annika', 'Strauß', { username: 'astrauss' });
  studip.add('Tom', 'Zehn', { username: 'ten' });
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
    ['Frl.Annika Zwirbel', 'azwirbel'],
    ['Zwirbel, Frl. Annika', 'azwirbel'],
    ['Doktor Pavla', 'pdoktor'],
    ['Fräulein Gerda', 'gfraeulein'],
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

  test('a family name fits without the particle that Stud.IP has in the given name', async () => {
    expect(await verdictsOf(installation().directory, 'Kennung;Nachname\nabussche;Bussche')).toEqual([
      'found abussche',
    ]);
  });

  test.each(['Kollege Karl Otto', 'Herr Kollege Karl Otto', 'Dr. Kollege Karl Otto'])(
    '"%s" may be either',
    async (name) => {
      expect(await verdictsOf(installation().directory, `Name\n${name}`)).toEqual(['ambiguous kkollege kotto']);
    },
  );

  test('a list does not take a shortened given name for a salutation', async () => {
    expect(await verdictsOf(installation().directory, 'Name\nFr.Karl Otto')).toEqual([
      expect.stringMatching(/^not-found/),
    ]);
  });

  test('a username does not settle a row whose name is exactly someone else’s', async () => {
    const rows = ['kotto;Kollege Karl Otto', 'kkollege;Kollege Karl Otto', 'azwirbel;Doktor Annika Zwirbel'];
    expect(await verdictsOf(installation().directory, ['Kennung;Name', ...rows].join('\n'))).toEqual([
      'ambiguous row-conflict «Kollege Karl Otto» kkollege kotto',
      'found kkollege',
      'found azwirbel',
    ]);
  });

  test('the search takes "Str" before a single word for the start of a name', async () => {
    expect(await bestHit('Str Annika')).toBe('prefix astrauss');
  });

  test('a username that looks like a particle does not join a line of usernames into a name', async () => {
    expect(await verdictsOf(installation().directory, 'azwirbel ten lquast')).toEqual([
      'found azwirbel',
      'found ten',
      'found lquast',
    ]);
  });

  test.each([
    ['Frau Do bleibt noch', ['mkranich', 'hnguyen9']],
    ['Frau Im bleibt noch', ['ysperling']],
    ['Frau O bleibt', ['sfalkner']],
  ])('the remark "%s" in another row holds %s', async (remark, held) => {
    const text = `Kennung;Bemerkung\nmkranich;\nhnguyen9;\nuobersteg;\nysperling;\nsfalkner;\nazwirbel;${remark}`;
    const targets = await (await lookedUp(installation().directory, text)).targets();
    expect(targets.filter(({ origin }) => origin!.doubts).map((target) => target.username)).toEqual([
      ...held,
      'azwirbel',
    ]);
  });
});
