import { expect, test } from 'vitest';
import { looksOf, marked, xlsx, xlsxRow } from '../../../../../test/support/workbooks';

const styles = `<dxfs><dxf><font><strike/></font></dxf><dxf><font><b/></font></dxf>
  <dxf><fill><patternFill><bgColor rgb="FFFF0000"/></patternFill></fill></dxf>
  <dxf><fill><patternFill><bgColor indexed="22"/></patternFill></fill></dxf></dxfs>`;
const rows = [['a', 'Bleibt'], ['b', 'geht'], ['c', 5], ['d', '5'], ['e'], ['f', 'geht ']].map((cells) =>
  xlsxRow(cells),
);
const struckBy = (after: string) => marked('struck', xlsx([{ rows: rows.join(''), after }], { styles }));
const rule = (ranges: string, attributes: string, ...formulas: string[]) =>
  `<conditionalFormatting sqref="${ranges}"><cfRule ${attributes}>${formulas
    .map((formula) => `<formula>${formula.replaceAll('<', '&lt;')}</formula>`)
    .join('')}</cfRule></conditionalFormatting>`;

test.each([
  ['$B1="bleibt"', [1]],
  ['$B1<>"geht"', [1, 3, 4, 5, 6]],
  ['B1=5', [3]],
  ['$B1<3', [5]],
  ['$B2="geht"', [1]],
  ['NOT(ISBLANK($B1))', [1, 2, 3, 4, 6]],
  ['LEN(TRIM($B1))=0', [5]],
  ['ISNUMBER(SEARCH("EH",$B1))', [2, 6]],
  ['LEFT($B1,2)="bl"', [1]],
  ['RIGHT($B1,2)="ht"', [2]],
  ['ISEVEN(ROW())', [2, 4, 6]],
  ['OR($A1="a",$A1="e")', [1, 5]],
])('the rule %s strikes the rows %j', async (formula, numbers) =>
  expect(await struckBy(rule('A:A', 'type="expression" dxfId="0"', formula))).toEqual(numbers),
);

test.each(['$B1<TODAY()', '$B1=Other!A1', '$B1+1=2', 'SEARCH("x*",$B1)', '$B1="x"&amp;"y"'])(
  'the rule %s cannot be worked out, so it marks all rows that it covers',
  async (formula) =>
    expect(await struckBy(rule('A1:A2 A5', 'type="expression" dxfId="0"', formula))).toEqual([1, 2, 5]),
);

test.each([
  ['type="cellIs" operator="between" dxfId="0"', ['1', '9'], [3]],
  ['type="containsText" text="leib" dxfId="0"', [], [1]],
  ['type="notContainsBlanks" dxfId="0"', [], [1, 2, 3, 4, 6]],
  ['type="duplicateValues" dxfId="0"', [], [1, 2, 3, 4, 5, 6]],
  ['type="duplicateValues" dxfId="1"', [], []],
])('a rule with %s and %j strikes the rows %j', async (attributes, formulas, numbers) =>
  expect(await struckBy(rule('B1:B9', attributes, ...formulas))).toEqual(numbers),
);

test('a rule in the form of Excel 2010 counts too', async () => {
  const after = `<extLst><ext><x14:conditionalFormatting><x14:cfRule type="expression"><xm:f>$B2="geht"</xm:f>
    <x14:dxf><font><strike/></font></x14:dxf></x14:cfRule><xm:sqref>A2:A4</xm:sqref></x14:conditionalFormatting></ext></extLst>`;
  expect(await struckBy(after)).toEqual([2]);
});

const looksBy = (after: string) => looksOf(xlsx([{ rows: rows.join(''), after }], { styles }));

test('of two rules that fill a cell, the one with the first priority shows', async () => {
  const stripes = rule('A:B', 'type="expression" dxfId="3" priority="2"', 'MOD(ROW(),2)=1');
  const staying = rule('B:B', 'type="cellIs" operator="equal" dxfId="2" priority="1"', '"bleibt"');
  expect(await looksBy(stripes + staying)).toEqual({
    1: 'fill #c0c0c0 0-0, fill #ff0000 1-1',
    3: 'fill #c0c0c0 0-1',
    5: 'fill #c0c0c0 0-1',
  });
});

test('a colour rule that cannot be worked out gives no look', async () =>
  expect(await looksBy(rule('A:B', 'type="expression" dxfId="2"', '$B1<TODAY()'))).toEqual({}));
