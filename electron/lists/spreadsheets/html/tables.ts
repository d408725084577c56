import { Parser } from 'htmlparser2';
import { isBlank } from '../row-draft';
import type { Attributes } from '../xml';
import { spanOf, type HtmlCell, type HtmlTable } from './grid';
import { exactNumber } from './numbers';
import type { Element, StyleSheet } from './style-sheet';

/** An open element, with what it passes on to its children. */
interface Frame extends Element {
  children: number;
  hidden: boolean;
  struck: boolean;
  ignored: boolean;
  table?: HtmlTable;
  /** Sections, rows and cells inherit from these, since the one before them may have been left open. */
  tableFrame?: Frame;
  section?: Frame;
  rowFrame?: Frame;
  inCaption?: boolean;
  cell?: HtmlCell;
}

const STRIKING = /^(s|del|strike)$/;
const NOT_TEXT = /^(script|style|title|template|noscript|select|comment|rt|rp|xml|svg)$/;
const BREAKING = /^(br|p|div|li|hr|h\d|dt|dd|pre|blockquote)$/;
const SECTION = /^t(head|body|foot)$/;

class TableReader {
  readonly tables: HtmlTable[] = [];
  private frame: Frame = {
    name: '',
    attributes: {},
    position: 1,
    children: 0,
    hidden: false,
    struck: false,
    ignored: false,
  };
  private readonly stack: Frame[] = [];
  private heading = '';
  private inHeading = false;

  constructor(
    private readonly styles: StyleSheet,
    private readonly isFromExcel: boolean,
  ) {}

  get isInTable(): boolean {
    return !!this.frame.table;
  }

  open(name: string, attributes: Attributes): void {
    const isCell = name === 'td' || name === 'th';
    const { tableFrame, section, rowFrame } = this.frame;
    const parent =
      (isCell ? (rowFrame ?? section) : name === 'tr' ? section : SECTION.test(name) ? tableFrame : null) ?? this.frame;
    const frame: Frame = { ...parent, name, attributes, parent, position: ++parent.children, children: 0 };
    const look = this.styles.lookOf(frame);
    const isFlat = name === 'tr' && (look.flat ?? attributes.height === '0');
    // Excel hides the end of a text that is too long for its column. It is still part of the cell.
    const isClipped = this.isFromExcel && !!parent.cell && /^(span|font)$/.test(name);
    frame.hidden ||= !isClipped && (!!look.removed || 'hidden' in attributes || !!look.invisible || isFlat);
    frame.struck ||= STRIKING.test(name) || !!look.struck;
    frame.ignored ||= NOT_TEXT.test(name) || /^msocom/i.test(attributes.class ?? '');
    this.stack.push(this.frame);
    this.frame = frame;
    if (frame.ignored) return;
    if (name === 'table') this.openTable(frame);
    else if (isCell) this.openCell(frame);
    else if (name === 'tr') this.openRow(frame);
    else if (name === 'col' || name === 'colgroup') this.addColumns(frame);
    else if (SECTION.test(name)) Object.assign(frame, { section: frame, rowFrame: undefined });
    else if (name === 'caption') frame.inCaption = true;
    else if (frame.cell && BREAKING.test(name)) this.breakLine();
    else if (name === 'input' && /^(text|email)$/i.test(attributes.type ?? 'text')) this.text(attributes.value ?? '');
    else if (/^h\d$/.test(name)) [this.heading, this.inHeading] = ['', true];
  }

  text(raw: string): void {
    const { cell, table, ignored, hidden, struck } = this.frame;
    if (ignored) return;
    const text = raw.replace(/[ \t\r\n]+/g, ' ');
    if (cell) {
      cell[hidden ? 'hiddenText' : 'text'] += text;
      if (struck && !isBlank(text)) cell.struck = true;
    } else if (table && this.frame.inCaption) table.caption += text;
    else if (this.inHeading) this.heading += text;
  }

  close(): void {
    const { name, cell, attributes } = this.frame;
    if (cell && (name === 'td' || name === 'th')) cell.text = exactNumber(cell.text, attributes);
    else if (BREAKING.test(name)) this.breakLine();
    if (/^h\d$/.test(name)) this.inHeading = false;
    this.frame = this.stack.pop() ?? this.frame;
  }

  private breakLine(): void {
    const { cell, hidden } = this.frame;
    if (cell) cell[hidden ? 'hiddenText' : 'text'] += '\n';
  }

  private openTable(frame: Frame): void {
    const outer = frame.cell && { table: frame.table!, cell: frame.cell };
    const table = { caption: '', heading: this.heading, hidden: frame.hidden, outer, rows: [], columns: [] };
    this.tables.push(table);
    this.heading = '';
    // A hidden table is a hidden sheet. When it is asked for, its rows are not hidden as well.
    Object.assign(frame, {
      table,
      hidden: false,
      tableFrame: frame,
      section: frame,
      rowFrame: undefined,
      cell: undefined,
    });
  }

  private openRow(frame: Frame): void {
    frame.table?.rows.push({ cells: [], hidden: frame.hidden, group: frame.section });
    Object.assign(frame, { rowFrame: frame, cell: undefined });
  }

  private openCell(frame: Frame): void {
    const { name, table, section, rowFrame, attributes } = frame;
    if (!table) return;
    // Cells that stand in no row form one, up to the next row.
    if (!rowFrame && !table.rows.at(-1)?.isImplied)
      table.rows.push({ cells: [], hidden: !!section?.hidden, group: section, isImplied: true });
    const height = attributes.rowspan === '0' ? Infinity : spanOf(attributes.rowspan);
    frame.cell = { text: '', hiddenText: '', struck: false, width: spanOf(attributes.colspan), height };
    table.hasHeadings ||= name === 'th';
    table.rows.at(-1)!.cells.push(frame.cell);
  }

  private addColumns({ name, table, attributes, hidden, struck, parent, position }: Frame): void {
    if (!table) return;
    // A group stands for columns only as long as it lists none.
    if (name === 'col' && parent?.name === 'colgroup' && position === 1) table.columns.pop();
    table.columns.push({ width: spanOf(attributes.span), hidden: hidden || attributes.width === '0', struck });
  }
}

/** All tables of a page, outer ones first. Throws if the page ends inside one. */
export function parseTables(html: string, styles: StyleSheet, isFromExcel: boolean): HtmlTable[] {
  const reader = new TableReader(styles, isFromExcel);
  const parser = new Parser({
    onopentag: (name, attributes) => reader.open(name, attributes),
    ontext: (text) => reader.text(text),
    onclosetag: () => reader.close(),
  });
  parser.write(html);
  if (reader.isInTable) throw new Error('A table is cut off');
  parser.end();
  return reader.tables;
}
