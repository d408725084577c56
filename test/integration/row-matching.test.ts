import { beforeAll, describe, expect, test, vi } from 'vitest';
import { signedIn } from '../support/kartei';
import { verdictsOf } from '../support/matching';
import { startOffice } from '../support/office-people';
import { lookedUp } from '../support/worker';

const [SVEN, LENA, PETRA, MARIA] = ['sven.geht', 'lena.gehtauch', 'petra.schmitz', 'maria.bleibt'].map(
  (name) => `${name}@uni.example`,
);
let studip, withCopy, withoutCopy;

beforeAll(async () => {
  studip = await startOffice();
  studip.add('Michael', 'Quandt', { username: 'mquandt' });
  studip.add('Hanna', 'Still', { username: 'hstill', hidesMail: true });
  studip.add('Doro', 'Lehrend', { username: 'dlehrend', permission: 'dozent', email: 'physik@uni.example' });
  studip.add('Doris', 'Lehrend', { username: 'dlehrend2', permission: 'dozent', email: 'physik@uni.example' });
  studip.add('Anna', 'Herr', { username: 'aherr' });
  studip.add('小明', '王', { username: 'xwang' });
  studip.add('Gast', 'Eins', { username: LENA.replace('lena', 'gast'), email: 'eins@uni.example' });
  studip.add('Gast', 'Zwei', { username: 'gast2', email: LENA.replace('lena', 'gast') });
  studip.add('', 'Poststelle', { username: 'poststelle' });
  studip.add('Null', 'Voran', { username: '01001' });
  const { institutes, positions } = studip.university.campus;
  for (const [username, subject] of [
    ['kdoppelt', 'Chemie'],
    ['kdoppelt2', 'Physik'],
  ])
    positions.push({
      ...positions[0],
      id: username,
      user: studip.user(username),
      institute: institutes.find(({ name }) => name.endsWith(subject)),
      role: 'autor',
    });
  [withCopy, withoutCopy] = [await signedIn(studip.site), await signedIn(studip.site)];
  await withCopy.copy.run();
});

describe.each([true, false])('with a full copy: %s', (hasCopy) => {
  const directory = () => (hasCopy ? withCopy : withoutCopy).directory;
  const check = (header: string, cases: string[][]) =>
    test.each(cases)('%s is %s', async (row, verdict) =>
      expect(await verdictsOf(directory(), `${header}\n${row}`)).toEqual([verdict]),
    );

  describe('beside a username, every part of the name has to agree', () =>
    check('Kennung;Vorname;Nachname', [
      ['mquandt;Maria;Quandt', 'ambiguous row-conflict «Maria» mquandt'],
      ['mquandt;Michael;Quast', 'ambiguous row-conflict «Quast» mquandt'],
      ['mquandt;Quandt;Michael', 'ambiguous row-conflict «Quandt Michael» mquandt'],
      ['sgeht;Maria;Bleibt', 'ambiguous row-conflict «Maria Bleibt» mbleibt sgeht'],
      ['jbauer;Jonas Paul;Bauer', 'ambiguous row-conflict «Jonas Paul» jbauer jbauer2'],
      ['jbauer2;Jonas;Bauer', 'ambiguous row-conflict «Jonas» jbauer jbauer2'],
      ['cmeierk;Clara;Meier', 'ambiguous row-conflict «Meier» cmeierk'],
      ['hnguyen;Văn Hưng;Nguyễn', 'ambiguous row-conflict «Văn Hưng» hnguyen'],
      ['mquandt;K.;Quandt', 'ambiguous row-conflict «K.» mquandt'],
      ['mquandt;Maria;', 'ambiguous row-conflict «Maria» mquandt'],
      ['hpkoch;H.-K.;Koch', 'ambiguous row-conflict «H.-K.» hpkoch'],
      ['mquandt;M.;Quandt', 'found mquandt'],
      ['mquandt;;Quandt', 'found mquandt'],
      ['mquandt;Michael;', 'found mquandt'],
      ['MQUANDT;Dr. MICHAEL;Quandt', 'found mquandt'],
      ['hnguyen;Van Hung;Nguyen', 'found hnguyen'],
      ['jgroess;Joern;Grössmann', 'found jgroess'],
      ['ikirmizi;IŞIL;KIRMIZI', 'found ikirmizi'],
      ['jvdberg;Jan van der;Berg', 'found jvdberg'],
      ['hpkoch;Hans Peter;Koch', 'found hpkoch'],
      ['odwyer;Siobhan;O’Dwyer', 'found odwyer'],
      ['sgeht;Sven;Geht (Physik)', 'found sgeht'],
      ['sgeht;Sven;Geht (?)', 'ambiguous row-remark «(?)» sgeht'],
      ['sgeht (bleibt);Sven;Geht', 'ambiguous row-remark «(bleibt)» sgeht'],
      ['sgeht9;Sven;Geht', 'not-found sgeht'],
      ['#NV;Sven;Geht', 'error row-formula-error «#NV»'],
      ['-;Sven;Geht', 'found sgeht'],
      ['1001;Nele;Nummer', 'found 1001'],
      ['1001;Null;Voran', 'ambiguous row-zeros 01001 1001'],
      ['1001;;', 'ambiguous row-zeros 01001 1001'],
      ['1002,00;;', 'found 1002'],
      ['1.002;;', 'ambiguous row-zeros 1002'],
      ['1,002E+03;;', 'error row-rounded «1,002E+03»'],
      ['weber;;', 'found weber'],
    ]));

  describe('an address is compared with the person’s own', () =>
    check('Kennung;E-Mail;Name', [
      [`sgeht;${SVEN.toUpperCase()};`, 'found sgeht'],
      ['sgeht;sven@firma.example;', 'ambiguous row-conflict «sven@firma.example» sgeht'],
      [`sgeht;${MARIA};`, `ambiguous row-conflict «${MARIA}» ${hasCopy ? 'mbleibt ' : ''}sgeht`],
      [`sgeht;${SVEN}, ${MARIA};`, `ambiguous row-conflict «${MARIA}» ${hasCopy ? 'mbleibt ' : ''}sgeht`],
      [`sgeht9;${SVEN};`, hasCopy ? 'ambiguous row-conflict «sgeht9» sgeht' : 'not-found'],
      ['hstill;hanna@uni.example;', 'ambiguous row-address-hidden «hanna@uni.example» hstill'],
      ['dlehrend;doro@uni.example;', 'ambiguous row-address-lecturer «doro@uni.example» dlehrend'],
      [`sgeht;${SVEN};sgeht`, 'found sgeht'],
      [`sgeht;${SVEN};Sven`, 'ambiguous row-conflict «Sven» sgeht'],
      [`;${SVEN};Sven Geht`, 'found sgeht'],
      ['sgeht;sgeht;', 'ambiguous row-conflict «sgeht» sgeht'],
      ['sgeht;k. A.;', 'found sgeht'],
      [';;Poststelle', 'ambiguous poststelle'],
      [';physik@uni.example;Doris Lehrend', 'found dlehrend2'],
      [';physik@uni.example;Lehrend', hasCopy ? 'ambiguous dlehrend dlehrend2' : 'error needs-copy'],
      [
        ';sven@alt.example;Sven Geht',
        hasCopy ? 'not-found row-address-unknown sgeht' : 'ambiguous row-conflict «sven@alt.example» sgeht',
      ],
    ]));

  describe('a name alone is found only whole, and in the order that a comma fixes', () =>
    check('Name', [
      ['Walter, Peter', 'found pwalter'],
      ['Peter, Walter', 'ambiguous row-spelling «Peter, Walter» pwalter'],
      ['Walter Peter', 'found pwalter'],
      ['Paul Jonas Bauer', 'ambiguous row-spelling «Paul Jonas Bauer» jbauer2'],
      ['Berg, Jan van der', 'found jvdberg'],
      ['Geht, Dr. Sven, M. Sc.', 'found sgeht'],
      ['Frau Prof. Dr. h. c. Petra Schmitz', 'found pschmitz'],
      ['Herr, Anna', 'found aherr'],
      ['Anna Herr', 'found aherr'],
      ['Frau Schmitz', 'ambiguous pschmitz'],
      ['王小明', 'found xwang'],
      ['Kim Doppelt', 'ambiguous kdoppelt kdoppelt2'],
      ['Sven Geht (sgeht)', 'found sgeht'],
      ['Sven Geht (bleibt)', 'ambiguous row-remark «(bleibt)» sgeht'],
      ['Sven Geht - erst 2028', 'ambiguous row-remark «- erst 2028» sgeht'],
      ['Sven Geht ?', 'ambiguous row-remark «?» sgeht'],
      ['JÃ¶rn GrÃ¶ÃŸmann', 'found jgroess'],
      ['JÃ¶rn GrÃ¶Ã?mann', 'error row-garbled'],
    ]));

  describe('a line without a heading', () =>
    check('', [
      ['sgeht', 'found sgeht'],
      ['3) sgeht', 'found sgeht'],
      ['- sgeht', 'found sgeht'],
      ['poststelle', 'found poststelle'],
      ['1001', 'ambiguous row-zeros 01001 1001'],
      ['weber', 'ambiguous row-word «weber» sweber weber'],
      ['lena', 'ambiguous row-word «lena» lena lgeht'],
      ['sven-geht', 'not-found'],
      ['Meier-Kranz', 'ambiguous cmeierk'],
      ['王小明', 'found xwang'],
      [
        'gast.gehtauch@uni.example',
        hasCopy ? 'ambiguous gast.gehtauch@uni.example gast2' : 'found gast.gehtauch@uni.example',
      ],
      ['sgeht # doch nicht', 'ambiguous row-remark «# doch nicht» sgeht'],
      ['weber;Uwe Weber', 'found weber'],
      ['mquandt;Maria;Quandt', 'ambiguous row-conflict «Maria Quandt» mquandt'],
      ['sgeht;Piet;van Dijk', 'ambiguous row-conflict «Piet van Dijk» sgeht'],
      ['sgeht;Maria Bleibt', 'ambiguous row-conflict «Maria Bleibt» mbleibt sgeht'],
      ['sgeht;Bleibt', 'ambiguous row-other-person «Bleibt» mbleibt sgeht'],
      ['sgeht;Physik;Rente', 'found sgeht'],
      ['sgeht;Oldenburg', 'found sgeht'],
      ['sgeht;Sven;Geht;Oldenburg', 'found sgeht'],
      ['Sven Geht;Petra Schmitz;31.12.2026', 'ambiguous row-other-person «Petra Schmitz» pschmitz sgeht'],
    ]));

  test.each([
    ['Kennung;Abgezeichnet\nsgeht;pschmitz', 'ambiguous row-other-person «pschmitz» pschmitz sgeht'],
    ['Kennung;Abgezeichnet\nsgeht;Petra Schmitz', 'ambiguous row-other-person «Petra Schmitz» pschmitz sgeht'],
    ['Kennung;Anzeige\nsgeht;Sven Geht', 'found sgeht'],
    ['Kennung;Private E-Mail\nsgeht;sven@daheim.example', 'found sgeht'],
    ['Name;Private E-Mail\nSven Geht;sven@daheim.example', 'ambiguous row-conflict «sven@daheim.example» sgeht'],
    [`Name;Private E-Mail\nSven Geht;${SVEN}`, 'found sgeht'],
    [
      `sAMAccountName,userPrincipalName\nsgeht,${PETRA}`,
      hasCopy ? `ambiguous row-other-person «${PETRA}» pschmitz sgeht` : 'found sgeht',
    ],
    ['Zugang;Vorname;Nachname\nanmueller9;Anna;Müller', 'not-found anmueller'],
    ['First Name,Middle Name,Last Name\nJonas,Paul,Bauer', 'found jbauer2'],
    ['Kennung;Bearbeitet von\nsgeht;pschmitz', 'found sgeht'],
  ])('a column of unknown meaning must not name someone else: %j', async (text, verdict) =>
    expect(await verdictsOf(directory(), text)).toEqual([verdict]),
  );

  test('the strongest key counts wherever its column stands, and an address is no username', async () => {
    expect(await verdictsOf(directory(), `E-Mail;Kennung\n${MARIA};sgeht9\nalt@uni.example;sgeht`)).toEqual([
      hasCopy ? 'ambiguous row-conflict «sgeht9» mbleibt' : 'not-found',
      'ambiguous row-conflict «alt@uni.example» sgeht',
    ]);
    const { id } = studip.user('sgeht');
    expect(await verdictsOf(directory(), `${id};${SVEN}`, { roles: ['id', 'username'] })).toEqual([
      `ambiguous row-conflict «${SVEN}» sgeht`,
    ]);
    expect(await verdictsOf(directory(), `${id};${'f'.repeat(32)}`, { roles: ['id', 'mixed'] })).toEqual([
      `ambiguous row-conflict «${'f'.repeat(32)}» sgeht`,
    ]);
  });

  test('an id has to agree with the username beside it', async () => {
    const { id } = studip.user('sgeht');
    expect(
      await verdictsOf(directory(), `Stud.IP-ID;Kennung\n${id};sgeht\n${id};mbleibt\n${'f'.repeat(32)};lgeht`),
    ).toEqual([
      'found sgeht',
      'ambiguous row-conflict «mbleibt» mbleibt sgeht',
      `ambiguous row-conflict «${'f'.repeat(32)}» lgeht`,
    ]);
  });

  test.each([
    ['#mbleibt;x', 'row-commented'],
    ['// mbleibt;x', 'row-commented'],
    ['-- mbleibt;x', 'row-commented'],
    ['(mbleibt);x', 'row-commented'],
    ['/* alt;x\nmbleibt;x */', 'row-commented'],
    ['~~mbleibt~~;x', 'row-struck'],
    ['mbleibt;~~Rente~~', 'row-struck'],
    [`${[...'mbleibt'].join('\u0336')}\u0336;x`, 'row-struck'],
    ['Bitte nicht löschen:\nmbleibt;x', 'row-apart'],
    ['\nNutzername;Bemerkung\nmbleibt;x', 'row-apart'],
  ])('%j is offered but never found', async (rows, code) => {
    const verdicts = await verdictsOf(directory(), `Kennung;Grund\nsgeht;#1\n${rows}`);
    expect([verdicts[0], verdicts.at(-1)]).toEqual(['found sgeht', `ambiguous ${code} mbleibt`]);
  });

  test('a repeated header and numbering with # set nobody aside', async () => {
    expect(await verdictsOf(directory(), 'Kennung\nsgeht\nKennung\nlgeht')).toEqual([
      'found sgeht',
      'not-found row-apart',
      'found lgeht',
    ]);
    expect(await verdictsOf(directory(), 'Nr;Kennung\n#1;sgeht\n#2;lgeht')).toEqual(['found sgeht', 'found lgeht']);
    expect(await verdictsOf(directory(), 'Nr;Kennung\n1;sgeht\n#2;lgeht')).toEqual([
      'found sgeht',
      'ambiguous row-commented lgeht',
    ]);
  });

  const found = async (text: string) =>
    (await verdictsOf(directory(), text))
      .flatMap((verdict) => /^(?:found|ask) (\S+)/.exec(verdict)?.[1] ?? [])
      .join(' ');
  const sven = `Sven Geht <${SVEN}>`;
  const lena = `Lena Gehtauch <${LENA}>`;
  const petra = `Petra Schmitz <${PETRA}>`;
  const maria = `Maria Bleibt <${MARIA}>`;

  test.each([
    'Nr;Kennung\n1;sgeht\n\nGenehmigt von:;chefin',
    'Kennung;Name\nsgeht;Sven Geht\n\nBearbeitet von\nchefin;Ute Obenauf',
    'sgeht\n\nViele Grüße\nPetra Schmitz',
    'sgeht\n-- \nPetra Schmitz',
    'sgeht\nNICHT LÖSCHEN\nmbleibt',
    'Bleiben\nmbleibt\nZu löschen:\nsgeht',
    'Nicht löschen:\nKennung\nmbleibt\n\nLöschen:\nKennung\nsgeht',
    'Antragsteller\nName;Kennung\nPetra Schmitz;pschmitz\n\nZu löschende Konten\nName;Kennung\nSven Geht;sgeht',
    'Nicht mehr beschäftigt:\nsgeht',
    `Kennung;Vorgesetzte;E-Mail\n;Petra Schmitz;${PETRA}\nsgeht;;`,
    'Name;Kennung\nSven Geht;sgeht\nMaria Bleibt (NICHT löschen);mbleibt\nLena Gehtauch (mbleibt);lgeht',
    'Name;ZIM-Kennung\nSven Geht;sgeht\nLena Gehtauch;ab1234',
    'Geht, Sven, Physik\nMartin, Werner, Chemie',
    'Sven Geht\nMaria Bleibt ✗',
    `Von: ${petra}\nAn: ${sven}\nKopie (CC): ${lena}, ${maria}`,
    `-----Nachricht-----\nVon:\t${petra}\nAn:\t${sven}\nCc:\t${lena};\n ${maria}\n\nHallo`,
    `Von:\n${petra}\n\nAn:\n${sven}\n\nCc:\n${lena}`,
  ])('only the leaver is found in %j', async (text) => expect(await found(text)).toBe('sgeht'));

  test.each([
    'sgeht;Sachbearbeiter;Vertragsende\nlgeht;Referentin;Rente\npschmitz;Technikerin;Umzug',
    'sgeht;Sven Geht;Tutor;Physik\nlgeht;Lena Gehtauch;Tutor;Chemie\npschmitz;Petra Schmitz;Student;Fakultät',
    'Sven Geht\nLena Gehtauch\nStudierende:\nPetra Schmitz',
    'Kolleg:in;Austritt\nSven Geht;1.1.27\nLena Gehtauch;1.1.27\nPetra Schmitz;1.1.27',
    'Name;Surname\nSven;Geht\nLena;Gehtauch\nPetra;Schmitz',
    '1 Sven Geht\n2.Lena Gehtauch\nc) Ass. jur. Petra Schmitz',
    'UNI\\sgeht\nLena Gehtauch (lgeht)\npschmitz',
    'sgeht lgeht pschmitz',
    'sgeht\tlgeht\tpschmitz',
    'sgeht, lgeht,\npschmitz',
    'Bitte löschen: sgeht, lgeht, pschmitz',
    `An: ${sven}; ${lena}; Schmitz, Petra\n\nHallo`,
    `${sven}; ${lena}\n${petra}`,
    `${sven},${lena},\n${petra}`,
  ])('all three are found in %j', async (text) => expect(await found(text)).toBe('sgeht lgeht pschmitz'));

  test.each([
    ['Personalnr;Letzte Änderung\n1;chefin\n2;pschmitz', 'list-columns'],
    [`Vorgesetzte;;Mitarbeiter\nName;E-Mail;Personalnummer\nPetra Schmitz;${PETRA};4711`, 'list-columns'],
    ['Gastkonto;Mitarbeiter\ngast01;chefin', 'list-twice'],
    ['Schützling;Mitarbeiter\nUdo Weg;Ute Obenauf', 'list-twice'],
    ['Matrikelnummer;Dozent\n47112;chefin', 'list-twice'],
    [`# ${MARIA}; ${PETRA}`, 'list-twice'],
    [`An: ${petra}\nBetreff: Abgänge\n\nsgeht\nlgeht`, ''],
    ['Nicht löschen: mbleibt, tbleibt', ''],
  ])('nobody is found unasked in %j', async (text, question) => expect(await found(text)).toBe(question));

  test('without a header, the rows that were taken for a title come back', async () => {
    const layout = { hasHeader: false, roles: ['mixed'] };
    expect(await verdictsOf(directory(), 'Sven Geht\nName\nPetra Schmitz', layout)).toEqual([
      'found sgeht',
      'not-found row-apart',
      'ambiguous row-apart pschmitz',
    ]);
  });

  test('of a mail’s head only the addressees are found', async () => {
    const head = `Von: Petra Schmitz <${PETRA}>\nAn: Geht, Sven <${SVEN}>; Gehtauch,\n Lena <${LENA}>\nCc: Maria Bleibt <${MARIA}>`;
    expect(await verdictsOf(directory(), head)).toEqual([
      'ambiguous row-apart pschmitz',
      'found sgeht',
      'found lgeht',
      'ambiguous row-apart mbleibt',
    ]);
  });

  test('candidates carry their institutes, and the row’s department puts the fitting one first without settling it', async () => {
    const { results } = await lookedUp(directory(), 'Name;Abteilung\nKim Doppelt;Inst. f. Physik\nKim Doppelt;Chemie');
    expect(
      results.map(({ status, candidates }) => [status, ...candidates.map(({ institutes }) => institutes)].join()),
    ).toEqual([
      'ambiguous,Institut für Physik,Institut für Chemie',
      'ambiguous,Institut für Chemie,Institut für Physik',
    ]);
  });
});

test('a copy that is turned off as a look-up starts does not pass for a complete one', async () => {
  const { directory, copy } = await signedIn(studip.site);
  await copy.run();
  await copy.indexSaved;
  const { index } = directory.opened;
  vi.spyOn(index, 'current').mockImplementationOnce(() => copy.keep('opened').then(() => index.current()));
  expect(await verdictsOf(directory, 'Name\nMichael Quandt')).toEqual(['found mquandt']);
});
