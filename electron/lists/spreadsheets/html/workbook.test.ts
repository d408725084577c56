import { expect, test } from 'vitest';
import { cellsOf, fixture, marked, readTable, refusalOf } from '../../../../test/support/workbooks';

const TABLE = '<table><tr><td>Šárka</td><td>O&rsquo;M&uuml;ller&nbsp;</td></tr></table>';
const rows = (...cells: string[]) => cells.map((cell) => `<tr><td>${cell}</td></tr>`).join('');

test.each([
  ['as a fragment', TABLE],
  ['as bare rows', TABLE.replace(/<\/?table>/g, '')],
  ['after a title', `Abgänge<br>${TABLE}`],
  ['as XHTML', `<?xml version="1.0"?><!-- a --><html><body>${TABLE}</body></html>`],
  ['without end tags', '<TABLE><TR><TD><B>Šárka<TD>O’Müller</TABLE>'],
  ['in UTF-16', Buffer.from(`\uFEFF${TABLE}`, 'utf16le')],
  ['in Windows-1252', Buffer.from(TABLE.replace('Š', '\x8a'), 'latin1')],
  ['in a declared charset', Buffer.from(`<meta charset="iso-8859-2">${TABLE.replace('Š', '\xa9')}`, 'latin1')],
])('a table is read %s', async (_, page) => expect(await cellsOf(page)).toEqual([['Šárka', 'O’Müller']]));

test('LibreOffice’s export has its sheets by name, its struck cells, and no comments', async () => {
  const page = fixture('staff.html.xls');
  expect((await readTable(page)).sheets!.map(({ name }) => name)).toEqual(['Alle', 'Abgänge', 'Werte', 'Regeln']);
  expect(await marked('struck', page, 'Abgänge')).toEqual([3, 5]);
  expect((await cellsOf(page, 'Abgänge')).at(-1)).toEqual(['lgeht', 'Lena Geht', 'geht']);
});

test('Excel’s export keeps clipped text and whole numbers, and has no comments', async () => {
  const page = `<html><meta name=ProgId content=Excel.Sheet><table><tr>
    <td>anna.be<span style='display:none'>rg</span><a class=msocomanch>[1]</a></td>
    <td x:num="123456789012">1,23E+11</td><td x:num="45382">31.03.2024</td><td x:num="7">007</td></tr></table></html>`;
  expect(await cellsOf(page)).toEqual([['anna.berg', '123456789012', '2024-03-31', '007']]);
});

test('spanning cells keep the others in their columns', async () =>
  expect(await cellsOf('<table><tr><td rowspan=2>a<td colspan=2>b<td>c<tr><td>d<td>e</table>')).toEqual([
    ['a', 'b', '', 'c'],
    ['', 'd', 'e'],
  ]));

test('rows are hidden by attribute, style, class or section', async () => {
  const page = `<table><tr hidden><td><b>1<tr><td>2<tr style="DISPLAY: none"><td>3<tr class="x off"><td>4
    <tr class="off on"><td>5<tr class=screen><td>6<tr><td><div hidden>7</div><tbody hidden><tr><td>8</table>
    <style><!-- table tbody > tr.off { display: none } .on { display: table-row !important }
    @media print { .screen { display: none } } --></style>`;
  expect(await marked('hidden', page)).toEqual([1, 3, 4, 7, 8]);
  expect((await cellsOf(page)).join()).toBe('1,2,3,4,5,6,7,8');
});

test('hidden columns are named, and hidden sort keys are not text', async () => {
  const row = '<tr><td hidden>7<td><span hidden>berg</span>Anna<td>x';
  expect(await readTable(`<table><col span=2><col style="display:none">${row}</table>`)).toMatchObject({
    rows: [{ cells: ['7', 'Anna', 'x'] }],
    hiddenColumns: [0, 2],
  });
});

test('text is struck by element, style or class', async () => {
  const cells = [
    '<s>a</s>',
    'a<del>b</del>',
    '<strike> </strike>a',
    '<i style="text-decoration:red line-through">a</i>',
  ];
  const page = `<style>.gone td { text-decoration: line-through }</style>
    <table>${rows(...cells)}<tr class=gone><td>a</td></tr>${rows('a')}</table>`;
  expect(await marked('struck', page)).toEqual([1, 2, 4, 5]);
});

test('the list is found inside layout tables', async () => {
  const page = `<table>${rows('Menu', `<table>${rows('a', 'b')}</table>`, 'Imprint')}</table>`;
  expect(await cellsOf(page)).toEqual([['a'], ['b']]);
});

test('a table that only arranges one cell is the text of that cell', async () =>
  expect(await cellsOf(`<table>${rows('a', `<table>${rows('b')}</table>`)}</table>`)).toEqual([['a'], ['b']]));

test('several tables are sheets, and a hidden one is passed over', async () => {
  const page = `<div hidden><table>${rows('a')}</table></div><table><caption>Leavers</caption>${rows('b')}</table>`;
  expect(await readTable(page)).toMatchObject({
    sheet: 'Leavers',
    sheets: [
      { name: '1', hidden: true },
      { name: 'Leavers', hidden: false },
    ],
  });
});

test('a page that ends inside its table is refused', async () =>
  expect(await refusalOf(`<table>${rows('anna')}<tr><td>b`)).toEqual({ code: 'list-damaged', detail: 'HTML' }));
