import { expect, test } from 'vitest';
import {
  cellsOf,
  fixture,
  looksOf,
  marked,
  ods,
  odsCell,
  odsRow,
  odsTable,
  readTable,
  refusalOf,
} from '../../../../../test/support/workbooks';

const STYLES = `<style:style style:name="gone" style:family="table-cell">
  <style:text-properties style:text-line-through-style="solid"/></style:style>
  <style:style style:name="back" style:family="table-cell" style:parent-style-name="gone">
  <style:text-properties style:text-line-through-style="none"/></style:style>
  <style:style style:name="rule" style:family="table-cell">
  <style:map style:condition="cell-content()=&quot;b&quot;" style:apply-style-name="gone"/></style:style>
  <style:style style:name="flat" style:family="table-row"><style:table-row-properties style:row-height="0cm"/></style:style>`;
const person = odsRow(odsCell('a'));

test('a million repeated empty rows cost nothing, and repeated content is repeated', async () => {
  const empty = odsRow(
    '<table:table-cell table:number-columns-repeated="16384"/>',
    'table:number-rows-repeated="1048573"',
  );
  const twice = odsRow(odsCell('b', 'table:number-columns-repeated="2"'), 'table:number-rows-repeated="2"');
  expect((await readTable(ods(odsTable(person + empty + twice)))).rows).toEqual([
    { number: 1, cells: ['a'] },
    { number: 1_048_575, cells: ['b', 'b'] },
    { number: 1_048_576, cells: ['b', 'b'] },
  ]);
});

test.each([
  ['list-too-long', odsRow(odsCell('a'), 'table:number-rows-repeated="1000000"')],
  ['list-too-wide', odsRow(odsCell('a', 'table:number-columns-repeated="16384"'))],
])('%s applies only to the sheet that is read', async (code, rows) => {
  const book = ods(odsTable(person) + odsTable(rows, 'Other'));
  expect(await cellsOf(book)).toEqual([['a']]);
  expect(await refusalOf(book, 'Other')).toEqual({ code });
});

test('a sheet behind a long one is read without any of its rows', async () => {
  const book = ods(odsTable(person.repeat(20_000)) + '<table:table/>' + odsTable(odsRow(odsCell('b')), 'A > B'));
  expect(await cellsOf(book, 'A > B')).toEqual([['b']]);
});

test('rows in a collapsed group and rows without height are hidden', async () => {
  const group = `<table:table-row-group table:display="false"><table:table-row-group>${person}</table:table-row-group>
    ${person}</table:table-row-group>`;
  const rows = group + person + odsRow(odsCell('a'), 'table:style-name="flat"');
  expect(await marked('hidden', ods(odsTable(rows), STYLES))).toEqual([1, 2, 4]);
});

test('a cell is struck by the style of its row or column, or by a condition in its style', async () => {
  const rows = [
    '<table:table-column/><table:table-column table:default-cell-style-name="gone"/>',
    odsRow(odsCell('a') + odsCell('b')),
    odsRow(odsCell('a') + odsCell('b', 'table:style-name="back"')),
    odsRow(odsCell('a'), 'table:default-cell-style-name="gone"'),
    odsRow(odsCell('a', 'table:style-name="rule"')),
    odsRow(odsCell('b', 'table:style-name="rule"')),
  ];
  expect(await marked('struck', ods(odsTable(rows.join('')), STYLES))).toEqual([1, 3, 5]);
});

test('an empty cell has the fill of its column, unless it has a style of its own', async () => {
  const styles = `<style:style style:name="red" style:family="table-cell">
    <style:table-cell-properties fo:background-color="#ff0000"/></style:style>`;
  const rows = [
    '<table:table-column/><table:table-column table:default-cell-style-name="red"/>',
    odsRow(`${odsCell('a')}<table:table-cell/>`),
    odsRow(`${odsCell('a')}<table:table-cell table:style-name="Default"/>`),
  ];
  expect(await looksOf(ods(odsTable(rows.join('')), styles))).toEqual({ 1: 'fill #ff0000 1-1' });
});

test('a shape that is anchored to a cell is loose text, and the author of a note is no part of it', async () => {
  const cell = `<table:table-cell><office:annotation><dc:creator>Eva</dc:creator><text:p>fragen</text:p></office:annotation>
    <text:p>a</text:p><draw:custom-shape><text:p>bleibt</text:p></draw:custom-shape></table:table-cell>`;
  expect(await readTable(ods(odsTable(odsRow(cell))))).toMatchObject({
    rows: [{ cells: ['a'], cellNotes: ['fragen'] }],
    looseTexts: ['bleibt'],
  });
});

test('a formula is uncomputed only without a stored value', async () => {
  const cells = `<table:table-cell table:formula="of:=[.A9]"/>
    <table:table-cell table:formula="of:=[.A9]" office:value-type="string" office:string-value=""/>`;
  expect((await readTable(ods(odsTable(odsRow(cells))))).rows).toEqual([{ number: 1, cells: [], uncomputed: [0] }]);
});

test('the data of a chart is neither a sheet nor rows', async () => {
  const chart = `<table:shapes><draw:frame>${odsTable(odsRow(odsCell('x')), 'local')}</draw:frame></table:shapes>`;
  expect(await readTable(ods(odsTable(chart + person)))).toMatchObject({
    rows: [{ number: 1, cells: ['a'] }],
    sheets: [{ name: 'List' }],
  });
});

test('a file whose styles cannot be found any more is refused, not read without its marks', async () => {
  const bytes = fixture('staff.ods');
  bytes.write('x', bytes.lastIndexOf('styles.xml'));
  expect(await refusalOf(bytes)).toEqual({ code: 'list-damaged', detail: 'ODS' });
});
