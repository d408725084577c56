import { expect, test } from 'vitest';
import { doubtsIn } from '../../../../../test/support/doubts';
import { marked } from '../../../../../test/support/workbooks';

const NAMES = ['pschmitz', 'nnull', 'khoeff', 'pwalter', 'mwerner', 'tmoller'];
const LINE = '{ text-decoration: line-through }';

/** The row of khoeff is the fourth. */
function page(css: string, attributes = 'class="gone gelöscht md:gone"') {
  const rows = NAMES.map((name) => `<tr ${name === 'khoeff' ? attributes : ''}><td>${name}<td>Physik`);
  return `<style>${css}</style><table><col><tr><th>Username<th>Abteilung${rows.join('')}</table>`;
}

async function heldIn(html: string) {
  const { causes } = await doubtsIn(html);
  return NAMES.filter((name) => causes[name].length);
}

test.each([
  `@import url("https://fonts.example/css?family=A:wght@400;700"); .gone ${LINE}`,
  `@import url(https://fonts.example/css?wght@400;700); .gone ${LINE}`,
  `@layer a, b; .gone ${LINE}`,
  `@namespace url(http://www.w3.org/1999/xhtml); .gone ${LINE}`,
  `a { content: "/*}" } .gone ${LINE} /* */`,
  `table { .gone ${LINE} }`,
  `tr { &.gone ${LINE} }`,
  '.gone { text-decoration: line-through; a { color: red } }',
  '.gone { text-decoration: line-through /* left open',
  `@media print, screen { .gone ${LINE} }`,
  `:root body .gone ${LINE}`,
  `.gelöscht ${LINE}`,
  `.md\\:gone ${LINE}`,
  `tr:nth-child(4) ${LINE}`,
  `tr:nth-of-type(4) ${LINE}`,
  `.gone:not(.a, .b) ${LINE}`,
])('a row is struck by %s', async (css) => expect(await marked('struck', page(css))).toEqual([4]));

test.each([
  `[class~=gone] ${LINE}`,
  `tr[class*="gone"] ${LINE}`,
  `:is(.gone, .x) td ${LINE}`,
  `.gone td+td ${LINE}`,
  `.gone td ~ td ${LINE}`,
  `.x, table { .gone ${LINE} }`,
  `@media (min-width: 600px) { .gone ${LINE} }`,
  '.gone { @media (min-width: 600px) { display: none } }',
  ':root { --k: yellow } .gone { background: var(--k) }',
  '.gone { --k: yellow } td { background: var(--k) }',
  '.gone { color: oklch(60% 0.2 30) }',
  '.gone { opacity: 0.3 }',
  '.gone td { background: red } @layer base { table tr.gone td { background: white } }',
  '.gone td { background: red } @supports not (display: grid) { table tr.gone td { background: white } }',
  '.gone td::after { background: red }',
])('only the row that it may mark is held by %s', async (css) => expect(await heldIn(page(css))).toEqual(['khoeff']));

test('the hold quotes the style, also an inline one', async () =>
  expect(JSON.stringify((await doubtsIn(page('', 'style="color:var(--k)"'))).causes)).toContain(
    'cannot work out: color:var(--k)',
  ));

test.each([
  `tr:last-child ${LINE}`,
  'tr:has(.x) { background: yellow }',
  'tr:nth-child(n+4) { display: none }',
  '@scope (.gone) { td { color: red } }',
  `@media (min-width: 600px) { td ${LINE} }`,
])('everyone is held by %s', async (css) => expect(await heldIn(page(css))).toEqual(NAMES));

test.each([
  `tr:hover, .gone:focus-within, .gone::selection ${LINE}`,
  `@media print { .gone ${LINE} }`,
  `</style><style media=print>.gone ${LINE}`,
  `h1 + p, li:last-child, :is(h1, h2), nav [class*=gone], a[href^=http] ${LINE}`,
  'tr:last-child td, td + td { border: 0; background: none }',
  'tr:nth-child(2n) { background: #f4f4f4 }',
  'td:last-child { font-weight: bold }',
  ':root { --text: #222 } td { color: var(--text) }',
  '@media (prefers-color-scheme: dark) { body, td { color: #eee } }',
  '@keyframes fade { from { opacity: 0 } } @font-face { font-weight: bold }',
])('nobody is held by %s', async (css) => expect((await doubtsIn(page(css))).goes).toEqual(NAMES));

test('a link has the style of `:link`, and the blue that Office gives it holds nobody', async () => {
  const linked = (css: string) => page(css).replace('khoeff', '<a href="mailto:k@uni.example">khoeff</a>');
  expect(await marked('struck', linked(`a:link ${LINE}`))).toEqual([4]);
  const allLinked = page('a[href^=mailto] { color: #28497c }').replaceAll(
    'Physik',
    '<a href=mailto:p@uni.example>Physik</a>',
  );
  expect(await heldIn(allLinked)).toEqual([]);
  expect(await heldIn(linked('a:link { color: #0563C1 } a:visited { color: #954F72 }'))).toEqual([]);
});
