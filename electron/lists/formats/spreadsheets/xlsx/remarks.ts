import type { Budget } from '../budget';
import { parseRanges } from '../ranges';
import type { SheetBuilder } from '../sheet-builder';
import { parseXml, type Chunks } from '../xml';
import { unescapeText } from './strings';

/** Calls `take` for each `element` with its cell and its text. */
async function readTexts(
  xml: Chunks,
  budget: Budget,
  element: string,
  take: (cell: string, text: string) => void,
): Promise<void> {
  let cell = '';
  let content = '';
  /** Above zero inside a phonetic guide (`rPh`) or the placeholder that older programs show (`Fallback`). */
  let ignoredDepth = 0;
  const isIgnored = (name: string): boolean => name === 'rPh' || name === 'Fallback';
  await parseXml(xml, budget, {
    open(name, { ref = '' }) {
      if (isIgnored(name)) ignoredDepth++;
      else if (name === element) cell = ref;
      else if (name === 'p' || name === 'br') content += '\n';
    },
    text(text, parent) {
      if (!ignoredDepth && (parent === 't' || parent === 'text')) content += text;
    },
    close(name) {
      if (isIgnored(name)) ignoredDepth--;
      if (name !== element) return;
      take(cell, unescapeText(content));
      content = '';
    },
  });
}

/** Excel repeats each thread of comments as a note, which it does not show. */
export async function readNotes(
  threads: Chunks[],
  notes: Chunks[],
  sheet: SheetBuilder,
  budget: Budget,
): Promise<void> {
  const threaded = new Set<string>();
  const add = (cell: string, text: string): void => {
    const [range] = parseRanges(cell);
    sheet.addNote({ row: range?.top ?? 0, column: range?.left ?? 0 }, text);
  };
  for (const xml of threads)
    await readTexts(xml, budget, 'threadedComment', (cell, text) => {
      threaded.add(cell);
      add(cell, text);
    });
  for (const xml of notes)
    await readTexts(xml, budget, 'comment', (cell, text) => threaded.has(cell) || add(cell, text));
}

export function readShapes(xml: Chunks, sheet: SheetBuilder, budget: Budget): Promise<void> {
  return readTexts(xml, budget, 'txBody', (_, text) => sheet.addLooseText(text));
}
