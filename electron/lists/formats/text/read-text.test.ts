import { describe, expect, test } from 'vitest';
import { codeOf } from '../../../../test/support/kartei';
import { readText } from './read-text';

const rowsOf = (text: string) => readText(Buffer.from(text)).rows.map(({ cells }) => cells.join('|'));

describe('recipients become a row each', () => {
  test.each([
    ['"Li, Wei" <li@x.de>; Bo Berg <bo@x.de>, c@x.de', ['"Li, Wei" <li@x.de>', 'Bo Berg <bo@x.de>', 'c@x.de']],
    ['Li, Wei <li@x.de>, Berg, Bo <bo@x.de>', ['Li, Wei <li@x.de>', 'Berg, Bo <bo@x.de>']],
    ['To: Bo Berg <bo@x.de>, Wei\r\n Li <li@x.de>', ['Bo Berg <bo@x.de>', 'Wei Li <li@x.de>']],
    [
      'Bo Berg <bo@x.de>; Li, Wei\n<li@x.de>; Al Tal <al@x.de>',
      ['Bo Berg <bo@x.de>', 'Li, Wei <li@x.de>', 'Al Tal <al@x.de>'],
    ],
    ['An:\tBerg, Bo; li@x.de', ['Berg, Bo', 'li@x.de']],
    ['An: Berg, Bo', ['Berg, Bo']],
    ['=?UTF-8?Q?Anna_M=C3=BCller?= <a@x.de>, =?utf-8?B?SsO2cm4=?= <j@x.de>', ['Anna Müller <a@x.de>', 'Jörn <j@x.de>']],
    ['a@x.de b@x.de', ['a@x.de', 'b@x.de']],
    ['a@x.de,b@x.de;c@x.de', ['a@x.de', 'b@x.de', 'c@x.de']],
    ['Berg, Bo; Li, Wei;\nTal, Al', ['Berg, Bo', 'Li, Wei', 'Tal, Al']],
    ['Bo Berg, Wei Li, Al Tal', ['Bo Berg', 'Wei Li', 'Al Tal']],
    [
      'Bitte löschen\n\nBo Berg <bo@x.de>; Li, Wei <li@x.de>;\nAl Tal <al@x.de>\n,,\n',
      ['Bitte löschen', 'Bo Berg <bo@x.de>', 'Li, Wei <li@x.de>', 'Al Tal <al@x.de>'],
    ],
    ['Berg, Bo\nLi, Wei\n,\n', ['Berg, Bo', 'Li, Wei']],
    ['bberg;wli', ['bberg', 'wli']],
  ])('in %j', (text, rows) => expect(rowsOf(text)).toEqual(rows));
});

describe.each([
  ['addresses', (n: number) => `bo.berg.${n}@stud.uni-nordhafen.example`],
  ['names', (n: number) => `"Berg, Bo" <bo.berg.${n}@uni.example>`],
  ['some names', (n: number) => (n % 3 ? `u${n}@uni.example` : `Bo von der Heide <bo.${n}@uni.example>`)],
])('5,000 recipients with %s', (_, recipient) => {
  const recipients = Array.from({ length: 5000 }, (_, n) => recipient(n));
  const wrap = (line: string, lineEnd: string) => line.replace(/(.{1,76})(?: |$)/g, `$1${lineEnd}`);

  test.each(['To: ', ''].flatMap((label) => [', ', '; '].map((separator) => [label, separator])))(
    'after %j, parted by %j, are a row each, wrapped or not',
    (label, separator) => {
      const line = label + recipients.join(separator);
      for (const text of [line, wrap(line, '\r\n '), wrap(line, '\n')]) expect(rowsOf(text)).toEqual(recipients);
    },
  );
});

test('a line of more addresses than a table has columns may have an odd one among them', () => {
  const recipients = Array.from({ length: 300 }, (_, n) => (n === 7 ? 'Sekretariat' : `u${n}@x.de`));
  expect(rowsOf(recipients.join('; '))).toEqual(recipients);
});

test('a long table of people and their supervisors is no wrapped line', () =>
  expect(rowsOf('Bo Berg <bo@x.de>; Al Tal <chef@x.de>; Physik\n'.repeat(300))).toHaveLength(300));

test('a million empty lines count for the numbers of rows and lines', () => {
  const head = `Kennung;Name${'\n'.repeat(1_000_000)}`;
  expect(readText(Buffer.from(`${head}bberg;Bo Berg`)).rows.map(({ number }) => number)).toEqual([1, 1_000_001]);
  expect(() => rowsOf(`${head}"bberg;Bo Berg`)).toThrow('in line 1000001 ');
  expect(() => rowsOf('Kennung;Name\n\nbberg;Bo Berg\n\n"atal;Al Tal\n\nwli;Wei Li"')).toThrow('in line 5 ');
});

test('a line of brackets and at signs is read', () => expect(rowsOf(`x\n${'<@'.repeat(40_000)}`)).toHaveLength(2));

describe('the cells of one person stay together', () => {
  test.each([
    ['bberg;Bo Berg;bo@x.de', ['bberg|Bo Berg|bo@x.de']],
    ['Bo Berg;chef@x.de', ['Bo Berg|chef@x.de']],
    ['García López, Ana María', ['García López, Ana María']],
    ['Berg, Bo <bo@x.de>\nLi, Wei <li@x.de>', ['Berg, Bo <bo@x.de>', 'Li, Wei <li@x.de>']],
    ['a@x.de; chef@x.de\nb@x.de; chef@x.de', ['a@x.de|chef@x.de', 'b@x.de|chef@x.de']],
    ['a@x.de;chef@x.de;\nb@x.de;chef@x.de;', ['a@x.de|chef@x.de', 'b@x.de|chef@x.de']],
    ['a@x.de; chef@x.de;\nb@x.de; chef@x.de;', ['a@x.de|chef@x.de', 'b@x.de|chef@x.de']],
  ])('in %j', (text, rows) => expect(rowsOf(text)).toEqual(rows));
});

describe('a vCard', () => {
  const card = (...lines: string[]) => ['BEGIN:VCARD', ...lines, 'END:VCARD', ''].join('\r\n');

  test.each([
    [
      'from Outlook',
      card(
        'VERSION:2.1',
        'N;CHARSET=Windows-1252;ENCODING=QUOTED-PRINTABLE:M=FCl=',
        'ler;Anna',
        'EMAIL;PREF;INTERNET:a@x.de',
      ),
      'Müller, Anna|a@x.de',
    ],
    [
      'from Android',
      card('VERSION:2.1', 'N;CHARSET=UTF-8;ENCODING=QUOTED-PRINTABLE:=4D=C3=BC=6C=6C=65=72;=41=6E=6E=61;;;'),
      'Müller, Anna',
    ],
    [
      'from Apple',
      card(
        'VERSION:3.0',
        'N:Berg;Bo;Al;Dr.;',
        'item1.EMAIL;type=HOME;type=pref:h@x.de',
        'item2.EMAIL;type=WORK:w@',
        ' x.de',
        'ORG:Uni;Physik',
      ),
      'Berg, Bo Al|w@x.de|h@x.de|Uni Physik',
    ],
    ['with a formatted name only', card('VERSION:4.0', 'FN:Berg\\, Bo'), 'Berg, Bo'],
    ['that holds an assistant’s', card('FN:Bo Berg', 'AGENT:', card('FN:Al Tal', 'EMAIL:al@x.de')), 'Bo Berg'],
    ['without a name', card('TEL:1'), '|||–'],
  ])('%s is one row', (_, text, row) => expect(rowsOf(text + text).slice(1)).toEqual([row, row]));

  test('that is cut off is refused', async () =>
    expect(await codeOf(() => rowsOf('BEGIN:VCARD\nFN:Bo Berg'))).toBe('list-damaged'));
});

test.each([
  ['Windows-1252', 'J\xf6rn Gr\xf6\xdfmann\nDu\x9aan Ren\xe9', 'Jörn Größmann,Dušan René'],
  ['Windows-1252', 'Milo\x9a O\x92Brien', 'Miloš O’Brien'],
  ['Mac Roman', 'J\x9arn Gr\x9a\xa7mann\rK\x8athe M\x9fller', 'Jörn Größmann,Käthe Müller'],
  ['Mac Roman', 'K\x8athe H\x9afflin', 'Käthe Höfflin'],
  ['DOS 850', 'J\x94rn Gr\x94\xe1mann\nK\x84the M\x81ller', 'Jörn Größmann,Käthe Müller'],
  ['Windows-1250', 'Micha\xb3 Bia\xb3o\xb3\xeacki', 'Michał Białołęcki'],
])('%s is recognised and named', (name, bytes, text) => {
  const { rows, notes } = readText(Buffer.from(bytes, 'latin1'));
  expect([rows.map(({ cells }) => cells).join(), notes]).toEqual([text, [{ code: 'list-code-page', detail: name }]]);
});

test.each([
  ['N;ENCODING=QUOTED-PRINTABLE:Gr=C3=B6=C3=\n =9Fmann;J=C3=B6rn', 'Größmann, Jörn'],
  ['N;ENCODING=QUOTED-PRINTABLE:M=C3=BCl=\n\tler;=\n Anna', 'Müller, Anna'],
  ['N;ENCODING=QUOTED-PRINTABLE:M=\n C3=BCller;Anna', 'Müller, Anna'],
  ['FN;ENCODING=QUOTED-PRINTABLE:Anna=\n =C3=96zil', 'Anna Özil'],
  ['FN;ENCODING=\n QUOTED-PRINTABLE:J=C3=B6rn van=\n der Berg', 'Jörn van der Berg'],
])('an indent after a soft break is a space only between words, in %j', (line, name) =>
  expect(rowsOf(`BEGIN:VCARD\n${line}\nEND:VCARD`)[1]).toBe(name),
);

describe('quotes across lines', () => {
  test.each([
    ['Kennung\tAbteilung\nbberg\tPhysik\natal\t"\nwli\t"', 3],
    ['Kennung;Abteilung;Grund\natal;";Rente\nwli;";Umzug', 2],
    ['Login,Device\nbberg,"two\nlines"\natal,"Dell\nwli,none\nuweg,Monitor 24"', 4],
    ['sep=;\nKennung;Name\nbberg;Bo Berg\n"atal;Al Tal\nwli;Wei Li"', 4],
    ['Kennung;Grund\nbberg;Rente\natal;"Umzug\nwli";Rente', 3],
    ['Kennung;Grund;Datum\nbberg;Rente;1.1.27\natal;"Umzug\nwli;Rente"', 3],
    ['Vorname;Nachname\n"Bo;Berg\nAl;Tal"', 2],
    ['Kennung; Name\nbberg; Bo Berg\n"atal; Al Tal\nwli"; Wei Li', 3],
    ['bberg\n"atal\nwli"', 2],
    ['Name\n"Bo Berg\nAl Tal\nWei Li"', 2],
  ])('that would swallow rows of %j are refused with their line', (text, line) =>
    expect(() => rowsOf(text)).toThrow(`in line ${line} `),
  );

  test.each([
    'Kennung;Grund\nbberg;"Vertretung:\natal"\nwli;Rente',
    'Kennung;Grund\nbberg;"Rente; ab Mai\nsiehe Akte; dringend"\nwli;Rente',
    'Kennung;Grund\nbberg;"\nRente\n"\nwli;Rente',
    'Login,Address,Room\nbberg,"1 Main St, Flat 2\nOxford, UK",4\nwli,here,5',
    'Abteilung;Kennung\n"Physik\nChemie";bberg\nRecht;wli',
    '"Nutzer-\nname";"Grund\n(kurz)"\nbberg;Rente\nwli;Rente',
    'Name\n"Bo Berg\nbo@x.de"\nWei Li',
  ])('that hold one cell of %j are read', (text) => expect(rowsOf(text)).toHaveLength(3));
});

describe.each([
  ['CSV', 'Kennung;Name\n', (n: number) => `u${n};Bo Berg\n`],
  ['plain lines', '', (n: number) => `user${n}\n`],
  ['vCards', '', (n: number) => `BEGIN:VCARD\nFN:Bo Berg${n}\nEND:VCARD\n`],
])('zeros in %s', (_, head, row) => {
  const text = head + Array.from({ length: 900 }, (_, n) => row(n)).join('');
  const encodings = [
    () => Buffer.from(text),
    () => Buffer.from(`\uFEFF${text}`, 'utf16le'),
    () => Buffer.from(text, 'utf16le'),
  ];

  test.each([0, 512, 4500])('from byte %i on are damage', async (start) => {
    for (const bytes of encodings)
      expect(await codeOf(() => readText(bytes().fill(0, start, start + 2048)))).toBe('list-damaged');
  });

  test('at the end are padding', () => {
    for (const bytes of [...encodings, () => Buffer.from(head + row(1))])
      expect(readText(Buffer.concat([bytes(), Buffer.alloc(1024)]))).toEqual(readText(bytes()));
  });
});

test.each([
  ['JÃ¶rn GrÃ¶ÃŸmann', 'Jörn Größmann'],
  ['Å\u0081ukasz VoilÃ\u00a0 DÃ\u00adaz', 'Łukasz Voilà Díaz'],
  ['Åžule Oâ€™Brien', 'Şule O’Brien'],
  ['MÃƒÂ¼ller', 'Müller'],
  ['M√ºller', 'Müller'],
  ['M├╝ller', 'Müller'],
  ['Ð˜Ð²Ð°Ð½', 'Иван'],
  ...['RENÉ’S', 'LUKÍŠ', 'Meier–Özil', 'Größe', 'JOÃO', '„Ä“'].map((name) => [name, name]),
])('%s is read as %s', (written, name) => expect(rowsOf(`Name\n${written}\nBo Berg`)[1]).toBe(name));

test.each([
  ['a@x.de; b@x.de; außer c@x.de; d@x.de; e@x.de', 2],
  ['An: a@x.de; b@x.de; Vorerst c@x.de; d@x.de', 2],
  ['To: Al Tal <a@x.de>, Except Bo Berg <b@x.de>, c@x.de', 1],
  ['An: a@x.de; b@x.de außer c@x.de; d@x.de', 1],
  ['An: atal bberg ohne wli cdorn', 2],
  ['An: a@x.de; b@x.de; Bis auf c@x.de; d@x.de', 2],
  ['An: a@x.de; b@x.de; erst einmal lassen c@x.de; d@x.de', 2],
  ['An: a@x.de; b@x.de; c@x.de; d@x.de (außer b@x.de, c@x.de)', 0],
  ['Al Tal; Bo Berg; abzüglich Wei Li; Cy Dorn', 2],
  ['An: Löschen a@x.de; keep@x.de; "Not, Al" <n@x.de>; Bo Berg (bleibt); van Dijk, Jan; Wei <w@x.de>', 6],
])('in %j, all but the first %i recipients stand apart', (text, count) => {
  const { rows } = readText(Buffer.from(text));
  expect(rows.map(({ apart }) => !!apart)).toEqual(rows.map((_, index) => index >= count));
});
