import { MAX_COLUMNS, type Look, type Row } from '../../table';
import type { Budget } from './budget';
import { BLACK, WHITE } from './colours';
import { ITEM_SIZE, type ContentMeter } from './limits';

/** What a style says. What it leaves open is absent, not undefined, so that styles can be spread over each other. */
export interface Appearance {
  /** White also stands for no fill. */
  fill?: string;
  /** Of the font. Black also stands for automatic. */
  colour?: string;
  bold?: boolean;
  italic?: boolean;
  struck?: boolean;
}

const LOOK_STEPS = 8;

/** Leaves out what is undefined. */
export function stated<T extends object>(style: T): T {
  return Object.fromEntries(Object.entries(style).filter(([, value]) => value !== undefined)) as T;
}

/** The looks of one row by column, in a form that can be changed. It stays empty for a plain row. */
export class LookDraft {
  private readonly fills: (string | undefined)[];
  /** Several per cell, if its words differ. */
  private readonly fonts: (Set<string> | undefined)[] = [];

  constructor(fills: (string | undefined)[] = []) {
    this.fills = fills.slice();
  }

  static of(looks: readonly Look[] = []): LookDraft {
    const draft = new LookDraft();
    for (const { kind, value, first, last } of looks)
      if (kind === 'fill') draft.fill(first, last, value);
      else for (let column = first; column <= last; column++) draft.addFontValue(column, value);
    return draft;
  }

  fill(first: number, last: number, colour = WHITE): void {
    const isPlain = colour === WHITE;
    const end = Math.min(last + 1, isPlain ? this.fills.length : MAX_COLUMNS);
    for (let column = Math.max(0, first); column < end; column++) this.fills[column] = isPlain ? undefined : colour;
  }

  addFont(column: number, { colour, bold, italic }: Appearance): void {
    if (colour && colour !== BLACK) this.addFontValue(column, colour);
    if (bold) this.addFontValue(column, 'bold');
    if (italic) this.addFontValue(column, 'italic');
  }

  /** Replaces what the appearance states, and keeps the rest. */
  override(column: number, appearance: Appearance): void {
    if (appearance.fill) this.fill(column, column, appearance.fill);
    const values = this.fonts[column];
    if (appearance.bold !== undefined) values?.delete('bold');
    if (appearance.italic !== undefined) values?.delete('italic');
    if (values && appearance.colour !== undefined)
      for (const value of values) if (value !== 'bold' && value !== 'italic') values.delete(value);
    this.addFont(column, appearance);
  }

  /** A font shows only where one of `cells` has text. */
  runs(cells: string[]): Look[] {
    const looks: Look[] = [];
    if (!this.fills.length && !this.fonts.length) return looks;
    let latest = new Map<string, Look>();
    const extend = (kind: Look['kind'], value: string, column: number): void => {
      const look = latest.get(value);
      if (look?.last === column - 1) look.last = column;
      else latest.set(value, looks[looks.push({ kind, value, first: column, last: column }) - 1]!);
    };
    this.fills.forEach((value, column) => value && extend('fill', value, column));
    latest = new Map();
    this.fonts.forEach((values, column) => {
      if (values && cells[column]) for (const value of [...values].sort()) extend('font', value, column);
    });
    return looks;
  }

  private addFontValue(column: number, value: string): void {
    (this.fonts[column] ??= new Set()).add(value);
  }
}

/** Gives rows that look alike the same array. */
export class SharedLooks {
  private readonly known = new Map<string, readonly Look[]>();

  constructor(
    private readonly meter: ContentMeter,
    private readonly budget: Budget,
  ) {}

  set(row: Row, looks: Look[]): void {
    if (!looks.length) return void (row.looks && delete row.looks);
    this.budget.spend(
      'cells',
      looks.reduce((sum, { first, last }) => sum + LOOK_STEPS + (last - first) / 4, 0),
    );
    const key = looks.map(({ kind, value, first, last }) => `${kind}${value} ${first} ${last}`).join();
    if (!this.known.has(key)) {
      this.meter.add(key.length + looks.length * ITEM_SIZE);
      this.known.set(key, looks);
    }
    row.looks = this.known.get(key);
  }

  change(row: Row, edit: (draft: LookDraft) => void): void {
    const draft = LookDraft.of(row.looks);
    edit(draft);
    this.set(row, draft.runs(row.cells));
  }

  /** Drops whatever lies beyond the column `edge`. */
  clip(row: Row, edge: number): void {
    if (!row.looks?.some(({ last }) => last > edge)) return;
    const kept = row.looks.filter(({ first }) => first <= edge);
    this.set(
      row,
      kept.map((look) => ({ ...look, last: Math.min(look.last, edge) })),
    );
  }
}
