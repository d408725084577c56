import { Parser } from 'htmlparser2';
import type { UnreadStyle } from '../../../table';
import type { Budget } from '../budget';
import { isBlank } from '../cell';
import { assertDepth } from '../limits';
import type { Appearance } from '../looks';
import type { Attributes } from '../xml';
import { appearanceOf } from './appearance';
import { spanOf, type HtmlCell, type HtmlNote, type HtmlTable } from './grid';
import { exactNumber } from './numbers';
import type { Element } from './selector';
import type { ElementKind, StyleSheet } from './style-sheet';

/** An open element, with what it passes on to its children. */
interface Frame extends Element {
  parent?: Frame;
  kind: ElementKind;
  children: number;
  /** How many tables it is in. */
  tableDepth: number;
  hidden: boolean;
  appearance: Appearance;
  unread: UnreadStyle[];
  formatCode?: string;
  ignored: boolean;
  /** The note that its text belongs to. */
  note?: HtmlNote;
  table?: HtmlTable;
  /** Sections, rows and cells inherit from these, since the one before them may have been left open. */
  tableFrame?: Frame;
  section?: Frame;
  rowFrame?: Frame;
  inCaption?: boolean;
  cell?: HtmlCell;
}

const NOT_TEXT = /^(script|style|title|template|noscript|select|comment|rt|rp|xml|svg)$/;
const BREAKING = /^(br|p|div|li|hr|h\d|dt|dd|pre|blockquote)$/;
/** The tooltips of these elements are not notes: they say what a click does, or describe a picture. */
const CONTROL = /^(a|img|button|input)$/;
const SECTION = /^t(head|body|foot)$/;
const ELEMENT_STEPS = 20;
const MANY_OPEN_ELEMENTS = 100;
const OPEN_ELEMENTS_PER_STEP = 100;

export interface HtmlPage {
  /** Outer ones first. */
  tables: HtmlTable[];
  /** The captions, headings and paragraphs around them. */
  texts: string[];
}

class TableReader implements HtmlPage {
  readonly tables: HtmlTable[] = [];
  readonly texts: string[] = [''];
  private readonly excelNotes = new Map<string, HtmlNote>();
  private frame: Frame;
  private readonly stack: Frame[] = [];
  private heading = '';
  private inHeading = false;

  constructor(
    private readonly styles: StyleSheet,
    private readonly isFromExcel: boolean,
  ) {
    this.frame = {
      name: '',
      attributes: {},
      position: 1,
      kind: styles.root,
      children: 0,
      tableDepth: 0,
      hidden: false,
      appearance: {},
      unread: [],
      ignored: false,
    };
  }

  get isInTable(): boolean {
    return !!this.frame.table;
  }

  get isInRow(): boolean {
    return !!this.frame.rowFrame && !this.frame.ignored;
  }

  open(name: string, attributes: Attributes): void {
    const isCell = name === 'td' || name === 'th';
    const { tableFrame, section, rowFrame } = this.frame;
    const parent =
      (isCell ? (rowFrame ?? section) : name === 'tr' ? section : SECTION.test(name) ? tableFrame : null) ?? this.frame;
    // Browsers put bare rows in a tbody, where the caption, columns and head before them do not count.
    if (name === 'tr' && parent.name === 'table' && parent.table?.rows.at(-1)?.group !== parent) parent.children = 0;
    const frame: Frame = { ...parent, name, attributes, parent, position: ++parent.children, children: 0 };
    frame.kind = this.styles.kindOf(frame, parent.kind);
    const style = this.styles.styleOf(frame.kind, attributes.style);
    const isFlat = name === 'tr' && (style.flat ?? attributes.height === '0');
    // Excel hides the end of a text that is too long for its column. It is still part of the cell.
    const isClipped = this.isFromExcel && !!parent.cell && /^(span|font)$/.test(name);
    frame.hidden ||= !isClipped && (!!style.removed || 'hidden' in attributes || !!style.invisible || isFlat);
    frame.appearance = appearanceOf(frame, style, parent.appearance);
    frame.unread = this.styles.unreadOf(frame.kind, attributes.style, parent.unread);
    frame.formatCode = style.formatCode;
    this.openNote(frame);
    frame.ignored ||= NOT_TEXT.test(name) || /^msocom/i.test(attributes.class ?? '');
    this.stack.push(this.frame);
    this.frame = frame;
    if (frame.ignored) return;
    if (BREAKING.test(name) || name === 'caption' || name === 'table') this.breakLine();
    if (name === 'table') this.openTable(frame);
    else if (isCell) this.openCell(frame);
    else if (name === 'tr') this.openRow(frame);
    else if (name === 'col' || name === 'colgroup') this.addColumns(frame);
    else if (SECTION.test(name)) Object.assign(frame, { section: frame, rowFrame: undefined });
    else if (name === 'caption') frame.inCaption = true;
    else if (name === 'input' && /^(text|email)$/i.test(attributes.type ?? 'text')) this.text(attributes.value ?? '');
    else if (/^h\d$/.test(name) && !frame.cell) {
      this.heading = '';
      this.inHeading = true;
    }
    if (attributes.title && !frame.hidden && !CONTROL.test(name)) this.addNote(frame.cell, { text: attributes.title });
  }

  text(raw: string): void {
    const { cell, table, ignored, hidden, appearance, unread, note } = this.frame;
    if (note) note.text += raw;
    if (ignored) return;
    const text = raw.replace(/[ \t\r\n]+/g, ' ');
    if (cell) {
      cell[hidden ? 'hiddenText' : 'text'] += text;
      if (appearance !== cell.runs.at(-1) && !isBlank(text)) cell.runs.push(appearance);
      if (unread.length && unread !== cell.unread.at(-1) && !isBlank(text)) cell.unread.push(unread);
      return;
    }
    if (!hidden) this.texts[this.texts.length - 1] += text;
    if (table && this.frame.inCaption) table.caption += text;
    else if (this.inHeading) this.heading += text;
  }

  close(): void {
    const { name, cell, attributes, formatCode } = this.frame;
    if (cell && (name === 'td' || name === 'th')) Object.assign(cell, exactNumber(cell.text, attributes, formatCode));
    else if (BREAKING.test(name) || name === 'table') this.breakLine();
    if (/^h\d$/.test(name)) this.inHeading = false;
    this.frame = this.stack.pop() ?? this.frame;
  }

  private breakLine(): void {
    const { cell, hidden, note } = this.frame;
    if (note) note.text += '\n';
    else if (cell) cell[hidden ? 'hiddenText' : 'text'] += '\n';
    else if (this.texts.at(-1)) this.texts.push('');
  }

  private addNote(cell: HtmlCell | undefined, note: HtmlNote): HtmlNote {
    if (cell) (cell.notes ??= []).push(note);
    return note;
  }

  /** LibreOffice puts a note in its cell. Excel puts a link there, and repeats its number before the note's text. */
  private openNote(frame: Frame): void {
    const { name, cell, attributes } = frame;
    if (name === 'comment') frame.note = this.addNote(cell, { text: '' });
    else if (attributes.class === 'msocomtxt') frame.note = this.excelNotes.get(attributes.id ?? '');
    else if (attributes.class === 'msocomanch') {
      frame.note = undefined;
      if (cell) this.excelNotes.set((attributes.href ?? '').replace(/^.*#_mso/, '_'), this.addNote(cell, { text: '' }));
    }
  }

  private openTable(frame: Frame): void {
    assertDepth(++frame.tableDepth);
    const outer = frame.cell && { table: frame.table!, cell: frame.cell };
    // The table's fill lies under those of its columns, so cells do not inherit it.
    const { fill, ...appearance } = frame.appearance;
    const table = { caption: '', heading: this.heading, hidden: frame.hidden, fill, outer, rows: [], columns: [] };
    this.tables.push(table);
    this.heading = '';
    // A hidden table is a hidden sheet. When it is asked for, its rows are not hidden as well.
    Object.assign(frame, {
      table,
      appearance,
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
    frame.cell = {
      text: '',
      hiddenText: '',
      runs: [],
      unread: frame.unread.length ? [frame.unread] : [],
      fill: frame.appearance.fill,
      width: spanOf(attributes.colspan),
      height,
    };
    table.hasHeadings ||= name === 'th';
    const isFirst = table.rows.at(-1)!.cells.push(frame.cell) === 1;
    if (isFirst && rowFrame?.attributes.title) this.addNote(frame.cell, { text: rowFrame.attributes.title });
  }

  private addColumns({ name, table, attributes, hidden, appearance, parent, position }: Frame): void {
    if (!table) return;
    // A `<colgroup>` counts as columns itself only if it holds no `<col>`.
    if (name === 'col' && parent?.name === 'colgroup' && position === 1) table.columns.pop();
    table.columns.push({ width: spanOf(attributes.span), hidden: hidden || attributes.width === '0', appearance });
  }
}

/** Throws if the page ends inside a table. */
export function parseTables(html: string, styles: StyleSheet, isFromExcel: boolean, budget: Budget): HtmlPage {
  const reader = new TableReader(styles, isFromExcel);
  // Old pages leave many elements open, so only the budget limits their depth. For each tag, the parser goes through
  // all that are open.
  const stepsPerLevel = html.split('<').length / OPEN_ELEMENTS_PER_STEP;
  let depth = 0;
  let deepest = 0;
  const parser = new Parser({
    onopentag(name, attributes) {
      budget.spend('markup', ELEMENT_STEPS + (++depth > deepest ? stepsPerLevel : 0));
      deepest = Math.max(deepest, depth);
      reader.open(name, attributes);
    },
    ontext: (text) => reader.text(text),
    onclosetag() {
      depth--;
      reader.close();
    },
  });
  let written = 0;
  for (const { index } of html.matchAll(/<tr[\s>]/gi)) {
    parser.write(html.slice(written, index));
    written = index;
    // The parser leaves a row open if a `<font>` or the like is open in it, so such rows pile up.
    if (depth > MANY_OPEN_ELEMENTS && reader.isInRow) parser.write('</tr>');
  }
  parser.write(html.slice(written));
  if (reader.isInTable) throw new Error('A table is cut off');
  parser.end();
  return reader;
}
