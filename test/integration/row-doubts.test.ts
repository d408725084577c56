import { beforeAll, describe, expect, test } from 'vitest';
import { listFileOf } from '../../electron/lists/list-file';
import { holdsOf, readyToDelete } from '../support/deleting';
import { signedIn } from '../support/kartei';
import { verdictsOf } from '../support/matching';
import { startOffice } from '../support/office-people';
import { readyToReview, shown } from '../support/reviews';
import { xlsx, xlsxRow } from '../support/workbooks';

let studip, directory;

beforeAll(async () => {
  studip = await startOffice('6.3');
  studip.add('Hanna', 'Still', { username: 'hstill', hidesMail: true, matriculationNumber: '7001' });
  studip.add('Doro', 'Lehrend', { username: 'dlehrend', permission: 'dozent', email: 'physik@uni.example' });
  for (const username of ['5005', '05005'])
    studip.add('Zora', 'Zwilling', { username, hidesMail: true, matriculationNumber: '7002' });
  const session = await signedIn(studip.site);
  await session.copy.run();
  directory = session.directory;
});

const verdicts = (content, layout?) => verdictsOf(directory, content, layout);
const sheetOf = (text: string) =>
  xlsx([
    {
      rows: text
        .split('\n')
        .map((line) => xlsxRow(line.split(';')))
        .join(''),
    },
  ]);

describe('a row that may have slipped', () => {
  const DEPUTY_BEFORE =
    'Abteilung;Vertretung;Kennung;Bemerkung\nPhysik;pschmitz;sgeht;Rente\nChemie;chefin;nnull;Umzug';
  const DEPUTY_AFTER = 'Department;Username;Deputy;Comment\nPhysik;sgeht;pschmitz;Rente\nChemie;nnull;chefin;Umzug';

  test.each([
    [DEPUTY_BEFORE, 'Recht; Steuern;mbleibt;lgeht;Umzug'],
    [DEPUTY_BEFORE, 'Recht; Steuern;mbleibt;lgeht;'],
    [DEPUTY_BEFORE, 'Recht; Steuern;mbleibt;lgeht'],
    [DEPUTY_AFTER, 'lgeht;mbleibt;Umzug'],
    ['Nr;Vertretung;Name\n1;Ute Obenauf;Sven Geht\n2;Ute Obenauf;Nora Null', '3;4;Maria Bleibt;Lena Gehtauch'],
  ])('below %j offers both people of %j, in a workbook too', async (table, row) => {
    for (const content of [`${table}\n${row}`, sheetOf(`${table}\n${row}`)])
      expect(await verdicts(content)).toEqual(['found sgeht', 'found nnull', 'ambiguous row-slipped lgeht mbleibt']);
  });

  test.each([
    [`${DEPUTY_AFTER}\nRecht lgeht;mbleibt;Umzug`, 'mbleibt'],
    [`${DEPUTY_AFTER}\nRecht; Steuern;lgeht;mbleibt;Umzug`, 'lgeht'],
    ['Kennung;Vertretung;Grund\nsgeht;chefin;Rente\nnnull;chefin;Rente\nmbleibt;Umzug', 'mbleibt'],
    ['Abteilung;Vertretung;Kennung\nRecht; Steuern;chefin;sgeht\nRecht; Steuern;mbleibt;lgeht', 'lgeht mbleibt'],
    ['Abteilung;Kennung\nPhysik;sgeht\nChemie;lgeht;erst im Mai', 'lgeht'],
  ])('is only offered at the end of %j', async (text, offered) =>
    expect((await verdicts(text)).at(-1)).toBe(`ambiguous row-slipped ${offered}`),
  );

  test.each([
    'Kennung;Grund\nsgeht;Rente\nlgeht;Umzug;erst im Mai',
    'Kennung;Vertretung;Grund\nsgeht;chefin;Rente\nlgeht',
    'Abteilung;Vertretung;Kennung;Grund\nPhysik;chefin;sgeht;Rente\nChemie;mbleibt;lgeht',
    'Abteilung;Kennung;Vertretung\nPhysik;sgeht\nChemie;lgeht',
    'Nr;Kennung;Name\n1;sgeht;Sven Geht\n2;lgeht;Lena Gehtauch;erst im Mai',
    'Nr;Vorname;Nachname\n1;Sven;Geht\n2;Lena;Gehtauch;erst im Mai',
    'Nr;Kennung\n1;sgeht\n2;lgeht;',
    'Nr;Vertretung;Kennung\n1;chefin;sgeht;\n2;mbleibt;lgeht;',
    'Nr;Kennung\n1;sgeht;1.1.2027\n2;lgeht;1.2.2027',
    'Abgänge\nNr\tKennung\tVertretung\n1\tsgeht\tchefin\n2\tlgeht\t\n',
  ])('is not seen in %j', async (text) => expect(await verdicts(text)).toEqual(['found sgeht', 'found lgeht']));

  test('is not seen in a label', async () =>
    expect((await verdicts(`${DEPUTY_AFTER}\nZentrale Dienste`)).at(-1)).toBe('error row-empty'));
});

test('the user’s own choice of a form’s columns counts', async () => {
  const form = 'Zeitstempel;Name;Kollege\n02.11.2026 09:00;Petra Schmitz;Sven Geht';
  expect(await verdicts(form)).toEqual(['ask list-form']);
  expect(await verdicts(form, { roles: ['ignore', 'name', 'ignore'] })).toEqual(['found pschmitz']);
});

test.each([
  ['UPN\nsgeht@ad.example', 'ambiguous row-principal «sgeht@ad.example» sgeht'],
  ['UPN;Name\nSGeht@ad.example;Sven Geht', 'found sgeht'],
  ['UPN;Name\nsgeht@ad.example;Geht', 'ambiguous row-principal «sgeht@ad.example» sgeht'],
  ['UPN;Name\nsgeht@ad.example;Maria Bleibt', 'ambiguous row-principal «sgeht@ad.example» mbleibt sgeht'],
  ['E-Mail;Name\nweber@firma.example;Uwe Weber', 'ambiguous row-principal «weber@firma.example» weber'],
  ['UPN;mail\nlgeht@ad.example;\nx@ad.example;x@uni.example', 'ambiguous row-principal «lgeht@ad.example» lgeht'],
])('a principal name is found only beside the full name: %j', async (text, verdict) =>
  expect((await verdicts(text))[0]).toBe(verdict),
);

test.each([
  ['hstill;;h@uni.example;Hanna Still', 'found hstill'],
  [';7001;h@uni.example;Hanna Still', 'found hstill'],
  ['hstill;;h@uni.example;H. Still', 'ambiguous row-address-hidden «h@uni.example» hstill'],
  [';;h@uni.example;Hanna Still', 'not-found row-address-unknown hstill'],
  ['hstill;;sven.geht@uni.example;Hanna Still', 'ambiguous row-conflict «sven.geht@uni.example» hstill sgeht'],
  ['dlehrend;;d@uni.example;Doro Lehrend', 'ambiguous row-address-lecturer «d@uni.example» dlehrend'],
  ['5005;;z@uni.example;Zora Zwilling', 'ambiguous row-zeros 05005 5005'],
  [';7002;z@uni.example;Zora Zwilling', 'ambiguous row-number-shared «7002» 05005 5005'],
])('a hidden address does no harm only where the rest is sure: %j', async (row, verdict) =>
  expect(await verdicts(`Kennung;Matrikelnummer;E-Mail;Name\n${row}`)).toEqual([verdict]),
);

test.each([true, false])(
  'the preview confirms hidden addresses and principal names (full copy: %s)',
  async (hasCopy) => {
    const { studip, copy, preview, listed } = await readyToDelete();
    studip.add('Quirin', 'Eins', { username: 'q1', hidesMail: true });
    const { id } = studip.add('Quirin', 'Zwei', { username: 'q2', hidesMail: true });
    studip.add('Quirin', 'Drei', { username: 'q3' });
    if (hasCopy) await copy.run();
    const targets = [
      ...(await listed(`ID;Kennung;E-Mail;Name\n;q1;a@x.example;Quirin Eins\n${id};;b@x.example;Quirin Zwei`)),
      ...(await listed('UPN;Name\nq3@ad.example;Quirin Drei')),
    ];
    expect(targets.map(({ origin }) => origin!.matchedBy)).toEqual(['username', 'id', 'username']);
    expect(holdsOf(await preview(targets))).toEqual(['q1', 'q2', 'q3']);
  },
);

test('people whose names are encoded twice are on the list', async () => {
  const { kartei, studip, ask } = await readyToReview({ size: 14 });
  studip.add('Jörn', 'Größmann', { username: 'jgroess', permission: 'tutor' });
  const { view } = await kartei.lists.open(listFileOf('members', sheetOf('Vorname;Nachname\nJÃ¶rn;GrÃ¶ÃŸmann')));
  const review = await ask({ kind: 'unlisted', scope: { permissions: ['tutor'] }, list: view.id, layout: view });
  expect(await shown(review)).toEqual(['tutor unlisted']);
});
