import type { Chunks } from '../xml';

const TABLE_TAG = /<(\/?)(?:[\w-]+:)?table(?=[\s/>])(?:"[^"]*"|'[^']*'|[^<>"'])*>/g;
const LONGEST_TAG = 10_000;

interface Piece {
  text: string;
  /** Which of the outermost tables it belongs to, or -1. */
  table: number;
  /** Between that table's own tags. */
  isBody: boolean;
}

/** Holds back the last tag of each chunk, so that no tag is split. */
async function* wholeTags(xml: Chunks): AsyncGenerator<string> {
  let rest = '';
  for await (const chunk of xml) {
    const text = rest + chunk;
    const last = text.lastIndexOf('<');
    const end = last < 0 || text.length - last > LONGEST_TAG ? text.length : last;
    rest = text.slice(end);
    yield text.slice(0, end);
  }
  yield rest;
}

/** Finding the tables by pattern is many times faster than parsing sheets that nobody asked for. */
async function* pieces(xml: Chunks): AsyncGenerator<Piece> {
  let table = -1;
  let depth = 0;
  const between = (text: string): Piece => ({ text, table: depth ? table : -1, isBody: depth > 0 });
  for await (const text of wholeTags(xml)) {
    let start = 0;
    for (const { 0: tag, 1: isEnd, index } of text.matchAll(TABLE_TAG)) {
      yield between(text.slice(start, index));
      start = index + tag.length;
      if (isEnd) depth--;
      else if (!depth) table++;
      yield { text: tag, table, isBody: depth > 0 };
      if (!isEnd && !tag.endsWith('/>')) depth++;
    }
    yield between(text.slice(start));
  }
}

export async function* withEmptyTables(xml: Chunks): AsyncGenerator<string> {
  for await (const { text, isBody } of pieces(xml)) if (!isBody) yield text;
}

/** Gives the text of one table at a time. Taking them in their order skims the document only once. */
export class TableCursor {
  private pieces: AsyncGenerator<Piece> | undefined;
  /** The first piece that has not been given out. */
  private next: IteratorResult<Piece, void> | undefined;
  private lastIndex = -1;

  constructor(private readonly content: () => Chunks) {}

  async *table(index: number): AsyncGenerator<string> {
    if (!this.pieces || !this.next || index <= this.lastIndex) {
      this.pieces = pieces(this.content());
      this.next = await this.pieces.next();
    }
    this.lastIndex = index;
    for (; !this.next.done && this.next.value.table <= index; this.next = await this.pieces.next())
      if (this.next.value.table === index) yield this.next.value.text;
  }
}
