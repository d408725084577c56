import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { plain } from '../../electron/contract/spelling';
import { userSearch } from '../../electron/demo/collation';
import { inventUsers } from '../../electron/demo/university';
import { patternsFor } from '../../electron/search/patterns';
import { parseSearch } from '../../electron/search/query';
import { codeOf, draft, signedIn, usernames } from '../support/kartei';
import { stall, startRelay } from '../support/relay';
import { startStudip, type Studip } from '../support/studip';

let studip: Studip;
beforeAll(async () => {
  studip = await startStudip({ size: 5000 });
  for (const name of [
    'Quirin Brückner',
    'Quirin Großkopf',
    'Quirin Kuehnast',
    'Quirin Żółkiewski',
    'Quirin Kılıçdar',
    'Quirin Đorđević',
    "Quirin N'Diaye",
    'Quirin Ek',
    'Quirin Kjærgaard',
    'Quirin Bjørnstad',
    'Quirin Lebœuf',
    'Quirin Guðmundsson',
    'Quirin Þórsson',
    'Quirin Iđe',
    '大文 欧阳',
  ])
    studip.add(...(name.split(' ') as [string, string]));
  studip.add('A', 'B', { username: 'hp_schulze' });
  studip.add('A', 'B', { username: 'hpxschulze' });
});

async function firstPage(text: string) {
  const { kartei, account } = await signedIn(studip.site);
  await kartei.search.remote({ text, accounts: [] }, account.id, false);
  return kartei.search.local({ text, accounts: [] }, 0, 500);
}

test.each([
  ['Brueckner', 'Brückner'],
  ['Grosskopf', 'Großkopf'],
  ['Kühnast', 'Kuehnast'],
  ['zolkiewski', 'Żółkiewski'],
  ['kilicdar', 'Kılıçdar'],
  ['dordevic', 'Đorđević'],
  ['N’Diaye', "N'Diaye"],
  ['Ek', 'Ek'],
  ['Frau Brükner Immatrikulation', 'Brückner'],
  ['Kjaergaard', 'Kjærgaard'],
  ['Bjornstad', 'Bjørnstad'],
  ['Bjoernstad', 'Bjørnstad'],
  ['Leboeuf', 'Lebœuf'],
  ['Gudmundsson', 'Guðmundsson'],
  ['Thorsson', 'Þórsson'],
  ['Ide', 'Iđe'],
  ['欧阳大文', '欧阳'],
  ['Dr. Bru\u0308ckner,Quirin', 'Brückner'],
])('with an empty cache, %s finds %s on the server', async (text, familyName) => {
  expect((await firstPage(text)).hits[0].person.familyName).toBe(familyName);
});

test('a typed wildcard is literal, and only those who match are stored', async () => {
  const { kartei, account } = await signedIn(studip.site);
  for (const text of ['hp_schulze', '%%%', 'm_ller'])
    await kartei.search.remote({ text, accounts: [] }, account.id, false);
  expect(await usernames(kartei, '')).toEqual(['hp_schulze']);
});

test('the list says whether it is complete', async () => {
  const states = await Promise.all(
    ['Brückner', 'an', 'nobody@uni.example', 'Brückner Physik', '798-4711', 'a'].map(
      async (text) => (await firstPage(text)).coverage[0].state,
    ),
  );
  expect(states).toEqual(['complete', 'more', 'names-only', 'names-only', 'names-only', 'unasked']);
});

test('the covering patterns reach a person under each spelling of their name', () => {
  const users = inventUsers('uni.example', 3000).filter(({ family }) => !/['’]/.test(family));
  const spellings = [
    (name) => name,
    plain,
    (name) => plain(name.replace(/[äöü]/g, '$&e')),
    (name) => name.toUpperCase(),
  ];
  fc.assert(
    fc.property(fc.constantFrom(...users), fc.constantFrom(...spellings), fc.boolean(), (user, spell, familyFirst) => {
      const text = spell(familyFirst ? `${user.family}, ${user.given}` : `${user.given} ${user.family}`);
      const { covering } = patternsFor(parseSearch(text))!;
      expect(
        covering.some((pattern) => userSearch(pattern)(user)),
        `${text}: ${covering}`,
      ).toBe(true);
    }),
    { numRuns: 2000 },
  );
});

test('a new text cancels the request for the old one, and a stalled account does not delay the others', async () => {
  const relay = await startRelay(studip.site);
  const { kartei, account } = await signedIn(relay.site);
  const other = await kartei.accounts.save(draft(studip.site, { name: 'Other' }));
  await account.fetchSelf();
  let closed = 0;
  relay.fault = (exchange) => stall(exchange) ?? exchange.response.on('close', () => closed++);
  const before = relay.count;
  const stale = codeOf(kartei.search.remote({ text: 'Brückner', accounts: [] }, account.id, false));
  await kartei.search.remote({ text: 'Brückner', accounts: [] }, other.id, false);
  expect(
    (await kartei.search.local({ text: 'Brückner', accounts: [] }, 0, 1)).coverage.map(({ state }) => state),
  ).toEqual(['unasked', 'complete']);
  await expect.poll(() => relay.count).toBe(before + 1);
  await kartei.search.remote({ text: 'Großkopf', accounts: [] }, other.id, false);
  expect(await stale).toBe('cancelled');
  await expect.poll(() => closed).toBe(1);
});

test('filters narrow by permission and by institute', async () => {
  const { kartei, account } = await signedIn(studip.site);
  const [, institute] = studip.university.campus.institutes;
  const query = {
    text: '',
    accounts: [],
    permission: 'dozent' as const,
    institute: { account: account.id, id: institute.id },
  };
  await kartei.search.remote(query, account.id, false);
  const expected = studip.university.campus.positions.filter(
    (position) => position.institute === institute && position.user.permission === 'dozent',
  );
  expect((await kartei.search.local(query, 0, 500)).hits.map((hit) => hit.person.id).sort()).toEqual(
    expected.map((position) => position.user.id).sort(),
  );
});
