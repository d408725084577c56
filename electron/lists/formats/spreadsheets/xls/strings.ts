import { isBlank, type Cell } from '../cell';
import type { Appearance } from '../looks';
import type { XlsRecord } from './records';

/** From `start` up to the next run, text is set in `font`. */
interface Run {
  start: number;
  font: number;
}

/** Reads the strings of a record, which can break off anywhere and go on in the next. */
export class StringReader {
  private data: Buffer;
  private part = 0;

  constructor(
    private readonly record: XlsRecord,
    private at: number,
  ) {
    this.data = record.data;
  }

  get isDone(): boolean {
    return this.at >= this.data.length && this.part >= this.record.continued.length;
  }

  integer(size: number): number {
    let value = 0;
    for (let index = 0; index < size; index++) {
      if (this.at >= this.data.length) this.nextPart();
      value += this.data.readUInt8(this.at++) * 256 ** index;
    }
    return value;
  }

  /** `lengthSize` is the number of bytes that state its length. */
  string(lengthSize: 1 | 2, fonts: Appearance[] = []): Cell {
    const length = this.integer(lengthSize);
    const flags = this.integer(1);
    const runCount = flags & 8 ? this.integer(2) : 0;
    const phoneticSize = flags & 4 ? this.integer(4) : 0;
    const text = this.characters(length, !!(flags & 1));
    const runs = runCount ? this.runs(text, runCount, fonts) : undefined;
    for (let skipped = 0; skipped < phoneticSize; skipped++) this.integer(1);
    return { text, runs };
  }

  /** Characters whose number is stated elsewhere. */
  text(length: number): string {
    return this.characters(length, !!(this.integer(1) & 1));
  }

  runs(text: string, count: number, fonts: Appearance[]): Appearance[] {
    const listed = Array.from({ length: count }, (): Run => ({ start: this.integer(2), font: this.integer(2) }));
    // Up to the first run, the text has the font of its cell.
    const runs = [{ start: 0, font: -1 }, ...listed];
    // Runs that are out of order overlap, so each of them may show.
    const areInOrder = listed.every(({ start }, index) => start >= runs[index]!.start);
    return runs
      .filter(({ start }, index) => !areInOrder || !isBlank(text.slice(start, runs[index + 1]?.start)))
      .map(({ font }) => fonts[font] ?? {});
  }

  private characters(length: number, isWide: boolean): string {
    let text = '';
    for (;;) {
      const end = Math.min(this.data.length, this.at + (length - text.length) * (isWide ? 2 : 1));
      text += this.data.toString(isWide ? 'utf16le' : 'latin1', this.at, end);
      this.at = end;
      if (text.length >= length) return text;
      // Each continuation says anew how wide its characters are.
      isWide = !!(this.integer(1) & 1);
    }
  }

  private nextPart(): void {
    const next = this.record.continued[this.part++];
    if (!next) throw new Error('A string is cut off');
    this.data = next;
    this.at = 0;
  }
}
