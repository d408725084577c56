import { KarteiError } from '../../../contract/errors';
import type { Sheet, Workbook } from '../choose-sheet';
import { isFilled, readTable, type HtmlTable } from './grid';
import { StyleSheet } from './style-sheet';
import { parseTables } from './tables';

/** A linked style sheet is not fetched. These are the names under which the common ones hide things. */
const LINKED_STYLES = '.hidden, .hide, .d-none, .is-hidden, .sr-only, .visually-hidden { display: none }';

function stylesOf(html: string): StyleSheet {
  const blocks = [...html.matchAll(/<style\b([^<>]*)>([^]*?)(?:<\/style|$)/gi)]
    .filter(([, attributes]) => !/media\s*=\s*["']?print["'\s]*($|\s)/i.test(attributes!))
    .map(([, , css]) => css);
  return new StyleSheet([/<link\b[^<>]*stylesheet/i.test(html) ? LINKED_STYLES : '', ...blocks].join('\n'));
}

function filledRows({ rows }: HtmlTable): number {
  return rows.filter(({ cells }) => cells.some(isFilled)).length;
}

/** A table inside another is either the real list inside a page's layout, or only arranges the text of one cell. */
function foldIntoCell(table: HtmlTable): boolean {
  const { outer } = table;
  if (!outer || table.hasHeadings) return false;
  if (!outer.table.hasHeadings && (filledRows(table) > 1 || outer.table.rows.length < 2)) return false;
  for (const { cells } of table.rows) {
    const text = cells.map((cell) => cell.text).join(' ');
    outer.cell[table.hidden ? 'hiddenText' : 'text'] += `\n${text}`;
    outer.cell.hiddenText += `\n${cells.map((cell) => cell.hiddenText).join(' ')}`;
    outer.cell.struck ||= cells.some(({ struck }) => struck);
  }
  return true;
}

function isHidden(table: HtmlTable): boolean {
  return table.hidden || (!!table.outer && isHidden(table.outer.table));
}

export function openHtml(page: string): Workbook {
  const isBareRows = !/<table[\s>]/i.test(page) && /<\/t(r|body)>\s*$/i.test(page.slice(-200));
  const html = isBareRows ? `<table>${page}</table>` : page;
  const isFromExcel = /<meta\b[^<>]*(Excel\.Sheet|Microsoft Excel)/i.test(html);
  const all = parseTables(html, stylesOf(html), isFromExcel);
  if (!all.length) throw new KarteiError('list-other-format', 'HTML');
  // Inner tables first, so that their text is in place before the outer ones are judged.
  const tables = all
    .toReversed()
    .filter((table) => !foldIntoCell(table) && filledRows(table))
    .reverse();
  const excelNames = [...html.matchAll(/<x:ExcelWorksheet>\s*<x:Name>([^<]*)/gi)].map(([, name]) => name);
  const taken = new Set<string>();
  const sheets = tables.map((table, index): Sheet => {
    // LibreOffice heads each sheet with "Sheet 2: " and its name.
    const title = (table.caption.trim() || table.heading.replace(/^\s*\p{L}+ \d+: /u, '')).trim() || excelNames[index];
    const name = !title ? String(index + 1) : taken.has(title) ? `${title} (${index + 1})` : title;
    taken.add(name);
    return { name, hidden: isHidden(table), read: () => readTable(table) };
  });
  if (!tables.some(({ outer }) => outer)) return { sheets };
  // In a page that is laid out with tables, the first is a menu or a banner. The list is the longest.
  const sizes = tables.map((table) => (isHidden(table) ? 0 : filledRows(table) + (table.outer ? 0.5 : 0)));
  return { sheets, active: sheets[sizes.indexOf(sizes.reduce((most, size) => Math.max(most, size)))] };
}
