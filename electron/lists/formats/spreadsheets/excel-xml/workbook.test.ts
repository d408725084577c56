import { expect, test } from 'vitest';
import { looksOf, readTable, refusalOf } from '../../../../../test/support/workbooks';

const cell = (text: string, attributes = '') => `<Cell ${attributes}><Data ss:Type="String">${text}</Data></Cell>`;
const BOOK = `<?xml version="1.0"?><?mso-application progid="Excel.Sheet"?>
<Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet">
  <ExcelWorkbook><ActiveSheet>1</ActiveSheet></ExcelWorkbook>
  <Styles>
    <Style ss:ID="gone"><Font ss:StrikeThrough="1"/></Style><Style ss:ID="heir" ss:Parent="gone"/>
    <Style ss:ID="padded"><NumberFormat ss:Format="000"/></Style>
  </Styles>
  <Worksheet ss:Name="Old"><WorksheetOptions><Visible>SheetHidden</Visible></WorksheetOptions></Worksheet>
  <Worksheet ss:Name="New">
    <Table>
      <Column ss:Index="2" ss:Hidden="1"/>
      <Row>
        <Cell ss:StyleID="padded"><Data ss:Type="Number">7</Data><Comment><ss:Data>note</ss:Data></Comment></Cell>
        <Cell ss:Index="3"><Data ss:Type="DateTime">2024-03-31T00:00:00.000</Data></Cell>
      </Row>
      <Row ss:Index="3" ss:Hidden="1">${cell('a')}</Row>
      <Row>${cell('b', 'ss:StyleID="heir"')}</Row>
      <Row>${cell('<S>c</S>')}</Row>
      <Row>${cell('d')}${cell('stays')}</Row>
      <Row>${cell('e')}${cell('goes')}<Cell ss:Formula="=RC[-1]"/></Row>
    </Table>
    <ConditionalFormatting><Range>R6C1:R7C1</Range>
      <Condition><Value1>RC[1]="stays"</Value1><Format Style="text-line-through:single"/></Condition>
    </ConditionalFormatting>
  </Worksheet>
</Workbook>`;

test('a workbook in the XML of Excel 2003 is read with all its marks', async () => {
  expect(await readTable(BOOK)).toEqual({
    rows: [
      { number: 1, cells: ['007', '', '2024-03-31'], cellNotes: ['note'] },
      { number: 3, cells: ['a'], hidden: true },
      { number: 4, cells: ['b'], struck: true },
      { number: 5, cells: ['c'], struck: true },
      { number: 6, cells: ['d', 'stays'], struck: true },
      { number: 7, cells: ['e', 'goes'], uncomputed: [2] },
    ],
    hiddenColumns: [1],
    notes: [],
    sheet: 'New',
    sheets: [
      { name: 'Old', hidden: true },
      { name: 'New', hidden: false },
    ],
  });
});

test('it is refused when it is cut off', async () =>
  expect(await refusalOf(BOOK.slice(0, -400))).toEqual({ code: 'list-damaged', detail: 'Excel 2003 XML' }));

test('it is refused when a block of whole rows is zeroed', async () => {
  const zeroed = BOOK.replace(/<Row ss:Index="3".*/, (row) => '\0'.repeat(row.length));
  expect(await refusalOf(zeroed)).toEqual({ code: 'list-damaged', detail: 'Excel 2003 XML' });
});

test('its colours, merged text, number formats and page header are read', async () => {
  const book = `<Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet">
    <Styles>
      <Style ss:ID="Default"><Font ss:Color="#000000"/><Interior/></Style>
      <Style ss:ID="yellow"><Interior ss:Color="#FFFF00" ss:Pattern="Solid"/></Style>
      <Style ss:ID="heir" ss:Parent="yellow"><Font ss:Bold="1"/></Style>
      <Style ss:ID="remark"><NumberFormat ss:Format="[Blue]@&quot; (bleibt)&quot;"/></Style>
    </Styles>
    <Worksheet ss:Name="List">
      <Table>
        <Row ss:StyleID="yellow">${cell('a')}</Row>
        <Row>${cell('b <Font html:Color="#FF0000"><I>c</I></Font>')}</Row>
        <Row>${cell('d')}${cell('bleibt', 'ss:StyleID="heir" ss:MergeDown="1"')}</Row>
        <Row>${cell('e')}</Row>
        <Row>${cell('f', 'ss:StyleID="remark"')}</Row>
        <Row>${cell('g')}</Row>
      </Table>
      <WorksheetOptions><PageSetup><Header x:Data="&amp;CGelb bleibt"/></PageSetup></WorksheetOptions>
      <ConditionalFormatting><Range>C1</Range>
        <Condition><Value1>RC="g"</Value1><Format Style="color:windowtext;background:lime"/></Condition>
      </ConditionalFormatting>
    </Worksheet>
  </Workbook>`;
  expect(await looksOf(book)).toEqual({
    1: 'fill #ffff00 0-4',
    2: 'font #ff0000 0-0, font italic 0-0',
    3: 'fill #ffff00 1-1, font bold 1-1',
    4: 'fill #ffff00 1-1',
    5: 'font #0000ff 0-0',
    6: 'fill #00ff00 0-0',
  });
  const { rows, looseTexts } = await readTable(book);
  expect(rows.slice(3, 5)).toMatchObject([{ fromAbove: ['', 'bleibt'] }, { cells: ['f (bleibt)'] }]);
  expect(looseTexts).toEqual(['Gelb bleibt']);
});
