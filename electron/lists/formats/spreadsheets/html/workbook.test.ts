import { expect, test } from 'vitest';
import { cellsOf, fixture, looksOf, marked, readTable, refusalOf } from '../../../../../test/support/workbooks';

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

test.each([
  ['inside its table', `<table>${rows('anna')}<tr><td>b`],
  ['inside the table after its title', `Abgänge<br><table>${rows('anna')}<tr><td>b`],
  ['inside a bare row', `${rows('anna')}<tr><td>b`],
  ['inside a tag', `${TABLE}<tab`],
  ['inside the text after its table', `<html><body>${TABLE}<p>Anna blei`],
])('a page that ends %s is refused', async (_, page) =>
  expect(await refusalOf(page)).toEqual({ code: 'list-damaged', detail: 'HTML' }),
);

test('a page in UTF-16 is refused for a zeroed block, but not for padding', async () => {
  const page = Buffer.from(`\uFEFF<table>${rows('a', 'b', 'c')}</table>`, 'utf16le');
  expect(await cellsOf(Buffer.concat([page, Buffer.alloc(511)]))).toEqual([['a'], ['b'], ['c']]);
  expect(await refusalOf(page.fill(0, 54, 92))).toEqual({ code: 'list-damaged', detail: 'HTML' });
});

test.each([
  ['LightGrey', '#d3d3d3'],
  ['#fc0', '#ffcc00'],
  ['rgb(255, 0, 10)', '#ff000a'],
  ['rgba(100% 0% 0% / .5)', '#ff8080'],
  ['hsl(90, 100%, 25%)', '#408000'],
  ['url(red.png) no-repeat yellow !important', '#ffff00'],
  ['linear-gradient(#fff, rgb(0 0 255))', '#8080ff'],
])('the background %s is the fill %s', async (value, colour) =>
  expect(await looksOf(`<table><tr><td style="background: ${value}">a</table>`)).toEqual({ 1: `fill ${colour} 0-0` }),
);

test('a cell has the look of its row, its column or any of its words', async () => {
  const page = `<style>.stays { background: lime; color: navy } td { background: transparent }</style>
    <table><col><col bgcolor=ffcc00><tr class=stays><td>a<td><tr><td>a<td>b
    <tr bgcolor=white><td>a <mark>b</mark><td>c <font color=red>d</font><tr><th style="color: black">a</table>`;
  expect(await looksOf(page)).toEqual({
    1: 'fill #00ff00 0-1, font #000080 0-0',
    2: 'fill #ffcc00 1-1',
    3: 'fill #ffff00 0-0, font #ff0000 1-1',
    4: 'font bold 0-0',
  });
});

test('Excel’s comments and tooltips that say more than their cell are notes', async () => {
  const page = `<table><tr><td>a<a class=msocomanch href="#_msocom_1">[1]</a><tr title=geht><td title=b>b<td title=fragen></table>
    <div id=_com_1 class=msocomtxt><a class=msocomanch href="#_msoanchor_1">[1]</a><font>bleibt<br>noch</font></div>`;
  expect(await readTable(page)).toMatchObject({
    rows: [
      { cells: ['a'], cellNotes: ['bleibt noch'] },
      { cells: ['b'], cellNotes: ['geht', 'fragen'] },
    ],
  });
});

test('a date from Excel has its year, whatever its format shows', async () => {
  const page = String.raw`<style>.xl1 { mso-number-format:"d\\-mmm\;\@" }</style><table><tr><td class=xl1 x:num=45382>31-Mar</table>`;
  expect(await cellsOf(page)).toEqual([['2024-03-31']]);
});

test('text has the colour of its number format', async () =>
  expect(await looksOf('<table><tr><td sdnum="1033;0;[RED]@">a</table>')).toEqual({ 1: 'font #ff0000 0-0' }));

test('the visible text around a table is kept', async () => {
  const page = `<html><title>Export</title><h1>Abgänge</h1><table><caption>März</caption>${rows('a')}</table>
    <p>Anna <b>bleibt</b><p hidden>b</p><script>c</script></html>`;
  expect((await readTable(page)).looseTexts).toEqual(['Abgänge', 'März', 'Anna bleibt']);
});

test('a cell that spans rows ends with its group, and strikes them only if it is struck itself', async () => {
  const page = '<table><tbody><tr><td><s>a</s><td rowspan=9>bleibt<tr><td>b</tbody><tbody><tr><td>c<td>d</table>';
  expect((await readTable(page)).rows.slice(1)).toEqual([
    { number: 2, cells: ['b'], fromAbove: ['', 'bleibt'] },
    { number: 3, cells: ['c', 'd'] },
  ]);
});
