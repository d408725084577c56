import { describe, expect, test } from 'vitest';
import {
  cellsOf,
  looksOf,
  marked,
  ods,
  odsCell,
  odsRow,
  odsTable,
  refusalOf,
  relationsXml,
  xlsx,
  xlsxParts,
  xlsxRow,
  zipOf,
} from '../../../../test/support/workbooks';
import { Budget } from './budget';
import { readOtherSheets } from './read-spreadsheet';
import { areasByRow } from './rules/areas';
import { decodeFormula } from './xls/formula';

const times = (count: number, piece: (n: number) => string) =>
  Array.from({ length: count }, (_, index) => piece(index + 1)).join('');
const nested = (depth: number, tag: string, inner = '') => `<${tag}>`.repeat(depth) + inner + `</${tag}>`.repeat(depth);

const STRIKE = 0;
const RED = 1;
const BLUE = 2;
const fill = (rgb: string) => `<dxf><fill><patternFill><bgColor rgb="${rgb}"/></patternFill></fill></dxf>`;
const styles = `<dxfs><dxf><font><strike/></font></dxf>${fill('FFFF0000')}${fill('FF0000FF')}</dxfs>`;
const rule = (ranges: string, formula: string, style = STRIKE) =>
  `<conditionalFormatting sqref="${ranges}"><cfRule type="expression" dxfId="${style}">
    <formula>${formula}</formula></cfRule></conditionalFormatting>`;
const people = (count: number) => times(count, (n) => xlsxRow([`u${n}`, n === 7 ? 'stays' : 'goes']));
const book = (count: number, after: string) => xlsx([{ rows: people(count), after }], { styles });
const bookWithPart = (after: string, relations: [string, string][], part: string) =>
  zipOf({
    ...xlsxParts([{ rows: people(5000), after }]),
    'xl/_rels/sheet0.xml.rels': relationsXml(...relations),
    'xl/part.xml': part,
  });
const sharing = (text: string) =>
  xlsx([{ rows: '<row><c t="s"><v>0</v></c></row>'.repeat(5000) }], { strings: `<si>${text}</si>` });

const page = (css: string, body: string) => `<html><style>${css}</style><body>${body}</body></html>`;
const table = (count: number) =>
  `<table>${times(count, (n) => `<tr id="r${n}"><td>u${n}</td><td>x</td></tr>`)}</table>`;
const LINE = '{ text-decoration: line-through }';

const excelXml = (sheets: string) =>
  `<Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet">${sheets}</Workbook>`;
const excelRow = (text: string) => `<Row><Cell><Data>${text}</Data></Cell></Row>`;
const worksheet = (rows: string, after = '', name = 'List') =>
  `<Worksheet Name="${name}"><Table>${rows}</Table>${after}</Worksheet>`;

/** One cell, whose style has a strike-through from its furthest ancestor. */
const inheriting = (depth: number) =>
  ods(
    odsTable(odsRow(odsCell('u1', `table:style-name="s${depth}"`))),
    `<style name="s0" family="table-cell"><text-properties text-line-through-style="solid"/></style>
    ${times(depth, (n) => `<style name="s${n}" family="table-cell" parent-style-name="s${n - 1}"/>`)}`,
  );

describe.each<[string, [string, () => string | Buffer][]]>([
  [
    'list-too-many-rules',
    [
      [
        '2,000 different rules on 10,000 rows',
        () =>
          book(
            10_000,
            times(2000, (n) => rule('A:B', `$B1="x${n}"`)),
          ),
      ],
      [
        'as many on a row that ODS repeats',
        () =>
          ods(
            odsTable(`${odsRow(odsCell('u1'), 'table:number-rows-repeated="10000"')}
              <conditional-format target-range-address="List.A1:List.A10000">
              ${times(2000, (n) => `<condition apply-style-name="gone" value="=${n}"/>`)}</conditional-format>`),
            '<style name="gone" family="table-cell"><text-properties text-line-through-style="solid"/></style>',
          ),
      ],
      [
        'rules that share thousands of ranges in Excel XML',
        () =>
          excelXml(
            worksheet(
              excelRow('u1'),
              `<Range>${times(3000, (n) => `R${n}C1,`)}R1C1</Range>${'<Format Style="color:red"/>'.repeat(3000)}`,
            ),
          ),
      ],
    ],
  ],
  [
    'list-too-many-styles',
    [
      [
        'a descendant selector for each of 3,000 rows',
        () =>
          page(
            times(3000, (n) => `#r${n} td ${LINE}`),
            nested(20, 'div', table(3000)),
          ),
      ],
    ],
  ],
  [
    'list-too-many-repeats',
    [
      ['merged cells that overlap', () => book(5000, '<mergeCell ref="C1:D5000"/>'.repeat(2000))],
      [
        'thousands of notes on one tall cell',
        () =>
          bookWithPart(
            '<mergeCell ref="C1:C5000"/>',
            [['comments', 'part.xml']],
            `<comments>${'<comment ref="C1"><t>a</t></comment>'.repeat(3000)}</comments>`,
          ),
      ],
      ['a long text in every cell', () => sharing(`<t>${'a'.repeat(30_000)}</t>`)],
      ['a text of many runs in every cell', () => sharing('<r><rPr><b/></rPr><t>a</t></r>'.repeat(2000))],
      [
        'a long number format in every cell',
        () =>
          xlsx([{ rows: xlsxRow([1]).repeat(5000) }], {
            styles: `<numFmts><numFmt numFmtId="200" formatCode="${'#'.repeat(10_000)}0"/></numFmts>
              <cellXfs><xf numFmtId="200"/></cellXfs>`,
          }),
      ],
      [
        'a cell that ODS repeats 20 million times',
        () =>
          ods(
            odsTable(
              odsRow(odsCell('a', 'table:number-columns-repeated="200"'), 'table:number-rows-repeated="100000"'),
            ),
          ),
      ],
    ],
  ],
  [
    'list-too-much-markup',
    [
      [
        'one drawing that is named thousands of times',
        () => bookWithPart('', Array(2000).fill(['drawing', 'part.xml']), `<a>${'<b/>'.repeat(5000)}</a>`),
      ],
      ['100,000 open HTML elements', () => page('', nested(100_000, 'div', table(1)))],
      [
        'stray end tags inside many open elements',
        () => page('', table(1) + '<b>'.repeat(10_000) + '</i>'.repeat(400_000)),
      ],
    ],
  ],
  [
    'list-too-deep',
    [
      ['nested elements in XLSX', () => book(1, nested(256, 'a'))],
      ['nested elements in ODS', () => ods(odsTable(odsRow(odsCell(nested(100_000, 'text:span', 'u1')))))],
      ['nested elements in Excel XML', () => excelXml(worksheet(excelRow(nested(300, 'B', 'u1'))))],
      ['nested HTML tables', () => '<table><tr><td>a'.repeat(257) + '</td></tr></table>'.repeat(257)],
      ['nested CSS blocks', () => page('@layer {'.repeat(257) + '}'.repeat(257), table(1))],
      ['nested brackets in a rule', () => book(1, rule('A:A', `${'NOT('.repeat(300)}1${')'.repeat(300)}`, RED))],
      ['a long line of inheriting styles', () => inheriting(256)],
    ],
  ],
])('%s is the refusal', (code, cases) => {
  test.each(cases)('for %s', async (_, content) => expect(await refusalOf(content())).toEqual({ code }));
});

test('a formula in XLS, which has no brackets to count, may not be nested deeper either', () => {
  const formula = decodeFormula(Buffer.from(`1d01${'212600'.repeat(300)}`, 'hex'));
  const rules = [{ ranges: [], formula, appearance: { struck: true } }];
  expect(() => areasByRow([], rules, 0, new Budget(0))).toThrow('256 deep');
});

describe('marks are found', () => {
  test('under 400 different rules on 10,000 rows', async () => {
    const rules = times(399, (n) => rule('A:B', `$B1="x${n}"`)) + rule('A:B', '$B1="stays"');
    expect(await marked('struck', book(10_000, rules))).toEqual([7]);
  });

  test.each([
    ['400 different rules', 400, 2, (word: string) => `formula-is([.$B1]=&quot;${word}&quot;)`],
    ['30 rules that search every cell', 30, 12, (word: string) => `contains-text(&quot;${word}&quot;)`],
  ])('under %s on 10,000 rows of an ODS file that compresses well', async (_, count, width, condition) => {
    const rest = (n: number) => odsCell(n === 7 ? 'stays' : 'goes', `table:number-columns-repeated="${width - 1}"`);
    const rules = times(
      count,
      (n) => `<condition apply-style-name="gone" value="${condition(n > 1 ? `x${n}` : 'stays')}"/>`,
    );
    const content = ods(
      odsTable(`${times(10_000, (n) => odsRow(odsCell('u') + rest(n)))}
        <conditional-format target-range-address="List.A1:List.L10000">${rules}</conditional-format>`),
      '<style name="gone" family="table-cell"><text-properties text-line-through-style="solid"/></style>',
    );
    expect(await marked('struck', content)).toEqual([7]);
  });

  test('under a rule that pasting has cut into 10,000 pieces', async () =>
    expect(
      await marked(
        'struck',
        book(
          10_000,
          times(10_000, (n) => rule(`A${n}:B${n}`, `$B${n}="stays"`)),
        ),
      ),
    ).toEqual([7]));

  test('under 2,000 overlapping copies of a rule', async () =>
    expect(
      await marked(
        'struck',
        book(
          10_000,
          times(2000, (n) => rule(`A${n}:B10000`, `$B${n}="stays"`)),
        ),
      ),
    ).toEqual([7]));

  test('in the colour of the first rule, if a copy of it follows another', async () => {
    const rules = [RED, BLUE, RED].map((style) => rule('A:A', '$B1="stays"', style));
    expect(await looksOf(book(9, rules.join('')))).toEqual({ 7: 'fill #ff0000 0-0' });
  });

  test('under a rule that lists hundreds of people', async () => {
    const formula = `OR(${times(200, (n) => `$A1="x${n}",`)}$A1="u2")`;
    expect(await looksOf(book(3, rule('A:A', formula, RED)))).toEqual({ 2: 'fill #ff0000 0-0' });
  });

  test('in a style that is inherited over 255 others', async () =>
    expect(await marked('struck', inheriting(255))).toEqual([1]));

  test('among 5,000 descendant selectors on 10,000 rows', async () => {
    const css = `${times(5000, (n) => `.c${n} table tr td ${LINE}`)} table #r7 td ${LINE}`;
    expect(await marked('struck', page(css, table(10_000)))).toEqual([7]);
  });

  test('with a selector for the id of each of 20,000 rows', async () =>
    expect(
      await marked(
        'struck',
        page(
          times(20_000, (n) => `#r${n * 2} ${LINE}`),
          table(20_000),
        ),
      ),
    ).toHaveLength(10_000));

  test('after a CSS comment that an earlier style block leaves open', async () =>
    expect(await marked('struck', page(`/* a {}</style><style>#r2 ${LINE}`, table(3)))).toEqual([2]));

  test('in 40,000 rows that each leave elements open', async () => {
    const rows = times(40_000, (n) => `<tr><td><font>${n === 39_000 ? '<s>' : ''}u${n}<td><font>x`);
    expect(await marked('struck', `<table>${rows}</table>`)).toEqual([39_000]);
  });
});

test.each([
  ['ODS', () => ods(times(1000, (n) => odsTable(odsRow(odsCell(`u${n}`)).repeat(30), `S${n}`)))],
  ['Excel XML', () => Buffer.from(excelXml(times(1000, (n) => worksheet(excelRow(`u${n}`).repeat(30), '', `S${n}`))))],
])('each of 1,000 sheets in %s is read', async (_, content) => {
  let lastCells = '';
  for await (const { table } of readOtherSheets(content(), 'S1')) lastCells += table?.rows[29].cells[0];
  expect(lastCells).toBe(times(999, (n) => `u${n + 1}`));
});

test('a column far outside the sheet is not counted up to', async () => {
  expect(await cellsOf(book(1, rule('ZZZZZZZZZZZZZZZZ1', 'A1="x"')))).toEqual([['u1', 'goes']]);
  const column = '<Column Index="-100000000000" Span="100000000000"/>';
  expect(await cellsOf(excelXml(worksheet(column + excelRow('u1'))))).toEqual([['u1']]);
});
