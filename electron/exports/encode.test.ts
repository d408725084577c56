import { parse } from 'csv-parse/sync';
import { strFromU8, unzipSync } from 'fflate';
import ICAL from 'ical.js';
import { readSheet } from 'read-excel-file/node';
import { expect, test } from 'vitest';
import { person } from '../../test/support/people';
import { readSpreadsheet } from '../lists/formats/spreadsheets/read-spreadsheet';
import { calendar } from './calendar';
import { encodeSheet } from './encode';
import { peopleSheet } from './sheet';

const odd = person('=HYPERLINK("x")', 'Mül;ler\nEND:VCARD', {
  username: '007',
  namePrefix: '@SUM(1)',
  nameSuffix: '-1+1',
  email: 'a@uni.example',
});
const encoded = (sheet, format) => Buffer.concat([...encodeSheet(sheet, format)].map((piece) => Buffer.from(piece)));
const sheet = peopleSheet([{ person: odd, accountName: 'Uni' }], 'de');

test('CSV is what German Excel opens, with formulas turned into text', async () => {
  const text = encoded(sheet, 'csv').toString();
  expect(text).toMatch(/^\uFEFFNutzername;Titel;.*\r\n/);
  expect(parse(text, { delimiter: ';', bom: true })[1].slice(0, 5)).toEqual([
    '007',
    "'@SUM(1)",
    `'${odd.givenName}`,
    odd.familyName,
    "'-1+1",
  ]);
});

test('a workbook holds every cell as unchanged text and no formula', async () => {
  const bytes = encoded(sheet, 'xlsx');
  expect(await readSheet(bytes)).toEqual([...sheet.rows]);
  expect(strFromU8(unzipSync(bytes)['xl/worksheets/sheet1.xml'])).not.toMatch(/<f[ >]/);
});

test('a workbook of many pieces and columns is read back whole, whatever its cells hold', async () => {
  const odd = ['<a>&amp;"', '_x0041_', 'Müller 王 🎓', 'two\nlines', 'bell\u0007'];
  const rows = Array.from({ length: 3000 }, (_, row) => [
    ...Array.from({ length: 30 }, (_, column) => `${row}/${column}`),
    ...odd,
  ]);
  const bytes = encoded({ rows, cards: [] }, 'xlsx');
  const expected = rows.map((row) => row.map((cell) => cell.replace('\u0007', '')));
  expect((await readSpreadsheet(bytes))!.rows.map(({ cells }) => cells)).toEqual(
    expected.map((row) => row.map((cell) => cell.replace('\n', ' '))),
  );
  expect((await readSheet(bytes)).map((row) => row.toSpliced(31, 1))).toEqual(
    expected.map((row) => row.toSpliced(31, 1)),
  );
});

test('a name cannot break out of its vCard', async () => {
  const text = encoded(sheet, 'vcf').toString();
  expect(text.match(/^END:VCARD/gm)).toHaveLength(1);
  expect(new ICAL.Component(ICAL.parse(text)).getFirstPropertyValue('n')).toEqual([
    odd.familyName,
    odd.givenName,
    '',
    '@SUM(1)',
    '-1+1',
  ]);
});

test('a calendar has times in UTC, and whole days as dates that end the day after', () => {
  const event = { title: 'A, B', description: '', location: '' };
  const text = calendar([
    { ...event, key: '1', allDay: false, start: '2027-03-28T01:30:00+01:00', end: '2027-03-28T03:30:00+02:00' },
    { ...event, key: '2', allDay: true, start: '2026-12-30T00:00:00+01:00', end: '2026-12-31T23:59:59+01:00' },
  ]);
  expect(text.match(/^DT(START|END).*/gm)).toEqual([
    'DTSTART:20270328T003000Z',
    'DTEND:20270328T013000Z',
    'DTSTART;VALUE=DATE:20261230',
    'DTEND;VALUE=DATE:20270101',
  ]);
});
