import { describe, expect, test } from 'vitest';
import { readList } from '../read-list';
import { detectLayout } from './layout';

const read = (text: string) => readList('list', Buffer.from(text));
const rolesOf = async (text: string) => {
  const { roles, problem } = (await read(text)).layout;
  return problem ? `${problem.code} ${problem.detail ?? ''}`.trim() : roles.join(' ').replaceAll('ignore', '-');
};

describe('the columns are known', () => {
  test.each([
    [
      'Stud.IP',
      'username;vorname;nachname;email;status;authentifizierung\na;B;C;a@x.de;autor;standard',
      'username givenName familyName email - check',
    ],
    [
      'Active Directory',
      'sAMAccountName,givenName,sn,mail,userPrincipalName,manager,department\na1,B,C,a@x.de,a1@x.de,"CN=D E,DC=x",IT',
      'username givenName familyName email check - department',
    ],
    ['Entra', 'id,userPrincipalName,displayName,userType\n0b-1c,a@x.de,Bo Berg,Member', '- mixed name -'],
    [
      'Google Workspace',
      'First Name [Required],Last Name [Required],Email Address [Required],Recovery Email,Manager Email\nB,C,a@x.de,r@x.de,m@x.de',
      'givenName familyName email check -',
    ],
    [
      'Google Contacts',
      'Given Name,Family Name,E-mail 1 - Type,E-mail 1 - Value,E-mail 2 - Value\nB,C,Work,a@x.de,b@x.de',
      'givenName familyName - email check',
    ],
    [
      'Thunderbird',
      'Vorname,Nachname,Anzeigename,Spitzname,Primäre E-Mail-Adresse,Sekundäre E-Mail-Adresse\nBo,Berg,Bo Berg,,a@x.de,b@x.de',
      'givenName familyName check - email check',
    ],
    [
      'Outlook',
      "First Name,Last Name,Account,Assistant's Name,E-mail Address,E-mail Display Name,Manager's Name\nB,C,,D E,a@x.de,B C (a@x.de),F G",
      'givenName familyName - - email - -',
    ],
    [
      'gendered headings',
      'Nutzer:innenname;Name des/der Beschäftigten;Stellvertreter*in\na1;Bo Berg;Al Tal',
      'username name -',
    ],
    ['other gendered headings', 'Teilnehmer(in);E-Mail (dienstlich)\nBo Berg;a@x.de', 'name email'],
    [
      'someone else’s numbering',
      'ID,First Name,Last Name,E-Mail-Adresse\n1,B,C,a@x.de',
      '- givenName familyName email',
    ],
    ['a column that repeats another', 'E-Mail;Mail\na@x.de;a@x.de', 'email -'],
    ['headings in two rows', 'Person;;Vorgesetzte;\nName;Grund;Name;E-Mail\nBo Berg;x;Al Tal;a@x.de', 'name - - -'],
    ['a header over names with commas', 'Name\nMüller, Anna\nLi, Wei', 'name'],
    ['plain lines', 'amueller\nanna@x.de\nMüller, Anna', 'mixed'],
    ['names with commas', 'Müller, Anna\nLi, Wei', 'mixed'],
    ['cells alone', `1;${'a'.repeat(32)};anna@x.de;Anna\n2;${'b'.repeat(32)};bob@x.de;Bob`, '- id email name'],
  ])('from %s', async (_, text, roles) => expect(await rolesOf(text)).toBe(roles));
});

test.each([
  'E-Mail (Vorgesetzte/r)',
  'E-Mail Vertretung',
  'Kennung Betreuer*in',
  'Geändert von',
  'LastModifiedBy',
  'Deputy e-mail',
  'Ansprechperson',
  'Reports to',
])('“%s” is never the key, not even where there is no other', async (heading) => {
  expect(await rolesOf(`Name;${heading}\nBo Berg;a@x.de`)).toBe('name -');
  expect(await rolesOf(`Datum;${heading}\n1.1.2027;a@x.de`)).toBe('list-columns');
});

test.each([
  ['E-Mail;Mail\na@x.de;b@x.de', 'list-twice E-Mail, Mail'],
  ['Name;Anzeigename\nBo Berg;Al Tal', 'list-twice Name, Anzeigename'],
  ['a1;b1\na2;b2', 'list-twice 1, 2'],
  ['1;2\n3;4', 'list-columns'],
])('the unclear columns of %j are asked about, not guessed', async (text, problem) =>
  expect(await rolesOf(text)).toBe(problem),
);

test.each([
  'amueller\nbschmidt\nuser\ncweber',
  'Bo;Berg;Mitarbeiter\nAl;Tal;Tutorin',
  'bberg;Teilnehmer\natal;Teilnehmer',
  'bberg;E-Mail\natal;Brief',
  'Bo Berg\nAnna Leiter\nAl Tal',
  'Anna;Leiter\nAl;Tal',
])('a value in %j is no header', async (text) => {
  const { rows, layout } = await read(text);
  expect([layout.hasHeader, rows.length]).toEqual([false, text.split('\n').length]);
});

test('of two tables the first is the list, and the rows above its header are reported', async () => {
  const { rows, notes } = await read('Abgänge\nKennung;\na1;\n\nKennung;Vorname;Nachname\nb1;Bo;Berg');
  expect([rows[1].cells, notes]).toEqual([['a1'], [{ code: 'list-title', detail: '1 (“Abgänge”)' }]]);
});

test('a hidden column is not chosen', () => {
  const rows = [
    ['Kennung', 'Name'],
    ['a1', 'Bo Berg'],
  ].map((cells, index) => ({ number: index + 1, cells }));
  expect(detectLayout({ rows, notes: [], hiddenColumns: [0] }).roles).toEqual(['ignore', 'name']);
});
