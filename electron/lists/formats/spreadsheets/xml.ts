import { Parser } from 'htmlparser2';
import type { Budget } from './budget';
import { assertDepth, ContentMeter, ITEM_SIZE } from './limits';

export type Attributes = Record<string, string | undefined>;
export type Chunks = AsyncIterable<string> | Iterable<string>;

/** Names come without their namespace prefix, which every writer chooses for itself. */
export interface XmlHandler {
  /** `start` is where its tag begins in the text. */
  open?(name: string, attributes: Attributes, parent: string | undefined, start: number): void;
  /** May be called several times for one stretch of text. */
  text?(text: string, parent: string | undefined): void;
  /** `end` is where the text goes on after it. */
  close?(name: string, end: number): void;
}

const ELEMENT_STEPS = 10;
const CHARACTERS_PER_STEP = 8;

function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

export function isTrue(value: string | undefined): boolean {
  return value === '1' || value === 'true';
}

/** Copies text out of its chunk. In V8, a slice of 13 or more characters keeps the whole chunk in memory. */
export function detach(text: string): string {
  return text.length < 13 ? text : Buffer.from(text).toString();
}

/** Throws if an element is left open, which is how XML that was cut off shows. */
export async function parseXml(chunks: Chunks, budget: Budget, handler: XmlHandler): Promise<void> {
  const meter = new ContentMeter();
  const path: string[] = [];
  let attributes: Attributes = {};
  let hasRoot = false;
  let justOpened = false;
  let hasReported = false;
  const parser: Parser = new Parser(
    {
      onattribute(name, value) {
        budget.spend('markup', 2);
        if (!name.startsWith('xmlns')) attributes[localName(name)] = value;
      },
      onopentag(tag) {
        const name = localName(tag);
        meter.add(ITEM_SIZE);
        budget.spend('markup', ELEMENT_STEPS);
        hasRoot = true;
        justOpened = true;
        hasReported = true;
        handler.open?.(name, attributes, path.at(-1), parser.startIndex);
        assertDepth(path.push(name));
        attributes = {};
      },
      ontext(text) {
        meter.add(text.length);
        budget.spend('markup', 2);
        justOpened = false;
        hasReported = true;
        handler.text?.(text, path.at(-1));
      },
      onclosetag(_, isImplied) {
        // The parser calls the end of `<a/>` implied too.
        if (isImplied && !justOpened) throw new Error('An element is not closed');
        justOpened = false;
        const name = path.pop()!;
        handler.close?.(name, parser.endIndex + 1);
      },
    },
    { xmlMode: true },
  );
  for await (const chunk of chunks) {
    budget.spend('markup', chunk.length / CHARACTERS_PER_STEP);
    hasReported = false;
    parser.write(chunk);
    // The parser holds on to an unfinished comment or attribute without reporting it.
    if (!hasReported) meter.add(chunk.length);
  }
  if (!hasRoot || path.length) throw new Error('The XML is cut off');
}
