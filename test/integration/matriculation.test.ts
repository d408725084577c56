import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { listFileOf } from '../../electron/lists/list-file';
import { commandIn } from '../support/command';
import { holdsOf, readyToDelete } from '../support/deleting';
import { codeOf, signedIn } from '../support/kartei';
import { verdictsOf } from '../support/matching';
import { startStudip, type Studip } from '../support/studip';
import { xlsx, xlsxRow } from '../support/workbooks';
import { lookedUp, openList } from '../support/worker';

const NEW = '6.3.alpha';

function enrol(studip: Studip) {
  const add = (username: string, name: string, matriculationNumber: string | null) =>
    studip.add(...(name.split(' ') as [string, string]), { username, matriculationNumber });
  add('plain', 'Paula Schlicht', '1234567');
  add('zeros', 'Zeno Nullen', '0054321');
  add('short', 'Kira Kurz', '777001');
  add('padded', 'Pia Lang', '0777001');
  add('twin1', 'Tara Erste', '2200001');
  add('twin2', 'Theo Zweiter', '2200001');
  add('without', 'Olaf Ohnezahl', null);
  return add;
}

async function enrolled(version = NEW, login = 'root', size = 60) {
  const studip = await startStudip({ version, size });
  enrol(studip);
  return { studip, ...(await signedIn(studip.site, login)) };
}

async function expectVerdicts(directory, header: string, cases: string[][]) {
  const text = [header, ...cases.map(([row]) => row)].join('\n');
  expect(await verdictsOf(directory, text)).toEqual(cases.map(([, verdict]) => verdict));
}

test.each([
  'Matrikelnummer',
  'Matrikel-Nr.',
  'Matr.-Nr.',
  'MatrNr',
  'mtknr',
  'Matrikel',
  'Immatrikulationsnummer',
  'Matriculation number',
  'Matriculation no.',
  'Student number',
  'Student ID',
  'Enrollment No',
])('"%s" heads matriculation numbers', async (heading) => {
  expect((await openList(`${heading}\n1234567\n7654321`)).view).toMatchObject({
    hasHeader: true,
    roles: ['matriculationNumber'],
  });
});

test('other columns with such headings keep their meaning', async () => {
  const rolesOf = async (text: string) => (await openList(text)).view.roles;
  expect(await rolesOf(`Student ID;Name\n${'a1'.repeat(16)};Anna Müller`)).toEqual(['id', 'name']);
  expect(await rolesOf('Kennung;Immatrikulation\nab1;2021')).toEqual(['username', 'ignore']);
  expect(await rolesOf('Kennung;Matrikelnummer;Student ID\nab1;123456;9')).toEqual(['username', 'ignore', 'ignore']);
});

test.each([false, true])('a number is found only where it is sure (full copy: %s)', async (hasCopy) => {
  const { directory, copy } = await enrolled();
  if (hasCopy) await copy.run();
  const cases = [
    ['1234567;;', 'found plain'],
    ['1234567,0;Schlicht;', 'duplicate plain'],
    ['1234567;Theo Zweiter;', 'ambiguous row-conflict «Theo Zweiter» plain twin2'],
    ['1234567 (bleibt);;', 'ambiguous row-remark «(bleibt)» plain'],
    ['1.234.567;;', 'ambiguous row-number-zeros «1.234.567» plain'],
    ['1,23E+06;;', 'error row-rounded «1,23E+06»'],
    ['1,23E+06;Paula Schlicht;', 'error row-rounded «1,23E+06»'],
    ['1,23E+06;;plain', 'duplicate plain'],
    ['9,99E+06;;plain', 'ambiguous row-conflict «9,99E+06» plain'],
    ['54321;;', 'ambiguous row-number-zeros «54321» zeros'],
    ['54321;Zeno Nullen;', 'found zeros'],
    ['777001;;', 'ambiguous row-number-zeros «777001» padded short'],
    ['0777001;;', 'found padded'],
    ['2200001;;', 'ambiguous row-number-shared «2200001» twin1 twin2'],
    ['2200001;Erste;', 'ambiguous row-number-shared «2200001» twin1 twin2'],
    ['2200001;Tara Erste;', 'found twin1'],
    ['2200001;;twin2', 'found twin2'],
    ['9999999;Olaf Ohnezahl;', 'not-found row-number-unknown «9999999» without'],
    ['9999999;;without', 'found without'],
    ['1234567;;without', 'ambiguous row-conflict «1234567» plain without'],
    ['1234567;;nobody', 'ambiguous row-conflict «nobody» plain'],
    ['0;Kira Kurz;', 'found short'],
  ];
  await expectVerdicts(directory, 'Matrikelnummer;Name;Kennung', cases);
});

test.each([false, true])('a number that is another’s username is not sure (full copy: %s)', async (hasCopy) => {
  const { studip, directory, copy } = await enrolled();
  studip.add('Udo', 'Kennung', { username: '1234567' });
  studip.add('Ina', 'Niemands', { username: '3300001' });
  studip.add('Eva', 'Eigen', { username: '3300002', matriculationNumber: '3300002' });
  studip.add('Gerd', 'Gleich', { username: 'gleich', matriculationNumber: '3300003' });
  studip.add('Gerd', 'Gleich', { username: '03300003' });
  if (hasCopy) await copy.run();
  const cases = [
    ['1234567;', 'ambiguous row-number-username «1234567» 1234567 plain'],
    ['1234567;Paula Schlicht', 'found plain'],
    ['3300001;', 'not-found row-number-unknown «3300001» 3300001'],
    ['3300002;', 'found 3300002'],
    ['3300003;Gerd Gleich', 'ambiguous row-number-username «3300003» 03300003 gleich'],
  ];
  await expectVerdicts(directory, 'Matrikelnummer;Name', cases);
});

test('all pages are read, also while someone leaves, and no number is stored', async () => {
  const { studip, directory, copy, kartei } = await enrolled(NEW, 'root', 2500);
  await copy.run();
  studip.add('Zacharias', 'Zzletzter', { username: 'newer-than-copy', matriculationNumber: '8800001' });
  studip.before = ({ url }) => {
    if (url!.includes('=990') && studip.user('tutor')) studip.university.remove(studip.user('tutor'));
  };
  expect(await verdictsOf(directory, 'Matrikelnummer\n8800001\n1234567')).toEqual([
    'found newer-than-copy',
    'found plain',
  ]);
  expect(studip.mostAtOnce).toBeLessThanOrEqual(2);
  expect(JSON.stringify(await directory.person(studip.user('plain').id))).not.toContain('1234567');
  expect(
    await directory.use((cache) => cache.resources.get({ kind: 'profile', id: studip.user('plain').id })),
  ).toBeFalsy();
  const files = readdirSync(kartei.home, { recursive: true, withFileTypes: true }).filter((each) => each.isFile());
  expect(files.filter((each) => readFileSync(`${each.parentPath}/${each.name}`).includes('1234567'))).toEqual([]);
});

test.each([
  ['6.1', 'root', 'numbers-old-server'],
  [NEW, 'admin', 'numbers-withheld'],
])('on %s as %s the numbers are refused, and other columns still find', async (version, login, code) => {
  const { directory } = await enrolled(version, login);
  expect(await codeOf(lookedUp(directory, 'Matrikelnummer\n1234567'))).toBe(code);
  const list = await lookedUp(directory, 'Matrikelnummer;Name\n1,23E+06;Paula Schlicht\n2200001;');
  expect(list.results.map(({ status, input, problem }) => [status, input, problem?.code])).toEqual([
    ['found', 'Paula Schlicht', undefined],
    ['error', '2200001', code],
  ]);
  expect(list.outcomeOf().numberProblem?.code).toBe(code);
  expect((await list.targets())[0].origin!.cells.map(({ role }) => role)).toEqual(['ignore', 'name']);
});

test('with the server away, a copy still finds by the other columns', async () => {
  const { studip, directory, copy, kartei } = await enrolled();
  await copy.run();
  await studip.stop();
  expect(await verdictsOf(directory, 'Matrikelnummer;Kennung\n1234567;plain')).toEqual(['found plain']);
  kartei.network.offline = true;
  expect(await codeOf(lookedUp(directory, 'Matrikelnummer\n1234567'))).toBe('numbers-offline');
});

test('the preview checks the number again, and the journal records the match', async () => {
  const { studip, preview, run, listed, kartei, directory } = await readyToDelete({ version: NEW });
  const add = enrol(studip);
  const targets = await listed('Matrikelnummer\n1234567\n0054321\n0777001');
  studip.user('zeros').matriculationNumber = '1';
  add('newcomer', 'Nele Neu', '0777001');
  const plan = await preview(targets);
  expect(holdsOf(plan)).toEqual(['plain', 'zeros unconfirmed', 'padded unconfirmed']);
  expect(await run(plan, 'plain')).toEqual(['deleted', 'held', 'held']);
  expect((await kartei.journal.entries())[0].origin).toMatchObject({
    matchedBy: 'matriculation-number',
    cells: [{ heading: 'Matrikelnummer', role: 'matriculationNumber', text: '1234567' }],
  });

  const shared = await lookedUp(directory, 'Matrikelnummer\n2200001');
  shared.pick(2, studip.user('twin1').id);
  const picked = await preview(await shared.targets());
  expect(holdsOf(picked)).toEqual(['twin1 picked']);
  await run(picked, 'twin1', [studip.user('twin1').id]);
  expect(holdsOf(await preview(await listed('Matrikelnummer\n2200001')))).toEqual(['twin2 namesake-gone']);
});

async function unlisted({ kartei, account, copy }, content: string | Uint8Array) {
  await copy.run();
  const { view } = await kartei.lists.open(listFileOf('members.csv', Buffer.from(content)));
  const question = { kind: 'unlisted', account: account.id, scope: {}, list: view.id, layout: view, otherSheets: true };
  const review = await kartei.reviews.open(question);
  const usernames = async (isApart: boolean) =>
    (await review.rows(isApart)).map(({ person }) => person.username).sort();
  return { found: await usernames(false), apart: await usernames(true), summary: review.summary() };
}

test('"not on this list" spares everyone whom a number may mean', async () => {
  const { found, apart, summary } = await unlisted(
    await enrolled(),
    'Matrikelnummer\n0777001\n54321\n1,23E+06\n2200001',
  );
  expect(apart).toEqual(['plain', 'twin1', 'twin2', 'zeros']);
  expect(found).not.toContain('padded');
  expect(found).toEqual(expect.arrayContaining(['short', 'without', 'autor']));
  expect(summary.notes.map(({ code }) => code)).toContain('numbers-lacking');
});

test('a number that no account has may mean anyone who has none, unless the row says more', async () => {
  const installation = await enrolled();
  const { found, apart } = await unlisted(installation, 'Matrikelnummer\n1234567\n9999999');
  expect(apart).toContain('without');
  expect(found).toContain('short');
  const named = await unlisted(installation, 'Matrikelnummer;Name\n1234567;Paula Schlicht\n9999999;Niemand Nirgends');
  expect(named.found).toContain('without');
});

const twoSheets = (...students: string[][]) =>
  xlsx([
    { name: 'Staff', rows: [['Kennung'], ['without']].map((row) => xlsxRow(row)).join('') },
    { name: 'Students', rows: students.map((row) => xlsxRow(row)).join('') },
  ]);

test('"not on this list" reads the numbers of another sheet, and those without a heading', async () => {
  const installation = await enrolled();
  const workbook = await twoSheets(['Matrikelnummer'], ['1234567'], ['54321']);
  expect((await unlisted(installation, workbook)).apart).toEqual(['plain', 'zeros']);
  expect((await unlisted(installation, 'without\n1234567')).apart).toEqual(['plain']);
  expect((await unlisted(installation, 'Kennung;Personalnummer\nwithout;1\nnobody;1234567')).apart).toEqual([]);
  const old = await enrolled('6.1');
  expect(await codeOf(unlisted(old, workbook))).toBe('numbers-old-server');
  const named = await twoSheets(['Matrikelnummer', 'Name'], ['1234567', 'Paula Schlicht']);
  expect((await unlisted(old, named)).apart).toEqual(['plain']);
  expect((await unlisted(old, 'without\n1234567')).found).toContain('plain');
});

test.each([
  ['on a sheet without a header', () => twoSheets(['1234567'], ['7654321'])],
  ['on a sheet under an unknown heading', () => twoSheets(['Nummer'], ['1234567'], ['7654321'])],
  ['under a second header', () => 'Kennung\nwithout\n\nMatrikelnummer\n1234567'],
  ['among usernames', () => 'Kennung\nwithout\n1234567'],
  ['in one of two columns', () => 'Matrikelnummer;Student ID;Name\n1234567;9;Paula Verheiratet\n;;Olaf Ohnezahl'],
  ['rounded, without a heading', () => 'without\n1,23E+06'],
  ['grouped, without a heading', () => 'without\n1.234.567'],
])('"not on this list" spares a number %s, or says why it cannot', async (_, file) => {
  expect((await unlisted(await enrolled(), await file())).apart).toContain('plain');
  const { summary } = await unlisted(await enrolled('6.1'), await file());
  expect(summary.notes.map(({ code }) => code)).toContain('numbers-old-server');
});

test('usernames that are numbers need no matriculation numbers', async () => {
  const old = await enrolled('6.1');
  old.studip.add('Udo', 'Kennung', { username: '3300001' });
  expect((await unlisted(old, 'Kennung\n3300001\n3300002')).summary.notes).toEqual([]);
});

test('beside a number that no account has, a dash says nothing, and an address may be a hidden one', async () => {
  const installation = await enrolled();
  installation.studip.add('Hanna', 'Heimlich', { username: 'hiding', email: '' });
  const apartFor = async (heading: string, cell: string) =>
    (await unlisted(installation, `Matrikelnummer;${heading}\n1234567;\n9999999;${cell}`)).apart;
  expect(await apartFor('Name', '-')).toContain('without');
  expect(await apartFor('E-Mail', 'h@uni.example')).toContain('hiding');
});

test('"not on this list" refuses where a row needs the numbers and they cannot be had', async () => {
  const old = await enrolled('6.1');
  expect(await codeOf(unlisted(old, 'Matrikelnummer\n1234567'))).toBe('numbers-old-server');
  expect(await codeOf(unlisted(old, 'Matrikelnummer;Name\n1234567;Paula Schlicht\n0054321;Zeno Verheiratet'))).toBe(
    'numbers-old-server',
  );
  expect((await unlisted(old, 'Matrikelnummer;Kennung\n1234567;plain')).found).not.toContain('plain');
});

test('the command takes the role in --columns, and says why an older server cannot', async () => {
  const current = await startStudip({ version: NEW, size: 60 });
  const old = await startStudip({ size: 60 });
  [current, old].forEach(enrol);
  const kartei = commandIn();
  await kartei.add('New', current.site);
  await kartei.add('Old', old.site);
  const lookUp = (account: string) =>
    kartei(['--account', account, '--json', 'lookup', '-', '--columns', 'matriculation-number'], '1234567');
  expect((await lookUp('New')).json()).toMatchObject([
    { person: { username: 'plain' }, 'matched-by': 'matriculation-number' },
  ]);
  expect(await lookUp('Old')).toMatchObject({ code: 1, out: '', err: expect.stringContaining('from version 6.3') });
});
