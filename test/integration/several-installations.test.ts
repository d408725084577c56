import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { identify } from '../../electron/directory/identify';
import { checkElsewhere } from '../../electron/elsewhere/check';
import { scratchFolder } from '../support/cleanup';
import { commandIn } from '../support/command';
import { codeOf, draft, signedIn } from '../support/kartei';
import { startStudip } from '../support/studip';
import { openList } from '../support/worker';

async function twoInstallations(login = 'root', name = ['Quirin', 'Quast'], size = 40) {
  const north = await startStudip({ size: 40 });
  const south = await startStudip({ size, version: '6.3.alpha', domain: 'south.example' });
  const { kartei, directory } = await signedIn(north.site);
  const other = kartei.directories.get((await kartei.accounts.save(draft(south.site, { name: 'South', login }))).id);
  north.add(...name, { username: 'qquast', email: 'q@x.example' });
  const check = async () => {
    const { elsewhere } = await checkElsewhere(
      await identify(directory, 'qquast'),
      directory,
      kartei.directories.all(),
    );
    return elsewhere.flatMap(({ status, problem, matches, others }) => [
      `${status} ${problem?.code ?? ''}`.trim(),
      ...[...matches, ...others].map(({ person, likeness, differences }) =>
        `${likeness} ${person.username} ${differences}`.trim(),
      ),
    ]);
  };
  return { north, south, kartei, directory, other, check };
}

test.each([
  ['Quirin Quast', 'qquast', 'Q@x.example', ['found', 'same qquast']],
  ['Quirin Quast', 'qq17', 'q@x.example', ['found', 'same qq17 username']],
  ['Quirin Anders', 'qquast', 'q@x.example', ['found', 'same qquast name']],
  ['Quirin Quast', 'qquast', 'q@y.example', ['possible', 'possible qquast email']],
  ['Quirin Quast', 'qq17', 'q@y.example', ['unknown', 'namesake qq17 username,email']],
  ['Quentin Quast', 'qquast', 'q@y.example', ['none', 'other qquast name,email']],
  ['Quentin Quast', 'qquast2', 'q@y.example', ['none']],
])('%s, %s, %s on another installation', async (name, username, email, expected) => {
  const { south, check } = await twoInstallations();
  south.add(...(name.split(' ') as [string, string]), { username, email });
  expect(await check()).toEqual(expected);
});

test('a title is no difference in the name, as in a comparison of two installations', async () => {
  const { south, check } = await twoInstallations();
  south.add('Quirin', 'Quast', { username: 'qquast', email: 'q@x.example', prefix: 'Dr.' });
  expect(await check()).toEqual(['found', 'same qquast']);
});

test('a name is the same whether its particle is stored with the given or the family name', async () => {
  const { south, check } = await twoInstallations('root', ['Quirin von', 'Quast']);
  south.add('Quirin', 'von Quast', { username: 'qquast', email: 'q@x.example' });
  expect(await check()).toEqual(['found', 'same qquast']);
});

test.each([
  ['Quirin', 'Quast', 'Quirin Maria', 'Quast'],
  ['Quirin', 'Quast', 'Quirin', 'Quast-Oltmanns'],
  ['Quirin', 'Quast', 'Quast', 'Quirin'],
  ['Maximilian Quirin', 'Quast', 'Quirin', 'Quast'],
  ['Quirin', 'Quast-Oltmanns', 'Quirin', 'Quast'],
  ['Quirin', 'von Quast', 'Quirin', 'Quast'],
  ['Quirin', 'Le', 'Quirin Maria', 'Le'],
  ['Quirin Maria', 'Le', 'Quirin', 'Le'],
  ['Quirin', 'Le', 'Quirin', 'Le-Oltmanns'],
  ['Quirin', 'Le-Oltmanns', 'Quirin', 'Le'],
  ['Ben', 'Quast', 'Ben', 'Quast-Oltmanns'],
  ['Ben Maria', 'Quast', 'Ben', 'Quast'],
  ['Ben', 'Quast', 'Quast', 'Ben'],
  ['Quirin Maria', 'O', 'Quirin', 'O'],
  ['Quirin', 'O', 'Quirin', 'O-Quast'],
  ['Quirin', 'O-Quast', 'Quirin', 'O'],
  ['Nhu Y', 'Quast', 'Y', 'Quast'],
  ['J. R.', 'Quast', 'J. R.', 'Quast-Meier'],
  ['Priya', 'K S', 'Priya Devi', 'K S'],
  ['Ben Maria', 'Quast', 'Ben Luca', 'Quast'],
  ['Quirin Ben Kuno Udo', 'Zastrow-Quast', 'Udo', 'Quast'],
  ['Anna Maria Luise Sophie', 'Le-Quast', 'Luise', 'Le'],
  ['Xiao Ming', 'Quast', 'Xiaoming', 'Quast'],
])('%s %s may be %s %s on another installation', async (given, family, otherGiven, otherFamily) => {
  const { south, check } = await twoInstallations('root', [given, family]);
  south.add(otherGiven, otherFamily, { username: 'qq17' });
  south.add('Quirin', 'von Anders', { username: 'qanders' });
  expect(await check()).toEqual(['unknown', 'similar qq17 name,username,email']);
});

test.each([
  ['Maria del Carmen', 'Quast', 'Jose del Pilar', 'Quast'],
  ['Quirin von', 'Quast', 'Zacharias von', 'Quast'],
  ['Quirin A.', 'Quast', 'Zacharias A.', 'Quast'],
])('%s %s is not %s %s', async (given, family, otherGiven, otherFamily) => {
  const { south, check } = await twoInstallations('root', [given, family]);
  south.add(otherGiven, otherFamily, { username: 'qquast' });
  expect(await check()).toEqual(['none', 'other qquast name,email']);
});

test.each([
  ['Ali', 'El Masri'],
  ['Maria del Carmen', 'de la Cruz'],
])('the short words of %s %s do not fetch most of a university', async (...name) => {
  const { check } = await twoInstallations('root', name, 5000);
  expect(await check()).toEqual(['none']);
});

test('a name with more parts than are asked for is unknown', async () => {
  const { check } = await twoInstallations('root', ['Qa Qb Qc Qd Qe Qf Qg', 'Xa Xb Xc Xd Xe Xf']);
  expect(await check()).toEqual(['unknown too-many-hits']);
});

test('a lecturer’s address may be an institute’s, and does not make a namesake the same person', async () => {
  const { south, check } = await twoInstallations();
  south.add('Quirin', 'Quast', { username: 'qq17', email: 'q@x.example', permission: 'dozent' });
  expect(await check()).toEqual(['possible', 'possible qq17 username,permission']);
});

test('the copy says whom to ask for by address, and the server has the last word', async () => {
  const { south, kartei, other, check } = await twoInstallations();
  const renamed = south.add('Kim', 'Anders', { username: 'kanders', email: 'q@x.example' });
  await kartei.directories.copyOf(other.account.id).run();
  expect(await check()).toEqual(['possible', 'possible kanders name,username']);
  south.university.remove(renamed);
  expect(await check()).toEqual(['none']);
});

test('a server that is away, or a login that does not see everyone, is unknown', async () => {
  const { south, kartei, check } = await twoInstallations('dozent');
  south.add('Quirin', 'Quast', { username: 'qquast', email: 'q@x.example', invisible: true });
  expect(await check()).toEqual(['unknown sees-only-visible']);
  await kartei.accounts.save(draft(south.site, { name: 'South as root' }));
  expect(await check()).toEqual(['found', 'same qquast']);
  await south.stop();
  expect(await check()).toEqual([expect.stringMatching(/^unknown (?!sees)/)]);
});

test('picks, targets and deletions of one installation leave the other alone, even with the same ids', async () => {
  const { north, south, directory, other } = await twoInstallations();
  const twins = [1, 2].map((n) => north.add('Zora', 'Zwilling', { username: `zwilling${n}` }));
  for (const twin of twins) south.university.add({ ...twin });
  const list = await openList('Zora Zwilling\nQuirin Quast');
  const [here, there] = (await list.lookUpOn([directory, other], list.view, () => {})).map(({ account }) => account);
  const targets = async (account: string) => (await list.targets(account)).map(({ username }) => username);
  list.pick(1, twins[0].id, there);
  expect([await targets(here), await targets(there)]).toEqual([['qquast'], ['zwilling1']]);
  await list.markGone([twins[0].id], here);
  expect(await targets(there)).toEqual(['zwilling1']);
  expect([await codeOf(list.targets()), await codeOf(() => list.pick(1, twins[1].id))]).toEqual([
    'bad-input',
    'bad-input',
  ]);
  await list.lookUpOn([directory], list.view, () => {});
  expect(await codeOf(list.targets(there))).toBe('list-replaced');
});

test('the command claims no more than that the name is not there, since no server searches addresses', async () => {
  const north = await startStudip({ size: 40 });
  const south = await startStudip({ size: 40 });
  north.add('Quirin', 'Quast', { username: 'qquast', email: 'q@x.example' });
  south.add('Quirin', 'Anders', { username: 'qanders', email: 'q@x.example' });
  const kartei = commandIn();
  await kartei.add('North', north.site);
  await kartei.add('South', south.site);
  expect((await kartei(['--account', 'North', 'elsewhere', 'qquast'])).out).toMatch(/South +none under this name/);
});

test('the command looks a list and a person up on several installations', async () => {
  const north = await startStudip({ size: 40 });
  const south = await startStudip({ size: 40, version: '6.3.alpha' });
  north.add('Quirin', 'Quast', { username: 'qquast' });
  south.add('Quirin', 'Quast', {
    username: 'qquast',
    permission: 'tutor',
    locked: true,
    matriculationNumber: '5550001',
  });
  north.add('Nora', 'Nordlicht', { username: 'north-only' });
  const kartei = commandIn();
  await kartei.add('North', north.site);
  await kartei.add('South', south.site);
  const LIST = 'Kennung\nqquast\nnorth-only';
  const statuses = (answer) =>
    answer.json().map(({ accounts }) => accounts.map(({ account, status }) => `${account} ${status}`));

  expect((await kartei(['lookup', '-'], LIST)).code).toBe(2);
  expect((await kartei(['--account', 'North', 'lookup', '-', '--on', 'South'], LIST)).code).toBe(2);
  expect((await kartei(['delete', '--list', '-', '--all-accounts'], LIST)).code).toBe(2);
  const out = join(scratchFolder(), 'result.csv');
  const both = await kartei(['--json', 'lookup', '-', '--on', 'South', '--on', 'North', '--out', out], LIST);
  expect([both.code, ...statuses(both)]).toEqual([
    0,
    ['South found', 'North found'],
    ['South not-found', 'North found'],
  ]);
  expect(parse(readFileSync(out), { delimiter: ';', bom: true, columns: true })).toMatchObject([
    { 'Found (South): Permission': 'tutor', 'Found (North): Permission': 'autor' },
    { Kennung: 'north-only', 'Found (South): Result': 'Not found', 'Found (North): Username': 'north-only' },
  ]);
  expect((await kartei(['lookup', out, '--all-accounts'])).out).toMatch(
    /North +South\n.*\n3 +north-only +found: north-only +not-found/,
  );
  const numbers = await kartei(['--json', 'lookup', '-', '--all-accounts'], 'Matrikelnummer\n5550001');
  expect([numbers.code, ...statuses(numbers)]).toEqual([1, ['North error', 'South found']]);

  const elsewhere = () => kartei(['--account', 'North', '--json', 'elsewhere', 'qquast']);
  expect((await elsewhere()).json()).toMatchObject({
    person: { account: 'North', locked: null },
    elsewhere: [
      { account: 'South', status: 'found', matches: [{ person: { locked: true }, differences: ['permission'] }] },
    ],
  });

  await south.stop();
  const partly = await kartei(['--json', 'lookup', '-', '--all-accounts'], LIST);
  expect([partly.code, statuses(partly)[0]]).toEqual([1, ['North found', 'South error']]);
  const away = await elsewhere();
  expect([away.code, away.json().elsewhere[0].status]).toEqual([1, 'unknown']);
});
