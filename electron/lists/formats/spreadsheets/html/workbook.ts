import { KarteiError } from '../../../../contract/errors';
import type { Budget } from '../budget';
import type { Sheet, Workbook } from '../choose-sheet';
import { collapse, type SheetContent } from '../sheet-builder';
import { isFilled, readTable, type HtmlTable } from './grid';
import { StyleSheet } from './style-sheet';
import { parseTables } from './tables';

/** A linked style sheet is not fetched. These are the classes with which common ones hide elements. */
const LINKED_STYLES = '.hidden, .hide, .d-none, .is-hidden, .sr-only, .visually-hidden { display: none }';

function stylesOf(html: string, budget: Budget): StyleSheet {
  const blocks = [...html.matchAll(/<style\b([^<>]*)>([^]*?)(?:<\/style|$)/gi)].map(([, attributes, css]) => {
    const media = /\bmedia\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"']+))/i.exec(attributes!)?.slice(1).join('').trim();
    return media ? `@media ${media} {${css}` : css!;
  });
  return new StyleSheet([/<link\b[^<>]*stylesheet/i.test(html) ? LINKED_STYLES : '', ...blocks], budget);
}

function filledRows({ rows }: HtmlTable): number {
  return rows.filter(({ cells }) => cells.some(isFilled)).length;
}

/** A table inside another is either the real list inside a page's layout, or only arranges the text of one cell. */
function foldIntoCell(table: HtmlTable, budget: Budget): boolean {
  const { outer } = table;
  if (!outer || table.hasHeadings) return false;
  if (!outer.table.hasHeadings && (filledRows(table) > 1 || outer.table.rows.length < 2)) return false;
  for (const { cells } of table.rows) {
    const text = cells.map((cell) => cell.text).join(' ');
    outer.cell[table.hidden ? 'hiddenText' : 'text'] += `\n${text}`;
    outer.cell.hiddenText += `\n${cells.map((cell) => cell.hiddenText).join(' ')}`;
    for (const { runs, notes = [], unread } of cells) {
      budget.spend('markup', runs.length + notes.length + unread.length);
      for (const styles of unread) outer.cell.unread.push(styles);
      for (const run of runs) outer.cell.runs.push(run);
      for (const note of notes) (outer.cell.notes ??= []).push(note);
    }
  }
  return true;
}

function isHidden(table: HtmlTable): boolean {
  return table.hidden || (!!table.outer && isHidden(table.outer.table));
}

/** Exports may leave out the last end tags, but they do not stop in the middle of a text or a tag. */
function isCutOff(page: string): boolean {
  const tail = page.trimEnd().slice(-200);
  const isUnclosed = /<(html|body)[\s>]/i.test(page) && !/<\/(html|body)\s*>/i.test(page);
  return /<\/?[a-z][^<>]*$/i.test(tail) || (isUnclosed && !/<\/\w+>$/.test(tail));
}

function withTexts(content: SheetContent, texts: string[], budget: Budget): SheetContent {
  budget.spend('cells', texts.length);
  return texts.length ? { ...content, looseTexts: texts.concat(content.looseTexts ?? []) } : content;
}

export function openHtml(page: string, budget: Budget): Workbook {
  const isBareRows = !/<table[\s>]/i.test(page) && /<tr[\s>]/i.test(page);
  if (isBareRows ? !/<\/(tr|tbody|body|html)>$/i.test(page.trimEnd().slice(-10)) : isCutOff(page))
    throw new Error('The page is cut off');
  const html = isBareRows ? `<table>${page}</table>` : page;
  const isFromExcel = /<meta\b[^<>]*(Excel\.Sheet|Microsoft Excel)/i.test(html);
  const { tables: all, texts } = parseTables(html, stylesOf(html, budget), isFromExcel, budget);
  const looseTexts = [...new Set(texts.map(collapse))].filter(Boolean);
  if (!all.length) throw new KarteiError('list-other-format', 'HTML');
  // Inner tables first, so that their text is in place before the outer ones are judged.
  const tables = all
    .toReversed()
    .filter((table) => !foldIntoCell(table, budget) && filledRows(table))
    .reverse();
  const excelNames = [...html.matchAll(/<x:ExcelWorksheet>\s*<x:Name>([^<]*)/gi)].map(([, name]) => name);
  const taken = new Set<string>();
  const sheets = tables.map((table, index): Sheet => {
    // LibreOffice heads each sheet with "Sheet 2: " and its name.
    const title = (table.caption.trim() || table.heading.replace(/^\s*\p{L}+ \d+: /u, '')).trim() || excelNames[index];
    const name = !title ? String(index + 1) : taken.has(title) ? `${title} (${index + 1})` : title;
    taken.add(name);
    return { name, hidden: isHidden(table), read: () => withTexts(readTable(table, budget), looseTexts, budget) };
  });
  if (!tables.some(({ outer }) => outer)) return { sheets };
  // In a page that is laid out with tables, the first is a menu or a banner. The list is the longest.
  const sizes = tables.map((table) => (isHidden(table) ? 0 : filledRows(table) + (table.outer ? 0.5 : 0)));
  return { sheets, active: sheets[sizes.indexOf(sizes.reduce((most, size) => Math.max(most, size)))] };
}
