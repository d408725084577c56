import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { fixture, readTable, refusalOf, zipOf } from '../../../../test/support/workbooks';

const hex = (text: string) => Buffer.from(text.padEnd(160, '0'), 'hex');

function compoundFile(streamName: string) {
  const bytes = fixture('staff.xls');
  const at = bytes.indexOf('Workbook', 0, 'utf16le');
  bytes.fill(0, at, at + 64).write(streamName, at, 'utf16le');
  return bytes;
}

test.each([
  ['PDF', '%PDF-1.7\n'],
  ['RTF', '{\\rtf1 anna}'],
  ['DOCX', zipOf({ '_rels/.rels': '', 'word/document.xml': '' })],
  ['PPTX', zipOf({ '_rels/.rels': '', 'ppt/presentation.xml': '' })],
  ['XLSB', zipOf({ '_rels/.rels': '', 'xl/workbook.bin': '' })],
  ['ODT', zipOf({ mimetype: 'application/vnd.oasis.opendocument.text' })],
  ['Numbers', zipOf({ 'Index/Document.iwa': '' })],
  ['ZIP', zipOf({ 'list.csv': 'anna' })],
  ['DOC', compoundFile('WordDocument')],
  ['Outlook MSG', compoundFile('__properties_version1.0')],
  ['gzip', gzipSync('anna')],
  ['7z', hex('377abcaf271c')],
  ['PNG', hex('89504e470d0a1a0a')],
  ['JPEG', hex('ffd8ffe0')],
  ['SQLite', 'SQLite format 3\0'],
  ['dBase', hex(`${'037c0c15'.padEnd(64, '0')}4e414d450000000000000043`)],
  ['EML', 'From: a@x.example\nTo: b@x.example\nMIME-Version: 1.0\n\nHallo'],
  ['MHTML', 'MIME-Version: 1.0\nContent-Type: multipart/related; boundary=a\n\n--a\n<table><tr><td>a</table>'],
  ['XML', '<?xml version="1.0"?><people/>'],
  ['XML', '<people><person>anna</person></people>'],
  ['HTML', '<!DOCTYPE html><p>Bitte anmelden</p>'],
  ['JSON', '[{"username": "anna"}]'],
  ['JSON', '["anna", "bo"]'],
  ['LDIF', 'version: 1\n\n# Anna\ndn: uid=anna,dc=example\nuid: anna\n'],
  ['iCalendar', 'BEGIN:VCALENDAR\r\n'],
  ['SYLK', 'ID;PWXL;N;E\r\nP;PGeneral\r\nC;Y1;X1;K"anna"\r\nE\r\n'],
])('%s is refused by its name', async (detail, content) =>
  expect(await refusalOf(content)).toEqual({ code: 'list-other-format', detail }),
);

test('a workbook of Excel 2007 or later with a password is refused as encrypted', async () =>
  expect(await refusalOf(compoundFile('EncryptedPackage'))).toEqual({ code: 'list-encrypted' }));

test.each([
  '',
  '<anna@x.example>\n<bo@x.example>',
  '<anna>\n<bo>',
  'Anna Berg <anna@x.example>',
  'ID;Person\nC;Anna',
  'PK;Name\n1;Anna',
  'BMueller\nMZander',
  '[Abgänge]\nanna',
  'From: Anna <anna@x.example>\nTo: bo@x.example\nSubject: Abgänge\n',
  'name;note\nanna;<table><tr><td>x</td></tr></table>',
  'BEGIN:VCARD\nFN:Anna\nEND:VCARD',
])('%j is left to be read as text', async (text) => {
  expect(await readTable(text)).toBeNull();
  expect(await readTable(Buffer.from(`\uFEFF${text}`, 'utf16le'))).toBeNull();
});
