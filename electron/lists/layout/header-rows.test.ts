import { expect, test } from 'vitest';
import { readList } from '../read-list';

const read = (text: string) => readList('list', Buffer.from(text));

test.each([
  [
    'Nr.;Name;;Nutzername\n;Nachname;Vorname;',
    '1;Berg;Bo;bberg',
    'Nr.|Nachname|Vorname|Nutzername',
    '- familyName givenName username',
  ],
  ['Name;;Login\nSurname;First name;', 'Berg;Bo;bberg', 'Surname|First name|Login', 'familyName givenName username'],
  [
    'Employee;;Supervisor;\nName;E-mail;Name;E-mail',
    'Bo Berg;b@x.de;Al Tal;a@x.de',
    'Employee Name|Employee E-mail|Supervisor Name|Supervisor E-mail',
    'name email - -',
  ],
  [
    'Kennung;Vertretung;\n;Name;Kennung',
    'bberg;Al Tal;atal',
    'Kennung|Vertretung Name|Vertretung Kennung',
    'username - -',
  ],
  [';Supervisor\nLogin;Name', 'bberg;Al Tal', 'Login|Supervisor Name', 'username -'],
  [
    'Kennung;;Grund\nVertretung;Mitarbeiter;',
    'atal;bberg;Rente',
    'Kennung Vertretung|Kennung Mitarbeiter|Grund',
    '- username -',
  ],
  ['Kennung;Austritt;\n;von;bis', 'bberg;1.1.27;2.1.27', 'Kennung|Austritt von|Austritt bis', 'username - -'],
  [
    'Stammdaten;;Zugang\nNachname;Vorname;Kennung',
    'Berg;Bo;bberg',
    'Nachname|Vorname|Zugang Kennung',
    'familyName givenName username',
  ],
  [
    'Nutzer-;Vor-;Nach-\nname;name;name',
    'bberg;Bo;Berg',
    'Nutzer-name|Vor-name|Nach-name',
    'username givenName familyName',
  ],
  [
    'Login;;Name;Nr.\n;Vorname;Nachname',
    'bberg;Bo;Berg;1',
    'Login|Vorname|Nachname|Nr.',
    'username givenName familyName -',
  ],
  ['Login;Deputy;;\n;Name;;E-mail', 'bberg;Al Tal;;a@x.de', 'Login|Deputy Name|Deputy|Deputy E-mail', 'username - - -'],
  ['First;Last\nName;Name', 'Bo;Berg', 'First Name|Last Name', 'givenName familyName'],
  ['User;;Grund\nName;E-mail;', 'Bo Berg;b@x.de;Rente', 'Name|User E-mail|Grund', 'name email -'],
  [
    'Name;E-Mail;\n;dienstlich;privat',
    'Bo Berg;b@x.de;b@y.de',
    'Name|E-Mail dienstlich|E-Mail privat',
    'name email check',
  ],
  ['Nachname;Vorname\nSurname;Given name', 'Berg;Bo', 'Surname|Given name', 'familyName givenName'],
])('the two rows of %j are one header', async (header, row, headings, roles) => {
  const { rows, titles, layout } = await read(`Abgänge 2027\n\n${header}\n${row}`);
  expect(rows.map(({ cells }) => cells.join('|'))).toEqual([headings, row.replaceAll(';', '|')]);
  expect([titles.length, layout.roles.join(' ').replaceAll('ignore', '-'), layout.problem]).toEqual([1, roles, null]);
});

test.each([
  'Name;Funktion\nAnna Leiter;Assistentin\nBo Berg;Tutor',
  'Name;\nAnna Leiter;Tutor\nBo Berg;Tutor',
  'Kennung;Name\ntestaccount;Al Tal\nbberg;Bo Berg',
  'Name;Abteilung\nTest Account;Physik\nBo Berg;Chemie',
  'Kennung;Rolle\nuser;Tutor\nbberg;Tutor',
  'Kennung;Name\nStudierende;\nbberg;Bo Berg',
  'Vorname;Nachname;Kontakt\nAnna;Tal;E-Mail\nBo;Berg;Brief',
  'Name\n王小明\nBo Berg',
])('the first row of data in %j stays one', async (text) => expect((await read(text)).rows).toHaveLength(3));

test.each([
  'Abgänge',
  ';Abgänge',
  'Abgänge;;Stand 2027',
  'Nicht löschen;;Physik',
  'Antragsteller:;Al Tal',
  'atal;Al Tal',
])('%j directly above a header stays a title', async (title) => {
  const { rows, titles } = await read(`${title}\nKennung;Name;Grund\nbberg;Bo Berg;Rente`);
  expect([titles.length, rows[0].cells]).toEqual([1, ['Kennung', 'Name', 'Grund']]);
});

test('a header of two rows that is repeated is one row there too', async () => {
  const header = 'Kennung;Name;\n;Nachname;Vorname';
  const { rows } = await read(`${header}\nbberg;Berg;Bo\n${header}\natal;Tal;Al`);
  expect(rows.map(({ cells }) => cells[1])).toEqual(['Nachname', 'Berg', 'Nachname', 'Tal']);
});
